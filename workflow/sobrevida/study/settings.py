"""The settings of a run: config.yaml, what the command line overrides, and the environment."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, Literal

from pydantic import Field, TypeAdapter, ValidationError, field_validator

from sobrevida.errors import InputError
from sobrevida.notes import Note
from sobrevida.study.base import Problem, Record, Words
from sobrevida.study.loading import first_fault
from sobrevida.study.sampler import Sampler
from sobrevida.wording.audience import ENGLISH, Language

_ENVIRONMENT = {"cache": "SOBREVIDA_CACHE", "cmdstan": "CMDSTAN", "external_data": "SOBREVIDA_EXTERNAL_DATA"}


def _user_cache() -> Path:
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "sobrevida"


class Settings(Record):
    studies: Words = Field(min_length=1)
    engine: Literal["cmdstan", "stanli"] = "cmdstan"
    seed: int = Field(ge=0)
    results: Path = Path("results")
    # It overrides each study's own.
    language: Language | None = None
    sampler: Sampler = Sampler()
    # Replicates of each case of the simulation-based calibration, if that is wanted.
    calibration: int | None = Field(None, ge=20, le=1_000_000)
    cache: Path = Field(default_factory=_user_cache)
    cmdstan: Path | None = None
    github: bool = True
    external_data: Path | None = None

    def language_of(self, declared: Iterable[Language | None]) -> Language:
        """For what one study, or several, show to readers. It is English unless they agree on another."""
        languages = {self.language or one or ENGLISH for one in declared}
        return languages.pop() if len(languages) == 1 else ENGLISH

    @field_validator("cache", "cmdstan", "external_data")
    @classmethod
    def _absolute(cls, path: Path | None) -> Path | None:
        return path and path.expanduser().resolve()

    @field_validator("results", mode="before")
    @classmethod
    def _usable_by_snakemake(cls, given: object) -> Path:
        if not str(given) or {"{", "}"} & set(str(given)):
            raise Problem((), Note("settings-results-name"))
        return Path(str(given)).expanduser()


def load_settings(config: Mapping[str, Any], environment: Mapping[str, str] = os.environ) -> Settings:
    """A folder in `config` wins over one in the environment; either may forbid GitHub."""
    given = {key: environment[name] for key, name in _ENVIRONMENT.items() if environment.get(name)}
    given |= {key: value for key, value in config.items() if value is not None or key not in _ENVIRONMENT}
    try:
        if not TypeAdapter(bool).validate_python(environment.get("SOBREVIDA_GITHUB") or True):
            given["github"] = "false"
    except ValidationError:
        raise InputError(Note("settings-github-flag")) from None
    try:
        return Settings.model_validate(given)
    except ValidationError as error:
        location, message = first_fault(error)
        key = ".".join(map(str, location))
        note = (
            Note("settings-fault-at-key", key=key, fault=message)
            if location
            else Note("settings-fault", fault=message)
        )
        raise InputError(note) from None
