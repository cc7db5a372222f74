"""What a model's folder holds.

    keys.py         KEYS: the record of its keys in a study file
    fit.py          prepare and quantities; maximise, for `method: mle`; and if it likes by_quadrature
                    and ESTIMATOR
    findings.py     describe and findings, if it likes
    posterior.py    posterior, for `method: bayes`
    plots.py        check, if it has plots or tests of its fit, and `maximise` does not supply them
    predict.py      predictor, if it can predict for new rows
    calibration.py  CASES, for each of its Stan programs

A module is imported only when it is used, so that a likelihood fit does not load the sampler's code.
"""

from collections import Counter
from dataclasses import dataclass
from importlib import import_module
from importlib.util import find_spec
from typing import Any

from sobrevida.data.formulas.sizes import FormulaTooLarge
from sobrevida.data.sample import Sample
from sobrevida.data.table import Table
from sobrevida.errors import InputError
from sobrevida.models.shared.estimates import Checks, LikelihoodFit
from sobrevida.models.shared.findings import parameter_values
from sobrevida.models.shared.posterior import Exact, Posterior
from sobrevida.models.shared.predictor import Predictor
from sobrevida.models.shared.summary import Summary
from sobrevida.models.shared.uncertainty import Uncertainty
from sobrevida.notes import Note
from sobrevida.quantities import Quantity, names_of
from sobrevida.study.analysis import BaseAnalysis
from sobrevida.study.base import Problem

# The first column of a summary, and the key of the prior for all coefficients.
RESERVED_NAMES = ("quantity", "coefficients")


def member(folder: str, module: str, name: str) -> Any:
    """Of one of a model's modules; None if the model goes without it."""
    path = f"{folder}.{module}"
    return getattr(import_module(path), name, None) if find_spec(path) else None


@dataclass(frozen=True)
class Model:
    """Each method calls the function of the same name in the folder."""

    folder: str

    def _required(self, module: str, name: str) -> Any:
        return getattr(import_module(f"{self.folder}.{module}"), name)

    @property
    def estimator(self) -> Note | None:
        return member(self.folder, "fit", "ESTIMATOR")

    def describe(self, analysis: Any) -> Note:
        describe = member(self.folder, "findings", "describe")
        return describe(analysis) if describe else Note("fit-model-named", model=analysis.model)

    def prepare(self, analysis: BaseAnalysis, table: Table) -> Sample:
        """Raises InputError, or Problem, if the model cannot take these data."""
        return self._required("fit", "prepare")(analysis, table)

    def quantities(self, analysis: BaseAnalysis, sample: Sample) -> list[Quantity]:
        """All that a fit may report. Each coefficient says here what it acts on."""
        return self._required("fit", "quantities")(analysis, sample)

    def maximise(self, analysis: BaseAnalysis, sample: Sample) -> LikelihoodFit:
        """Raises NoEstimate if there is no maximum."""
        return self._required("fit", "maximise")(analysis, sample)

    def by_quadrature(self, analysis: BaseAnalysis, sample: Sample) -> Exact:
        """Medians and limits with no sampling, under `priors: reference` or `jeffreys`."""
        return self._required("fit", "by_quadrature")(analysis, sample)

    def findings(self, analysis: BaseAnalysis, summary: Summary) -> list[Note]:
        """What a fit that converged shows. By default, the value of each parameter."""
        findings = member(self.folder, "findings", "findings")
        return findings(analysis, summary) if findings else parameter_values(summary)

    def posterior(self, analysis: BaseAnalysis, sample: Sample) -> Posterior:
        return self._required("posterior", "posterior")(analysis, sample)

    def check(self, analysis: BaseAnalysis, sample: Sample, fitted: Uncertainty) -> Checks:
        """Plots and tests of how well the fit suits the data."""
        check = member(self.folder, "plots", "check")
        return check(analysis, sample, fitted) if check else Checks()

    def predictor(self, analysis: Any, sample: Sample) -> Predictor:
        """Raises InputError if the model cannot predict for new rows."""
        if (predictor := member(self.folder, "predict", "predictor")) is None:
            raise InputError(Note("predict-model-cannot", model=analysis.model))
        if isinstance(getattr(analysis, "priors", None), str):
            raise InputError(Note("predict-named-prior"))
        return predictor(analysis, sample)


def model_of(analysis: BaseAnalysis) -> Model:
    return Model(analysis.folder())


def checked_sample(analysis: BaseAnalysis, table: Table) -> tuple[Sample, list[Quantity]]:
    """The sample, and the quantities that a fit will report. Raises InputError, or Problem."""
    model = model_of(analysis)
    analysis.check_size()
    try:
        sample = model.prepare(analysis, table)
    except FormulaTooLarge as error:
        raise Problem(("formula",), error.note) from None
    parts = [len(sample.groupings[key].levels) for key in ("group", "cause") if key in sample.groupings]
    analysis.check_size(parts=max(parts, default=1))
    quantities = model.quantities(analysis, sample)
    for name, count in Counter([*names_of(quantities), *RESERVED_NAMES]).items():
        if count > 1:
            terms = [one.term.name for one in quantities if one.name == name and one.term]
            if terms and terms[0].isidentifier():
                raise InputError(Note("fit-column-name-taken", name=name, column=terms[0]))
            raise InputError(Note("fit-name-used-twice", name=name))
    if analysis.method == "bayes":
        model.posterior(analysis, sample)
    return sample, quantities
