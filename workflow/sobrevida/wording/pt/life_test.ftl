# Accelerated life tests.

life_test-relation = { $relation ->
    [arrhenius] relação de Arrhenius, escala = exp(intercepto + E / kT). T está em kelvin, e E é a energia de
        ativação em eV.
    [eyring] relação de Eyring, escala = exp(intercepto + E / kT) / T. T está em kelvin, e E é a energia de
        ativação em eV.
   *[inverse_power] relação de potência inversa, escala = exp(intercepto) / estresse^expoente.
  }
life_test-description =
    Teste de vida acelerado em { COLUMN($stress) }. Os tempos de vida têm distribuição { $family }, S(t) =
    { $survival }, e seguem a { $relation }
life_test-use-description =
    A escala, a vida média, os quantis e a confiabilidade referem-se ao estresse de uso, { $stress }. Um fator de
    aceleração é a vida nesse estresse dividida pela vida em um estresse testado.
life_test-gamma-rates-description =
    Modelo (9.5) de Uêda (2005). Os tempos de vida são exponenciais, e a taxa λ de cada nível de
    { COLUMN($stress) } vem de uma distribuição gama com forma exp(−intercepto), cuja média segue a { $relation }
life_test-random-effect-description =
    Modelo (9.12) de Uêda (2005). Os tempos de vida são exponenciais, e a taxa λ de cada nível de
    { COLUMN($stress) } vem de uma distribuição gama com forma exp(w − intercepto), cuja média segue a
    { $relation } Os efeitos w dos níveis são normais, com desvio padrão σ.

## Faults in the keys and the data

life_test-needs-unit =
    A relação de { $relation } exige a unidade da temperatura: defina 'stress_unit' como celsius, fahrenheit ou
    kelvin.
life_test-takes-no-cases = Um teste de vida faz predições no seu 'use_stress' e não aceita casos.
life_test-at-needs-use-stress = A confiabilidade é dada no estresse de uso. Acrescente 'use_stress'.
life_test-gamma-rates = um modelo com taxas gama
life_test-gamma-rates-not-here = Taxas gama exigem 'family: exponential' e 'method: bayes'.
life_test-gamma-rates-cannot-extrapolate =
    Com taxas gama, os coeficientes não medem o efeito do estresse e não podem ser extrapolados. Remova
    '{ $key }' ou 'level_rates'.
life_test-stress-too-low = { $thermal ->
    [true] o estresse deve estar acima do zero absoluto.
   *[false] o estresse deve ser maior que zero.
  }
life_test-use-stress-too-low = { $thermal ->
    [true] O estresse de uso deve estar acima do zero absoluto.
   *[false] O estresse de uso deve ser maior que zero.
  }
life_test-one-stress = { $source }, coluna '{ $column }': ela é constante, e uma relação exige dois estresses.

## Warnings and tests

life_test-power-of-temperature =
    A potência inversa toma o estresse tal como está. Isso serve para uma amplitude de temperatura, não para uma
    temperatura.
life_test-unit-contradicted =
    '{ COLUMN($column) }' parece estar em { $own }, mas 'stress_unit' é { $unit }, e o ajuste usa essa unidade.
    Se os dados estão certos, defina 'stress_unit: { $own }' e dê o 'use_stress', se houver, nessa unidade.
life_test-not-a-temperature =
    '{ COLUMN($column) }' não parece ser uma temperatura, como supõe a relação de { $relation }. Para tensão,
    carga ou pressão, use 'relation: inverse_power'.
life_test-two-levels =
    Qualquer relação se ajusta a dois níveis de estresse; os dados não permitem verificar esta, e a extrapolação
    depende dela.
life_test-gamma-rates-warning =
    Neste modelo, '{ QUANTITY($name) }' não mede o efeito do estresse, pois também fixa o nível das taxas, e o
    resultado depende das unidades de tempo e de estresse. Não extrapole a partir dele.
life_test-common-shape = { $every_level ->
    [true] { life_test-parameter } é o mesmo em todos os níveis
   *[false] { life_test-parameter } é o mesmo em { PART($levels) }
  }
life_test-relation-holds = as escalas dos níveis seguem a relação
life_test-parameter = { $parameter ->
    [sigma] σ
   *[shape] o parâmetro de forma
  }
life_test-assumption-doubted =
    Os dados contrariam a suposição de que { $hypothesis } ({ P($p_value) }). Os estresses podem causar modos de
    falha diferentes, o que tornaria insegura uma extrapolação.
life_test-stress-lengthens-life =
    Neste ajuste, um estresse maior prolonga a vida. Confira a coluna do estresse e a sua unidade.

## Findings

life_test-stress = { $has_unit ->
    [true] { STATED($value) } { $unit }
   *[false] { AMOUNT($column, STATED($value)) }
  }
life_test-at-use-stress = no estresse de uso de { $stress }
life_test-slope =
    { $relation ->
        [inverse_power] O expoente da lei de potência
       *[other] A energia de ativação, em eV,
    } é { $value }{ $side ->
        [above] : um estresse maior encurta a vida.
        [unjudged] .
        [below] { $relation ->
            [eyring] .
           *[other] : um estresse maior prolonga a vida.
          }
       *[across] { $relation ->
            [eyring] .
           *[other] , o que não mostra que um estresse maior encurte a vida.
          }
    }
life_test-factor-at = { $factor } a { $stress }
life_test-acceleration = Em relação ao uso a { $stress }, o fator de aceleração é { $factors }.
life_test-doubt-extrapolated =
    É uma extrapolação a partir do estresse testado mais próximo, { $nearest }, por um fator de { TOLD($factor) } na vida.
life_test-doubt-two-levels = Dois níveis de estresse não permitem verificar a relação.
life_test-doubt-assumption = { $kind ->
    [relation] Os níveis de estresse não seguem a relação
   *[common_shape] A dispersão dos tempos de vida difere entre os níveis de estresse
  } ({ P($p_value) }).

## Plots

life_test-life-against-stress = Vida em função do estresse
life_test-probability-by-level = Papel de probabilidade { $family }, por nível
life_test-failed = falha
life_test-censored = censura
life_test-median = mediana
life_test-b10 = B10
life_test-extrapolated = extrapolação
life_test-use-tick = { $stress } (uso)
life_test-test-common_shape = forma comum
life_test-test-relation = relação estresse-resposta
