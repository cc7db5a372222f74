"""The list of models. Like each folder's `keys.py`, it is part of the study format, and imports no fit."""

from functools import reduce
from importlib import import_module
from operator import or_
from typing import TYPE_CHECKING, Annotated, get_args

from pydantic import Field

from sobrevida.study.analysis import BaseAnalysis
from sobrevida.study.base import Record, tagged_by

FOLDERS = (
    "curves",
    "cox",
    "regression",
    "tobit",
    "gamma_process",
    "competing_risks",
    "bivariate",
    "frailty",
    "life_test",
    "gamma_process_cox",
)

KEY_MODULES = [f"sobrevida.models.{folder}.keys" for folder in FOLDERS]
RECORDS: list[type[BaseAnalysis]] = [import_module(module).KEYS for module in KEY_MODULES]
# By the value of a study's key `model`. One record may serve several, as the families' does.
MODELS: dict[str, type[Record]] = {
    name: record for record in RECORDS for name in get_args(record.model_fields["model"].annotation)
}

if TYPE_CHECKING:
    Analysis = BaseAnalysis
else:
    Analysis = Annotated[reduce(or_, RECORDS), Field(discriminator="model"), tagged_by("model", MODELS)]
