"""The section on the regions: where it is growing, on a map and in a ranked table."""

from PySide6.QtCore import QCoreApplication

from engine.answers.answer import Answer
from engine.cancel import Watch
from engine.data.places import place_name
from engine.messages import InputError
from engine.situation.region_report import regions_answer
from engine.store.analyses import REGION_TRENDS
from fracepi_gui.bulletin.blocks import Table
from fracepi_gui.bulletin.report import Report
from fracepi_gui.wording.text import message_text

translate = QCoreApplication.translate
_MOST_REGIONS = 30


def region_trends(report: Report, watch: Watch) -> None:
    """Where it is growing."""
    report.begin(translate("report", "Where is it growing?"), has_figure=True)
    try:
        trends = report.runner.result(REGION_TRENDS, watch)
    except InputError as error:
        if error.code == "no-regions" and report.project.bulletin.sections is None:
            return  # nobody asked for them
        raise
    sentence, others = regions_answer(trends)
    report.answer(Answer(None, sentence, (others,)), trends.warnings)
    report.outline.add(
        Table(
            [["", ""], *([place_name(each.name), message_text(each.verdict)] for each in trends.places[:_MOST_REGIONS])]
        )
    )
