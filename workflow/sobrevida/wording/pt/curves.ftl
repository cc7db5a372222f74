# Kaplan-Meier and Nelson-Aalen curves.

curves-name = Kaplan-Meier
curves-estimator = Estimativas de Kaplan-Meier
curves-description =
    Estimativas de Kaplan-Meier e de Nelson-Aalen. Os erros padrão são os de Greenwood, com intervalos na escala
    { $scale }.
curves-description-by-group =
    Estimativas de Kaplan-Meier e de Nelson-Aalen por { COLUMN($group) }, comparadas pelo teste log-rank. Os erros
    padrão são os de Greenwood, com intervalos na escala { $scale }.
curves-scale = { $intervals ->
    [log_log] log-log
   *[log] logarítmica
  }
curves-no-failures = Não há { -failures }; por isso a curva nunca cai e não tem erro padrão.
curves-falls-to-zero =
    { $grouped ->
        [true] A curva de { PART($level) }
       *[false] A curva
    } cai a zero antes das entradas mais tardias e, por isso, as ignora. Adie as primeiras entradas para uma idade
    em que haja mais { -units } em risco.
curves-same-survival = os grupos têm a mesma { -curve }
curves-test-logrank = log-rank

## Findings

curves-compared = { $differ ->
    [true] A { -curve } difere conforme { NOUN($group) } (teste log-rank, { P($p_value) }).
   *[false] Os dados não distinguem as curvas por { NOUN($group) } (teste log-rank, { P($p_value) }), o que não
        mostra que sejam iguais.
  }
curves-for-group = para { NOUN($group) } “{ LEVEL($group, $level) }”
curves-unreached = não atingido
curves-is-unreached = { VOCABULARY() ->
    [survival] não foi atingido
   *[reliability] não se atingiu
  }
curves-is-unreached-by = { curves-is-unreached } até { TIME(TOLD($last)) }
curves-is-beyond-follow-up = não é conhecida, pois { VOCABULARY() ->
    [survival] o seguimento
   *[reliability] a observação
  } termina antes
curves-before-any-failure = { $share }, sem { -failures } até então
curves-doubt-few-at-risk = Há apenas { $count } em risco em { TIME(TOLD($time)) }.
curves-doubt-fell-to-zero = A curva caiu a zero antes das entradas mais tardias.
curves-doubt-crossing =
    As curvas de “{ PART($first) }” e “{ PART($second) }” se cruzam: nenhuma é melhor o tempo todo, e o teste pode
    não captar a diferença.
curves-doubt-small-groups =
    O esperado é de menos de { $least } { -failures } em { QUOTED(PART($groups)) }; o valor-p é apenas aproximado.

## Words that follow the vocabulary

-units = { VOCABULARY() ->
    [survival] indivíduos
   *[reliability] unidades
  }
-failures = { VOCABULARY() ->
    [survival] eventos
   *[reliability] falhas
  }
-curve = { VOCABULARY() ->
    [survival] sobrevivência
   *[reliability] confiabilidade
  }
