"""Numbers as the user reads and types them, in the window's locale."""

import math
import re

from PySide6.QtCore import QCoreApplication, QLocale

from engine.messages import InputError
from engine.rounding import SUPERSCRIPTS, number_text, power_text

_NUMBER = re.compile(r"[-+]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][-+]?[0-9]+)?")
_POWER_OF_TEN = re.compile(r" ?[×x*] ?10(?:(⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)|\^([-+]?[0-9]+))$")
_FROM_SUPERSCRIPTS = {raised: plain for plain, raised in SUPERSCRIPTS.items()}


def show_number(value: float, digits: int = 4) -> str:
    """A number for reading: rounded, with thousands separated."""
    if not math.isfinite(value):
        return "–"
    locale = QLocale()
    return number_text(value, digits, point=locale.decimalPoint(), thousands=locale.groupSeparator())


def show_count(value: float) -> str:
    """A number of people or cases for reading: whole, or "under 1" for a model's fraction of a person."""
    if 0 < value < 1 - 1e-6:
        return QCoreApplication.translate("numbers", "under 1")
    if not math.isfinite(value):
        return "–"
    return show_number(float(round(value)))


def edit_number(value: float, digits: int = 6, *, compact: bool = False) -> str:
    """A number for a field, which `read_number` reads back. `compact` takes a power of ten sooner, to save room."""
    point = QLocale().decimalPoint()
    if compact and value != 0 and math.isfinite(value) and not 1e-4 <= abs(value) < 1e6:
        return power_text(value, digits, point=point)
    return number_text(value, digits, point=point, thousands="")


def read_number(text: str) -> float | None:
    """The number that was typed, if it can be read in only one way.

    A comma and a point both mark decimals, so 10,000 is refused where a comma separates thousands, and so on.
    """
    text = text.strip().replace("−", "-")
    if power := _POWER_OF_TEN.search(text):
        exponent = (power[1] or power[2]).translate(_FROM_SUPERSCRIPTS)
        text = f"{text[: power.start()]}e{exponent}"
    thousands = _thousands_mark()
    for group, mark in ((".", ","), (",", ".")):  # 20.539.989 and 1.234,5 can be read in only one way
        if re.fullmatch(rf"[-+]?[1-9][0-9]{{0,2}}([{group}][0-9]{{3}})+([{group}][0-9]{{3}}|[{mark}][0-9]+)", text):
            return float(text.replace(group, "").replace(mark, ".")) if len(text) < 300 else None
    if not _NUMBER.fullmatch(text) or re.fullmatch(rf"[-+]?[1-9][0-9]{{0,2}}[{thousands}][0-9]{{3}}", text):
        return None
    value = float(text.replace(",", "."))
    return value if abs(value) < 1e300 else None


def edit_formula(formula: str) -> str:
    """Model text for a field that takes a number or a formula. A plain number gets the locale's decimal mark."""
    return formula.replace(".", QLocale().decimalPoint()) if _NUMBER.fullmatch(formula) else formula


def read_formula(text: str, shown: str = "") -> str:
    """The model text for a number or a formula that was typed. A plain number is read as `read_number` reads it.

    A number that may be one of thousands is refused, unless it stands in `shown`, the text that the field began with.
    """
    if (number := read_number(text)) is not None:
        return repr(number).removesuffix(".0")
    grouped = re.compile(rf"(?<![\w.])[1-9][0-9]{{0,2}}(?:[{_thousands_mark()}][0-9]{{3}})+(?!\w)")
    known = grouped.findall(shown)
    for written in grouped.findall(text):
        if written not in known:
            groups = written.split(_thousands_mark())
            advice = f"{groups[0]}.{groups[1]}0"  # a fourth decimal leaves no doubt
            if groups[1].endswith("0"):
                advice = advice.rstrip("0").removesuffix(".")
            raise InputError("decimal-comma.thousands", written=written, whole="".join(groups), advice=advice)
    return text


def _thousands_mark() -> str:
    return "." if QLocale().decimalPoint() == "," else ","
