"""Which columns may hold the counts, and which only number the rows or their people."""

import re
from collections import Counter
from collections.abc import Mapping
from itertools import pairwise

from engine.data import words
from engine.data.header import names_time
from engine.data.numbers import is_number
from engine.data.sample import Sample
from engine.data.time_columns import FIRST_COLUMN, NO_TIME

PERSONAL = words.Vocabulary(r"age|idade|edad|sexo?|gender|nasc\w*")


def value_columns(sample: Sample, ranks: Mapping[int, float], time: int) -> list[int]:
    """The columns that may hold the counts, the likeliest first. `ranks` are those of the columns of times."""

    def rank(index: int) -> tuple[bool, ...]:
        heading = sample.headings[index]
        texts = sample.texts(index)
        fractional = any(re.search(r"[.,](?!0*$|\d{3}($|[.,]))", text.strip()) for text in texts)
        return heading in words.DERIVED or fractional, heading not in words.CASES, heading not in words.COUNTS

    others = [index for index in sample.numeric if index != time and not _is_key(sample, ranks, index)]
    plausible = [index for index in others if ranks.get(index, NO_TIME) >= FIRST_COLUMN]
    # A column that is named for counts is one even if it is spoilt or empty, so that the fault gets named.
    named = [
        index
        for index, heading in enumerate(sample.headings)
        if index != time and _names_counts(heading) and not _is_key(sample, ranks, index) and not names_time(heading)
    ]
    spoilt = [index for index in named if index not in sample.numeric and any(map(is_number, sample.texts(index)))]
    best = min(map(rank, plausible), default=(True, True, True))
    plausible += [index for index in spoilt if rank(index) < best]
    empty = [index for index in named if not sample.texts(index) and sample.headings[index] in words.CASES]
    others = [index for index in others if not _names_a_period(sample.headings[index])]
    return sorted(plausible or others or empty, key=rank)


def _is_key(sample: Sample, ranks: Mapping[int, float], column: int) -> bool:
    """Whether its numbers say which row it is, or how many people live there, and so count no cases."""
    heading = sample.headings[column]
    if (heading in words.CODE and heading not in words.COUNTS) or (heading == "#1" and column == 0):
        return True
    texts = [text.strip() for text in sample.texts(column)]
    if not texts or not all(map(str.isdecimal, texts)) or max(map(len, texts)) > 30:
        return False
    numbers = list(map(int, texts))
    counts_rows = len(numbers) > 4 and numbers == list(range(1, len(numbers) + 1))
    are_serial = min(map(len, texts)) >= 5 and len(set(numbers)) > 0.9 * len(numbers)
    only_rise = len(numbers) > 4 and all(earlier < later for earlier, later in pairwise(numbers))
    if words.numbers_records(heading):
        return are_serial or only_rise or _describes_people(sample, ranks)
    if words.words_of(heading) == "n":
        return counts_rows and _describes_people(sample, ranks)
    if _names_counts(heading) or heading in words.CUMULATIVE or heading in words.PRESENT:
        return False
    hardly_differ = max(numbers) - min(numbers) < 0.001 * max(numbers) and len(numbers) > 4
    if are_serial and hardly_differ and column not in ranks:
        return True
    return _describes_people(sample, ranks) and (counts_rows or are_serial)


def _describes_people(sample: Sample, ranks: Mapping[int, float]) -> bool:
    """Whether it has an age or a sex, and dates that come as they happened and not once for each group."""
    dates = Counter(sample.texts(next(iter(ranks))) if ranks else ())
    is_a_full_table = len(set(dates.values())) <= 2 and min(dates.values(), default=0) > 1
    return any(heading in PERSONAL for heading in sample.headings) and not is_a_full_table


def _names_counts(heading: str) -> bool:
    return heading in words.CASES or heading in words.COUNTS


def _names_a_period(heading: str) -> bool:
    return any(heading in unit for unit in (words.WEEK, words.MONTH, words.YEAR)) and not _names_counts(heading)
