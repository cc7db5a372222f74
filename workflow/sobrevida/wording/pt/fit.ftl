# What any model's fit may say.

fit-model-named = O modelo '{ $model }'.
fit-column-name-taken = Os resultados usam o nome '{ $name }'. Escreva I({ $column }) ou renomeie a coluna.
fit-name-used-twice =
    Dois resultados teriam o nome '{ $name }'. Renomeie a coluna, o rótulo ou o caso que faz parte dele.
fit-by-maximum-likelihood =
    Ajuste por máxima verossimilhança, com { $intervals ->
        [wald_natural] intervalos de Wald baseados na informação observada
        [profile] intervalos de verossimilhança perfilada
        [exact] intervalos qui-quadrado exatos
       *[wald] intervalos de Wald baseados na informação observada, em escalas que respeitam os limites de cada
            quantidade
    }{ $dependence ->
        [true] ; a dependência tem um intervalo de verossimilhança perfilada.
       *[false] .
    }

## Why there is no estimate

fit-no-failures = Não há { -failures }; por isso a verossimilhança não tem máximo finito.
fit-no-failures-to-sample = Não há { -failures }; a posteriori apenas repetiria as prioris.
fit-all-left-censored = Todos os tempos têm censura à esquerda; por isso a verossimilhança não tem máximo finito.
fit-no-scatter =
    A verossimilhança não tem máximo finito { fit-parameter }: o modelo consegue ajustar cada { -unit } sem
    dispersão alguma.
fit-separation =
    A verossimilhança não tem máximo finito em { QUOTED(QUANTITY($names)) }: de um dos lados, { $only_right ->
        [true] não há { -failures }
       *[false] todos os tempos são censurados na mesma direção
    }.
fit-keeps-rising =
    Não se encontrou um máximo finito da verossimilhança: ela fica plana, ou continua a crescer, ao longo de
    { QUOTED(QUANTITY($names)) }.
fit-rises-to-a-limit =
    A verossimilhança não tem máximo finito: o seu logaritmo cresce em direção a { FORMAT($loglik, spec: ".3f") }
    { $approach }.
fit-no-excess-zeros = à medida que a proporção de zeros em excesso cai a zero
fit-parameter = { $parameter ->
    [sigma] em σ
    [inner] na forma interna
    [shape] no parâmetro de forma
   *[other] em { $parameter }
  }

## Warnings and tests

fit-mean-life-infinite = Com forma igual ou inferior a 1, { -mean } e fica em branco.
fit-mean-life-unbounded = O intervalo da forma alcança 1, onde { -mean }; por isso a média não tem limite superior.
fit-flat-ridge =
    A log-verossimilhança cai apenas { FORMAT($fall, spec: ".2f") } { $approach }; os dados não delimitam os
    expoentes.{ $intervals ->
        [profile] {""}
       *[other] {" "}Os intervalos de Wald escondem isso: use 'intervals: profile'.
    }
fit-profile-open-ended = A verossimilhança nunca cai o bastante para delimitar { QUANTITY($names) } dos dois lados.
fit-no-effect = nenhuma covariável tem efeito
fit-independence = os tempos de vida são independentes: { QUANTITY($name) } é zero

## Priors

fit-coefficient-prior-is-positive = Um coeficiente pode ser negativo; a sua priori é normal, student_t ou cauchy.
fit-two-priors = Dê uma priori para '{ $first }' ou para '{ $second }', não para ambos.
fit-two-intercept-priors = Dê uma priori para apenas um entre 'Intercept', 'scale' e 'rate'.
fit-unknown-prior = Este modelo não tem '{ $name }'. { $suggestion }
fit-no-default-prior = Sem intercepto não há priori padrão. Dê uma para '{ $term }'.
fit-would-echo-default-prior =
    { $reason } Uma posteriori apenas repetiria a priori padrão: para obtê-la, dê a sua própria priori para
    { QUOTED($names) }.
fit-rests-on-prior = { $reason } O resultado para { QUANTITY($names) } depende da priori.
fit-prior-for-alias = { $alias ->
    [sigma] σ
    [sigma2] σ²
    [scale] a escala
    [rate] a taxa
   *[other] { $alias }
  }
fit-prior-at-the-means = o preditor linear nas médias das covariáveis
fit-prior-less-shape =
    { $has_slopes ->
        [true] o preditor linear nas médias das covariáveis
       *[false] { TERM($term) }
    }, menos { FORMAT($centre, spec: ".10g") } × forma
fit-prior-cut-off = { $prior }, truncada em zero

## Words that follow the vocabulary

-failures = { VOCABULARY() ->
    [survival] eventos
   *[reliability] falhas
  }
-unit = { VOCABULARY() ->
    [survival] indivíduo
   *[reliability] unidade
  }
-mean = { VOCABULARY() ->
    [survival] o tempo médio de sobrevivência é infinito
   *[reliability] a vida média é infinita
  }
