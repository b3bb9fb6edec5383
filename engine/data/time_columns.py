"""How likely each column is to hold the time, by its form and its heading."""

import re
from collections.abc import Sequence

from engine.data import words
from engine.data.header import names_time
from engine.data.numbers import is_dash
from engine.data.respelling import respelled
from engine.data.sample import MOSTLY, Sample, stands_apart
from engine.data.spellings import YEAR, Stamp, is_evidently_time, is_ordinal, readings_of
from engine.data.words import fold
from engine.data.years import year_of

# The ranks of columns that may hold the time, the likeliest first.
_FULL_DATES = 1.0
_CODED_DATES = 1.5
_PERIODS = 2.0
_CODED_PERIODS = 2.5
NUMBERS_HEADED_AS_TIME = 3.0
_DAYS_WITHOUT_YEAR = 5.0
FIRST_COLUMN = 6.0
NO_TIME = 99.0
_HANDICAPS = ((words.BIRTH, 0.4), (words.ONSET, -0.2), (words.NOTIFIED, -0.1), (words.PERIOD_END, 0.3))


def time_rank(sample: Sample, column: int) -> float:
    """How good a column of times it would be by its form and heading, the lowest being the best."""
    heading = sample.headings[column]
    texts = [text for text in sample.texts(column) if not is_dash(text)]
    usual = respelled(texts)
    texts = [usual.get(text, text) for text in texts]
    stamps = [stamp for text in texts[:50] for stamp in readings_of(text).values()]
    has_years = bool(stamps) and all(stamp.year is not None for stamp in stamps)

    def is_time_or_year(text: str) -> object:  # TabNet heads its subtotals with a year
        return is_evidently_time(usual.get(text, text)) or re.fullmatch(YEAR, text.strip()) or is_dash(text)

    if any(map(is_evidently_time, texts)) and sample.mostly(column, is_time_or_year):
        if heading not in words.MONTH and _only_look_like_months(texts):
            return NO_TIME
        if has_years and stamps[0].day:
            rank = _FULL_DATES
        elif has_years or not stamps[0].day or names_time(heading):
            rank = _PERIODS
        else:
            rank = _DAYS_WITHOUT_YEAR
        return rank + _handicap(sample, heading, texts, stamps)
    if column not in sample.numeric and not sample.mostly(column, is_ordinal):
        return NO_TIME
    if has_years and _holds_coded_times(sample, column, texts):
        return (_CODED_DATES if stamps[0].day else _CODED_PERIODS) + _handicap(sample, heading, texts, stamps)
    if heading in words.CASES or heading in words.DERIVED or heading in words.THIS_PERIOD:
        return NO_TIME
    for place, unit in enumerate((words.WEEK, words.DAY, words.MONTH, words.ELAPSED, words.DATE, words.YEAR)):
        if heading in unit:
            return NUMBERS_HEADED_AS_TIME + 0.1 * place
    return FIRST_COLUMN if column == 0 and len(set(texts)) == len(texts) and len(sample.numeric) > 1 else NO_TIME


def _handicap(sample: Sample, heading: str, texts: list[str], stamps: list[Stamp]) -> float:
    """What is added to a rank: among columns of the same form, the date of onset is the one to count by."""
    handicap = sum(amount for vocabulary, amount in _HANDICAPS if heading in vocabulary)
    distinct = len(set(texts))
    if distinct == 1 < len(texts):
        handicap += 0.35
    repeats_months = heading in words.MONTH and distinct < len(texts) and all(stamp.day is None for stamp in stamps)
    if repeats_months and _has_days_or_weeks(sample):
        handicap += 1.5
    return handicap


def _holds_coded_times(sample: Sample, column: int, texts: list[str]) -> bool:
    """Whether numbers such as 202403 are times, by their heading or by leading the table in order."""
    heading = sample.headings[column]
    texts = [text for text in texts if not stands_apart(text)]
    if not texts or sum(bool(readings_of(text)) for text in texts) < MOSTLY * len(texts) or year_of(texts[0]):
        return False
    is_in_order = texts[:9] in (sorted(texts[:9]), sorted(texts[:9], reverse=True))
    leads = column == 0 and heading not in words.CODE and len(texts[0].strip()) >= 5 and is_in_order
    return (names_time(heading) or leads) and (heading not in words.CASES or heading in words.NOTIFIED)


def _has_days_or_weeks(sample: Sample) -> bool:
    headings = (sample.headings[index] for index in sample.numeric)
    return any((name in words.DAY or name in words.WEEK) and len(words.words_of(name).split()) < 3 for name in headings)


def _only_look_like_months(texts: Sequence[str]) -> bool:
    """A word such as "Out" is October only among other months."""
    names = {fold(text) for text in texts}
    return all(name.isalpha() for name in names) and sum(map(is_evidently_time, names)) < 3
