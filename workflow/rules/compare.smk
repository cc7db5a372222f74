rule leave_one_out:
    input:
        unpack(inputs("leave_one_out")),
    output:
        ANALYSIS / "loo.csv",
    log:
        RESULTS.log("leave_one_out", "{study}", "{analysis}"),
    conda:
        TOOLCHAIN
    threads: 1
    resources:
        mem_mb=memory,
        runtime=per_attempt(120),
    params:
        python=python,
    message:
        progress("progress-leave-one-out", "study", "analysis")
    shell:
        JOB


rule compare_models:
    input:
        unpack(inputs("compare_models")),
    output:
        STUDY.comparisons,
    log:
        RESULTS.log("compare_models", "{study}"),
    localrule: True
    conda:
        TOOLCHAIN
    threads: 1
    resources:
        mem_mb=memory,
        runtime=per_attempt(5),
    params:
        python=python,
    message:
        progress("progress-compare-models", "study")
    shell:
        JOB


rule check_print:
    input:
        unpack(inputs("check_print")),
    output:
        STUDY.ledger,
        STUDY.conclusions,
        STUDY.account,
    log:
        RESULTS.log("check_print", "{study}"),
    localrule: True
    conda:
        TOOLCHAIN
    threads: 1
    resources:
        mem_mb=memory,
        runtime=per_attempt(5),
    params:
        python=python,
    message:
        progress("progress-check-print", "study")
    shell:
        JOB


rule gather_ledger:
    input:
        unpack(inputs("gather_ledger")),
    output:
        report(
            RESULTS.ledger,
            caption="../report/ledger.rst",
            category="Replication ledger",
        ),
    log:
        RESULTS.log("gather_ledger"),
    localrule: True
    conda:
        TOOLCHAIN
    threads: 1
    resources:
        mem_mb=per_attempt(500),
        runtime=per_attempt(5),
    params:
        made_from=origins("gather_ledger"),
        python=python,
    message:
        progress("progress-gather-ledger")
    shell:
        JOB
