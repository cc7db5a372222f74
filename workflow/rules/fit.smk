rule fit_mle:
    input:
        unpack(inputs("fit_mle")),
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
        python=python,
    message:
        progress("progress-fit-mle", "study", "analysis")
    shell:
        JOB


rule fit_bayes:
    input:
        unpack(inputs("fit_bayes")),
    output:
        [ANALYSIS / name for name in RULE_OUTPUTS["bayes"]],
    log:
        RESULTS.log("fit_bayes", "{study}", "{analysis}"),
    wildcard_constraints:
        analysis=PLAN.name_pattern("bayes"),
    conda:
        TOOLCHAIN
    threads: sampling_threads
    resources:
        mem_mb=memory,
        runtime=per_attempt(120),
    params:
        python=python,
    message:
        progress("progress-fit-bayes", "study", "analysis")
    shell:
        JOB


rule calculate:
    input:
        unpack(inputs("calculate")),
    output:
        [ANALYSIS / name for name in RULE_OUTPUTS["calculation"]],
    log:
        RESULTS.log("calculate", "{study}", "{analysis}"),
    wildcard_constraints:
        analysis=PLAN.name_pattern("calculation"),
    localrule: True
    conda:
        TOOLCHAIN
    threads: 1
    resources:
        mem_mb=memory,
        runtime=per_attempt(10),
    params:
        python=python,
    message:
        progress("progress-calculate", "study", "analysis")
    shell:
        JOB
