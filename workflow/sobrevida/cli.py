"""The `sobrevida` command."""

import argparse
import json
import logging
import os
import shlex
import sys
from collections.abc import Sequence
from pathlib import Path

from sobrevida import __version__
from sobrevida.errors import SobrevidaError
from sobrevida.layout import EXAMPLE, HOME, PROFILES, SUMMARY_BY_CALLER, ResultsFolder

FIRST_STEPS = """From a file of lifetimes to a report:
  sobrevida init lifetimes.xlsx     proposes the study lifetimes.yaml
  sobrevida run lifetimes.yaml      writes results/lifetimes/report.html"""
RUN_EXAMPLES = """examples:
  sobrevida run my.yaml
  sobrevida run martins2009 --engine stanli
  sobrevida run my.yaml -- --dry-run        (what follows -- goes to Snakemake)"""
# What Snakemake says of itself, between the lines that show progress.
CHATTER = (
    "Using ",
    "Config file",
    "Assuming",
    "Conda env",
    "Provided",
    "Rules claiming",
    "Select jobs",
    "Execute ",
    "Finished jobid",
)


def _cores(text: str) -> str:
    if text != "all" and not (text.isdecimal() and int(text) > 0):
        raise argparse.ArgumentTypeError(f"'{text}' is neither a positive number nor 'all'")
    return text


def parser() -> argparse.ArgumentParser:
    whole = argparse.ArgumentParser(
        prog="sobrevida",
        description="Survival and reliability analysis from a study file.",
        epilog=FIRST_STEPS,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    whole.add_argument("--version", action="version", version=f"sobrevida {__version__}")
    commands = whole.add_subparsers(dest="command", required=True)

    init = commands.add_parser(
        "init",
        help="propose a study for a data file",
        description="Read a data file, guess what its columns are for, and write a commented study beside "
        "it. What cannot be guessed is left as a question in that file. No file is ever replaced.",
    )
    init.add_argument(
        "data", type=Path, metavar="DATA", help="a CSV, TSV, xlsx or R data file, with a row for each unit"
    )
    init.add_argument(
        "--output",
        "-o",
        type=Path,
        metavar="STUDY",
        help="the file to write (default: DATA, ending in .yaml)",
    )
    init.add_argument("--sheet", help="the sheet of a workbook, or the data frame of an R data file")
    init.add_argument(
        "--header-row", type=int, metavar="N", help="the row of column names, if it is not found"
    )
    init.add_argument(
        "--decimal",
        choices=".,",
        metavar="MARK",
        help="the decimal mark, . or , if the file does not show it",
    )
    init.add_argument("--encoding", help="for text that is not UTF-8, UTF-16 or Windows-1252")

    run = commands.add_parser(
        "run",
        help="run studies, and write their reports",
        description="Run studies, and write their reports. Only what is out of date is run again,\n"
        "so the same command also resumes a run that was stopped.",
        epilog=RUN_EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    run.add_argument(
        "studies", nargs="*", metavar="STUDY", help="a study file or a paper's name (default: the papers)"
    )
    run.add_argument("--cores", type=_cores, metavar="N", help="cores to use (default: all)")
    run.add_argument(
        "--engine",
        choices=["cmdstan", "stanli"],
        help="for Bayesian fits; stanli needs no compiler (default: cmdstan)",
    )
    run.add_argument("--results", metavar="DIR", help="the folder for results (default: results)")
    run.add_argument("--slurm", action="store_true", help="submit the jobs to a Slurm cluster")

    commands.add_parser("example", help=f"copy the tutorial's data, {EXAMPLE.name}, into this folder")
    commands.add_parser("schema", help="print the JSON schema of a study file, for an editor")
    return whole


def snakemake_arguments(options: argparse.Namespace, passed_on: Sequence[str]) -> list[str]:
    passed_on = list(passed_on)
    settings = [
        f"{key}={json.dumps(value, ensure_ascii=False)}"
        for key in ("studies", "engine", "results")
        if (value := getattr(options, key))
    ]
    if settings:
        # Snakemake heeds only the last --config, so ours join the user's.
        given = [index for index, word in enumerate(passed_on) if word in ("--config", "-C")]
        if given:
            passed_on[given[-1] + 1 : given[-1] + 1] = settings
        else:
            passed_on += ["--config", *settings]
    where = ["--workflow-profile", str(PROFILES / "slurm")] * options.slurm
    where += ["--cores", options.cores or "all"] * bool(options.cores or not options.slurm)
    # Runs from two folders may share results but not Snakemake's checksums. The orders' times serve both.
    return ["--snakefile", str(HOME / "Snakefile"), *where, "--max-checksum-file-size", "0", *passed_on]


def _run(options: argparse.Namespace, passed_on: Sequence[str]) -> None:
    from snakemake.cli import main as snakemake

    if passed_on:  # they may ask for something other than a run, so the last job prints the summary itself
        snakemake(snakemake_arguments(options, passed_on))
        return
    os.environ[SUMMARY_BY_CALLER] = "1"
    logging.getLogger("snakemake.logging").addFilter(lambda record: not str(record.msg).startswith(CHATTER))
    try:
        snakemake(snakemake_arguments(options, []))
    except SystemExit as ending:
        if ending.code:
            raise
    results = ResultsFolder(Path(options.results or "results").expanduser())
    print(f"\n{results.summary()}")


def _init(options: argparse.Namespace) -> None:
    from sobrevida.proposal.writing import initialise, proposal_in_words
    from sobrevida.study.dataset import FileOptions
    from sobrevida.study.loading import validated

    given = {key: value for key, value in vars(options).items() if key in FileOptions.model_fields}
    study, proposal = initialise(options.data, options.output, validated(FileOptions, given))
    print(
        *proposal_in_words(proposal),
        f"\nWrote {study}. Check it, and then run:\n  sobrevida run {shlex.quote(str(study))}",
        sep="\n",
    )


def main() -> None:
    from sobrevida.files import create_text, json_text

    arguments = sys.argv[1:]
    split = arguments.index("--") if "--" in arguments and arguments[0] == "run" else len(arguments)
    options = parser().parse_args(arguments[:split])
    try:
        if options.command == "run":
            _run(options, arguments[split + 1 :])
        elif options.command == "init":
            _init(options)
        elif options.command == "example":
            create_text(Path(EXAMPLE.name), EXAMPLE.read_text("utf-8"))
            print(f"Wrote {EXAMPLE.name}. Now run:\n  sobrevida init {EXAMPLE.name}")
        else:
            from sobrevida.study.schema import study_schema

            print(json_text(study_schema()), end="")
    except SobrevidaError as error:
        sys.exit(f"Error: {error}")
    except OSError as error:
        sys.exit(f"Error: {error.filename}: {error.strerror}.")
