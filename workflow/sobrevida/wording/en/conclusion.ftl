# What this run finds about each conclusion of a publication.

conclusion-prediction =
    By leave-one-out, { $analysis } predicts { $relation ->
        [better] better than
        [worse] worse than
       *[tied] about as well as
    } { $rival }: the difference in elpd is { FORMAT($gain, spec: "+.1f") }, with standard error
    { FORMAT($se, spec: ".1f") }. It is ahead for { FORMAT($ahead, spec: "d") } of the
    { FORMAT($units, spec: "d") } units.

# $agreeing of the $fits fits are as the sentence says.
conclusion-zero =
    The 95% interval of { $quantity } { $includes ->
        [true] includes
       *[false] excludes
    } { $fits ->
        [one] zero
       *[other] zero in { $agreeing } of { $fits } fits
    }. In { $analysis } it runs from { ROUND($lower, digits: 3) } to { ROUND($upper, digits: 3) }.

conclusion-prior-and-posterior =
    In { $analysis }, 95% of the prior on { $quantity } lies from { ROUND($prior_lower, digits: 3) } to
    { ROUND($prior_upper, digits: 3) }, and 95% of the posterior from { ROUND($lower, digits: 3) } to
    { ROUND($upper, digits: 3) }.

conclusion-median-moves =
    In { $analysis }, the median of { $quantity } moves from { ROUND($stated, digits: 3) } to
    { ROUND($moved, digits: 3) } under the priors '{ $priors }', which is { FORMAT($shift, spec: ".2f") }
    posterior SD.

## A number against its bounds

conclusion-no-such-value = { $analysis } has no { $statistic } of { $quantity }.
conclusion-statistic =
    { $statistic ->
        [p_value] p-value
        [lower] lower 95% limit
        [upper] upper 95% limit
       *[other] { $statistic }
    }
conclusion-above =
    In { $analysis }, the { $statistic } of { $quantity } is { ROUND($value, digits: 3) }, which is
    { $is_above ->
        [true] above
       *[false] not above
    } { $above }.
conclusion-below =
    In { $analysis }, the { $statistic } of { $quantity } is { ROUND($value, digits: 3) }, which is
    { $is_below ->
        [true] below
       *[false] not below
    } { $below }.
conclusion-between =
    In { $analysis }, the { $statistic } of { $quantity } is { ROUND($value, digits: 3) }, which is
    { $is_above ->
        [true] above
       *[false] not above
    } { $above } and { $is_below ->
        [true] below
       *[false] not below
    } { $below }.
