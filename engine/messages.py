"""Errors and warnings as data: a stable code, arguments and, for model text, a place.

A template's placeholder may say how its argument is written:

- `{count:# week|# weeks}` picks the singular or the plural, and `#` stands for the argument. A list counts its items.
- `{last:year}` leaves out the thousands separator.
- `{what:capital}` begins with a capital letter, and `{name:lower}` with a small one, unless it is an acronym.

An argument may be a function of a `Describe`, which words something in the language that is being rendered.
"""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date
from difflib import get_close_matches
from numbers import Integral, Real
from typing import NamedTuple

from engine.catalogue import TEMPLATES
from engine.rounding import LARGEST_PLAIN, number_text

_LONGEST_QUOTE = 200
_LONGEST_LIST = 12
# Whole numbers that name something rather than count it, and so take no thousands separator.
_NUMBERS_THAT_NAME = frozenset({"year", "years", "line", "lines", "row", "column", "number"})

Translate = Callable[[str], str]
Spell = Callable[[float | date], str]
IsSingular = Callable[[float], bool]
Describe = Callable[["Message"], str]


def _spell_in_english(value: float | date) -> str:
    if isinstance(value, date):
        return value.isoformat()
    return number_text(value, 6)


def _is_one(count: float) -> bool:
    return abs(count) == 1


class Place(NamedTuple):
    """A stretch of one line of model text. Lines and columns count from 1."""

    line: int
    column: int
    length: int = 1


@dataclass(frozen=True)
class Message:
    """`key` names a template of the catalogue; what follows a dot in it only picks the wording."""

    key: str
    arguments: Mapping[str, object] = field(default_factory=dict)
    place: Place | None = None

    @property
    def code(self) -> str:
        """The stable name by which programs know it."""
        return self.key.partition(".")[0]

    @property
    def message(self) -> str:
        """Its text in English."""
        return self.render()

    def __str__(self) -> str:
        return self.render()

    def render(
        self, translate: Translate = str, spell: Spell = _spell_in_english, is_singular: IsSingular = _is_one
    ) -> str:
        """The message as text. The three functions give a language its words, numbers and dates, and plurals."""
        language = _Language(translate, spell, is_singular)
        arguments = {name: _Argument(name, value, language) for name, value in self.arguments.items()}
        text = translate(TEMPLATES[self.key]).format_map(arguments)
        if self.arguments.get("guess"):
            text += " " + translate(TEMPLATES["did-you-mean"]).format_map(arguments)
        if self.place is None:
            return text
        return translate(TEMPLATES["at-place"]).format(line=self.place.line, column=self.place.column, text=text)


class _Language(NamedTuple):
    translate: Translate
    spell: Spell
    is_singular: IsSingular


@dataclass(frozen=True)
class _Argument:
    """One argument of a message, which writes itself as the template's placeholder asks."""

    name: str
    value: object
    language: _Language

    def __format__(self, form: str) -> str:
        text = self._text(self.value, grouped=form != "year" and self.name not in _NUMBERS_THAT_NAME)
        if form == "capital":
            return text[:1].upper() + text[1:]
        if form == "lower" and re.match(r"[^\W\d_]{2}", text) and text[1].islower():
            return text[0].lower() + text[1:]
        if "|" not in form:
            return text
        one, other = form.split("|")
        chosen = one if self._is_singular() else other
        return chosen.replace("#", text)

    def _is_singular(self) -> bool:
        if isinstance(self.value, list | tuple):
            return len(self.value) == 1
        return isinstance(self.value, Real) and self.language.is_singular(float(self.value))

    def _text(self, value: object, *, grouped: bool) -> str:
        if isinstance(value, Message):
            return value.render(*self.language)
        if callable(value):
            return str(value(lambda message: message.render(*self.language)))
        if isinstance(value, float | date):
            return self.language.spell(value)
        if isinstance(value, Integral) and grouped and abs(int(value)) < LARGEST_PLAIN:
            return self.language.spell(float(value))
        if isinstance(value, list | tuple):
            items = [self._text(item, grouped=grouped) for item in value[:_LONGEST_LIST]]
            if len(value) > _LONGEST_LIST:
                items.append("…")
            joint = "; " if any(re.search(r"\d,\d", item) for item in items) else ", "
            return joint.join(items)
        text = str(value)
        if len(text) <= _LONGEST_QUOTE:
            return text
        return f"{text[: _LONGEST_QUOTE // 2]}…{text[-_LONGEST_QUOTE // 2 :]}"


def note(key: str, place: Place | None = None, /, **arguments: object) -> Message:
    """The message of the catalogue's `key`, with the arguments that its template names."""
    return Message(key, arguments, place)


def closest(word: str, known: Iterable[str]) -> str:
    """The known name that `word` is likely a misspelling of, or an empty string."""
    folded = {name.casefold(): name for name in known if name != word}
    matches = get_close_matches(word.casefold()[:_LONGEST_QUOTE], folded, n=1, cutoff=0.75)
    return folded[matches[0]] if matches else ""


class FracEpiError(Exception):
    """A failure that the user is told about, by the message in `detail`."""

    def __init__(self, key: str, place: Place | None = None, /, **arguments: object) -> None:
        super().__init__(key)
        self.detail = Message(key, arguments, place)

    @property
    def code(self) -> str:
        """The stable name by which programs know it."""
        return self.detail.code

    def __str__(self) -> str:
        return self.detail.render()


class InputError(FracEpiError):
    """The model, the project, a file or an argument is at fault."""


class ComputationError(FracEpiError):
    """The input is well formed, but no result could be computed."""
