"""Bias, error, width and coverage over a simulation's replicates, each with its Monte Carlo error."""

import math
import re
from collections import Counter
from collections.abc import Sequence

import numpy as np

from sobrevida.errors import listing
from sobrevida.fitting.record import versions
from sobrevida.maths.arrays import Floats
from sobrevida.maths.chains import ERRATIC_TAIL, tail_weight
from sobrevida.maths.plots import Panel, series
from sobrevida.models.interface import model_of
from sobrevida.results.fit import MCSE_COLUMNS, Fit
from sobrevida.results.record import FitRecord
from sobrevida.simulation.generating import row_name, true_values
from sobrevida.simulation.replicates import Replicate
from sobrevida.study.simulation import Simulation

# It takes some replicates to tell that a tail is erratic.
FEWEST_FOR_A_TAIL = 100
MOST_PLOTTED = 7
PLOTS = {
    "coverage": "Coverage of the 95% intervals",
    "mse": "Mean squared error",
    "median_width": "Median width of the intervals",
}


def _mean(terms: Floats) -> tuple[float, float]:
    with np.errstate(all="ignore"):
        erratic = (
            len(terms) >= FEWEST_FOR_A_TAIL
            and np.isfinite(terms).all()
            and tail_weight(terms[None]) > ERRATIC_TAIL
        )
        return float(terms.mean()), math.nan if erratic else float(terms.std(ddof=1) / math.sqrt(len(terms)))


def _median(values: Floats) -> tuple[float, float]:
    """Its error is a quarter of the gap between the order statistics two binomial errors to each side."""
    reach = min(1 / math.sqrt(len(values)), 0.5)
    lower, upper = np.quantile(values, [0.5 - reach, 0.5 + reach], method="nearest").tolist()
    return float(np.median(values)), (upper - lower) / 4


def _share(flags: Floats) -> tuple[float, float]:
    share = float(flags.mean())
    return share, math.sqrt(share * (1 - share) / len(flags))


def _assess(rows: Sequence[Replicate], truth: float) -> dict[str, tuple[float, float]]:
    """All but the share with no estimate are over the samples that have one."""
    sound = np.array([row.status == "ok" for row in rows])
    found = dict.fromkeys(MCSE_COLUMNS["simulation"], (math.nan, math.nan)) | {
        "no_estimate": _share(1.0 - sound)
    }
    if sound.sum() < 2:
        return found
    estimate, lower, upper = np.array([row[3:6] for row in rows])[sound].T
    mean, error = _mean(estimate)
    with np.errstate(over="ignore"):
        squares = (estimate - truth) ** 2
    return found | {
        "mean": (mean, error),
        "bias": (mean - truth, error),
        "median": _median(estimate),
        "mse": _mean(squares),
        "width": _mean(upper - lower),
        "median_width": _median(upper - lower),
        "coverage": _share(1.0 * ((lower <= truth) & (truth <= upper))),
    }


def _describe(simulation: Simulation) -> str:
    laws = str(
        simulation.lifetimes or "; ".join(f"cause {label} {law}" for label, law in simulation.causes.items())
    )
    ends = [f"at {simulation.censoring} times"] * bool(simulation.censoring) + [
        f"at time {simulation.stop_at}"
    ] * bool(simulation.stop_at)
    analysis = simulation.analysis
    if analysis.method == "mle":
        method = f"maximum likelihood, with {analysis.intervals} intervals"
    else:
        method = "its posterior median and interval, " + (
            "from Stan" if simulation.is_sampled else f"by quadrature under the {analysis.priors} prior"
        )
    return (
        f"{simulation.replicates:,} samples of each size, with lifetimes that are {laws}"
        f"{', censored ' + ' and '.join(ends) if ends else ''}. Each is assessed by {method}. "
        "no_estimate is the share of samples with no estimate; the other columns are over the rest. "
        "The model is: "
        f"{model_of(analysis).describe(analysis)}"
    )


def _warnings(simulation: Simulation, rows: Sequence[Replicate], fit: Fit) -> list[str]:
    # Reasons that differ only in their numbers are one.
    lost = {
        (row.n, row.replicate, re.sub(r"-?\d+\.\d+", "…", row.reason)) for row in rows if row.status != "ok"
    }
    counts = Counter((reason, size) for size, _, reason in lost)
    warnings = [
        "Samples with no estimate: "
        + ", ".join(
            f"{counts[reason, size]:,} at n = {size}" for size in simulation.sizes if counts[reason, size]
        )
        + f". {reason}"
        for reason in sorted({reason for reason, _ in counts})
    ]
    erratic = [
        name
        for name, errors in fit.mcse.items()
        if any(
            math.isnan(errors[key]) and not math.isnan(fit.summary[name][key])
            for key in ("mean", "mse", "width")
        )
    ]
    return warnings + [
        f"For {listing(erratic)}, a few samples decide the mean, the MSE or the mean width, which "
        "then has no Monte "
        "Carlo error and changes with the seed. Use the medians."
    ] * bool(erratic)


def _panel(fit: Fit, names: list[str], sizes: list[int], statistic: str) -> Panel:
    content = []
    for colour, name in enumerate(names[:MOST_PLOTTED]):
        value, error = (
            np.array([table[row_name(name, size)][statistic] for size in sizes])
            for table in (fit.summary, fit.mcse)
        )
        content.append(series(name, "line", sizes, value, colour=colour))
        content.append(series("", "points", sizes, value, colour=colour))
        if statistic == "coverage":
            content.append(series("", "bars", sizes, value - 2 * error, value + 2 * error, colour=colour))
    if statistic == "coverage":
        content.append(series("", "reference", [sizes[0], sizes[-1]], 0.95, colour=6))
    label = "share, ± 2 Monte Carlo errors" if statistic == "coverage" else ""
    ticks = {str(size): float(size) for size in sizes}
    logged = statistic != "coverage" and any(value > 0 for one in content for value in one.y)
    return Panel(
        title=PLOTS[statistic],
        x_label="units in a sample" + f" (the first {MOST_PLOTTED} quantities)" * (len(names) > MOST_PLOTTED),
        y_label=label,
        series=content,
        log_x=True,
        log_y=logged,
        x_ticks=ticks,
    )


def assess(simulation: Simulation, rows: Sequence[Replicate], seed: int) -> Fit:
    record = FitRecord(
        status="ok",
        method="simulation",
        kind="simulation",
        description=_describe(simulation),
        analysis=simulation.model_dump(mode="json", exclude={"description", "batch_size"}),
        seed=seed,
        versions=versions(),
    )
    fit, truths, grouped = Fit(record), true_values(simulation), dict[tuple[str, int], list[Replicate]]()
    for row in rows:
        grouped.setdefault((row.quantity, row.n), []).append(row)
    for name, truth in truths.items():
        for size in simulation.sizes:
            found = _assess(grouped[name, size], truth)
            fit.summary[row_name(name, size)] = {"truth": truth} | {
                key: value for key, (value, _) in found.items()
            }
            fit.mcse[row_name(name, size)] = {key: error for key, (_, error) in found.items()}
    record.warnings = _warnings(simulation, rows, fit)
    fit.tables["replicates"] = dict(zip(Replicate._fields, zip(*rows, strict=True), strict=True))
    fit.panels = [_panel(fit, list(truths), sorted(simulation.sizes), statistic) for statistic in PLOTS]
    return fit
