# fit_mle fits Cox models and Kaplan-Meier curves. A profile may set their needs under the names that the first
# release gave their rules, and only then do those names exist.
SETTINGS = workflow.resource_settings
OVERRIDDEN = {*SETTINGS.overwrite_resources, *SETTINGS.overwrite_threads}


if "fit_cox" in OVERRIDDEN:

    use rule fit_mle as fit_cox with:
        wildcard_constraints:
            analysis=PLAN.retired_pattern("fit_cox"),

    ruleorder: fit_cox > fit_mle


if "fit_curves" in OVERRIDDEN:

    use rule fit_mle as fit_curves with:
        wildcard_constraints:
            analysis=PLAN.retired_pattern("fit_curves"),

    ruleorder: fit_curves > fit_mle


if {"fit_cox", "fit_curves"} <= OVERRIDDEN:

    # Two studies may give one name to a model of each.
    ruleorder: fit_cox > fit_curves
