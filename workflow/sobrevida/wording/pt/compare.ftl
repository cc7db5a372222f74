# Comparisons of models, and of one model under alternative priors.

compare-better = { $best } tem melhor desempenho que { JOIN($rivals, with: ", ") }.
compare-tied = { $best } não se distingue de { JOIN($rivals, with: ", ") }.
compare-rival-by-aic = { $name } (diferença de { FORMAT($difference, spec: ".1f") } no AIC)
compare-rival-by-elpd =
    { $name } (diferença de { FORMAT($difference, spec: ".1f") } no elpd, com
    erro padrão de { FORMAT($se, spec: ".1f") })
compare-not-ranked =
    { $name } fica fora da ordenação: { $status ->
        [no_data] seus dados não estão disponíveis
        [no_estimate] não há estimativa
       *[other] seus resultados não são confiáveis
    }.

compare-stated-priors = como declaradas
compare-other-priors = { SPACED($key) }
compare-priors-matter =
    As prioris influem em { LIST(QUANTITY($quantities)) }: alguma mediana se desloca mais de { $shift } desvio
    padrão a posteriori.
compare-priors-do-not-matter = Nenhuma mediana se desloca mais de { $shift } desvio padrão a posteriori.
