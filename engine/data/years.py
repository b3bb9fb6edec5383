"""The year of weeks, months or days that are written without one."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from engine.arrays import Integers
from engine.data.spellings import MONTH_NAMES, YEAR
from engine.data.words import fold, without_indent

_MONTH = f"(?:{'|'.join({name[:3] for names in MONTH_NAMES for name in names.split()})})[a-z]*\\.?"
FULL_DATE = re.compile(rf"\d+[-/.]\d+[-/.]\d+|\d+(?: de)? {_MONTH}(?: de)? \d{{4}}|{_MONTH} \d\d?, \d{{4}}")
# The year of publication is not the year of the data.
_ABOUT_THE_FILE = re.compile(
    r"(?:a[ct]+ualiz|updat|export|gerad|generat|emitid|extra[ií]|extract|a[cs]+e[sd]|download|considerad|"
    r"disponibiliz|publi|font[ei]|fuente|source|elabora|copyright|©|versa?o|version|creat|criad).*"
)
_STATED = re.compile(r"\b(?:periodo?|ano|year)s?\b[^:\d]{0,30}:")
_A_YEAR = re.compile(r"(?:ano:? ?|year:? ?|x)?((?:1[5-9]|2[01])\d\d|[12][., ][09]\d\d)(?:[.,]0)?(?: ?\(?[*\d]\)?|\*+)?")
_ANY_YEAR = re.compile(rf"(?<![\d.,]){YEAR}(?!\d|[.,]\d)")


class Mention(NamedTuple):
    """The years that a text around the table names."""

    years: tuple[int, ...]
    text: str
    stated: bool  # as in "Período: 2023"


def years_in(text: str) -> tuple[int, ...]:
    """The distinct years in a text, in order."""
    return tuple(sorted({int(year) for year in _ANY_YEAR.findall(text)}))


@lru_cache(maxsize=5000)
def year_of(cell: str) -> int | None:
    """The year in a cell that holds nothing else, even with a spreadsheet's thousands mark or a footnote's star."""
    found = _A_YEAR.fullmatch(fold(without_indent(cell)))
    is_longer_number = found and found[0].isdigit() and found[0] != found[1]
    return int(re.sub(r"\D", "", found[1])) if found and not is_longer_number else None


def year_of_title(text: str) -> int | None:
    """The one year that a title or a heading, such as "Casos 2023", is about."""
    years = years_in(FULL_DATE.sub("", _ABOUT_THE_FILE.sub("", fold(text))))
    return year_of(text) or (years[0] if len(years) == 1 else None)


def without_years(heading: str) -> str:
    """What a heading says beside its year: "Casos 2023*" gives "Casos"."""
    return "" if year_of(heading) else " ".join(re.sub(r"[-_*/:()]", " ", _ANY_YEAR.sub(" ", heading)).split())


def find_years(*tiers: Sequence[str]) -> Mention | None:
    """The years of the data: from a line that states the period, else from the first tier of texts with any."""
    texts = [[(text, _ABOUT_THE_FILE.sub("", fold(text))) for text in tier] for tier in tiers]
    for text, folded in (pair for tier in texts for pair in tier):
        if _STATED.search(folded) and (years := years_in(folded.partition(":")[2])):
            return Mention(years, text.strip(), True)
    for tier in texts:
        found = [(years, text) for text, folded in tier if (years := years_in(FULL_DATE.sub("", folded)))]
        if found:
            return Mention(tuple(sorted({year for years, _ in found for year in years})), found[0][1].strip(), False)
    return None


def turns_of_year(shares: Sequence[float]) -> Integers:
    """How many new years precede each entry, when entries run in order. `shares` are their places in a year, 0 to 1."""
    steps = np.diff(shares)
    for direction in (1, -1):
        forward = direction * steps
        turns = direction * steps < -0.5
        if np.all(turns | ((forward >= 0) & (forward < 0.5))) and (forward > 0).sum() >= turns.sum():
            passed = np.concatenate([[0], np.cumsum(turns)])
            return passed if direction == 1 else passed[-1] - passed
    return np.zeros(len(shares), np.int64)
