"""The analyses of a first look at the data, as lines of a study file."""

from sobrevida.notes import Note
from sobrevida.proposal.guesser import Proposal
from sobrevida.proposal.yaml_lines import comment, key_lines, written

FAMILIES = ("weibull", "lognormal", "loglogistic", "exponential")
LIFE_TEST_FAMILIES = ("weibull", "lognormal", "exponential")
B_LIVES = "[0.1, 0.5]"


def _switched(line: str, on: bool) -> str:
    """A line that is switched off is written as a comment."""
    return line if on else f"# {line}"


def _line(name: str, on: bool = True, **keys: str | None) -> str:
    given = "".join(f", {key}: {value}" for key, value in keys.items() if value)
    return "  " + _switched(f"{name}: {{dataset: data{given}}}", on)


def _comparison(names: list[str], on: bool) -> list[str]:
    return ["", _switched("comparisons:", on), _switched(f"  families: [{', '.join(names)}]", on)]


def _life_test(proposal: Proposal) -> list[str]:
    """The other families repeat the first one's keys, so that each question is answered once."""
    first, *others = LIFE_TEST_FAMILIES
    family = "model" if proposal.use_condition else "family"
    lines = [*comment(Note("init-about-life-test"), 2), f"  {first}: &life_test", "    dataset: data"]
    if not proposal.use_condition:
        lines.append("    model: accelerated_life")
    lines += [f"    {family}: {first}", *key_lines(list(proposal.life_test.values()), 4)]
    lines.append(f"    quantiles: {B_LIVES}")
    if proposal.use_condition:
        lines += ["    cases:", "      use:", *key_lines(list(proposal.use_condition.values()), 8)]
    lines += [f"  {other}: {{<<: *life_test, {family}: {other}}}" for other in others]
    return lines + _comparison(list(LIFE_TEST_FAMILIES), on=True)


def _lifetimes(proposal: Proposal, formula: str | None) -> list[str]:
    on = not proposal.has_zero_times
    lines = comment(Note("init-about-families") if on else Note("init-about-zero-times"), 2)
    lines += [_line(family, on, model=family, quantiles=B_LIVES) for family in FAMILIES]
    if "cause" in proposal.dataset:
        lines += [*comment(Note("init-about-causes"), 2), _line("causes", on, model="competing_risks")]
    if proposal.cluster:
        is_undecided = "layout" in proposal.dataset or "keep" in proposal.dataset
        lines += comment(Note("init-about-frailty", column=proposal.cluster), 2)
        lines.append(
            _line(
                "frailty",
                on and not is_undecided,
                model="shared_frailty",
                cluster=written(proposal.cluster),
                formula=formula,
            )
        )
    lines += comment(Note("init-about-bayes"), 2)
    lines.append(_line("bayes", on=False, model="weibull", method="bayes", formula=formula))
    return lines + _comparison(list(FAMILIES), on)


def analysis_lines(proposal: Proposal) -> list[str]:
    formula = written(" + ".join(proposal.terms)) if proposal.terms else None
    lines = ["analyses:"]
    if not proposal.is_bounded and not (proposal.is_recurrent and formula):
        group = proposal.group and written(proposal.group)
        lines += comment(Note("init-about-curves", grouped=bool(group)), 2)
        lines.append(_line("curves", model="kaplan_meier", group=group))
    if proposal.life_test:
        return lines + _life_test(proposal)
    if formula:
        lines += comment(Note("init-about-effects"), 2)
        lines.append(_line("effects", model="weibull" if proposal.is_bounded else "cox", formula=formula))
    return lines if proposal.is_recurrent else lines + _lifetimes(proposal, formula)
