"""Make tests/samples/format_N.fracepi: made-up counts, with a result of every analysis.

    .venv/bin/python -m scripts.sample_project

Run it once for each new format. The sample of a released format is never made again.
"""

import os
import tempfile
from datetime import date, timedelta
from pathlib import Path
from typing import Any

import numpy as np

from engine.cancel import UNWATCHED
from engine.project.document import Project
from engine.project.reading import FORMAT, load
from engine.project.writing import save
from engine.results.trace import Trace
from engine.store.analyses import ANALYSES, FIT
from engine.store.analysis import Frontend, Options, Runner
from engine.store.saving import with_results

SAMPLES = Path(__file__).resolve().parent.parent / "tests" / "samples"
_FIRST_WEEK = date(2020, 1, 5)
_WEEKS = 182

_RIVAL = """format = 4
[model]
name = "Constant"
equations = "total cases: level"
[parameters]
level = { value = 10, min = 0.1, max = 1000, fit = true }
[run]
until = 100
"""

_PROJECT = """format = 4
title = "Vila Exemplo"
notes = "Made-up counts."

[published]
caption = "A made-up table."
rows = [["", "Classical"], ["R0", 1.7]]

[disease]
key = "dengue"

[surveillance]
population = 50000
complete = true
channel = { years = 3 }

[model]
equations = '''
S -> I: beta * S * I / N
I -> R: gamma * I
total cases: 0.1 * beta * S * I / N
S(0) = N - I0
I(0) = I0
shortage = max(I - beds, 0)
'''
order = "alpha"
labels = { I = "Ill at home" }

[parameters]
beta = { value = 0.17, min = 0.1, max = 0.4, fit = true, rate = true }
gamma = { value = 0.1, rate = true }
N = { value = 50000, role = "population" }
I0 = { value = 100, min = 1, max = 2000, fit = true, log = true }
alpha = { value = 0.95 }
beds = { value = 3000, role = "capacity" }

[run]
until = 200
step = 1

[[data]]
name = "cases"
label = "notified cases"
kind = "new"
file = "counts.csv"
date = "week"
value = "cases"
where = { town = "Vila Exemplo" }
joined = ["earlier.csv"]
pool = "town"

[bulletin]
department = "Vigilância Epidemiológica"

[regions]
column = "town"

[fit]
from = 2023-01-01
loss = "poisson"
targets = [{ data = "cases", model = "cases" }]

[waves]
splits = [2023-04-02]

[sweep]
parameter = "gamma"
values = "0.09, 0.11"

[outlook]
capacity = 150
horizon = 2
origins = 2

[[scenarios]]
name = "Fewer mosquitoes"
changes = [{ action = "cut", amount = 0.3, from = 2023-02-05 }]
"""


def write_project(folder: Path) -> Project:
    """A project on the weekly counts of two towns, which have one wave a year. Its files are put in `folder`."""
    generator = np.random.default_rng(3)
    files = {name: ["town,week,cases"] for name in ("earlier.csv", "counts.csv")}
    for town, height in (("Vila Exemplo", 330), ("Porto Modelo", 200)):
        for week in range(_WEEKS):
            expected = 3 + height / np.cosh((week % 52 - 11) / 4.5) ** 2
            rows = files["earlier.csv" if week < 52 else "counts.csv"]
            rows.append(f"{town},{_FIRST_WEEK + timedelta(weeks=week)},{generator.poisson(expected)}")
    for name, rows in files.items():
        (folder / name).write_text("\n".join(rows), "utf-8")
    (folder / "rival.fracepi").write_text(_RIVAL, "utf-8")
    (folder / "project.fracepi").write_text(_PROJECT, "utf-8")
    return load(folder / "project.fracepi")


def draw_nothing(_: Trace, path: Path) -> None:
    """Stands in for the figure of a region, which needs Qt."""
    path.touch()


def with_every_result(project: Project, folder: Path) -> Runner:
    """The project at its estimates, with a fresh result of every analysis."""
    fitted = Runner(project).result(FIT, UNWATCHED)
    runner = Runner(fitted.project, frontend=Frontend(draw=draw_nothing))
    runner.results = runner.results.including(FIT, fitted, fitted.project)
    for name, analysis in ANALYSES.items():
        runner.result(analysis, UNWATCHED, _options_for(name, runner, folder))
    return runner


def _options_for(name: str, runner: Runner, folder: Path) -> Options:
    options: dict[str, Any] = {}
    if name == "region_fits":
        options = {"folder": folder / "regions", "column": "town", "workers": 1}
    elif name == "comparison":
        options = {"templates": (load(folder / "rival.fracepi"),)}
    elif name == "tornado":
        measures = runner.result(ANALYSES["scenarios"], UNWATCHED).measures
        options = {"scenario": runner.project.scenarios[0].name, "measure": measures[1], "percent": 10}
    return options


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        home = Path.cwd()
        os.chdir(folder)  # so that the sample names no folder of this computer
        try:
            runner = with_every_result(write_project(Path()), Path())
            project, left_out = with_results(runner.project, runner.results)
            assert not left_out, left_out
            save(project, "sample.fracepi")
            (SAMPLES / f"format_{FORMAT}.fracepi").write_bytes(Path("sample.fracepi").read_bytes())
        finally:
            os.chdir(home)


if __name__ == "__main__":
    main()
