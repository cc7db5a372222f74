"""The number, the caption and the label of a table or a figure in LaTeX."""

import re
from typing import NamedTuple

from sobrevida.notes import Note
from sobrevida.tables.tex_text import escape, shortened
from sobrevida.wording.audience import ENGLISH, audience
from sobrevida.wording.catalogue import say
from sobrevida.wording.letters import capitalised

# In ems: the longest word that justified text can leave unbroken, and a line of text.
LONGEST_WORD = 9.0
LINE = 36.0
# A caption cannot run on to another page.
_MOST_CAPTION_LINES = 12
# Such as "Table 6.4", "Matrix (6.5)", "Table A.1" or "Figure 3, as stated".
_NUMBERED = re.compile(r"(\w{1,20}) (\(?(?:[A-Z]\.?)?\d[\w.]{0,10}?\)?)(?:[,:.] (\D.*)|\.)?", re.DOTALL)


class Caption(NamedTuple):
    text: str
    # The publication's own, if the title has them. Otherwise the document numbers it.
    name: str = ""
    number: str = ""

    @property
    def shown(self) -> str:
        return shortened(self.text, LINE, _MOST_CAPTION_LINES)

    @property
    def tex(self) -> str:
        return escape(self.shown, LONGEST_WORD)

    def setup(self, counter: str, label: str) -> list[str]:
        """Commands for a group in which the counter is stepped. The document's own count is left as it is.

        The size is set in the caption's first word, so that it does not follow the size of its table.
        """
        if not self.number and audience().language == ENGLISH:
            # A journal's class may have its own word, such as "Fig.".
            return [rf"\let\plainname\{counter}name \renewcommand{{\{counter}name}}{{\small\plainname}}"]
        if not self.number:
            name = say(Note("table-name" if counter == "table" else "table-figure-name"))
            return [rf"\renewcommand{{\{counter}name}}{{\small {escape(name)}}}"]
        return [
            rf"\renewcommand{{\{counter}name}}{{\small {escape(self.name)}}}",
            rf"\renewcommand{{\the{counter}}}{{{escape(self.number)}}}",
            rf"\def\theH{counter}{{{label}}}% keeps hyperref's links apart",
            rf"\addtocounter{{{counter}}}{{-1}}",
        ]


def caption_of(title: str, caption: str) -> Caption:
    name = number = ""
    if numbered := _NUMBERED.fullmatch(title):
        name, number, rest = numbered.groups("")
        title = capitalised(rest)
    if title and caption and not title.endswith((".", "?", "!", ":")):
        title += "."
    return Caption(f"{title} {caption}".strip(), name, number)


def label_of(prefix: str, study: str, name: str) -> str:
    """Such as `tab:ueda2005:table_6_4`. Other characters are given by their codes."""
    plain = (re.sub(r"[^A-Za-z0-9_.-]", lambda other: f"+{ord(other[0]):X}+", one) for one in (study, name))
    return ":".join([prefix, *plain])
