"""What a number in a result is. Its name is made from that, and is never read to find it out."""

from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass, field, replace
from enum import StrEnum
from typing import Any, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

Item = TypeVar("Item")


@dataclass(frozen=True)
class Role:
    """The kind of a quantity. Those below are shared; a model may make others of its own."""

    name: str
    # A probability or a correlation, whose posterior therefore has every moment.
    bounded: bool = field(default=False, compare=False)


COEFFICIENT = Role("coefficient")
HAZARD_RATIO = Role("hazard_ratio")
# A coefficient of the log odds of an excess zero.
EXCESS = Role("excess")
SHAPE = Role("shape")
SIGMA = Role("sigma")
SIGMA_SQUARED = Role("sigma2")
SCALE = Role("scale")
RATE = Role("rate")
# The failure rate of one unit, or of one level of stress.
OWN_RATE = Role("lambda")
MEAN_LIFE = Role("mean_life")
MEDIAN = Role("median")
QUANTILE = Role("quantile")
RELIABILITY = Role("reliability", bounded=True)
KENDALL_TAU = Role("kendall_tau", bounded=True)


class Scale(StrEnum):
    """What a coefficient adds to, which decides what its sign means."""

    LOG_TIME = "log_time"
    LOG_HAZARD = "log_hazard"
    LOG_ODDS = "log_odds"
    # The shape times log time, as in the Weibull of BUGS.
    SHAPE_TIMES_LOG_TIME = "shape_times_log_time"
    # The log of the shape, or of the rate, of a gamma distribution of failure rates.
    LOG_GAMMA_PARAMETER = "log_gamma_parameter"
    RESPONSE = "response"
    LOG_RESPONSE = "log_response"


class Form(StrEnum):
    """How a column of the design comes from the data."""

    INTERCEPT = "intercept"
    # A column of numbers, or one function of the data, such as log(dose).
    NUMBER = "number"
    # The indicator of one level of a factor.
    LEVEL = "level"
    # One of several columns that only make sense together: a spline, a polynomial, or other contrasts.
    BASIS = "basis"
    INTERACTION = "interaction"


class Piece(NamedTuple):
    """One of the factors whose product is a term, for readers."""

    # The data's columns, and the notation before, between and after them: `log(`, `dose`, `)`.
    columns: tuple[str, ...]
    notation: tuple[str, ...]
    # `spline` or `polynomial`; or `contrast`, for a factor whose columns mark no single level.
    basis: str | None = None
    # Which of its columns this is: a level, or a place in the basis.
    level: str | None = None


@dataclass(frozen=True)
class Term:
    """One column of the design."""

    # As formulaic names it, such as `site[T.south]`.
    name: str
    form: Form = Form.NUMBER
    # The data's columns that it is made from.
    columns: tuple[str, ...] = ()
    level: str | None = None
    # The level that it is measured against. A formula with no intercept may have none.
    base: str | None = None
    # Whether another term uses one of its columns too, as in `stage * age` or `age + I(age**2)`.
    shares_columns: bool = False
    # What it is a product of, and the name of the formula's term that it belongs to, such as `site`.
    pieces: tuple[Piece, ...] = field(default=(), compare=False)
    whole: str = field(default="", compare=False)

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> "Term":
        pieces = [Piece(tuple(one[0]), tuple(one[1]), *one[2:]) for one in stored.get("pieces", ())]
        typed: dict[str, Any] = {"form": Form(stored["form"]), "columns": tuple(stored["columns"])}
        typed["pieces"] = tuple(pieces)
        return cls(**stored | typed)

    @property
    def stands_alone(self) -> bool:
        """Whether it can change while the other terms stay fixed, so that its coefficient is an effect."""
        plain = self.form is Form.NUMBER or (self.form is Form.LEVEL and self.base is not None)
        return plain and not self.shares_columns


INTERCEPT_TERM = Term("Intercept", Form.INTERCEPT)


def indexed(name: str, *indices: float | str | None) -> str:
    """Such as `reliability[100, north]`. An index that is None or empty is left out."""
    given = [index for index in indices if index is not None and index != ""]
    parts = [index if isinstance(index, str) else f"{index:.12g}" for index in given]
    return f"{name}[{', '.join(parts)}]" if parts else name


@dataclass(frozen=True)
class Quantity:
    role: Role
    term: Term | None = None
    # A time; for a quantile, the share failed; for an acceleration factor, the stress.
    at: float | None = None
    case: str | None = None
    # The cause, margin, group or level of stress.
    part: str | None = None
    # It describes a coefficient, and does not tell one from another.
    acts_on: Scale | None = field(default=None, compare=False)
    # For a unit's own effect, its place among the data set's rows.
    unit: int | None = None
    # For a further row that gives another quantity's interval at this level.
    level: float | None = None
    # In a simulation, the number of units in a sample.
    size: int | None = None

    @property
    def name(self) -> str:
        """As in summary.csv."""
        level = None if self.level is None else f"{100 * self.level:g}%"
        size = None if self.size is None else f"n = {self.size}"
        indices = (self.at, self.unit, level, self.case, self.part, size)
        if self.term is None:
            return indexed(self.role.name, *indices)
        if self.role == COEFFICIENT:
            return indexed(self.term.name, *indices)
        return indexed(self.role.name, self.term.name, *indices)

    def of(self, part: str | None) -> "Quantity":
        """The same quantity, of one cause or margin."""
        return replace(self, part=part)

    def to_json(self) -> dict[str, Any]:
        fields = vars(self) | {"role": self.role.name, "term": self.term and asdict(self.term)}
        return {key: value for key, value in fields.items() if value is not None}

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> "Quantity":
        typed: dict[str, Any] = {"role": Role(stored["role"])}
        if term := stored.get("term"):
            typed["term"] = Term.from_json(term)
        if "acts_on" in stored:
            typed["acts_on"] = Scale(stored["acts_on"])
        return cls(**stored | typed)

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: Any) -> Any:
        """Lets a stored record have quantities among its fields."""
        from pydantic_core import core_schema

        return core_schema.no_info_plain_validator_function(
            lambda given: given if isinstance(given, cls) else cls.from_json(given),
            serialization=core_schema.plain_serializer_function_ser_schema(cls.to_json),
        )


INTERCEPT = Quantity(COEFFICIENT, INTERCEPT_TERM)
# A posterior's draws, each with the axes (chain, draw); or the delta method's points, in their place.
QuantityDraws = dict[Quantity, NDArray[np.floating[Any]]]


def acting_on(scale: Scale, coefficients: list[Quantity]) -> list[Quantity]:
    return [replace(coefficient, acts_on=scale) for coefficient in coefficients]


def keyed_by_quantity(quantities: list[Quantity], by_name: Mapping[str, Item]) -> dict[Quantity, Item]:
    """Stored draws or rows, for those of the quantities that have them."""
    return {quantity: by_name[quantity.name] for quantity in quantities if quantity.name in by_name}


def keyed_by_name(items: Mapping[Quantity, Item]) -> dict[str, Item]:
    return {quantity.name: item for quantity, item in items.items()}


def names_of(quantities: Iterable[Quantity]) -> list[str]:
    return [quantity.name for quantity in quantities]
