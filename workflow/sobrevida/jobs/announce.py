import os

from sobrevida.errors import SobrevidaError
from sobrevida.files import write_json, write_text
from sobrevida.jobs.order import Order
from sobrevida.jobs.study_inputs import load_studies
from sobrevida.layout import SUMMARY_BY_CALLER, summary_text
from sobrevida.notes import Note, verbatim
from sobrevida.progress import tell
from sobrevida.report.overview import overview
from sobrevida.report.summary import study_summary
from sobrevida.wording.audience import audience


def run(order: Order) -> None:
    folder, studies = order.results, load_studies(order)
    lines, unreliable = [], []
    for results in studies:
        study = overview(results)
        lines += study_summary(results, study)
        if results.study.require_reliable:
            unreliable += [f"{study.name}/{name}" for name in study.unreliable]
    to_open = studies[0].folder.report if len(studies) == 1 else folder.index
    page = to_open.relative_to(folder.root).as_posix()
    write_json(folder.summary_parts, {"lines": lines, "page": page, "language": audience().language})
    if unreliable or SUMMARY_BY_CALLER not in os.environ:
        tell(verbatim(f"\n{folder.summary()}"))
    if unreliable:
        raise SobrevidaError(Note("report-must-be-reliable", analyses=unreliable))
    write_text(folder.status, summary_text(lines, page))
