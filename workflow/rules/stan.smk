rule provide_cmdstan:
    input:
        order=RESULTS.order("provide_cmdstan"),
    output:
        RESULTS.cmdstan,
    log:
        RESULTS.log("provide_cmdstan"),
    conda:
        TOOLCHAIN
    threads: 4
    resources:
        mem_mb=per_attempt(4000),
        runtime=per_attempt(60),
    params:
        order=fingerprint("provide_cmdstan"),
    message:
        progress("progress-provide-cmdstan")
    shell:
        JOB


rule compile_program:
    input:
        order=RESULTS.order("compile_program", "{program}"),
        cmdstan=[RESULTS.cmdstan] if PLAN.settings.engine == "cmdstan" else [],
    output:
        RESULTS.program("{program}"),
    log:
        RESULTS.log("compile_program", "{program}"),
    conda:
        TOOLCHAIN
    threads: 1
    resources:
        mem_mb=per_attempt(3000),
        runtime=per_attempt(20),
    params:
        order=fingerprint("compile_program"),
    message:
        progress("progress-compile-program", "program")
    shell:
        JOB
