"""The gamma-process Cox model's data, and its quantities."""

from sobrevida.data.sample import Sample
from sobrevida.data.selection import check_times, refuse_roles, require_right_censoring
from sobrevida.data.table import Table
from sobrevida.models.cox.fit import hazard_ratio, sample_with_baseline, slopes
from sobrevida.models.gamma_process_cox.baseline import Baseline
from sobrevida.models.gamma_process_cox.keys import GammaProcessCox
from sobrevida.models.shared.predictor import case_rows, note_average_case
from sobrevida.notes import Note
from sobrevida.quantities import RELIABILITY, Quantity
from sobrevida.study.base import Problem


def prepare(analysis: GammaProcessCox, table: Table) -> Sample:
    check_times(table, allow_zero=False)
    refuse_roles(table, Note("gamma_process_cox-name"), "entry")
    require_right_censoring(table, Note("gamma_process_cox-name"))
    sample = sample_with_baseline(table, analysis.formula, analysis.cases)
    if max(analysis.at, default=0) > (last := sample.observed.lower.max()):
        raise Problem(("at",), Note("gamma_process_cox-beyond-the-baseline", last=last))
    shape = analysis.guess.shape
    if analysis.prior_on == "hazard" and (shape == "fitted" or (shape or 2) <= 1):
        raise Problem(("guess", "shape"), Note("gamma_process_cox-guess-must-rise"))
    note_average_case(sample, bool(analysis.at))
    return sample


def quantities(analysis: GammaProcessCox, sample: Sample) -> list[Quantity]:
    baseline, cases = Baseline(analysis, sample), case_rows(sample, bool(analysis.at))
    return [
        *slopes(sample),
        *map(hazard_ratio, slopes(sample)),
        *(Quantity(RELIABILITY, at=time, case=case) for case in cases for time in analysis.at),
        *baseline.log_increments,
        *baseline.cumulative_hazards,
    ]
