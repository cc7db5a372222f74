import os

from sobrevida.errors import SobrevidaError, listing
from sobrevida.files import write_text
from sobrevida.jobs.order import Order
from sobrevida.jobs.study_inputs import load_studies
from sobrevida.layout import SUMMARY_BY_CALLER
from sobrevida.report.overview import overview
from sobrevida.report.summary import study_summary


def run(order: Order) -> None:
    studies, lines, fatal = load_studies(order), [], []
    for results in studies:
        study = overview(results)
        lines += study_summary(results, study)
        if results.study.require_reliable:
            fatal += [f"{study.name}/{name}" for name in study.unreliable]
    page = studies[0].folder.report if len(studies) == 1 else order.results.index
    text = "\n".join([*lines, "", f"Open {page.relative_to(order.results.root)}", ""])
    if fatal or SUMMARY_BY_CALLER not in os.environ:
        print(f"\n{order.results.with_paths(text)}")
    if fatal:
        raise SobrevidaError(
            f"Every fit of these studies must be reliable, and some are not: {listing(fatal)}."
        )
    write_text(order.results.status, text)
