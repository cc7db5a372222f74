# Kaplan-Meier and Nelson-Aalen curves.

curves-name = Kaplan-Meier
curves-estimator = Kaplan-Meier estimates
curves-description =
    Kaplan-Meier and Nelson-Aalen estimates. Errors are Greenwood's, with intervals on the { $scale } scale.
curves-description-by-group =
    Kaplan-Meier and Nelson-Aalen estimates by { COLUMN($group) }, compared by the log-rank test. Errors are
    Greenwood's, with intervals on the { $scale } scale.
curves-scale = { $intervals ->
    [log_log] log-log
   *[log] log
  }
curves-no-failures = There are no { -failure }s, so the curve never falls and has no standard error.
curves-falls-to-zero =
    { $grouped ->
        [true] The curve of { PART($level) }
       *[false] The curve
    } falls to zero before later { -unit }s enter, so it ignores them. Raise the earliest entries to an age at which
    more { -unit }s are at risk.
curves-same-survival = the groups have the same { -curve }
curves-test-logrank = log-rank

## Findings

curves-compared = { $differ ->
    [true] { CAPITAL(-curve) } differs by { NOUN($group) } (log-rank test, { P($p_value) }).
   *[false] The curves by { NOUN($group) } cannot be told apart (log-rank test, { P($p_value) }), which does not
        show that they are the same.
  }
curves-for-group = for { NOUN($group) } “{ LEVEL($group, $level) }”
curves-unreached = not reached
curves-is-unreached = is not reached
curves-is-unreached-by = is not reached by { TIME(TOLD($last)) }
curves-is-beyond-follow-up = is not known, since { VOCABULARY() ->
    [survival] follow-up
   *[reliability] observation
  } ends earlier
curves-before-any-failure = { $share }, with no { -failure } by then
curves-doubt-few-at-risk = Only { $count } at risk at { TIME(TOLD($time)) }.
curves-doubt-fell-to-zero = The curve fell to zero before later { -unit }s entered.
curves-doubt-crossing =
    The curves of “{ PART($first) }” and “{ PART($second) }” cross, so neither is better throughout, and the test
    can miss how they differ.
curves-doubt-small-groups =
    Fewer than { $least } { -failure }s are expected for { QUOTED(PART($groups)) }, so the p-value is rough.

## Words that follow the vocabulary

-curve = { VOCABULARY() ->
    [survival] survival
   *[reliability] reliability
  }
-unit = { VOCABULARY() ->
    [survival] subject
   *[reliability] unit
  }
-failure = { VOCABULARY() ->
    [survival] event
   *[reliability] failure
  }
