# Only for data that another workflow's rules make. All others are checked before any job starts.
rule check_study:
    input:
        unpack(inputs("check_study")),
    output:
        # If a failed check took it away, Snakemake would redo every job that comes after it.
        update(STUDY.checked),
    log:
        RESULTS.log("check_study", "{study}"),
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
        progress("progress-check-study", "study")
    shell:
        JOB


rule prepare_data:
    input:
        unpack(inputs("prepare_data")),
    output:
        STUDY.prepared("{dataset}"),
    log:
        RESULTS.log("prepare_data", "{study}", "{dataset}"),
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
        progress("progress-prepare-data", "study", "dataset")
    shell:
        JOB
