"""Alternative priors."""

import pytest
from scipy import stats

from sobrevida.errors import InputError
from sobrevida.files import read_csv
from sobrevida.study.loading import load_study
from support import run, write_study

BASE = {"model": "exponential", "method": "bayes", "priors": {"rate": "gamma(1, 100)"}}


def test_each_alternative_is_fitted_and_set_beside_the_stated_prior(tmp_path):
    write_study(tmp_path, {"e": BASE | {"alternative_priors": {"firm": {"rate": "gamma(50, 5000)"}}}})
    run(tmp_path, "run", "pumps.yaml", "--engine", "stanli")
    folder = tmp_path / "results" / "pumps"
    rows = {
        row["priors"]: row
        for row in read_csv(folder / "tables" / "comparison_priors_e.csv")
        if row["quantity"] == "rate"
    }
    # Nine failures in 4,421 hours.
    for label, law in (
        ("as stated", stats.gamma(10, scale=1 / 4521)),
        ("firm", stats.gamma(59, scale=1 / 9421)),
    ):
        assert float(rows[label]["mean"]) == pytest.approx(law.mean(), rel=0.04)
    assert float(rows["firm"]["shift"]) > 4
    page = (folder / "report.html").read_text()
    assert "The priors matter for" in page and "figures/comparison_priors_e.pdf" in page


def test_a_fault_in_an_alternative_is_found_at_its_own_line(tmp_path):
    write_study(tmp_path, {"e": BASE | {"alternative_priors": {"firm": {"shap": "gamma(1, 1)"}}}})
    assert "at analyses.e.alternative_priors.firm.shap" in run(tmp_path, "run", "pumps.yaml", succeeds=False)


def test_an_alternative_cannot_take_another_analysis_name(tmp_path):
    path = write_study(tmp_path, {"e": BASE | {"alternative_priors": {"a": {}}}, "e-a": {"model": "weibull"}})
    with pytest.raises(InputError, match="takes this name"):
        load_study(path)
