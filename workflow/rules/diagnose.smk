rule diagnose:
    input:
        order=RESULTS.order("diagnose", "{study}", "{analysis}"),
        fit=[ANALYSIS / name for name in RULE_OUTPUTS["bayes"]],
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
    conda:
        TOOLCHAIN
    threads: 1
    resources:
        mem_mb=memory,
        runtime=per_attempt(10),
    params:
        order=fingerprint("diagnose"),
    message:
        progress("progress-diagnose", "study", "analysis")
    shell:
        JOB
