"""A report in the making: what its sections read, and how they write answers, warnings, tables and figures."""

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import TYPE_CHECKING

from PySide6.QtCore import QCoreApplication

from engine.answers.answer import Answer, KeyFigure
from engine.answers.warnings import ranked, severity_of
from engine.messages import FracEpiError, Message
from engine.project.document import Project
from engine.store.analysis import Analysis, Result, Runner
from fracepi_gui.bulletin.blocks import Card, Cards, Chart, Lead, Outline, Table
from fracepi_gui.plot.figure import Figure
from fracepi_gui.wording.cells import readable_rows
from fracepi_gui.wording.text import error_text, message_text, sentences

if TYPE_CHECKING:
    from pandas import DataFrame

translate = QCoreApplication.translate
_MOST_COLUMNS = 8


class Report:
    """The blocks so far, the results that they are made from, and the warnings that await their own section."""

    def __init__(self, runner: Runner) -> None:
        self.runner = runner
        self.outline = Outline()
        self._section = ""
        self._beside: set[str] = set()  # the warnings that stand in this section
        self._lesser: dict[str, str] = {}  # each text, and the section in which it first arose

    @property
    def project(self) -> Project:
        """The project as it is. The one inside a result may have an earlier title, view or notes."""
        return self.runner.project

    @property
    def has_model(self) -> bool:
        """A file of counts that has only been analysed has none."""
        return bool(self.project.model.equations.strip())

    def fresh(self, analysis: Analysis[Result]) -> Result | None:
        """A result that holds for the project. It is never computed."""
        return self.runner.results.fresh(analysis, self.project)

    def begin(self, section: str, *, has_figure: bool = False) -> None:
        """Start a section under this heading, on a page that also holds its figure."""
        self._section = section
        self._beside = set()
        self.outline.heading(section, has_figure=has_figure)

    @contextmanager
    def saying_why_not(self) -> Iterator[None]:
        """A part that cannot be written says why, and the rest of the report goes on."""
        try:
            yield
        except FracEpiError as error:
            text = translate("report", "This could not be done: {cause}").format(cause=error_text(error))
            self.outline.write(text, "warning")

    def answer(self, answer: Answer, warnings: Iterable[Message] = ()) -> None:
        """Lead a section with its answer, and beside it the warnings that spoil it."""
        lead = message_text(answer.lead) if answer.lead else ""
        self.outline.add(Lead(lead, message_text(answer.sentence), answer.tone))
        self.outline.paragraph(sentences(answer.detail))
        self.warn(warnings)

    def warn(self, warnings: Iterable[Message]) -> None:
        """Write here the warnings that spoil an answer, and keep the others for their own section."""
        for warning in ranked(warnings, self.project):
            text = message_text(warning)
            if severity_of(warning) != "spoils":
                self._lesser.setdefault(text, self._section)
            elif text not in self._beside:
                self._beside.add(text)
                self.outline.write(text, "warning")

    def keep_for_later(self, warnings: Iterable[Message], about: str) -> None:
        """Keep those that spoil nothing for the section of other warnings, under the heading `about`."""
        for warning in ranked(warnings, self.project):
            if severity_of(warning) != "spoils":
                self._lesser.setdefault(message_text(warning), about)

    def lesser_warnings(self) -> dict[str, list[str]]:
        """The warnings that were kept, each once, by the section in which it first arose."""
        by_section: dict[str, list[str]] = {}
        for text, section in self._lesser.items():
            by_section.setdefault(section, []).append(text)
        return by_section

    def key_figures(self, figures: Sequence[KeyFigure]) -> None:
        """Write figures as cards."""
        cards = []
        for figure in figures:
            remark = message_text(figure.note) if figure.note else ""
            cards.append(Card(message_text(figure.title), message_text(figure.value), remark, figure.tone))
        self.outline.add(Cards(cards))

    def sheet(self, sheet: "DataFrame") -> None:
        """Write a sheet as a table, without the columns that are empty."""
        rows = [list(sheet.columns), *readable_rows(sheet.items())]
        used = [index for index in range(len(rows[0])) if any(row[index] not in ("", "–") for row in rows[1:])]
        self.table([[row[index] for index in used] for row in rows])

    def table(self, rows: Sequence[Sequence[str]], most_columns: int = _MOST_COLUMNS) -> None:
        """Write a table. A wide one becomes several, which all begin with its first column."""
        others = len(rows[0]) - 1
        if others < 1 or len(rows) < 2:
            return
        tables = math.ceil(others / (most_columns - 1))
        step = math.ceil(others / tables)
        for first in range(1, 1 + others, step):
            self.outline.add(Table([[row[0], *row[first : first + step]] for row in rows]))

    def figure(self, figure: Figure) -> None:
        """Draw a figure without the project's title and the data's source, which the report gives once."""
        source = figure.source
        for data in self.project.data:
            source = source.replace(data.source, "")
        self.outline.add(Chart(replace(figure, heading="", source=source.strip())))
