from sobrevida.figures.canvas import house_style, save_figure
from sobrevida.figures.chains import diagnostics_figure
from sobrevida.jobs.order import Order
from sobrevida.results.fit import load_draws, load_fit


def run(order: Order) -> None:
    folder = order.analysis_folder
    with house_style():
        save_figure(
            diagnostics_figure(folder.name, load_fit(folder), load_draws(folder)), folder, "diagnostics"
        )
