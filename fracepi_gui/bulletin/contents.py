"""What the report says. Everything in it is computed afresh from one project, on a worker."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from datetime import date
from functools import partial
from pathlib import Path

import numpy as np
from PySide6.QtCore import QCoreApplication, QSizeF
from PySide6.QtGui import QImage

from engine import __version__
from engine.cancel import Watch
from engine.comparison.ranking import candidates_of, compare
from engine.comparison.refitting import fit_part
from engine.comparison.sheets import ranking_sheet
from engine.data.timeline import moment_at
from engine.files import write_atomically
from engine.forecasting.backtest import forecast
from engine.forecasting.sheets import forecast_sheet, record_sheet
from engine.messages import FracEpiError, Message
from engine.project.document import Project, View
from engine.project.surveying import findings_about
from engine.project.variant import variant_of
from engine.results.key_figures import figures_of
from engine.results.sheet import Column, columns_of, rows_of
from engine.results.tracing import trace_of
from engine.scenarios.outcomes import DRAWS, outcomes_of, with_bands
from engine.situation.analysis import analyse
from engine.situation.sheets import situation_sheet
from engine.situation.wording import details, headline, record_of
from engine.store.analysis import Runner
from engine.uncertainty.draws import draws_of
from engine.uncertainty.profiles import profiles_of
from fracepi_gui.bulletin.flow import Flow
from fracepi_gui.bulletin.provenance import describe_data, describe_settings
from fracepi_gui.export.drawing import Drawing
from fracepi_gui.export.tables import Ends, estimates_sheet, measures_sheet
from fracepi_gui.export.typesetting import draw_equations
from fracepi_gui.panels.outlook.rt import rt_of
from fracepi_gui.plot.composition import compose
from fracepi_gui.plot.diagram.picture import Picture
from fracepi_gui.plot.figure import Figure
from fracepi_gui.plot.outlook import forecast_figure, rt_figure, scenario_figure
from fracepi_gui.plot.situation import situation_figure
from fracepi_gui.wording.bundled import example
from fracepi_gui.wording.headings import heading, outcome_rows, show_cell, situation_heading
from fracepi_gui.wording.scenarios import change_text, cut_under_power
from fracepi_gui.wording.text import (
    error_text,
    loss_names,
    meaning_of,
    message_text,
    show_date,
    show_moment,
    show_number,
    unit_names,
    variant_names,
)

translate = QCoreApplication.translate


def write_report(runner: Runner, path: Path, watch: Watch) -> None:
    """Write the report on the runner's project as a PDF."""
    content = pages_of(runner, watch).pdf()
    watch.cancel.check()
    write_atomically(path, content)


def preview(runner: Runner, watch: Watch, width: int) -> list[QImage]:
    """The pages that `write_report` would write, as pictures that are `width` pixels wide."""
    return pages_of(runner, watch).images(width, watch.cancel)


def pages_of(runner: Runner, watch: Watch) -> Flow:
    """The report, laid out on pages."""
    return _Report(runner.project, watch).pages()


class _Report:
    """A section that cannot be computed says why, and the others go on."""

    def __init__(self, project: Project, watch: Watch) -> None:
        self._flow, self._watch, self._section = Flow(), watch, ""
        self._warnings: dict[str, str] = {}  # each text, and the section where it first arose
        self._project, self._trace = project, trace_of(project, watch.cancel)
        self._fitted: Sequence[str] = ()

    def pages(self) -> Flow:
        project = self._project
        title, has_counts = project.title or translate("report", "FracEpi report"), bool(project.fit.targets)
        self._flow.title(title)
        made = translate(
            "report", "Made with FracEpi {version} on {date}. Read the warnings before using any figure in it."
        )
        self._flow.paragraph(made.format(version=__version__, date=show_date(date.today())), quiet=True)
        for paragraph in project.notes.splitlines():
            self._flow.paragraph(paragraph)
        surveyed = bool(project.data and project.disease)
        sections: list[tuple[str, Callable[[Watch], None], bool]] = [
            (translate("report", "Situation"), self._situation, surveyed),
            (translate("report", "Data"), self._data, bool(project.data)),
            (translate("report", "Model"), self._model, True),
            (
                translate("report", "Estimates") if has_counts else translate("report", "Values and curves"),
                self._estimates,
                True,
            ),
            (translate("report", "Does memory help?"), self._comparison, has_counts),
            (translate("report", "Forecast and its record"), self._forecast, has_counts and not surveyed),
            (translate("report", "Rt from the counts"), self._rt, bool(project.data and project.outlook.serial_mean)),
            (translate("report", "Scenarios"), self._scenarios, bool(project.scenarios)),
            (translate("report", "Warnings"), self._list_warnings, True),
            (translate("report", "To repeat this"), lambda _: describe_settings(self._flow, self._trace), True),
        ]
        for place, (self._section, write, applies) in enumerate(sections):
            self._watch.reached(place / len(sections))
            if applies:
                self._flow.heading(self._section)
                self._attempt(write, self._watch.part(place / len(sections), (place + 1) / len(sections)))
        return self._flow

    def _attempt(self, write: Callable[[Watch], None], watch: Watch) -> None:
        try:
            write(watch)
        except FracEpiError as error:
            self._flow.paragraph(translate("report", "This could not be done: {cause}").format(cause=error_text(error)))

    def _warn(self, warnings: Iterable[Message]) -> None:
        for warning in warnings:
            self._warnings.setdefault(message_text(warning), self._section)

    def _table(self, columns: Sequence[Column]) -> None:
        self._flow.table(
            [[column.heading for column in columns], *(list(map(show_cell, row)) for row in rows_of(columns))]
        )

    def _figure(self, figure: Figure, source: str = "") -> None:
        self._flow.figure(replace(figure, title="", source=source))

    def _situation(self, watch: Watch) -> None:
        situation = analyse(self._project, watch, example)
        self._flow.paragraph(" ".join(map(message_text, headline(situation))), bold=True)
        self._flow.paragraph(" ".join(map(message_text, (*details(situation), *situation.warnings[:1]))))
        self._figure(situation_figure(situation))
        self._table(situation_sheet(situation, situation_heading))
        self._flow.paragraph(" ".join(map(message_text, record_of(situation))), quiet=True)
        self._warn(situation.warnings)

    def _data(self, _: Watch) -> None:
        describe_data(self._flow, self._project)
        self._warn(warning for data in self._project.data for warning in findings_about(self._project, data))

    def _model(self, watch: Watch) -> None:
        project, model = self._project, self._project.model
        text = translate("report", "The model is {kind}, and its time is in {unit}.")
        self._flow.paragraph(
            " ".join(
                filter(
                    None,
                    [
                        model.name and f"{model.name}.",
                        model.description,
                        text.format(kind=variant_names()[model.memory], unit=unit_names()[model.time_unit]),
                    ],
                )
            )
        )
        self._flow.paragraph(model.reference, quiet=True)

        def diagram(_: Watch) -> None:
            picture = Picture(project, QSizeF(780, 300), 300.0)
            self._flow.drawing(Drawing(picture.layout.size, picture.paint), 400.0)

        self._attempt(diagram, watch)
        self._flow.drawing(draw_equations(model.equations, variant_of(project), watch.cancel))

    def _estimates(self, watch: Watch) -> None:
        intervals: dict[str, Ends] = {}

        def fit(watch: Watch) -> None:
            before, fitted = self._project, fit_part(self._project, [], watch, 0, 2)
            self._project, self._trace, self._fitted = fitted.result.project, fitted.trace, fitted.result.fitted
            moved = [
                name
                for name in self._fitted
                if not np.isclose(before.parameters[name].value, fitted.result.parameters[name], rtol=0.01, atol=1e-9)
            ]
            text = translate(
                "report", "Fitted to the points from {first} to {last}, with {noise}. The error is {loss}."
            )
            used = np.concatenate([positions for positions, _ in fitted.trace.residuals.values()])
            first, last = (
                show_moment(moment_at(float(end), before.timeline.dated)) for end in (used.min(), used.max())
            )
            self._flow.paragraph(
                text.format(
                    first=first, last=last, noise=loss_names()[before.fit.loss], loss=show_number(fitted.result.loss, 6)
                )
            )
            if moved:
                self._flow.paragraph(
                    translate(
                        "report",
                        "The project's values of {names} were not the best fit. This report uses the estimates below.",
                    ).format(names=", ".join(moved)),
                    bold=True,
                )
            self._warn(fitted.result.warnings)
            if self._fitted:
                profiles = profiles_of(self._project, self._fitted, watch.part(0.5, 1.0).reached, watch.cancel)
                intervals.update((name, profile.interval) for name, profile in profiles.by_name.items())
                self._warn(profiles.warnings)

        if self._project.fit.targets:
            self._attempt(fit, watch)
        project, figure = self._project, compose(self._project, self._trace)
        self._warn(self._trace.warnings)
        self._figure(
            replace(
                figure, marks=tuple(mark for mark in figure.marks if mark.x.max(initial=-np.inf) >= figure.x_range[0])
            )
        )
        parameter, *columns = estimates_sheet(project, intervals)
        names = list(map(str, parameter.cells))
        columns[3] = columns[3]._replace(
            cells=[translate("report", "yes") if name in self._fitted else translate("report", "no") for name in names]
        )
        meanings = Column(translate("report", "Meaning"), [meaning_of(project, name) for name in names])
        self._table(
            [
                column
                for column in (parameter, meanings, *columns)
                if any(cell not in (None, "") for cell in column.cells)
            ]
        )
        if intervals:
            self._flow.paragraph(
                translate(
                    "report",
                    "Intervals are by profile likelihood, and assume that the model is right. Where an end is "
                    "missing, the data set no limit.",
                ),
                quiet=True,
            )
        found = {key: value for key, value in figures_of(self._trace, watch.cancel).items() if np.isfinite(value)}
        if found:
            self._table(columns_of([heading(key, project) for key in found], [list(found.values())]))
        if self._trace.metrics:
            self._table(measures_sheet(self._trace.metrics))

    def _comparison(self, watch: Watch) -> None:
        ranking = compare(candidates_of(self._project, variant_names().__getitem__, ()), watch)
        self._flow.paragraph(message_text(ranking.verdict), bold=True)
        columns = ranking_sheet(ranking, heading)
        self._table(columns[:8])
        for first in range(8, 5 + 3 * len(self._project.fit.targets), 3):  # the measures of each further series
            self._table([columns[0], *columns[first : first + 3]])
        self._flow.paragraph(
            translate(
                "report",
                "AICc is the error plus a price for each fitted parameter: lower is better. Weight is each model's "
                "share of the support.",
            ),
            quiet=True,
        )
        self._warn(
            each
            for each in ranking.warnings
            if not (isinstance(text := each.arguments.get("text"), Message) and message_text(text) in self._warnings)
        )

    def _forecast(self, watch: Watch) -> None:
        count = len(self._project.fit.targets)
        for place, target in enumerate(self._project.fit.targets):
            self._attempt(partial(self._forecast_of, target.data), watch.part(place / count, (place + 1) / count))

    def _forecast_of(self, series: str, watch: Watch) -> None:
        made = forecast(self._project, watch, series)
        self._figure(forecast_figure(self._project, made, made.headline))
        self._table(forecast_sheet(made, made.headline, heading))
        self._flow.paragraph(" ".join(map(message_text, made.verdict(made.headline))), bold=True)
        self._table(record_sheet(made, heading))
        self._flow.paragraph(
            translate(
                "report",
                "Each try refits the model to the latest points known at a past date. A relative score below 1 beats "
                "repeating the last count. The last two columns are the shares of later counts that the bands held.",
            ),
            quiet=True,
        )
        self._warn(made.warnings)

    def _rt(self, watch: Watch) -> None:
        project, settings = self._project, self._project.outlook
        rt = rt_of(project, project.data[0].name, 7, watch)
        text = translate(
            "report",
            "Cori's method on {name}, over 7 days, with a serial interval of {mean} days (standard deviation {sd}).",
        )
        self._figure(
            rt_figure(project, rt),
            text.format(
                name=project.data[0].name,
                mean=show_number(settings.serial_mean or 0),
                sd=show_number(settings.serial_sd or 0),
            ),
        )
        self._warn(rt.warnings)

    def _scenarios(self, watch: Watch) -> None:
        project = self._project
        for scenario in project.scenarios:
            self._flow.paragraph(
                f"{scenario.name}: {'; '.join(change_text(change, project) for change in scenario.changes)}."
            )
        self._flow.paragraph(
            cut_under_power(project, [change for each in project.scenarios for change in each.changes]), quiet=True
        )
        outcomes = outcomes_of(project, watch.cancel, translate("report", "infections"))
        if self._fitted and project.outlook.bands:
            try:
                outcomes = with_bands(outcomes, draws_of(project, DRAWS, watch.part(0.0, 0.3)), watch.part(0.3, 1.0))
            except FracEpiError as error:
                self._warn([error.detail])
        figure, rows = scenario_figure(outcomes, View(project.view.log)), outcome_rows(outcomes)
        self._figure(figure, figure.source.removesuffix(compose(project, None).source))
        for first in range(1, len(rows[0]), 4):
            self._flow.table([[row[0], *row[first : first + 4]] for row in rows])
        if outcomes.each[0].band:
            self._flow.paragraph(
                translate("report", "In brackets: 95% intervals, from the same sets of values for every scenario."),
                quiet=True,
            )
        self._warn(outcomes.warnings)

    def _list_warnings(self, _: Watch) -> None:
        for text, section in self._warnings.items():
            self._flow.paragraph(f"• {section} – {text}")
        self._flow.paragraph(
            "" if self._warnings else translate("report", "None. That does not show that the model is right.")
        )
