"""The job that checks a study whose data another workflow's rules make, since those come after the plan."""

from sobrevida.files import write_text
from sobrevida.jobs.order import Order
from sobrevida.planning.checking import check_study
from sobrevida.study.loading import load_study
from sobrevida.study.sampler import Sampler


def run(order: Order) -> None:
    file, paths = load_study(order.paths["study"]), order.paths
    data = {name: paths.get(f"data/{name}") for name in file.study.datasets}
    new_rows = {name: paths[f"new_rows/{name}"] for name in file.study.predicting}
    check_study(file, data, new_rows, Sampler.model_validate(order.details["sampler"]))
    write_text(order.study_folder.checked, "")
