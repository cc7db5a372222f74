rule prepare_data:
    input:
        order=RESULTS.order("prepare_data", "{study}", "{dataset}"),
    output:
        STUDY.prepared("{dataset}"),
    log:
        RESULTS.log("prepare_data", "{study}", "{dataset}"),
    conda:
        TOOLCHAIN
    threads: 1
    resources:
        mem_mb=memory,
        runtime=per_attempt(10),
    params:
        order=fingerprint("prepare_data"),
    message:
        progress("progress-prepare-data", "study", "dataset")
    shell:
        JOB
