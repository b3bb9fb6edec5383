"""The first screen, which asks what the user wants to know."""

import gc
from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QFont, QShowEvent
from PySide6.QtWidgets import QGridLayout, QLabel, QListWidget, QListWidgetItem, QPushButton, QVBoxLayout

import resources
from engine.store.analyses import CURVES, SITUATION, run_of
from fracepi_gui.pages.common.view import View
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.shell.counts import CountsFiles
from fracepi_gui.shell.files import ProjectFiles
from fracepi_gui.state import preferences
from fracepi_gui.state.jobs import Job
from fracepi_gui.state.store import Wants
from fracepi_gui.widgets.labels import Paragraph, scaled
from fracepi_gui.widgets.layout import column, row
from fracepi_gui.widgets.theme import icon, set_role
from fracepi_gui.wording.bundled import example
from fracepi_gui.wording.text import tooltip

_ACROSS = 3


class _Question(QPushButton):
    """A large button with a question, and under it what answering takes."""

    def __init__(self, picture: str, question: str, about: str) -> None:
        super().__init__()
        set_role(self, "choice")
        self.setAccessibleName(question)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setMinimumHeight(96)
        self._picture = picture
        self._icon = QLabel()
        title = Paragraph(question)
        title.setFont(scaled(self.font(), 1.25, QFont.Weight.Bold))
        words = column(title, Paragraph(about, quiet=True), spacing=4)
        layout = row(column(self._icon), words, stretch=words, spacing=12)
        layout.setContentsMargins(16, 14, 14, 8)
        self.setLayout(layout)
        self.follow_theme()

    def follow_theme(self) -> None:
        self._icon.setPixmap(icon(self._picture, accented=True).pixmap(26, 26))


class Welcome(View):
    """Leads from a question to the page that answers it, or to a recent project or an example."""

    def __init__(self, workspace: Workspace, files: ProjectFiles, counts: CountsFiles) -> None:
        super().__init__(workspace)
        self._files = files
        self.questions = self._make_questions()
        self.recent = QListWidget()
        self.examples = QListWidget()
        self.other = QPushButton(self.tr("Open another project…"))
        self.guide = QPushButton(self.tr("Read the manual"))
        self.back = QPushButton(self.tr("Back to the open project"))
        self._no_recent = Paragraph(self.tr("Projects that you save will be listed here."), quiet=True)
        self._is_opening = False
        self._lay_out()
        self._list_examples()

        for page in ("situation", "regions", "scenarios", "comparison"):
            self.questions[page].clicked.connect(lambda _=False, page=page: counts.choose_for_new_project(page))
        self.questions["model"].clicked.connect(lambda: files.start_empty(with_library=True))
        self.questions["empty"].clicked.connect(lambda: files.start_empty(with_library=False))
        for items in (self.recent, self.examples):
            items.itemClicked.connect(self._open)
            items.itemActivated.connect(self._open)
            items.setWordWrap(True)
            set_role(items, "choices")
            items.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
            items.setCursor(Qt.CursorShape.PointingHandCursor)
        self.other.clicked.connect(files.choose_project)
        self.guide.clicked.connect(workspace.step("show-manual"))
        self.back.clicked.connect(workspace.step("show-page"))

    def wants(self) -> Wants:
        """Solving the project behind the screen loads the solvers while the user chooses."""
        return {CURVES: None}

    def refresh(self) -> None:
        """Once the solvers are there, the rest of the engine is loaded too."""
        if self.store.fresh(CURVES) and self.has_changed("engine"):
            self.workspace.pool.start(Job(_load_engine, lambda _: None, lambda _: None))

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.recent.clear()
        for path in preferences.recent_projects():
            _add_item(self.recent, path, path.stem, str(path))
        self.recent.setVisible(self.recent.count() > 0)
        self._no_recent.setVisible(self.recent.count() == 0)
        self.questions["situation"].setFocus()

    def follow_theme(self) -> None:
        """Draws the icons in the theme's colours."""
        for question in self.questions.values():
            question.follow_theme()

    def _make_questions(self) -> dict[str, _Question]:
        return {
            "situation": _Question(
                "situation",
                self.tr("Are cases rising, and how many are coming?"),
                self.tr("Open a file of counts from TabNet, SINAN or a spreadsheet, as it is."),
            ),
            "regions": _Question(
                "regions",
                self.tr("Where is it growing?"),
                self.tr("Open a file with several states or municipalities, and see them ranked."),
            ),
            "scenarios": _Question(
                "scenarios",
                self.tr("What if we act?"),
                self.tr("Open your counts, then try less transmission or vaccination."),
            ),
            "model": _Question(
                "model",
                self.tr("What does a model do?"),
                self.tr("Choose one from the library, and move its sliders. No counts are needed."),
            ),
            "comparison": _Question(
                "comparison",
                self.tr("Does memory explain my counts better?"),
                self.tr("Open your counts, and compare classical and fractional models."),
            ),
            "empty": _Question(
                "fit",
                self.tr("Can I build my own model?"),
                self.tr("Start empty, and draw its compartments or type its equations."),
            ),
        }

    def _lay_out(self) -> None:
        name = Paragraph("FracEpi", quiet=True)
        name.setFont(scaled(self.font(), 1.4, QFont.Weight.Bold))
        title = Paragraph(self.tr("What do you want to know?"))
        title.setFont(scaled(self.font(), 2.2, QFont.Weight.Medium))
        privacy = self.tr("You can also drop a file here. FracEpi works offline: your data never leave this computer.")
        grid = QGridLayout()
        grid.setSpacing(12)
        for place, question in enumerate(self.questions.values()):
            grid.addWidget(question, *divmod(place, _ACROSS))
        recent = column(
            Paragraph(self.tr("Recent projects"), bold=True), self.recent, self._no_recent, stretch=self.recent
        )
        recent.addStretch()
        recent.addLayout(row(self.other, self.guide))
        examples_title = Paragraph(self.tr("Or learn from a published study or an example"), bold=True)
        lists = row(stretch=self, spacing=12)
        lists.addLayout(recent, 1)
        lists.addLayout(column(examples_title, self.examples, stretch=self.examples), 2)

        layout = QVBoxLayout(self)
        layout.setContentsMargins(70, 24, 70, 24)
        layout.addLayout(row(name, self.back, stretch=name))
        layout.addWidget(title)
        layout.addWidget(Paragraph(privacy, quiet=True))
        layout.addSpacing(10)
        layout.addLayout(grid)
        layout.addSpacing(16)
        layout.addLayout(lists, 1)

    def _list_examples(self) -> None:
        paths = sorted(resources.EXAMPLES.glob("*.fracepi"), key=lambda path: (not path.name.startswith("study"), path))
        for path in paths:
            project = example(path)
            _add_item(self.examples, path, project.title, project.notes.partition("\n")[0])

    def _open(self, item: QListWidgetItem) -> None:
        path = Path(item.data(Qt.ItemDataRole.UserRole))
        opening = partial(self._files.open_project, path, is_example=item.listWidget() is self.examples)
        self._once(partial(self._files.when_safe, opening))

    def _once(self, act: Callable[[], object]) -> None:
        """A click may also count as activating, and must not ask its question twice."""

        def later() -> None:
            act()
            self._is_opening = False

        if not self._is_opening:
            self._is_opening = True
            QTimer.singleShot(0, self, later)


def _load_engine(_: Job) -> None:
    run_of(SITUATION.name)
    gc.freeze()  # what was imported is there to stay, and looking through it would stall the window for 80 ms


def _add_item(items: QListWidget, path: Path, text: str, about: str) -> None:
    item = QListWidgetItem(text, items)
    item.setData(Qt.ItemDataRole.UserRole, str(path))
    item.setToolTip(tooltip(about))
