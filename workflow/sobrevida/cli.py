"""The `sobrevida` command."""

import argparse
import io
import json
import os
import shlex
import sys
import time
from collections.abc import Sequence
from pathlib import Path

from sobrevida import __version__
from sobrevida.errors import INTERRUPTED, ending_in_words
from sobrevida.layout import EXAMPLES, PROFILES, SNAKEFILE, SUMMARY_BY_CALLER, ResultsFolder, check_platform
from sobrevida.notes import Note
from sobrevida.planning.language import apparent_language
from sobrevida.wording.audience import ENGLISH, LANGUAGES, audience, speaking
from sobrevida.wording.catalogue import say


def _cores(text: str) -> str:
    if text != "all" and not (text.isdecimal() and int(text) > 0):
        raise argparse.ArgumentTypeError(say(Note("command-cores-invalid", text=text)))
    return text


def parser() -> argparse.ArgumentParser:
    whole = argparse.ArgumentParser(
        prog="sobrevida",
        description=say(Note("command-description")),
        epilog=say(Note("command-first-steps")),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    whole.add_argument("--version", action="version", version=f"sobrevida {__version__}")
    commands = whole.add_subparsers(dest="command", required=True)

    init = commands.add_parser(
        "init", help=say(Note("command-init-help")), description=say(Note("command-init-description"))
    )
    init.add_argument("data", type=Path, metavar="DATA", help=say(Note("command-init-data")))
    init.add_argument("--output", "-o", type=Path, metavar="STUDY", help=say(Note("command-init-output")))
    init.add_argument("--sheet", help=say(Note("command-init-sheet")))
    init.add_argument("--header-row", type=int, metavar="N", help=say(Note("command-init-header-row")))
    init.add_argument("--last-row", type=int, metavar="N", help=say(Note("command-init-last-row")))
    init.add_argument("--separator", metavar="SIGN", help=say(Note("command-init-separator")))
    init.add_argument("--decimal", choices=".,", metavar="MARK", help=say(Note("command-init-decimal")))
    init.add_argument("--encoding", help=say(Note("command-init-encoding")))
    init.add_argument("--language", choices=LANGUAGES, help=say(Note("command-init-language")))
    init.add_argument("--no-input", action="store_true", help=say(Note("command-init-no-input")))

    run = commands.add_parser(
        "run",
        help=say(Note("command-run-help")),
        description=say(Note("command-run-description")),
        epilog=say(Note("command-run-examples")),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    run.add_argument("studies", nargs="*", metavar="STUDY", help=say(Note("command-run-studies")))
    run.add_argument("--cores", type=_cores, metavar="N", help=say(Note("command-run-cores")))
    run.add_argument("--engine", choices=["cmdstan", "stanli"], help=say(Note("command-run-engine")))
    run.add_argument("--results", metavar="DIR", help=say(Note("command-run-results")))
    run.add_argument("--language", choices=LANGUAGES, help=say(Note("command-run-language")))
    run.add_argument("--verbose", "-v", action="store_true", help=say(Note("command-run-verbose")))
    run.add_argument("--slurm", action="store_true", help=say(Note("command-run-slurm")))

    example = commands.add_parser(
        "example", help=say(Note("command-example-help", file=EXAMPLES[ENGLISH].name))
    )
    example.add_argument("--language", choices=LANGUAGES, help=say(Note("command-example-language")))
    commands.add_parser("schema", help=say(Note("command-schema-help")))
    return whole


def snakemake_arguments(options: argparse.Namespace, passed_on: Sequence[str]) -> list[str]:
    passed_on = list(passed_on)
    settings = [
        f"{key}={json.dumps(value, ensure_ascii=False)}"
        for key in ("studies", "engine", "results", "language")
        if (value := getattr(options, key))
    ]
    if settings:
        # Snakemake heeds only the last --config, so ours join the user's.
        given = [index for index, word in enumerate(passed_on) if word in ("--config", "-C")]
        if given:
            passed_on[given[-1] + 1 : given[-1] + 1] = settings
        else:
            passed_on += ["--config", *settings]
    where = []
    if options.slurm:
        where += ["--workflow-profile", str(PROFILES / "slurm")]
    if options.cores or not options.slurm:
        where += ["--cores", options.cores or "all"]
    return ["--snakefile", str(SNAKEFILE), *where, *passed_on]


def _run(options: argparse.Namespace, passed_on: Sequence[str]) -> None:
    check_platform()
    started, arguments = time.monotonic(), snakemake_arguments(options, passed_on)
    from snakemake.cli import main as snakemake

    from sobrevida.terminal.running import is_whole_run, print_summary, run_with_bar

    if not options.verbose and is_whole_run(passed_on):
        sys.exit(run_with_bar(arguments, audience().language, started))
    if passed_on:  # they may ask for something other than a run, so the last job prints the summary itself
        snakemake(arguments)
        return
    os.environ[SUMMARY_BY_CALLER] = "1"
    try:
        snakemake(arguments)
    except SystemExit as ending:
        if ending.code:
            raise
    print_summary(ResultsFolder(Path(options.results or "results").expanduser()))


def _init(options: argparse.Namespace) -> None:
    from sobrevida.proposal.questions import leave_open
    from sobrevida.proposal.terminal import ask_on_terminal
    from sobrevida.proposal.writing import initialise, proposal_in_words
    from sobrevida.study.dataset import FileOptions
    from sobrevida.study.loading import validated

    given = {key: value for key, value in vars(options).items() if key in FileOptions.model_fields}
    on_terminal = not options.no_input and all(one and one.isatty() for one in (sys.stdin, sys.stdout))
    answer = ask_on_terminal if on_terminal else leave_open
    try:
        study, proposal = initialise(
            options.data, options.output, validated(FileOptions, given), answer, options.language
        )
    except KeyboardInterrupt:
        sys.exit(f"\n{say(Note('command-init-interrupted'))}")
    if on_terminal:
        print()
    with speaking(proposal.language):
        written = say(Note("command-init-written", study=study, argument=shlex.quote(str(study))))
        print(*proposal_in_words(proposal), "", written, sep="\n")


def main() -> None:
    from sobrevida.files import create_text, json_text

    if isinstance(sys.stdout, io.TextIOWrapper):  # on Windows, a pipe's encoding lacks most letters
        sys.stdout.reconfigure(errors="backslashreplace")
    arguments = sys.argv[1:]
    split = arguments.index("--") if "--" in arguments and arguments[0] == "run" else len(arguments)
    options = parser().parse_args(arguments[:split])
    language = apparent_language(getattr(options, "language", None), getattr(options, "studies", []))
    with speaking(language), ending_in_words():
        if options.command == "run":
            try:
                _run(options, arguments[split + 1 :])
            except KeyboardInterrupt:  # before Snakemake has begun, or after it has ended
                sys.exit(INTERRUPTED)
        elif options.command == "init":
            _init(options)
        elif options.command == "example":
            example = EXAMPLES[language]
            create_text(Path(example.name), example.read_text("utf-8"))
            print(say(Note("command-example-written", file=example.name)))
        else:
            from sobrevida.study.schema import study_schema

            print(json_text(study_schema()), end="")
