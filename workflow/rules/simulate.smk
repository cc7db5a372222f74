rule simulate:
    input:
        order=RESULTS.order("simulate", "{study}", "{analysis}", "{batch}"),
        program=lambda wildcards: PLAN.program(wildcards.study, wildcards.analysis),
    output:
        STUDY.batch("{analysis}", "{batch}"),
    log:
        RESULTS.log("simulate_{batch}", "{study}", "{analysis}"),
    conda:
        TOOLCHAIN
    threads: 1
    resources:
        mem_mb=memory,
        runtime=per_attempt(120),
    params:
        order=fingerprint("simulate"),
    message:
        progress("progress-simulate", "study", "analysis", "batch")
    shell:
        JOB


rule assess_simulation:
    input:
        order=RESULTS.order("assess_simulation", "{study}", "{analysis}"),
        batches=for_job(PLAN.batches),
    output:
        [ANALYSIS / name for name in RULE_OUTPUTS["simulation"]],
    log:
        RESULTS.log("assess_simulation", "{study}", "{analysis}"),
    wildcard_constraints:
        analysis=PLAN.name_pattern("simulation"),
    conda:
        TOOLCHAIN
    threads: 1
    resources:
        mem_mb=memory,
        runtime=per_attempt(10),
    params:
        order=fingerprint("assess_simulation"),
    message:
        progress("progress-assess-simulation", "study", "analysis")
    shell:
        JOB
