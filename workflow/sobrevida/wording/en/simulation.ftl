# Simulations.

## Faults in a study file

simulation-law-needs = { COUNT($parameters) ->
    [0] This family needs exactly: scale or rate.
   *[other] This family needs exactly: scale or rate, { $parameters }.
  }
simulation-lifetimes-or-causes = A simulation needs exactly one of 'lifetimes' and 'causes'.
simulation-model-does-not-match = 'causes' goes with 'competing_risks', and 'lifetimes' with a family.
simulation-cannot-take = A simulation's analysis cannot take '{ $key }'.
simulation-not-exact = The chi-square interval is not exact under this censoring.
simulation-size-twice = A size is listed twice.
simulation-too-many = { $count } samples are over the limit of { $most }.

## The description

simulation-parameter = { QUANTITY($name) } { $value }
simulation-law = { $family } ({ $parameters })
simulation-law-of-cause = cause { $cause } { $law }
simulation-samples = { $count } samples of each size, with lifetimes that are { JOIN($laws, with: "; ") }.
simulation-samples-censored =
    { $count } samples of each size, with lifetimes that are { JOIN($laws, with: "; ") }, censored
    { JOIN($ends, with: " and ") }.
simulation-end-at-random = at { $law } times
simulation-end-at-time = at time { FORMAT($time, spec: "") }
simulation-by-likelihood =
    Each is assessed by maximum likelihood, with { $intervals ->
        [profile] profile-likelihood
        [exact] exact chi-square
        [wald_natural] natural-scale Wald
       *[wald] Wald
    } intervals.
simulation-by-sampling = Each is assessed by its posterior median and interval, from Stan.
simulation-by-quadrature =
    Each is assessed by its posterior median and interval, by quadrature under { $prior ->
        [jeffreys] Jeffreys's
       *[reference] the reference
    } prior.
simulation-limits = { $bound ->
    [lower] The limits are one-sided lower { $percent }% bounds, and a width is the distance from the estimate.
    [upper] The limits are one-sided upper { $percent }% bounds, and a width is the distance from the estimate.
   *[both] The intervals are at the level of { $percent }%.
  }
simulation-columns = One column is the share of samples with no estimate; the others are over the rest.
simulation-model = The model is: { $model }

## Reasons and warnings

simulation-cause-has-no-estimate = A cause has no estimate, as when it has too few failures.
simulation-undefined = It does not exist at the estimates.
simulation-count-at-size = { $count } at n = { FORMAT($size, spec: "d") }
simulation-lost = Samples with no estimate: { JOIN($counts, with: ", ") }. { $reason }
simulation-lost-for-example =
    Samples with no estimate: { JOIN($counts, with: ", ") }. The details differ among them, and these are the
    first one's. { $reason }
simulation-erratic =
    For { LIST(QUANTITY($names)) }, a few samples decide the mean, the MSE or the mean width, which then has no Monte Carlo
    error and changes with the seed. Use the medians.

## Plots

simulation-plot-coverage = Coverage of the 95% intervals
simulation-plot-coverage-at = { $bound ->
    [lower] Coverage of the lower { $percent }% bounds
    [upper] Coverage of the upper { $percent }% bounds
   *[both] Coverage of the { $percent }% intervals
  }
simulation-plot-mse = Mean squared error
simulation-plot-median-squared-error = Median squared error
simulation-plot-erratic =
    The median squared error is drawn in place of the mean. For { LIST(QUANTITY($names), most: 14) }, a few samples decide
    the mean, which then changes with the seed.
simulation-plot-too-few =
    The median squared error is drawn in place of the mean, since there are too few samples to tell whether
    the mean is stable.
simulation-plot-of-the-rest = Samples that give no estimate are left out.
simulation-plot-median-width = Median width of the intervals
simulation-plot-median-distance = Median distance to the bound
simulation-axis-coverage = share, ± 2 Monte Carlo errors
simulation-axis-size = units in a sample
simulation-axis-size-of-some = units in a sample (the first { $shown } quantities)
