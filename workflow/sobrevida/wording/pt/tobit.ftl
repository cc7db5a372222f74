# Tobit regression.

tobit-name = um modelo tobit
tobit-description =
    Regressão tobit { $family }: P(Y > y) = { $survival }{ $on_log_scale ->
        [true] , com escala = exp(x′β).
       *[false] .
    } De uma resposta igual ou inferior a { $limit }, sabe-se apenas isso.
tobit-excess-description =
    Uma proporção adicional das respostas fica sempre aí; outros coeficientes dão o logaritmo da sua chance.
tobit-likelihood = a resposta, censurada em { FORMAT($limit, spec: "") }
tobit-limit-not-positive = A distribuição { $family } não tem massa em zero ou abaixo dele: dê um limite positivo.
tobit-censored-above =
    um modelo tobit só tem censura no seu limite ou abaixo dele, mas estas linhas estão marcadas como censuradas
    acima.
tobit-excess-needs-intercept = Zeros em excesso exigem uma fórmula com intercepto.
tobit-at-below-limit =
    Nada se sabe das respostas abaixo do limite de { $limit }; por isso 'at' não pode ser { $value }.
tobit-few-above-the-limit = { $count ->
    [one] Apenas uma resposta está acima do limite.
   *[other] Apenas { $count } respostas estão acima do limite.
  }
