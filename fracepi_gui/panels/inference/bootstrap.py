"""Bands on the fitted curves, and intervals on what follows from them."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

from PySide6.QtWidgets import QWidget

from engine.cancel import Watch
from engine.results.sheet import columns_of
from engine.results.trace import Trace
from fracepi_gui.panels.inference import tasks
from fracepi_gui.panels.inference.base import InferenceDialog
from fracepi_gui.plot.composition import figure_of_fits
from fracepi_gui.plot.figure import PALETTE, Mark
from fracepi_gui.shell.files import Files
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import JobPool

if TYPE_CHECKING:
    from engine.uncertainty.bootstrap import Bootstrap


class BootstrapDialog(InferenceDialog):
    def __init__(self, parent: QWidget, document: Document, pool: JobPool, files: Files) -> None:
        super().__init__(parent, document, pool, files)
        about = self.tr(
            "Hundreds of outbreaks are drawn from the fitted model with its noise, and each is fitted again (a "
            "bootstrap). The band holds 95% of those curves. It shows how sure the curve is if the model is right; "
            "single counts scatter more widely."
        )
        self.introduce(self.tr("Bands and intervals"), about, self.tr("Draw and refit"))

    def work(self) -> Callable[[Watch], Any]:
        return partial(tasks.bootstrap, self.document.project)

    def present(self, result: "tuple[Trace, Bootstrap]") -> None:
        trace, found = result
        rows = [
            *((self.heading(key), value, *ends) for key, (value, ends) in found.figures.items()),
            *((name, trace.project.parameters[name].value, *ends) for name, ends in found.parameters.items()),
        ]
        headings = map(self.heading, ("result", "estimate", "lower_95", "upper_95"))
        self.show_results(columns_of(headings, rows), found.warnings)
        label = self.tr("95% band of {name}")
        bands = [
            Mark(f"band:{name}", label.format(name=name), x, lower, PALETTE[index % len(PALETTE)], "band", upper=upper)
            for index, (name, (x, lower, upper)) in enumerate(found.bands.items())
        ]
        self.show_figure(figure_of_fits(trace.project, {self.tr("fit"): trace}, bands))
