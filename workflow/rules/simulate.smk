rule simulate:
    input:
        unpack(inputs("simulate")),
    output:
        STUDY.batch("{analysis}", "{batch}"),
    log:
        RESULTS.log("simulate", "{study}", "{analysis}", "{batch}"),
    conda:
        TOOLCHAIN
    threads: 1
    resources:
        mem_mb=memory,
        runtime=per_attempt(120),
    params:
        python=python,
    message:
        progress("progress-simulate", "study", "analysis", "batch")
    shell:
        JOB


rule assess_simulation:
    input:
        unpack(inputs("assess_simulation")),
    output:
        [ANALYSIS / name for name in RULE_OUTPUTS["simulation"]],
    log:
        RESULTS.log("assess_simulation", "{study}", "{analysis}"),
    wildcard_constraints:
        analysis=PLAN.name_pattern("simulation"),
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
        progress("progress-assess-simulation", "study", "analysis")
    shell:
        JOB
