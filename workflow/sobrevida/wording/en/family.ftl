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
family-becomes = as the { $parameter } grows and the model becomes the { $family }
family-becomes-shifted-exponential =
    as the outer falls to zero and the model becomes an exponential that starts at the first failure
family-shape-is-one = the { $parameter } is 1, as in the { $family }
