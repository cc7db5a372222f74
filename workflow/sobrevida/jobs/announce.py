from sobrevida.errors import SobrevidaError, listing
from sobrevida.files import write_text
from sobrevida.jobs.order import Order
from sobrevida.jobs.study_inputs import load_studies
from sobrevida.report.overview import overview


def run(order: Order) -> None:
    lines, fatal = [], []
    for results in load_studies(order):
        study = overview(results)
        lines.append(f"{study.name}: {study.headline}")
        lines += [
            f"  {', '.join(names)}: {status}. {reason}" for (status, reason), names in study.troubles.items()
        ]
        lines += [
            f"  {name}: warning. {text}"
            for name in study.warned
            for text in results.fits[name].record.warnings
        ]
        if results.study.require_reliable:
            fatal += [f"{study.name}/{name}" for name in study.unreliable]
    text = "\n".join(lines) + "\n"
    print(f"\n{text}Open {order.results.index}\n")
    if fatal:
        raise SobrevidaError(
            f"Every fit of these studies must be reliable, and some are not: {listing(fatal)}."
        )
    write_text(order.results.status, text)
