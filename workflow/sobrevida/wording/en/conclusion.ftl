# What this run finds about each conclusion of a publication.
# $title is the study's own name for an analysis, and $about its words for a quantity.

## Sentences. $found is a number, perhaps with its interval, and $meaning what that says of the claim.

conclusion-sentence =
    { CAPITAL($clauses) }: { $count ->
        [one] { $meaning }
       *[other] in each case { $meaning }
    }.
conclusion-in = in { $title }, { $clauses }
conclusion-is = { $about } is { $found }
conclusion-found-in = { $found } in { $title }
conclusion-found-as = { $found } { $words }
conclusion-and = { JOIN($first, with: ", ") } and { $last }
conclusion-number = { ROUND($value, $digits) }
conclusion-with-interval =
    { ROUND($value, $digits) } ({ $percent }% interval { ROUND($lower, $digits) } to { ROUND($upper, $digits) })
conclusion-statistic-of =
    { $statistic ->
        [value] { $quantity }
        [p_value] the p-value of { $quantity }
        [sd] the SD of { $quantity }
        [se] the standard error of { $quantity }
        [lower] the lower limit of { $quantity }
        [upper] the upper limit of { $quantity }
       *[other] the { $statistic } of { $quantity }
    }

## Why a claim is untested

conclusion-no-such-value = We cannot test this, since { $title } has no value for { $about }.
conclusion-unusable =
    We cannot test this on { $title }, { $status ->
        [no_data] whose data are not available
        [no_estimate] which has no estimate
       *[unreliable] which failed its diagnostics
    }.

## An interval

conclusion-includes-zero = the interval includes zero
conclusion-excludes-zero =
    the interval lies { $sign ->
        [positive] above
       *[negative] below
    } zero
conclusion-sign =
    { conclusion-excludes-zero }, { $as_claimed ->
        [true] as claimed
       *[false] which is the opposite of the claim
    }
conclusion-covers =
    the interval { $holds ->
        [true] includes
       *[false] excludes
    } { $target }

## A number against its bounds

conclusion-bound =
    { $side ->
        [above] above
        [below] below
       *[at] just at
    } { $whose ->
        [text] the text's threshold of { $bound }
        [convention] the conventional threshold of { $bound }
        [ours] our threshold of { $bound }
       *[claim] { $bound }
    }, { conclusion-bearing }
conclusion-range =
    { $holds ->
        [true] within
       *[false] outside
    } { $whose ->
        [text] the text's range
        [convention] the conventional range
        [ours] our range
       *[claim] the range
    } of { $above } to { $below }, { conclusion-bearing }
conclusion-bearing =
    { $holds ->
        [true] which bears out the claim
       *[false] which does not bear out the claim
    }
conclusion-equals =
    { $holds ->
        [true] it is as claimed
       *[false] the claim needs { $target }
    }
conclusion-opposite =
    { $is_above ->
        [true] above
       *[false] below
    } { $bound }, which is the opposite of the claim
conclusion-borderline =
    { CAPITAL($about) } is within Monte Carlo error of the threshold, so another seed may change the outcome.

## Numbers in an order

conclusion-ordered =
    { CAPITAL($about) } is { $found }, { $outcome ->
        [stands] which bears out the claim
        [mixed] which bears out the claim only in part
        [reversed] which is the opposite of the claim
       *[not_supported] which does not show the difference claimed
    }.
conclusion-margin = We count two values as level unless they differ by more than { $percent }%; that threshold is ours.

## Models and priors

conclusion-prediction =
    By leave-one-out cross-validation, { $title } predicts { $relation ->
        [better] better than
        [worse] worse than
       *[tied] about as well as
    } { $rival }: its expected log predictive density is { ROUND($gain, digits: 2) } { $is_ahead ->
        [true] higher
       *[false] lower
    }, with a standard error of { ROUND($se, digits: 2) }, and it is ahead for { FORMAT($ahead, spec: "d") } of
    the { FORMAT($units, spec: "d") } units.
conclusion-decisive-errors = We call a difference clear beyond { $errors } standard errors; that threshold is ours.

conclusion-prior-and-posterior =
    In { $title }, 95% of the prior on { $about } lies from { ROUND($prior_lower, digits: 3) } to
    { ROUND($prior_upper, digits: 3) }, and 95% of the posterior from { ROUND($lower, digits: 3) } to
    { ROUND($upper, digits: 3) }, { conclusion-bearing }.
conclusion-vague-if =
    We call a prior vague if the two overlap, and the data narrow it to under { $percent }% of its width; that
    threshold is ours.

conclusion-medians-stay =
    In { $title }, the other priors move the { $count ->
        [one] median
       *[other] medians
    } of { $about } by at most { FORMAT($shift, spec: ".2f") } posterior SD.
conclusion-median-moves =
    The median of { $about } is { ROUND($stated, digits: 3) } in { $title } and { ROUND($moved, digits: 3) } in
    { $other }, a shift of { FORMAT($shift, spec: ".2f") } posterior SD.
conclusion-notable-shift = We count a shift of more than { $shift } SD; that threshold is ours.
