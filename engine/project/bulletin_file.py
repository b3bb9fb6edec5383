"""What a project keeps for its bulletin, and its tables in the file: the sender, and what was said last time."""

import base64
import binascii
from dataclasses import dataclass
from datetime import date
from typing import Any, Literal, NamedTuple, get_args

from engine.data.series import Kind
from engine.data.timeline import moment_at, position_of
from engine.files import MEGABYTE
from engine.messages import InputError
from engine.project.fields import Fields, changed_fields, plain
from engine.surveillance.trend import Direction

Section = Literal["regions", "scenarios", "model", "appendix"]

MAX_LOGO_BYTES = MEGABYTE
MAX_COMMENTS = 20_000  # characters
MAX_NAME = 300
_PNG = b"\x89PNG\r\n\x1a\n"


@dataclass(frozen=True)
class BulletinSettings:
    """Who sends the bulletin, what they add to it, and which sections follow its first page."""

    department: str = ""
    source: str = ""  # whom the data are credited to; empty for the series' own credit, or its file
    logo: str = ""  # a PNG file in base64
    comments: str = ""
    comments_until: float | None = None  # the last position of the counts when the comments were written
    sections: tuple[Section, ...] | None = None  # None: those that suit the project


class IssuedPeriod(NamedTuple):
    """One period of an earlier answer, from its first position to its last."""

    first: float
    last: float
    reported: float | None  # None for a period that was still to come
    median: float
    low: float  # of the 95% range
    high: float


@dataclass(frozen=True)
class Issued:
    """What the situation said before a series' latest update. It is kept as it was said, whatever changes later."""

    kind: Kind
    as_of: date | None
    trend: Direction
    periods: tuple[IssuedPeriod, ...]


def read_bulletin(top: Fields) -> BulletinSettings:
    """Reads the bulletin's settings."""
    fields = top.section("bulletin", "department source logo comments comments_until sections")
    sections = fields.items("sections")
    for section in sections or ():
        if section not in get_args(Section):
            raise InputError("bad-setting.choice", key=fields.path("sections"), value=section, known=get_args(Section))
    until = fields.moment("comments_until")
    return BulletinSettings(
        department=_text(fields, "department", MAX_NAME),
        source=_text(fields, "source", MAX_NAME),
        logo=_logo(fields),
        comments=_text(fields, "comments", MAX_COMMENTS),
        comments_until=None if until is None else position_of(until),
        sections=None if sections is None else tuple(sections),
    )


def _text(fields: Fields, key: str, limit: int) -> str:
    text = fields.text(key) or ""
    if len(text) > limit:
        raise InputError("bad-setting.long", key=fields.path(key), limit=limit)
    return text


def _logo(fields: Fields) -> str:
    text = fields.text("logo") or ""
    try:
        content = base64.b64decode(text, validate=True)
    except (binascii.Error, ValueError):
        content = b""
    if text and (not content.startswith(_PNG) or len(content) > MAX_LOGO_BYTES):
        raise InputError("bad-setting.logo", key=fields.path("logo"), limit=MAX_LOGO_BYTES // MEGABYTE)
    return text


def bulletin_table(settings: BulletinSettings, dated: bool) -> dict[str, Any]:
    """The bulletin's settings as their table in the file."""
    table = changed_fields(settings)
    if settings.comments_until is not None:
        table["comments_until"] = plain(moment_at(settings.comments_until, dated))
    return table


def read_issued(data: Fields) -> Issued | None:
    """Reads what was said of a series before its latest update; None if it has had none."""
    if "issued" not in data.table:
        return None
    fields = data.section("issued", "kind as_of trend periods").require("kind", "trend", "periods")
    periods = tuple(map(_period, fields.sections("periods", "from to reported median low high")))
    return Issued(fields.choice("kind", Kind), fields.day("as_of"), fields.choice("trend", Direction), periods)


def _period(fields: Fields) -> IssuedPeriod:
    table = fields.require("from", "to", "median", "low", "high").table
    first, last = (position_of(fields.as_moment(key, table[key])) for key in ("from", "to"))
    median, low, high = (fields.as_number(key, table[key]) for key in ("median", "low", "high"))
    return IssuedPeriod(first, last, fields.number("reported"), median, low, high)


def issued_table(issued: Issued, dated: bool) -> dict[str, Any]:
    """An earlier answer as its table in the file."""
    periods = []
    for period in issued.periods:
        ends = {"from": moment_at(period.first, dated), "to": moment_at(period.last, dated)}
        numbers = {"reported": period.reported, "median": period.median, "low": period.low, "high": period.high}
        periods.append({key: plain(value) for key, value in (ends | numbers).items() if value is not None})
    return changed_fields(issued) | {"periods": periods}
