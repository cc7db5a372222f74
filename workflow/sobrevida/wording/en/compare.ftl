# Comparisons of models, and of one model under alternative priors.

compare-better = { $best } does better than { JOIN($rivals, with: ", ") }.
compare-tied = { $best } cannot be told apart from { JOIN($rivals, with: ", ") }.
compare-rival-by-aic = { $name } (AIC differs by { FORMAT($difference, spec: ".1f") })
compare-rival-by-elpd =
    { $name } (elpd differs by { FORMAT($difference, spec: ".1f") },
    standard error { FORMAT($se, spec: ".1f") })
compare-not-ranked =
    { $name } is not ranked: { $status ->
        [no_data] its data are not available
        [no_estimate] it has no estimate
       *[other] its results are unreliable
    }.

compare-stated-priors = as stated
compare-other-priors = { SPACED($key) }
compare-priors-matter =
    The priors matter for { LIST(QUANTITY($quantities)) }: a median moves by more than { $shift } posterior SD.
compare-priors-do-not-matter = No median moves by more than { $shift } posterior SD.
