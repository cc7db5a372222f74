# Figures.

## Titles and captions. A source is what the study calls an analysis or a comparison.

figure-as-stated = { $title }, como descrito no texto
figure-as-reconstructed = { $title }, conforme a reconstrução
figure-twin-caption = Esta é a reconstrução, desenhada a partir de { $source }.
figure-plots-of = Gráficos: { $source }
figure-checks-of = Verificação do ajuste: { $source }
figure-ratios-of = Razões de riscos: { $source }
figure-priors = Efeito das prioris: { $source }
figure-fitted-curves = Curvas ajustadas: { $source }
figure-ordinates = Ordenadas preditivas: { $source }
figure-checks-caption = O ajuste do modelo, confrontado com os dados.
figure-near-the-lines = Onde o modelo é adequado, os pontos ficam perto das retas.
figure-dotted-limits = Os degraus pontilhados marcam o { $interval } da estimativa de Kaplan-Meier.
figure-simulation-caption =
    Como as estimativas e seus intervalos se comportam à medida que a amostra cresce, em { $count } amostras
    simuladas de cada tamanho.
figure-curves-caption =
    { VOCABULARY() ->
        [survival]
            A estimativa de Kaplan-Meier da sobrevivência, o número em risco e a estimativa de Nelson-Aalen do
            risco acumulado.
       *[reliability]
            A estimativa de Kaplan-Meier da confiabilidade, o número em risco e a estimativa de Nelson-Aalen da
            taxa de falha acumulada.
    }
figure-forest-caption =
    { $residuals ->
        [true]
            Cada estimativa com seu { $interval }. Abaixo estão os resíduos de Schoenfeld padronizados,
            agrupados em tempos próximos. Se os riscos são proporcionais, eles não mostram tendência.
       *[false] Cada estimativa com seu { $interval }.
    }
figure-priors-caption =
    A mediana a posteriori e seu { $interval } sob cada conjunto de prioris. A linha tracejada é a primeira
    mediana de cada gráfico.
figure-overlay-caption =
    A curva de cada modelo sobre a dos dados. Para um modelo com covariáveis, mostra-se a média na amostra.
figure-ordinates-caption =
    Acima, a densidade preditiva de cada modelo em cada falha observada. Abaixo, quanto os demais modelos
    predizem cada unidade melhor que o primeiro, quando ela é deixada fora do ajuste.

## What any figure may say

figure-time = Tempo
figure-event = Evento: { EVENT() }.
figure-unit = O tempo está em { UNIT() }.
figure-bands = { $bound ->
    [lower] A faixa vai de cada curva até seu limite inferior unilateral de { $percent }%, ponto a ponto.
    [upper] A faixa vai de cada curva até seu limite superior unilateral de { $percent }%, ponto a ponto.
   *[both] As faixas são intervalos de { $percent }%, ponto a ponto.
  }
figure-no-bands = Os intervalos foram omitidos, pois esconderiam as curvas.
figure-by = { $title }, por { COLUMN($column) }
figure-part-of = { $title } (parte { $number } de { $total })
figure-some-parts = Só as primeiras { $shown } partes foram desenhadas.
figure-no-such-key = Este ajuste não tem a figura '{ $key }'. { COUNT($known) ->
    [0] Ele não tem figuras avulsas.
   *[other] Ele tem { QUOTED($known, most: 20) }.
  }
figure-is-reconstruction = Esta é a reconstrução, e não a análise como descrita no texto.
figure-no-such-plot = Nenhum gráfico tem esse título. { $suggestion }
figure-status =
    { $status ->
        [ok] Não há esse gráfico para { $name }.
        [no_estimate] Fora da figura: { $name }, por falta de estimativa.
        [no_data] Fora da figura: { $name }, por falta dos dados.
        [unreliable] Fora da figura: { $name }, cujo ajuste não é confiável.
       *[other] Fora da figura: { $name }, que não tem resultado utilizável.
    }

## One analysis under each of its priors

figure-priors-axis = prioris
figure-numbered = { $number }: { $label }
figure-nothing-to-compare = Nenhum parâmetro tem posteriori confiável sob duas das prioris.
figure-under-one-prior =
    Fora da figura, pois só uma das prioris dá uma posteriori confiável: { LIST($quantities, most: 12) }.

## Markov chains

figure-trace = Trajetória
figure-density = Densidade
figure-histogram = Histograma
figure-running-mean = Média ergódica
figure-running-median = Mediana ergódica
figure-median = mediana
figure-ranks = Postos
figure-draw-axis = iteração
figure-value-axis = valor
figure-rank-axis = posto entre as amostras
figure-chain = cadeia { $number }
figure-first-third = primeiro terço
figure-last-third = último terço
figure-thinned = As trajetórias mostram uma a cada { $stride } iterações.
figure-log-of = log₁₀ { $quantity }
figure-no-mean =
    Mostra-se a mediana ergódica onde a posteriori não tem média: { LIST($quantities, most: 12) }.
figure-all-draws = As linhas tracejadas horizontais vêm de todas as amostras.
figure-tail-cut = Uma cauda longa foi cortada em { LIST($quantities, most: 12) }.
figure-no-draws = Não há amostras da posteriori. { $reason }
figure-unreliable = NÃO CONFIÁVEL: as cadeias não passaram nos diagnósticos.
figure-some-quantities = Só { $shown } das { $total } quantidades foram desenhadas.

## Survival curves

figure-survival-title = Estimativa de Kaplan-Meier da { VOCABULARY() ->
    [survival] sobrevivência
   *[reliability] confiabilidade
  }
figure-survival-caption = { VOCABULARY() ->
    [survival] A probabilidade de estar livre do evento em cada tempo (indivíduos: { $units }; eventos: { $events }).
   *[reliability] A probabilidade de não ter falhado até cada tempo (unidades: { $units }; falhas: { $events }).
  } Sob o eixo está o número em risco logo antes de cada tempo.
figure-log-rank-caption = O teste log-rank de que todos os grupos têm a mesma curva dá { P($p_value) }.
figure-log-rank = { $of_more ->
    [true] Teste log-rank dos { $total } grupos: { P($p_value) }
   *[false] Teste log-rank: { P($p_value) }
  }
figure-some-groups = Só os primeiros { $shown } dos { $total } grupos foram desenhados.
figure-survival-axis = { VOCABULARY() ->
    [survival] Probabilidade de sobrevivência
   *[reliability] Confiabilidade
  }
figure-at-risk = Número em risco
figure-at-risk-by = Número em risco, por { COLUMN($column) }
figure-ticks = { $thinned ->
    [true] Os traços verticais marcam censuras; onde são muitas, só algumas aparecem.
   *[false] Os traços verticais marcam censuras.
  }
figure-axis-cut = O eixo vertical começa em { $start }, e não em zero.
figure-late-entry = Com entrada tardia, o número em risco pode aumentar.

## The hazard

figure-hazard-title = { VOCABULARY() ->
    [survival] Função de risco suavizada
   *[reliability] Taxa de falha suavizada
  }
figure-hazard-caption = { VOCABULARY() ->
    [survival] A taxa de eventos entre os indivíduos ainda em risco, suavizada por verossimilhança local.
   *[reliability] A taxa de falha das unidades ainda em risco, suavizada por verossimilhança local.
  }
figure-hazard-axis = { VOCABULARY() ->
    [survival] Risco
   *[reliability] Taxa de falha
  }{ $has_unit ->
    [true] {" "}(por { $unit })
   *[false] {""}
  }
figure-hazard-span = Cada curva só é traçada enquanto há pelo menos { $at_risk } em risco.
figure-not-smoothed = Fora da figura: { LIST(PART($groups), most: 12) }.
figure-smoothing-needs =
    A suavização exige { $failures } { VOCABULARY() ->
        [survival] eventos
       *[reliability] falhas
    }, em três ou mais tempos, enquanto há pelo menos { $at_risk } em risco.
figure-cumulative-title = Estimativa de Nelson-Aalen { VOCABULARY() ->
    [survival] do risco acumulado
   *[reliability] da taxa de falha acumulada
  }
figure-cumulative-caption = { VOCABULARY() ->
    [survival] A inclinação de uma curva é o risco, que é constante onde ela é reta.
   *[reliability] A inclinação de uma curva é a taxa de falha, que é constante onde ela é reta.
  }
figure-cumulative-axis = { VOCABULARY() ->
    [survival] Risco acumulado
   *[reliability] Taxa de falha acumulada
  }

## Competing risks

figure-incidence-title = { VOCABULARY() ->
    [survival] Incidência acumulada de cada causa
   *[reliability] Incidência acumulada de cada modo de falha
  }
figure-incidence-caption = { VOCABULARY() ->
    [survival] A probabilidade de um evento de cada causa até cada tempo, na presença das demais causas
   *[reliability] A probabilidade de falha de cada modo até cada tempo, na presença dos demais modos
  }{ $averaged ->
    [true] , na média da amostra.
   *[false] .
  }
figure-incidence-axis = Incidência acumulada
figure-incidence-key =
    As curvas grossas são as do modelo. Os degraus finos são a estimativa de Aalen-Johansen, a partir dos dados.

## Forest plots

figure-forest-title = { CAPITAL($measure) } para cada covariável
figure-forest-about = { $credible ->
    [true] Os quadrados são medianas a posteriori da { $measure }
   *[false] Os quadrados são estimativas da { $measure }
  }{ $is_adjusted ->
    [true] , mantidas fixas as demais covariáveis.
   *[false] .
  } Cada segmento é o { $interval }.
figure-forest-reading = { $scale ->
    [log_hazard] Acima de 1, { VOCABULARY() ->
        [survival] o risco
       *[reliability] a taxa de falha
      } é maior.
    [log_time] Acima de 1, o tempo até { EVENT() } é maior.
    [log_odds] Acima de 1, um zero em excesso é mais provável.
    [response] Acima de 0, a resposta é maior.
   *[log_response] Acima de 1, a resposta é maior.
  }
figure-hollow-squares = Os quadrados vazados marcam os níveis de referência.
figure-forest-axis = { $is_ratio ->
    [true] { CAPITAL($measure) } (escala logarítmica)
   *[false] { CAPITAL($measure) }
  }
figure-acts-on = Efeitos sobre: { JOIN($outcomes, with: "; ") }.
figure-lone-effect = { $name }, { $effect }
figure-counts-heading = { VOCABULARY() ->
    [survival] Eventos/{"\u000A"}indivíduos
   *[reliability] Falhas/{"\u000A"}unidades
  }
figure-counts = { $events }/{ $units }
figure-limits-heading = ({ $bound ->
    [lower] limite inferior de { $percent }%
    [upper] limite superior de { $percent }%
   *[both] { $credible ->
        [true] ICr
       *[false] IC
      } de { $percent }%
  })
figure-p-heading = valor-p
figure-estimate = { $estimate } ({ $bound ->
    [lower] ≥ { $lower }
    [upper] ≤ { $upper }
   *[both] { $lower } a { $upper }
  })
figure-reference = referência
figure-no-estimate = sem estimativa
figure-arrows = { $one_sided ->
    [true] Uma seta marca o lado aberto de um limite unilateral, ou um limite fora da escala.
   *[false] Uma seta marca um limite fora da escala.
  }
figure-covariate-tests = Cada valor-p é do teste { $test ->
    [likelihood_ratio] da razão de verossimilhanças
   *[wald] de Wald
  } de que a covariável não tem efeito algum.
figure-exp-of = exp({ $coefficient })
figure-some-terms = Só há espaço aqui para os primeiros efeitos.
figure-some-checks = Só há espaço aqui para os resíduos dos primeiros { $shown } dos { $total } coeficientes.

## Effects that are curves

figure-effects-title = Efeitos que variam com o valor de uma covariável
figure-effects-caption =
    Cada curva é um efeito que uma única razão não resume, como o de um spline, um polinômio ou uma interação.
    Seu gráfico diz qual é a referência. A linha tracejada horizontal marca a ausência de efeito.
figure-no-effect-curves = A fórmula não tem valor em toda a faixa das covariáveis, e não há curva a traçar.
figure-lone-curve = { $title }: { $curve }
figure-some-plots = Só os primeiros { $shown } dos { $total } gráficos foram desenhados.

## Schoenfeld residuals

figure-residuals-title = Resíduos de Schoenfeld padronizados
figure-residuals-caption =
    Cada ponto estima um coeficiente (o logaritmo de uma razão de riscos) no tempo de { VOCABULARY() ->
        [survival] um evento
       *[reliability] uma falha
    }. Se os riscos são proporcionais, os pontos não têm tendência. Cada valor-p é do teste de Grambsch e
    Therneau para essa hipótese.
figure-residuals-key =
    A curva contínua é uma suavização, com sua faixa de { $percent }% ponto a ponto, e a linha tracejada é o
    coeficiente global. O tempo é espaçado pela estimativa de Kaplan-Meier, como nos testes.
figure-coefficient-axis = Coeficiente
figure-term-test = { $is_shared ->
    [true] { P($p_value) } (todos os níveis juntos)
   *[false] { P($p_value) }
  }
figure-global-test = Teste de riscos proporcionais em todos os termos: { P($p_value) }.
figure-summed-columns =
    Um termo com vários coeficientes aparece como múltiplo de seu efeito ajustado, de modo que seu valor global é 1.
figure-residuals-beyond = Os triângulos são pontos fora da escala.
figure-some-residuals = Dos { $total } pontos, { $shown } foram desenhados; a suavização usa todos.
figure-one-failure-time = { VOCABULARY() ->
    [survival] Todos os eventos ocorrem
   *[reliability] Todas as falhas ocorrem
  } no mesmo tempo, e não há tendência a traçar.

## Predictive ordinates

figure-left-out = Com a unidade fora do ajuste
figure-in-sample = Com a unidade no ajuste
figure-ordinate-axis = densidade preditiva cᵢ
figure-unit-axis = unidade i
figure-gain = Acima de zero, a unidade é mais bem predita do que por { $base }
figure-censored-units = As unidades censuradas aparecem só no gráfico inferior, com marcas vazadas.
figure-gain-axis = log da razão{"\u000A"}das ordenadas
