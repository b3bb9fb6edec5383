"""Flows, shares and delays in words, for the dialogs that edit them."""

from collections.abc import Iterable
from dataclasses import replace

from PySide6.QtCore import QCoreApplication

from engine.messages import InputError
from engine.model.checked import read_model
from engine.project import flows, lags
from engine.project.building import names_taken
from engine.project.document import Project
from engine.project.edits import unused_name
from engine.project.flows import Delay, FlowPlan, Form
from fracepi_gui.wording.labels import output_label
from fracepi_gui.wording.text import show_number

translate = QCoreApplication.translate


def form_names() -> dict[Form, str]:
    """The ways in which people can move, as the user chooses between them."""
    return {
        "infection": translate("flows", "Infection, by contact"),
        "stay": translate("flows", "After a mean stay"),
        "rate": translate("flows", "At a rate for each person"),
        "share": translate("flows", "As a share of those who leave"),
        "birth": translate("flows", "Birth"),
        "death": translate("flows", "Death"),
        "formula": translate("flows", "My own formula"),
    }


def places_text(project: Project, names: Iterable[str | None]) -> str:
    """Compartments by their labels. None stands for the world outside the model."""
    labels = (output_label(project, name) if name else translate("flows", "outside") for name in names)
    return ", ".join(dict.fromkeys(labels))


def route_text(project: Project, source: str | None, targets: Iterable[str | None]) -> str:
    """Such as "Infectious → Recovered"."""
    return f"{places_text(project, [source])} → {places_text(project, targets)}"


def parameter_meaning(project: Project, plan: FlowPlan) -> str:
    """The words that lead the slider of a new flow's parameter."""
    meanings = {
        "infection": translate("flows", "Transmission rate"),
        "stay": translate("flows", "Mean stay: {name}"),
        "rate": translate("flows", "Rate of leaving: {name}"),
        "share": translate("flows", "Share: {route}"),
        "birth": translate("flows", "Birth rate"),
        "death": translate("flows", "Death rate"),
    }
    route = route_text(project, plan.source, [plan.target])
    return meanings.get(plan.form, "").format(name=places_text(project, [plan.source]), route=route)


def new_delay(project: Project, plan: FlowPlan, length: float) -> Delay:
    """A delay for the flow, with a parameter of its own."""
    wish = translate("flows", "delay", "a name in the equations: one word")
    name = unused_name(wish, {*names_taken(project), plan.text})
    meaning = translate("flows", "Delay: {route}").format(route=route_text(project, plan.source, [plan.target]))
    return Delay(name, length, meaning)


def delay_explanation(project: Project, plan: FlowPlan) -> str:
    """What the plan's delay does, with a caution where it is long enough to empty a compartment."""
    try:
        rate = flows.rate_of(project, replace(plan, delay=None))
    except InputError:
        return ""
    delayed = lags.delayed_compartments(read_model(project.model.equations), plan.source, rate)
    if plan.delay is None or not delayed:
        return ""
    names = places_text(project, sorted(delayed))
    text = translate("flows", "The flow follows the number in “{names}” that long before. Nobody is lost or added.")
    limit = flows.longest_safe_delay(plan)
    if plan.delay.value > limit:
        text += " " + translate("flows", "A delay above {limit} can drive that number below zero.")
    return text.format(names=names, limit=show_number(limit, 2))
