# The bivariate Weibull.

bivariate-description =
    Two Weibull lifetimes, each with S(t) = exp(−(t / scale)^shape) and scale = exp(x′β), so a positive
    coefficient lengthens { -life }; rate is 1 / scale, and σ is 1 / shape. { $independent ->
        [true] They are taken to be independent.
       *[false] Morgenstern's copula joins them: S(t₁, t₂) = S₁ S₂ (1 + τ (1 − S₁) (1 − S₂)), with τ from −1
            to 1. That τ is not Kendall's, which is 2/9 of it.{ VOCABULARY() ->
                [survival] {""}
               *[reliability] {" "}A series system needs both parts, and a parallel one either.
            }
    }
bivariate-likelihood = the pairs of lifetimes
bivariate-needs-pairs = The bivariate Weibull needs a data set whose 'time' lists two columns.
bivariate-about-margin = Lifetime { $margin }: { $sentence }
bivariate-beyond-the-copula =
    The likelihood is highest on the boundary, at τ = { $tau }. The data { $clearly ->
        [true] are
       *[false] may be
    } more dependent than this copula can express, since its Kendall's τ cannot pass ±2/9. Results that involve
    both lifetimes then understate the dependence.{ $positive ->
        [true] {" "}A shared frailty allows more.
       *[false] {""}
    }
bivariate-no-error-on-the-boundary =
    On the boundary τ has no standard error, and the other errors take it as known.
bivariate-for-lifetime = for lifetime { $margin }
bivariate-doubt-copula = The copula is at its bound, so the dependence may be understated.

## Priors and evidence

bivariate-prior-for-sigma = σ, which is 1 / shape
bivariate-prior-for-tau = (1 + τ) / 2
bivariate-tau-prior-is-beta = The prior of tau is a beta, for (1 + tau) / 2: "beta(1, 1)" is uniform.
bivariate-independent = the lifetimes are independent
bivariate-bayes-factor = Twice the log Bayes factor for dependence
bivariate-bayes-factor-in-words =
    { $strength ->
        [very_strong] very strong
        [strong] strong
        [positive] positive
       *[slight] barely any
    } evidence { $against ->
        [true] against
       *[false] for
    } it
bivariate-mean-loglik-gain = Twice the gain in posterior mean log-likelihood, as in Barriga et al. (2009)
bivariate-mean-loglik-gain-in-words = no Bayes factor: it charges little for τ, and so overstates the evidence
bivariate-rough-evidence = Independence lies so far from the draws that the evidence against it is only rough.

## Plots

bivariate-in-series = { VOCABULARY() ->
    [survival] Both
   *[reliability] In series
  }
bivariate-in-parallel = { VOCABULARY() ->
    [survival] At least one
   *[reliability] In parallel
  }
bivariate-lifetime = Lifetime { $margin }

## Words that follow the vocabulary

-life = { VOCABULARY() ->
    [survival] survival
   *[reliability] life
  }
