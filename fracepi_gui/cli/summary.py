"""`fracepi summary`."""

from argparse import Namespace

from engine.analysis.report import Summary
from engine.answers.model import model_answer, model_figures
from engine.answers.warnings import ranked
from engine.results.sheet import Cell, from_rows
from engine.scenarios.report import Measure
from engine.scenarios.sheets import cell_of
from engine.store.quoting import quoted_summary
from fracepi_gui.cli.output import print_answer, print_json, print_table, print_warnings, text_of, write_csv
from fracepi_gui.cli.progress import watched
from fracepi_gui.cli.projects import runner_of


def run_verb(options: Namespace) -> None:
    """Print R0, herd immunity, the peak and the end, with the warnings of the fit that they rest on."""
    runner, warnings = runner_of(options)
    as_saved = not (options.set or options.memory)
    summary, about = watched("Solving", lambda watch: quoted_summary(runner, watch, as_saved=as_saved))
    warnings = ranked([*warnings, *about], runner.project)
    answer = model_answer(summary)
    figures = _figures(summary)
    if options.json:
        print_json({**figures, "summary": text_of(answer)}, warnings)
    else:
        print_answer(answer)
        print_table([[figure.title, figure.value, figure.note or ""] for figure in model_figures(summary)])
        print_warnings(warnings)
    if options.csv:
        write_csv(from_rows(figures, [list(figures.values())]), options)


def _figures(summary: Summary) -> dict[str, Cell]:
    """Times are in the model's unit, from its time 0. What is unknown or withheld is None."""
    course = summary.peak_and_end
    peak_time, peak_height = course.peak or (None, None)
    total, final_size = summary.final_size or (None, None)
    return {
        "r0": summary.r0,
        "herd_immunity": summary.herd_immunity,
        "doubling_time": summary.doubling_time,
        "curve": course.curve,
        "peak_time": peak_time,
        "peak_date": _date_of(summary, Measure("peak"), peak_time),
        "peak_height": peak_height,
        "end_time": course.end,
        "end_date": _date_of(summary, Measure("end"), course.end),
        "final_size": final_size,
        "final_size_of": total,
        "time_unit": summary.project.model.time_unit,
    }


def _date_of(summary: Summary, measure: Measure, time: float | None) -> Cell:
    timeline = summary.project.timeline
    if time is None or not timeline.dated:
        return None
    return cell_of(measure, float(timeline.positions(time)), dated=True)
