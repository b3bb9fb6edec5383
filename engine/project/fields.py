"""One TOML table: read with its types checked and errors that name the key, or written from a dataclass."""

import math
from collections.abc import Mapping
from dataclasses import fields
from datetime import date, datetime
from typing import Any, get_args

from engine.data.timeline import Moment
from engine.messages import InputError, closest

_KEYS = {"first": "from", "last": "to"}  # `from` cannot name an attribute


def plain(value: Any) -> Any:
    """A value as it is written to a file: a whole float loses its ".0"."""
    return int(value) if isinstance(value, float) and value.is_integer() and abs(value) < 1e15 else value


def changed_fields(settings: Any) -> dict[str, Any]:
    """The fields of a dataclass that are not at their defaults."""
    return {
        _KEYS.get(field.name, field.name): plain(value)
        for field in fields(settings)
        if (value := getattr(settings, field.name)) != field.default and value is not None and value != {}
    }


class Fields:
    """One table of a project file, whose values are checked as they are asked for.

    A getter returns None for a key that is absent, and refuses a wrong value with the key's full path.
    """

    def __init__(self, table: object, where: str, known: str | None) -> None:
        """`known` lists the allowed keys. Any other is refused, since ignoring a misspelt one would change results."""
        self.where = where
        if not isinstance(table, dict):
            raise InputError("bad-setting.table", key=where)
        self.table: Mapping[str, Any] = table
        for key in table:
            if known and key not in known.split():
                raise InputError("unknown-setting", key=self.path(key), guess=closest(key, known.split()))

    def path(self, key: str) -> str:
        """A key's full name in the file, for messages."""
        return f"{self.where}.{key}" if self.where else key

    def require(self, *keys: str) -> "Fields":
        """Refuses the table unless it has all these keys, and returns it."""
        for key in keys:
            if key not in self.table:
                raise InputError("missing-setting", key=self.path(key))
        return self

    def section(self, key: str, known: str | None) -> "Fields":
        """The table under a key, which is empty if the key is absent."""
        return Fields(self.table.get(key, {}), self.path(key), known)

    def sections(self, key: str, known: str) -> list["Fields"]:
        """The tables of a list under a key."""
        return [Fields(table, f"{self.path(key)}[{n}]", known) for n, table in enumerate(self.items(key) or [], 1)]

    def items(self, key: str) -> list[Any] | None:
        """A list, whose items are not yet checked."""
        return self._typed(key, list, "bad-setting.list")

    def text(self, key: str) -> str | None:
        """A string."""
        return self._typed(key, str, "bad-setting.text")

    def label(self, key: str) -> str | None:
        """The name of a column, row or sheet, which may be written as a number."""
        return str(self.table[key]) if type(self.table.get(key)) is int else self.text(key)

    def year(self, key: str) -> int | None:
        """A year of four digits."""
        if (value := self.whole(key)) is not None and not 1000 <= value <= 9000:
            raise InputError("bad-setting.year", key=self.path(key), value=value)
        return value

    def flag(self, key: str) -> bool:
        """True or false; false if the key is absent."""
        return bool(self._typed(key, bool, "bad-setting.flag"))

    def choice(self, key: str, literal: Any) -> Any:
        """One of the values of a Literal type."""
        return self.one_of(key, get_args(literal))

    def one_of(self, key: str, known: tuple[Any, ...]) -> Any:
        """One of the known values."""
        value = self.table.get(key)
        if value is not None and value not in known:
            raise InputError("bad-setting.choice", key=self.path(key), value=value, known=known)
        return value

    def number(self, key: str, *, unbounded: bool = False) -> float | None:
        """A finite number. With `unbounded`, infinity is allowed, and means the same as an absent key."""
        value = self.table.get(key)
        if value is None or (unbounded and value in (math.inf, -math.inf)):
            return None
        return self.as_number(key, value)

    def positive(self, key: str) -> float | None:
        """A number above zero."""
        value = self.number(key)
        if value is not None and value <= 0:
            raise InputError("bad-setting.positive", key=self.path(key), value=value)
        return value

    def whole(self, key: str) -> int | None:
        """A whole number, zero or more."""
        value = self.table.get(key)
        if value is not None and (type(value) is not int or value < 0):
            raise InputError("bad-setting.whole", key=self.path(key), value=value)
        return value

    def moment(self, key: str) -> Moment | None:
        """A date or a plain number."""
        return self.as_moment(key, self.table[key]) if key in self.table else None

    def day(self, key: str) -> date | None:
        """A date."""
        if (moment := self.moment(key)) is not None and not isinstance(moment, date):
            raise InputError("bad-setting.date", key=self.path(key), value=moment)
        return moment

    def as_number(self, key: str, value: Any) -> float:
        """Checks a value, such as an item of the key's list, as a finite number."""
        if type(value) not in (int, float) or not abs(value) < 1e300:
            raise InputError("bad-setting.number", key=self.path(key), value=value)
        return float(value)

    def as_moment(self, key: str, value: Any) -> Moment:
        """Checks a value, such as an item of the key's list, as a date or a plain number."""
        if type(value) in (int, float):
            return self.as_number(key, value)
        try:
            day = date.fromisoformat(value) if isinstance(value, str) else value
        except ValueError:
            day = None
        if not isinstance(day, date):
            raise InputError("bad-setting.date", key=self.path(key), value=value)
        return day.date() if isinstance(day, datetime) else day

    def _typed(self, key: str, kind: type, error: str) -> Any:
        value = self.table.get(key)
        if value is not None and not isinstance(value, kind):
            raise InputError(error, key=self.path(key), value=value)
        return value
