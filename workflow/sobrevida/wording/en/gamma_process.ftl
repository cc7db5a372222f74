# The gamma-process regression.

gamma_process-name = the gamma-process model
gamma_process-description =
    { $lifetime ->
        [bugs] Weibull lifetimes in the form that BUGS uses, S(t) = exp(−λ t^shape)
        [weibull] Weibull lifetimes, S(t) = exp(−(λ t)^shape)
       *[exponential] Exponential lifetimes, S(t) = exp(−λ t)
    }, where each { -unit } has its own rate λ, drawn from a gamma distribution with shape exp(α) and rate exp(x′β).
    The { -unit }s' effects α are normal, with mean 0 and standard deviation σ. A positive
    coefficient lengthens { -life }.
gamma_process-bugs-form-not-here = 'form: bugs' needs 'family: weibull'.
gamma_process-no-alias = Each unit has its own { $alias }. State the prior of 'Intercept'.

## Words that follow the vocabulary

-life = { VOCABULARY() ->
    [survival] survival
   *[reliability] life
  }
-unit = { VOCABULARY() ->
    [survival] subject
   *[reliability] unit
  }
