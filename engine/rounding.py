"""Numbers cut down to the digits that they deserve, and written so that anyone can read them."""

import math

SMALLEST_PLAIN = 1e-7
LARGEST_PLAIN = 1e13
SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def significant(value: float, digits: int) -> float:
    """`value` rounded to so many significant digits."""
    return float(f"{value:.{digits}g}")


def number_text(value: float, digits: int, *, point: str = ".", thousands: str = ",") -> str:
    """`value` in plain decimals, or with a power of ten where they would be too long. No whole digit is rounded."""
    if not math.isfinite(value):
        return str(value).replace("inf", "∞")
    if value == 0:
        return "0"
    if not SMALLEST_PLAIN <= abs(value) < LARGEST_PLAIN:
        return power_text(value, digits, point=point)
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value))))
    whole, _, fraction = f"{value:,.{decimals}f}".partition(".")
    whole = whole.replace(",", thousands)
    fraction = fraction.rstrip("0")
    return f"{whole}{point}{fraction}" if fraction else whole


def power_text(value: float, digits: int, *, point: str = ".") -> str:
    """A finite `value` as in 2.5 × 10⁻¹²."""
    mantissa, _, exponent = f"{value:.{digits - 1}e}".partition("e")
    if "." in mantissa:
        mantissa = mantissa.rstrip("0").rstrip(".")
    return f"{mantissa.replace('.', point)} × 10{str(int(exponent)).translate(SUPERSCRIPTS)}"
