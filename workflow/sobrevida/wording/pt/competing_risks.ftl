# Independent competing risks.

competing_risks-description =
    Riscos competitivos independentes. Cada causa tem o seu próprio tempo, com distribuição { $family }, S(t) =
    { $survival }, e escala = exp(x′β), de modo que um coeficiente positivo adia essa causa. A { -curve } de uma
    causa é a que haveria sem as outras, o que supõe independência entre elas. A sua incidência acumulada é a
    proporção que ela atinge na presença das outras, e a probabilidade de ocorrer primeiro é essa proporção ao
    final.
competing_risks-likelihood = os tempos de vida e as suas causas
competing_risks-needs-cause = Riscos competitivos exigem um conjunto de dados com uma coluna 'cause'.
competing_risks-about-cause = Causa { PART($cause) }: { $sentence }
competing_risks-hypothesis = para a causa { PART($cause) }, { $hypothesis }
competing_risks-same-parameters = as causas têm os mesmos parâmetros
competing_risks-no-estimate = A causa { PART($cause) } não tem estimativa. { $reason }
competing_risks-no-causes = Não há { -failures } e, portanto, não há causas a estimar.
competing_risks-needs-every-cause = O que depende de todas as causas, como a { -curve } frente a todas, foi omitido.

## Findings

competing_risks-for-cause = para a causa “{ PART($cause) }”
competing_risks-cause-alone = tomando “{ PART($cause) }” como única causa
competing_risks-share = { $share } para “{ PART($cause) }”
competing_risks-first-causes =
    { $is_clear ->
        [true] a causa com maior probabilidade de ocorrer primeiro é “{ PART($cause) }”
       *[false] os limites não mostram qual causa tem maior probabilidade de ocorrer primeiro
    }: ao final, a probabilidade é de { $shares }

## Plots

competing_risks-cause = Causa { PART($cause) }
competing_risks-system = { VOCABULARY() ->
    [survival] Todas as causas
   *[reliability] Sistema
  }
competing_risks-incidence = Incidência, sobre os degraus de Aalen-Johansen
competing_risks-share-failed = { VOCABULARY() ->
    [survival] proporção com evento pela causa
   *[reliability] proporção que falhou pela causa
  }
competing_risks-test-equal_causes = igualdade das causas

## Words that follow the vocabulary

-failures = { VOCABULARY() ->
    [survival] eventos
   *[reliability] falhas
  }
-curve = { VOCABULARY() ->
    [survival] sobrevivência
   *[reliability] confiabilidade
  }
