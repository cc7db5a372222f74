# The doubts that stand beside a finding. Each is a short sentence, since it may stand beside several.

-units = { VOCABULARY() ->
    [survival] subjects
   *[reliability] units
  }
-failure = { VOCABULARY() ->
    [survival] event
   *[reliability] failure
  }
doubt-count = { $failures } { -failure }{ $failures ->
    [one] {""}
   *[other] s
  }
doubt-few-failures = { $failures ->
    [0] No { -failure } was seen.
   *[other] This rests on only { doubt-count }.
  }
doubt-prior = The data alone give no estimate for this model, so part of it rests on the prior.
doubt-few-for-terms = Only { doubt-count } for { $terms } coefficients.
doubt-few-in-level =
    { $failures ->
        [0] No { -failure }
       *[other] Only { doubt-count }
    } with { $name } “{ $level }”.
doubt-misfit = The { $family } model fits the data poorly ({ P($p_value) }).
doubt-not-proportional-in =
    The hazards do not seem proportional for { $covariates }, so a hazard ratio is an average over
    time.
doubt-covariate = { $name } ({ P($p_value) })
doubt-not-proportional = The hazards do not seem proportional overall ({ P($p_value) }), so this may change
    over time.
doubt-case-outside = This case lies outside the data in { NOUN($columns) }.

## Times beyond the data

doubt-had-failed =
    { $few ->
        [true] only{" "}
       *[false] {""}
    }{ $failed } of { $units } { -units } ({ PERCENT($share, 2) }) had { VOCABULARY() ->
        [survival] had the event
       *[reliability] failed
    }
doubt-lies = An extrapolation { $far ->
    [true] far beyond
   *[false] beyond
  } the data
doubt-beyond =
    { doubt-lies }: { $counts }{ $is_cause ->
        [true] {" "}from this cause
       *[false] {""}
    } by { TIME(TOLD($last)) }, the longest time observed.
doubt-beyond-the-test =
    { doubt-lies }: the test is worth at most { TIME(TOLD($last)) } in use, and { $counts } by its end.
doubt-before =
    An extrapolation far before the first { -failure } seen, { $accelerated ->
        [true] which is worth { TIME(TOLD($first)) } in use
       *[false] at { TIME(TOLD($first)) }
    }.
doubt-few-failed =
    This may lie far beyond the data: only { $failed } of { $units } { -units } ({ PERCENT($share, 2) })
    { VOCABULARY() ->
        [survival] had the event
       *[reliability] failed
    }.
