# Predictions, for cases and for new rows.

predict-average-case =
    Predictions marked '{ CASE($case) }' are for a { -unit } whose every term is at its mean, which for labels is no
    real one. Name the { -unit }s that you want under 'cases'.
predict-model-cannot = The model '{ $model }' does not predict for new rows.
predict-named-prior =
    The reference and Jeffreys priors take no covariates, so every new row is the same unit. Its median and
    reliability are in the summary: ask for them with 'quantiles' and 'at'.
predict-not-sound = There are no predictions, because { $status ->
    [no_data] the data are not available
    [unreliable] the sampler is unreliable for this fit
   *[no_estimate] the fit has no estimate
  }.
predict-row-refused =
    { $source }, row { FORMAT($row, spec: "d") }: the formula cannot take { $values }. A factor has only the
    levels that the data have, and a spline only their range.
predict-gaps = { $count ->
    [one] { $source }: row { $rows } has a gap in a column that the model uses, so its predictions are empty.
   *[other] { $source }: { $count } rows have a gap in a column that the model uses, so their predictions are
        empty. The first are { JOIN($rows, with: ", ") }.
  }
predict-outside = { $count ->
    [one] { $source }: row { $rows } lies outside the range of the data, so its predictions extrapolate.
   *[other] { $source }: { $count } rows lie outside the range of the data, so their predictions extrapolate.
        The first are { JOIN($rows, with: ", ") }.
  }
predict-wald-only =
    The predictions have Wald limits, although the summary's are { $intervals ->
        [profile] from the profile likelihood
        [exact] exact
       *[wald_natural] Wald's on the natural scale
    }.
predict-unreached = For some rows the data do not determine { $columns }, so those cells are empty.

## Words that follow the vocabulary

-unit = { VOCABULARY() ->
    [survival] subject
   *[reliability] unit
  }
