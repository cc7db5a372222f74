# Regression of one family on log time, and the Weibull under reference priors.

regression-description =
    { $family } regression: S(t) = { $survival }, with scale = exp(x′β). Coefficients act on log time, so a
    positive one lengthens { -life }.
regression-bugs-description =
    Weibull regression in the form that BUGS uses: S(t) = exp(−t^shape / exp(x′β)). Each coefficient is the
    shape times the usual effect on log time.
regression-bugs-form-not-here = 'form: bugs' needs 'model: weibull' and 'method: bayes'.
regression-exact-not-here = Exact intervals are for the exponential with no covariates.
regression-exact-needs-type-two =
    The chi-square interval is exact only if every unit failed, or the test stopped at a failure (type II). For
    these data, use 'profile'.

## Reference priors

regression-named-prior = a reference or Jeffreys prior
regression-named-prior-takes-no-cases = With no covariates every { -unit } is alike. Remove 'cases'.
regression-jeffreys-prior = Jeffreys's prior, 1 / scale
regression-reference-prior = the reference prior, 1 / (shape × scale)
regression-reliability-prior = its own reference prior at each time, (2.29) of Martins (2009)
regression-why-no-moments = shapes near zero keep some weight, and give times too long a tail
regression-improper =
    Under the { $prior ->
        [jeffreys] Jeffreys
       *[reference] reference
    } prior the posterior is improper, because { $fault ->
        [none_early] no { -failure } comes before the largest time. It is proper under
        [one_failure] there is one { -failure }. It is proper under 'priors: jeffreys', which is 1 / scale, and under
       *[no_failures] there are no { -failure }s. It is proper under
    } priors of your own, such as {"{"}shape: "gamma(2, 1)", scale:
    "lognormal({ TYPED($log_time, spec: ".2f") }, 1)"{"}"}.

## The Bayesian reference criterion

regression-criterion = { $printed ->
    [true] The same, by the recipe that Martins (2009) prints
   *[false] Bayesian reference criterion
  }
regression-criterion-in-words = { $strength ->
    [strong] strong evidence against it
    [mild] mild evidence against it
   *[none] no evidence against it
  }
regression-shape-is = the shape is { $shape }
regression-by-criterion =
    the reference criterion is { TOLD($value) }, which is { $strength ->
        [strong] strong
        [mild] mild
       *[none] no
    } evidence
regression-causes-are-alike = the causes have the same shape and scale
regression-printed-criterion-infinite =
    The printed recipe for a shape takes the larger divergence, whose mean is strictly infinite. Its value here
    treats shapes below { $ratio } times the null's as that.
regression-printed-criterion-left-out =
    The printed recipe is for two causes and no censored { -unit }, so it is left out.

## Words that follow the vocabulary

-life = { VOCABULARY() ->
    [survival] survival
   *[reliability] life
  }
-unit = { VOCABULARY() ->
    [survival] subject
   *[reliability] unit
  }
-failure = { VOCABULARY() ->
    [survival] event
   *[reliability] failure
  }
