rule calibrate:
    input:
        order=RESULTS.order("calibrate", "{case}"),
        program=for_job(PLAN.calibrated_program),
    output:
        RESULTS.ranks("{case}"),
    log:
        RESULTS.log("calibrate", "_calibration", "{case}"),
    conda:
        TOOLCHAIN
    threads: 1
    resources:
        mem_mb=per_attempt(1000),
        runtime=per_attempt(120),
    params:
        order=fingerprint("calibrate"),
    message:
        progress("progress-calibrate", "case")
    shell:
        JOB


rule calibration:
    input:
        order=RESULTS.order("judge_calibration"),
        ranks=for_job(PLAN.ranks),
    output:
        RESULTS.calibration / "passed.txt",
    log:
        RESULTS.log("judge_calibration"),
    conda:
        TOOLCHAIN
    threads: 1
    resources:
        mem_mb=per_attempt(1000),
        runtime=per_attempt(5),
    params:
        order=fingerprint("judge_calibration"),
    message:
        progress("progress-calibration")
    shell:
        JOB
