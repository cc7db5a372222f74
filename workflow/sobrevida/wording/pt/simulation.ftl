# Simulações.

## Erros em um arquivo de estudo

simulation-law-needs = { COUNT($parameters) ->
    [0] Esta distribuição exige exatamente: 'scale' ou 'rate'.
   *[other] Esta distribuição exige exatamente: 'scale' ou 'rate', { $parameters }.
  }
simulation-lifetimes-or-causes = Uma simulação precisa de 'lifetimes' ou de 'causes', e não de ambos.
simulation-model-does-not-match = 'causes' se usa com 'competing_risks', e 'lifetimes', com uma distribuição.
simulation-cannot-take = A análise de uma simulação não aceita '{ $key }'.
simulation-not-exact = O intervalo qui-quadrado não é exato sob esta censura.
simulation-size-twice = Um tamanho de amostra aparece duas vezes.
simulation-too-many = { $count } amostras excedem o limite de { $most }.

## A descrição

simulation-parameter = { QUANTITY($name) } { $value }
simulation-law = { $family } ({ JOIN($parameters, with: "; ") })
simulation-law-of-cause = { $law } para a causa { $cause }
simulation-samples = { $count } amostras de cada tamanho, com tempos de vida de distribuição { JOIN($laws, with: "; ") }.
simulation-samples-censored =
    { $count } amostras de cada tamanho, com tempos de vida de distribuição { JOIN($laws, with: "; ") }, censurados
    { JOIN($ends, with: " e ") }.
simulation-end-at-random = em tempos de distribuição { $law }
simulation-end-at-time = no tempo { FORMAT($time, spec: "") }
simulation-by-likelihood =
    Cada uma é analisada por máxima verossimilhança, com intervalos { $intervals ->
        [profile] de verossimilhança perfilada
        [exact] qui-quadrado exatos
        [wald_natural] de Wald na escala original
       *[wald] de Wald
    }.
simulation-by-sampling = Cada uma é analisada pela mediana e pelo intervalo a posteriori, obtidos com o Stan.
simulation-by-quadrature =
    Cada uma é analisada pela mediana e pelo intervalo a posteriori, obtidos por quadratura sob a priori { $prior ->
        [jeffreys] de Jeffreys
       *[reference] de referência
    }.
simulation-limits = { $bound ->
    [lower] Os limites são inferiores e unilaterais, de { $percent }%, e a amplitude é a distância até a estimativa.
    [upper] Os limites são superiores e unilaterais, de { $percent }%, e a amplitude é a distância até a estimativa.
   *[both] Os intervalos são de { $percent }%.
  }
simulation-columns = Uma coluna dá a proporção de amostras sem estimativa; as outras se referem às demais amostras.
simulation-model = O modelo é: { $model }

## Razões e avisos

simulation-cause-has-no-estimate = Uma causa não tem estimativa, como ocorre quando ela tem poucas falhas.
simulation-undefined = Essa quantidade não existe nos valores estimados.
simulation-count-at-size = { $count } com n = { FORMAT($size, spec: "d") }
simulation-lost = Amostras sem estimativa: { JOIN($counts, with: "; ") }. { $reason }
simulation-lost-for-example =
    Amostras sem estimativa: { JOIN($counts, with: "; ") }. Os detalhes variam entre elas, e estes são os da
    primeira. { $reason }
simulation-erratic =
    Para { LIST(QUANTITY($names)) }, poucas amostras determinam a média, o EQM ou a amplitude média, que então não tem erro de Monte
    Carlo e muda com a semente. Use as medianas.

## Gráficos

simulation-plot-coverage = Cobertura dos intervalos de 95%
simulation-plot-coverage-at = { $bound ->
    [lower] Cobertura dos limites inferiores de { $percent }%
    [upper] Cobertura dos limites superiores de { $percent }%
   *[both] Cobertura dos intervalos de { $percent }%
  }
simulation-plot-mse = Erro quadrático médio
simulation-plot-median-squared-error = Erro quadrático mediano
simulation-plot-erratic =
    O gráfico mostra o erro quadrático mediano em vez do médio. Para { LIST(QUANTITY($names), most: 14) }, poucas amostras
    determinam a média, que então muda com a semente.
simulation-plot-too-few =
    O gráfico mostra o erro quadrático mediano em vez do médio, pois há poucas amostras para saber se a média é
    estável.
simulation-plot-of-the-rest = As amostras sem estimativa ficam de fora.
simulation-plot-median-width = Amplitude mediana dos intervalos
simulation-plot-median-distance = Distância mediana até o limite
simulation-axis-coverage = proporção, ± 2 erros de Monte Carlo
simulation-axis-size = tamanho da amostra
simulation-axis-size-of-some = tamanho da amostra (as { $shown } primeiras quantidades)
