"""The part of fit.json that is known before fitting."""

import platform
from importlib.metadata import version

from sobrevida import __version__
from sobrevida.data.sample import Sample
from sobrevida.models.interface import model_of
from sobrevida.results.fit import FitRecord
from sobrevida.study.analysis import BaseAnalysis


def start_record(analysis: BaseAnalysis, sample: Sample | None) -> FitRecord:
    libraries = ["numpy", "scipy", "formulaic", *["arviz-stats"] * (analysis.method == "bayes")]
    record = FitRecord(
        status="no_data" if sample is None else "ok",
        method=analysis.method,
        description=model_of(analysis).describe(analysis),
        analysis=analysis.model_dump(mode="json", exclude={"sampler", "description"}),
        versions={"sobrevida": __version__, "python": platform.python_version()}
        | {name: version(name) for name in libraries},
    )
    if sample is not None:
        record.n, record.n_dropped, record.events = len(sample), sample.n_dropped, int(sample.event.sum())
        record.warnings = list(sample.warnings)
    return record
