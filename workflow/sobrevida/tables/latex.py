"""Writes a table for LaTeX. It needs the packages booktabs and longtable."""

import re

from sobrevida.tables.grid import Grid
from sobrevida.wording.catalogue import say

_SPECIAL = {character: "\\" + character for character in "&%$#_{}"} | {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    # After a row's end these would be read as its options.
    "[": "{[}",
    "]": "{]}",
    "*": "{*}",
    "\n": " ",
    "\r": " ",
    # pdfLaTeX has no text glyphs for the symbols that captions use.
    "α": r"$\alpha$",
    "β": r"$\beta$",
    "λ": r"$\lambda$",
    "σ": r"$\sigma$",
    "′": "$'$",
    "−": "$-$",
}


def escape(text: str) -> str:
    return text.translate(str.maketrans(_SPECIAL))


def _cell(text: str, numeric: bool) -> str:
    number = numeric and re.fullmatch(r"(-?[\d.]+)(?:[eE]([+-]?\d+))?", text)
    if not number:
        return escape(text)
    return rf"${number[1]} \times 10^{{{int(number[2])}}}$" if number[2] else f"${text}$"


def latex(grid: Grid) -> str:
    numeric = grid.numeric
    rows = [" & ".join(map(_cell, row, numeric)) + r" \\" for row in grid.texts]
    header = " & ".join(map(escape, grid.header)) + r" \\"
    return "\n".join(
        [
            r"% Needs \usepackage{booktabs,longtable}",
            r"\begin{longtable}{" + "".join("r" if is_number else "l" for is_number in numeric) + "}",
            r"\caption{" + escape(say(grid.caption) or grid.title) + r"} \\",
            *(r"\toprule", header, r"\midrule", r"\endfirsthead"),
            *(r"\toprule", header, r"\midrule", r"\endhead"),
            *rows,
            r"\bottomrule",
            r"\end{longtable}",
            "",
        ]
    )
