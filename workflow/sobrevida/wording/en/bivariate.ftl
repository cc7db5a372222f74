# The bivariate Weibull.

bivariate-description =
    Two Weibull lifetimes, each with S(t) = exp(−(t / scale)^shape) and scale = exp(x′β), so a positive
    coefficient lengthens life; rate is 1 / scale, and sigma is 1 / shape. { $independent ->
        [true] They are taken to be independent.
       *[false] Morgenstern's copula joins them: S(t1, t2) = S1 S2 (1 + tau (1 − S1) (1 − S2)), with tau from −1
            to 1. That tau is not Kendall's, which is 2/9 of it. A series system needs both parts, and a parallel
            one either.
    }
bivariate-likelihood = the pairs of lifetimes
bivariate-needs-pairs = The bivariate Weibull needs a data set whose 'time' lists two columns.
bivariate-about-margin = Lifetime { $margin }: { $sentence }
bivariate-beyond-the-copula =
    The likelihood is highest on the boundary, at tau = { $tau }. The data { $clearly ->
        [true] are
       *[false] may be
    } more dependent than this copula can express, since its Kendall's tau cannot pass ±2/9. Results that involve
    both lifetimes then understate the dependence.{ $positive ->
        [true] {" "}A shared frailty allows more.
       *[false] {""}
    }
bivariate-no-error-on-the-boundary =
    On the boundary tau has no standard error, and the other errors take it as known.

## Priors and evidence

bivariate-prior-for-sigma = sigma, which is 1 / shape
bivariate-prior-for-tau = (1 + tau) / 2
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
bivariate-mean-loglik-gain-in-words = no Bayes factor: it charges little for tau, and so overstates the evidence
bivariate-rough-evidence = Independence lies so far from the draws that the evidence against it is only rough.

## Plots

bivariate-in-series = In series
bivariate-in-parallel = In parallel
bivariate-lifetime = Lifetime { $margin }
