"""Chooses between the singular and the plural by the rule of the window's language."""

from PySide6.QtCore import QLocale

from fracepi_gui.wording.numbers import show_number


def is_singular(count: float) -> bool:
    """Whether a noun after `count` is singular: "1 day" in English, and also "1,5 dia" in Portuguese."""
    if QLocale().language() == QLocale.Language.Portuguese:
        return 0 < abs(count) < 2
    return abs(count) == 1


def counted(count: float, one: str, other: str) -> str:
    """One of two translated texts, with `{count}` filled in. Other braces are left for a later `format`."""
    text = one if is_singular(count) else other
    return text.replace("{count}", show_number(count))
