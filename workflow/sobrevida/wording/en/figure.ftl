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
figure-dotted-limits = Dotted steps mark the { $interval } of the Kaplan-Meier estimate.
figure-simulation-caption =
    How the estimates and their intervals behave as a sample grows, from { $count } simulated samples of each
    size.
figure-curves-caption =
    The Kaplan-Meier estimate of { VOCABULARY() }, the numbers still at risk, and the Nelson-Aalen estimate of
    the cumulative hazard.
figure-forest-caption =
    { $residuals ->
        [true]
            Each estimate with its { $interval }. Below are the scaled Schoenfeld residuals, pooled over near
            times. They show no trend if the hazards are proportional.
       *[false] Each estimate with its { $interval }.
    }
figure-priors-caption =
    The posterior median and its { $interval } under each set of priors. The dashed line is the first median
    in its plot.
figure-overlay-caption =
    Each model's curve over the data's own. A model with covariates is averaged over the sample.
figure-ordinates-caption =
    Above, each model's predictive density at each observed failure. Below, how much better than the first
    model the others predict each unit, when it is left out of the fit.

## What any figure may say

figure-time = Time
figure-event = Event: { EVENT() }.
figure-unit = Time is in { UNIT() }.
figure-bands = { $bound ->
    [lower] Shading runs from each curve down to its pointwise one-sided { $percent }% lower bound.
    [upper] Shading runs from each curve up to its pointwise one-sided { $percent }% upper bound.
   *[both] Bands are pointwise { $percent }% intervals.
  }
figure-no-bands = Intervals are left out, since they would hide the curves.
figure-by = { $title }, by { COLUMN($column) }
figure-part-of = { $title } (part { $number } of { $total })
figure-some-parts = Only the first { $shown } parts are drawn.
figure-no-such-key = This fit has no figure '{ $key }'. { COUNT($known) ->
    [0] It has none that stands alone.
   *[other] It has { QUOTED($known, most: 20) }.
  }
figure-is-reconstruction = This is the reconstruction, and not the analysis as stated.
figure-no-such-plot = No plot has that title. { $suggestion }
figure-status =
    { $status ->
        [ok] There is no such plot of { $name }.
        [no_estimate] Not drawn: { $name }, which lacks an estimate.
        [no_data] Not drawn: { $name }, whose data are absent.
        [unreliable] Not drawn: { $name }, which is unreliable.
       *[other] Not drawn: { $name }, which has no usable result.
    }

## One analysis under each of its priors

figure-priors-axis = priors
figure-numbered = { $number }: { $label }
figure-nothing-to-compare = No parameter has a reliable posterior under two of the priors.
figure-under-one-prior =
    Left out, since only one of the priors gives a reliable posterior: { LIST($quantities, most: 12) }.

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
figure-all-draws = Level dashed lines are from all the draws.
figure-tail-cut = A long tail is cut short for { LIST($quantities, most: 12) }.
figure-no-draws = There are no draws. { $reason }
figure-unreliable = UNRELIABLE: the chains failed their diagnostics.
figure-some-quantities = Only { $shown } of the { $total } quantities are drawn.

## Survival curves

figure-survival-title = Kaplan-Meier estimate of { VOCABULARY() }
figure-survival-caption = { VOCABULARY() ->
    [survival] The probability of being free of the event at each time (subjects: { $units }; events: { $events }).
   *[reliability] The probability of not having failed by each time (units: { $units }; failures: { $events }).
  } Under the axis are the numbers at risk just before each time.
figure-log-rank-caption = The log-rank test that all the groups have the same curve gives { P($p_value) }.
figure-log-rank = { $of_more ->
    [true] Log-rank test of all { $total } groups: { P($p_value) }
   *[false] Log-rank test: { P($p_value) }
  }
figure-some-groups = Only the first { $shown } of the { $total } groups are drawn.
figure-survival-axis = { VOCABULARY() ->
    [survival] Survival probability
   *[reliability] Reliability
  }
figure-at-risk = Number at risk
figure-at-risk-by = Number at risk, by { COLUMN($column) }
figure-ticks = { $thinned ->
    [true] Ticks mark censoring; where it is dense, only some are drawn.
   *[false] Ticks mark censoring.
  }
figure-axis-cut = The vertical axis starts at { $start }, not at zero.
figure-late-entry = With late entry, the numbers at risk can rise.

## The hazard

figure-hazard-title = { VOCABULARY() ->
    [survival] Smoothed hazard
   *[reliability] Smoothed failure rate
  }
figure-hazard-caption = { VOCABULARY() ->
    [survival] The rate of events among the subjects still at risk, smoothed by local likelihood.
   *[reliability] The rate of failures among the units still at risk, smoothed by local likelihood.
  }
figure-hazard-axis = { VOCABULARY() ->
    [survival] Hazard
   *[reliability] Failure rate
  }{ $has_unit ->
    [true] {" "}(per { $unit })
   *[false] {""}
  }
figure-hazard-span = A curve is drawn only while at least { $at_risk } are at risk.
figure-not-smoothed = Not drawn: { LIST(PART($groups), most: 12) }.
figure-smoothing-needs =
    Smoothing needs { $failures } { VOCABULARY() ->
        [survival] events
       *[reliability] failures
    }, at three or more times, while at least { $at_risk } are at risk.
figure-cumulative-title = Nelson-Aalen estimate of the cumulative hazard
figure-cumulative-caption = { VOCABULARY() ->
    [survival] The slope of a curve is the hazard, which is constant where the curve is straight.
   *[reliability] The slope of a curve is the failure rate, which is constant where the curve is straight.
  }
figure-cumulative-axis = Cumulative hazard

## Competing risks

figure-incidence-title = { VOCABULARY() ->
    [survival] Cumulative incidence of each cause
   *[reliability] Cumulative incidence of each failure mode
  }
figure-incidence-caption = { VOCABULARY() ->
    [survival] The probability of an event of each cause by each time, with the other causes acting too
   *[reliability] The probability of failure by each mode by each time, with the other modes acting too
  }{ $averaged ->
    [true] , averaged over the sample.
   *[false] .
  }
figure-incidence-axis = Cumulative incidence
figure-incidence-key = Thick curves are the model's. Thin steps are the Aalen-Johansen estimate from the data.

## Forest plots

figure-forest-title = { CAPITAL($measure) } for each covariate
figure-forest-about = { $credible ->
    [true] Squares are posterior medians of the { $measure }
   *[false] Squares are estimates of the { $measure }
  }{ $is_adjusted ->
    [true] , with the other covariates held fixed.
   *[false] .
  } Each line is the { $interval }.
figure-forest-reading = { $scale ->
    [log_hazard] Above 1, the { VOCABULARY() ->
        [survival] hazard
       *[reliability] failure rate
      } is higher.
    [log_time] Above 1, the time to { EVENT() } is longer.
    [log_odds] Above 1, an excess zero is more likely.
    [response] Above 0, the response is higher.
   *[log_response] Above 1, the response is higher.
  }
figure-hollow-squares = Hollow squares mark the reference levels.
figure-forest-axis = { $is_ratio ->
    [true] { CAPITAL($measure) } (log scale)
   *[false] { CAPITAL($measure) }
  }
figure-acts-on = Effects are on the { JOIN($outcomes, with: "; and on the ") }.
figure-lone-effect = { $name }, { $effect }
figure-counts-heading = { VOCABULARY() ->
    [survival] Events/{"\u000A"}subjects
   *[reliability] Failures/{"\u000A"}units
  }
figure-counts = { $events }/{ $units }
figure-limits-heading = ({ $bound ->
    [lower] { $percent }% lower bound
    [upper] { $percent }% upper bound
   *[both] { $percent }% { $credible ->
        [true] CrI
       *[false] CI
      }
  })
figure-p-heading = p-value
figure-estimate = { $estimate } ({ $bound ->
    [lower] ≥ { $lower }
    [upper] ≤ { $upper }
   *[both] { $lower } to { $upper }
  })
figure-reference = reference
figure-no-estimate = no estimate
figure-arrows = { $one_sided ->
    [true] An arrow marks the open side of a one-sided bound, or a limit beyond the scale.
   *[false] An arrow marks a limit beyond the scale.
  }
figure-covariate-tests = Each p-value is from { $test ->
    [likelihood_ratio] the likelihood-ratio test
   *[wald] Wald's test
  } that the covariate has no effect at all.
figure-exp-of = exp({ $coefficient })
figure-some-terms = Only the first of the effects have room here.
figure-some-checks = The residuals of only the first { $shown } of the { $total } coefficients have room here.

## Effects that are curves

figure-effects-title = Effects that change with a covariate's value
figure-effects-caption =
    Each curve is an effect that no single ratio can give, as that of a spline, a polynomial or an interaction.
    Its plot says what it is measured against. The level dashed line marks no effect.
figure-no-effect-curves = The formula has no value over the range of its covariates, so no curve can be drawn.
figure-lone-curve = { $title }: { $curve }
figure-some-plots = Only the first { $shown } of the { $total } plots are drawn.

## Schoenfeld residuals

figure-residuals-title = Scaled Schoenfeld residuals
figure-residuals-caption =
    Each point estimates a coefficient (a log hazard ratio) at the time of one { VOCABULARY() ->
        [survival] event
       *[reliability] failure
    }. If the hazards are proportional, the points have no trend. Each p-value is Grambsch and Therneau's test
    of that.
figure-residuals-key =
    The solid curve is a smoother, with its pointwise { $percent }% band, and the dashed line is the overall
    coefficient. Time is spaced by the Kaplan-Meier estimate, as in the tests.
figure-coefficient-axis = Coefficient
figure-term-test = { $is_shared ->
    [true] { P($p_value) } (all levels together)
   *[false] { P($p_value) }
  }
figure-global-test = Test of proportional hazards in all the terms: { P($p_value) }.
figure-summed-columns = A term with several coefficients is drawn as a multiple of its fitted effect, so 1 is its overall value.
figure-residuals-beyond = Triangles are points beyond the scale.
figure-some-residuals = Of the { $total } points, { $shown } are drawn; the smoother uses them all.
figure-one-failure-time = All the { VOCABULARY() ->
    [survival] events
   *[reliability] failures
  } are at one time, so no trend over time can be drawn.

## Predictive ordinates

figure-left-out = With the unit left out of the fit
figure-in-sample = With the unit in the fit
figure-ordinate-axis = predictive density cᵢ
figure-unit-axis = unit i
figure-gain = Above zero, the unit is predicted better than by { $base }
figure-censored-units = Censored units are only in the lower plot, as hollow marks.
figure-gain-axis = log ratio of{"\u000A"}leave-one-out ordinates
