rule fit_mle:
    input:
        order=RESULTS.order("fit_mle", "{study}", "{analysis}"),
        table=for_job(PLAN.prepared),
    output:
        [ANALYSIS / name for name in RULE_OUTPUTS["mle"]],
    log:
        RESULTS.log("fit_mle", "{study}", "{analysis}"),
    wildcard_constraints:
        analysis=PLAN.name_pattern("mle"),
    conda:
        TOOLCHAIN
    threads: 1
    resources:
        mem_mb=memory,
        runtime=per_attempt(10),
    params:
        order=fingerprint("fit_mle"),
    message:
        progress("progress-fit-mle", "study", "analysis")
    shell:
        JOB


rule fit_bayes:
    input:
        order=RESULTS.order("fit_bayes", "{study}", "{analysis}"),
        table=for_job(PLAN.prepared),
        program=for_job(PLAN.program),
    output:
        [ANALYSIS / name for name in RULE_OUTPUTS["bayes"]],
    log:
        RESULTS.log("fit_bayes", "{study}", "{analysis}"),
    wildcard_constraints:
        analysis=PLAN.name_pattern("bayes"),
    conda:
        TOOLCHAIN
    # workflow.cores raises an error where none are given, as with --report or --dry-run.
    threads: PLAN.sampling_threads(workflow.resource_settings.cores or 1)
    resources:
        mem_mb=memory,
        runtime=per_attempt(120),
    params:
        order=fingerprint("fit_bayes"),
    message:
        progress("progress-fit-bayes", "study", "analysis")
    shell:
        JOB


use rule fit_mle as calculate with:
    input:
        order=RESULTS.order("calculate", "{study}", "{analysis}"),
        fits=for_job(PLAN.needed_fits),
    output:
        [ANALYSIS / name for name in RULE_OUTPUTS["calculation"]],
    log:
        RESULTS.log("calculate", "{study}", "{analysis}"),
    wildcard_constraints:
        analysis=PLAN.name_pattern("calculation"),
    params:
        order=fingerprint("calculate"),
    message:
        progress("progress-calculate", "study", "analysis")
