# Simulações.

## Erros no arquivo do estudo

simulation-law-needs = { COUNT($parameters) ->
    [0] Esta família exige exatamente: 'scale' ou 'rate'.
   *[other] Esta família exige exatamente: 'scale' ou 'rate', { $parameters }.
  }
simulation-lifetimes-or-causes = Uma simulação exige 'lifetimes' ou 'causes', e não ambos.
simulation-model-does-not-match = 'causes' acompanha 'competing_risks', e 'lifetimes' acompanha uma família.
simulation-cannot-take = A análise de uma simulação não aceita '{ $key }'.
simulation-not-exact = O intervalo qui-quadrado não é exato com esta censura.
simulation-size-twice = Um tamanho de amostra aparece duas vezes.
simulation-too-many = { $count } amostras excedem o limite de { $most }.

## A descrição

simulation-parameter = { QUANTITY($name) } { $value }
simulation-law = { $family } ({ $parameters })
simulation-law-of-cause = { $law } para a causa { $cause }
simulation-samples = { $count } amostras de cada tamanho, com tempos de vida de distribuição { JOIN($laws, with: "; ") }.
simulation-samples-censored =
    { $count } amostras de cada tamanho, com tempos de vida de distribuição { JOIN($laws, with: "; ") }, censurados
    { JOIN($ends, with: " e ") }.
simulation-end-at-random = em tempos de distribuição { $law }
simulation-end-at-time = no tempo { FORMAT($time, spec: "") }
simulation-by-likelihood =
    Cada amostra é ajustada por máxima verossimilhança, com intervalos { $intervals ->
        [profile] da verossimilhança perfilada
        [exact] qui-quadrado exatos
        [wald_natural] de Wald na escala natural
       *[wald] de Wald
    }.
simulation-by-sampling = De cada amostra, avaliam-se a mediana e o intervalo a posteriori, obtidos com o Stan.
simulation-by-quadrature =
    De cada amostra, avaliam-se a mediana e o intervalo a posteriori, obtidos por quadratura sob a priori { $prior ->
        [jeffreys] de Jeffreys
       *[reference] de referência
    }.
simulation-limits = { $bound ->
    [lower] Os limites são inferiores unilaterais de { $percent }%, e a amplitude é a distância até a estimativa.
    [upper] Os limites são superiores unilaterais de { $percent }%, e a amplitude é a distância até a estimativa.
   *[both] Os intervalos têm nível de { $percent }%.
  }
simulation-columns = Uma coluna traz a proporção de amostras sem estimativa; as outras se referem às demais amostras.
simulation-model = O modelo é: { $model }

## Motivos e avisos

simulation-cause-has-no-estimate = Uma das causas não tem estimativa, como ocorre quando há poucas falhas.
simulation-undefined = A quantidade não existe nos valores estimados.
simulation-count-at-size = { $count } com n = { FORMAT($size, spec: "d") }
simulation-lost = Amostras sem estimativa: { JOIN($counts, with: ", ") }. { $reason }
simulation-lost-for-example =
    Amostras sem estimativa: { JOIN($counts, with: ", ") }. Os detalhes variam entre elas, e estes são os da
    primeira. { $reason }
simulation-erratic =
    Para { LIST(QUANTITY($names)) }, poucas amostras determinam a média, o EQM ou a amplitude média, que ficam sem
    erro de Monte Carlo e mudam com a semente. Use as medianas.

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
    O erro quadrático mediano aparece no lugar do médio. Para { LIST(QUANTITY($names), most: 14) }, poucas amostras
    determinam a média, que por isso muda com a semente.
simulation-plot-too-few =
    O erro quadrático mediano aparece no lugar do médio, pois não há amostras suficientes para saber se a média
    é estável.
simulation-plot-of-the-rest = As amostras sem estimativa ficam de fora.
simulation-plot-median-width = Amplitude mediana dos intervalos
simulation-plot-median-distance = Distância mediana até o limite
simulation-axis-coverage = proporção, ± 2 erros de Monte Carlo
simulation-axis-size = tamanho da amostra
simulation-axis-size-of-some = tamanho da amostra (as { $shown } primeiras quantidades)
