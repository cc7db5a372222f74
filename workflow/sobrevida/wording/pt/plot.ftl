# The plots that several models share.

plot-time = tempo
plot-with-unit = { $label } ({ $unit })
plot-data = dados
plot-fitted = ajuste
plot-kaplan-meier = Kaplan-Meier
plot-turnbull = Turnbull
plot-share-surviving = { VOCABULARY() ->
    [survival] probabilidade de sobrevivência
   *[reliability] confiabilidade
  }
plot-share-above = proporção acima
plot-per-cent-failed = { VOCABULARY() ->
    [survival] porcentagem com o evento
   *[reliability] porcentagem de falhas
  }
plot-per-cent-below = porcentagem abaixo
plot-averaged = { $averaged ->
    [true] { $title }, na média { VOCABULARY() ->
        [survival] dos indivíduos
       *[reliability] das unidades
      }
   *[false] { $title }
  }
plot-fitted-curve = Curva ajustada
plot-from-first-entry = { $title }, a partir da primeira entrada
plot-response = resposta
plot-at-average-covariates = { $axis }, na média das covariáveis
plot-probability = Papel de probabilidade: { $family }
plot-cox-snell = Resíduos de Cox-Snell
plot-residual = resíduo
plot-residual-hazard = risco acumulado dos resíduos
plot-perfect-fit = ajuste perfeito
plot-left-out = Não há espaço para: { LIST($names, most: 12) }.
plot-cause = causa
plot-stress = estresse
plot-no-residuals = Não há espaço para os resíduos de { LIST($names, most: 12) }.
