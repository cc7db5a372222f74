# Tables. A model words its own tables in its own file: tables/headings.py says how.

## Captions

table-summary =
    { $method ->
        [bayes] Posterior summaries for { $name }, with 95% intervals.
        [simulation] Results of the simulation { $name }.
        [calculation] Values for { $name }, with the Monte Carlo error of those that were simulated.
       *[mle] Maximum-likelihood estimates for { $name }, with 95% intervals.
    }
table-summary-by-estimator = { $estimator } for { $name }, with 95% intervals.
table-with-status = { $caption } Status: { $status }. { $reason }
table-without-data = { $caption } The data are not available.
table-predictions = Predictions for new rows, with 95% intervals. A row's number is its line in the file.

## Cells

table-with-error = { ROUND($value, digits: 3) } ({ ROUND($error, digits: 1) })
table-with-erratic-error = { ROUND($value, digits: 3) } (erratic)
table-with-limits = { $value } ({ $lower } to { $upper })
table-value-count = { $value } ({ $count })
table-values = { JOIN($values, with: ", ") }
table-values-and-more = { JOIN($values, with: ", ") } and { $more } more
table-range = from { $least } to { $greatest }, with median { $median }
table-labelled = { $name } = { $label }
table-role =
    { $role ->
        [time] time
        [second_time] second time
        [event] event
        [second_event] second event
        [start] start
        [end] end
        [cause] cause
        [lower] lower
        [upper] upper
        [entry] entry
        [count] count
        [age] age at inspection
        [inspected] number inspected
        [failed] number failed
        [suspended] number suspended
        [at_risk] number at risk
        [last_seen] last seen
        [failures] times of failures
        [suspensions] times of suspensions
        [id] subject
        [weight] weight
       *[other] { $role }
    }

## The head of a column on a page. CSV and LaTeX files have the column's name, which is $column.

table-heading =
    { $column ->
        [quantity] quantity
        [estimate] estimate
        [se] se
        [lower] lower
        [upper] upper
        [p_value] p value
        [mean] mean
        [sd] sd
        [median] median
        [mcse] mcse
        [rhat] rhat
        [ess_bulk] ess bulk
        [ess_tail] ess tail
        [value] value
        [truth] truth
        [bias] bias
        [mse] mse
        [width] width
        [median_width] median width
        [coverage] coverage
        [no_estimate] no estimate
        [analysis] analysis
        [status] status
        [loglik] loglik
        [n_parameters] n parameters
        [aic] aic
        [bic] bic
        [aic_difference] aic difference
        [elpd] elpd
        [elpd_se] elpd se
        [elpd_difference] elpd difference
        [difference_se] difference se
        [max_pareto_k] max pareto k
        [refits] refits
        [sum_c] sum c
        [sum_c_in_sample] sum c in sample
        [priors] priors
        [shift] shift
        [column] column
        [role] role
        [gaps] gaps
        [values] values
        [hypothesis] hypothesis
        [measure] measure
        [in_words] which is
        [test] test
        [null_hypothesis] that
        [chi_square] chi-square
        [df] df
        [row] row
       *[other] { $column }
    }
