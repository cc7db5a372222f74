from typing import Literal

from sobrevida.notes import Note
from sobrevida.study.analysis import Parametric


class SharedFrailty(Parametric):
    model: Literal["shared_frailty"]
    family: Literal["weibull", "exponential", "lognormal", "loglogistic"] = "weibull"
    cluster: str | None = None
    """The column that says which units share a frailty. In a data set of pairs, each row is a cluster."""

    @property
    def program(self) -> str:
        return "shared_frailty"

    @property
    def likelihood(self) -> Note | None:
        # Leaving out one unit of a cluster answers another question than leaving out an independent one.
        return super().likelihood if self.method == "mle" else None


KEYS = SharedFrailty
