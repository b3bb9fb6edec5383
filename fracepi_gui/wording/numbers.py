"""Numbers as the user reads and types them, in the window's locale."""

import math
import re

from PySide6.QtCore import QCoreApplication, QLocale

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
    thousands = "." if QLocale().decimalPoint() == "," else ","
    for group, mark in ((".", ","), (",", ".")):  # 20.539.989 and 1.234,5 can be read in only one way
        if re.fullmatch(rf"[-+]?[1-9][0-9]{{0,2}}([{group}][0-9]{{3}})+([{group}][0-9]{{3}}|[{mark}][0-9]+)", text):
            return float(text.replace(group, "").replace(mark, ".")) if len(text) < 300 else None
    if not _NUMBER.fullmatch(text) or re.fullmatch(rf"[-+]?[1-9][0-9]{{0,2}}[{thousands}][0-9]{{3}}", text):
        return None
    value = float(text.replace(",", "."))
    return value if abs(value) < 1e300 else None
