"""One line of model text as tokens."""

import re
import unicodedata
from collections.abc import Iterator
from typing import Literal, NamedTuple

from engine.messages import InputError, Place

Kind = Literal["name", "number", "date", "sign", "end"]

# Signs as they arrive when pasted from a paper or a word processor.
_PLAIN_SIGNS = {
    "**": "^",
    "−": "-",
    "–": "-",
    "×": "*",
    "·": "*",
    "⋅": "*",
    "∗": "*",
    "÷": "/",
    "≤": "<=",
    "≥": ">=",
    "≠": "!=",
    "→": "->",
    "−>": "->",
    "–>": "->",
}
_RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_LOWERED = str.maketrans("⁻−" + _RAISED_DIGITS, "--0123456789")
_NAME_PART = rf"(?![{_RAISED_DIGITS}½¼¾])\w"
NAME = rf"(?![\d₀-₉]){_NAME_PART}(?:{_NAME_PART}|[\u0300-\u036f])*"
NUMBER = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+−]?[0-9]+)?"
DATE = r"[12][0-9]{3}-[0-9]{2}-[0-9]{2}(?![\w.])"
_TOKEN = re.compile(
    rf"""(?P<space>[\s\u200b\ufeff]+|\#.*)
    |(?P<date>{DATE})
    |(?P<number>{NUMBER})
    |(?P<power>⁻?[{_RAISED_DIGITS}]+)
    |(?P<name>{NAME})
    |(?P<sign>[-−–]>|\*\*|[<>=!]=|[-+*/^(),:=<>−–×·⋅∗÷≤≥≠→])""",
    re.VERBOSE,
)


class Token(NamedTuple):
    """A word, number, date or sign in its plain spelling, and where it was written."""

    kind: Kind
    text: str
    place: Place


def canonical(name: str) -> str:
    """A name in its one spelling: an accented letter is the same however the keyboard composed it."""
    return unicodedata.normalize("NFC", name)


def lines_of(text: str) -> list[str]:
    """Splits a text at every kind of line end that an editor shows as one."""
    return re.split(r"\r\n|[\n\r\u2028\u2029]", text)


def scan(text: str, line: int) -> Iterator[Token]:
    """Yields the tokens of one line, and then one of the kind "end"."""
    position = code_end = 0
    while position < len(text):
        match = _TOKEN.match(text, position)
        if match is None:
            stray = text[position]
            shown = stray if stray.isprintable() else f"U+{ord(stray):04X}"
            key = "unexpected-character.bracket" if stray in "[]{}" else "unexpected-character"
            raise InputError(key, Place(line, position + 1), character=shown)
        found = match[0]
        place = Place(line, position + 1, len(match[0]))
        position = match.end()
        if match.lastgroup == "space":
            continue
        code_end = position
        if match.lastgroup == "name":
            yield Token("name", canonical(found), place)
        elif match.lastgroup == "date":
            yield Token("date", found, place)
        elif match.lastgroup == "sign":
            yield Token("sign", _PLAIN_SIGNS.get(found, found), place)
        else:
            if match.lastgroup == "power":
                yield Token("sign", "^", place)
            yield Token("number", found.translate(_LOWERED), place)
    yield Token("end", "", Place(line, code_end + 1))
