# Cox regression.

cox-name = Cox regression
cox-description =
    Cox regression, with { $ties }'s method for ties: h(t) = h0(t) exp(x′β). Coefficients act on the log hazard,
    so a positive one shortens life.
cox-estimator = Partial-likelihood estimates
cox-likelihood = the order of the failures, with { $ties }'s ties
cox-needs-covariates = Name at least one covariate, and do not remove the intercept: the baseline takes it.
cox-too-many-for-efron = Efron's method takes up to { $most } failures. Use 'ties: breslow'.
cox-no-maximum =
    The partial likelihood has no finite maximum in { QUOTED($names) }: at every failure, the unit that fails is
    on the same side of all those at risk.
cox-proportional-in = the hazards are proportional in { $term }
cox-proportional-in-all = the hazards are proportional in every term
cox-not-proportional =
    The hazards may not be proportional in { $terms } (p < 0.05); a hazard ratio is then an average over time.
cox-schoenfeld = Schoenfeld residuals: { $term }
cox-local-coefficient = local coefficient (dashed: overall)
cox-proportional-hazards = proportional hazards
cox-test-proportional_hazards = proportional hazards
