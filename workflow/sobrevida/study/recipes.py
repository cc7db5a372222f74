"""Python functions that a study names. Like its formulas, they are code that its author vouches for."""

from collections.abc import Callable
from importlib import import_module
from typing import Annotated, Any

from pydantic import Field

from sobrevida.study.base import Record

RecipeName = Annotated[str, Field(pattern=r"^\w+(\.\w+)*:\w+$")]


class Calculation(Record):
    """A result that needs no data."""

    recipe: RecipeName
    """A `module:function` that takes a random generator, and returns a `Calculated`."""
    description: str = ""


def recipe_module(name: str) -> str:
    return name.partition(":")[0]


def find_recipe(name: str) -> Callable[..., Any]:
    return getattr(import_module(recipe_module(name)), name.partition(":")[2])
