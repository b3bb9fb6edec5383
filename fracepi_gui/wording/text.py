"""Numbers, dates and engine terms as the user reads and types them."""

import html
import math
import re
from collections.abc import Iterable
from datetime import date

from PySide6.QtCore import QCoreApplication, QDate, QLocale

from engine.cancel import Cancelled
from engine.data.series import Kind
from engine.data.timeline import Moment, TimeUnit
from engine.messages import FracEpiError, Message
from engine.project.document import Loss, Memory, Project

translate = QCoreApplication.translate

_NUMBER = re.compile(r"[-+]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][-+]?[0-9]+)?")


def engine_text(template: str) -> str:
    return QCoreApplication.translate("engine", template)


def message_text(message: Message) -> str:
    return message.render(
        engine_text, lambda value: show_date(value) if isinstance(value, date) else show_number(value, 6)
    )


def bullets(messages: Iterable[Message]) -> str:
    return "\n".join(f"• {message_text(message)}" for message in messages)


def error_text(error: BaseException) -> str:
    if isinstance(error, FracEpiError):
        return message_text(error.detail)
    if isinstance(error, Cancelled):
        return translate("text", "It was cancelled.")
    return translate("text", "Something unexpected went wrong: {error}").format(error=repr(error))


def file_stem(text: str) -> str:
    return re.sub(r"\W+", "_", text).strip("_")[:80]


def tooltip(text: str) -> str:
    """Qt guesses whether a tooltip is markup. This keeps it text, and makes a long one wrap."""
    return f"<p>{html.escape(text)}</p>" if text else ""


def show_number(value: float, digits: int = 4) -> str:
    """For reading: rounded, with thousands separated."""
    if not math.isfinite(value):
        return "–"
    if value == 0 or not 1e-4 <= abs(value) < 1e12:
        return edit_number(value, digits)
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value))))
    shown = len(f"{value:.{decimals}f}".partition(".")[2].rstrip("0"))
    locale = QLocale()
    locale.setNumberOptions(QLocale.NumberOption.DefaultNumberOptions)
    return locale.toString(float(value), "f", shown)


def edit_number(value: float, digits: int = 6, *, compact: bool = False) -> str:
    """For a field: nothing in it that could be misread when typed back."""
    text = f"{value:.0f}" if 10**digits <= abs(value) < 1e10 and not compact else f"{value + 0.0:.{digits}g}"
    return re.sub(r"e\+?(-?)0*", r"e\1", text).replace(".", QLocale().decimalPoint())


def read_number(text: str) -> float | None:
    """A comma and a point both mark decimals. 10,000 is refused where a comma separates thousands, and so on."""
    text = text.strip().replace("−", "-")
    thousands = "." if QLocale().decimalPoint() == "," else ","
    for group, mark in ((".", ","), (",", ".")):  # 20.539.989 and 1.234,5 can be read in only one way
        if re.fullmatch(rf"[-+]?[1-9][0-9]{{0,2}}([{group}][0-9]{{3}})+([{group}][0-9]{{3}}|[{mark}][0-9]+)", text):
            return float(text.replace(group, "").replace(mark, ".")) if len(text) < 300 else None
    if not _NUMBER.fullmatch(text) or re.fullmatch(rf"[-+]?[1-9][0-9]{{0,2}}[{thousands}][0-9]{{3}}", text):
        return None
    value = float(text.replace(",", "."))
    return value if abs(value) < 1e300 else None


def show_date(day: date, layout: str = "d MMM yyyy") -> str:
    return QLocale().toString(QDate(day.year, day.month, day.day), layout).replace(".", "")


def typed_date_layout() -> str:
    """Day first where the locale writes it so. Elsewhere ISO, which cannot be misread."""
    return "dd/MM/yyyy" if QLocale().dateFormat(QLocale.FormatType.ShortFormat).startswith("d") else "yyyy-MM-dd"


def read_date(text: str) -> date | None:
    parts = re.fullmatch(r"([0-9]{1,2})[/.-]([0-9]{1,2})[/.-]([0-9]{4})", text.strip())
    try:
        if parts and typed_date_layout().startswith("d"):
            return date(*map(int, parts.groups()[::-1]))
        return date.fromisoformat(text.strip())
    except ValueError:
        return None


def show_moment(moment: Moment) -> str:
    return show_date(moment) if isinstance(moment, date) else edit_number(moment)


def memory_names() -> dict[Memory, str]:
    return {
        "none": translate("text", "None"),
        "fractional": translate("text", "Fractional"),
        "delay": translate("text", "Delay"),
        "both": translate("text", "Both"),
    }


def variant_names() -> dict[Memory, str]:
    return {
        "none": translate("text", "classical"),
        "fractional": translate("text", "fractional"),
        "delay": translate("text", "delayed"),
        "both": translate("text", "fractional + delayed"),
    }


def kind_names() -> dict[Kind, str]:
    return {
        "new": translate("text", "New in each period"),
        "cumulative": translate("text", "Running total"),
        "prevalence": translate("text", "Ill at that time"),
    }


def unit_names() -> dict[TimeUnit, str]:
    return {"day": translate("text", "days"), "week": translate("text", "weeks"), "month": translate("text", "months")}


def loss_names() -> dict[Loss, str]:
    return {
        "squares": translate("text", "the same noise at each (least squares)"),
        "poisson": translate("text", "Poisson noise"),
        "negative_binomial": translate("text", "negative binomial noise"),
    }


def solver_names() -> dict[str, str]:
    return {
        "rk4": translate("text", "Runge–Kutta (RK4)"),
        "dde": translate("text", "Runge–Kutta with delays (DDE)"),
        "abm": translate("text", "the fractional predictor-corrector (ABM)"),
        "trapezoid": translate("text", "the implicit fractional trapezoid rule"),
        "sdirk": translate("text", "an implicit Runge–Kutta method"),
    }


def per_unit_names() -> dict[TimeUnit, str]:
    return {
        "day": translate("text", "per day"),
        "week": translate("text", "per week"),
        "month": translate("text", "per month"),
    }


def unit_text(unit: str) -> str:
    """A project holds the usual units in English, by which they are converted."""
    known = {f"per {key}": text for key, text in per_unit_names().items()} | {
        f"{key}s": text for key, text in unit_names().items()
    }
    return (known | {"people": translate("text", "people")}).get(unit, unit)


def meaning_of(project: Project, name: str) -> str:
    if name in project.parameters and (written := project.parameters[name].meaning):
        return written
    if name == project.fit.dispersion_in_use:
        return translate("text", "Dispersion: lower is noisier")
    if name == project.model.order:
        return translate("text", "Order: 1 means no memory")
    return translate("text", "Time scale of the memory") if name == project.model.time_scale else ""
