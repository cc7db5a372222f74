"""Reads a study file, and words its faults by line and key."""

from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import Any

import yaml
from pydantic import TypeAdapter, ValidationError

from sobrevida.errors import InputError
from sobrevida.files import text_encoding
from sobrevida.study.base import Location, Problem
from sobrevida.study.study import Study

# `sobrevida init` writes a question in a comment, and below it a key with this for its value.
QUESTION, UNANSWERED = "# QUESTION: ", "???"
_KEPT_TAGS = ("tag:yaml.org,2002:null", "tag:yaml.org,2002:merge")


class _TextLoader(yaml.SafeLoader):
    """Leaves scalars as text for the schema to convert: YAML reads table 6.10 as 6.1, and `no` as false."""

    yaml_implicit_resolvers = {
        first: [(tag, pattern) for tag, pattern in resolvers if tag in _KEPT_TAGS]
        for first, resolvers in yaml.SafeLoader.yaml_implicit_resolvers.items()
    }

    def compose_mapping_node(self, anchor: Any) -> yaml.MappingNode:
        node = super().compose_mapping_node(anchor)
        seen = set()
        for key, _ in node.value:
            if str(key.value) in seen:
                raise yaml.MarkedYAMLError(
                    problem=f"'{key.value}' is given twice", problem_mark=key.start_mark
                )
            seen.add(str(key.value))
        return node


def first_fault(error: ValidationError) -> tuple[Location, str]:
    fault = error.errors()[0]
    location, cause = fault["loc"], fault.get("ctx", {}).get("error")
    if cause is not None:
        return location + (cause.location if isinstance(cause, Problem) else ()), str(cause)
    if fault["type"] == "missing":
        return location[:-1], f"The key '{location[-1]}' is missing."
    if fault["type"] in ("model_type", "dict_type", "model_attributes_type"):
        return location, "This should be a set of 'key: value' pairs."
    found = f", not '{fault['input']}'" if isinstance(fault["input"], str | int | float) else ""
    return location, f"{fault['msg'].replace('Input', 'This', 1).replace(' after validation', '')}{found}."


def validated(kind: Any, given: object) -> Any:
    """For keys that come from a caller, not from a file."""
    try:
        return TypeAdapter(kind).validate_python(given)
    except ValidationError as error:
        location, message = first_fault(error)
        keys = [str(part) for part in location if isinstance(given, dict) and part in given][:1]
        raise InputError(": ".join([*keys, message])) from None


def _follow(root: yaml.Node, location: Location) -> tuple[int, list[str]]:
    """The line of `location`, and its keys less the names that pydantic gives the members of a union."""
    node, line, keys = root, root.start_mark.line, []
    for part in location:
        if isinstance(node, yaml.MappingNode):
            found = [(key, value) for key, value in node.value if key.value == part]
        elif isinstance(node, yaml.SequenceNode) and isinstance(part, int):
            found = [(node.value[part], node.value[part])]
        else:
            found = []
        if found:
            line, node = found[-1][0].start_mark.line, found[-1][1]
            keys.append(str(part + 1 if isinstance(part, int) else part))
    return line + 1, keys


def _fault(path: Path, root: yaml.Node, location: Location, message: str) -> InputError:
    line, keys = _follow(root, location)
    return InputError(f"{path}, line {line}{', at ' if keys else ''}{'.'.join(keys)}: {message}")


@dataclass(frozen=True)
class StudyFile:
    path: Path
    study: Study
    root: yaml.Node

    @property
    def name(self) -> str:
        return self.path.stem

    def beside(self, relative: str) -> Path:
        """A path as Windows writes it serves too."""
        written, turned = (
            (self.path.parent / Path(text).expanduser()).resolve()
            for text in (relative, relative.replace("\\", "/"))
        )
        return written if written.exists() else turned

    def fault(self, location: Location, message: str) -> InputError:
        return _fault(self.path, self.root, location, message)


def _refuse_open_questions(path: Path, text: str) -> None:
    lines = [line.strip() for line in text.splitlines()]
    questions = [
        f"{path}, line {number}: {question.removeprefix(QUESTION)} Write the answer in place of {UNANSWERED}."
        for number, (question, line) in enumerate(pairwise(lines), start=2)
        if question.startswith(QUESTION) and line.endswith(f": {UNANSWERED}")
    ]
    if questions:
        raise InputError("\n".join(questions))


def load_study(path: Path) -> StudyFile:
    try:
        raw = path.read_bytes()
        text = raw.decode(text_encoding(raw, path)).removeprefix("\ufeff")
        _refuse_open_questions(path, text)
        loader = _TextLoader(text)
        root = loader.get_single_node()
        if root is None:
            raise InputError(f"{path}: the study file is empty.")
        document = loader.construct_document(root)
    except OSError as error:
        raise InputError(f"{path}: the study file cannot be read ({error.strerror}).") from None
    except yaml.MarkedYAMLError as error:
        line = f", line {error.problem_mark.line + 1}" if error.problem_mark else ""
        hints = {"\\t": " Indent with spaces, not tabs.", "escape": " In a path, write / for each backslash."}
        hint = "".join(
            words for symptom, words in hints.items() if symptom in str(error.problem) + str(error.context)
        )
        raise InputError(f"{path}{line}: this is not valid YAML: {error.problem}.{hint}") from None
    except yaml.YAMLError:
        raise InputError(
            f"{path}: the study file holds characters that are not text. Save it as UTF-8."
        ) from None
    try:
        return StudyFile(path, Study.model_validate(document), root)
    except ValidationError as error:
        raise _fault(path, root, *first_fault(error)) from None
