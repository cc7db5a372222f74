# Prior distributions: their faults, and their descriptions.

## maths/priors.py

prior-mean = média
prior-standard-deviation = desvio padrão
prior-degrees-of-freedom = graus de liberdade
prior-location = locação
prior-scale = escala
prior-shape = forma
prior-rate = taxa
prior-log-mean = média do logaritmo
prior-log-standard-deviation = desvio padrão do logaritmo
prior-first-shape = primeira forma
prior-second-shape = segunda forma
prior-not-a-number = '{ $text }' não é um número finito.
prior-malformed = '{ $text }' não é uma priori. Escreva-a como no Stan, entre aspas: "normal(0, 10)".
prior-unknown = '{ $name }' não é uma priori conhecida. { $suggestion }
prior-wrong-arguments = '{ $text }' deve ter a forma { $name }({ LIST($arguments) }).
prior-argument-not-positive = Em '{ $text }', o valor de { $argument } deve ser positivo.
prior-argument = { $name } { FORMAT($value, spec: ".4g") }
prior-in-words = { $distribution ->
    [gamma] gama
    [inv_gamma] gama inversa
    [exponential] exponencial
    [lognormal] log-normal
    [student_t] t de Student
    [cauchy] Cauchy
   *[other] { $distribution }
  } com { JOIN($arguments, with: " e ") }
