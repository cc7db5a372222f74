"""The code's notes match the messages of each language, and sentences for readers are in those alone.

A message is worded only when it is shown, so a slip in a rare warning would otherwise wait for a user.
"""

import ast
import math
import re
from typing import NamedTuple

import pytest
from fluent.syntax import ast as fluent
from fluent.syntax import parse
from fluent.syntax.visitor import Visitor
from jinja2 import Environment, nodes

from sobrevida.models.registry import FOLDERS, RECORDS
from sobrevida.notes import Note
from sobrevida.wording.audience import ENGLISH, LANGUAGES, PORTUGUESE, speaking
from sobrevida.wording.catalogue import CATALOGUES, say, topic_of
from sobrevida.wording.fluent import FUNCTIONS, vocabulary_functions
from sobrevida.wording.vocabulary import Vocabulary
from support import ROOT

PACKAGE = CATALOGUES.parent
TREES = {str(path.relative_to(PACKAGE)): ast.parse(path.read_text("utf-8")) for path in PACKAGE.rglob("*.py")}
FILES = {
    language: {
        path.stem: parse(path.read_text("utf-8")).body for path in (CATALOGUES / language).glob("*.ftl")
    }
    for language in LANGUAGES
}
TOPICS = sorted({topic for files in FILES.values() for topic in files})


def messages_in(entries):
    return {entry.id.name: entry for entry in entries if isinstance(entry, fluent.Message)}


MESSAGES = messages_in(entry for body in FILES[ENGLISH].values() for entry in body)
TRANSLATED = messages_in(entry for body in FILES[PORTUGUESE].values() for entry in body)
# Their codes are not written out: those of the templates, and those that a model may give its own tables.
RELAYS = ("report/rendering.py", "tables/headings.py")


class Use(NamedTuple):
    place: str
    code: str
    values: set[str]


class Mentions(Visitor):
    """What an entry of the catalogue refers to."""

    def __init__(self, entry):
        self.variables, self.messages, self.terms, self.functions = set(), set(), set(), set()
        self.visit(entry)

    def visit_VariableReference(self, node):
        self.variables.add(node.id.name)

    def visit_MessageReference(self, node):
        self.messages.add(node.id.name)

    def visit_TermReference(self, node):
        self.terms.add(node.id.name)

    def visit_FunctionReference(self, node):
        self.functions.add(node.id.name)
        self.generic_visit(node)


def variables_of(code):
    """A message passes its values on to those that it includes."""
    mentions = Mentions(MESSAGES[code])
    return mentions.variables.union(*map(variables_of, mentions.messages))


def calls(tree, *names):
    return [node for node in ast.walk(tree) if isinstance(node, ast.Call) and ast.unparse(node.func) in names]


def keys_of(node, tree, line):
    """Of what is passed with `**` at a line: a dict written out, a variable, or a function of the module."""
    match node:
        case ast.Dict(keys=keys):
            return {ast.literal_eval(key) for key in keys}
        case ast.BinOp(left=left, op=ast.BitOr(), right=right):
            return keys_of(left, tree, line) | keys_of(right, tree, line)
        case ast.Name(id=name):
            assignments = [
                one
                for one in ast.walk(tree)
                if isinstance(one, ast.Assign | ast.AnnAssign)
                and one.lineno < line
                and ast.unparse(one.targets[0] if isinstance(one, ast.Assign) else one.target) == name
            ]
            if assignments:
                latest = max(assignments, key=lambda one: one.lineno)
                return keys_of(latest.value, tree, latest.lineno)
        case ast.Call(func=ast.Name(id=name)):
            for function in tree.body:
                if isinstance(function, ast.FunctionDef) and function.name == name:
                    return keys_of(function.body[-1].value, tree, function.end_lineno)
    pytest.fail(f"Line {line}: write out the values in `**{ast.unparse(node)}`, so that they can be checked.")


def codes_of(node, place):
    if isinstance(node, ast.IfExp):
        return codes_of(node.body, place) + codes_of(node.orelse, place)
    assert isinstance(node, ast.Constant), f"{place}: write out the code, so that it can be checked."
    return [node.value]


def uses_in_python(source, tree):
    for call in calls(tree, "Note"):
        values, place = set(), f"{source}:{call.lineno}"
        for keyword in call.keywords:
            values |= {keyword.arg} if keyword.arg else keys_of(keyword.value, tree, call.lineno)
        yield from (Use(place, code, values) for code in codes_of(call.args[0], place))


def uses_in_template(path):
    for call in Environment().parse(path.read_text("utf-8")).find_all(nodes.Call):
        if isinstance(call.node, nodes.Name) and call.node.name == "say":
            place = f"{path.name}:{call.lineno}"
            assert isinstance(call.args[0], nodes.Const) and not call.dyn_kwargs, place
            yield Use(place, call.args[0].value, {keyword.key for keyword in call.kwargs})


def uses_in_rules(path):
    for arguments in re.findall(r"^ +progress(\(.*\))$", path.read_text("utf-8"), re.MULTILINE):
        code, *wildcards = re.findall(r'"(.*?)"', arguments)
        yield Use(path.name, code, set(wildcards))


@pytest.fixture(scope="module")
def uses():
    python = [
        use for source, tree in TREES.items() if source not in RELAYS for use in uses_in_python(source, tree)
    ]
    for source in RELAYS:
        for call in calls(TREES[source], "Note"):
            if isinstance(call.args[0], ast.Constant):
                python += uses_in_python(source, call)
    templates = [use for path in PACKAGE.rglob("*.html") for use in uses_in_template(path)]
    assert len(python) > 300 and len(templates) > 50
    rules = [
        use for path in [ROOT / "Snakefile", *ROOT.glob("workflow/rules/*")] for use in uses_in_rules(path)
    ]
    return python + templates + rules


def table_messages():
    """Those that `tables.headings.model_message` looks for. They take no values."""
    for record in RECORDS:
        for stem, table in record.tables.items():
            caption = f"{record.folder().rpartition('.')[2]}-table-{stem}"
            yield from (caption, *(f"{caption}-{column}" for column in table.columns))


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("topic", TOPICS)
def test_a_file_parses_and_holds_all_that_it_needs(topic, language):
    body = FILES[language][topic]
    assert [entry.content for entry in body if isinstance(entry, fluent.Junk)] == []
    entries = [entry for entry in body if isinstance(entry, fluent.Message | fluent.Term)]
    codes = [entry.id.name for entry in entries if isinstance(entry, fluent.Message)]
    terms = {entry.id.name for entry in entries if isinstance(entry, fluent.Term)}
    assert [code for code in codes if topic_of(code) != topic or codes.count(code) > 1] == []
    mentions = Mentions(entries)
    assert mentions.messages <= set(codes) and mentions.terms == terms
    assert mentions.functions <= FUNCTIONS.keys() | vocabulary_functions(say).keys()


def test_every_note_has_a_message(uses):
    assert [(use.place, use.code) for use in uses if use.code not in MESSAGES] == []


def test_every_message_gets_exactly_its_values(uses):
    known = [use for use in uses if use.code in MESSAGES]
    known += [Use("a model's table", code, set()) for code in table_messages() if code in MESSAGES]
    faults = [(use.place, use.code, use.values ^ variables_of(use.code)) for use in known]
    assert [fault for fault in faults if fault[-1]] == []


def test_every_message_is_used(uses):
    included = Mentions(list(MESSAGES.values())).messages
    tests = {code for code in MESSAGES if code.partition("-test-")[0] in FOLDERS and not variables_of(code)}
    assert sorted(MESSAGES.keys() - {use.code for use in uses} - included - {*table_messages(), *tests}) == []


@pytest.mark.parametrize(
    ("value", "shown"),
    [
        (0.00012345, "0.00012345"),
        (1.23456789, "1.23457"),
        (3500.0, "3500"),
        (math.inf, "inf"),
        (1703, "1,703"),
    ],
)
def test_a_number_keeps_its_digits(value, shown):
    assert say(Note("common-verbatim", text=value)) == shown


def literal_texts(node):
    """Those in an expression, apart from the codes and values of its notes, and what is cut from a text."""
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value
    elif isinstance(node, ast.Call) and getattr(node.func, "attr", "") == "replace":
        for part in (node.func, *node.args[1:]):
            yield from literal_texts(part)
    elif not (isinstance(node, ast.Call) and ast.unparse(node.func) == "Note"):
        for child in ast.iter_child_nodes(node):
            yield from literal_texts(child)


def sentences_shown(tree):
    """Texts of two words or more, in what is raised, warned of, printed, or passed off as a user's own."""
    raised = [node.exc for node in ast.walk(tree) if isinstance(node, ast.Raise) and node.exc]
    for_programmers = calls(tree, "AttributeError", "NotImplementedError")
    shown = [error for error in raised if error not in for_programmers]
    shown += calls(tree, "warnings.warn", "print", "sys.exit", "verbatim", "say")
    for call in ast.walk(tree):
        if isinstance(call, ast.Call) and re.search(
            r"(warnings|notes)\.(append|extend|insert)$", ast.unparse(call.func)
        ):
            shown.append(call)
    return [
        (node.lineno, text) for node in shown for text in literal_texts(node) if re.search(r"\w \w", text)
    ]


def test_no_sentence_is_left_in_an_error_or_a_warning():
    planted = ast.parse("raise InputError(f'There is no {name}.')\nfit.warnings.append('Take care.')")
    assert len(sentences_shown(planted)) == 2
    found = {source: sentences_shown(tree) for source, tree in TREES.items()}
    assert {source: texts for source, texts in found.items() if texts} == {}


# The two languages


PLURALS = {"zero", "one", "two", "few", "many"}
# A translation that lacked one of these would show a name in code, or a decimal comma in a study file's text.
MARKS = {*vocabulary_functions(say), "TYPED"}
TAKE_LISTS = {"LIST", "QUOTED", "JOIN", "COUNT"}
TAKE_TEXTS = {"CAPITAL", *vocabulary_functions(say)}


def nodes_in(node, messages):
    """Of a message and of those that it includes."""
    if isinstance(node, list):
        for item in node:
            yield from nodes_in(item, messages)
    elif isinstance(node, fluent.MessageReference):
        yield from nodes_in(messages[node.id.name], messages)
    elif isinstance(node, fluent.BaseNode):
        yield node
        yield from nodes_in(list(vars(node).values()), messages)


def subject_of(expression):
    """The value that an expression shows or selects by, or else the function that gives one."""
    if isinstance(expression, fluent.FunctionReference):
        arguments = expression.arguments.positional
        if not arguments:
            return f"{expression.id.name}()"
        return subject_of(arguments[-1] if expression.id.name in TAKE_TEXTS else arguments[0])
    return expression.id.name if isinstance(expression, fluent.VariableReference) else ""


def key_of(variant):
    return variant.key.name if isinstance(variant.key, fluent.Identifier) else int(variant.key.value)


def demands_of(code, messages):
    """What a translation must keep: its marks of names, and each case that is not a matter of grammar."""
    demands = set()
    for node in nodes_in(messages[code], messages):
        if isinstance(node, fluent.FunctionReference) and node.id.name in MARKS:
            demands.add(f"{node.id.name}({', '.join(map(subject_of, node.arguments.positional))})")
        elif isinstance(node, fluent.SelectExpression):
            keys = {key_of(variant) for variant in node.variants} - PLURALS - {"other", 1}
            demands |= {f"{subject_of(node.selector)} -> [{key}]" for key in keys}
    return demands


def values_of(code, messages):
    return {
        node.id.name
        for node in nodes_in(messages[code], messages)
        if isinstance(node, fluent.VariableReference)
    }


def twins_in(topic):
    return [code for code in messages_in(FILES[ENGLISH].get(topic, [])) if code in TRANSLATED]


@pytest.mark.parametrize("topic", TOPICS)
def test_both_languages_have_the_same_messages(topic):
    english, portuguese = (messages_in(FILES[language].get(topic, [])) for language in LANGUAGES)
    assert sorted(english.keys() ^ portuguese.keys()) == []


@pytest.mark.parametrize("topic", TOPICS)
def test_a_translation_keeps_the_values_marks_and_cases(topic):
    """It may have more cases, since it must translate a word that English shows as it comes."""
    faults = {
        code: (values_of(code, MESSAGES) ^ values_of(code, TRANSLATED))
        | (demands_of(code, MESSAGES) - demands_of(code, TRANSLATED))
        for code in twins_in(topic)
    }
    assert {code: fault for code, fault in faults.items() if fault} == {}


def samples_for(code):
    """Values of the kinds that the English or the Portuguese shows them to be, to reach each case in turn."""
    found = [*nodes_in(MESSAGES[code], MESSAGES), *nodes_in(TRANSLATED[code], TRANSLATED)]
    usual = dict.fromkeys(values_of(code, MESSAGES), "text")
    for call in (node for node in found if isinstance(node, fluent.FunctionReference)):
        for argument in call.arguments.positional if call.id.name not in TAKE_TEXTS else []:
            if (name := subject_of(argument)) in usual:
                usual[name] = ["a", "b"] if call.id.name in TAKE_LISTS else 2
    yield usual
    for select in (node for node in found if isinstance(node, fluent.SelectExpression)):
        if (name := subject_of(select.selector)) in usual:
            for key in map(key_of, select.variants):
                value = 1 if key in PLURALS else key
                if isinstance(usual[name], list):
                    yield usual | {name: ["a"] * (value if isinstance(value, int) else 2)}
                elif isinstance(value, int) or usual[name] == "text":
                    yield usual | {name: value}


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("topic", TOPICS)
def test_every_message_can_be_put_into_words(topic, language):
    vocabularies = (None, Vocabulary(kind="survival", time_unit="days"), Vocabulary(kind="reliability"))
    with speaking(language):
        for code in twins_in(topic):
            for values in samples_for(code):
                for words in vocabularies:
                    assert not re.search(r"<sobrevida|\?\?\?", say(Note(code, **values), words)), code


@pytest.mark.parametrize(("count", "shown"), [(0, "0 unidades"), (1, "1 unidade"), (1200, "1.200 unidades")])
def test_zero_is_plural_in_portuguese(count, shown):
    """By Unicode's rule for Brazil it is singular, and a singular that spells out 'one' would lie."""
    with speaking(PORTUGUESE):
        assert say(Note("init-units", units=count)) == shown


ENGLISH_WORDS = set(
    re.findall(
        r"\w+",
        """the and of is are was were with without that this these which not from by to in on it its has
        have each than be been or if an at but there their they when where all one two row rows column
        columns failure failures unit units hazard survival reliability shape scale median mean interval""",
    )
)
# Both languages write these alike, or take them from a name.
COMMON_WORDS = set(
    re.findall(
        r"\w+",
        """total normal lognormal rank posterior priori posteriori logit probit tobit sobrevida stanli elpd
        megabytes cluster gamma kelvin spline base""",
    )
)
NOT_PROSE = re.compile(r"""'[^']*'|`[^`]*`|"[^"]*"|\S*[\w)][_=/(.][\w(\[-]\S*|--\S+|\w+=\S*|%\w+%|\w+: \[""")


def prose_of(message):
    """Its words, apart from keys, options, paths and code, which stay in English."""
    parts = nodes_in(message.value, {code: [] for code in Mentions(message).messages})
    text = " ".join(node.value for node in parts if isinstance(node, fluent.TextElement))
    return re.findall(r"[^\W\d]+", NOT_PROSE.sub(" ", text))


def is_left_in_english(english, portuguese):
    words = prose_of(portuguese)
    if ENGLISH_WORDS.intersection(word.lower() for word in words if not word.isupper()):
        return True
    ordinary = {word for word in words if len(word) > 3 and word.islower() and word.isascii()}
    return words == prose_of(english) and bool(ordinary - COMMON_WORDS)


@pytest.mark.parametrize("topic", TOPICS)
def test_no_message_is_left_in_english(topic):
    assert is_left_in_english(*parse("a = Unpacking slowly\nb = Unpacking slowly").body)
    assert is_left_in_english(*parse("a = No rows of data\nb = Sem linhas of dados").body)
    assert [code for code in twins_in(topic) if is_left_in_english(MESSAGES[code], TRANSLATED[code])] == []
