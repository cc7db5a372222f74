# Predictions, for cases and for new rows.

predict-average-case =
    As predições marcadas com '{ CASE($case) }' são para { -a-unit } com todos os termos nas suas médias, o que,
    com fatores, não existe de fato. Indique em 'cases' { -the-units } que lhe interessam.
predict-model-cannot = O modelo '{ $model }' não faz predições para novas linhas.
predict-named-prior =
    As prioris de referência e de Jeffreys não aceitam covariáveis, de modo que todas as novas linhas são iguais. A
    mediana e a confiabilidade estão no resumo: peça-as com 'quantiles' e 'at'.
predict-not-sound = Não há predições, porque { $status ->
    [no_data] os dados não estão disponíveis
    [unreliable] o amostrador não é confiável neste ajuste
   *[no_estimate] o ajuste não tem estimativa
  }.
predict-row-refused =
    { $source }, linha { FORMAT($row, spec: "d") }: a fórmula não aceita { $values }. Um fator só tem os níveis
    presentes nos dados, e um spline, só a faixa deles.
predict-gaps = { $count ->
    [one] { $source }: a linha { $rows } tem valor ausente em uma coluna do modelo; as suas predições ficam em branco.
   *[other] { $source }: { $count } linhas têm valor ausente em uma coluna do modelo; as suas predições ficam em
        branco. As primeiras são { JOIN($rows, with: ", ") }.
  }
predict-outside = { $count ->
    [one] { $source }: a linha { $rows } está fora da faixa dos dados; as suas predições são extrapolações.
   *[other] { $source }: { $count } linhas estão fora da faixa dos dados; as suas predições são extrapolações. As
        primeiras são { JOIN($rows, with: ", ") }.
  }
predict-wald-only =
    As predições têm limites de Wald, embora os do resumo sejam { $intervals ->
        [profile] de verossimilhança perfilada
        [exact] exatos
       *[wald_natural] os de Wald na escala natural
    }.
predict-unreached =
    Para algumas linhas, os dados não determinam { $columns }; essas células ficam em branco.

## Words that follow the vocabulary

-a-unit = { VOCABULARY() ->
    [survival] um indivíduo
   *[reliability] uma unidade
  }
-the-units = { VOCABULARY() ->
    [survival] os indivíduos
   *[reliability] as unidades
  }
