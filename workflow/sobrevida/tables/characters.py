"""How LaTeX sets each character with no package, under either font encoding, and how wide it then is."""

# ruff: noqa: RUF001

import string
import unicodedata

# In ems of Computer Modern and Latin Modern at 10 pt, rounded up.
_WIDTHS = {
    0.28: "il.,:;!'`[]",
    0.34: "fj-| ",
    0.40: "()trsI",
    0.45: "cez",
    0.50: string.digits + "ag/*$?",
    0.53: "o{}\\",
    0.56: 'bdhknpquvxyJS"^~',
    0.73: "wBCEFLPTZ",
    0.79: "ADGHKNOQRUVXY+=<>@&_",
    0.92: "m%#M",
    1.03: "W",
}
ASCII_WIDTHS = {character: width for width, characters in _WIDTHS.items() for character in characters}

ESCAPED = {character: "\\" + character for character in "&%$#_{}"} | {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': "''",
    # After a row's end these would be read as its options.
    "[": "{[}",
    "]": "{]}",
    "*": "{*}",
    # After ! or ? it would make a ligature.
    "`": "{}`",
}

# Each with its width.
TEXT = {
    "–": (r"\textendash{}", 0.5),
    "—": (r"\textemdash{}", 1.0),
    "‐": ("-{}", 0.34),
    "‘": ("{}`", 0.28),
    "’": ("'", 0.28),
    "“": ("{}``", 0.5),
    "”": ("''", 0.53),
    "…": (r"\dots{}", 1.4),
    "¡": (r"\textexclamdown{}", 0.28),
    "¿": (r"\textquestiondown{}", 0.5),
    "ß": (r"\ss{}", 0.56),
    "æ": (r"\ae{}", 0.73),
    "Æ": (r"\AE{}", 0.92),
    "œ": (r"\oe{}", 0.79),
    "Œ": (r"\OE{}", 1.03),
    "ø": (r"\o{}", 0.5),
    "Ø": (r"\O{}", 0.79),
    "ł": (r"\l{}", 0.34),
    "Ł": (r"\L{}", 0.73),
    "ı": (r"\i{}", 0.28),
    "º": (r"\textsuperscript{o}", 0.5),
    "ª": (r"\textsuperscript{a}", 0.5),
}

_SMALL_GREEK = {
    letter: "\\" + unicodedata.name(letter).split()[-1].lower() for letter in "αβγδζηθικμνξπρστυχψω"
} | {"ε": r"\varepsilon", "ϵ": r"\epsilon", "λ": r"\lambda", "ο": "o", "ς": r"\varsigma", "µ": r"\mu"}
_CAPITAL_GREEK = {letter: "\\" + unicodedata.name(letter).split()[-1].title() for letter in "ΓΔΘΞΠΣΥΦΨΩ"} | {
    greek: rf"\mathrm{{{latin}}}" for greek, latin in zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "ABEZHIKMNOPTX", strict=True)
}
GREEK = _SMALL_GREEK | _CAPITAL_GREEK | {"φ": r"\varphi", "ϕ": r"\phi", "ϑ": r"\vartheta", "Λ": r"\Lambda"}
# The braces keep TeX from adding space around a sign.
_SIGNS = {
    "−": "{-}",
    "×": r"{\times}",
    "±": r"{\pm}",
    "÷": r"{\div}",
    "≤": r"{\leq}",
    "≥": r"{\geq}",
    "≠": r"{\neq}",
    "≈": r"{\approx}",
    "∼": r"{\sim}",
    "∝": r"{\propto}",
    "∈": r"{\in}",
    "∂": r"{\partial}",
    "§": r"{\mathsection}",
    "£": r"{\mathsterling}",
}
_NARROW_SIGNS = {
    "·": r"{\cdot}",
    "•": r"{\bullet}",
    "∗": r"{\ast}",
    "○": r"{\circ}",
    "†": r"{\dagger}",
    "‡": r"{\ddagger}",
    "ℓ": r"{\ell}",
    "°": r"{{}^{\circ}}",
    "′": r"{{}^{\prime}}",
}
_WIDE_SIGNS = {
    "∞": r"{\infty}",
    "→": r"{\rightarrow}",
    "←": r"{\leftarrow}",
    "√": r"{\surd}",
    "∑": r"{\Sigma}",
    "∏": r"{\Pi}",
    "∫": r"{\int}",
    # amssymb has a better tick than LaTeX's own.
    "✓": r"{\ifdefined\checkmark\checkmark\else\surd\fi}",
}
MATHS = {
    character: (command, width)
    for commands, width in ((GREEK, 0.92), (_SIGNS, 0.84), (_NARROW_SIGNS, 0.55), (_WIDE_SIGNS, 1.1))
    for character, command in commands.items()
} | {letter: (GREEK[letter], 0.7) for letter in "αβγδεζηθικλμνξπρστυφχψω"}

TEXT_ACCENTS = {
    "\N{COMBINING GRAVE ACCENT}": "\\`",
    "\N{COMBINING ACUTE ACCENT}": "\\'",
    "\N{COMBINING CIRCUMFLEX ACCENT}": "\\^",
    "\N{COMBINING TILDE}": "\\~",
    "\N{COMBINING MACRON}": "\\=",
    "\N{COMBINING BREVE}": "\\u",
    "\N{COMBINING DOT ABOVE}": "\\.",
    "\N{COMBINING DIAERESIS}": '\\"',
    "\N{COMBINING RING ABOVE}": "\\r",
    "\N{COMBINING DOUBLE ACUTE ACCENT}": "\\H",
    "\N{COMBINING CARON}": "\\v",
    "\N{COMBINING DOT BELOW}": "\\d",
    "\N{COMBINING CEDILLA}": "\\c",
}
MATHS_ACCENTS = {
    "\N{COMBINING CIRCUMFLEX ACCENT}": r"\hat",
    "\N{COMBINING TILDE}": r"\tilde",
    "\N{COMBINING MACRON}": r"\bar",
    "\N{COMBINING OVERLINE}": r"\bar",
}


def _scripts(characters: str) -> dict[str, str]:
    """Each with the letter, digit or sign that it stands for."""
    return {one: unicodedata.normalize("NFKC", one).replace("−", "-") for one in characters}


LOWERED = _scripts("₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ")
RAISED = _scripts("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᵀ")
