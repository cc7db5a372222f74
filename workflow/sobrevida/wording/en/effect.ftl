# What each covariate of a regression does.

## Covariates and their values

effect-factor = { COLUMN($column) }
effect-number = { NOUN($column) }
effect-terms = { JOIN(TERM($terms), with: ", ") }
effect-level = { LEVEL($column, $level) }
effect-amount = { AMOUNT($column, STATED($value)) }
effect-year = { AMOUNT($column, FORMAT($value, spec: "d")) }
effect-truth = { $holds ->
    [true] yes
   *[false] no
  }
effect-above = { $is_open ->
    [true] over { $value }
   *[false] at least { $value }
  }
effect-below = { $is_open ->
    [true] under { $value }
   *[false] up to { $value }
  }
effect-between = { $start } and { $end }
effect-or = { JOIN($others, with: ", ") } or { $last }
effect-and = { JOIN($others, with: ", ") } and { $last }

## What changes: as a row's label, and within a sentence

effect-per-step = per increase of { $step }
effect-with-step = with each increase of { AMOUNT($column, STATED($step)) } in { NOUN($column) }
effect-per-factor = { $doubles ->
    [true] per doubling
   *[false] per { STATED($percent) }% increase
  }
effect-with-factor = { $doubles ->
    [true] with each doubling of { NOUN($column) }
   *[false] with each increase of { STATED($percent) }% in { NOUN($column) }
  }
effect-for-level = for { $level }
effect-against = { $end } against { $start }
effect-at = at { $value }
effect-number-at = { $name } at { $value }
effect-is = { $name } is { $value }
effect-where = { $words }, where { $conditions }

## What it acts on

effect-outcome =
    { $scale ->
        [log_hazard] hazard of { EVENT() }
        [log_time] time to { EVENT() }
        [log_odds] odds of an excess zero
       *[response] underlying response
    }{ $within ->
        [cause] {" "}from the cause “{ PART($part) }”
        [first] {" "}in a pair's first lifetime
        [second] {" "}in a pair's second lifetime
        [cluster] {" "}at the same frailty
        [not_excess] {" "}outside the excess zeros
       *[all] {""}
    }
effect-measure = { $scale ->
    [log_hazard] hazard ratio
    [log_time] time ratio
    [log_odds] odds ratio
    [log_response] ratio
   *[response] difference
  }
effect-way = { $scale ->
    [log_time] { $side ->
        [above] longer
       *[below] shorter
      }
   *[other] { $side ->
        [above] higher
       *[below] lower
      }
  }
effect-changed-outcome = { $scale ->
    [log_odds] { effect-way } { $outcome }
   *[other] a { effect-way } { $outcome }
  }

## Sizes

effect-size =
    { TOLD($centre, $digits) }, { $bound ->
        [lower] one-sided { $percent }% lower { effect-bound } { TOLD($lower, $digits) }
        [upper] one-sided { $percent }% upper { effect-bound } { TOLD($upper, $digits) }
       *[both] { $percent }% { $credible ->
            [true] credible interval
           *[false] CI
          } { TOLD($lower, $digits) } to { TOLD($upper, $digits) }
    }
effect-bound = { $credible ->
    [true] credible bound
   *[false] bound
  }
effect-too-extreme = too extreme to state
effect-p = { P($p) }
effect-name-with-p = { $name } ({ $p })
effect-name-with-interaction = { $name } (test of interaction, { P($p) })

## Findings

effect-an-increase = An increase of { AMOUNT($column, STATED($step)) } in { NOUN($column) }
effect-a-multiple = { $doubles ->
    [true] A doubling of { NOUN($column) }
   *[false] An increase of { STATED($percent) }% in { NOUN($column) }
  }
effect-a-level = { CAPITAL($name) }: { $level }, against { $base },
effect-plain =
    { $subject } is associated with { effect-changed-outcome }: { effect-measure } { $size }{ $has_p ->
        [true] , { $p }
       *[false] {""}
    }.
effect-associated = There is an association between the { $outcome } and { $name }.
effect-no-verdict =
    For the { $outcome } and { $name }, limits at so low a level give a size, and no verdict.
effect-none-clear = There is no clear association between the { $outcome } and { $names }.
effect-bound-shows-none =
    For { $name }, there is no clear sign of { effect-changed-outcome }; { $side ->
        [above] a lower
       *[below] an upper
    } bound does not look for the opposite.
effect-clauses = { JOIN($others, with: ", ") }, and { $last }
effect-comparisons =
    { $has_where ->
        [true] Where { $where }, { $has_base ->
            [true] compared with { $base }, { $clause }
           *[false] { $clause }
          }
       *[false] { $has_base ->
            [true] Compared with { $base }, { $clause }
           *[false] { CAPITAL($clause) }
          }
    }.
effect-directions =
    { $scale ->
        [log_hazard] the hazard is
        [log_time] the time is
        [log_odds] the odds are
       *[response] the response is
    } { $items }
effect-direction =
    { $side ->
        [across] { $bound ->
            [lower] not clearly { $scale ->
                [log_time] longer
               *[other] higher
              }
            [upper] not clearly { $scale ->
                [log_time] shorter
               *[other] lower
              }
           *[both] not clearly different
          }
       *[other] { effect-way }
    } { $change } ({ $is_first ->
        [true] { effect-measure } { $size }
       *[false] { $size }
    })
effect-estimates = the { effect-measure } is { $items }
effect-estimate = { $size } { $change }
effect-more =
    The table has { $count } more comparisons{ $clear ->
        [0] {""}
        [one] , of which one is also clear
       *[other] , of which { $clear } are also clear
    }.
effect-by-chance =
    { $count ->
        [one] One comparison alone excludes
       *[other] Taken alone, { $count } comparisons exclude
    } { $null }, as may happen by chance among several.
effect-only-together = The association shows in its terms taken together, and in none of these comparisons alone.
effect-depends =
    { $even_so ->
        [true] Even so, there
       *[false] There
    } is evidence that the association depends on { $name }.
effect-does-not-clearly-depend = There is no clear evidence that the association depends on { $name }.
effect-depends-by-formula = The formula itself makes the association depend on { $name }.

## What is left out

effect-unshown =
    For { $name }, only the commonest values of { LIST($others) } are shown, which leaves out { STATED($count) }
    of their combinations.
effect-outside = For { $name }, { $count ->
    [one] one comparison is left out, as the data do not have that combination of values.
   *[other] { $count } comparisons are left out, as the data do not have those combinations of values.
  }
effect-fixed = For { $name }, { $count ->
    [one] one comparison is left out, as the formula allows no difference there.
   *[other] { $count } comparisons are left out, as the formula allows no difference there.
  }
effect-cannot-tell =
    No direction or size is given for { $name }: { $by_other_rows ->
        [true] a term of the formula depends on other rows of the data, so it has no value for a chosen case
       *[false] the formula cannot be worked out at the values that would be compared
    }. Its coefficients are in the summary.

## Curves

effect-panel = { CAPITAL($outcome) }, by { $name }
effect-axis = { CAPITAL(effect-measure) } against { $reference }
effect-curve-against = { $curve } (against { $reference })
effect-curves-left-out = For { $name }, only the commonest combinations that the data have are drawn.
effect-bands-are-wald = The bands are Wald's, where the table has profile limits.
