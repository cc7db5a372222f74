# Regression of one family on log time, and the Weibull under reference priors.

regression-description =
    Regressão { $family }: S(t) = { $survival }, com escala = exp(x′β). Os coeficientes atuam sobre o logaritmo do
    tempo, de modo que um coeficiente positivo prolonga { -life }.
regression-bugs-description =
    Regressão Weibull na forma usada pelo BUGS: S(t) = exp(−t^forma / exp(x′β)). Cada coeficiente é a forma vezes
    o efeito usual sobre o logaritmo do tempo.
regression-bugs-form-not-here = 'form: bugs' exige 'model: weibull' e 'method: bayes'.
regression-exact-not-here = Os intervalos exatos são para a exponencial sem covariáveis.
regression-exact-needs-type-two =
    O intervalo qui-quadrado só é exato se todas as unidades falharam ou se o teste parou em uma falha (tipo II).
    Para estes dados, use 'profile'.

## Reference priors

regression-named-prior = uma priori de referência ou de Jeffreys
regression-named-prior-takes-no-cases = Sem covariáveis, não há diferença entre { -the-units }. Remova 'cases'.
regression-jeffreys-prior = a priori de Jeffreys, 1 / escala
regression-reference-prior = a priori de referência, 1 / (forma × escala)
regression-reliability-prior = uma priori de referência própria para cada tempo, (2.29) de Martins (2009)
regression-why-no-moments = formas próximas de zero conservam algum peso e dão aos tempos uma cauda longa demais
regression-improper =
    Com a priori de { $prior ->
        [jeffreys] Jeffreys
       *[reference] referência
    }, a posteriori é imprópria, porque { $fault ->
        [none_early] não há { -failures } antes do maior tempo. Ela é própria com
        [one_failure] há só 1 { -failure }. Ela é própria com 'priors: jeffreys', que é 1 / escala, e com
       *[no_failures] não há { -failures }. Ela é própria com
    } prioris suas, como {"{shape"}: "gamma(2, 1)", {"scale"}:
    "lognormal({ TYPED($log_time, spec: ".2f") }, 1)"{"}"}.

## The Bayesian reference criterion

regression-criterion = { $printed ->
    [true] O mesmo, pela fórmula publicada em Martins (2009)
   *[false] Critério de referência bayesiano
  }
regression-criterion-in-words = { $strength ->
    [strong] evidência forte contra ela
    [mild] evidência moderada contra ela
   *[none] nenhuma evidência contra ela
  }
regression-shape-is = o parâmetro de forma é { $shape }
regression-by-criterion =
    o critério de referência vale { TOLD($value) }, o que { $strength ->
        [strong] é evidência forte
        [mild] é evidência moderada
       *[none] não é evidência
    }
regression-causes-are-alike = as causas têm a mesma forma e a mesma escala
regression-printed-criterion-infinite =
    A fórmula publicada para a forma toma a maior das divergências, cuja média é, a rigor, infinita. No valor dado
    aqui, formas abaixo de { $ratio } vez a da hipótese nula são levadas a esse limite.
regression-printed-criterion-left-out =
    A fórmula publicada é para duas causas e dados sem censura; por isso foi omitida.

## Words that follow the vocabulary

-life = { VOCABULARY() ->
    [survival] a sobrevivência
   *[reliability] a vida
  }
-failures = { VOCABULARY() ->
    [survival] eventos
   *[reliability] falhas
  }
-failure = { VOCABULARY() ->
    [survival] evento
   *[reliability] falha
  }
-the-units = { VOCABULARY() ->
    [survival] os indivíduos
   *[reliability] as unidades
  }
