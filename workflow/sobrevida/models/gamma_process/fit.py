"""The gamma-process regression's data and quantities. It has no plots: with a rate for each unit, residuals
always look well, and leave-one-out is its check."""

from sobrevida.data.design import build_sample
from sobrevida.data.sample import Sample
from sobrevida.data.selection import check_times, refuse_roles, require_right_censoring
from sobrevida.data.table import Table
from sobrevida.maths.families import FAMILIES
from sobrevida.models.gamma_process.keys import GammaProcess
from sobrevida.models.shared.estimability import regression_parameters
from sobrevida.models.shared.priors import SPREADS
from sobrevida.notes import Note
from sobrevida.quantities import OWN_RATE, Quantity, Role, Scale

# The log of the shape of the gamma from which a unit's rate is drawn.
ALPHA = Role("alpha")


def prepare(analysis: GammaProcess, table: Table) -> Sample:
    check_times(table, allow_zero=False)
    refuse_roles(table, Note("gamma_process-name"), "entry", "count")
    require_right_censoring(table, Note("gamma_process-name"))
    return build_sample(table, analysis.formula)


def per_unit(role: Role, sample: Sample) -> list[Quantity]:
    return [Quantity(role, unit=unit) for unit in sample.units.tolist()]


def quantities(analysis: GammaProcess, sample: Sample) -> list[Quantity]:
    acts_on = Scale.SHAPE_TIMES_LOG_TIME if analysis.form == "bugs" else Scale.LOG_TIME
    shared = regression_parameters(FAMILIES[analysis.family], sample, acts_on=acts_on)
    return [*shared, *SPREADS, *per_unit(ALPHA, sample), *per_unit(OWN_RATE, sample)]
