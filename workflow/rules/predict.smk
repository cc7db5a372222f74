rule predict:
    input:
        unpack(inputs("predict")),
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
        python=python,
    message:
        progress("progress-predict", "study", "analysis")
    shell:
        JOB
