"""What a competing-risks model is, and what it shows."""

from sobrevida.maths.families import FAMILIES
from sobrevida.models.competing_risks.keys import CompetingRisks
from sobrevida.models.competing_risks.predict import PROBABILITY_FIRST
from sobrevida.models.shared.findings import Summary, effects, hazard_trends
from sobrevida.notes import Note, sentences


def describe(analysis: CompetingRisks) -> Note:
    family = FAMILIES[analysis.family]
    return Note("competing_risks-description", family=family.title, survival=family.survival_formula)


def _likeliest_cause(summary: Summary) -> list[Note]:
    """Only with no covariates: each case could have another."""
    shares = {one.part: found for one, found in summary.having(PROBABILITY_FIRST).items() if one.case is None}
    if len(shares) < 2:
        return []
    first, second, *_ = sorted(shares, key=lambda label: -shares[label].centre)
    likeliest = Note("competing_risks-likeliest", cause=first, probability=shares[first].note)
    if shares[first].lower > shares[second].upper:
        return [likeliest]
    return [sentences([likeliest, Note("competing_risks-not-clearly", cause=second)])]


def findings(analysis: CompetingRisks, summary: Summary) -> list[Note]:
    return [*_likeliest_cause(summary), *effects(summary), *hazard_trends(FAMILIES[analysis.family], summary)]
