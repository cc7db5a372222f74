rule predict:
    input:
        order=RESULTS.order("predict", "{study}", "{analysis}"),
        fit=for_job(PLAN.fit),
        table=for_job(PLAN.prepared),
    output:
        [ANALYSIS / name for name in predictions.FILES],
    log:
        RESULTS.log("predict", "{study}", "{analysis}"),
    conda:
        TOOLCHAIN
    threads: 1
    resources:
        mem_mb=memory,
        runtime=per_attempt(20),
    params:
        order=fingerprint("predict"),
    message:
        progress("progress-predict", "study", "analysis")
    shell:
        JOB
