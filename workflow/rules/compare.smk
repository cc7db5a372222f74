rule leave_one_out:
    input:
        order=RESULTS.order("leave_one_out", "{study}", "{analysis}"),
        fit=[ANALYSIS / name for name in RULE_OUTPUTS["bayes"]],
        table=for_job(PLAN.prepared),
        program=for_job(PLAN.program),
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
        order=fingerprint("leave_one_out"),
    message:
        progress("progress-leave-one-out", "study", "analysis")
    shell:
        JOB


rule compare_models:
    input:
        order=RESULTS.order("compare_models", "{study}"),
        fits=for_job(PLAN.fits),
    output:
        STUDY.comparisons,
    log:
        RESULTS.log("compare_models", "{study}"),
    conda:
        TOOLCHAIN
    threads: 1
    resources:
        mem_mb=memory,
        runtime=per_attempt(5),
    params:
        order=fingerprint("compare_models"),
    message:
        progress("progress-compare-models", "study")
    shell:
        JOB


rule check_print:
    input:
        order=RESULTS.order("check_print", "{study}"),
        fits=for_job(PLAN.fits),
        data=for_job(PLAN.all_prepared),
    output:
        STUDY.ledger,
        STUDY.conclusions,
    log:
        RESULTS.log("check_print", "{study}"),
    conda:
        TOOLCHAIN
    threads: 1
    resources:
        mem_mb=memory,
        runtime=per_attempt(5),
    params:
        order=fingerprint("check_print"),
    message:
        progress("progress-check-print", "study")
    shell:
        JOB


rule gather_ledger:
    input:
        order=RESULTS.order("gather_ledger"),
        ledgers=[RESULTS.study(name).ledger for name in PLAN.replicated],
    output:
        report(
            RESULTS.ledger,
            caption="../report/ledger.rst",
            category="Replication ledger",
        ),
    log:
        RESULTS.log("gather_ledger"),
    conda:
        TOOLCHAIN
    threads: 1
    resources:
        mem_mb=per_attempt(500),
        runtime=per_attempt(5),
    params:
        order=fingerprint("gather_ledger"),
    message:
        progress("progress-gather-ledger")
    shell:
        JOB
