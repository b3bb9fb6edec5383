"""The headline figures, beside the sliders."""

import math

from PySide6.QtWidgets import QFrame, QGridLayout, QLabel

from engine.analysis.report import Summary
from engine.data.timeline import Timeline, moment_at
from fracepi_gui.plot.composition import per_period_label
from fracepi_gui.state.analysing import Analysing
from fracepi_gui.state.solving import Solving
from fracepi_gui.widgets.labels import OneLine
from fracepi_gui.wording.text import message_text, show_moment, show_number, tooltip, translate, unit_names


class SummaryPanel(QFrame):
    def __init__(self, solving: Solving, analysing: Analysing) -> None:
        super().__init__(frameShape=QFrame.Shape.StyledPanel)
        self._solving, self._analysing = solving, analysing
        self._rows = {
            "r0": (
                self.tr("R0"),
                self.tr("How many people one case infects when nobody is immune. Above 1, an outbreak can grow."),
            ),
            "herd": (
                self.tr("Herd immunity"),
                self.tr("The share of people who must be immune for the outbreak to shrink."),
            ),
            "doubling": (self.tr("Doubling time"), self.tr("How long cases take to double while they are still few.")),
            "peak": (
                self.tr("Peak"),
                self.tr("When the curve is highest within the run. Choose the curve under Analysis."),
            ),
            "height": (self.tr("Peak height"), self.tr("The curve's value at its peak.")),
            "end": (
                self.tr("End"),
                self.tr("When the curve first falls below the threshold set under Analysis, after its peak."),
            ),
            "size": (
                self.tr("Final size"),
                self.tr("The running total, or the number ever infected, when the run ends."),
            ),
        }
        self.values = {key: OneLine() for key in self._rows}
        grid = QGridLayout(self)
        grid.setContentsMargins(6, 4, 4, 4)
        grid.setVerticalSpacing(1)
        grid.setColumnStretch(1, 1)
        for row, (key, (text, explanation)) in enumerate(self._rows.items()):
            label = QLabel(text)
            label.setToolTip(tooltip(explanation))
            grid.addWidget(label, row, 0)
            grid.addWidget(self.values[key], row, 1)
        solving.changed.connect(self._refresh)
        analysing.changed.connect(self._refresh)

    def _refresh(self) -> None:
        summary = self._analysing.summary
        self.setEnabled(self._solving.error is None)
        texts = {**self._growth(summary), **self._course(summary)} if summary else {}
        if summary and summary.withheld:
            texts |= dict.fromkeys(("r0", "herd", "peak"), self.tr("withheld (see Analysis)"))
        for key, value in self.values.items():
            value.show_text(texts.get(key, "–"))
        self.values["r0"].setToolTip(tooltip(" ".join(map(message_text, summary.remarks))) if summary else "")

    def _growth(self, summary: Summary) -> dict[str, str]:
        varies = any(remark.key == "no-r0.over-time" for remark in summary.remarks)
        texts = {"r0": self.tr("varies in time") if varies else self.tr("has no meaning here")}
        if summary.r0 is not None and summary.herd_immunity is not None:
            note = self.tr("{number} (see Analysis)") if summary.remarks else "{number}"
            share = self.tr("{number}%").format(number=show_number(100 * summary.herd_immunity, 3))
            texts = {
                "r0": note.format(number=show_number(summary.r0, 3)),
                "herd": share if summary.herd_immunity else self.tr("not needed"),
            }
        if summary.doubling_time:
            texts["doubling"] = (
                f"{show_number(summary.doubling_time, 3)} {unit_names()[summary.project.model.time_unit]}"
            )
        elif summary.r0 is not None:
            texts["doubling"] = self.tr("not growing")
        return texts

    def _course(self, summary: Summary) -> dict[str, str]:
        course, project = summary.peak_and_end, summary.project
        label = per_period_label(course.curve, course.series, project) if course.counted else course.curve
        texts = {
            "peak": self.tr("not reached"),
            "end": self.tr("not reached") if course.ever_above else self.tr("never above threshold"),
        }
        if course.peak:
            time, height = course.peak
            texts["peak"] = _when(project.timeline, time, ending=False) if time else self.tr("at the start")
            texts["height"] = (
                f"{show_number(height)} ({label})" if not course.counted else f"{show_number(height)} {label}"
            )
        if course.end is not None:
            texts["end"] = _when(project.timeline, course.end, ending=True)
            texts["end"] = self.tr("{when}, but returns").format(when=texts["end"]) if course.returns else texts["end"]
        if summary.final_size:
            name, size = summary.final_size
            amount = " ".join((show_number(size), name or self.tr("infected")))
            texts["size"] = amount if course.end is not None else self.tr("{amount} so far").format(amount=amount)
        return texts


def _when(timeline: Timeline, time: float, ending: bool) -> str:
    """The nearest day for a peak; for an end, the first whole day after it."""
    position = float(timeline.positions(time))
    if timeline.dated:
        return show_moment(moment_at(math.ceil(position) if ending else round(position), True))
    numbered = {
        "day": translate("summary", "day {number}"),
        "week": translate("summary", "week {number}"),
        "month": translate("summary", "month {number}"),
    }
    return numbered[timeline.numbers_in].format(number=show_number(round(position, 1) if position > 10 else position))
