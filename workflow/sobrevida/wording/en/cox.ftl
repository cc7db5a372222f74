# Cox regression.

cox-name = Cox regression
cox-description =
    Cox regression, with { $ties }'s method for ties: h(t) = h₀(t) exp(x′β). Coefficients act on the log hazard,
    so a positive one shortens { -life }.
cox-estimator = Partial-likelihood estimates
cox-likelihood = the order of the { -failure }s, with { $ties }'s ties
cox-needs-covariates = Name at least one covariate, and do not remove the intercept: the baseline takes it.
cox-too-many-for-efron = Efron's method takes up to { $most } failures. Use 'ties: breslow'.
cox-no-maximum =
    The partial likelihood has no finite maximum in { QUOTED(QUANTITY($names)) }: at every { -failure }, the
    { -unit } that { VOCABULARY() ->
        [survival] has it
       *[reliability] fails
    } is on the same side of all those at risk.
cox-proportional-in = the hazards are proportional in { TERM($term) }
cox-proportional-in-all = the hazards are proportional in every term
cox-not-proportional =
    The hazards may not be proportional in { JOIN(TERM($terms), with: " or ") } (p < 0.05); a hazard ratio is then an average over
    time.
cox-schoenfeld = Schoenfeld residuals: { TERM($term) }
cox-local-coefficient = local coefficient (dashed: overall)
cox-proportional-hazards = proportional hazards
cox-test-proportional_hazards = Schoenfeld residuals

## Words that follow the vocabulary

-life = { VOCABULARY() ->
    [survival] survival
   *[reliability] life
  }
-unit = { VOCABULARY() ->
    [survival] subject
   *[reliability] unit
  }
-failure = { VOCABULARY() ->
    [survival] event
   *[reliability] failure
  }
