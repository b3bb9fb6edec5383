"""A model's names, amounts and times, as parts of a sentence."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field

from engine.analysis.report import PeakAndEnd
from engine.data.resampling import days_in
from engine.data.timeline import DAYS_IN, date_at
from engine.messages import Describe, Message, note
from engine.project.document import Project
from engine.project.labels import output_label, series_label
from engine.rounding import significant
from engine.situation.phrases import length_of, unit_and_count

UNKNOWN = note("unknown-value")
_LARGEST_SHARE = 1.5  # a model whose values stay below this is written in shares of the population
# The labels whose singular is known, as the library's models have them in either language.
_NOUNS = {
    **dict.fromkeys(("cases", "casos"), "cases"),
    **dict.fromkeys(("deaths", "óbitos"), "deaths"),
    **dict.fromkeys(("admissions", "internações"), "admissions"),
    **dict.fromkeys(("infections", "infecções"), "infections"),
}


@dataclass(frozen=True)
class Label:
    """A name of the project, which becomes words in the reader's language when its message is rendered."""

    name: str
    words: Callable[[Describe], str] = field(compare=False, repr=False)

    def __call__(self, describe: Describe) -> str:
        return self.words(describe)


def output_name(project: Project, name: str) -> Label:
    """A compartment, total or formula, as a message's argument."""
    return Label(name, lambda describe: output_label(project, name, describe))


def output_with_symbol(project: Project, name: str) -> Label:
    """The same, followed by its name in the equations where that differs: for a fault that is mended there."""

    def words(describe: Describe) -> str:
        label = output_label(project, name, describe)
        return label if label.casefold() == name.replace("_", " ").casefold() else f"{label} ({name})"

    return Label(name, words)


def series_name(project: Project, name: str) -> Label:
    """A series, as a message's argument."""
    return Label(name, lambda describe: series_label(project, name, describe))


def parameter_name(project: Project, name: str) -> Message | str:
    """A parameter by its meaning, where it has one, and its name."""
    entry = project.parameters.get(name)
    if entry is None or not entry.meaning:
        return name
    return note("parameter-meaning", meaning=entry.meaning, name=name)


def number(value: object) -> Message:
    """A number or a date by itself."""
    return note("as-given", value=value)


def counts_people(project: Project, largest: float) -> bool:
    """Whether the model's values are people, and not shares. `largest` is the greatest of those to be shown."""
    sizes = [entry.value for entry in project.parameters.values() if entry.unit == "people" or entry.role == "seed"]
    sizes += [max(data.series.values) for data in project.data]
    return any(size > _LARGEST_SHARE for size in (largest, *sizes))


def rounded_amount(value: float, are_people: bool, digits: int = 3) -> float | Message:
    """A model's value for reading. People are whole, and a fraction of one is "under 1"."""
    if not are_people:
        return significant(value, digits)
    if 0 < value < 1 - 1e-6:
        return note("under-one")
    if abs(value) < 10**digits:
        return float(round(value))
    return significant(value, digits)


def amount_named(project: Project, output: str, count: float | Message) -> Message:
    """So many of an output, as in "210 cases"."""
    label = output_label(project, output)
    noun = _NOUNS.get(label.casefold())
    if noun and isinstance(count, Message):
        return note("amount.under", amount=note(f"amount.{noun}", count=1))
    if noun:
        return note(f"amount.{noun}", count=count)
    is_symbol = len(label) <= 2
    return note("amount.symbol" if is_symbol else "amount.named", count=count, name=output_name(project, output))


def per_period(project: Project, course: PeakAndEnd, amount: Message) -> Message:
    """`amount` with the period over which the watched curve counts it, if it is a running total's rise."""
    if not course.counted:
        return amount
    days = DAYS_IN[project.model.time_unit]
    if course.series and isinstance(course.series.period, str):
        days = DAYS_IN[course.series.period]
    elif course.series:
        days = days_in(course.series) * (1.0 if course.series.dated else DAYS_IN[project.timeline.numbers_in])
    unit, count = unit_and_count(days)
    if count == 1:
        return note(f"pace.{unit}", amount=amount)
    return note("pace.other", amount=amount, length=length_of(days))


def height_of(project: Project, course: PeakAndEnd, count: float | Message) -> Message:
    """A value of the watched curve, as in "210 cases a day"."""
    return per_period(project, course, amount_named(project, course.curve, count))


def moment_of(project: Project, position: float, *, is_end: bool = False) -> Message:
    """A date, or a name such as "day 39": the nearest day, or for an end the first whole day after it."""
    timeline = project.timeline
    if timeline.dated and (day := date_at(math.ceil(position - 1e-6) if is_end else round(position))):
        return number(day)
    return note(f"numbered.{timeline.numbers_in}", number=rounded_time(position, is_end))


def when_at(project: Project, position: float, *, is_end: bool = False) -> Message:
    """The same with its preposition, as in "on day 39"."""
    moment = moment_of(project, position, is_end=is_end)
    if moment.code == "numbered":
        return note(f"when.{project.timeline.numbers_in}", **moment.arguments)
    return note("when.date", day=moment)


def rounded_time(position: float, is_end: bool) -> float:
    """A time without a date: a whole number from 10 on, which for an end is the first one after it."""
    if abs(position) < 10:
        return significant(position, 2)
    return float(math.ceil(position - 1e-6) if is_end else round(position))
