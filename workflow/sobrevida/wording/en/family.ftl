# Lifetime families. One that is not listed here is called by its key.

family-title = { $family ->
    [exponential] Exponential
    [weibull] Weibull
    [lognormal] Log-normal
    [loglogistic] Log-logistic
    [lomax] Lomax
    [birnbaum_saunders] Birnbaum-Saunders
    [kumaraswamy_exponential] Kumaraswamy-exponential
    [normal] Normal
    [frechet] Fréchet
    [log_power_normal] Log-power-normal
   *[other] { $family }
  }
family-survival = { $family ->
    [exponential] exp(−{ $variable } / scale)
    [weibull] exp(−({ $variable } / scale)^shape)
    [lognormal] 1 − Φ(log({ $variable } / scale) / σ)
    [loglogistic] 1 / (1 + ({ $variable } / scale)^shape)
    [lomax] (1 + { $variable } / scale)^(−shape)
    [birnbaum_saunders] 1 − Φ((√({ $variable } / scale) − √(scale / { $variable })) / shape)
    [kumaraswamy_exponential] (1 − (1 − exp(−{ $variable } / scale))^(inner shape))^(outer shape)
    [normal] 1 − Φ(({ $variable } − x′β) / σ)
    [log_power_normal] 1 − Φ(log({ $variable } / scale) / σ)^power
   *[other] { $formula }
  }
family-becomes = as the { $parameter ->
    [outer] outer shape
   *[other] { $parameter }
  } grows and the model becomes the { $family }
family-becomes-shifted-exponential =
    as the outer shape falls to zero and the model becomes an exponential that starts at the first
    { VOCABULARY() ->
        [survival] event
       *[reliability] failure
    }
family-shape-is-one = the { $parameter } is 1, as in the { $family }
