# Tabelas. Um modelo redige as suas próprias tabelas no seu arquivo: veja tables/headings.py.

## Legendas

table-summary =
    { $method ->
        [bayes] Resumos a posteriori, com { $intervals }: { $name }.
        [simulation] Resultados da simulação: { $name }.
        [calculation] Valores calculados: { $name }.
       *[mle] Estimativas de máxima verossimilhança, com { $intervals }: { $name }.
    }
table-summary-by-estimator = { $estimator }, com { $intervals }: { $name }.
table-without-data = Os dados não estão disponíveis.
table-subject =
    { $kind ->
        [sample] { VOCABULARY() ->
            [survival] Características dos indivíduos
           *[reliability] Unidades observadas
          }
        [effects] Efeitos das covariáveis
        [ratios] Razões de riscos
        [parameters] Estimativas dos parâmetros
        [lives] { VOCABULARY() ->
            [survival] Tempos de sobrevivência estimados
           *[reliability] Tempos de vida estimados
          }
        [curve] { VOCABULARY() ->
            [survival] Sobrevivência estimada
           *[reliability] Confiabilidade estimada
          }
        [reliability] { VOCABULARY() ->
            [survival] Probabilidades estimadas de sobrevivência e do evento
           *[reliability] Estimativas da confiabilidade e das probabilidades de falha
          }
        [acceleration] Fatores de aceleração
        [predictions] Predições para novas linhas
       *[further] Outras estimativas
    }
table-tests-subject = Testes de hipóteses.
table-evidence-subject = Evidência sobre as hipóteses.
table-log-rank-subject =
    { VOCABULARY() ->
        [survival] Eventos observados (O) e esperados (E)
       *[reliability] Falhas observadas (O) e esperadas (E)
    } no teste log-rank, por { $column }.
table-by = { $subject }, por { $column }
table-with-intervals = { $subject }, com { $intervals }.
table-intervals =
    { $bound ->
        [lower] limites inferiores unilaterais
        [upper] limites superiores unilaterais
       *[both] intervalos
    } de { $method ->
        [bayes] credibilidade
       *[mle] confiança
    } de { $percent }%
table-use-stress = Estresse de uso: { NOUN($column) } = { AMOUNT($column, STATED($stress)) }.
table-model =
    { $model ->
        [cox] Regressão de Cox
        [kaplan_meier] Método de Kaplan-Meier
        [accelerated_life] Distribuição { $family }, com a relação { $relation ->
            [arrhenius] de Arrhenius
            [eyring] de Eyring
           *[inverse_power] de potência inversa
          }
        [competing_risks] Riscos competitivos, com distribuição { $family } para cada causa
        [bivariate_weibull] Modelo Weibull bivariado
        [shared_frailty] Distribuição { $family }, com fragilidade compartilhada
        [tobit] Modelo tobit, com distribuição { $family }
        [gamma_process] Distribuição { $family }, com processo gama para as taxas
        [gamma_process_cox] Regressão de Cox, com processo gama para o risco de base
       *[other] Distribuição { $family }
    }
table-titled = { $model } ({ $title })
table-sentence = { CAPITAL($text) }.
table-event = Evento: { EVENT() }.
table-event-values = { COLUMN($column) } = { LIST(LEVEL($column, $values)) }

## Células

table-with-error = { $value } ({ TOLD($error, digits: 1) })
table-with-erratic-error = { $value } (errática)
table-from-to = { $lower } a { $upper }
table-with-percent = { $count } ({ $percent }%)
table-stated = { STATED($value) }
table-time = { TIME(STATED($time)) }
table-stress = { AMOUNT($column, STATED($stress)) }
table-term = { TERM($term) }
table-covariate-per = { $covariate }, { $step }
table-reference = Referência
table-not-reached = não atingido
table-beyond-follow-up = além do seguimento
table-all = Total
table-overall = Geral
table-all-causes = todas as causas
table-the-pair = o par
table-margin = tempo de vida { $margin }
table-case = { CASE($case) }
table-test =
    { $kind ->
        [likelihood_ratio] razão de verossimilhanças
        [wald] Wald
        [score] escore
        [exponential] razão de verossimilhanças, contra a exponencial
        [independence] razão de verossimilhanças, de independência
       *[other] { $words }
    }
table-with-limits = { $value } ({ $lower } a { $upper })
table-value-count = { $value } ({ $count })
table-values = { JOIN($values, with: "; ") }
table-values-and-more = { JOIN($values, with: "; ") } e mais { $more }
table-range = de { $least } a { $greatest }, com mediana { $median }
table-labelled = { $name } = { $label }
table-role =
    { $role ->
        [time] tempo
        [second_time] segundo tempo
        [event] evento
        [second_event] segundo evento
        [start] início
        [end] fim
        [cause] causa
        [lower] limite inferior
        [upper] limite superior
        [entry] entrada
        [count] contagem
        [age] idade na inspeção
        [inspected] número de inspecionados
        [failed] número de falhas
        [suspended] número de suspensões
        [at_risk] número em risco
        [last_seen] última observação
        [failures] tempos de falha
        [suspensions] tempos de suspensão
        [id] indivíduo
        [weight] peso
       *[other] { $role }
    }

## Cabeçalhos das tabelas para publicação

table-in-time-unit = { $text } ({ UNIT() })
table-per-time-unit = { $text } (1/{ UNIT() })
table-interval-heading =
    { $bound ->
        [lower] Limite inferior de { $percent }%
        [upper] Limite superior de { $percent }%
       *[both] { $method ->
            [bayes] Intervalo de credibilidade de { $percent }%
           *[mle] IC de { $percent }%
          }
    }
table-stub =
    { $kind ->
        [parameters] Parâmetro
        [ratios] Termo
       *[other] Quantidade
    }
table-estimate =
    { $kind ->
        [ratios] Razão de riscos
        [acceleration] Fator de aceleração
        [curve] { VOCABULARY() ->
            [survival] Sobrevivência
           *[reliability] Confiabilidade
          }
       *[other] Estimativa
    }
table-curve-at =
    { VOCABULARY() ->
        [survival] Sobrevivência em
       *[reliability] Confiabilidade em
    }
table-measures =
    { $scale ->
        [log_hazard] Razões de riscos
        [log_odds] Razões de chances de um zero em excesso
        [log_response] Razões da resposta
        [response] Diferenças na resposta
       *[log_time] Razões de tempos
    }
table-count =
    { $count ->
        [events] { VOCABULARY() ->
            [survival] eventos
           *[reliability] falhas
          }
        [censored] censuras
        [right] censuras à direita
        [lifetimes] tempos de vida
        [clusters] conglomerados
        [late] com entrada tardia
        [exact] com tempo exato
        [left] com censura à esquerda
        [interval] com censura intervalar
        [above] acima do limite
        [below] no limite ou abaixo
       *[units] { VOCABULARY() ->
            [survival] indivíduos
           *[reliability] unidades
          }
    }
table-of-which = desse total
table-time-at-risk = tempo total em risco
table-follow-up = seguimento mediano

## Notas dessas tabelas

table-about-quartiles = Os valores são contagens (%) ou medianas (primeiro a terceiro quartil).
table-about-follow-up =
    { $from_entry ->
        [true] O seguimento mediano foi estimado pelo método de Kaplan-Meier reverso, a contar da entrada.
       *[false] O seguimento mediano foi estimado pelo método de Kaplan-Meier reverso.
    }
table-about-inspections =
    Quando o evento só foi constatado em uma inspeção, o seguimento vai até essa inspeção; por isso o tempo total em
    risco não é conhecido.
table-about-subjects =
    { VOCABULARY() ->
        [survival] Um indivíduo
       *[reliability] Uma unidade
    } com várias linhas conta uma só vez{ $has_covariates ->
        [true] , com as covariáveis da sua primeira linha.
       *[false] .
    }
table-about-unnamed-rows =
    Nenhuma coluna identifica as linhas; por isso se supõe que duas linhas nunca são { VOCABULARY() ->
        [survival] do mesmo indivíduo
       *[reliability] da mesma unidade
    }.
table-about-overlap =
    Quem esteve em mais de um grupo é contado em cada um deles. Sair de um grupo sem o evento conta nele como censura.
table-about-dropped =
    { $count ->
        [one] { $count } linha dos dados não pôde ser usada e foi excluída.
       *[other] { $count } linhas dos dados não puderam ser usadas e foram excluídas.
    }
table-about-measure =
    { $scale ->
        [log_hazard] Uma razão de riscos acima de 1 indica risco maior.
        [log_odds] Uma razão de chances acima de 1 indica maior chance de ficar sempre abaixo do limite.
        [log_response] Uma razão acima de 1 indica resposta maior, antes da censura pelo limite.
        [response] A diferença é na resposta média, antes da censura pelo limite.
       *[log_time] Uma razão de tempos acima de 1 indica { VOCABULARY() ->
            [survival] mais tempo até o evento
           *[reliability] vida mais longa
          }.
    }
table-about-adjustment = Cada estimativa é ajustada pelas demais covariáveis do seu modelo.
table-about-frailty = Os efeitos são para uma mesma fragilidade.
table-about-other-causes = No modelo de cada causa, as demais causas contam como censura.
table-about-ties =
    Os empates foram tratados pelo método de { $ties ->
        [breslow] Breslow
       *[efron] Efron
    }.
table-about-p-values =
    O valor-p de cada covariável é o do teste { $test ->
        [likelihood_ratio] da razão de verossimilhanças
       *[wald] de Wald
    } de todos os termos que a usam.
table-interaction = Teste de interação, { $first } × { $second }: { P($p) }.
table-within = { $place }. { $sentence }
table-about-posterior = As estimativas são medianas a posteriori.
table-about-coefficients =
    Os coeficientes atuam sobre { $scale ->
        [log_hazard] o logaritmo do risco
        [log_odds] o logaritmo da chance
        [shape_times_log_time] o logaritmo do tempo, multiplicado pelo parâmetro de forma
        [log_gamma_parameter] o logaritmo de um parâmetro da distribuição gama das taxas
        [response] a resposta
        [log_response] o logaritmo da resposta
       *[log_time] o logaritmo do tempo
    }.
table-about-intercept = O intercepto é o logaritmo do parâmetro de escala.
table-about-joint-terms =
    Um termo que faz parte de uma interação, de um polinômio ou de um spline não varia sozinho; por isso a sua razão,
    isolada, não é um efeito.
table-about-b-lives = A vida B{ $percent } é a idade até a qual { $percent }% das unidades falham.
table-about-one-cause =
    { $kind ->
        [lives] Os tempos de cada causa são os que valeriam se ela agisse sozinha.
       *[reliability] Em cada causa, a { VOCABULARY() ->
            [survival] sobrevivência
           *[reliability] confiabilidade
          } é a que valeria se ela agisse sozinha; as outras probabilidades levam em conta todas as causas.
    }
table-about-acceleration = Cada fator é a vida no estresse de uso dividida pela vida no estresse da sua linha.
table-about-curves =
    Os limites vêm da variância de Greenwood, na escala { $intervals ->
        [log_log] log-log
       *[log] logarítmica
    }.
table-about-brackets = Abaixo de cada estimativa: { $interval }.
table-log-rank = Teste log-rank: χ² = { TOLD($statistic) }; GL = { $df }; { P($p) }.
table-about-log-rank = V é a variância de O − E.
table-about-tests = GL: graus de liberdade.
table-about-unreached = Alguns valores ficam além dos tempos para os quais o modelo tem estimativa.
table-about-rows = O número de cada linha é o que ela tem no arquivo de novas linhas.
table-first-rows-of = Estas são as primeiras { $shown } das { $total } linhas de { $file }.

## O cabeçalho de uma coluna. O arquivo CSV traz o nome da coluna, que é $column.

table-heading =
    { $column ->
        [quantity] Quantidade
        [estimate] Estimativa
        [se] Erro padrão
        [lower] Inferior
        [upper] Superior
        [p_value] Valor-p
        [mean] Média
        [sd] DP
        [median] Mediana
        [mcse] Erro de MC
        [rhat] R-hat
        [ess_bulk] ESS central
        [ess_tail] ESS das caudas
        [value] Valor
        [truth] Valor verdadeiro
        [bias] Viés
        [mse] EQM
        [width] Amplitude média
        [median_width] Amplitude mediana
        [coverage] Cobertura
        [no_estimate] Proporção sem estimativa
        [analysis] Análise
        [status] Situação
        [loglik] Log-verossimilhança
        [n_parameters] Parâmetros
        [aic] AIC
        [bic] BIC
        [aic_difference] ΔAIC
        [elpd] elpd
        [elpd_se] EP do elpd
        [elpd_difference] Δelpd
        [difference_se] EP de Δelpd
        [max_pareto_k] Maior k de Pareto
        [refits] Reajustes
        [sum_c] Soma de c, fora da amostra
        [sum_c_in_sample] Soma de c, na amostra
        [priors] Prioris
        [shift] Deslocamento
        [column] Coluna
        [role] Papel
        [gaps] Ausentes
        [values] Valores
        [hypothesis] Hipótese
        [measure] Medida
        [in_words] Interpretação
        [test] Teste
        [null_hypothesis] Hipótese nula
        [chi_square] χ²
        [df] GL
        [row] Linha
        [time] Tempo
        [covariate] Covariável
        [characteristic] Característica
        [complement] Complemento
        [statistic] Estatística
        [n_risk] Em risco
        [n_event] Eventos
        [survival] Sobrevivência
        [hazard] Risco
        [variance] Variância
        [binomial_variance] Variância binomial
        [observed] Observado
        [expected] Esperado
        [oe2_over_e] (O−E)²/E
        [oe2_over_v] (O−E)²/V
       *[other] { $column }
    }
table-diagnostics = As cadeias
table-posterior-limit = { $percent }%

## A tabela de uma publicação, ao lado dos nossos valores. Cada número publicado é seguido de uma marca, de um só caractere.

table-mark =
    { $kind ->
        [reproduced] ✓
        [predicted] P
        [fitted] A
        [misprint] E
        [impossible] X
        [differs] ≠
        [no_data] ?
       *[not_comparable] ○
    }
table-key =
    { $kind ->
        [reproduced] Reproduzido
        [predicted] Previsto
        [fitted] Ajustado
        [misprint] Erro de impressão
        [impossible] Impossível
        [differs] Difere
        [differs_too] Também difere
        [no_data] Sem dados
       *[not_comparable] Não comparável
    } ({ $count }): { $meaning }.
table-key-median = A nossa posteriori não tem média; esta é a sua mediana.
table-key-erratic = Poucas amostras determinam esta média, e outra semente pode dar um valor bem diferente.
table-key-no-value = Não temos esse valor.
table-gaps =
    { $count ->
        [one] A discrepância do número que difere
       *[other] As discrepâncias dos { $count } números que diferem
    }
table-gap = { $where }, publicado como { $printed }. { $gap }

## LaTeX

table-name = Tabela
table-figure-name = Figura
table-continued = continuação
table-more-columns = demais colunas
table-first-rows = Estas são as primeiras { $shown } de { $total } linhas. O arquivo CSV traz todas.
table-no-rows = A tabela não tem linhas.
table-no-results =
    { $status ->
        [no_data] Não há resultados.
        [unreliable] Estes resultados não são confiáveis.
       *[no_estimate] Não há estimativa.
    }
table-status =
    { $status ->
        [ok] comparada
        [no_data] sem dados
        [no_estimate] sem estimativa
       *[unreliable] não confiável
    }
table-comparison =
    { $bayesian ->
        [true] Comparação pela densidade preditiva com validação cruzada (elpd), do melhor ao pior: { $name }.
       *[false] Comparação pelo AIC, do melhor ao pior: { $name }.
    }
table-sensitivity =
    Resumos a posteriori sob cada conjunto de prioris: { $name }. O deslocamento é o da mediana em relação à primeira
    linha da sua quantidade, em DPs dessa linha ou, quando não há DP, em quartos do seu intervalo.
table-about-differences = Δ é a diferença em relação ao melhor.
table-about-errors = Os erros de Monte Carlo estão entre parênteses.
table-about-erratic = Uma média é errática quando poucas amostras a determinam, de modo que o seu erro não é conhecido.
table-about-gaps = Um traço indica um valor que não existe ou não se aplica.

## exhibits.tex

table-document-contents = Sumário
table-document-key = Como ler as tabelas
table-document-about-print =
    Cada número publicado é seguido da marca do seu veredito e do número da nota que dá o motivo. Abaixo dele vem o
    nosso valor pelo modelo como descrito e, em seguida, o da nossa reconstrução, quando ela pesou no veredito. As
    contagens aqui são de todos os números publicados.
table-document-own = Tabelas e figuras
table-document-further = Outras tabelas e figuras
table-document-supporting = Análises de apoio
table-document-comparisons = Comparações
table-document-technical = Todas as estimativas, em detalhe

## Erros na declaração de uma tabela

table-number-unplaced =
    { $key ->
        [blocks] Nenhum bloco
       *[columns] Nenhuma coluna
    } seleciona o número da linha { FORMAT($row, spec: "d") } de { $file }: { $statistic } de '{ $quantity }'.
table-cell-shared =
    Os números das linhas { FORMAT($first, spec: "d") } e { FORMAT($second, spec: "d") } de { $file } ficariam na mesma
    célula, na linha '{ $symbol }'. Dê a eles símbolos, blocos ou colunas diferentes.
table-selects-nothing = Isto não seleciona nenhum dos números da tabela que os itens anteriores deixam.
table-uneven-cells =
    { $count ->
        [one] Esta linha tem { $count } célula
       *[other] Esta linha tem { $count } células
    }, e o cabeçalho tem { $headings }.
table-key-unused = Só uma tabela com '{ $source }' pode usar isto.
