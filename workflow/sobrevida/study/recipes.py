"""Python functions that a study names. Like its formulas, they are code that its author vouches for."""

from collections.abc import Callable
from importlib import import_module
from typing import Annotated, Any

from pydantic import Field

from sobrevida.study.base import Record, Words

RecipeName = Annotated[str, Field(pattern=r"^\w+(\.\w+)*:\w+$")]


# Each reaches the recipe as a keyword argument, whose value is a list of texts.
Arguments = dict[str, Words]


class Calculation(Record):
    """A result that is worked out in Python, from nothing or from other results."""

    recipe: RecipeName
    """A `module:function` that takes a random generator, and returns a `Calculated`."""
    analyses: Words = []
    """Analyses that it needs. The recipe then takes the study's results too."""
    from_print: bool = False
    """Whether it starts from the study's printed numbers. The recipe then takes them as `printed`."""
    description: str = ""


def recipe_module(name: str) -> str:
    return name.partition(":")[0]


def find_recipe(name: str) -> Callable[..., Any]:
    return getattr(import_module(recipe_module(name)), name.partition(":")[2])
