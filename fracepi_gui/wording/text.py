"""Numbers, dates and engine terms as the user reads and types them."""

import html
import re
from collections.abc import Iterable
from datetime import date

from PySide6.QtCore import QCoreApplication, QDate, QLocale

from engine.cancel import Cancelled
from engine.data.series import Kind
from engine.data.timeline import Moment, TimeUnit
from engine.data.week_names import week_name
from engine.losses import LOSSES
from engine.messages import FracEpiError, Message
from engine.project.document import Memory, Project
from engine.solvers.methods import METHODS
from fracepi_gui.wording.numbers import edit_number as edit_number
from fracepi_gui.wording.numbers import read_number as read_number
from fracepi_gui.wording.numbers import show_count as show_count
from fracepi_gui.wording.numbers import show_number as show_number
from fracepi_gui.wording.plurals import is_singular

translate = QCoreApplication.translate


def engine_text(template: str) -> str:
    """A template of the engine's catalogue in the window's language."""
    return QCoreApplication.translate("engine", template)


def message_text(message: Message) -> str:
    """An engine's message in the window's language, with its numbers, dates and plurals."""
    return message.render(engine_text, _spell, is_singular)


def _spell(value: float | date) -> str:
    return show_date(value) if isinstance(value, date) else show_number(value, 6)


def error_text(error: BaseException) -> str:
    """What the user is told about a failure."""
    if isinstance(error, FracEpiError):
        return message_text(error.detail)
    if isinstance(error, Cancelled):
        return translate("text", "It was cancelled.")
    return translate("text", "Something unexpected went wrong: {error}").format(error=repr(error))


def file_stem(text: str) -> str:
    """A text made safe to be part of a file's name."""
    return re.sub(r"\W+", "_", text).strip("_")[:80]


def tooltip(text: str) -> str:
    """A tooltip that is never read as markup, and that wraps if it is long."""
    return f"<p>{html.escape(text)}</p>" if text else ""


def show_date(day: date, layout: str = "d MMM yyyy") -> str:
    """A date for reading, as in "3 Feb 2024". `layout` is one of Qt's date formats."""
    return QLocale().toString(QDate(day.year, day.month, day.day), layout).replace(".", "")


def show_week(day: date) -> str:
    """The epidemiological week in which `day` falls, as in "EW 08/2024"."""
    return message_text(week_name(day))


def typed_date_layout() -> str:
    """How dates are typed: day first where the locale writes them so, and elsewhere ISO, which cannot be misread."""
    return "dd/MM/yyyy" if QLocale().dateFormat(QLocale.FormatType.ShortFormat).startswith("d") else "yyyy-MM-dd"


def read_date(text: str) -> date | None:
    """The date that was typed, or None if it is none."""
    parts = re.fullmatch(r"([0-9]{1,2})[/.-]([0-9]{1,2})[/.-]([0-9]{4})", text.strip())
    try:
        if parts and typed_date_layout().startswith("d"):
            return date(*map(int, parts.groups()[::-1]))
        return date.fromisoformat(text.strip())
    except ValueError:
        return None


def show_moment(moment: Moment) -> str:
    """A date, or the plain number that stands for one."""
    return show_date(moment) if isinstance(moment, date) else edit_number(moment)


def memory_names() -> dict[Memory, str]:
    """The kinds of memory, as choices."""
    return {
        "none": translate("text", "None"),
        "fractional": translate("text", "Fractional"),
        "delay": translate("text", "Delay"),
        "both": translate("text", "Both"),
    }


def variant_names() -> dict[Memory, str]:
    """What the model is called under each kind of memory."""
    return {
        "none": translate("text", "classical"),
        "fractional": translate("text", "fractional"),
        "delay": translate("text", "delayed"),
        "both": translate("text", "fractional + delayed"),
    }


def kind_names() -> dict[Kind, str]:
    """What a series' values can be, as choices."""
    return {
        "new": translate("text", "New in each period"),
        "cumulative": translate("text", "Running total"),
        "prevalence": translate("text", "Ill at that time"),
    }


def unit_names() -> dict[TimeUnit, str]:
    """The units of time in the plural."""
    return {"day": translate("text", "days"), "week": translate("text", "weeks"), "month": translate("text", "months")}


def loss_names() -> dict[str, str]:
    """The noise that each loss assumes, by its key, in words that can stand in a sentence."""
    return {key: engine_text(loss.noise) for key, loss in LOSSES.items()}


def solver_names() -> dict[str, str]:
    """Each solver's name for readers, by its key."""
    return {key: engine_text(method.name) for key, method in METHODS.items()}


def per_unit_names() -> dict[TimeUnit, str]:
    """The units of rates, such as per day."""
    return {
        "day": translate("text", "per day"),
        "week": translate("text", "per week"),
        "month": translate("text", "per month"),
    }


def unit_text(unit: str) -> str:
    """A parameter's unit in the window's language. A project holds the usual ones in English."""
    known = {"people": translate("text", "people")}
    known |= {f"per {key}": text for key, text in per_unit_names().items()}
    known |= {f"{key}s": text for key, text in unit_names().items()}
    return known.get(unit, unit)


def meaning_of(project: Project, name: str) -> str:
    """What a parameter stands for, or an empty text if that is not known."""
    if name in project.parameters and (written := project.parameters[name].meaning):
        return written
    if name == project.fit.dispersion_in_use:
        return translate("text", "Dispersion: lower is noisier")
    if name == project.model.order:
        return translate("text", "Order: 1 means no memory")
    return translate("text", "Time scale of the memory") if name == project.model.time_scale else ""


def sentences(messages: Iterable[Message]) -> str:
    """Several messages as one paragraph."""
    return " ".join(map(message_text, messages))
