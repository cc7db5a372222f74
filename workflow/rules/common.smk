import sys

from sobrevida.notes import Note
from sobrevida.planning.entry import enter
from sobrevida.results import predictions
from sobrevida.results.files import RULE_OUTPUTS
from sobrevida.wording.audience import speaking
from sobrevida.wording.catalogue import say

# Settings and study files are validated here, and the data before any job starts.
RESULTS, PLAN = enter(workflow, config)
STUDY = RESULTS.study("{study}")
ANALYSIS = STUDY.analysis("{analysis}")

# Each step runs a module of sobrevida/jobs/ on its order: a file that names the module, and holds the job's
# settings and the checksums of its code. -P keeps the working folder's files from shadowing a module.
JOB = "{params.python:q} -P -u -m sobrevida.jobs {input.order:q} {threads} 2>&1 | tee {log:q}"
TOOLCHAIN = "../envs/toolchain.yaml"
WILDCARDS = ("study", "dataset", "analysis", "batch", "program", "case")


wildcard_constraints:
    study=PLAN.study_pattern,
    analysis=r"[^_/][^/]*",
    dataset=r"[^/]+",
    batch=r"\d+",
    case=r"\w+",
    program=r"\w+",


def key(job, wildcards):
    return (job, *filter(None, map(wildcards.get, WILDCARDS)))


def inputs(job):
    """The job's order, the results that it reads, and the study, data and Stan files that it comes from.

    sobrevida/planning/graph.py lists them for each rule.
    """
    return lambda wildcards: PLAN.inputs(key(job, wildcards))


def origins(job):
    """Snakemake's report shows no inputs that a function gives, but it does show parameters."""
    return lambda wildcards, input: PLAN.origins(key(job, wildcards))


def every_result(wildcards):
    return PLAN.targets()


def python(wildcards, input):
    """Snakemake does not track a parameter that may derive from `input`, so a moved Python reruns nothing."""
    return sys.executable


def progress(code, *wildcards):
    """A rule's message, with places that Snakemake fills from the job's wildcards."""
    with speaking(PLAN.language):
        return say(Note(code, **{name: f"{{wildcards.{name}}}" for name in wildcards}))


def sampling_threads(wildcards):
    return PLAN.sampling_threads()


def per_attempt(amount):
    """A job that is tried again, as a cluster's may be, gets that much more each time."""
    return lambda wildcards, attempt: amount * attempt


def memory(wildcards, attempt):
    return PLAN.memory_mb(wildcards.study) * attempt
