"""What the jobs on whole studies load."""

from sobrevida.jobs.order import Order
from sobrevida.results.study import StudyResults
from sobrevida.study.study import Study


def load_studies(order: Order) -> list[StudyResults]:
    return [
        StudyResults(Study.model_validate(study), order.results.study(name))
        for name, study in order.details["studies"].items()
    ]
