"""How far the chains have come. Neither engine has a callback, but both print CmdStan's lines of progress."""

import io
import re
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout

from sobrevida.notes import Note
from sobrevida.progress import is_followed, stage
from sobrevida.study.sampler import Sampler

_LINE = re.compile(r"Chain \[(\d+)\] Iteration: *(\d+) /")
LINES_PER_CHAIN = 50


class _Counter(io.StringIO):
    def __init__(self, chains: int, iterations: int) -> None:
        super().__init__()
        self._total, self._reached = chains * iterations, dict.fromkeys(range(1, chains + 1), 0)

    def write(self, text: str) -> int:
        if found := _LINE.match(text):
            self._reached[int(found[1])] = int(found[2])
        return len(text)

    def status(self) -> Note:
        return Note("progress-iterations", percent=100 * sum(self._reached.values()) // self._total)


@contextmanager
def counting_iterations(chains: int, sampler: Sampler) -> Iterator[int]:
    """Yields the iterations between the lines that the engine is to print; 0 if it is to print none."""
    if not is_followed():
        yield 0
        return
    iterations = sampler.warmup + sampler.draws
    counter = _Counter(chains, iterations)
    with redirect_stdout(counter), stage(counter.status):
        yield max(1, iterations // LINES_PER_CHAIN)
