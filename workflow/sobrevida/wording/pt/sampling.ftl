# The sampler's diagnostics, and warnings about a posterior.

sampling-rhat = o R-hat de { QUANTITY($name) } é { FORMAT($rhat, spec: ".3f") }, e não inferior a { $most }
sampling-ess =
    o tamanho amostral efetivo de { QUANTITY($name) } { $part ->
        [tail] nas caudas
       *[bulk] no centro
    } é { FORMAT($ess, spec: ",.0f") }, abaixo de { $least }
sampling-divergences = houve divergência em { $count } das transições
sampling-ebfmi = o E-BFMI é { FORMAT($ebfmi, spec: ".2f") }, e não superior a { $least }
sampling-stopped = o amostrador parou ({ $error })
sampling-unreliable =
    Não use estes números. Mesmo após uma execução mais longa e cuidadosa, { JOIN($failures, with: "; ") }. Tente
    prioris mais informativas ou aumente 'draws' e 'adapt_delta' em 'sampler'.
sampling-tree-depth =
    Transições que pararam na profundidade máxima da árvore: { $count }. Isso custa tempo, não validade.
sampling-no-moments =
    Com estas prioris, não existe { $has_mean ->
        [true] desvio padrão
       *[false] média nem desvio padrão
    } a posteriori para { QUANTITY($names) }. Use a mediana e o intervalo.
sampling-no-moments-because =
    Com estas prioris, não existe { $has_mean ->
        [true] desvio padrão
       *[false] média nem desvio padrão
    } a posteriori para { QUANTITY($names) }: { $reason }. Use a mediana e o intervalo.
sampling-erratic-tail =
    A posteriori de { QUANTITY($names) } tem cauda tão longa que a média e o desvio padrão variam de uma execução
    para outra. Use a mediana e o intervalo.
sampling-missed-exact =
    Os quantis amostrados de { QUANTITY($names) } estão a mais de { $errors } erros de Monte Carlo dos exatos. Cite
    os exatos ou aumente 'draws' em 'sampler'.
