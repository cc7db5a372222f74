# Tables. A model words its own tables in its own file: tables/headings.py says how.

## Captions

table-summary =
    { $method ->
        [bayes] Posterior summaries from { $name }, with { $intervals }.
        [simulation] Results of { $name }.
        [calculation] Values from { $name }.
       *[mle] Maximum-likelihood estimates from { $name }, with { $intervals }.
    }
table-summary-by-estimator = { $estimator } from { $name }, with { $intervals }.
table-without-data = The data are not available.
table-subject =
    { $kind ->
        [sample] { VOCABULARY() ->
            [survival] Characteristics of the subjects
           *[reliability] The units observed
          }
        [effects] Effects of the covariates
        [ratios] Hazard ratios
        [parameters] Estimated parameters
        [lives] { VOCABULARY() ->
            [survival] Estimated survival times
           *[reliability] Estimated lives
          }
        [curve] { VOCABULARY() ->
            [survival] Estimated survival
           *[reliability] Estimated reliability
          }
        [reliability] { VOCABULARY() ->
            [survival] Estimated probabilities of survival and of the event
           *[reliability] Estimated reliability and probabilities of failure
          }
        [acceleration] Acceleration factors
        [predictions] Predictions for new rows
       *[further] Further estimates
    }
table-tests-subject = Tests of hypotheses.
table-evidence-subject = Evidence on hypotheses.
table-log-rank-subject =
    Observed (O) and expected (E) { VOCABULARY() ->
        [survival] events
       *[reliability] failures
    } in the log-rank test, by { $column }.
table-by = { $subject }, by { $column }
table-with-intervals = { $subject }, with { $intervals }.
table-intervals =
    { $bound ->
        [lower] one-sided lower { $percent }%
        [upper] one-sided upper { $percent }%
       *[both] { $percent }%
    } { $method ->
        [bayes] credible
       *[mle] confidence
    } { $bound ->
        [lower] bounds
        [upper] bounds
       *[both] intervals
    }
table-use-stress = Stress in use: { NOUN($column) } = { AMOUNT($column, STATED($stress)) }.
table-model =
    { $model ->
        [cox] Cox regression
        [kaplan_meier] Kaplan-Meier method
        [accelerated_life] { $family } model, with { $relation ->
            [arrhenius] the Arrhenius relation
            [eyring] the Eyring relation
           *[inverse_power] the inverse power law
          }
        [competing_risks] { $family } model for each competing cause
        [bivariate_weibull] Bivariate Weibull model
        [shared_frailty] { $family } model, with a shared frailty
        [tobit] { $family } Tobit model
        [gamma_process] { $family } model, with a gamma process for the rates
        [gamma_process_cox] Cox regression, with a gamma process for the baseline
       *[other] { $family } model
    }
table-titled = { $model } ({ $title })
table-sentence = { CAPITAL($text) }.
table-event = Event: { EVENT() }.
table-event-values = { COLUMN($column) } = { LIST(LEVEL($column, $values)) }

## Cells

table-with-error = { $value } ({ TOLD($error, digits: 1) })
table-with-erratic-error = { $value } (erratic)
table-from-to = { $lower } to { $upper }
table-with-percent = { $count } ({ $percent }%)
table-stated = { STATED($value) }
table-time = { TIME(STATED($time)) }
table-stress = { AMOUNT($column, STATED($stress)) }
table-term = { TERM($term) }
table-covariate-per = { $covariate }, { $step }
table-reference = Reference
table-not-reached = not reached
table-beyond-follow-up = beyond follow-up
table-all = All
table-overall = Overall
table-all-causes = all causes
table-the-pair = the pair
table-margin = lifetime { $margin }
table-case = { CASE($case) }
table-test =
    { $kind ->
        [likelihood_ratio] likelihood ratio
        [wald] Wald
        [score] score
        [exponential] likelihood ratio, against the exponential
        [independence] likelihood ratio, of independence
       *[other] { $words }
    }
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

## The heads of the tables for a journal

table-in-time-unit = { $text } ({ UNIT() })
table-per-time-unit = { $text } (1/{ UNIT() })
table-interval-heading =
    { $bound ->
        [lower] Lower { $percent }% bound
        [upper] Upper { $percent }% bound
       *[both] { $method ->
            [bayes] { $percent }% credible interval
           *[mle] { $percent }% CI
          }
    }
table-stub =
    { $kind ->
        [parameters] Parameter
        [ratios] Term
       *[other] Quantity
    }
table-estimate =
    { $kind ->
        [ratios] Hazard ratio
        [acceleration] Acceleration factor
        [curve] { VOCABULARY() ->
            [survival] Survival
           *[reliability] Reliability
          }
       *[other] Estimate
    }
table-curve-at =
    { VOCABULARY() ->
        [survival] Survival at
       *[reliability] Reliability at
    }
table-measures =
    { $scale ->
        [log_hazard] Hazard ratios
        [log_odds] Odds ratios of an excess zero
        [log_response] Ratios of the response
        [response] Differences in the response
       *[log_time] Time ratios
    }
table-count =
    { $count ->
        [events] { VOCABULARY() ->
            [survival] events
           *[reliability] failures
          }
        [censored] censored
        [right] right-censored
        [lifetimes] lifetimes
        [clusters] clusters
        [late] entered late
        [exact] at a known time
        [left] left-censored
        [interval] interval-censored
        [above] above the limit
        [below] at or below the limit
       *[units] { VOCABULARY() ->
            [survival] subjects
           *[reliability] units
          }
    }
table-of-which = of which
table-time-at-risk = total time at risk
table-follow-up = median follow-up

## Their notes

table-about-quartiles = Values are counts (%), or medians (first to third quartile).
table-about-follow-up =
    { $from_entry ->
        [true] Median follow-up is by the reverse Kaplan-Meier method, and is counted from entry.
       *[false] Median follow-up is by the reverse Kaplan-Meier method.
    }
table-about-inspections =
    Where an event was found only at an inspection, follow-up runs to that inspection; the total time at risk is
    therefore not known.
table-about-subjects =
    { VOCABULARY() ->
        [survival] A subject
       *[reliability] A unit
    } with several rows counts once{ $has_covariates ->
        [true] , with the covariates of its first row.
       *[false] .
    }
table-about-unnamed-rows =
    No column says whose each row is, so no two rows are taken to be of one { VOCABULARY() ->
        [survival] subject
       *[reliability] unit
    }.
table-about-overlap =
    Some were in more than one group, and count in each. Leaving a group with no event counts there as censoring.
table-about-dropped =
    { $count ->
        [one] { $count } row of the data could not be used, and is left out.
       *[other] { $count } rows of the data could not be used, and are left out.
    }
table-about-measure =
    { $scale ->
        [log_hazard] A hazard ratio above 1 means a higher hazard.
        [log_odds] An odds ratio above 1 means a higher chance of always lying below the limit.
        [log_response] A ratio above 1 means a larger response, before the limit hides any of it.
        [response] A difference is in the mean response, before the limit hides any of it.
       *[log_time] A time ratio above 1 means a longer { VOCABULARY() ->
            [survival] time to the event
           *[reliability] life
          }.
    }
table-about-adjustment = Each estimate is adjusted for the other covariates of its model.
table-about-frailty = Effects are for equal frailty.
table-about-other-causes = In the model of each cause, the other causes count as censoring.
table-about-ties =
    Tied times are handled by { $ties ->
        [breslow] Breslow's
       *[efron] Efron's
    } method.
table-about-p-values =
    Each covariate's p-value is from { $test ->
        [likelihood_ratio] the likelihood ratio test
       *[wald] Wald's test
    } of all the terms that use it.
table-interaction = Test of interaction, { $first } × { $second }: { P($p) }.
table-within = { $place }. { $sentence }
table-about-posterior = Estimates are posterior medians.
table-about-coefficients =
    Coefficients act on { $scale ->
        [log_hazard] the log of the hazard
        [log_odds] the log odds
        [shape_times_log_time] the log of the time, multiplied by the shape
        [log_gamma_parameter] the log of a parameter of the rates' gamma distribution
        [response] the response
        [log_response] the log of the response
       *[log_time] the log of the time
    }.
table-about-intercept = The intercept is the log of the scale.
table-about-joint-terms =
    A term that is part of an interaction, a polynomial or a spline cannot change alone, so its ratio is no effect by
    itself.
table-about-b-lives = The B{ $percent } life is the age by which { $percent }% have failed.
table-about-one-cause =
    { $kind ->
        [lives] The times for each cause are those that would hold if it acted alone.
       *[reliability] Under each cause, { VOCABULARY() ->
            [survival] survival
           *[reliability] reliability
          } is what would hold if it acted alone; the other probabilities allow for all the causes.
    }
table-about-acceleration = Each factor is the life at the stress in use, divided by that at the stress of its row.
table-about-curves =
    Limits are from Greenwood's variance, on the { $intervals ->
        [log_log] log-log
       *[log] log
    } scale.
table-about-brackets = Under each estimate is its { $interval }.
table-log-rank = Log-rank test: χ² = { TOLD($statistic) }, DF = { $df }, { P($p) }.
table-about-log-rank = V is the variance of O − E.
table-about-tests = DF: degrees of freedom.
table-about-unreached = Some values lie beyond the times for which the model has an estimate.
table-about-rows = A row's number is its line in the file of new rows.
table-first-rows-of = These are the first { $shown } of the { $total } rows in { $file }.

## The head of a column. A CSV file has the column's name, which is $column.

table-heading =
    { $column ->
        [quantity] Quantity
        [estimate] Estimate
        [se] SE
        [lower] Lower
        [upper] Upper
        [p_value] p-value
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
        [null_hypothesis] Null hypothesis
        [chi_square] χ²
        [df] DF
        [row] Row
        [time] Time
        [covariate] Covariate
        [characteristic] Characteristic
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
        [oe2_over_e] (O−E)²/E
        [oe2_over_v] (O−E)²/V
       *[other] { $column }
    }
table-diagnostics = The chains
table-posterior-limit = { $percent }%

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

table-name = Table
table-figure-name = Figure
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
table-document-supporting = Supporting analyses
table-document-comparisons = Comparisons
table-document-technical = Every estimate in full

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
