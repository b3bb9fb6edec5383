"""What a table's titles, headings and footnotes say about its counts."""

import re
from collections.abc import Sequence
from datetime import date

from engine.data import words
from engine.data.recipe import Recipe
from engine.data.reporting import Basis, Outcome
from engine.data.series import Kind
from engine.data.spellings import DAY_FORMATS, readings_of
from engine.data.table import Table
from engine.data.years import FULL_DATE, years_in

_DATES_THE_FILE = re.compile(
    r"a[ct]+ualiz|updat|export|gerad|generat|emitid|extra[ic]|a[cs]+e[sd]|download|considerad|informad|sujeit"
    r"|as of|datenstand|\bsinan\b|\bcorte\b"
)
_OF_YEARS = re.compile(r"\b(?:dados|datos|data) (?:de|for|of) ((?:\d{4}\b(?:, | a | e | y | to | and )?)+)")
_PROVISIONAL = re.compile(r"sujeit[oa]s? a +(atualiz|revis|altera)|parcia(l|is)|prelimin|provis[io]|subject to")
_CODE_COLUMNS = words.Vocabulary(r"agravo|cid( 10)?|icd( 10)?|disease|doenca|enfermedad|pathogen")
_LONGEST_CAPTION = 600


def day_in_notes(table: Table, year: int, earliest: date, month_first: bool) -> date | None:
    """The day of the data, not before `earliest`. TabNet gives one for each year, and that of `year` is taken."""
    general = None
    for line in map(words.fold, (*table.titles, *table.footnotes)):
        if not _DATES_THE_FILE.search(line):
            continue
        days = (day_of(text, earliest, month_first) for text in FULL_DATE.findall(line))
        day = next(filter(None, days), None)
        about = years_in(found[1]) if (found := _OF_YEARS.search(line)) else ()
        if day and about and about[0] <= year <= about[-1]:
            return day
        if day and not about:
            general = general or day
    return general


def day_of(text: str, earliest: date, month_first: bool) -> date | None:
    """The first reading of a date that is neither before `earliest` nor still to come."""
    stamps = readings_of(text)
    orders = sorted(DAY_FORMATS, key=lambda order: (order == "month-first") != month_first)
    for stamp in filter(None, map(stamps.get, orders)):
        if stamp.year is not None and stamp.day:
            year = stamp.year + 2000 if stamp.year < 100 else stamp.year
            try:
                day = date(year, stamp.number, stamp.day)
            except ValueError:  # 29 February, with a year of two digits
                continue
            if earliest <= day <= date.today():
                return day
    return None


def says_provisional(table: Table) -> bool:
    """Whether a title or a footnote says that the counts may still change."""
    return any(_PROVISIONAL.search(words.fold(line)) for line in (*table.titles, *table.footnotes))


def caption_of(table: Table, recipe: Recipe) -> str:
    """The texts that may name the disease, one a line and the most telling first."""
    codes = [
        " ".join(sorted(set(table.texts(index)))[:5])
        for index, heading in enumerate(table.headings)
        if heading in _CODE_COLUMNS
    ]
    others = [table.headings[index] for index in (*table.numeric, *table.labels)]
    lines = [
        *recipe.labels,
        *codes[:2],
        *(title[:150] for title in table.titles[:4]),
        table.grid.sheet,
        " ".join(others),
    ]
    return "\n".join(filter(None, map(words.tidy, lines)))[:_LONGEST_CAPTION]


def basis_of(table: Table, time_heading: str, recipe: Recipe, kind: Kind) -> Basis | None:
    """Whether cases are dated by onset or by publication, which decides if late reports are to be expected.

    A case that is dated by onset, or by its notification at a clinic, still has to be typed in.
    """
    if recipe.count or recipe.reported or time_heading in words.ONSET:
        return "onset"
    if kind != "new" or time_heading in words.PUBLISHED:
        return "publication"
    if any(line in words.ONSET or "notifica" in words.fold(line) for line in table.titles):
        return "onset"
    # Daily bulletins print the running total beside the new counts.
    return "publication" if any(_is_running_total(heading) for heading in table.headings[:60]) else None


def _is_running_total(heading: str) -> bool:
    return heading in words.CUMULATIVE or words.words_of(heading) in ("total cases", "total deaths")


def outcome_of(labels: Sequence[str], titles: Sequence[str], kind: Kind) -> Outcome:
    """What is counted: cases, deaths, admissions or beds.

    `labels` are those of the chosen column and rows. The titles count only where these say nothing.
    """
    for text in (" ".join(labels), *titles[:2]):
        if kind == "prevalence":
            return "beds" if text in words.HOSPITAL else "cases"
        if text in words.DEATHS:
            return "deaths"
        if text in words.HOSPITAL:
            return "admissions"
        if text in words.CASES:
            return "cases"
    return "cases"
