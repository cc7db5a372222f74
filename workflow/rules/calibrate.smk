rule calibrate:
    input:
        unpack(inputs("calibrate")),
    output:
        RESULTS.ranks("{case}"),
    log:
        RESULTS.log("calibrate", "{case}"),
    conda:
        TOOLCHAIN
    threads: 1
    resources:
        mem_mb=per_attempt(1000),
        runtime=per_attempt(120),
    params:
        python=python,
    message:
        progress("progress-calibrate", "case")
    shell:
        JOB


rule calibration:
    input:
        unpack(inputs("judge_calibration")),
    output:
        RESULTS.calibration / "passed.txt",
    log:
        RESULTS.log("judge_calibration"),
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
        progress("progress-calibration")
    shell:
        JOB
