from snakemake.utils import min_version

min_version("9.20")


configfile: str(workflow.current_basedir.join("config.yaml"))


report: "workflow/report/workflow.rst"


include: "workflow/rules/common.smk"


# The first rule is the default target, unless this is a module of a workflow that has its own.
rule all:
    input:
        every_result,
    message:
        progress("progress-all")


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
