"""A project file's `disease`, `surveillance`, `reporting` and `over_time` tables, read and written."""

from dataclasses import replace
from datetime import date
from typing import Any

import numpy as np

from engine.data.reporting import Arrival, Basis, Coverage, DaySource, Outcome, OwnNowcast, PlaceLevel, Reporting, Total
from engine.data.timeline import moment_at, position_of
from engine.messages import InputError
from engine.project.document import Future, Knots, SurveillanceSettings
from engine.project.fields import Fields, changed_fields, plain
from engine.surveillance.channel import FEWEST_YEARS, MOST_YEARS, ChannelMethod, ChannelRule
from engine.surveillance.delays import Delays
from engine.surveillance.disease import Disease, checked, disease_called

_NUMBERS = ("latent", "infectious", "vector", "serial_mean", "serial_sd", "reported", "admitted", "fatal")
_FLAGS = ("provisional", "absent_is_zero")
_MOST_KNOTS = 200


def _numbers(fields: Fields, key: str) -> tuple[float, ...]:
    return tuple(fields.as_number(key, item) for item in fields.items(key) or ())


def read_disease(top: Fields) -> Disease | None:
    """Reads the project's disease. What the table leaves out is as in the disease that ships under that key."""
    if "disease" not in top.table:
        return None
    fields = top.section("disease", f"key name reference delays delay_errors {' '.join(_NUMBERS)}").require("key")
    given: dict[str, Any] = {key: fields.number(key) for key in _NUMBERS if key in fields.table}
    given |= {key: fields.text(key) for key in ("name", "reference") if key in fields.table}
    usual = disease_called(fields.text("key") or "", given.get("serial_mean"))
    delays = Delays(
        _numbers(fields, "delays") or usual.delays.shares, _numbers(fields, "delay_errors") or usual.delays.errors
    )
    return checked(replace(usual, delays=delays, **given))


def disease_table(disease: Disease | None) -> dict[str, Any]:
    """A disease as its table in the file: whole, so that a later release's figures do not change a saved answer."""
    if disease is None:
        return {}
    delays = {"delays": list(disease.delays.shares), "delay_errors": list(disease.delays.errors)}
    return {key: plain(value) for key, value in vars(disease).items()} | delays


def read_surveillance(top: Fields) -> SurveillanceSettings:
    """Reads the settings of the situation."""
    fields = top.section("surveillance", "series population complete channel")
    rule = fields.section("channel", "years method left_out")
    years = rule.whole("years") if "years" in rule.table else ChannelRule().years
    if years is None or not FEWEST_YEARS <= years <= MOST_YEARS:
        raise InputError("bad-channel", low=FEWEST_YEARS, high=MOST_YEARS)
    left_out = tuple(map(int, _numbers(rule, "left_out")))
    return SurveillanceSettings(
        series=fields.text("series") or "",
        population=fields.positive("population"),
        complete=fields.flag("complete"),
        channel=ChannelRule(years, rule.choice("method", ChannelMethod) or "quartiles", left_out),
    )


def surveillance_table(settings: SurveillanceSettings) -> dict[str, Any]:
    """The settings of the situation as their table in the file."""
    table = changed_fields(settings)
    return table | ({"channel": changed_fields(settings.channel)} if "channel" in table else {})


def read_reporting(data: Fields) -> Reporting:
    """Reads how a series' counts were reported."""
    known = "as_of as_of_from basis outcome last_day population caption place arrivals files own_nowcast neighbours"
    fields = data.section("reporting", f"{known} {' '.join(_FLAGS)}")
    return Reporting(
        as_of=fields.day("as_of"),
        as_of_from=fields.choice("as_of_from", DaySource),
        basis=fields.choice("basis", Basis),
        outcome=fields.choice("outcome", Outcome) or "cases",
        provisional=fields.flag("provisional"),
        absent_is_zero=fields.flag("absent_is_zero"),
        last_day=fields.day("last_day"),
        population=fields.positive("population"),
        caption=fields.text("caption") or "",
        place=_coverage(fields.section("place", "name count level is_total")),
        arrivals=tuple(Arrival(*row) for row in _rows(fields, "arrivals", dates=2, width=3)),
        files=tuple(sorted({position_of(fields.as_moment("files", item)) for item in fields.items("files") or ()})),
        own_nowcast=tuple(OwnNowcast(*row) for row in _rows(fields, "own_nowcast", dates=1, width=4)),
        neighbours=tuple(Total(*row) for row in _rows(fields, "neighbours", dates=1, width=2)),
    )


def _coverage(fields: Fields) -> Coverage:
    name = fields.text("name") or ""
    return Coverage(name, fields.whole("count") or 0, fields.choice("level", PlaceLevel), fields.flag("is_total"))


def _rows(fields: Fields, key: str, dates: int, width: int) -> list[list[float]]:
    """From lines of text, each of some dates and then numbers. As TOML's own lists they would fill many pages."""
    rows = []
    for line in (fields.text(key) or "").split("\n"):
        cells = line.split()
        try:
            row = [*(position_of(date.fromisoformat(cell)) for cell in cells[:dates]), *map(float, cells[dates:])]
        except ValueError:
            row = []
        if cells and (len(row) != width or not np.isfinite(row).all()):
            raise InputError("bad-setting.line", key=fields.path(key), value=line)
        if row:
            rows.append(row)
    return rows


def _lines(rows: tuple[tuple[float, ...], ...], dates: int) -> str:
    cells = ([*(moment_at(cell, True) for cell in row[:dates]), *map(plain, row[dates:])] for row in rows)
    return "".join(" ".join(map(str, row)) + "\n" for row in cells)


def reporting_table(reporting: Reporting) -> dict[str, Any]:
    """How a series' counts were reported, as its table in the file."""
    table = changed_fields(reporting) | {
        "place": changed_fields(reporting.place),
        "arrivals": _lines(reporting.arrivals, 2),
        "files": [moment_at(day, True) for day in reporting.files],
        "neighbours": _lines(reporting.neighbours, 1),
        "own_nowcast": _lines(reporting.own_nowcast, 1),
    }
    return {key: value for key, value in table.items() if value}


def read_knots(parameter: Fields) -> Knots | None:
    """Reads the knots of a parameter that is estimated over time; None for any other."""
    if "over_time" not in parameter.table:
        return None
    fields = parameter.section("over_time", "every change future times levels spreads assumed")
    usual = Knots()
    knots = Knots(
        every=fields.positive("every") or usual.every,
        change=fields.positive("change") or usual.change,
        future=fields.choice("future", Future) or usual.future,
        positions=tuple(position_of(fields.as_moment("times", item)) for item in fields.items("times") or ()),
        levels=_numbers(fields, "levels"),
        spreads=_numbers(fields, "spreads"),
        assumed=fields.whole("assumed") or 0,
    )
    count = len(knots.positions)
    fitted = count - knots.assumed
    is_sound = len(knots.levels) == count <= _MOST_KNOTS and len(knots.spreads) in (0, fitted)
    if not is_sound or (fitted < 2 and (count or knots.assumed)) or np.any(np.diff(knots.positions) <= 0):
        raise InputError("bad-setting.series", key=fields.where)
    return knots


def knots_table(knots: Knots, dated: bool) -> dict[str, Any]:
    """A parameter's knots as their table in the file."""
    table = changed_fields(knots)
    if table.pop("positions", None):
        table["times"] = [plain(moment_at(position, dated)) for position in knots.positions]
    return table
