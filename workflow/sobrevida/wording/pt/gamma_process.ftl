# The gamma-process regression.

gamma_process-name = o modelo de processo gama
gamma_process-description =
    { $lifetime ->
        [bugs] Tempos de vida Weibull na forma usada pelo BUGS, S(t) = exp(−λ t^forma)
        [weibull] Tempos de vida Weibull, S(t) = exp(−(λ t)^forma)
       *[exponential] Tempos de vida exponenciais, S(t) = exp(−λ t)
    }, em que cada { -unit } tem a sua taxa λ, vinda de uma distribuição gama com forma exp(α) e taxa exp(x′β). Os
    efeitos individuais α são normais, com média 0 e desvio padrão σ. Um coeficiente positivo prolonga { -life }.
gamma_process-bugs-form-not-here = 'form: bugs' exige 'family: weibull'.
gamma_process-no-alias = Cada unidade tem o seu próprio valor de '{ $alias }'. Dê a priori de 'Intercept'.

## Words that follow the vocabulary

-life = { VOCABULARY() ->
    [survival] a sobrevivência
   *[reliability] a vida
  }
-unit = { VOCABULARY() ->
    [survival] indivíduo
   *[reliability] unidade
  }
