from typing import Literal

from sobrevida.notes import Note
from sobrevida.study.analysis import WithCovariates
from sobrevida.study.result_tables import ResultTable


class Cox(WithCovariates):
    figure = "forest"
    tables = {
        "baseline": ResultTable(
            columns={
                "time": "time",
                "n_risk": "count",
                "n_event": "count",
                "cumulative_hazard": "number",
                "cumulative_hazard_at_means": "number",
            }
        )
    }

    model: Literal["cox"]
    method: Literal["mle"] = "mle"
    formula: str
    """The covariates, as the right-hand side of a formulaic formula."""
    ties: Literal["efron", "breslow"] = "efron"

    @property
    def kind(self) -> str:
        return "cox"

    @property
    def likelihood(self) -> Note:
        return Note("cox-likelihood", ties=self.ties.title())


KEYS = Cox
