from sobrevida.figures.canvas import house_style, save_figure
from sobrevida.figures.chains import diagnostics_figure
from sobrevida.jobs.order import Order
from sobrevida.layout import StudyFolder
from sobrevida.results.fit import load_draws, load_fit
from sobrevida.results.stored_audience import stored_vocabulary
from sobrevida.results.vocabulary import fit_vocabulary
from sobrevida.wording.audience import using


def run(order: Order) -> None:
    folder = order.analysis_folder
    fit = load_fit(folder)
    of_data = stored_vocabulary(StudyFolder(folder.parent), fit.record)
    with house_style(), using(fit_vocabulary(of_data, fit.record, order.details.get("symbols", {}))):
        save_figure(diagnostics_figure(fit, load_draws(folder)), folder, "diagnostics")
