# Lifetime families. One that is not listed here is called by its key.

family-title = { $family ->
    [exponential] Exponencial
    [weibull] Weibull
    [lognormal] Log-normal
    [loglogistic] Log-logística
    [lomax] Lomax
    [birnbaum_saunders] Birnbaum-Saunders
    [kumaraswamy_exponential] Kumaraswamy-exponencial
    [normal] Normal
    [frechet] Fréchet
    [log_power_normal] Log-potência-normal
   *[other] { $family }
  }
family-survival = { $family ->
    [exponential] exp(−{ $variable } / escala)
    [weibull] exp(−({ $variable } / escala)^forma)
    [lognormal] 1 − Φ(log({ $variable } / escala) / σ)
    [loglogistic] 1 / (1 + ({ $variable } / escala)^forma)
    [lomax] (1 + { $variable } / escala)^(−forma)
    [birnbaum_saunders] 1 − Φ((√({ $variable } / escala) − √(escala / { $variable })) / forma)
    [kumaraswamy_exponential] (1 − (1 − exp(−{ $variable } / escala))^(forma interna))^(forma externa)
    [normal] 1 − Φ(({ $variable } − x′β) / σ)
    [log_power_normal] 1 − Φ(log({ $variable } / escala) / σ)^potência
   *[other] { $formula }
  }
family-becomes = à medida que { $parameter ->
    [shape] o parâmetro de forma
    [outer] a forma externa
    [power] a potência
   *[other] { $parameter }
  } cresce e o modelo tende à { $family }
family-becomes-shifted-exponential =
    à medida que a forma externa cai a zero e o modelo tende a uma exponencial que começa { VOCABULARY() ->
        [survival] no primeiro evento
       *[reliability] na primeira falha
    }
family-shape-is-one = { $parameter ->
    [shape] o parâmetro de forma
    [outer] a forma externa
    [power] a potência
   *[other] { $parameter }
  } é 1, como na { $family ->
    [exponential] exponencial
   *[other] { $family }
  }
