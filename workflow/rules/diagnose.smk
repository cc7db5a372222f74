rule diagnose:
    input:
        unpack(inputs("diagnose")),
    output:
        report(
            ANALYSIS / "diagnostics.png",
            caption="../report/diagnostics.rst",
            category="{study}",
            subcategory="Diagnostics",
            labels={"analysis": "{analysis}"},
        ),
        ANALYSIS / "diagnostics.pdf",
    log:
        RESULTS.log("diagnose", "{study}", "{analysis}"),
    localrule: True
    conda:
        TOOLCHAIN
    threads: 1
    resources:
        mem_mb=memory,
        runtime=per_attempt(10),
    params:
        made_from=origins("diagnose"),
        python=python,
    message:
        progress("progress-diagnose", "study", "analysis")
    shell:
        JOB
