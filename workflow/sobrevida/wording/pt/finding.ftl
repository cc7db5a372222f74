# What a fit shows. Clauses and phrases are put together by `finding-sentence`.

finding-with-doubts = { $finding } Ressalva: { JOIN($doubts, with: " ") }
finding-sentence = { CAPITAL(JOIN($parts, with: ", ")) }.
finding-clauses = { JOIN($clauses, with: "; ") }
finding-list = { JOIN($others, with: ", ") } e { $last }
finding-for-case = para o caso “{ CASE($case) }”
finding-at-the-means = na média de cada termo
finding-left-to-the-table = A tabela de estimativas traz ainda: { LIST(QUANTITY($names), most: 12) }.
finding-values = Estimativas: { JOIN($clauses, with: "; ") }.
finding-value = { QUANTITY($name) } vale { $value }

## Lives. Each value brings its own verb.

finding-is = é de { $estimate }
finding-life-quantile =
    { VOCABULARY() ->
        [survival] { $is_median ->
            [true] o tempo mediano de sobrevivência
           *[false] o tempo até que { $percent }% tenham o evento
          }
       *[reliability] { $is_median ->
            [true] o tempo mediano de vida
           *[false] a vida B{ $percent }
          }
    } { $value }
finding-mean-life =
    { VOCABULARY() ->
        [survival] o tempo médio de sobrevivência
       *[reliability] a vida média
    } { $value }
finding-share-at =
    { $role ->
        [incidence] a incidência acumulada
        [system_reliability] { VOCABULARY() ->
            [survival] a sobrevivência a todas as causas
           *[reliability] a confiabilidade frente a todas as causas
          }
        [series_reliability] { VOCABULARY() ->
            [survival] a sobrevivência de ambos
           *[reliability] a confiabilidade em série
          }
        [parallel_reliability] { VOCABULARY() ->
            [survival] a sobrevivência de ao menos um
           *[reliability] a confiabilidade em paralelo
          }
       *[reliability] { VOCABULARY() ->
            [survival] a sobrevivência
           *[reliability] a confiabilidade
          }
    } em { TIME(STATED($time)) } { $value }

## Shape and dependence

-hazard = { VOCABULARY() ->
    [survival] risco
   *[reliability] taxa de falha
  }
-the-hazard = { VOCABULARY() ->
    [survival] o risco
   *[reliability] a taxa de falha
  }
finding-by-likelihood-ratio = o teste da razão de verossimilhanças dá { P($p_value) }
finding-shape-verdict =
    o parâmetro de forma é { $value }{ $tested ->
        [true] {" "}e, contra a hipótese de { -hazard } constante, { $test }
       *[false] {""}
    }: { $verdict ->
        [above] { VOCABULARY() ->
            [survival] o risco cresce com o tempo
           *[reliability] a taxa de falha cresce com a idade, como no desgaste
          }
        [below] { VOCABULARY() ->
            [survival] o risco decresce com o tempo
           *[reliability] a taxa de falha decresce com a idade, como nas falhas prematuras
          }
        [unjudged] limites de nível tão baixo não permitem concluir
        [maybe_above] a evidência de { -hazard } crescente é limítrofe
        [maybe_below] a evidência de { -hazard } decrescente é limítrofe
       *[across] { $bound ->
            [lower] esse limite não mostra { -hazard } crescente
            [upper] esse limite não mostra { -hazard } decrescente
           *[both] os dados não mostram se { -the-hazard } cresce, decresce ou é constante
          }
    }
finding-concordance =
    o τ de Kendall entre { $in_clusters ->
        [true] dois tempos de um mesmo conglomerado
       *[false] os dois tempos de um par
    } é { $value }
finding-dependence =
    { $concordance } e, contra a independência, { $test }: { $verdict ->
        [above] eles tendem a ser ambos longos ou ambos curtos
        [below] quando um é longo, o outro tende a ser curto
        [across] os dados não mostram associação entre eles
       *[maybe] a evidência de associação é limítrofe
    }

## Coefficients, for a stored result that has no contrasts

finding-coefficient =
    { $is_level ->
        [true] { TERM($name) }, em relação ao nível de referência,
       *[false] Uma unidade a mais de { TERM($name) }
    } multiplica { $on_hazard ->
        [true] { -the-hazard }
       *[false] { VOCABULARY() ->
            [survival] o tempo de sobrevivência
           *[reliability] o tempo de vida
          }
    } por { $ratio }{ $is_clear ->
        [true] .
       *[false] : sem efeito claro.
    }
finding-not-effects-alone = { COUNT($names) ->
    [one] O coeficiente de { QUANTITY($names) } não é o efeito de uma covariável com as demais fixas.
   *[other] Os coeficientes de { QUANTITY($names) } não são, cada um, o efeito de uma covariável com as demais
        fixas.
  } Para ver os efeitos, compare as predições para casos escolhidos.
