"""The report's sections on fits. They show what has been fitted, and never fit anything."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import QCoreApplication

from engine.answers.comparison import comparison_answer, comparison_warnings
from engine.answers.fit import bands_answer, fit_answer, sweep_answer, waves_answer
from engine.cancel import Watch
from engine.comparison.sheets import ranking_sheet, sweep_sheet, waves_sheet
from engine.data.timeline import moment_at
from engine.messages import note
from engine.project.document import KeptFit, Project
from engine.project.kept_fits import has_other_data
from engine.project.over_time import estimated_names
from engine.project.variant import parameters_in_use
from engine.results.sheet import Cell, from_columns
from engine.results.trace import Trace
from engine.store.analyses import BANDS, COMPARISON, CURVES, FIT, INTERVALS, ROBUSTNESS, SWEEP, WAVES
from engine.store.quoting import fit_behind, warnings_about_values
from fracepi_gui.bulletin.report import Report
from fracepi_gui.export.tables import Ends, measures_sheet
from fracepi_gui.plot.composition import figure_of_fits
from fracepi_gui.wording.headings import heading, with_series_labels
from fracepi_gui.wording.labels import series_label
from fracepi_gui.wording.text import (
    loss_names,
    meaning_of,
    sentences,
    show_moment,
    show_number,
    unit_text,
    variant_names,
)

if TYPE_CHECKING:
    from engine.fitting.driver import FitResult

translate = QCoreApplication.translate


def fit(report: Report, watch: Watch) -> None:
    """How well the curve matches the counts, and the values with their intervals."""
    if not report.has_model:
        return
    project = report.project
    if not project.fit.targets:
        report.begin(translate("report", "The model's values"))
        _values(report, (), {})
        return
    report.begin(translate("report", "Does the model match the counts?"))
    trace = report.runner.result(CURVES, watch).main
    result = fit_behind(report.runner) if report.fresh(FIT) else None
    profiles = report.fresh(INTERVALS) if result else None
    warnings = [*warnings_about_values(report.runner, watch), *(profiles.warnings if profiles else ())]
    report.answer(fit_answer(trace, result, profiles, report.fresh(ROBUSTNESS)), warnings)
    report.outline.paragraph(_how_fitted(result, trace) if result else _why_unfitted(report))
    intervals = {name: profile.interval for name, profile in profiles.by_name.items()} if profiles else {}
    _values(report, (*result.fitted, *estimated_names(project)) if result else (), intervals)
    if intervals:
        about = translate(
            "report",
            "Intervals are by profile likelihood, and assume that the model is right. Where an end is "
            "missing, the data set no limit.",
        )
        report.outline.paragraph(about, quiet=True)
    if bootstrap := report.fresh(BANDS):
        report.outline.paragraph(sentences(bands_answer(bootstrap).messages))
        report.warn(bootstrap.warnings)
    if trace.metrics:
        report.sheet(measures_sheet({series_label(project, name): each for name, each in trace.metrics.items()}))


def _how_fitted(result: "FitResult", trace: Trace) -> str:
    project = result.project
    used = np.concatenate([positions for positions, _ in trace.residuals.values()])
    first, last = (show_moment(moment_at(float(end), project.timeline.dated)) for end in (used.min(), used.max()))
    text = translate("report", "Fitted to the points from {first} to {last}, with {noise}. The error is {loss}.")
    return text.format(first=first, last=last, noise=loss_names()[project.fit.loss], loss=show_number(result.loss))


def _why_unfitted(report: Report) -> str:
    if report.runner.results.latest(FIT) is None:
        return translate("report", "No fit is held for these values, so they are not given as estimates.")
    if fit_behind(report.runner):
        return translate("report", "These values come from an earlier fit. Fit the model again to confirm them.")
    return translate("report", "The values, the model or the counts have changed since the last fit.")


def _values(report: Report, fitted: Sequence[str], intervals: Mapping[str, Ends]) -> None:
    project = report.project
    over_time = estimated_names(project)
    in_use = (*parameters_in_use(project), *over_time, project.fit.dispersion_in_use)
    names = [name for name in project.parameters if name in in_use]
    varies = translate("report", "changes over time")
    ends = [intervals.get(name, (None, None)) for name in names]
    yes = translate("report", "yes")
    columns: list[tuple[str, Sequence[Cell]]] = [
        (heading("parameter"), [_parameter_label(project, name) for name in names]),
        (translate("report", "Value"), [varies if name in over_time else project.values[name] for name in names]),
        (heading("lower_95"), [low for low, _ in ends]),
        (heading("upper_95"), [high for _, high in ends]),
        (translate("report", "Unit"), [unit_text(project.parameters[name].unit) for name in names]),
        (translate("report", "Fitted"), [yes if name in fitted else "" for name in names]),
    ]
    report.sheet(from_columns(columns))


def _parameter_label(project: Project, name: str) -> str:
    meaning = meaning_of(project, name)
    return f"{meaning} ({name})" if meaning else name


def published(report: Report, _: Watch) -> None:
    """The table that a study's paper gives."""
    project = report.project
    if project.published is None:
        return
    report.begin(translate("report", "What the study published"))
    report.outline.paragraph(project.published.caption)
    rows = project.published.rows
    report.table([[cell if isinstance(cell, str) else show_number(cell, 6) for cell in row] for row in rows])
    if project.awaited and not project.data:
        missing = translate("report", "The study's counts are not in this project, so nothing here was fitted to them.")
        report.outline.paragraph(missing, quiet=True)


def kept_fits(report: Report, _: Watch) -> None:
    """The values that the project keeps under names."""
    project = report.project
    were_fitted = any(kept.loss is not None for kept in project.fits)
    # A study's own are its published values again, or mere starting points.
    if not project.fits or (project.published and not were_fitted):
        return
    report.begin(translate("report", "Kept values"))
    values = [_values_in_use(kept) for kept in project.fits]
    rows = [
        [heading("parameter"), *(kept.name for kept in project.fits)],
        [heading("model"), *(variant_names()[kept.model.memory] for kept in project.fits)],
    ]
    for name in dict.fromkeys(name for each in values for name in each):
        rows.append([_parameter_label(project, name), *(each.get(name, "") for each in values)])
    if were_fitted:
        rows.append([heading("loss"), *(_kept_loss(project, kept) for kept in project.fits)])
    report.table(rows)


def _values_in_use(kept: KeptFit) -> dict[str, str]:
    own = Project(kept.model, kept.run, kept.parameters)
    values = {name: show_number(own.values[name]) for name in parameters_in_use(own) if name in own.values}
    return values | dict.fromkeys(estimated_names(own), translate("report", "changes over time"))


def _kept_loss(project: Project, kept: KeptFit) -> str:
    if kept.loss is None:
        return ""
    if has_other_data(project, kept):
        return translate("report", "on other counts")
    return show_number(kept.loss)


def waves(report: Report, _: Watch) -> None:
    """The fit of each wave by itself."""
    fits = report.fresh(WAVES)
    if not fits:
        return
    report.begin(translate("report", "Wave by wave"), has_figure=True)
    named = {f"{heading('wave')} {number}": each for number, each in enumerate(fits, 1)}
    warnings = [note("about-one-fit", name=name, text=text) for name, each in named.items() for text in each.warnings]
    report.answer(waves_answer(fits), warnings)
    report.figure(figure_of_fits(report.project, {name: each.trace for name, each in named.items()}))
    report.sheet(with_series_labels(waves_sheet(fits, heading), report.project))


def sweep(report: Report, _: Watch) -> None:
    """The fits at each value of one parameter."""
    found = report.fresh(SWEEP)
    if found is None:
        return
    project = report.project
    report.begin(translate("report", "Fits at several values of {name}").format(name=found.parameter))
    report.answer(sweep_answer(found), found.warnings)
    report.sheet(with_series_labels(sweep_sheet(found, lambda key: heading(key, project)), project))


def comparison(report: Report, _: Watch) -> None:
    """The ranking of the kinds of memory, or of rival models."""
    ranking = report.fresh(COMPARISON)
    if ranking is None:
        return
    if ranking.verdict.code == "best-model":
        report.begin(translate("report", "Which model do the counts favour?"))
    else:
        report.begin(translate("report", "Does memory help?"))
    report.answer(comparison_answer(ranking), comparison_warnings(ranking))
    report.sheet(with_series_labels(ranking_sheet(ranking, heading), report.project))
    about = translate(
        "report",
        "AICc is the error plus a price for each fitted parameter: lower is better. Weight is each model's "
        "share of the support.",
    )
    report.outline.paragraph(about, quiet=True)
