"""Which files a result has."""

from collections.abc import Iterable

from sobrevida.study.analysis import BaseAnalysis

# Every result has these, so they are the outputs that a rule can name.
COMMON_FILES = ("fit.json", "summary.csv")
SAMPLED_FILES = (*COMMON_FILES, "mcse.csv", "draws.npz", "sampler.npz")
CALCULATION_FILES = (*COMMON_FILES, "plots.json")
SIMULATION_FILES = (*COMMON_FILES, "mcse.csv", "replicates.csv", "plots.json")
# By method, what its rule declares. A model's other files are in `files_of`, and in the record.
RULE_OUTPUTS = {
    "mle": COMMON_FILES,
    "bayes": SAMPLED_FILES,
    "calculation": CALCULATION_FILES,
    "simulation": SIMULATION_FILES,
}
MATRICES = ("covariance", "information")
DIAGNOSTICS_FILES = ("diagnostics.png", "diagnostics.pdf")


def csv_files(stems: Iterable[str]) -> list[str]:
    return [f"{stem}.csv" for stem in stems]


def files_of(analysis: BaseAnalysis) -> list[str]:
    """They are the same whatever the fit's status."""
    if analysis.method == "bayes":
        files = list(SAMPLED_FILES)
    else:
        files = [*COMMON_FILES, *csv_files(MATRICES if analysis.has_covariance else ())]
    return [*files, *csv_files(analysis.tables), "plots.json"]
