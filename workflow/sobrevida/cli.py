"""The `sobrevida` command."""

import argparse
import json
import os
import sys
from collections.abc import Sequence

from sobrevida import __version__
from sobrevida.layout import HOME


def _cores(text: str) -> str:
    if text != "all" and not (text.isdecimal() and int(text) > 0):
        raise argparse.ArgumentTypeError(f"'{text}' is neither a positive number nor 'all'")
    return text


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="sobrevida", description="Survival and reliability analysis from a study file."
    )
    parser.add_argument("--version", action="version", version=f"sobrevida {__version__}")
    commands = parser.add_subparsers(dest="command", required=True)
    run = commands.add_parser(
        "run",
        help="run studies, and write their reports",
        description="Run studies, and write their reports. Only what is out of date is run again.",
        epilog="Arguments after -- go to Snakemake, as in: sobrevida run my.yaml -- --dry-run",
    )
    run.add_argument(
        "studies", nargs="*", metavar="STUDY", help="a study file or a paper's name (default: the papers)"
    )
    run.add_argument("--cores", type=_cores, default="all", metavar="N", help="cores to use (default: all)")
    run.add_argument(
        "--engine", choices=["cmdstan", "stanli"], help="stanli needs no compiler (default: cmdstan)"
    )
    run.add_argument("--results", metavar="DIR", help="the folder for results (default: results)")
    return parser


def snakemake_arguments(arguments: Sequence[str]) -> list[str]:
    split = arguments.index("--") if "--" in arguments else len(arguments)
    options, passed_on = _parser().parse_args(arguments[:split]), list(arguments[split + 1 :])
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
    # Runs from two folders may share results but not Snakemake's checksums. The orders' times serve both.
    return [
        "--snakefile",
        str(HOME / "Snakefile"),
        "--cores",
        options.cores,
        "--max-checksum-file-size",
        "0",
        *passed_on,
    ]


def main() -> None:
    os.execv(sys.executable, [sys.executable, "-P", "-m", "snakemake", *snakemake_arguments(sys.argv[1:])])
