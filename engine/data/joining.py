"""Several readings as one series: a file, a sheet or a stacked table for each year."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from engine.data.assembly import Reading
from engine.data.calendar import every_period
from engine.data.ledger import added_up
from engine.data.reporting import Reporting, arrivals_of
from engine.data.resampling import with_points
from engine.data.timeline import moment_at, position_of, years_at
from engine.data.words import fold
from engine.messages import InputError, Message, note

_FEW_CASES = 10
_MOST_SHARED = 0.2  # of a list's cases may fall among another's, since a year's file holds some earlier onsets


def joined(parts: Mapping[str, Reading]) -> Reading:
    """One reading from those of several parts, by name. Parts that cannot be one series are refused.

    What is known of the reporting, and the recipe, are those of the part that ends last.
    """
    names = sorted(parts, key=lambda name: _core(parts[name])[::-1])
    newest = parts[names[-1]]
    for earlier, later in pairwise(names):
        _check_alike(earlier, parts[earlier], later, parts[later])
    points, remarks = _points_of({name: parts[name] for name in names})
    readings = [parts[name] for name in names]
    if all(reading.absent_is_zero for reading in readings) and newest.series.kind == "new":
        quiet = [
            position for pair in pairwise(readings) for position in _quiet_between(*pair) if position not in points
        ]
        points |= dict.fromkeys(quiet, 0.0)
        remarks += [note("absent-as-zero", count=len(quiet))] if quiet and not _is_list(newest) else []
    series = with_points(newest.series, *np.array(sorted(points.items())).T)
    warnings = [note("parts-joined", known=names), *remarks]
    for name, reading in zip(names, readings, strict=True):
        warnings += [each for each in reading.warnings if each not in warnings and _is_worth_saying(each, name)]
    first, last = _core(readings[0])[0], _core(newest)[1]
    strays = tuple(sorted({each for reading in readings for each in reading.strays if not first <= each <= last}))
    return replace(
        newest,
        series=series,
        warnings=tuple(each for each in warnings if strays or each.code != "outlying-dates"),
        reporting=_reporting_of(readings),
        ledger=added_up(reading.ledger for reading in readings),
        strays=strays,
        unused=tuple(name for name in newest.unused if all(name in reading.unused for reading in readings)),
    )


def _is_worth_saying(warning: Message, part: str) -> bool:
    """A part that is named by its year need not say where that came from."""
    return not (warning.code == "year-from-text" and str(warning.arguments["year"]) in part)


def _is_list(reading: Reading) -> bool:
    return reading.recipe.count or bool(reading.recipe.reported)


def _core(reading: Reading) -> tuple[float, float]:
    """The first and the last period. For a list, those between which nearly all of its cases lie."""
    positions = np.array(reading.series.positions)
    totals = np.cumsum(np.abs(reading.series.values))
    if not _is_list(reading) or totals[-1] == 0:
        return positions[0], positions[-1]
    first, last = positions[np.searchsorted(totals, totals[-1] * np.array([0.01, 0.99]))]
    return first, last


def _check_alike(first_name: str, first: Reading, second_name: str, second: Reading) -> None:
    names = {"first": first_name, "second": second_name}
    one = first.series
    other = second.series
    if not (one.dated and other.dated):
        raise InputError("cannot-join.undated", **names)
    have_periods = min(len(one.positions), len(other.positions)) > 1
    is_shifted = one.period == "week" and (other.positions[0] - one.positions[0]) % 7 != 0
    if (have_periods and one.period != other.period) or is_shifted or _is_list(first) != _is_list(second):
        raise InputError("cannot-join.periods", **names)
    if one.kind == "cumulative" and other.values[0] < 0.5 * one.values[-1] and other.positions[0] > one.positions[-1]:
        raise InputError("cannot-join.restarts", **names)
    places = {fold(reading.reporting.place.name) for reading in (first, second)} - {""}
    is_chosen = bool(first.recipe.row_labels)
    if (len(places) > 1 and not is_chosen) or first.reporting.outcome != second.reporting.outcome:
        raise InputError("cannot-join.subjects", **names)


def _points_of(parts: Mapping[str, Reading]) -> tuple[dict[float, float], list[Message]]:
    """The parts are in order of time. A period that two tables share must agree, or be the week between two years."""
    points: dict[float, float] = {}
    remarks = []
    earlier = ""
    for name, reading in parts.items():
        own = dict(zip(reading.series.positions, reading.series.values, strict=True))
        shared = [position for position in own if position in points]
        differing = [position for position in shared if own[position] != points[position]]
        is_split_week = shared == [reading.series.positions[0]] and len(own) > 1 and _spans_two_years(reading)
        if _is_list(reading):
            if earlier and _share_among(reading, parts[earlier]) > _MOST_SHARED:
                raise InputError("cannot-join.overlap", first=earlier, second=name, example=_day(_core(reading)[0]))
            own |= {position: own[position] + points[position] for position in shared}
        elif differing and is_split_week:
            own[shared[0]] += points[shared[0]]
            remarks.append(note("parts-share-a-week", example=_day(shared[0]), first=earlier, second=name))
        elif differing:
            raise InputError("cannot-join.overlap", first=earlier, second=name, example=_day(differing[0]))
        elif shared:
            remarks.append(note("parts-overlap", count=len(shared), first=earlier, second=name))
        points |= own
        earlier = name
    return points, remarks


def _day(position: float) -> object:
    return moment_at(float(position), True)


def _spans_two_years(reading: Reading) -> bool:
    series = reading.series
    start = series.positions[0]
    return series.kind == "new" and series.period == "week" and bool(years_at(start) != years_at(start + 6))


def _share_among(later: Reading, earlier: Reading) -> float:
    """Of the smaller list's cases, the share that lies where the other's do."""
    small, large = sorted((later, earlier), key=lambda reading: sum(reading.series.values))
    first, last = _core(large)
    positions = np.array(small.series.positions)
    values = np.array(small.series.values)
    return float(values[(positions >= first) & (positions <= last)].sum() / max(values.sum(), 1.0))


def _quiet_between(earlier: Reading, later: Reading) -> list[float]:
    """The periods without cases between parts of following years.

    A whole year between them is a missing file. So is the rest of a year whose file ends early, or amid many cases.
    """
    period = later.series.period
    end = earlier.series.positions[-1]
    start = later.series.positions[0]
    day = earlier.reporting.as_of
    ends_early = day is not None and earlier.reporting.as_of_from == "note" and position_of(day) < start - 7
    is_busy = min(np.mean(earlier.series.values[-3:]), np.mean(later.series.values[:3])) > _FEW_CASES
    if not isinstance(period, str) or years_at(start + 3) - years_at(end + 3) > 1 or ends_early or is_busy:
        return []
    return every_period(end, start, period).tolist()


def _reporting_of(readings: Sequence[Reading]) -> Reporting:
    newest = readings[-1].reporting
    arrivals = [arrival for reading in readings for arrival in reading.reporting.arrivals]
    if not newest.arrivals:
        return newest
    return replace(newest, arrivals=arrivals_of(*np.array(arrivals).T))
