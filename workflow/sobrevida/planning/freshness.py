"""Which jobs are due. Only contents count: no file's time, and none of Snakemake's records."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from enum import Enum, auto
from functools import cache
from pathlib import Path

from sobrevida.files import checksum
from sobrevida.jobs.handover import Handover
from sobrevida.jobs.order import Order
from sobrevida.jobs.receipts import UNKNOWN, Receipt, given_to, receipt_of, unfinished
from sobrevida.jobs.recipe_modules import find_source
from sobrevida.layout import Key, ResultsFolder
from sobrevida.planning.graph import TOOLS, Job
from sobrevida.planning.shelf import shelves


class State(Enum):
    CURRENT = auto()
    DUE = auto()
    # Current so far, but another workflow's rule may yet remake the data that it rests on.
    AWAITING = auto()
    # Its result was set aside, and holds again.
    RETURNING = auto()


def _checksum_if_there(path: Path) -> str | None:
    try:
        return checksum(path)
    except OSError:  # a run that is under way may take it at any moment
        return None


def _is_all_there(order: Order) -> bool:
    if order.has_fixed_files or not order.paths:
        return all(path.exists() for path in order.files)
    # A table has no fixed checksum, but says which order it fulfils.
    study, dataset = order.names
    handover = Handover(order.results, study, dataset, order.digest)
    return handover.contents_of(handover.prepared) is not None


class Freshness:
    def __init__(
        self, jobs: Mapping[Key, Job], results: ResultsFolder, is_forced: Callable[[Job], bool]
    ) -> None:
        self.states: dict[Key, State] = {}
        # Where each returning result lies.
        self.shelved: dict[Key, ResultsFolder] = {}
        self.checksum = cache(_checksum_if_there)
        self._results, self._shelves = results, shelves(results)
        # What each job has made, or is sure to make.
        self._made: dict[Key, str | None] = {}
        forced: set[Key] = set()
        for key, job in jobs.items():
            if is_forced(job) or any(other in forced for other in job.before):
                forced.add(key)
                self.states[key], self._made[key] = State.DUE, None
            else:
                self.states[key] = self._state(job.order)
        self._spare_unneeded_tools(jobs, forced)

    def is_intact(self, path: Path, recorded: str) -> bool:
        return path.exists() if recorded == UNKNOWN else self.checksum(path) == recorded

    def _holding(self, order: Order, folder: ResultsFolder, given: dict[str, str | None]) -> Receipt | None:
        """The receipt in that folder, if it stands for this order's result."""
        receipt = receipt_of(folder, order.key)
        if (
            receipt is None
            or (receipt.order, receipt.given) != (order.digest, given)
            or None in given.values()
        ):
            return None
        modules = ((find_source(name), recorded) for name, recorded in receipt.modules.items())
        same_code = all(path and self.checksum(path) == recorded for path, recorded in modules)
        whole = all(self.is_intact(folder.root / name, recorded) for name, recorded in receipt.files.items())
        return receipt if same_code and whole else None

    def _state(self, order: Order) -> State:
        key, given = order.key, given_to(order, self._made)
        receipt = self._holding(order, self._results, given)
        awaits = order.awaited or any(self.states[other] is State.AWAITING for other in order.needs)
        if receipt and _is_all_there(order):
            self._made[key] = receipt.made
            return State.AWAITING if awaits else State.CURRENT
        # Files that a rule may remake could outdate a result as soon as it was back.
        for shelf in self._shelves if not awaits else ():
            if receipt := self._holding(order, shelf, given):
                self._made[key], self.shelved[key] = receipt.made, shelf
                return State.RETURNING
        self._made[key] = None
        if not order.has_fixed_files and not order.awaited:  # to read the same data again refits nothing
            self._made[key] = replace(unfinished(self._results, key, order.files), order=order.digest).made
        return State.DUE

    def _spare_unneeded_tools(self, jobs: Mapping[Key, Job], forced: set[Key]) -> None:
        """Results from another machine are no reason to build CmdStan on this one."""
        needed = set(forced)
        for key, job in reversed(list(jobs.items())):
            if key[0] in TOOLS and key not in needed:
                self.states[key] = State.CURRENT
            elif self.may_run(key):
                needed.update(job.before)

    def may_run(self, key: Key) -> bool:
        return self.states[key] in (State.DUE, State.AWAITING)
