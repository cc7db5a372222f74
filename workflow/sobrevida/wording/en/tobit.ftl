# Tobit regression.

tobit-name = a tobit model
tobit-description =
    { $family } tobit regression: P(Y > y) = { $survival }{ $on_log_scale ->
        [true] , with scale = exp(x′β).
       *[false] .
    } A response of { $limit } or less is known only to be so.
tobit-excess-description = A further share of the responses always lies there; further coefficients give its log odds.
tobit-likelihood = the response, censored at { FORMAT($limit, spec: "") }
tobit-limit-not-positive = The { $family } family has no mass at or below zero: give a positive limit.
tobit-censored-above =
    a tobit model is censored at or below its limit only, but these rows are marked as censored above it.
tobit-excess-needs-intercept = Excess zeros need a formula with an intercept.
tobit-at-below-limit =
    Nothing is known of responses below the limit of { $limit }, so 'at' cannot be { $value }.
tobit-few-above-the-limit = { $count ->
    [one] Only one response lies above the limit.
   *[other] Only { $count } responses lie above the limit.
  }
