"""Tables with the weeks or months down the side and a column for each year, as a control chart's sheet has."""

from collections import Counter

from engine.data import words
from engine.data.header import names_time
from engine.data.spellings import readings_of
from engine.data.table import Table, once_per_table
from engine.data.years import turns_of_year, without_years, year_of_title
from engine.messages import InputError


@once_per_table
def measures_by_year(table: Table, time: int) -> dict[str, dict[int, int]]:
    """For each measure that has a column in several years: the year of each column. Bare years have the name ""."""
    found: dict[str, dict[int, int]] = {}
    spellings: dict[str, str] = {}
    for index in table.numeric:
        heading = table.headings[index]
        name = without_years(heading)
        is_derived = words.is_statistic(name) or name in words.CODE or words.words_of(name) in ("semana", "mes", "se")
        is_time = names_time(name) and name not in words.CASES
        if index != time and (year := year_of_title(heading)) and not is_derived and not is_time:
            found.setdefault(spellings.setdefault(words.words_of(name), name), {})[index] = year
    return {name: years for name, years in found.items() if len(set(years.values())) == len(years) > 1}


def chosen_years(table: Table, time: int, wish: str | None) -> tuple[str, dict[int, int]] | None:
    """The measure to read, with the year of each of its columns. None if the table or the wish is of another kind."""
    measures = measures_by_year(table, time)
    if wish is not None:
        name = next((name for name in measures if words.words_of(name) == words.words_of(wish)), None)
        if name is None or any(words.fold(heading) == words.fold(wish) for heading in table.headings):
            return None
    elif measures:
        likely = [name for name in measures if not name or (name in words.CASES and name not in words.RATES)]
        if not likely and len(measures) > 1:
            raise InputError("which-column", known=list(measures))
        name = (likely or list(measures))[0]
    else:
        return None
    return name, _that_suit_the_times(table, time, measures[name])


def _that_suit_the_times(table: Table, time: int, years: dict[int, int]) -> dict[int, int]:
    """Times that have their own year take that year's column. Those of a season must be asked about."""
    stamps = [next(iter(found.values())) for text in table.texts(time) if (found := readings_of(text))]
    own_years = Counter(stamp.year for stamp in stamps if stamp.year and stamp.year > 100)
    if own_years.total() > len(stamps) / 2:
        year, count = own_years.most_common(1)[0]
        suiting = {index: each for index, each in years.items() if each == year and count > 0.9 * len(stamps)}
    else:
        numbers = [stamp.number for stamp in stamps if stamp.day is None]
        is_one_block = len(set(numbers)) == len(numbers)
        wraps = is_one_block and turns_of_year([number / max(numbers) for number in numbers]).any()
        suiting = {} if wraps or _has_other_times(table, time) else years
    if not suiting:
        raise InputError("which-column", known=[table.headings[index] for index in years])
    return suiting


def _has_other_times(table: Table, time: int) -> bool:
    """Whether each year has a column of times of its own, and they differ."""
    twins = [
        index for index in table.times_down if index < len(table.names) and table.names[index] == table.names[time]
    ]
    return any(
        own != other for index in twins for own, other in zip(table.texts(time), table.texts(index), strict=False)
    )
