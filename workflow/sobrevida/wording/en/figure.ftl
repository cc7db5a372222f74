# Figures. Text between dollar signs is mathematics.

## Titles

figure-title-of = { $title }: { $source }
figure-as-stated = { $title }, as stated
figure-as-reconstructed = { $title }, as reconstructed
figure-priors = Under each of its priors
figure-fitted-curves = Fitted curves
figure-ordinates = Predictive ordinates
figure-no-such-plot = No plot has that title. { $suggestion }

## One analysis under each of its priors

figure-priors-axis = priors
figure-median-axis = median and 95% interval

## Markov chains

figure-trace = Trace
figure-density = Density
figure-histogram = Histogram
figure-running-mean = Running mean
figure-ranks = Ranks
figure-draw-axis = draw
figure-value-axis = value
figure-rank-axis = rank among all draws
figure-chain = chain { $number }
figure-first-third = first third
figure-last-third = last third
figure-thinned = traces show one draw in { $stride }
figure-log-of = log10 of { $quantity }
figure-no-draws = There are no draws ({ $status }). { $reason }
figure-unreliable = { $title } (UNRELIABLE: the chains failed their diagnostics)
figure-some-quantities = { $title } ({ $shown } of { $total } quantities)

## Survival curves

figure-with-log-rank = { $title } (log-rank p = { ROUND($p_value, digits: 3) })
figure-some-groups = { $title }; at most { $most } groups are drawn
figure-kaplan-meier = Kaplan-Meier
figure-nelson-aalen = Nelson-Aalen
figure-time-axis = time
figure-survival-axis = share surviving
figure-hazard-axis = cumulative hazard
figure-at-risk = Number at risk
figure-at-risk-by = Number at risk, by { $group }
figure-ticks = Ticks mark censored units.
figure-bands = Bands are pointwise 95% intervals.

## Forest plots

figure-ratio-axis = hazard ratio, with its 95% interval
figure-ratio =
    { ROUND($estimate, digits: 3) } ({ ROUND($lower, digits: 3) } to { ROUND($upper, digits: 3) })
figure-some-terms = { $title } (the first { $shown } of { $total } terms)

## Predictive ordinates

figure-left-out = Leave-one-out: the fit has not seen the unit
figure-in-sample = In sample: the fit has seen the unit
figure-ordinate-axis = predictive density $c_i$
figure-unit-axis = unit $i$
figure-gain =
    { $censored ->
        [true] Above zero, the unit is predicted better than by { $base }; hollow marks are censored
       *[false] Above zero, the unit is predicted better than by { $base }
    }
figure-gain-axis = log ratio of{"\u000A"}leave-one-out ordinates
