# The figures of a fitted family: probability plots, life against stress, survival and hazard.

## What a line is of

probability-family = { $family ->
    [exponential] exponential
    [lognormal] log-normal
    [loglogistic] log-logistic
   *[other] { $title }
  }
probability-all-units = { VOCABULARY() ->
    [survival] All subjects
   *[reliability] All units
  }
probability-cause = { PART($cause) }
probability-of-cause = { probability-cause-heading }: { PART($cause) }
probability-margin = Lifetime { $margin }
probability-system = { VOCABULARY() ->
    [survival] All causes
   *[reliability] System (all modes)
  }
probability-level = { LEVEL($column, $level) }
probability-case = { CASE($case) }
probability-amount = { STATED($number) } { $unit }
probability-use-stress = { $stress } (use stress)
probability-column = { CAPITAL(COLUMN($column)) }
probability-cause-heading = { VOCABULARY() ->
    [survival] Cause
   *[reliability] Failure mode
  }

## Axes and legends

probability-percent-axis = { VOCABULARY() ->
    [survival] Cumulative probability of the event (%)
   *[reliability] Units failed (%)
  }
probability-residual-axis = { $scaled ->
    [true] Standardised residual of log time
   *[false] Residual of log time
  }
probability-curve = { VOCABULARY() ->
    [survival] survival
   *[reliability] reliability
  }
probability-rate = { VOCABULARY() ->
    [survival] hazard
   *[reliability] failure rate
  }
probability-survival-axis = { CAPITAL(probability-curve) }{ $averaged ->
    [true] , averaged over the sample
   *[false] {""}
  } (%)
probability-at-means = { $label }, at the covariates' means
probability-stress-axis = { CAPITAL(NOUN($column)) }{ $has_unit ->
    [true] {" "}({ $unit })
   *[false] {""}
  }, { $thermal ->
    [true] on a scale of reciprocal absolute temperature
   *[false] on a log scale
  }
probability-points-key = { $positions ->
    [turnbull] Turnbull's estimate
    [kaplan_meier] Kaplan-Meier estimate
   *[ranks] { probability-events } (median ranks)
  }
probability-events = { VOCABULARY() ->
    [survival] Events
   *[reliability] Failures
  }
probability-failed-key = { probability-events }{ $exact ->
    [true] {""}
   *[false] {" "}(an interval's midpoint, or its only bound)
  }
probability-estimate-key = { $positions ->
    [turnbull] Turnbull's estimate
   *[other] Kaplan-Meier estimate
  }
probability-rug-key = { VOCABULARY() ->
    [survival] Censored
   *[reliability] Suspensions
  }
probability-fit-key = { CAPITAL($family) } fit
probability-expected-key = Expected of the { $family } model
probability-extrapolated = Extrapolation
probability-extrapolated-fit = { CAPITAL($family) } fit, extrapolated
probability-use-key = Use stress
probability-bounds = { $interval } ({ $intervals ->
    [posterior] credible
    [profile] likelihood ratio
    [exact] exact
    [wald_natural] Wald, on the time scale
   *[wald] Wald
  })

## The box of parameters

probability-estimate = Estimate
probability-heading = { CAPITAL($words) }
probability-limits = { $side ->
    [lower] ≥ { $lower }
    [upper] ≤ { $upper }
   *[both] { $lower } to { $upper }
  }
probability-shape = { $name ->
    [sigma] Shape σ
    [inner] Inner shape
    [outer] Outer shape
   *[shape] { $family ->
        [weibull] Shape β
       *[other] Shape
      }
  }
probability-scale = { $family ->
    [weibull] Scale η
    [exponential] Mean life
   *[other] Scale
  }
probability-slope = { $thermal ->
    [true] Activation energy (eV)
   *[false] Power of the stress
  }
probability-life = { $is_median ->
    [true] Median
   *[false] { VOCABULARY() ->
        [survival] { $percent }% quantile
       *[reliability] B{ $percent } life
      }
  }
probability-counts-heading = { VOCABULARY() ->
    [survival] Events{"\u00A0"}/ censored
   *[reliability] Failed{"\u00A0"}/ suspended
  }
probability-shared = { $name }: { $estimate } ({ $bounds }).
probability-in-brackets = In brackets: { $interval }.
probability-method = { CAPITAL($family) } model, { $method ->
    [bayes] posterior medians
   *[mle] maximum likelihood
  }.
probability-not-profiled = Limits on times are Wald's here, and differ from the table's likelihood-ratio limits.
probability-counts = { VOCABULARY() ->
    [survival] Events: { $failures }; censored: { $suspensions }.
   *[reliability] Failures: { $failures }; suspensions: { $suspensions }.
  }
probability-turns-back =
    Where a bound turns back, the data are too few for Wald's approximation.
probability-no-estimate = With no estimate, and so not drawn: { LIST(PART($causes), most: 12) }.

## Titles

probability-title = { CAPITAL($paper) } probability plot{ $residuals ->
    [true] {" "}of the residuals
   *[false] {""}
  }
probability-title-of = { $title }: { $part }
probability-causes-title = { CAPITAL($paper) } probability plot of { VOCABULARY() ->
    [survival] all causes
   *[reliability] all failure modes
  }
probability-stress-title = Life against stress: { NOUN($column) }
probability-survival-title = Fitted { probability-curve }
probability-hazard-title = Fitted { probability-rate }

## Captions

probability-caption = The { $family } fit and the data on { $paper } paper. Points lie near the line if the model suits them.
probability-residuals-caption =
    Residuals of the { $family } regression on { $paper } paper. Each is a log time less its fitted log scale{ $scaled ->
        [true] , in units of the model's spread
       *[false] {""}
    }, so the axis is not one of time. Points lie near the line if the model suits them.
probability-line-for-each = There is a line for each level of { NOUN($column) }.
probability-others-censored = { VOCABULARY() ->
    [survival] The event is { PART($cause) }, and other causes count as censored.
   *[reliability] The failure mode is { PART($cause) }, and failures of other modes count as suspensions.
  }
probability-each-cause = { VOCABULARY() ->
    [survival] Each cause is shown as if it acted alone, with the others counted as censored.
   *[reliability] Each failure mode is shown as if it acted alone, with the others counted as suspensions.
  }
probability-any-cause = { VOCABULARY() ->
    [survival] An event of any cause counts.
   *[reliability] A failure of any mode counts.
  }
probability-points = { $positions ->
    [turnbull] Points are Turnbull's estimate at the ends of the censoring intervals.
    [kaplan_meier] Points are the middles of the Kaplan-Meier estimate's steps.
   *[ranks] Points are median ranks, with Johnson's adjustment for any censoring.
  }
probability-late-entry =
    As entry was late, the estimate with no model starts from the fitted value at the first entry.
probability-bends = This family need not be straight on that paper.
probability-bounds-on-time = { $at_use ->
    [true] The band is the pointwise { $bounds } for the time to each percentage at the use stress.
   *[false] Shading marks the pointwise { $bounds } for the time to each percentage.
  }
probability-system-line = The heavy line is of all together, with the pointwise { $bounds } of its { probability-curve }.
probability-dashed = Where a line is dashed, it is extrapolated beyond the data.
probability-stress-caption =
    The median and the 10% quantile of life at each stress, from the { $family } fit with the { $relation ->
        [arrhenius] Arrhenius
        [eyring] Eyring
       *[inverse_power] inverse power
    } relation, over the observed times. Shading marks the pointwise { $bounds }. Beyond the tested stresses a line is
    dashed.
probability-subject = { $subject ->
    [use] {" "}at the use stress
    [levels] , for each level of { NOUN($column) }
    [cases] , for each case
   *[other] {""}
  }
probability-survival-caption = { CAPITAL(probability-curve) } from the { $family } fit{ $subject ->
    [average] , averaged over the sample's covariates
   *[other] { probability-subject }
  }.
probability-hazard-caption = { CAPITAL(probability-rate) } from the { $family } fit{ $subject ->
    [average] , with each term of the formula at its mean
   *[other] { probability-subject }
  }.
probability-over-the-data = { $positions ->
    [turnbull] Circles are Turnbull's estimate at the ends of the censoring intervals.
   *[other] The steps are the Kaplan-Meier estimate.
  }
probability-bands = Shading marks the pointwise { $bounds }.
