# As figuras de uma família ajustada: papel de probabilidade, vida em função do estresse, sobrevivência e risco.

## O que cada linha representa

probability-family = { $family ->
    [exponential] exponencial
    [lognormal] log-normal
    [loglogistic] log-logística
   *[other] { $title }
  }
probability-all-units = { VOCABULARY() ->
    [survival] Todos os indivíduos
   *[reliability] Todas as unidades
  }
probability-cause = { PART($cause) }
probability-of-cause = { probability-cause-heading }: { PART($cause) }
probability-margin = Tempo de vida { $margin }
probability-system = { VOCABULARY() ->
    [survival] Todas as causas
   *[reliability] Sistema (todos os modos)
  }
probability-level = { LEVEL($column, $level) }
probability-case = { CASE($case) }
probability-amount = { STATED($number) } { $unit }
probability-use-stress = { $stress } (estresse de uso)
probability-column = { CAPITAL(COLUMN($column)) }
probability-cause-heading = { VOCABULARY() ->
    [survival] Causa
   *[reliability] Modo de falha
  }

## Eixos e legendas

probability-percent-axis = { VOCABULARY() ->
    [survival] Probabilidade acumulada do evento (%)
   *[reliability] Unidades que falharam (%)
  }
probability-residual-axis = { $scaled ->
    [true] Resíduo padronizado do logaritmo do tempo
   *[false] Resíduo do logaritmo do tempo
  }
probability-curve = { VOCABULARY() ->
    [survival] sobrevivência
   *[reliability] confiabilidade
  }
probability-rate = { VOCABULARY() ->
    [survival] Função de risco
   *[reliability] Taxa de falha
  }
probability-survival-axis = { CAPITAL(probability-curve) }{ $averaged ->
    [true] {" "}média na amostra
   *[false] {""}
  } (%)
probability-at-means = { $label }, nas médias das covariáveis
probability-stress-axis = { CAPITAL(NOUN($column)) }{ $has_unit ->
    [true] {" "}({ $unit })
   *[false] {""}
  }, { $thermal ->
    [true] na escala do inverso da temperatura absoluta
   *[false] em escala logarítmica
  }
probability-points-key = { $positions ->
    [turnbull] Estimativa de Turnbull
    [kaplan_meier] Estimativa de Kaplan-Meier
   *[ranks] { probability-events } (postos medianos)
  }
probability-events = { VOCABULARY() ->
    [survival] Eventos
   *[reliability] Falhas
  }
probability-failed-key = { probability-events }{ $exact ->
    [true] {""}
   *[false] {" "}(ponto médio do intervalo, ou seu único limite)
  }
probability-estimate-key = { $positions ->
    [turnbull] Estimativa de Turnbull
   *[other] Estimativa de Kaplan-Meier
  }
probability-rug-key = { VOCABULARY() ->
    [survival] Censuras
   *[reliability] Censuras (suspensões)
  }
probability-fit-key = Ajuste: { $family }
probability-expected-key = Esperado sob a distribuição { $family }
probability-extrapolated = Extrapolação
probability-extrapolated-fit = Ajuste extrapolado: { $family }
probability-use-key = Estresse de uso
probability-bounds = { $interval } ({ $intervals ->
    [posterior] de credibilidade
    [profile] razão de verossimilhanças
    [exact] exato
    [wald_natural] Wald, na escala do tempo
   *[wald] Wald
  })

## O quadro de parâmetros

probability-estimate = Estimativa
probability-heading = { CAPITAL($words) }
probability-limits = { $side ->
    [lower] ≥ { $lower }
    [upper] ≤ { $upper }
   *[both] { $lower } a { $upper }
  }
probability-shape = { $name ->
    [sigma] Forma σ
    [inner] Forma interna
    [outer] Forma externa
   *[shape] { $family ->
        [weibull] Forma β
       *[other] Forma
      }
  }
probability-scale = { $family ->
    [weibull] Escala η
    [exponential] Vida média
   *[other] Escala
  }
probability-slope = { $thermal ->
    [true] Energia de ativação (eV)
   *[false] Expoente do estresse
  }
probability-life = { $is_median ->
    [true] Tempo mediano
   *[false] { VOCABULARY() ->
        [survival] Quantil de { $percent }%
       *[reliability] Vida B{ $percent }
      }
  }
probability-counts-heading = { probability-events }{"\u00A0"}/ censuras
probability-shared = { $name }: { $estimate } ({ $bounds }).
probability-in-brackets = Entre parênteses: { $interval }.
probability-method = Distribuição { $family }, { $method ->
    [bayes] medianas a posteriori
   *[mle] máxima verossimilhança
  }.
probability-not-profiled =
    Aqui os limites dos tempos são de Wald, e diferem dos da tabela, que são de razão de verossimilhanças.
probability-counts = { probability-events }: { $failures }; censuras: { $suspensions }.
probability-turns-back =
    Onde um limite recua, os dados são poucos para a aproximação de Wald.
probability-no-estimate = Sem estimativa, e por isso fora do gráfico: { LIST(PART($causes), most: 12) }.

## Títulos

probability-title = Papel de probabilidade { $paper }{ $residuals ->
    [true] {" "}dos resíduos
   *[false] {""}
  }
probability-title-of = { $title }: { $part }
probability-causes-title = Papel de probabilidade { $paper } de { VOCABULARY() ->
    [survival] todas as causas
   *[reliability] todos os modos de falha
  }
probability-stress-title = Vida em função do estresse: { NOUN($column) }
probability-survival-title = { CAPITAL(probability-curve) } ajustada
probability-hazard-title = { probability-rate } ajustada

## Legendas das figuras

probability-caption =
    Os dados e o ajuste da distribuição { $family }, em papel de probabilidade { $paper }. Se o modelo for adequado, os
    pontos ficam perto da linha.
probability-residuals-caption =
    Resíduos da regressão { $family }, em papel de probabilidade { $paper }. Cada um é o logaritmo do tempo menos o da
    escala ajustada{ $scaled ->
        [true] , em unidades da dispersão do modelo
       *[false] {""}
    }; o eixo, portanto, não é de tempo. Se o modelo for adequado, os pontos ficam perto da linha.
probability-line-for-each = Há uma linha para cada nível de { NOUN($column) }.
probability-others-censored = { VOCABULARY() ->
    [survival] O evento é { PART($cause) }, e as demais causas contam como censura.
   *[reliability] O modo de falha é { PART($cause) }, e as falhas por outros modos contam como censura.
  }
probability-each-cause = { VOCABULARY() ->
    [survival] Cada causa aparece como se agisse sozinha, e as demais contam como censura.
   *[reliability] Cada modo de falha aparece como se agisse sozinho, e os demais contam como censura.
  }
probability-any-cause = { VOCABULARY() ->
    [survival] Contam os eventos de qualquer causa.
   *[reliability] Contam as falhas de qualquer modo.
  }
probability-points = { $positions ->
    [turnbull] Os pontos são a estimativa de Turnbull nos extremos dos intervalos de censura.
    [kaplan_meier] Os pontos ficam no meio dos degraus da estimativa de Kaplan-Meier.
   *[ranks] Os pontos são postos medianos, com o ajuste de Johnson quando há censura.
  }
probability-late-entry =
    Como houve entrada tardia, a estimativa não paramétrica parte do valor ajustado no instante da primeira entrada.
probability-bends = Nesse papel, esta distribuição não é necessariamente uma reta.
probability-bounds-on-time = { $at_use ->
    [true] A faixa marca, ponto a ponto, o { $bounds } do tempo até cada porcentagem, no estresse de uso.
   *[false] A faixa marca, ponto a ponto, o { $bounds } do tempo até cada porcentagem.
  }
probability-system-line = A linha grossa é a de todas as causas juntas, com o { $bounds } de sua { probability-curve }, ponto a ponto.
probability-dashed = Onde a linha é tracejada, trata-se de extrapolação para além dos dados.
probability-stress-caption =
    A mediana e o quantil de 10% do tempo de vida em cada estresse, pela distribuição { $family } com a relação { $relation ->
        [arrhenius] de Arrhenius
        [eyring] de Eyring
       *[inverse_power] de potência inversa
    }, sobre os tempos observados. A faixa marca, ponto a ponto, o { $bounds }. Fora dos estresses ensaiados, a linha é
    tracejada.
probability-subject = { $subject ->
    [use] , no estresse de uso
    [levels] , para cada nível de { NOUN($column) }
    [cases] , para cada caso
   *[other] {""}
  }
probability-survival-caption = { CAPITAL(probability-curve) } ajustada pela distribuição { $family }{ $subject ->
    [average] , em média sobre as covariáveis da amostra
   *[other] { probability-subject }
  }.
probability-hazard-caption = { probability-rate } ajustada pela distribuição { $family }{ $subject ->
    [average] , com cada termo da fórmula em sua média
   *[other] { probability-subject }
  }.
probability-over-the-data = { $positions ->
    [turnbull] Os círculos são a estimativa de Turnbull nos extremos dos intervalos de censura.
   *[other] Os degraus são a estimativa de Kaplan-Meier.
  }
probability-bands = A faixa marca, ponto a ponto, o { $bounds }.
