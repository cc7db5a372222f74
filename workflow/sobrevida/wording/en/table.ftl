# Tables. A model words its own tables in its own file: tables/headings.py says how.

## Captions

table-summary =
    { $method ->
        [bayes] Posterior summaries from { $name }, with 95% intervals.
        [simulation] Results of { $name }.
        [calculation] Values from { $name }.
       *[mle] Maximum-likelihood estimates from { $name }, with 95% intervals.
    }
table-summary-by-estimator = { $estimator } from { $name }, with 95% intervals.
table-without-data = The data are not available.
table-predictions = Predictions for new rows, with 95% intervals. A row's number is its line in the file.

## Cells

table-with-error = { $value } ({ ROUND($error, digits: 1) })
table-with-erratic-error = { $value } (erratic)
table-below = <{ $least }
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

## A quantity that has no symbol. $words is its role's name, with spaces.

table-quantity =
    { $role ->
        [sigma] σ
        [sigma2] σ²
        [lambda] λ
        [alpha] α
        [tau] τ
        [kendall_tau] Kendall's τ
        [shape_at] shape
        [loglik] log-likelihood
        [loglik_of_logs] log-likelihood of the log times
        [probability_first] chance of striking first
       *[other] { $words }
    }
table-level-against = { $column }: { $level } against { $base }
table-role-of-term = { $role }, { $term }
table-quantile = { $percent }% quantile
table-quantity-at = { $quantity } at { $at }
table-of-unit = unit { FORMAT($unit, spec: "d") }
table-at-level = { $percent }% interval
table-of-size = n = { $size }
table-with-details = { $quantity } ({ JOIN($details, with: ", ") })

## The head of a column. A CSV file has the column's name, which is $column.

table-heading =
    { $column ->
        [quantity] Quantity
        [estimate] Estimate
        [se] SE
        [lower] Lower
        [upper] Upper
        [p_value] p value
        [mean] Mean
        [sd] SD
        [median] Median
        [mcse] MC error
        [rhat] R-hat
        [ess_bulk] Bulk ESS
        [ess_tail] Tail ESS
        [value] Value
        [truth] Truth
        [bias] Bias
        [mse] MSE
        [width] Mean width
        [median_width] Median width
        [coverage] Coverage
        [no_estimate] Share with no estimate
        [analysis] Analysis
        [status] Status
        [loglik] Log-likelihood
        [n_parameters] Parameters
        [aic] AIC
        [bic] BIC
        [aic_difference] ΔAIC
        [elpd] elpd
        [elpd_se] SE of elpd
        [elpd_difference] Δelpd
        [difference_se] SE of Δelpd
        [max_pareto_k] Largest Pareto k
        [refits] Refits
        [sum_c] Sum of c, left out
        [sum_c_in_sample] Sum of c, in sample
        [priors] Priors
        [shift] Shift
        [column] Column
        [role] Role
        [gaps] Gaps
        [values] Values
        [hypothesis] Hypothesis
        [measure] Measure
        [in_words] Which is
        [test] Test
        [null_hypothesis] That
        [chi_square] Chi-square
        [df] df
        [row] Row
        [complement] Complement
        [statistic] Statistic
        [n_risk] At risk
        [n_event] Events
        [survival] Survival
        [hazard] Hazard
        [variance] Variance
        [binomial_variance] Binomial variance
        [observed] Observed
        [expected] Expected
        [oe2_over_e] (O − E)²/E
        [oe2_over_v] (O − E)²/V
       *[other] { $column }
    }
table-diagnostics = The chains
table-posterior-limit =
    { $side ->
        [lower] 2.5%
       *[upper] 97.5%
    }

## A publication's table, beside our values. A mark follows each printed number, and is one character.

table-mark =
    { $kind ->
        [reproduced] ✓
        [predicted] P
        [fitted] F
        [misprint] M
        [impossible] X
        [differs] ≠
        [no_data] ?
       *[not_comparable] ○
    }
table-key =
    { $count } { $kind ->
        [reproduced] reproduced
        [predicted] predicted
        [fitted] fitted
        [misprint] misprinted
        [impossible] impossible
        [differs] differing
        [differs_too] more differing
        [no_data] without data
       *[not_comparable] not comparable
    }: { $meaning }.
table-key-median = Our posterior has no mean, so this is its median.
table-key-erratic = A few samples decide this mean, so another seed may give a very different one.
table-key-no-value = We have no such value.
table-gaps =
    { $count ->
        [one] The gap for the number that differs
       *[other] The gaps for the { $count } numbers that differ
    }
table-gap = { $where }, printed as { $printed }. { $gap }

## LaTeX

table-continued = continued
table-more-columns = further columns
table-first-rows = These are the first { $shown } of { $total } rows. The CSV file has them all.
table-no-rows = The table has no rows.
table-no-results =
    { $status ->
        [no_data] There are no results.
        [unreliable] These results are unreliable.
       *[no_estimate] There is no estimate.
    }
table-status =
    { $status ->
        [ok] ranked
        [no_data] no data
        [no_estimate] no estimate
       *[unreliable] unreliable
    }
table-comparison =
    { $bayesian ->
        [true] Comparison by leave-one-out predictive density (elpd), best first: { $name }.
       *[false] Comparison by AIC, best first: { $name }.
    }
table-sensitivity =
    Posterior summaries for { $name } under each of its priors. A shift is that of the median from the first row of
    its quantity, in that row's SDs, or in quarters of its interval where it has no SD.
table-about-differences = Δ is the difference from the best.
table-about-errors = Monte Carlo errors are in brackets.
table-about-erratic = A mean is erratic where a few samples decide it, so that its error is not known.
table-about-gaps = A dash stands for a value that does not exist, or does not apply.

## exhibits.tex

table-document-contents = Contents
table-document-key = How to read the tables
table-document-about-print =
    Each printed number is followed by the mark of its verdict, and by the number of the note that gives the reason. Under
    it stands our value from the model as stated, and then that of our reconstruction, where one had a say. The counts
    here are of all the printed numbers.
table-document-own = Tables and figures
table-document-further = Further tables and figures
table-document-analyses =
    { $supporting ->
        [true] Supporting analyses
       *[false] Analyses
    }
table-document-comparisons = Comparisons

## Faults in how a study declares a table

table-number-unplaced =
    { $key ->
        [blocks] No block
       *[columns] No column
    } selects the number in row { FORMAT($row, spec: "d") } of { $file }: the { $statistic } of '{ $quantity }'.
table-cell-shared =
    The numbers in rows { FORMAT($first, spec: "d") } and { FORMAT($second, spec: "d") } of { $file } would share a cell, on
    the line '{ $symbol }'. Give them different symbols, blocks or columns.
table-selects-nothing = This selects no number of the table that an earlier entry leaves.
table-uneven-cells =
    { $count ->
        [one] This line has { $count } cell
       *[other] This line has { $count } cells
    }, and the headings have { $headings }.
table-key-unused = Only a table with '{ $source }' can use this.
