"""When a series' counts became known, and what else its file says about them."""

from dataclasses import dataclass, replace
from datetime import date
from typing import Literal, NamedTuple

import numpy as np

from engine.arrays import Floats
from engine.data.resampling import with_points
from engine.data.series import MAX_POINTS, Series
from engine.data.timeline import position_of
from engine.messages import InputError

DaySource = Literal["user", "note", "entries", "file"]
Basis = Literal["onset", "publication"]
Outcome = Literal["cases", "deaths", "admissions", "beds"]
PlaceLevel = Literal["neighbourhood", "municipality", "place", "state", "region", "country"]

_KEPT_DAYS = 1100  # of arrivals; older ones teach nothing about today's delays


class Arrival(NamedTuple):
    """A change in the count of one period. It is negative where cases were withdrawn."""

    position: float
    day: float
    change: float


class Total(NamedTuple):
    """The count of all the regions of a file in one period."""

    position: float
    value: float


class OwnNowcast(NamedTuple):
    """What the file's publisher expects a period to end with."""

    position: float
    estimate: float
    lower: float
    upper: float


@dataclass(frozen=True)
class Coverage:
    """The place that a series is about. Every field is empty where its file does not say."""

    name: str = ""
    count: int = 0  # of the places that were added together, if there were several
    level: PlaceLevel | None = None  # of those places
    is_total: bool = False  # it is the file's own total of all its places


@dataclass(frozen=True)
class Reporting:
    """How a series' counts were reported, which is what the nowcast needs to allow for late reports."""

    as_of: date | None = None  # the day of the data
    as_of_from: DaySource | None = None
    basis: Basis | None = None  # what dates a case; None if the file does not say
    outcome: Outcome = "cases"
    provisional: bool = False  # a note says that the latest counts will change
    absent_is_zero: bool = False  # as in a list of cases, which has no row for a quiet week
    last_day: date | None = None  # of the rows, where days were grouped into longer periods
    population: float | None = None
    caption: str = ""  # titles and codes, from which the disease is guessed
    place: Coverage = Coverage()
    arrivals: tuple[Arrival, ...] = ()
    files: tuple[float, ...] = ()  # the days of the files that gave the arrivals; empty if rows are dated by entry
    own_nowcast: tuple[OwnNowcast, ...] = ()
    neighbours: tuple[Total, ...] = ()  # if the series is of one region among others


def arrivals_of(positions: Floats, days: Floats, changes: Floats) -> tuple[Arrival, ...]:
    """Adds up the changes into one arrival for each period and day of report, over the last three years."""
    recent = days > days.max(initial=0.0) - _KEPT_DAYS
    pairs, which = np.unique(positions[recent] + 1j * days[recent], return_inverse=True)
    sums = np.bincount(which, changes[recent], len(pairs))
    rows = np.column_stack([pairs.real, pairs.imag, sums])[sums != 0]
    return tuple(Arrival(*row) for row in rows.tolist())


def as_known_on(series: Series, reporting: Reporting, day: date) -> Series:
    """The series as it stood on that day.

    Without later periods and later reports. Where an absent period is a zero, zeros run up to that day.
    """
    limit = position_of(day)
    positions = np.array(series.positions)
    values = np.array(series.values)
    if limit < positions[0]:
        raise InputError("as-of-too-early", day=day, first=series.moments[0])
    for arrival in reporting.arrivals:
        if arrival.day > limit and arrival.position >= positions[0]:
            values[np.searchsorted(positions, arrival.position, "right") - 1] -= arrival.change
    known = with_points(series, positions[positions <= limit], values[positions <= limit])
    return with_zeros_until(known, limit) if reporting.absent_is_zero else known


def with_zeros_until(series: Series, day: float) -> Series:
    """The series carried on with zeros, up to the period that holds that day."""
    positions = list(series.positions)
    while (start := float(series.period_ends(np.array(positions[-1])))) <= day:
        positions.append(start)
        if len(positions) > MAX_POINTS:
            raise InputError("too-many-points", limit=MAX_POINTS)
    added = len(positions) - len(series.positions)
    return replace(series, positions=tuple(positions), values=series.values + (0.0,) * added)


def with_earlier_file(newer: Reporting, series: Series, older: Reporting, before: Series) -> Reporting:
    """The newer file's reporting, with arrivals worked out from how it differs from the older file.

    Rows that are dated by entry know their arrivals better, and keep them.
    """
    if newer.arrivals or series.kind != "new" or newer.as_of is None or older.as_of is None:
        return newer
    day = position_of(newer.as_of)
    earlier_day = position_of(older.as_of)
    files = [each for each in older.files if each <= earlier_day] or [earlier_day]
    kept = [each for each in older.arrivals if older.files and each.day <= earlier_day]
    if day < earlier_day:  # an older file: what arrived after it is no longer in the counts
        return newer
    old = dict(zip(before.positions, before.values, strict=True))
    changes = [
        Arrival(position, day, value - old.get(position, 0.0))
        for position, value in zip(series.positions, series.values, strict=True)
        if position >= before.positions[0]
    ]
    arrivals = arrivals_of(*np.array([*kept, *changes]).reshape(-1, 3).T)
    days = tuple(each for each in sorted({*files, day}) if each > day - _KEPT_DAYS)
    return replace(newer, arrivals=arrivals, files=days) if len(days) > 1 else newer


def with_day(reporting: Reporting, day: date) -> Reporting:
    """The reporting with the day of the data that the user gives.

    Where the last file was dated by a guess, this is that file's true day.
    """
    files = reporting.files
    arrivals = reporting.arrivals
    position = position_of(day)
    if reporting.as_of_from == "file" and len(files) > 1 and position > files[-2]:
        arrivals = tuple(each._replace(day=position) if each.day == files[-1] else each for each in arrivals)
        files = (*files[:-1], position)
    # The series can be set back to what was reported by then, but not its neighbours.
    is_set_back = bool(arrivals) and reporting.as_of is not None and day < reporting.as_of
    neighbours = () if is_set_back else reporting.neighbours
    return replace(reporting, as_of=day, as_of_from="user", files=files, arrivals=arrivals, neighbours=neighbours)
