"""Which sections the report has, and in what order. It shows the results that the window holds, and refits nothing."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtGui import QImage

from engine.cancel import Watch
from engine.files import write_atomically
from engine.store.analysis import Runner
from fracepi_gui.bulletin import fitting, modelling, provenance, surveillance
from fracepi_gui.bulletin.flow import Flow
from fracepi_gui.bulletin.report import Report

# Writes one section, or nothing if the project has no result for it.
Section = Callable[[Report, Watch], None]

_ON_THE_COUNTS: tuple[Section, ...] = (
    surveillance.situation,
    provenance.notes,
    surveillance.forecast_record,
    surveillance.region_trends,
    surveillance.rt,
)
_ON_THE_MODEL: tuple[Section, ...] = (
    fitting.fit,
    fitting.published,
    fitting.kept_fits,
    fitting.waves,
    fitting.sweep,
    fitting.comparison,
    modelling.model_forecast,
)
_TECHNICAL: tuple[Section, ...] = (
    provenance.data,
    provenance.other_warnings,
    modelling.equations,
    provenance.settings,
)
_WITH_COUNTS = (*_ON_THE_COUNTS, modelling.scenarios, modelling.course, *_ON_THE_MODEL, *_TECHNICAL)
_WITHOUT_COUNTS = (
    modelling.course,
    fitting.published,
    fitting.kept_fits,
    provenance.notes,
    modelling.scenarios,
    fitting.fit,
    *_TECHNICAL,
)


def write_report(runner: Runner, path: Path, watch: Watch) -> None:
    """Write the report on the runner's project as a PDF."""
    content = pages_of(runner, watch).pdf()
    watch.cancel.check()
    write_atomically(path, content)


def preview(runner: Runner, watch: Watch, width: int) -> list[QImage]:
    """The pages that `write_report` would write, as pictures that are `width` pixels wide."""
    return pages_of(runner, watch).images(width, watch.cancel)


def pages_of(runner: Runner, watch: Watch) -> Flow:
    """The report, laid out on pages.

    Of the results that the runner lacks, only the quick ones are computed, and the runner then holds them: the
    situation, the curves, the summary, and the scenarios with their bands.
    """
    report = Report(runner)
    provenance.title(report)
    sections = _WITH_COUNTS if runner.project.data else _WITHOUT_COUNTS
    for place, section in enumerate(sections):
        first = place / len(sections)
        watch.reached(first)
        with report.saying_why_not():
            section(report, watch.part(first, first + 1 / len(sections)))
    return report.flow
