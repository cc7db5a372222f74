from snakemake.utils import min_version

min_version("9.20")


configfile: workflow.basedir + "/config.yaml"


report: "workflow/report/workflow.rst"


include: "workflow/rules/common.smk"
include: "workflow/rules/data.smk"
include: "workflow/rules/stan.smk"
include: "workflow/rules/fit.smk"
include: "workflow/rules/diagnose.smk"
include: "workflow/rules/simulate.smk"
include: "workflow/rules/compare.smk"
include: "workflow/rules/report.smk"


onstart:
    if not workflow.non_local_exec:
        start_launcher()


rule all:
    default_target: True
    input:
        RESULTS.status,
        RESULTS.index,
        [RESULTS.ledger] if PLAN.replicated else [],
        [path for study in PLAN.studies for path in PLAN.products(study)],
    message:
        "Done"
