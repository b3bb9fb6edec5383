"""Cells as numbers. What a point or a comma means is decided from all of them together."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

from engine.data import words
from engine.data.formats.grid import Exact
from engine.data.recipe import Decimal
from engine.data.words import tidy

_MISSING = re.compile(r"|n\.?/?[ad]\.?|nan|null|none|s/?[di]|\.{1,3}|\?|x|\*|#n/[ad]|#[^\W\d][\w/]*[!?]|```\w*", re.I)
_MARKS: tuple[tuple[Decimal, str, str], ...] = (("point", ".", ","), ("comma", ",", "."))
_SPELLINGS: dict[Decimal, re.Pattern[str]] = {
    name: re.compile(
        rf"[-+]?(?:(?:\d+|[1-9]\d{{0,2}}(?:[{group} ']\d{{3}})+)(?:[{mark}]\d*)?|[{mark}]\d+)(?:[eE][-+]?\d\d?)?", re.A
    )
    for name, mark, group in _MARKS
}
_FOOTNOTE_MARK = re.compile(r"(?<=\d) ?(?:[*†‡§¹²³⁴ᵃᵇᶜᵈᵖ]+|[(\[] ?(?:\d|[a-z]|\*+|[\d.,]+ ?%) ?[)\]])$")
_SUPPRESSED = re.compile(r"(?:<=?|≤|menos de|less than) ?\d{1,2}\*?|\*{2,3}|[†‡]|\[[cdx]\]|sup+r\w*\.?|sigilo", re.I)
_RANGE = re.compile(r"[01] ?(?:-|a|to) ?\d")
_TO_PYTHON = {"point": str.maketrans("", "", ", '"), "comma": str.maketrans(",", ".", ". '")}


def is_missing(text: str) -> bool:
    """Whether a cell is empty, or holds one of the usual marks for no value, such as NA."""
    return bool(_MISSING.fullmatch(tidy(text)))


def is_dash(text: str) -> bool:
    """Whether a cell is a dash, which means zero in some tables and no value in others."""
    return tidy(text) in ("-", "--")


def is_suppressed(text: str) -> bool:
    """Whether a cell stands for a small count that is withheld, such as <5."""
    return bool(_SUPPRESSED.fullmatch(tidy(text)))


def is_small_range(text: str) -> bool:
    """Whether a cell is such as 1-4: among counts a withheld one, and elsewhere a group of ages."""
    return bool(_RANGE.fullmatch(tidy(text)))


def without_mark(text: str) -> str:
    """A cell, tidied, without the mark of a footnote after its number."""
    return _FOOTNOTE_MARK.sub("", tidy(text))


@lru_cache(maxsize=50_000)
def is_number(text: str) -> bool:
    """Whether a cell reads as a number with either decimal mark."""
    return any(spelling.fullmatch(without_mark(text)) for spelling in _SPELLINGS.values())


def is_value(text: str) -> bool:
    """Whether a cell is what a column of counts holds: a number, a dash or a withheld count."""
    return is_number(text) or is_dash(text) or is_suppressed(text)


def number_of(text: str, decimal: Decimal) -> float | None:
    """A cell's value with that decimal mark, or None if it is no such number."""
    if isinstance(text, Exact) or (text.isascii() and text.isdigit() and len(text) < 100):
        return float(text)
    text = without_mark(text)
    if len(text) < 100 and _SPELLINGS[decimal].fullmatch(text):
        return float(text.translate(_TO_PYTHON[decimal]))
    return None


def _with_marks(texts: Iterable[str]) -> list[str]:
    written = (text for text in texts if ("." in text or "," in text) and not isinstance(text, Exact))
    numbers = (without_mark(text) for text in written if is_number(text))
    return [number for number in numbers if "." in number or "," in number]


def _only_reading(marked: Sequence[str]) -> Decimal | None:
    """The mark that the numbers which can be read in only one way call for."""
    votes = {name: sum(bool(spelling.fullmatch(text)) for text in marked) for name, spelling in _SPELLINGS.items()}
    return None if votes["point"] == votes["comma"] else max(votes, key=lambda name: votes[name])


def _without_marks(texts: Sequence[str]) -> list[float]:
    return [abs(number) for text in texts if not _with_marks([text]) and (number := number_of(text, "point"))]


def _other_mark(mark: Decimal) -> Decimal:
    return "comma" if mark == "point" else "point"


def _proven(texts: Sequence[str]) -> Decimal | None:
    """The decimal mark, if these texts alone settle it."""
    marked = _with_marks(texts)
    if not marked:
        return None
    if certain := _only_reading(marked):
        return certain
    # Whole numbers below 1000 beside these, and a zero at the end of one: no program writes decimals like that.
    has_small_wholes = 0 < max(_without_marks(texts), default=0) < 1000
    if has_small_wholes and (len(marked) > 30 or any(text.endswith("0") for text in marked)):
        return _other_mark(_mark_in(marked[0]))
    return None


def _mark_in(text: str) -> Decimal:
    return "point" if "." in text else "comma"


def find_decimal(
    texts: Sequence[str], others: Iterable[Sequence[str]], heading: str, separator: str
) -> tuple[Decimal | None, bool]:
    """The decimal mark, or None if it must be asked for; and whether it rests on no more than likelihood.

    `others` are samples of the table's other columns. They are consulted only for texts such as 1.234.
    """
    marked = _with_marks(texts)
    if not marked:
        return "point", False
    if proven := _proven(texts):
        return proven, False
    as_decimals = _mark_in(marked[0])
    largest = max(_without_marks(texts), default=0)
    are_counts = heading in words.CASES or heading in words.COUNTS
    if largest >= 1000 and not any(isinstance(text, Exact) for text in texts):
        return None, False
    if are_counts and largest >= 100:
        return _other_mark(as_decimals), True
    # Coordinates and rates beside counts often have a decimal point whatever the counts have.
    if len(elsewhere := set(map(_proven, others)) - {None}) == 1 and not (are_counts and as_decimals in elsewhere):
        return elsewhere.pop(), True
    return ("point" if separator == "," and as_decimals == "point" and not are_counts else None), False
