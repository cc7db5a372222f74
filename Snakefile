from pathlib import Path

from snakemake.utils import min_version

min_version("9.20")


configfile: Path(workflow.basedir) / "config.yaml"


report: "workflow/report/workflow.rst"


include: "workflow/rules/common.smk"
include: "workflow/rules/data.smk"
include: "workflow/rules/stan.smk"
include: "workflow/rules/fit.smk"
include: "workflow/rules/retired.smk"
include: "workflow/rules/predict.smk"
include: "workflow/rules/diagnose.smk"
include: "workflow/rules/simulate.smk"
include: "workflow/rules/compare.smk"
include: "workflow/rules/report.smk"
include: "workflow/rules/calibrate.smk"


# On a cluster these stay with Snakemake: CmdStan needs the network and a compiler, and the rest take seconds.
localrules:
    provide_cmdstan,
    compile_program,
    prepare_data,
    calculate,
    assess_simulation,
    diagnose,
    compare_models,
    check_print,
    gather_ledger,
    make_tables,
    study_page,
    index_page,
    write_manifest,
    announce,
    calibration,


onstart:
    if not workflow.non_local_exec:
        start_launcher()


rule all:
    default_target: True
    input:
        RESULTS.status,
        RESULTS.index,
        RESULTS.manifest,
        [RESULTS.ledger] if PLAN.replicated else [],
        [path for study in PLAN.studies for path in PLAN.products(study)],
    message:
        progress("progress-all")
