from typing import Literal

from sobrevida.study.analysis import BaseAnalysis, Probabilities, Times
from sobrevida.study.result_tables import ColumnType, ResultTable

_STEP: dict[str, ColumnType] = {"group": "text", "time": "time"}
_LIMITS: dict[str, ColumnType] = {"se": "number", "lower": "number", "upper": "number"}


class KaplanMeier(BaseAnalysis):
    has_covariance = False
    figure = "curves"
    tables = {
        "curve": ResultTable(
            columns={**_STEP, "n_risk": "count", "n_event": "count", "survival": "number", **_LIMITS}
        ),
        "hazard": ResultTable(columns={**_STEP, "cumulative_hazard": "number", **_LIMITS}),
        "at_risk": ResultTable(columns={**_STEP, "n_risk": "count"}),
        "logrank": ResultTable(
            columns={
                "group": "text",
                "n": "count",
                "observed": "count",
                "expected": "number",
                "oe2_over_e": "number",
                "oe2_over_v": "number",
            },
            shown=True,
        ),
    }

    model: Literal["kaplan_meier"]
    method: Literal["mle"] = "mle"
    group: str | None = None
    """A column of labels: one curve for each, and the log-rank test."""
    intervals: Literal["log", "log_log"] = "log"
    at: Times = []
    """Times at which to report reliability."""
    quantiles: Probabilities = [0.5]
    """Shares failed, for which to report the time."""

    @property
    def kind(self) -> str:
        return "curves"

    @property
    def likelihood(self) -> None:
        return None

    @property
    def curves_by(self) -> str | None:
        return self.group


KEYS = KaplanMeier
