import shlex
import sys

from sobrevida.jobs.launcher import start_launcher
from sobrevida.notes import Note
from sobrevida.planning.plan import make_plan
from sobrevida.results import predictions
from sobrevida.results.files import RULE_OUTPUTS
from sobrevida.wording.catalogue import say


def expect_jobs():
    """Jobs follow a check, so their launcher does its imports while the data are read."""
    if not workflow.non_local_exec_or_dryrun:
        start_launcher()


# Settings, studies and data are all validated here, before any job starts.
PLAN = make_plan(config, workflow.is_main_process, expect_jobs)
RESULTS = PLAN.results
STUDY = RESULTS.study("{study}")
ANALYSIS = STUDY.analysis("{analysis}")

# Each step runs a module of sobrevida/jobs/ on its order: a file that names the module, and holds the job's
# settings and the checksums of its code. -P keeps the working folder's files from shadowing a module.
JOB = (
    shlex.quote(sys.executable).replace("{", "{{").replace("}", "}}")
    + " -P -u -m sobrevida.jobs {input.order:q} {threads} 2>&1 | tee {log:q}"
)
TOOLCHAIN = "../envs/toolchain.yaml"


wildcard_constraints:
    study=PLAN.study_pattern,
    analysis=r"[^_/][^/]*",
    dataset=r"[^/]+",
    batch=r"\d+",
    case=r"\w+",
    program=r"\w+",


def fingerprint(job):
    """The order as a parameter too, in case a second run rewrites it while the job is running."""
    return lambda wildcards: PLAN.fingerprint(job, *wildcards)


def progress(code, *wildcards):
    """A rule's message, with places that Snakemake fills from the job's wildcards."""
    return say(Note(code, **{name: f"{{wildcards.{name}}}" for name in wildcards}))


def for_job(method):
    """An input function that passes the job's wildcards to a method of the plan."""
    return lambda wildcards: method(*wildcards)


def per_attempt(amount):
    """A job that is tried again, as a cluster's may be, gets that much more each time."""
    return lambda wildcards, attempt: amount * attempt


def memory(wildcards, attempt):
    return PLAN.memory_mb(wildcards.study) * attempt
