# The plots that several models share.

plot-time = time
plot-with-unit = { $label } ({ $unit })
plot-data = data
plot-fitted = fitted
plot-kaplan-meier = Kaplan-Meier
plot-turnbull = Turnbull
plot-share-surviving = { VOCABULARY() ->
    [survival] survival probability
   *[reliability] reliability
  }
plot-share-above = share above
plot-per-cent-failed = { VOCABULARY() ->
    [survival] per cent with the event
   *[reliability] per cent failed
  }
plot-per-cent-below = per cent below
plot-averaged = { $averaged ->
    [true] { $title }, averaged over the { VOCABULARY() ->
        [survival] subjects
       *[reliability] units
      }
   *[false] { $title }
  }
plot-fitted-curve = Fitted curve
plot-from-first-entry = { $title }, from the first entry
plot-response = response
plot-at-average-covariates = { $axis }, moved to average covariates
plot-probability = { $family } probability plot
plot-cox-snell = Cox-Snell residuals
plot-residual = residual
plot-residual-hazard = their cumulative hazard
plot-perfect-fit = a perfect fit
plot-left-out = Left out for want of room: { LIST($names, most: 12) }.
plot-cause = cause
plot-stress = stress
plot-no-residuals = There is no room for the residuals of { LIST($names, most: 12) }.
