rule make_tables:
    input:
        order=RESULTS.order("make_tables", "{study}"),
        fits=for_job(PLAN.fits),
        data=for_job(PLAN.all_prepared),
        findings=for_job(PLAN.findings),
    output:
        report(
            directory(STUDY.tables),
            patterns=["{name}.csv"],
            category="{study}",
            subcategory="Tables",
            labels={"table": "{name}"},
        ),
    log:
        RESULTS.log("make_tables", "{study}"),
    conda:
        TOOLCHAIN
    threads: 1
    resources:
        mem_mb=memory,
        runtime=per_attempt(10),
    params:
        order=fingerprint("make_tables"),
    message:
        progress("progress-make-tables", "study")
    shell:
        JOB


rule make_figures:
    input:
        order=RESULTS.order("make_figures", "{study}"),
        fits=for_job(PLAN.fits),
        data=for_job(PLAN.all_prepared),
    output:
        report(
            directory(STUDY.figures),
            patterns=["{name}.png"],
            category="{study}",
            subcategory="Figures",
            labels={"figure": "{name}"},
        ),
    log:
        RESULTS.log("make_figures", "{study}"),
    conda:
        TOOLCHAIN
    threads: 1
    resources:
        mem_mb=memory,
        runtime=per_attempt(20),
    params:
        order=fingerprint("make_figures"),
    message:
        progress("progress-make-figures", "study")
    shell:
        JOB


rule study_page:
    input:
        order=RESULTS.order("study_page", "{study}"),
        fits=for_job(PLAN.fits),
        data=for_job(PLAN.all_prepared),
        findings=for_job(PLAN.findings),
        predictions=for_job(PLAN.predictions),
        diagnostics=for_job(PLAN.diagnostics),
        tables=STUDY.tables,
        figures=STUDY.figures,
    output:
        report(
            STUDY.report,
            category="{study}",
            subcategory="Report",
            labels={"page": "report"},
        ),
    log:
        RESULTS.log("study_page", "{study}"),
    conda:
        TOOLCHAIN
    threads: 1
    resources:
        mem_mb=memory,
        runtime=per_attempt(10),
    params:
        order=fingerprint("study_page"),
    message:
        progress("progress-study-page", "study")
    shell:
        JOB


rule index_page:
    input:
        order=RESULTS.order("index_page"),
        reports=[RESULTS.study(name).report for name in PLAN.studies],
    output:
        RESULTS.index,
    log:
        RESULTS.log("index_page"),
    conda:
        TOOLCHAIN
    threads: 1
    resources:
        mem_mb=per_attempt(1000),
        runtime=per_attempt(5),
    params:
        order=fingerprint("index_page"),
    message:
        progress("progress-index-page")
    shell:
        JOB


rule write_manifest:
    input:
        order=RESULTS.order("write_manifest"),
        reports=[RESULTS.study(name).report for name in PLAN.studies],
    output:
        RESULTS.manifest,
    log:
        RESULTS.log("write_manifest"),
    conda:
        TOOLCHAIN
    threads: 1
    resources:
        mem_mb=per_attempt(1000),
        runtime=per_attempt(5),
    params:
        order=fingerprint("write_manifest"),
    message:
        progress("progress-write-manifest")
    shell:
        JOB


# Last of all, so that a run which an unreliable fit fails still leaves its pages to read.
rule announce:
    input:
        order=RESULTS.order("announce"),
        index=RESULTS.index,
        manifest=RESULTS.manifest,
        ledger=[RESULTS.ledger] if PLAN.replicated else [],
    output:
        RESULTS.status,
    log:
        RESULTS.log("announce"),
    conda:
        TOOLCHAIN
    threads: 1
    resources:
        mem_mb=per_attempt(1000),
        runtime=per_attempt(5),
    params:
        order=fingerprint("announce"),
    message:
        progress("progress-announce")
    shell:
        JOB
