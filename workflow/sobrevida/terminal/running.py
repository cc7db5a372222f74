"""Runs Snakemake behind a progress bar."""

import io
import os
import signal
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, redirect_stderr
from types import FrameType
from typing import Any

from snakemake.cli import args_to_api, get_argument_parser, parse_args
from snakemake.exceptions import print_exception

from sobrevida.errors import INTERRUPTED
from sobrevida.layout import SUMMARY_BY_CALLER, ResultsFolder
from sobrevida.progress import FOLLOWER
from sobrevida.terminal.plugin import register
from sobrevida.terminal.screens import LiveScreen, PlainScreen, is_interactive, width_of, wrapped
from sobrevida.terminal.streams import diverted
from sobrevida.terminal.watcher import Watcher
from sobrevida.wording.audience import Language

# Snakemake's options that change only how a whole run is carried out. Any other may ask for a part of a run,
# for something else, or for a kind of log, and so is left to Snakemake's own output.
_OF_A_WHOLE_RUN = {
    *("config", "configfile", "directory", "profile", "workflow_profile", "forceall", "forcerun"),
    *("keep_going", "retries", "rerun_incomplete", "rerun_triggers", "nolock", "latency_wait", "scheduler"),
    *("cores", "jobs", "local_cores", "max_threads", "set_threads", "executor"),
    *("resources", "set_resources", "default_resources", "software_deployment_method", "use_conda"),
    *("seconds_between_status_checks", "max_jobs_per_timespan", "max_status_checks_per_second"),
}


def is_whole_run(passed_on: Sequence[str]) -> bool:
    if not passed_on:
        return True
    parser = get_argument_parser()
    plain, given = vars(parser.parse_args([])), vars(parser.parse_args(passed_on))
    changed = {name for name, value in given.items() if value != plain.get(name)}
    return all(name in _OF_A_WHOLE_RUN or name.startswith("slurm_") for name in changed)


@contextmanager
def _noting_interruption(watcher: Watcher) -> Iterator[None]:
    """Snakemake catches Ctrl-C, and then ends as it does when a job has failed."""

    def note(number: int, frame: FrameType | None) -> None:
        watcher.is_interrupted = True
        raise KeyboardInterrupt

    earlier = signal.getsignal(signal.SIGINT)
    if earlier is signal.default_int_handler:  # a shell has its background commands ignore it
        signal.signal(signal.SIGINT, note)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, earlier)


def _parsed(arguments: list[str]) -> tuple[Any, Any]:
    """Snakemake prints the name of its profile here, before it has a logger."""
    try:
        with redirect_stderr(io.StringIO()) as printed:
            return parse_args(arguments)
    except SystemExit:
        print(printed.getvalue(), end="", file=sys.stderr)
        raise
    except Exception as error:
        print_exception(error)
        sys.exit(1)


def _execute(options: Any, parser: Any) -> bool:
    try:
        return bool(args_to_api(options, parser))
    except KeyboardInterrupt:
        return False
    except Exception as error:
        print_exception(error)
        return False


def print_summary(results: ResultsFolder) -> None:
    text = results.summary()
    print(f"\n{wrapped(text, width_of(sys.stdout)) if sys.stdout.isatty() else text}", end="")


def run_with_bar(arguments: list[str], language: Language, started: float) -> int:
    """Returns the exit status. `language` serves until the settings and the studies have been read."""
    parser, options = _parsed(arguments)
    if options.dryrun or options.touch or options.logger:  # a user's profile asks for it
        return 0 if _execute(options, parser) else 1
    with os.fdopen(os.dup(2), "w", encoding=sys.stderr.encoding, errors="backslashreplace") as stream:
        screen = LiveScreen(stream) if is_interactive(stream, sys.stdout) else PlainScreen(stream)
        watcher = Watcher(screen, language, started)
        options.logger = [register(watcher)]
        os.environ.update({FOLLOWER: watcher.token, SUMMARY_BY_CALLER: "1"})
        try:
            with diverted(watcher.print, watcher.tick), _noting_interruption(watcher):
                has_succeeded = _execute(options, parser)
        finally:
            watcher.close()
        if ending := watcher.ending(has_succeeded):
            screen.print(ending)
    if not has_succeeded:
        return INTERRUPTED if watcher.is_interrupted else 1
    if watcher.outline:
        print_summary(ResultsFolder(watcher.as_shown(watcher.outline.results)))
    return 0
