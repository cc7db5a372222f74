"""The floors in pyproject.toml, against the locked packages."""

import tomllib
from importlib.metadata import distributions

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
from packaging.version import Version

from support import ROOT

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]


def floors(requirements):
    """Of those that apply with no extra."""
    return {
        canonicalize_name(requirement.name): Version(bound.version)
        for requirement in map(Requirement, requirements)
        if not requirement.marker or requirement.marker.evaluate({"extra": ""})
        for bound in requirement.specifier
        if bound.operator in (">=", "==") and "*" not in bound.version
    }


OURS = floors(PROJECT["dependencies"])


def test_no_floor_is_below_what_another_dependency_at_its_own_floor_needs():
    """A later version may ask for more, and so proves nothing."""
    at_floor = [
        one for one in distributions() if OURS.get(canonicalize_name(one.name)) == Version(one.version)
    ]
    needs = [(one.name, *need) for one in at_floor for need in floors(one.requires or []).items()]
    assert needs
    assert [(by, name, floor) for by, name, floor in needs if OURS.get(name, floor) < floor] == []


def test_the_lock_meets_every_requirement():
    locked = floors((ROOT / "requirements.lock").read_text().splitlines()[1:])
    # Every new environment has pip.
    wanted = [one for one in map(Requirement, PROJECT["dependencies"]) if one.name != "pip"]
    assert [one for one in wanted if locked[canonicalize_name(one.name)] not in one.specifier] == []
