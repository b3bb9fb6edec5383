"""Exporting a figure: its size and words, with a preview."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QGuiApplication, QImage, QPixmap
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from engine.project.edits import unused_name
from fracepi_gui.export.pages import MAX_PIXELS, REPORT_COLUMN, SLIDE, USUAL, Page, image_of, painting, save_figure
from fracepi_gui.export.painter import AnyFigure
from fracepi_gui.plot.figure import Figure
from fracepi_gui.state.jobs import Job, JobPool, LatestOnlyQueue
from fracepi_gui.widgets import dialogs
from fracepi_gui.widgets.fields import Choice
from fracepi_gui.widgets.labels import Notice, Paragraph
from fracepi_gui.widgets.layout import add_row
from fracepi_gui.wording.text import error_text, file_stem, show_number

_PREVIEW = QSize(720, 470)
_MOST_STRETCH = 4
_WORDS = ("heading", "title", "x_label", "y_label", "source")  # those that can be edited; a map has no axes

AskPath = Callable[[str, str, str], Path | None]  # from a title, an ending and the kinds of file


class FigureDialog(QDialog):
    """Lets the user size and word a figure, and then save it or copy it."""

    def __init__(
        self,
        parent: QWidget,
        pool: JobPool,
        figure: AnyFigure,
        parts: Mapping[str, Figure],
        ask_path: AskPath,
        remark: Callable[[str], None],
    ) -> None:
        """`parts` are figures that can be written beside it, each under its name."""
        super().__init__(parent)
        self.setWindowTitle(self.tr("Export the figure"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._pool = pool
        self._figure = figure
        self._parts = parts
        self._ask_path = ask_path
        self._remark = remark
        self._previews = LatestOnlyQueue(pool)
        self._copies = LatestOnlyQueue(pool)
        self._is_open = True
        self.preset = Choice(
            {USUAL: self.tr("Page width"), SLIDE: self.tr("Slide"), REPORT_COLUMN: self.tr("Report column")}
        )
        self.kind = Choice(
            {".png": self.tr("Picture (PNG)"), ".svg": self.tr("Drawing (SVG)"), ".pdf": self.tr("Document (PDF)")}
        )
        self.across, self.down = (QSpinBox(minimum=200, maximum=MAX_PIXELS) for _ in range(2))
        self.dpi = QSpinBox(minimum=36, maximum=2400)
        self.words = {key: QLineEdit(getattr(figure, key), maxLength=2000) for key in _WORDS if hasattr(figure, key)}
        self.each = QCheckBox(self.tr("Also a file for each scenario"))
        self.preview = QLabel(alignment=Qt.AlignmentFlag.AlignCenter)
        self.state = Paragraph(quiet=True)
        self.error = Notice()
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        self.save = self.buttons.addButton(self.tr("Save…"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.copy = self.buttons.addButton(self.tr("Copy to the clipboard"), QDialogButtonBox.ButtonRole.ActionRole)
        self._lay_out()
        self._use(USUAL)
        self.preset.chosen.connect(self._use)
        for box in (self.across, self.down, self.dpi):
            box.valueChanged.connect(self._refresh)
        for field in self.words.values():
            field.setCursorPosition(0)
            field.textChanged.connect(self._refresh)
        self.copy.clicked.connect(self._copy)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)

    def _lay_out(self) -> None:
        form = QFormLayout()
        add_row(form, self.tr("Made for"), self.preset, self.tr("Sets the size, and how large the text is in it."))
        add_row(form, self.tr("Format"), self.kind, self.tr("SVG and PDF stay sharp at any size."))
        add_row(form, self.tr("Width (pixels)"), self.across)
        add_row(form, self.tr("Height (pixels)"), self.down)
        add_row(form, self.tr("DPI"), self.dpi, self.tr("Pixels for each inch, which sets the size in print."))
        form.addRow(self.state)
        labels = {
            "heading": self.tr("Heading"),
            "title": self.tr("Title"),
            "x_label": self.tr("Horizontal axis"),
            "y_label": self.tr("Vertical axis"),
            "source": self.tr("Source note"),
        }
        for key, field in self.words.items():
            field.setMinimumWidth(230)
            add_row(form, labels[key], field)
        form.addRow(self.each)
        form.setRowVisible(self.each, bool(self._parts))
        form.addRow(self.error)
        self.preview.setFixedSize(_PREVIEW)
        both = QHBoxLayout()
        both.addLayout(form, 1)
        both.addWidget(self.preview)
        layout = QVBoxLayout(self)
        layout.addLayout(both)
        layout.addWidget(self.buttons)
        self.save.setDefault(True)

    @property
    def page(self) -> Page:
        """The size that is typed, with the preset's size of text."""
        return Page(self.across.value(), self.down.value(), self.dpi.value(), self.preset.value.room)

    def _worded(self, figure: AnyFigure) -> AnyFigure:
        words: dict[str, Any] = {key: field.text() for key, field in self.words.items()}
        return replace(figure, **words)

    def _use(self, page: Page) -> None:
        for box, value in ((self.across, page.width), (self.down, page.height), (self.dpi, page.dpi)):
            box.setValue(value)
        self._refresh()

    def _refresh(self) -> None:
        page = self.page
        width, height = (show_number(2.54 * side / page.dpi, 3) for side in (page.width, page.height))
        self.state.show_text(self.tr("In print: {width} × {height} cm").format(width=width, height=height))
        is_usable = 1 / _MOST_STRETCH <= page.width / page.height <= _MOST_STRETCH
        self.error.show_text("" if is_usable else self.tr("One side can be at most four times the other."))
        for button in (self.save, self.copy):
            button.setEnabled(is_usable)
        if is_usable:
            fitted = QSize(page.width, page.height).scaled(
                _PREVIEW * self.devicePixelRatio(), Qt.AspectRatioMode.KeepAspectRatio
            )
            small = page._replace(width=fitted.width(), height=fitted.height())
            figure = self._worded(self._figure)
            self._previews.submit(Job(lambda _: image_of(painting(figure, small), small), self._show, self._fail))

    def _show(self, image: QImage) -> None:
        image.setDevicePixelRatio(self.devicePixelRatio())
        self.preview.setPixmap(QPixmap.fromImage(image))

    def _copy(self) -> None:
        def copied(image: QImage) -> None:
            QGuiApplication.clipboard().setImage(image)
            self._remark(self.tr("The figure is on the clipboard."))
            self.reject()

        work = partial(image_of, painting(self._worded(self._figure), self.page), self.page)
        self._copies.submit(Job(lambda _: work(), copied, self._fail))

    def accept(self) -> None:
        """Stays open until the files are written, so that a failure costs none of the typing."""
        ending = self.kind.value
        path = self._ask_path(self.windowTitle(), ending, f"{self.kind.currentText()} (*{ending})")
        if path is None:
            return
        figures = self._figures_by_path(path)
        if not self._may_replace([other for other in figures if other != path and other.exists()]):
            return
        page = self.page

        def write(job: Job) -> None:
            for done, (target, figure) in enumerate(figures.items()):
                job.watch.reached(done / len(figures))
                save_figure(figure, target, page)

        # Taken here, since the dialog may be gone by the time that the files are written.
        saved = self.tr("Saved {path}").format(path=path)
        remark = self._remark

        def written(_: None) -> None:
            remark(saved)
            if self._is_open:
                self.reject()

        self.save.setEnabled(False)
        self._pool.start(
            Job(write, written, self._fail, title=self.tr("Writing {name}…").format(name=path.name)), writes=True
        )

    def _figures_by_path(self, path: Path) -> dict[Path, AnyFigure]:
        figures = {path: self._worded(self._figure)}
        if self.each.isChecked():
            for name, part in self._parts.items():
                stem = unused_name(f"{path.stem}_{file_stem(name).casefold()}", {other.stem for other in figures})
                figures[path.with_stem(stem)] = self._worded(part)
        return figures

    def _may_replace(self, paths: Sequence[Path]) -> bool:
        if not paths:
            return True
        question = self.tr("These files exist already: {names}. Replace them?")
        question = question.format(names=", ".join(path.name for path in paths))
        answer = dialogs.ask(self, self.windowTitle(), question, dialogs.Button.Yes | dialogs.Button.No)
        return answer == dialogs.Button.Yes

    def _fail(self, error: Exception) -> None:
        if not self._is_open:
            self._remark(error_text(error))
            return
        self.save.setEnabled(True)
        self.error.show_text(error_text(error))

    def done(self, result: int) -> None:
        self._is_open = False
        self._previews.clear()
        self._copies.clear()
        super().done(result)
