"""Reads a study file, and words its faults by line and key."""

from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import Any

import yaml
from pydantic import TypeAdapter, ValidationError
from pydantic_core import ErrorDetails

from sobrevida.errors import InputError
from sobrevida.files import text_encoding
from sobrevida.maths.priors import PriorError
from sobrevida.notes import Note, sentences, verbatim
from sobrevida.study.base import MOST_DIGITS, Location, Problem, has_too_many_digits
from sobrevida.study.extent import Oversize, measure_yaml
from sobrevida.study.limits import LIMITS, excess
from sobrevida.study.study import Study
from sobrevida.wording.audience import ENGLISH, PORTUGUESE, speaking
from sobrevida.wording.catalogue import say

# `sobrevida init` writes a question in a comment, and below it a key with this for its value.
QUESTIONS, UNANSWERED = {ENGLISH: "# QUESTION: ", PORTUGUESE: "# PERGUNTA: "}, "???"
_KEPT_TAGS = ("tag:yaml.org,2002:null", "tag:yaml.org,2002:merge")
# Of a longer key or value, a refusal quotes only the start.
LONGEST_QUOTE, QUOTED_START = 1000, 60


class _RepeatedKey(yaml.YAMLError):
    def __init__(self, key: yaml.Node) -> None:
        super().__init__(key.value)
        self.key, self.line = str(key.value), key.start_mark.line + 1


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
                raise _RepeatedKey(key)
            seen.add(str(key.value))
        return node

    def flatten_mapping(self, node: yaml.MappingNode) -> None:
        try:
            super().flatten_mapping(node)
        except RecursionError:  # a chain of hundreds of merges, entered at its far end
            raise Oversize(node.start_mark.line + 1, ["<<"], Note("limit-merges")) from None

    def construct_object(self, node: yaml.Node, deep: bool = False) -> Any:
        try:
            return super().construct_object(node, deep)
        except (ValueError, LookupError, AttributeError, OverflowError):  # as from `!!int many`
            raise yaml.MarkedYAMLError(
                problem=f"{node.tag} {node.value}", problem_mark=node.start_mark
            ) from None


def _cut(value: Any) -> Any:
    if isinstance(value, dict):
        return {name: _cut(item) for name, item in value.items()}
    return f"{value[:QUOTED_START]}…" if isinstance(value, str) and len(value) > LONGEST_QUOTE else value


def _shortened(note: Note) -> Note:
    return Note.from_json(_cut(note.to_json()))


def _requirement(fault: ErrorDetails) -> Note:
    """What a value should have been. The rarer faults keep pydantic's own words."""
    kind, context = fault["type"], fault.get("ctx", {})
    match kind:
        case "int_parsing" | "int_type":
            return Note("study-should-be-integer", unparsed=kind == "int_parsing")
        case "float_parsing" | "float_type":
            return Note("study-should-be-number", unparsed=kind == "float_parsing")
        case "finite_number":
            return Note("study-should-be-finite")
        case "bool_parsing" | "bool_type":
            return Note("study-should-be-flag", unparsed=kind == "bool_parsing")
        case "string_type":
            return Note("study-should-be-text")
        case "list_type":
            return Note("study-should-be-list")
        case "literal_error":
            # Pydantic gives the choices only as an English list.
            others, _, last = context["expected"].rpartition(" or ")
            choices = Note("study-these-or-that", others=others, last=last) if others else last
            return Note("study-should-be-choice", choices=choices)
        case "greater_than" | "greater_than_equal" | "less_than" | "less_than_equal":
            (bound,) = context.values()
            return Note("study-should-be-within", relation=kind, bound=str(bound).removesuffix(".0"))
        case "too_short" if context["field_type"] == "List":
            return Note("study-too-few-items", least=context["min_length"], count=context["actual_length"])
        case "string_pattern_mismatch":
            return Note("study-should-match", pattern=context["pattern"])
    return verbatim(fault["msg"].replace("Input", "This", 1).replace(" after validation", ""))


def first_fault(error: ValidationError) -> tuple[Location, Note]:
    """Where the first fault that pydantic found lies, and what it is."""
    location, note = _in_our_words(error.errors()[0])
    return location, _shortened(note)


def _in_our_words(fault: ErrorDetails) -> tuple[Location, Note]:
    location, cause = fault["loc"], fault.get("ctx", {}).get("error")
    if isinstance(cause, Problem):
        return location + cause.location, cause.note
    if isinstance(cause, PriorError):
        return location, cause.note
    if cause is not None:
        return location, verbatim(cause)
    if fault["type"] == "missing":
        return location[:-1], Note("study-missing-key", key=str(location[-1]))
    if fault["type"] in ("model_type", "dict_type", "model_attributes_type"):
        return location, Note("study-not-a-mapping")
    if fault["type"] == "int_parsing_size" or has_too_many_digits(fault["input"]):
        return location, Note("limit-digits", most=MOST_DIGITS)
    detail = _requirement(fault)
    if isinstance(fault["input"], str | int | float):
        return location, Note("study-invalid-value", detail=detail, value=str(fault["input"]))
    return location, Note("study-invalid", detail=detail)


def validated(kind: Any, given: object) -> Any:
    """Validates keys that come from a Python caller or the command line, and so have no line to point to."""
    try:
        return TypeAdapter(kind).validate_python(given)
    except ValidationError as error:
        location, message = first_fault(error)
        keys = [str(part) for part in location if isinstance(given, dict) and part in given]
        if keys:
            message = Note("study-fault-of-key", key=keys[0], fault=message)
        raise InputError(message) from None


def _line_and_keys(root: yaml.Node, location: Location) -> tuple[int, list[str]]:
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


def _fault(path: Path, line: int, keys: list[str], message: Note) -> InputError:
    message = _shortened(message)
    if keys:
        key = _cut(".".join(keys))
        return InputError(Note("study-fault-at-key", path=path, line=line, key=key, fault=message))
    return InputError(Note("study-fault-at-line", path=path, line=line, fault=message))


@dataclass(frozen=True)
class StudyFile:
    path: Path
    study: Study
    root: yaml.Node

    @property
    def name(self) -> str:
        return self.path.stem

    def beside(self, relative: str) -> Path:
        """Resolves a path from the study file's folder. Backslashes, as Windows writes them, work too."""
        written, turned = (
            (self.path.parent / Path(text).expanduser()).resolve()
            for text in (relative, relative.replace("\\", "/"))
        )
        return written if written.exists() else turned

    def fault(self, location: Location, message: Note) -> InputError:
        return _fault(self.path, *_line_and_keys(self.root, location), message)


def _refuse_open_questions(path: Path, text: str) -> None:
    lines = [line.strip() for line in text.splitlines()]
    for language, opening in QUESTIONS.items():
        questions = [
            Note(
                "study-open-question",
                path=path,
                line=number,
                question=question.removeprefix(opening),
                placeholder=UNANSWERED,
            )
            for number, (question, line) in enumerate(pairwise(lines), start=2)
            if question.startswith(opening) and line.endswith(f": {UNANSWERED}")
        ]
        if questions:
            with speaking(language):  # the questions are quoted, so the words around them must match
                raise InputError(verbatim(say(Note("study-open-questions", questions=questions))))


def _syntax_fault(path: Path, error: yaml.MarkedYAMLError) -> Note:
    fault = Note("study-invalid-yaml", detail=_cut(error.problem))
    if error.problem_mark:
        notes = [Note("study-fault-at-line", path=path, line=error.problem_mark.line + 1, fault=fault)]
    else:
        notes = [Note("study-fault-in-file", path=path, fault=fault)]
    # PyYAML's errors have no codes, so only its own words can show which hint would help.
    symptoms = f"{error.problem}{error.context}"
    if "\\t" in symptoms:
        notes.append(Note("study-hint-tabs"))
    if "escape" in symptoms:
        notes.append(Note("study-hint-backslashes"))
    return sentences(notes)


def _read_text(path: Path) -> str:
    most = LIMITS["characters"]
    with path.open("rb") as stream:
        raw = stream.read(most + 1)
    if len(raw) > most:
        fault = Note("limit-file-size", megabytes=most // 10**6)
        raise InputError(Note("study-fault-in-file", path=path, fault=fault))
    return raw.decode(text_encoding(raw, path)).removeprefix("\ufeff")


def _file_size(file: StudyFile, location: Location, relative: str) -> int:
    """Zero if it is absent, which is for the run to judge."""
    try:
        path = file.beside(relative)
        return path.stat().st_size if path.exists() else 0
    except (OSError, ValueError, RuntimeError) as error:
        detail = getattr(error, "strerror", None) or str(error)
        raise file.fault(location, Note("limit-path-unusable", detail=detail)) from None


def _check_paths(file: StudyFile) -> None:
    study = file.study
    for name, dataset in study.datasets.items():
        _file_size(file, ("datasets", name, "path"), dataset.path)
    for name, new_rows in study.predicting.items():
        _file_size(file, ("analyses", name, "predict", "path"), new_rows.path)
    if study.replication:
        at = ("replication", "printed")
        if refusal := excess("printed-megabytes", _file_size(file, at, study.replication.printed) / 1e6):
            raise file.fault(at, refusal)


def load_study(path: Path) -> StudyFile:
    try:
        text = _read_text(path)
        _refuse_open_questions(path, text)
        measure_yaml(text)
        loader = _TextLoader(text)
        root = loader.get_single_node()
        if root is None:
            raise InputError(Note("study-empty", path=path))
        document = loader.construct_document(root)
    except OSError as error:
        raise InputError(Note("study-unreadable", path=path, detail=error.strerror)) from None
    except Oversize as error:
        raise _fault(path, error.line, error.keys, error.note) from None
    except _RepeatedKey as error:
        raise InputError(
            Note("study-repeated-key", path=path, line=error.line, key=_cut(error.key))
        ) from None
    except yaml.MarkedYAMLError as error:
        raise InputError(_syntax_fault(path, error)) from None
    except yaml.YAMLError:
        raise InputError(Note("study-not-text", path=path)) from None
    try:
        file = StudyFile(path, Study.model_validate(document), root)
    except ValidationError as error:
        location, message = first_fault(error)
        raise _fault(path, *_line_and_keys(root, location), message) from None
    _check_paths(file)
    return file
