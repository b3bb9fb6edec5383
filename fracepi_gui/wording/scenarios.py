"""A scenario's changes in words."""

from collections.abc import Sequence

from PySide6.QtCore import QCoreApplication

from engine.project.document import Change, Project
from fracepi_gui.wording.text import per_unit_names, show_moment, show_number

translate = QCoreApplication.translate


def cut_under_power(project: Project, changes: Sequence[Change]) -> str:
    """What a percentage means where rates are raised to the order. Empty for any other model."""
    model, cuts = project.model, [change.amount for change in changes if change.action == "cut" and change.amount <= 1]
    order = project.parameters[model.order].value if model.order and model.order in project.parameters else 1.0
    if not (model.fractional and model.scaling == "power" and 0.01 < order < 1):
        return ""
    rates = [change.amount for change in changes if change.action == "vaccinate" and change.amount > 0]
    about_rate = translate(
        "scenarios",
        "Like the model's other rates, a rate of vaccination is raised to the order: {given} enters as {used}.",
    )
    texts = [about_rate.format(given=show_number(rate, 3), used=show_number(rate**order, 3)) for rate in rates[:1]]
    return " ".join([*(_about_cut(cut, order) for cut in cuts[:1]), *texts])


def _about_cut(cut: float, order: float) -> str:
    text = translate(
        "scenarios",
        "Rates enter this model raised to its order. A cut of {cut}% lowers the flow itself by {cut}%, as lowering "
        "the rate's own value by {same}% would.",
    )
    return text.format(
        cut=show_number(100 * cut, 3), same=show_number(100 * (1 - (1 - max(cut, -9)) ** (1 / order)), 3)
    )


def change_text(change: Change, project: Project) -> str:
    what = {
        "cut": translate("scenarios", "{name} cut by {percent}%"),
        "set": translate("scenarios", "{name} set to {value}"),
        "vaccinate": translate("scenarios", "vaccination at a rate of {percent}% {per}"),
    }[change.action].format(
        name=change.parameter or translate("scenarios", "transmission"),
        percent=show_number(100 * change.amount),
        value=change.formula or show_number(change.amount),
        per=per_unit_names()[project.model.time_unit],
    )
    dates = (
        (translate("scenarios", "from {when}"), change.first),
        (translate("scenarios", "lifted on {when}"), change.last),
    )
    return ", ".join([what, *(text.format(when=show_moment(moment)) for text, moment in dates if moment is not None)])
