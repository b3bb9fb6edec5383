"""The report's sections on what the model does: its course, its scenarios, its forecast and its equations."""

from dataclasses import replace

import numpy as np
from PySide6.QtCore import QCoreApplication, QSizeF

from engine.answers.answer import Answer
from engine.answers.forecast import forecast_answer
from engine.answers.model import model_answer, model_figures
from engine.answers.phrases import UNKNOWN
from engine.answers.scenarios import scenarios_answer
from engine.answers.warnings import severity_of
from engine.cancel import Watch
from engine.forecasting.sheets import forecast_sheet, record_sheet
from engine.messages import Message
from engine.project.document import View
from engine.project.variant import variant_of
from engine.store.analyses import CURVES, MODEL_FORECAST
from engine.store.quoting import quoted_scenarios, quoted_summary
from fracepi_gui.bulletin import blocks
from fracepi_gui.bulletin.report import Report
from fracepi_gui.export.drawing import Drawing
from fracepi_gui.export.typesetting import draw_equations
from fracepi_gui.plot.composition import compose
from fracepi_gui.plot.diagram.picture import Picture
from fracepi_gui.plot.forecast import forecast_figure
from fracepi_gui.plot.scenarios import scenario_figure
from fracepi_gui.wording.headings import heading
from fracepi_gui.wording.outcome_table import outcome_rows, table_notes
from fracepi_gui.wording.scenarios import change_text, cut_under_power
from fracepi_gui.wording.text import unit_names, variant_names

translate = QCoreApplication.translate
_SCENARIOS_A_TABLE = 4


def course(report: Report, watch: Watch) -> None:
    """R0, the peak and the end, with the model's curves."""
    if not report.has_model:
        return
    report.begin(translate("report", "What does the model do?"), has_figure=True)
    summary, warnings = quoted_summary(report.runner, watch, as_saved=True)
    curves = report.runner.result(CURVES, watch)
    report.answer(model_answer(summary), [*warnings, *curves.warnings])
    report.key_figures([figure for figure in model_figures(summary) if figure.value != UNKNOWN])
    figure = compose(report.project, curves.main, others=curves.others, summary=summary, kept=curves.kept)
    in_view = tuple(mark for mark in figure.marks if mark.x.max(initial=-np.inf) >= figure.x_range[0])
    report.figure(replace(figure, marks=in_view))


def scenarios(report: Report, watch: Watch) -> None:
    """What each scenario changes, and what comes of it."""
    project = report.project
    if not project.scenarios:
        return
    report.begin(translate("report", "What if we act?"), has_figure=True)
    outcomes, warnings = quoted_scenarios(report.runner, watch)
    answer = scenarios_answer(outcomes)
    report.answer(answer, [_as_own(warning, answer) for warning in warnings])
    for scenario in project.scenarios:
        changes = "; ".join(change_text(change, project) for change in scenario.changes)
        report.outline.paragraph(f"{scenario.name}: {changes}." if changes else scenario.name)
    every_change = [change for scenario in project.scenarios for change in scenario.changes]
    report.outline.paragraph(cut_under_power(project, every_change), quiet=True)
    report.figure(scenario_figure(outcomes, View(project.view.log)))
    report.table(outcome_rows(outcomes), 1 + _SCENARIOS_A_TABLE)
    report.outline.paragraph(table_notes(outcomes), quiet=True)
    if outcomes.each[0].intervals:
        about = translate("report", "In brackets: 95% intervals, from the same sets of values for every scenario.")
        report.outline.paragraph(about, quiet=True)


def _as_own(warning: Message, answer: Answer) -> Message:
    """A warning about the very scenario that the answer names weighs in full, and not as one about a rival."""
    inner = warning.arguments.get("text")
    is_named = warning.code == "about-one-fit" and warning.arguments["name"] == answer.sentence.arguments.get("name")
    if is_named and isinstance(inner, Message) and severity_of(inner) == "spoils":
        return inner
    return warning


def model_forecast(report: Report, _: Watch) -> None:
    """The model as a forecaster, and its record from past dates."""
    made = report.fresh(MODEL_FORECAST)
    if made is None:
        return
    report.begin(translate("report", "The model's forecast and its record"), has_figure=True)
    report.answer(forecast_answer(made, made.headline), made.warnings)
    report.figure(forecast_figure(report.project, made, made.headline))
    ahead = forecast_sheet(made, made.headline, heading)
    if made.history.unit == 1:  # people, and not rates
        ahead.iloc[:, 1:] = ahead.iloc[:, 1:].astype(float).round()
    report.sheet(ahead)
    report.sheet(record_sheet(made, heading))
    about = translate(
        "report",
        "Each try refits the model to the latest points known at a past date. A relative score below 1 beats "
        "repeating the last count. The last two columns are the shares of later counts that the bands held.",
    )
    report.outline.paragraph(about, quiet=True)


def equations(report: Report, watch: Watch) -> None:
    """The model's name, diagram and equations."""
    if not report.has_model:
        return
    project = report.project
    model = project.model
    report.begin(translate("report", "The model's equations"))
    kind = translate("report", "The model is {kind}, and its time is in {unit}.")
    parts = [
        f"{model.name}." if model.name else "",
        model.description,
        kind.format(kind=variant_names()[model.memory], unit=unit_names()[model.time_unit]),
    ]
    report.outline.paragraph(" ".join(filter(None, parts)))
    report.outline.paragraph(model.reference, quiet=True)
    with report.saying_why_not():
        picture = Picture(project, QSizeF(780, 300), 300.0)
        diagram = Drawing(picture.layout.size, picture.paint)
        report.outline.add(blocks.Picture(diagram, translate("report", "The model's diagram"), 400.0))
    typeset = draw_equations(model.equations, variant_of(project), watch.cancel)
    report.outline.add(blocks.Picture(typeset, model.equations))
