# Cox regression.

cox-name = Regressão de Cox
cox-description =
    Regressão de Cox, com o método de { $ties } para empates: h(t) = h₀(t) exp(x′β). Os coeficientes atuam sobre o
    logaritmo do risco, de modo que um coeficiente positivo encurta { -life }.
cox-estimator = Estimativas de máxima verossimilhança parcial
cox-likelihood = a ordem de ocorrência de { -failures }, com empates pelo método de { $ties }
cox-needs-covariates = Indique ao menos uma covariável e não remova o intercepto: o risco de base o absorve.
cox-too-many-for-efron = O método de Efron aceita até { $most } falhas. Use 'ties: breslow'.
cox-no-maximum =
    A verossimilhança parcial não tem máximo finito em { QUOTED(QUANTITY($names)) }: a cada { -failure },
    { VOCABULARY() ->
        [survival] o indivíduo que o sofre fica sempre do mesmo lado de todos os
       *[reliability] a unidade que falha fica sempre do mesmo lado de todas as
    } que estão em risco.
cox-proportional-in = os riscos são proporcionais em { TERM($term) }
cox-proportional-in-all = os riscos são proporcionais em todos os termos
cox-not-proportional =
    Os riscos podem não ser proporcionais em { JOIN(TERM($terms), with: " ou ") } (p < 0,05); a razão de riscos é então uma média ao
    longo do tempo.
cox-schoenfeld = Resíduos de Schoenfeld: { TERM($term) }
cox-local-coefficient = coeficiente local (tracejado: global)
cox-proportional-hazards = riscos proporcionais
cox-test-proportional_hazards = resíduos de Schoenfeld

## Words that follow the vocabulary

-life = { VOCABULARY() ->
    [survival] a sobrevivência
   *[reliability] a vida
  }
-failures = { VOCABULARY() ->
    [survival] eventos
   *[reliability] falhas
  }
-failure = { VOCABULARY() ->
    [survival] evento
   *[reliability] falha
  }
