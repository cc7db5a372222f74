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
        lines += [f"  {name}: {status}. {reason}" for name, status, reason in study.troubles]
        lines += [
            f"  {name}: warning. {text}"
            for name in study.warned
            for text in results.fits[name].record.warnings
        ]
        if results.study.require_reliable:
            fatal += [f"{study.name}/{name}" for name, status, _ in study.troubles if status == "unreliable"]
    text = "\n".join(lines) + "\n"
    print(f"\n{text}Open {order.results.index}\n")
    if fatal:
        raise SobrevidaError(
            f"Every fit of these studies must be reliable, and some are not: {listing(fatal)}."
        )
    write_text(order.results.status, text)
