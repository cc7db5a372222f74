# What any model's fit may say.

fit-model-named = The model '{ $model }'.
fit-column-name-taken = The results use the name '{ $name }'. Write I({ $column }), or rename the column.
fit-name-used-twice =
    Two of the results would have the name '{ $name }'. Rename the column, label or case that is part of it.
fit-by-maximum-likelihood =
    Fitted by maximum likelihood, with { $intervals ->
        [wald_natural] Wald intervals from the observed information
        [profile] profile-likelihood intervals
        [exact] exact chi-square intervals
       *[wald] Wald intervals from the observed information, on scales that respect each quantity's bounds
    }{ $dependence ->
        [true] ; the dependence has a profile-likelihood interval.
       *[false] .
    }

## Why there is no estimate

fit-no-failures = There are no { -failure }s, so the likelihood has no finite maximum.
fit-no-failures-to-sample = There are no { -failure }s, so the posterior would only echo the priors.
fit-all-left-censored = Every { -unit } is censored from below, so the likelihood has no finite maximum.
fit-no-scatter =
    The likelihood has no finite maximum in { fit-parameter }: the model can fit every { -unit } with no
    scatter at all.
fit-separation =
    The likelihood has no finite maximum in { QUOTED(QUANTITY($names)) }: the { -unit }s on one side of it
    { $only_right ->
        [true] have no { -failure }s
       *[false] are all censored in the same direction
    }.
fit-keeps-rising =
    The likelihood has no finite maximum that could be found: it stays level, or keeps rising, along
    { QUOTED(QUANTITY($names)) }.
fit-rises-to-a-limit =
    The likelihood has no finite maximum: its log rises towards { FORMAT($loglik, spec: ".3f") } { $approach }.
fit-no-excess-zeros = as the share of excess zeros falls to nothing
fit-parameter = { $parameter ->
    [sigma] σ
    [inner] the inner shape
   *[other] the { $parameter }
  }

## Warnings and tests

fit-mean-life-infinite = With a shape of 1 or less, { -mean } is infinite, so it is left empty.
fit-mean-life-unbounded =
    The shape's interval reaches 1, where { -mean } is infinite, so that has no upper limit.
fit-flat-ridge =
    The log-likelihood falls by only { FORMAT($fall, spec: ".2f") } { $approach }, so the data do not bound the
    exponents.{ $intervals ->
        [profile] {""}
       *[other] {" "}Wald intervals hide that: use 'intervals: profile'.
    }
fit-profile-open-ended = The likelihood never falls far enough to bound { QUANTITY($names) } on both sides.
fit-no-effect = no covariate has an effect
fit-independence = the lifetimes are independent: { QUANTITY($name) } is zero

## Priors

fit-coefficient-prior-is-positive = A coefficient may be negative, so its prior is normal, student_t or cauchy.
fit-two-priors = Give a prior for '{ $first }' or for '{ $second }', not for both.
fit-two-intercept-priors = Give a prior for only one of 'Intercept', 'scale' and 'rate'.
fit-unknown-prior = This model has no '{ $name }'. { $suggestion }
fit-no-default-prior = With no intercept there is no default prior. Give one for '{ $term }'.
fit-would-echo-default-prior =
    { $reason } A posterior would echo the default prior: to get one, state your own prior for
    { QUOTED($names) }.
fit-rests-on-prior = { $reason } The answer for { QUANTITY($names) } rests on the prior.
fit-prior-for-alias = { $alias ->
    [sigma] σ
    [sigma2] σ²
   *[other] the { $alias }
  }
fit-prior-at-the-means = the linear predictor at the covariates' means
fit-prior-less-shape =
    { $has_slopes ->
        [true] the linear predictor at the covariates' means
       *[false] { TERM($term) }
    }, less { FORMAT($centre, spec: ".10g") } × shape
fit-prior-cut-off = { $prior }, cut off at zero

## Words that follow the vocabulary

-unit = { VOCABULARY() ->
    [survival] subject
   *[reliability] unit
  }
-failure = { VOCABULARY() ->
    [survival] event
   *[reliability] failure
  }
-mean = { VOCABULARY() ->
    [survival] mean survival
   *[reliability] the mean life
  }
