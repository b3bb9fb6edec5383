"""A figure of results, with exports that never lag behind the project."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import TYPE_CHECKING

from engine.cancel import CancelFlag
from fracepi_gui.export.tables import figure_sheet
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.plot.card import FigureCard
from fracepi_gui.plot.figure import Figure
from fracepi_gui.widgets import dialogs

if TYPE_CHECKING:
    from pandas import DataFrame

Sheet = Callable[[CancelFlag], "DataFrame"]  # runs on a worker


class ResultCard(FigureCard):
    """A figure card whose Export menu waits for fresh results. The window's export commands act on the one in view."""

    def __init__(self, workspace: Workspace, *, legend: bool = False, log: bool = False) -> None:
        super().__init__(legend=legend, log=log)
        self.split: Callable[[Figure], Mapping[str, Figure]] = lambda _: {}  # into figures that can be written beside
        self._workspace = workspace
        self._is_stale = False
        self._tables: list[Callable[[], None]] = []
        self.add_export(self.tr("Figure…"), self.export_figure)

    def show_figure(self, figure: Figure, *, stale: bool = False) -> None:
        self._is_stale = stale
        self.export.setEnabled(bool(figure.marks))
        super().show_figure(figure, stale=stale)

    def offer_table(self, text: str, ending: str, sheet: Callable[[], Sheet | None], *, hub: bool = False) -> None:
        """Adds a CSV export. `sheet` is asked for its content once the results are fresh. The first is the usual."""

        def write() -> None:
            if content := sheet():
                self._workspace.exporter.export_table(ending, lambda job: content(job.cancel), hub=hub)

        self._tables.append(partial(self._when_fresh, write))
        self.add_export(text, self._tables[-1])

    def offer_curves(self) -> None:
        """Adds a CSV export of whatever is drawn."""
        self.offer_table(self.tr("Curves (CSV)…"), self.tr("curves"), lambda: ready(figure_sheet(self.canvas.figure)))

    def export_figure(self) -> None:
        """Opens the dialog that exports the figure as it is seen."""

        def write() -> None:
            figure = self.figure_in_view()
            self._workspace.exporter.export_figure(figure, self.split(figure))

        self._when_fresh(write)

    @property
    def has_table(self) -> bool:
        """Whether it offers a table to export."""
        return bool(self._tables)

    def export_table(self) -> None:
        """Exports its usual table."""
        if self._tables:
            self._tables[0]()

    def _when_fresh(self, write: Callable[[], None]) -> None:
        def check() -> None:
            if not self.isVisible():
                return
            if self._is_stale or not self.canvas.figure.marks:
                text = self.tr("What is on show does not hold for the project as it is. Bring it up to date first.")
                dialogs.tell(self.window(), self.tr("Nothing was exported"), text)
            else:
                write()

        self._workspace.store.when_settled(check)


def ready(sheet: "DataFrame") -> Sheet:
    """A sheet that needs no more work."""
    return lambda _: sheet
