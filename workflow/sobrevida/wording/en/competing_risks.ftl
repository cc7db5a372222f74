# Independent competing risks.

competing_risks-description =
    Independent competing risks. Each cause has its own { $family } lifetime, S(t) = { $survival }, with scale =
    exp(x′β), so a positive coefficient puts that cause off. A cause's { -curve } is what it would be with the
    others removed, which rests on their independence. Its cumulative incidence is the share that it strikes with
    them present, and its chance of striking first is that share in the end.
competing_risks-likelihood = the lifetimes and their causes
competing_risks-needs-cause = Competing risks need a data set with a 'cause' column.
competing_risks-about-cause = Cause { PART($cause) }: { $sentence }
competing_risks-hypothesis = for cause { PART($cause) }, { $hypothesis }
competing_risks-same-parameters = the causes have the same parameters
competing_risks-no-estimate = Cause { PART($cause) } has no estimate. { $reason }
competing_risks-no-causes = There are no { -failure }s, so there are no causes to estimate.
competing_risks-needs-every-cause = What needs every cause, such as { -curve } against them all, is left out.

## Findings

competing_risks-for-cause = for the cause “{ PART($cause) }”
competing_risks-cause-alone = with “{ PART($cause) }” as the only cause
competing_risks-share = { $share } for “{ PART($cause) }”
competing_risks-first-causes =
    { $is_clear ->
        [true] the cause most likely to strike first is “{ PART($cause) }”
       *[false] the limits do not show which cause is most likely to strike first
    }: in the end, the chance is { $shares }

## Plots

competing_risks-cause = Cause { PART($cause) }
competing_risks-system = { VOCABULARY() ->
    [survival] All causes
   *[reliability] System
  }
competing_risks-incidence = Incidence, over Aalen-Johansen's steps
competing_risks-share-failed = { VOCABULARY() ->
    [survival] share with an event of the cause
   *[reliability] share failed of the cause
  }
competing_risks-test-equal_causes = equal causes

## Words that follow the vocabulary

-curve = { VOCABULARY() ->
    [survival] survival
   *[reliability] reliability
  }
-failure = { VOCABULARY() ->
    [survival] event
   *[reliability] failure
  }
