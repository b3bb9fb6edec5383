"""Recompute the five studies from the examples that ship with the app. Exits 1 if a figure is off.

python scripts/reproduce_studies.py DATA_FOLDER [--figures FOLDER]

DATA_FOLDER holds the public files, at any depth; each example takes the first CSV file that its recipes can read.
"""

import argparse
import math
import sys
from collections.abc import Callable, Iterator
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import NamedTuple

import numpy as np

import engine
import resources
from engine.answers.comparison import comparison_answer
from engine.answers.mends import mend_for, mended
from engine.cancel import NEVER, UNWATCHED
from engine.comparison.ranking import compare
from engine.comparison.sweeps import sweep, values_in
from engine.comparison.variants import candidates_of, memory_variants
from engine.data.timeline import position_of
from engine.project.attaching import read_awaited_from, with_awaited
from engine.project.document import Project, View
from engine.project.edits import with_parameter, with_run
from engine.project.kept_fits import key_of, restored
from engine.results.tracing import trace_of
from engine.scenarios.outcomes import outcomes_of
from engine.scenarios.report import Measure

NONE = math.nan


class Row(NamedTuple):
    """`expected` was recomputed by independent solvers. A figure must be within 1% of it, or a day."""

    what: str
    published: float
    expected: float
    obtained: float
    in_days: bool = False

    @property
    def holds(self) -> bool:
        allowed = 1.0 if self.in_days else 0.01 * abs(self.expected)
        return math.isnan(self.expected) or abs(self.obtained - self.expected) <= allowed


def fact(what: str, is_so: bool) -> Row:
    return Row(f"{what} (1 is yes)", NONE, 1, float(is_so))


def kept(project: Project) -> dict[str, Project]:
    return {fit.name: restored(project, fit) for fit in project.fits}


def saird(project: Project) -> Iterator[Row]:
    ranking = compare(candidates_of(project, None, project.fits), UNWATCHED)
    results = {entry.name: entry.fitted.result for entry in ranking.entries if not entry.rival}
    published = {
        "A": (3.32e8, 0.9942, 0.9660, 0.1418, 0.1175),
        "B": (4.25e8, 0.9954, 0.970, 0.1652, 0.1186),
        "A1": (2.49e8, 0.9975, 0.9782, 0.0986, 0.0757),
        "A2": (2.32e8, 0.9976, 0.9785, 0.0938, 0.0746),
        "B1": (6.13e7, 0.9990, 0.9814, 0.0345, 0.0617),
        "B2": (2.79e8, 0.9973, 0.9764, 0.1064, 0.0773),
    }
    for name, (mse, *others) in published.items():
        metrics = results[name].metrics
        expected = {"A": 3.56e8, "B": 3.52e8, "B2": 3.41e8}.get(name, NONE)
        yield Row(f"{name}: MSE", mse, expected, float(np.mean([each["mse"] for each in metrics.values()])))
        for value, (measure, series) in zip(others, [(m, s) for m in ("icc", "mape") for s in metrics], strict=True):
            yield Row(f"{name}: {measure.upper()} of {series}", value, NONE, metrics[series][measure])
    yield Row("B2: order", 0.9912, 0.9, results["B2"].parameters["alpha"])
    shipped = trace_of(project, NEVER).metrics["cases"]["mse"]
    yield Row(
        "The example's own values: MSE of cases, against B1's", NONE, results["B1"].metrics["cases"]["mse"], shipped
    )
    nested = ("A", "B"), ("A", "A2"), ("A1", "A2"), ("A1", "B2"), ("B", "B2"), ("B1", "B2"), ("A2", "B2")
    yield fact(
        "No model is worse than one that it contains",
        all(results[b].loss <= results[a].loss * (1 + 1e-4) for a, b in nested),
    )


def logistic(project: Project) -> Iterator[Row]:
    waves = kept(project)

    def on(name: str, day: date) -> float:
        return float(np.interp(position_of(day), *trace_of(waves[name], NEVER).outputs["I"]))

    for name, published, expected in (("wave 1", 9.253e6, 9.524e6), ("wave 2", 42.083e6, 42.41e6)):
        yield Row(f"{name}: limit", published, expected, engine.simulate(waves[name])["K_limit"][0])
    yield Row("wave 1 on 2020-11-08", NONE, 5.601e6, on("wave 1", date(2020, 11, 8)))
    yield Row("wave 2 on 2021-03-10", NONE, 11.25e6, on("wave 2", date(2021, 3, 10)))
    yield Row("wave 1 on day 120", NONE, 1.62e6, engine.simulate(waves["wave 1"])["I"][120])
    yield Row(
        "the same with a step of one day", NONE, 0.92e6, engine.simulate(with_run(waves["wave 1"], step=1.0))["I"][120]
    )
    for name, wave in waves.items():
        yield Row(f"{name}, on day {wave.run.until:g}", NONE, NONE, engine.simulate(wave)["I"][-1])
    yield Row("wave 1 refitted: order", 0.277, 0.2, engine.fit(waves["wave 1"]).parameters["alpha"])
    warnings = engine.fit(with_parameter(waves["wave 1"], "p", fit=True)).warnings
    yield fact(
        "r, K and p are called not identifiable",
        any(each.arguments.get("names") == ["r", "K", "p"] for each in warnings),
    )


def seir(project: Project) -> Iterator[Row]:
    known = {
        "SEIR": ((7.5, 4.7, 3.82, 2.6), (7.16, 4.70, 3.82, 2.57)),
        "SIR": ((3.14, 2.4, 2.11, 1.62), (3.13, 2.42, 2.12, 1.62)),
    }
    for name, model in kept(project).items():
        found = sweep(model, project.sweep.parameter, values_in(project.sweep.values), UNWATCHED)
        for start, *figures in zip(found.values, *known[name], found.figures["r0"], strict=True):
            yield Row(f"{name}: R0 with I(0) = {start:g}", figures[0], figures[1], figures[2])


def dengue(project: Project) -> Iterator[Row]:
    ranking = compare(candidates_of(project, None, project.fits), UNWATCHED)
    entries = [entry for entry in ranking.entries if not entry.rival]
    for entry, expected in zip(entries, (389_522, 364_468, 405_713, 348_971), strict=True):
        yield Row(f"{entry.name}: sum of squares", NONE, expected, entry.fitted.result.loss)
    classical, fractional = (entry.fitted.result.parameters for entry in entries[:2])
    yield Row("fractional: order", 0.8474, 0.919, fractional["alpha"])
    for name, published in (("beta", (0.4076, 0.5323)), ("gamma", (0.2541, 0.2948))):
        yield Row(f"classical: {name}", published[0], NONE, classical[name])
        yield Row(f"fractional: {name}", published[1], NONE, fractional[name])


def scenarios(project: Project) -> Iterator[Row]:
    outcomes, origin = outcomes_of(project, NEVER), project.timeline.origin
    known = ((265, 266, 1138, 1141), (31, 31, 179, 180), (NONE, 0, 522, 520), (NONE,) * 4, (NONE, 14, 139, 139))
    for outcome, days in zip(outcomes.each, known, strict=True):
        name = outcome.name or "r0 = 1.13"
        yield Row(f"{name}: day of the peak", days[0], days[1], round(outcome.measures[Measure("peak")] - origin), True)
        yield Row(
            f"{name}: day of the end", days[2], days[3], math.ceil(outcome.measures[Measure("end")] - origin), True
        )
    yield Row("polynomial r0 at the start", NONE, NONE, outcomes.each[-1].varying["r0"][1][0])
    yield fact(
        "Both trends are said to leave their bounds", sum("bound" in each.message for each in outcomes.warnings) >= 2
    )


STUDIES: dict[str, Callable[[Project], Iterator[Row]]] = {
    each.__name__: each for each in (saird, logistic, seir, dengue, scenarios)
}


def verdicts(project: Project) -> Iterator[str]:
    """Whether memory helps: as the study fits its counts, and then as new counts with negative binomial noise."""
    if project.waves.splits:
        project = restored(project, project.fits[0])
    fair = project
    for action in ("use-new-counts", "use-negative-binomial"):
        fair = mended(fair, mend_for(action)) or fair
    for each in (project, fair):
        ranking = compare({str(memory): variant for memory, variant in memory_variants(each).items()}, UNWATCHED)
        yield " ".join(map(str, comparison_answer(ranking).messages))


def with_counts(project: Project, folder: Path) -> Project:
    for path in sorted(folder.rglob("*.csv")):
        try:
            return with_awaited(project, read_awaited_from(project, path, UNWATCHED))
        except engine.InputError:
            continue
    sys.exit(f"No file in {folder} has the counts of {project.awaited[0].recipe.file}.")


def draw(project: Project, path: Path) -> None:
    from fracepi_gui.export.headless import start_qt
    from fracepi_gui.export.pages import Page, save_figure
    from fracepi_gui.plot.composition import compose, sweep_figure
    from fracepi_gui.plot.scenarios import scenario_figure

    start_qt()
    if project.scenarios:
        figure = scenario_figure(outcomes_of(with_run(project, until=365.0), NEVER), View(log=True))
    elif name := project.sweep.parameter:
        found, is_order = sweep(project, name, values_in(project.sweep.values), UNWATCHED), name == project.model.order
        label, heights = ("Sum of squares", found.loss) if is_order else ("R0", found.figures["r0"])
        figure = sweep_figure((name, found.values), (label, heights), project.title)
    else:
        shown = {
            fit.name: trace_of(restored(project, fit), NEVER)
            for fit in project.fits
            if key_of(fit) in project.view.shown
        }
        figure = compose(project, trace_of(project, NEVER), kept=shown)
    curves = tuple(
        mark for mark in figure.marks if not mark.key.startswith(("data:", "unused:"))
    )  # counts are not ours
    save_figure(replace(figure, marks=curves, source=""), path, Page(1000, 600, 120))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path, metavar="DATA_FOLDER")
    parser.add_argument("--figures", type=Path, metavar="FOLDER", help="also draw a figure for each study")
    parser.add_argument("--verdicts", action="store_true", help="also say whether memory helps in each study")
    options, missed = parser.parse_args(), 0
    for name, rows_of in STUDIES.items():
        project = with_counts(engine.load(next(resources.EXAMPLES.glob(f"study_*_{name}.fracepi"))), options.folder)
        print(f"\n{project.title}\n{'':<56}{'published':>12}{'recomputed':>12}{'obtained':>12}")
        for row in rows_of(project):
            numbers = "".join(f"{'-':>12}" if math.isnan(value) else f"{value:>12.6g}" for value in row[1:4])
            print(f"{row.what:<56}{numbers}{'' if row.holds else '  OFF'}", flush=True)
            missed += not row.holds
        if options.verdicts:
            print(*verdicts(project), sep="\n")
        if options.figures:
            draw(project, options.figures / f"{name}.png")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
