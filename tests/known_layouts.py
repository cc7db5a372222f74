"""Invented files, laid out as their users keep them, each with the keys that read it rightly."""

from datetime import date, timedelta
from typing import NamedTuple

import numpy as np


class Layout(NamedTuple):
    columns: dict
    keys: dict
    # How many units there are, and how many of them failed.
    counts: tuple
    # The questions that it deserves under its own names.
    asked: tuple = ()
    # The columns that must never be covariates.
    barred: tuple = ()
    life_test: dict | None = None


def _units(rng, size, scale=900):
    life, limit = scale * rng.weibull(1.6, size) + 5, rng.uniform(0.5, 2.2, size) * scale
    return np.ceil(np.minimum(life, limit)).astype(int), life < limit


def _dates(days, pattern="%Y-%m-%d"):
    return [(date(2019, 1, 1) + timedelta(int(day))).strftime(pattern) for day in days]


def _where(flags, values, other=""):
    return [value if flag else other for flag, value in zip(flags, values, strict=True)]


def _marked_outcomes(rng):
    time, failed = _units(rng, 60)

    def layout(name, yes, no, asked=(), **keys):
        columns = {"Hours": time, name: np.where(failed, yes, no)}
        keys = {"time": "Hours", "event": name, "event_value": yes} | keys
        return Layout(columns, keys, (60, failed.sum()), asked)

    return {
        "one and zero": layout("failed", "1", "0"),
        "initials": layout("Disposition", "F", "S"),
        "words": layout("Remarks", "Broke", "Still running"),
        "Portuguese words": layout("Obs", "Falhou", "Não falhou"),
        "Portuguese initials": layout("Falhou?", "S", "N"),
        "R's flags": layout("died", "TRUE", "FALSE"),
        "negated": layout("Failure-free", "0", "1"),
        "survived": layout("Survived", "no", "yes"),
        "run-out": layout("Runout", "N", "Y"),
        "censored in words": layout("Censored?", "no", "yes"),
        "censored in digits": layout("cens", "0", "1", ("event_value",)),
        "one and two": layout("status", "2", "1", ("event_value",)),
        "unknown codes": layout("Disposition", "R", "K", ("event", "event_value")),
        "failures ticked": layout("Falhou", "X", "", ("censored_value",), censored_value=""),
        "survivors starred": layout("Censored", "", "*", ("censored_value",), censored_value="*"),
    }


def _outcomes(rng):
    time, failed = _units(rng, 120)
    counts, age = (120, failed.sum()), rng.integers(35, 85, 120)
    early = rng.random(120) < 0.4
    sooner = np.where(early, np.ceil(time * rng.uniform(0.1, 0.9, 120)), time).astype(int)
    other = np.where(rng.random(120) < 0.5, "discharged", "censored")
    died = {"time": "futime", "event": "death", "event_value": "1"}
    return {
        "all failed": Layout(
            {"Cycles": time, "Supplier": rng.choice(["A", "B"], 120)}, {"time": "Cycles"}, (120, 120)
        ),
        "several outcomes": Layout(
            {"days": time, "outcome": np.where(failed, "death", other), "age": age},
            {"time": "days", "event": "outcome", "event_value": "death"},
            counts,
            ("event_value",),
        ),
        "another outcome with its time": Layout(
            {"age": age, "t_gvh": sooner, "gvh": early * 1, "futime": time, "death": failed * 1},
            died,
            counts,
            barred=("t_gvh", "gvh"),
        ),
        "the earlier of two outcomes": Layout(
            {
                "os_days": time,
                "os_status": failed * 1,
                "pfs_days": sooner,
                "pfs_status": (early | failed) * 1,
            },
            {"time": "pfs_days", "event": "pfs_status", "event_value": "1"},
            (120, (early | failed).sum()),
            ("time", "event", "event_value"),
            ("os_days", "os_status"),
        ),
        "known only later": Layout(
            {
                "futime": time,
                "death": failed * 1,
                "age": age,
                "age2": (age + time / 365.25).round(2),
                "graft": early * 1,
                "waited": _where(early, sooner),
                "icd": _where(failed, rng.choice(["C50", "I21"], 120), "-"),
                "bill": np.where(failed, rng.integers(50, 900, 120), 0),
            },
            died,
            counts,
            barred=("age2", "graft", "waited", "icd", "bill"),
        ),
        "modes": Layout(
            {"km": time, "Failure mode": _where(failed, rng.choice(["seal", "shaft"], 120), "Censored")},
            {"time": "km", "cause": "Failure mode", "censored_value": "Censored"},
            counts,
        ),
        "failure time or blank": Layout(
            {"Hours at failure": _where(failed, time), "Hours run": time},
            {"time": "Hours at failure", "last_seen": "Hours run"},
            counts,
            ("event",),
        ),
        "coded arms": Layout(
            {
                "patient": rng.permutation(9000)[:120],
                "futime": time,
                "death": failed * 1,
                "regimen": np.arange(120) % 3 + 1,
            },
            died,
            counts,
            barred=("patient",),
        ),
    }


def _groups(rng):
    time, failed = _units(rng, 14)
    time, size = np.sort(time), np.where(failed, rng.integers(1, 3, 14), rng.integers(8, 90, 14))
    counts, state = (size.sum(), size[failed].sum()), np.where(failed, "F", "S")
    ages, found = [250, 500, 750, 1000, 1500, 2000], np.array([2, 5, 9, 7, 12, 4])
    tested, gone = np.array([40, 25, 38, 22, 31, 17]), np.array([0, 3, 0, 11, 4, 43])
    at_risk = 100 - np.append(0, (found + gone).cumsum()[:-1])

    def grouped(name, asked=()):
        keys = {"time": "Tempo", "event": "Estado", "event_value": "F", "count": name}
        return Layout({name: size, "Estado": state, "Tempo": time}, keys, counts, asked, (name,))

    return {
        "counted": grouped("Qtde de peças"),
        "counted under another name": grouped("Bearings", ("count",)),
        "counted as weights": grouped("wt", ("count",)),
        "inspected once": Layout(
            {"Age (days)": ages, "Units tested": tested, "Leaking": found},
            {"time": "Age (days)", "inspected": "Units tested", "failed": "Leaking"},
            (tested.sum(), found.sum()),
        ),
        "readouts": Layout(
            {"Hours": ages, "Failures": found, "Suspensions": gone},
            {"time": "Hours", "failed": "Failures", "suspended": "Suspensions", "layout": "readouts"},
            (100, found.sum()),
            ("layout",),
        ),
        "life table": Layout(
            {"time": ages, "n.risk": at_risk, "n.event": found},
            {"time": "time", "failed": "n.event", "at_risk": "n.risk", "layout": "life_table"},
            (100, found.sum()),
            ("layout",),
        ),
        "start and end": Layout(
            {"From": ["*", *ages], "To": [*ages, "*"], "Units": [*found, 61]},
            {"lower": "From", "upper": "To", "count": "Units"},
            (100, found.sum()),
        ),
        "bounds with a state": Layout(
            {
                "Qty": [*found, 61],
                "Last inspection": [0, *ages],
                "F or S": [*"FFFFFFS"],
                "End": [*ages, 2000],
            },
            {
                "lower": "Last inspection",
                "upper": "End",
                "count": "Qty",
                "event": "F or S",
                "event_value": "F",
            },
            (100, found.sum()),
        ),
    }


def _wide(rng):
    time, failed = _units(rng, 20)
    padded = [[*time[flags], *[""] * (20 - flags.sum())] for flags in (failed, ~failed)]
    lists = {"layout": "failures_and_suspensions", "failures": "Falhas", "suspensions": "Suspensões"}
    returns = {
        f"2024-0{month + 2}": _where(np.arange(4) <= month, rng.integers(1, 9, 4)) for month in range(4)
    }
    returned = sum(value for column in returns.values() for value in column if value)
    return {
        "two lists": Layout(
            dict(zip(("Falhas", "Suspensões"), padded, strict=True)), lists, (20, failed.sum())
        ),
        "one of two columns": Layout(
            {"Suspensões": _where(~failed, time), "Falhas": _where(failed, time)}, lists, (20, failed.sum())
        ),
        "Nevada": Layout(
            {"Lote": [f"2024-0{month}" for month in range(1, 5)], "Vendas": [310, 280, 450, 390], **returns},
            {"layout": "nevada", "count": "Vendas"},
            (1430, returned),
        ),
    }


def _two_times(rng):
    time, failed = _units(rng, 70)
    counts, began = (70, failed.sum()), rng.integers(0, 400, 70)
    entry, visits = (time * rng.uniform(0, 0.8, 70)).astype(int), time // 200 * 200
    dated = {"start": "Installed", "end": "Removed"}
    return {
        "late entry": Layout(
            {"entry": entry, "time": time, "event": failed * 1},
            {"entry": "entry", "time": "time", "event": "event", "event_value": "1"},
            counts,
            barred=("entry",),
        ),
        "late entry under another name": Layout(
            {"Odometer when bought": entry, "km": time, "State": np.where(failed, "F", "S")},
            {"entry": "Odometer when bought", "time": "km", "event": "State", "event_value": "F"},
            counts,
            ("entry",),
            ("Odometer when bought",),
        ),
        "bounds": Layout(
            {"L": visits, "R": _where(failed, visits + 200, "Inf"), "arm": rng.choice(["a", "b"], 70)},
            {"lower": "L", "upper": "R"},
            ((failed | (visits > 0)).sum(), failed.sum()),
        ),
        "dates": Layout(
            {
                "Removed": _dates(began + time),
                "Installed": _dates(began),
                "Why": np.where(failed, "Failed", "OK"),
            },
            dated | {"event": "Why", "event_value": "Failed"},
            counts,
        ),
        "dates in digits": Layout(
            {"Installed": _dates(began, "%Y%m%d"), "Removed": _dates(began + time, "%Y%m%d")}, dated, (70, 70)
        ),
        "dates, some running": Layout(
            {
                "Installed": _dates(began, "%d/%m/%Y"),
                "Removed": _where(failed, _dates(began + time, "%d/%m/%Y")),
            },
            dated | {"observed_until": "2030-01-01"},
            counts,
            ("observed_until",),
        ),
        "dates, each last seen": Layout(
            {
                "Installed": _dates(began),
                "Removed": _where(failed, _dates(began + time)),
                "Checked": _where(~failed, _dates(began + time)),
            },
            dated | {"last_seen": "Checked"},
            counts,
            ("start", "end", "observed_until"),
        ),
    }


def _subjects(rng):
    time, failed = _units(rng, 40)
    rows = []
    for subject, (end, died) in enumerate(zip(time, failed, strict=True)):
        if subject % 2:
            rows += [(subject + 101, 0, end // 2, 0, 0), (subject + 101, end // 2, end, int(died), 1)]
        else:
            rows.append((subject + 101, 0, end, int(died), 0))
    ages = rng.integers(40, 400, (4, 5)).cumsum(axis=1)
    eyes, blind = _units(rng, 60)
    return {
        "intervals": Layout(
            dict(zip(("pat", "t0", "t1", "death", "graft"), zip(*rows, strict=True), strict=True)),
            {"id": "pat", "entry": "t0", "time": "t1", "event": "death", "event_value": "1"},
            (60, failed.sum()),
            barred=("pat", "t0"),
        ),
        "repairs": Layout(
            {"Truck": np.repeat([*"ABCD"], 5), "km": ages.ravel(), "Type": [*"FFFFS"] * 4},
            {"id": "Truck", "time": "km", "event": "Type", "event_value": "F", "layout": "first_failure"},
            (4, 4),
            ("layout",),
            ("Truck",),
        ),
        "two rows each": Layout(
            {
                "child": np.repeat(rng.permutation(900)[:30], 2),
                "ear": ["l", "r"] * 30,
                "months": eyes,
                "event": blind * 1,
            },
            {"id": "child", "time": "months", "event": "event", "event_value": "1", "keep": {"ear": "l"}},
            (30, blind[::2].sum()),
            ("keep",),
            ("child",),
        ),
    }


def _life_tests(rng):
    level = np.repeat([30, 34, 38], 8)
    life = np.ceil(3000 * (30 / level) ** 12 * rng.weibull(2.5, 24)).astype(int)
    time, failed = np.minimum(life, 2500), life < 2500

    def tested(name, values, asked, **keys):
        columns = {name: values, "Minutes": time, "Result": np.where(failed, "F", "S")}
        read = {"time": "Minutes", "event": "Result", "event_value": "F"}
        return Layout(
            columns, read, (24, failed.sum()), asked, life_test={"stress": name, "use_stress": "20"} | keys
        )

    return {
        "voltage": tested("kV", level, ("use_stress",), relation="inverse_power"),
        "voltage with its unit": tested(
            "Level", [f"{one} kV" for one in level], ("use_stress",), relation="inverse_power"
        ),
        "temperature": tested(
            "Forno",
            level * 4,
            ("stress", "relation", "stress_unit", "use_stress"),
            relation="arrhenius",
            stress_unit="celsius",
        ),
    }


def known_layouts(seed):
    rng = np.random.default_rng(seed)
    makers = (_marked_outcomes, _outcomes, _groups, _wide, _two_times, _subjects, _life_tests)
    return {name: layout for make in makers for name, layout in make(rng).items()}


def renamed(layout, rng):
    """With nonsense for every name."""
    names = {name: "zq" + "".join(rng.choice([*"bcdfgjkpqvwxz"], 5)) for name in layout.columns}

    def keys(own):
        return {
            key: {names[name]: level for name, level in value.items()}
            if key == "keep"
            else names.get(value, value)
            for key, value in own.items()
        }

    return layout._replace(
        columns={names[name]: values for name, values in layout.columns.items()},
        keys=keys(layout.keys),
        barred=tuple(names[name] for name in layout.barred),
        life_test=layout.life_test and keys(layout.life_test),
    )
