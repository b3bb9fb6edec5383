"""The bulletin's parts in their order. It shows the results that the window holds, and refits nothing."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtGui import QImage

from engine.cancel import Watch
from engine.files import write_atomically
from engine.messages import InputError
from engine.project.bulletin_file import Section
from engine.store.analysis import Runner
from fracepi_gui.bulletin import fitting, front, modelling, provenance, regions, surveillance
from fracepi_gui.bulletin.blocks import Outline
from fracepi_gui.bulletin.choice import sections_of
from fracepi_gui.bulletin.pages import Pages, with_fitted_front
from fracepi_gui.bulletin.report import Report

# Writes one part, or nothing if the project has no result for it.
Part = Callable[[Report, Watch], None]

_PARTS: dict[Section, tuple[Part, ...]] = {
    "regions": (regions.region_trends,),
    "scenarios": (modelling.scenarios,),
    "model": (
        modelling.course,
        provenance.notes,
        fitting.fit,
        fitting.published,
        fitting.kept_fits,
        fitting.waves,
        fitting.sweep,
        fitting.comparison,
        modelling.model_forecast,
    ),
    "appendix": (
        surveillance.method,
        surveillance.forecast_record,
        surveillance.rt,
        provenance.data,
        provenance.other_warnings,
        modelling.equations,
        provenance.settings,
    ),
}
_WITHOUT_COUNTS: tuple[Section, ...] = ("model", "scenarios", "appendix")


def check_ending(path: Path) -> None:
    """Refuses a path that is neither a PDF's nor a Word document's."""
    if path.suffix.casefold() not in (".pdf", ".docx"):
        raise InputError("bulletin-ending", path=path.name)


def write_report(runner: Runner, path: Path, watch: Watch) -> None:
    """Writes the bulletin on the runner's project, as PDF or as an editable document, as the path's ending says."""
    check_ending(path)
    outline = outline_of(runner, watch)
    blocks = with_fitted_front(outline)
    if path.suffix.casefold() == ".docx":
        from fracepi_gui.bulletin.word import docx_bytes  # with lxml, which nothing else needs

        content = docx_bytes(blocks, outline.title, outline.footer, watch.cancel)
    else:
        content = Pages(blocks, outline.footer).pdf(outline.title)
    watch.cancel.check()
    write_atomically(path, content)


def preview(runner: Runner, watch: Watch, width: int) -> list[QImage]:
    """The pages of the PDF, as pictures that are `width` pixels wide."""
    outline = outline_of(runner, watch)
    return Pages(with_fitted_front(outline), outline.footer).images(width, watch.cancel)


def outline_of(runner: Runner, watch: Watch) -> Outline:
    """The bulletin's blocks. Of the results that the runner lacks, it computes and keeps those of `analyses_behind`."""
    report = Report(runner)
    ticked = sections_of(runner.project)
    front.head(report)
    if runner.project.data:
        _write(report, (front.situation, front.comments), watch.part(0.0, 0.3))
        report.outline.front = len(report.outline.blocks)
        report.outline.end_page()
    else:
        _write(report, (front.comments,), watch.part(0.0, 0.3))
        ticked = [section for section in _WITHOUT_COUNTS if section in ticked]
    _write(report, tuple(part for section in ticked for part in _PARTS[section]), watch.part(0.3, 1.0))
    return report.outline


def _write(report: Report, parts: tuple[Part, ...], watch: Watch) -> None:
    for place, part in enumerate(parts):
        first = place / len(parts)
        watch.reached(first)
        with report.saying_why_not():
            part(report, watch.part(first, first + 1 / len(parts)))
