# The titles and labels of the figures that the papers' recipes draw.

paper-time = time
paper-density = density
paper-survival = survival
paper-reliability = reliability
paper-hazard = hazard
paper-shape = shape β
paper-scale = scale η

## Barriga, Louzada Neto and Cancho (2009)

paper-juvenile-onset = Juvenile onset
paper-adult-onset = Adult onset
paper-treated-eye = treated eye
paper-control-eye = control eye
paper-share-seeing = share still seeing

## Eudes, Tomazella and Feitosa (2014)

paper-kumaraswamy-parameters = λ = { $inner }, φ = { $outer }, α = { $rate }

## The lecture notes

paper-efficiency = efficiency
paper-table-in-notes = the notes' table
paper-rates-times-time = x = (failure rate + censoring rate) × time
paper-sweep = sweep
paper-sweeps = sweeps
paper-conditional-mean = mean of y given x
paper-first-sweeps = The first { $count } sweeps
paper-first-values = The first { $count } values of x
paper-lomax = Lomax
paper-simulated-mixture = simulated mixture
paper-share-surviving = share surviving

## Martins (2009)

paper-as-printed = as printed
paper-from-printed-information = from the printed information
paper-prior-not-real = below this, the prior is not real
paper-cause-with-share = Cause { $cause }, with { FORMAT($share, spec: ".0%") } of the failures
paper-radicand = what (3.23) takes the root of
paper-with-shape = β = { $shape }
paper-relative-prior = prior, over its highest
paper-relative-posterior = posterior, over its highest
paper-relative-likelihood = likelihood, over its highest
paper-scale-prior = prior, 1/η
paper-unnormalised-prior = prior, up to a constant
paper-reliability-at = reliability R at time { $time }
paper-shape-beside-reliability = shape W
paper-at-posterior-medians = fitted curve, with each β and η at its posterior median
paper-mean-and-interval = posterior mean and 95% interval, under prior (2.29)
paper-posterior-band = pointwise 95% posterior interval of the reliability
paper-method-of-parameters = method of Section 3.4: a curve from β and η, at their posterior medians
paper-method-of-reliability = method of Section 3.6: R at each time, by its posterior mean and 95% interval
paper-true = true reliability
paper-cause = Cause { $cause }
paper-system = System
paper-unit-works = The unit works
paper-fails-of-cause = It fails of cause { $cause }
paper-first-is-seen = Each cause has its own time, X₁ or X₂. Only T = min(X₁, X₂) and its cause are seen.

## Uêda (2005)

paper-gamma-process-mean = gamma-process posterior mean
paper-partial-likelihood = Cox's partial likelihood
paper-exponential-regression = exponential regression
paper-confidence-in-guess = confidence in the exponential guess
paper-coefficient = coefficient
paper-stress = stress
paper-law-of-lifetimes = A law of lifetimes: exponential, Weibull or log-normal
paper-life-stress-relation = A life-stress relation: Arrhenius, Eyring or inverse power
paper-life-test-model = The model of an accelerated life test
paper-life-in-use = Life at the stress of use
