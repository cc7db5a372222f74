rule make_tables:
    input:
        unpack(inputs("make_tables")),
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
    localrule: True
    conda:
        TOOLCHAIN
    threads: 1
    resources:
        mem_mb=memory,
        runtime=per_attempt(10),
    params:
        made_from=origins("make_tables"),
        python=python,
    message:
        progress("progress-make-tables", "study")
    shell:
        JOB


rule make_figures:
    input:
        unpack(inputs("make_figures")),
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
        made_from=origins("make_figures"),
        python=python,
    message:
        progress("progress-make-figures", "study")
    shell:
        JOB


rule write_exhibits:
    input:
        unpack(inputs("write_exhibits")),
    output:
        STUDY.latex_document,
    log:
        RESULTS.log("write_exhibits", "{study}"),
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
        progress("progress-write-exhibits", "study")
    shell:
        JOB


rule study_page:
    input:
        unpack(inputs("study_page")),
    output:
        report(
            STUDY.report,
            category="{study}",
            subcategory="Report",
            labels={"page": "report"},
        ),
    log:
        RESULTS.log("study_page", "{study}"),
    localrule: True
    conda:
        TOOLCHAIN
    threads: 1
    resources:
        mem_mb=memory,
        runtime=per_attempt(10),
    params:
        made_from=origins("study_page"),
        python=python,
    message:
        progress("progress-study-page", "study")
    shell:
        JOB


rule index_page:
    input:
        unpack(inputs("index_page")),
    output:
        RESULTS.index,
    log:
        RESULTS.log("index_page"),
    localrule: True
    conda:
        TOOLCHAIN
    threads: 1
    resources:
        mem_mb=per_attempt(1000),
        runtime=per_attempt(5),
    params:
        python=python,
    message:
        progress("progress-index-page")
    shell:
        JOB


rule write_manifest:
    input:
        unpack(inputs("write_manifest")),
    output:
        RESULTS.manifest,
    log:
        RESULTS.log("write_manifest"),
    localrule: True
    conda:
        TOOLCHAIN
    threads: 1
    resources:
        mem_mb=per_attempt(1000),
        runtime=per_attempt(5),
    params:
        python=python,
    message:
        progress("progress-write-manifest")
    shell:
        JOB


# Last of all, so that a run which an unreliable fit fails still leaves its pages to read.
rule announce:
    input:
        unpack(inputs("announce")),
    output:
        RESULTS.status,
    log:
        RESULTS.log("announce"),
    localrule: True
    conda:
        TOOLCHAIN
    threads: 1
    resources:
        mem_mb=per_attempt(1000),
        runtime=per_attempt(5),
    params:
        python=python,
    message:
        progress("progress-announce")
    shell:
        JOB
