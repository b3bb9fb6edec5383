"""The first page, which stands alone: the place and week, the answer, its figure, the weeks ahead and the caveats."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from functools import partial

import numpy as np
from PySide6.QtCore import QCoreApplication

from engine import __version__
from engine.answers.bulletin import front_answer, front_caveats, since_last_file
from engine.answers.phrases import UNKNOWN
from engine.answers.situation import situation_figures
from engine.cancel import Watch
from engine.data.timeline import moment_at
from engine.project.bulletin import has_old_comments, usual_source
from engine.project.document import Project
from engine.project.labels import capitalised
from engine.project.surveying import likely_disease, watched_data
from engine.results.sheet import Cell
from engine.situation.phrases import length_of, period_days, week_starting
from engine.situation.report import Situation
from engine.situation.sheets import sheet_in_steps
from engine.situation.wording import is_silent
from engine.store.analyses import SITUATION
from engine.surveillance.nowcast import AHEAD
from engine.surveillance.quantiles import at_level
from fracepi_gui.bulletin.blocks import Letterhead, Table
from fracepi_gui.bulletin.logo import logo_image
from fracepi_gui.bulletin.report import Report
from fracepi_gui.plot.fan import fan_note
from fracepi_gui.plot.situation import situation_figure
from fracepi_gui.wording.caption import caption_phrases
from fracepi_gui.wording.cells import readable_rows
from fracepi_gui.wording.headings import situation_heading
from fracepi_gui.wording.text import message_text, sentences, show_count, show_date, show_moment, show_number

translate = QCoreApplication.translate
_SMALL = 10
_ABOUT_A_WEEK = range(5, 10)  # days


def head(report: Report) -> None:
    """The sender, the place and disease, the week, and the day of the data."""
    project = report.project
    outline = report.outline
    kind = translate("report", "Epidemiological bulletin") if project.data else translate("report", "Modelling report")
    week = _week_of(project)
    logo = None
    with report.saying_why_not():
        logo = logo_image(project.bulletin.logo)
    outline.add(Letterhead(logo, project.bulletin.department.strip(), " · ".join(filter(None, [kind, week]))))
    outline.title = project.title or kind
    outline.write(outline.title, "title")
    made = translate("report", "Made with FracEpi {version} on {date}")
    outline.footer = " · ".join([outline.title, made.format(version=__version__, date=show_date(date.today()))])
    if not project.data:
        return
    phrases = caption_phrases(replace(project, disease=likely_disease(project)))
    reporting = watched_data(project).reporting
    if reporting.as_of:
        text = translate("report", "as reported by {day}")
        if reporting.as_of_from == "file":
            text = translate("report", "file dated {day}")
        phrases.append(text.format(day=show_date(reporting.as_of)))
    outline.write(capitalised(" · ".join(filter(None, phrases))), "subtitle")


def _week_of(project: Project) -> str:
    """The epidemiological week in which the counts end."""
    if not project.data:
        return ""
    series = watched_data(project).series
    if not series.dated or series.period not in ("day", "week"):
        return ""
    last = series.positions[-1]
    # `week_starting` looks three days on, to the middle of the week that starts there.
    return message_text(week_starting(last if series.period == "week" else last - 3))


def situation(report: Report, watch: Watch) -> None:
    """Whether cases are rising, how many are coming and whether that is unusual, with all that bears on it."""
    outline = report.outline
    found = report.runner.result(SITUATION, watch)
    spoiling, caveats = front_caveats(found)
    report.answer(front_answer(found))
    for warning in spoiling:
        outline.write(message_text(warning), "warning")
    report.key_figures([figure for figure in situation_figures(found) if figure.value != UNKNOWN])
    report.figure(replace(situation_figure(found), source=""))  # its note repeats the answer
    if not is_silent(found):
        _ahead(report, found)
    outline.heading(_since_when(found))
    outline.paragraph(sentences(since_last_file(found)))
    outline.heading(translate("report", "Keep in mind"))
    for text in dict.fromkeys(map(message_text, caveats)):
        outline.write(text, "item")
    _terms(report, found)


def _ahead(report: Report, found: Situation) -> None:
    """The rows of the Situation page's table that lie ahead, and for new counts their total."""
    length = message_text(length_of(AHEAD * period_days(found.steps)))
    report.outline.heading(translate("report", "Forecast for {length}").format(length=length))
    sheet = sheet_in_steps(found).tail(AHEAD)
    estimates = sheet[["median", "lower_95", "upper_95"]].to_numpy(np.float64).tolist()
    others = [key for key in ("per_100000", "channel_limit") if key in sheet and sheet[key].notna().any()]
    spell = show_count if found.counts.unit == 1 else partial(show_number, digits=3)

    def spelled(middle: float, lowest: float, highest: float) -> list[str]:
        ends = translate("report", "{low} to {high}").format(low=spell(lowest), high=spell(highest))
        return [spell(middle), ends]

    period, *headings = map(situation_heading, [sheet.columns[0], *others])
    columns = [
        (period, sheet.iloc[:, 0].tolist()),
        *zip(headings, (_rounded(sheet[key].tolist()) for key in others), strict=True),
    ]
    rows = [[period, situation_heading("median"), translate("report", "95% range"), *headings]]
    for (name, *rest), numbers in zip(readable_rows(columns), estimates, strict=True):
        rows.append([name, *spelled(*numbers), *rest])
    adds_up = found.counts.series.kind == "new"
    if adds_up:
        total = [float(at_level(found.outlook.quantiles, level)) for level in (0.5, 0.025, 0.975)]
        rows.append([translate("report", "All {length}").format(length=length), *spelled(*total), *[""] * len(others)])
    report.outline.add(Table(rows, has_total=adds_up))


def _rounded(cells: Sequence[Cell]) -> list[Cell]:
    """To whole numbers, unless some are so small that this would say little."""
    values = [cell for cell in cells if isinstance(cell, float)]
    decimals = 0 if min(values) >= _SMALL else 1
    return [round(cell, decimals) if isinstance(cell, float) else cell for cell in cells]


def _since_when(found: Situation) -> str:
    issued = found.data.issued
    day = found.data.reporting.as_of
    if issued is None or issued.as_of is None:
        return translate("report", "What changed")
    if day and (day - issued.as_of).days in _ABOUT_A_WEEK:
        return translate("report", "What changed since last week ({day})").format(day=show_date(issued.as_of))
    return translate("report", "What changed since the last bulletin ({day})").format(day=show_date(issued.as_of))


def _terms(report: Report, found: Situation) -> None:
    """Explains the terms that the page uses, and credits the data."""
    parts = [fan_note()]
    if found.counts.series.kind == "new":
        parts.append(translate("report", "The total is forecast by itself, and is not the sum of its rows."))
    if found.counts.series.dated:
        parts.append(translate("report", "EW: epidemiological week."))
    if found.rt:
        parts.append(translate("report", "Rt: how many people each case infects; above 1, cases grow."))
    if found.channel:
        parts.append(translate("report", "Endemic channel: the usual range for the time of year, from earlier years."))
    if source := report.project.bulletin.source.strip() or usual_source(report.project):
        parts.append(translate("report", "Source: {source}").format(source=source))
    report.outline.end_heading()
    report.outline.paragraph(" ".join(parts), quiet=True)


def comments(report: Report, _: Watch) -> None:
    """The analyst's own words. Those that were written for earlier counts say so."""
    project = report.project
    title = translate("report", "Comments")
    if (written := project.bulletin.comments_until) is not None and has_old_comments(project):
        series = watched_data(project).series
        is_weekly = series.dated and series.period == "week"
        last = message_text(week_starting(written)) if is_weekly else show_moment(moment_at(written, series.dated))
        title = translate("report", "Comments, written on the data up to {last}").format(last=last)
    report.outline.heading(title)
    for paragraph in project.bulletin.comments.splitlines():
        report.outline.paragraph(paragraph)
