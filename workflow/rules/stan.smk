rule provide_cmdstan:
    input:
        unpack(inputs("provide_cmdstan")),
    output:
        RESULTS.cmdstan,
    log:
        RESULTS.log("provide_cmdstan"),
    localrule: True
    conda:
        TOOLCHAIN
    threads: 4
    resources:
        mem_mb=per_attempt(4000),
        runtime=per_attempt(60),
    params:
        python=python,
    message:
        progress("progress-provide-cmdstan")
    shell:
        JOB


rule compile_program:
    input:
        unpack(inputs("compile_program")),
    output:
        RESULTS.program("{program}"),
    log:
        RESULTS.log("compile_program", "{program}"),
    localrule: True
    conda:
        TOOLCHAIN
    threads: 1
    resources:
        mem_mb=per_attempt(3000),
        runtime=per_attempt(20),
    params:
        python=python,
    message:
        progress("progress-compile-program", "program")
    shell:
        JOB
