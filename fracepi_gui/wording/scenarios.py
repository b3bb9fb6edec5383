"""A scenario's changes in words."""

from collections.abc import Sequence
from datetime import date

from PySide6.QtCore import QCoreApplication

from engine.answers.phrases import number, parameter_name
from engine.data.timeline import Moment
from engine.messages import note
from engine.project.document import Change, Project
from fracepi_gui.wording.text import message_text, per_unit_names, show_date, show_number

translate = QCoreApplication.translate


def cut_under_power(project: Project, changes: Sequence[Change]) -> str:
    """What a percentage means where rates are raised to the order. Empty for any other model."""
    model = project.model
    if not (model.fractional and model.scaling == "power" and model.order and model.order in project.parameters):
        return ""
    order = project.parameters[model.order].value
    if not 0.01 < order < 1:
        return ""
    texts = []
    if cuts := [change.amount for change in changes if change.action == "cut" and change.amount <= 1]:
        texts.append(_about_cut(cuts[0], order))
    if rates := [change.amount for change in changes if change.action == "vaccinate" and change.amount > 0]:
        texts.append(_about_vaccination(rates[0], order))
    return " ".join(texts)


def _about_vaccination(rate: float, order: float) -> str:
    text = translate(
        "scenarios",
        "Like the model's other rates, a rate of vaccination is raised to the order: {given} enters as {used}.",
    )
    return text.format(given=show_number(rate, 3), used=show_number(rate**order, 3))


def _about_cut(cut: float, order: float) -> str:
    text = translate(
        "scenarios",
        "Rates enter this model raised to its order. A cut of {cut}% lowers the flow itself by {cut}%, as lowering "
        "the rate's own value by {same}% would.",
    )
    remaining = 1 - max(cut, -9)  # a greater rise would overflow the power below
    same = 1 - remaining ** (1 / order)
    return text.format(cut=show_number(100 * cut, 3), same=show_number(100 * same, 3))


def change_text(change: Change, project: Project) -> str:
    """One change of a scenario as a phrase, such as "transmission cut by 30%, from 3 Feb 2024"."""
    parts = [_what_changes(change, project)]
    if change.first is not None:
        parts.append(translate("scenarios", "from {when}").format(when=_moment_text(change.first, project)))
    if change.last is not None:
        parts.append(translate("scenarios", "until {when}").format(when=_moment_text(change.last, project)))
    return ", ".join(parts)


def _what_changes(change: Change, project: Project) -> str:
    percent = show_number(100 * abs(change.amount))
    if change.action == "vaccinate":
        text = translate("scenarios", "vaccination at a rate of {percent}% {per}")
        return text.format(percent=percent, per=per_unit_names()[project.model.time_unit])
    name = translate("scenarios", "transmission")
    if change.parameter:
        name = message_text(number(parameter_name(project, change.parameter)))
    if change.action == "set":
        value = change.formula or show_number(change.amount)
        return translate("scenarios", "{name} set to {value}").format(name=name, value=value)
    if change.amount < 0:
        return translate("scenarios", "{name} raised by {percent}%").format(name=name, percent=percent)
    return translate("scenarios", "{name} cut by {percent}%").format(name=name, percent=percent)


def _moment_text(moment: Moment, project: Project) -> str:
    if isinstance(moment, date):
        return show_date(moment)
    return message_text(note(f"numbered.{project.timeline.numbers_in}", number=float(moment)))
