"""Choosing the files behind the Regions page: its counts, its populations and its outlines."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any, Literal

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QInputDialog, QMenu, QWidget

from engine.cancel import Watch
from engine.data.importer import Importer
from engine.data.recipe import Recipe
from engine.data.words import Vocabulary
from engine.maps.geojson import read_features
from engine.messages import InputError
from engine.project.document import Project
from engine.project.edits import with_regions
from engine.project.regions_file import PopulationTable
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.pages.regions.overview import Overview
from fracepi_gui.state import preferences
from fracepi_gui.state.jobs import Job, LatestOnlyQueue
from fracepi_gui.state.populations import remember_populations
from fracepi_gui.widgets import dialogs

_Content = Literal["outlines", "populations", "counts"]
_PEOPLE = Vocabulary(r"pop|popula\w*|poblacion|(in)?habitante?s")


class RegionSources(QObject):
    """Each file is read on a worker first, so that one that does not suit leaves the project as it was."""

    def __init__(self, parent: QWidget, workspace: Workspace) -> None:
        super().__init__(parent)
        self._parent = parent
        self._workspace = workspace
        self._document = workspace.document
        self._tables = LatestOnlyQueue(workspace.pool)
        self._outlines = LatestOnlyQueue(workspace.pool)
        for queue in (self._tables, self._outlines):
            self._document.replaced.connect(queue.clear)

    def change(self, **changes: Any) -> None:
        """Edits the project's settings for its regions."""
        self._document.edit(with_regions(self._document.project, **changes), self.tr("change the regions"))

    def choose_counts(self) -> None:
        """Asks for another file of counts to take the regions from."""
        if path := self._ask(self.tr("Choose a table"), dialogs.table_kinds()):
            self.change(file=path, column="")

    def choose_populations(self) -> None:
        """Asks for a table of populations, which the project keeps and later ones remember."""
        if path := self._ask(self.tr("Choose a table of populations"), dialogs.table_kinds()):
            self._read_populations(path, None)

    def choose_outlines(self) -> None:
        """Asks for a GeoJSON file."""
        if path := self._ask(self.tr("Choose the outlines"), self.tr("GeoJSON files (*.geojson *.json)")):
            self._read_outlines(path)

    def take_file(self, path: Path, otherwise: Callable[[], None]) -> None:
        """Takes a file that was dropped if it holds outlines or populations, and else calls `otherwise`."""

        def decide(content: _Content) -> None:
            if content == "outlines":
                self._read_outlines(path.absolute())
            elif content == "populations":
                self._read_populations(path.absolute(), None)
            else:
                otherwise()

        work = partial(_content_of, path)
        self._tables.submit(Job(lambda job: work(job.watch), decide, lambda _: otherwise(), title=self.tr("Reading…")))

    def fill(self, menu: QMenu, overview: Overview) -> None:
        """Lists the files in use, each with the ways to change it."""
        trends = overview.trends
        settings = self._document.project.regions
        _add_source(menu, self.tr("Counts: {file}").format(file=trends.file.name))
        self._add_choices(menu, self.tr("Regions by"), trends.columns, trends.column, "column")
        menu.addAction(self.tr("Another file…"), self.choose_counts)
        if settings.file:
            menu.addAction(self.tr("Use the project's own file"), partial(self.change, file=None, column=""))
        menu.addSeparator()
        if trends.populations:
            _add_source(menu, self.tr("Populations: {file}").format(file=trends.populations.source))
        menu.addAction(self.tr("Add populations…"), self.choose_populations)
        if settings.populations:
            menu.addAction(self.tr("Remove these populations"), partial(self.change, populations=None))
        menu.addSeparator()
        if settings.outlines:
            _add_source(menu, self.tr("Outlines: {file}").format(file=settings.outlines.name))
        if overview.map:
            self._add_choices(menu, self.tr("Match by"), overview.map.keys, overview.map.key, "outline_key")
        menu.addAction(self.tr("Add outlines…"), self.choose_outlines)
        if settings.outlines:
            menu.addAction(self.tr("Remove these outlines"), partial(self.change, outlines=None, outline_key=""))

    def _add_choices(self, menu: QMenu, title: str, options: Sequence[str], chosen: str, setting: str) -> None:
        if len(options) < 2:
            return
        choices = menu.addMenu(title)
        for option in options:
            action = choices.addAction(option.replace("&", "&&"), partial(self.change, **{setting: option}))
            action.setCheckable(True)
            action.setChecked(option == chosen)

    def _ask(self, title: str, kinds: str) -> Path | None:
        path = dialogs.file_to_open(self._parent, title, preferences.last_folder(), kinds)
        return path and path.absolute()

    def _read_outlines(self, path: Path) -> None:
        def take(_: object) -> None:
            self.change(outlines=path, outline_key="")

        failed = partial(self._workspace.exporter.explain, self.tr("The outlines were not added"))
        self._outlines.submit(Job(lambda job: read_features(path, job.cancel), take, failed, title=self.tr("Reading…")))

    def _read_populations(self, path: Path, heading: str | None) -> None:
        def take(table: PopulationTable) -> None:
            self.change(populations=table)

        def failed(error: Exception) -> None:
            known = error.detail.arguments.get("known") if isinstance(error, InputError) else None
            is_in_doubt = isinstance(error, InputError) and error.code == "which-populations"
            if is_in_doubt and heading is None and isinstance(known, list | tuple) and known:
                self._ask_for_column(list(known), partial(self._read_populations, path))
            else:
                self._workspace.exporter.explain(self.tr("The populations were not added"), error)

        work = partial(_populations_in, path, heading, self._document.project)
        self._tables.submit(Job(lambda job: work(job.watch), take, failed, title=self.tr("Reading…")))

    def _ask_for_column(self, headings: list[str], use: Callable[[str], None]) -> None:
        dialog = QInputDialog(self._parent)
        dialog.setWindowTitle(self.tr("Choose a table of populations"))
        dialog.setLabelText(self.tr("Which column holds the number of people?"))
        dialog.setComboBoxItems(headings)
        dialog.textValueSelected.connect(use)
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()


def _add_source(menu: QMenu, text: str) -> None:
    menu.addAction(text.replace("&", "&&")).setEnabled(False)


def _populations_in(path: Path, heading: str | None, project: Project, watch: Watch) -> PopulationTable:
    from engine.regions.populations import read_populations  # on the worker, with the readers

    table = read_populations(path, heading, project, watch)
    remember_populations(table)
    return table


def _content_of(path: Path, watch: Watch) -> _Content:
    """A file of counts often has a column of populations too, and a table of populations often has years."""
    importer = Importer()
    names_people = path.stem in _PEOPLE
    try:
        table = importer.table(Recipe(path), watch)
        names_people = names_people or any(text in _PEOPLE for text in (*table.titles, *table.headings))
        reading = importer.read_for_analysis(Recipe(path), None, watch)
    except InputError as error:
        if error.detail.key == "not-a-table.outlines" or path.suffix.casefold() == ".geojson":
            return "outlines"
        return "populations" if names_people or error.code == "no-time" else "counts"
    value = reading.recipe.value
    is_of_people = names_people and not reading.series.dated and (value is None or value in _PEOPLE)
    return "populations" if is_of_people else "counts"
