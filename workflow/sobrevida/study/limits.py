"""How much a study may ask for. Each limit lies beyond what could work, so no study that ran is refused.

They are checked where a study comes in, and not by an analysis's record, which also reads stored results.
"""

from sobrevida.notes import Note
from sobrevida.study.base import Location, Problem

LIMITS = {
    # The format nests less than ten deep, and Python's stack ends at about 300 of YAML's levels.
    "depth": 100,
    # With every alias written out. PyYAML takes about a kilobyte for each value, and half a minute for these.
    "values": 500_000,
    "characters": 10_000_000,
    # More than two for each column that a data set may have. One job draws them all, for one page.
    "analyses": 5_000,
    # Of a section, and of a list whose every item is worked out alone. It allows daily cuts for fifty years.
    "entries": 20_000,
    # Snakemake holds every job in memory, and each has its order written before the first starts.
    "batches": 50_000,
    # Each alternative prior and each batch has a copy of its declaration in its order.
    "copies": 200_000_000,
    # It is part of a quantity's name, which names a member of draws.npz.
    "label": 10_000,
    # A simulation's causes are estimated together, in each of its samples.
    "causes": 200,
    # Each is a row of a table in the report.
    "summary-rows": 1_000_000,
    # One job holds them all, at some hundreds of bytes each.
    "replicate-rows": 100_000_000,
    "predictions": 100_000_000,
    # The diagnostics need four, and no machine gives one job a thousand cores.
    "chains": 1_000,
    # The retry takes up to four times as many, and Stan counts them in 32 bits.
    "iterations": 10_000_000,
    "all-iterations": 200_000_000,
    # 16 GB, of which a fit holds several copies.
    "stored-draws": 2_000_000_000,
    # More than a run of the most iterations can reach.
    "ess": 1_000_000_000,
    # The ledger's page lists every one. The longest paper here prints under two thousand.
    "printed-rows": 200_000,
    "printed-megabytes": 50,
    # Enough to name each column that a data set may have, at a hundred characters each.
    "formula-characters": 200_000,
    # Python's own parser takes no more.
    "brackets": 200,
    # Their information matrix then takes 800 MB, and each step of a fit inverts it.
    "terms": 10_000,
    # The pairs of terms that a formula multiplies, before those that repeat are merged.
    "products": 2_000_000,
    # A basis's columns are as good as collinear long before either of these.
    "basis-columns": 2_000,
    "degree": 100,
}


def excess(what: str, amount: float) -> Note | None:
    """The refusal, if the amount is over its limit."""
    return Note("limit-exceeded", what=what, most=LIMITS[what]) if amount > LIMITS[what] else None


def require_within(location: Location, what: str, amount: float) -> None:
    if refusal := excess(what, amount):
        raise Problem(location, refusal)
