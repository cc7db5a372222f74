from sobrevida.figures.canvas import house_style, save_figure
from sobrevida.figures.chains import diagnostics_figure
from sobrevida.figures.naming import Naming
from sobrevida.jobs.order import Order
from sobrevida.results.fit import load_draws, load_fit


def run(order: Order) -> None:
    folder, naming = order.analysis_folder, Naming(symbols=(order.details.get("symbols", {}),))
    with house_style():
        save_figure(diagnostics_figure(load_fit(folder), load_draws(folder), naming), folder, "diagnostics")
