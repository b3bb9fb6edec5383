"""The colours of the light and the dark theme. Every text colour has a contrast of 4.5 or more on both grounds."""

from typing import NamedTuple

from PySide6.QtWidgets import QApplication


class Colours(NamedTuple):
    """One theme's colours, by the part that they play."""

    page: str  # the ground of a page
    card: str  # the ground of cards, fields and figures
    line: str  # between cards, and of a figure's grid
    edge: str  # around fields and buttons
    text: str
    quiet: str  # secondary text
    disabled: str
    accent: str
    on_accent: str  # text on an accent ground
    tint: str  # the ground of what is chosen or under the pointer
    alarm: str  # rising, or above a limit
    calm: str  # falling, or within a limit
    caution: str  # the edge of a warning; not for text


LIGHT = Colours(
    page="#F4F5F7",
    card="#FFFFFF",
    line="#E1E4E9",
    edge="#B4BAC4",
    text="#1B212B",
    quiet="#576070",
    disabled="#9299A5",
    accent="#0069A6",
    on_accent="#FFFFFF",
    tint="#E1EEF7",
    alarm="#B8430A",
    calm="#0A7355",
    caution="#E69F00",
)
DARK = Colours(
    page="#15181D",
    card="#1E232A",
    line="#323943",
    edge="#566070",
    text="#E9ECF1",
    quiet="#A6AFBD",
    disabled="#6D7685",
    accent="#62B8EC",
    on_accent="#0E1A24",
    tint="#23394A",
    alarm="#FF9D66",
    calm="#5BD3AD",
    caution="#E6AE2E",
)


def colours() -> Colours:
    """Those of the theme in use."""
    return DARK if QApplication.palette().base().color().lightness() < 128 else LIGHT
