# The bivariate Weibull.

bivariate-description =
    Dois tempos de vida Weibull, cada um com S(t) = exp(−(t / escala)^forma) e escala = exp(x′β), de modo que um
    coeficiente positivo prolonga { -life }; a taxa é 1 / escala, e σ é 1 / forma. { $independent ->
        [true] Supõe-se que sejam independentes.
       *[false] A cópula de Morgenstern os une: S(t₁, t₂) = S₁ S₂ (1 + τ (1 − S₁) (1 − S₂)), com τ de −1 a 1. Esse
            τ não é o de Kendall, que vale 2/9 dele.{ VOCABULARY() ->
                [survival] {""}
               *[reliability] {" "}Um sistema em série precisa dos dois componentes; em paralelo, basta um.
            }
    }
bivariate-likelihood = os pares de tempos de vida
bivariate-needs-pairs = A Weibull bivariada exige um conjunto de dados cujo 'time' liste duas colunas.
bivariate-about-margin = Tempo de vida { $margin }: { $sentence }
bivariate-beyond-the-copula =
    A verossimilhança é máxima na fronteira, em τ = { $tau }. Os dados { $clearly ->
        [true] são
       *[false] podem ser
    } mais dependentes do que esta cópula consegue exprimir, pois o seu τ de Kendall não passa de ±2/9. Os
    resultados que envolvem os dois tempos subestimam, então, a dependência.{ $positive ->
        [true] {" "}Uma fragilidade compartilhada admite mais.
       *[false] {""}
    }
bivariate-no-error-on-the-boundary =
    Na fronteira, τ não tem erro padrão, e os demais erros o tomam como conhecido.
bivariate-for-lifetime = para o tempo de vida { $margin }
bivariate-doubt-copula = A cópula está no seu limite; a dependência pode estar subestimada.

## Priors and evidence

bivariate-prior-for-sigma = σ, que é 1 / forma
bivariate-prior-for-tau = (1 + τ) / 2
bivariate-tau-prior-is-beta = A priori de tau é uma beta, para (1 + tau) / 2: "beta(1, 1)" é a uniforme.
bivariate-independent = os tempos de vida são independentes
bivariate-bayes-factor = Duas vezes o log do fator de Bayes para a dependência
bivariate-bayes-factor-in-words =
    evidência { $strength ->
        [very_strong] muito forte
        [strong] forte
        [positive] positiva
       *[slight] quase nula
    } { $against ->
        [true] contra ela
       *[false] a favor dela
    }
bivariate-mean-loglik-gain =
    Duas vezes o ganho na média a posteriori da log-verossimilhança, como em Barriga et al. (2009)
bivariate-mean-loglik-gain-in-words = não é um fator de Bayes: penaliza pouco o τ e, assim, exagera a evidência
bivariate-rough-evidence =
    A independência fica tão longe da amostra da posteriori que a evidência contra ela é apenas aproximada.

## Plots

bivariate-in-series = { VOCABULARY() ->
    [survival] Ambos
   *[reliability] Em série
  }
bivariate-in-parallel = { VOCABULARY() ->
    [survival] Ao menos um
   *[reliability] Em paralelo
  }
bivariate-lifetime = Tempo de vida { $margin }

## Words that follow the vocabulary

-life = { VOCABULARY() ->
    [survival] a sobrevivência
   *[reliability] a vida
  }
