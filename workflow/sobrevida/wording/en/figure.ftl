# Figures.

## Titles and captions. A source is what the study calls an analysis or a comparison.

figure-as-stated = { $title }, as stated
figure-as-reconstructed = { $title }, as reconstructed
figure-twin-caption = This is the reconstruction: it is drawn from { $source }.
figure-plots-of = Plots of { $source }
figure-checks-of = Checks of { $source }
figure-ratios-of = Hazard ratios in { $source }
figure-priors = The effect of the priors on { $source }
figure-fitted-curves = Fitted curves for { $source }
figure-ordinates = Predictive ordinates for { $source }
figure-checks-caption = What the model fits, set against the data.
figure-near-the-lines = Where the model is right, the points lie near the straight lines.
figure-dotted-limits = Dotted steps are the 95% limits of the Kaplan-Meier estimate.
figure-simulation-caption =
    How the estimates and their intervals behave as a sample grows, from { $count } simulated samples of each
    size.
figure-curves-caption =
    The Kaplan-Meier estimate of survival, the numbers still at risk, and the Nelson-Aalen estimate of the
    cumulative hazard.
figure-forest-caption =
    { $residuals ->
        [true]
            Each estimate with its 95% interval. Below are the scaled Schoenfeld residuals, pooled over near
            times. They show no trend if the hazards are proportional.
       *[false] Each estimate with its 95% interval.
    }
figure-priors-caption =
    Posterior medians and 95% intervals under each set of priors. The dashed line is the first median in its
    plot.
figure-overlay-caption =
    Each model's curve over the data's own. A model with covariates is averaged over the units.
figure-ordinates-caption =
    Above, each model's predictive density at each observed failure. Below, how much better than the first
    model the others predict each unit, when it is left out of the fit.

## What any figure may say

figure-is-reconstruction = This is the reconstruction, and not the analysis as stated.
figure-no-such-plot = No plot has that title. { $suggestion }
figure-status =
    { $status ->
        [ok] There is no such plot of { $name }.
        [no_estimate] Not drawn: { $name }, which lacks an estimate.
        [no_data] Not drawn: { $name }, whose data are absent.
        [unreliable] Not drawn: { $name }, which is unreliable.
       *[other] Not drawn: { $name }, whose status is { $status }.
    }

## One analysis under each of its priors

figure-priors-axis = priors
figure-numbered = { $number }: { $label }
figure-nothing-to-compare = No parameter has a sound posterior under two of the priors.
figure-under-one-prior =
    Left out, since only one of the priors gives a sound posterior: { LIST($quantities, most: 12) }.

## Markov chains

figure-trace = Trace
figure-density = Density
figure-histogram = Histogram
figure-running-mean = Running mean
figure-running-median = Running median
figure-median = median
figure-ranks = Ranks
figure-draw-axis = draw
figure-value-axis = value
figure-rank-axis = rank among all draws
figure-chain = chain { $number }
figure-first-third = first third
figure-last-third = last third
figure-thinned = Traces show one draw in { $stride }.
figure-log-of = log₁₀ { $quantity }
figure-no-mean =
    A running median is drawn where the posterior has no mean: { LIST($quantities, most: 12) }.
figure-all-draws = Dashed lines are from all the draws.
figure-tail-cut = A long tail is cut short for { LIST($quantities, most: 12) }.
figure-no-draws = There are no draws ({ $status }). { $reason }
figure-unreliable = UNRELIABLE: the chains failed their diagnostics.
figure-some-quantities = Only { $shown } of the { $total } quantities are drawn.

## Survival curves

figure-log-rank = The log-rank test gives p = { ROUND($p_value, digits: 3) }.
figure-some-groups = Only the first { $shown } of the { $total } groups are drawn.
figure-kaplan-meier = Kaplan-Meier
figure-nelson-aalen = Nelson-Aalen
figure-time-axis = time
figure-survival-axis = share surviving
figure-hazard-axis = cumulative hazard
figure-at-risk = Number at risk
figure-ticks = Ticks mark censored units.
figure-bands = Bands are pointwise 95% intervals.

## Forest plots

figure-ratio-axis = hazard ratio, with its 95% interval
figure-ratio =
    { ROUND($estimate, digits: 3) } ({ ROUND($lower, digits: 3) } to { ROUND($upper, digits: 3) })
figure-exp-of = exp({ $coefficient })
figure-some-terms = Only the first { $shown } of the { $total } terms are drawn.

## Predictive ordinates

figure-left-out = With the unit left out of the fit
figure-in-sample = With the unit in the fit
figure-ordinate-axis = predictive density cᵢ
figure-unit-axis = unit i
figure-gain = Above zero, the unit is predicted better than by { $base }
figure-censored-units = Censored units are only in the lower plot, as hollow marks.
figure-gain-axis = log ratio of{"\u000A"}leave-one-out ordinates
