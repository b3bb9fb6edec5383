"""`fracepi batch` on as many generated regions as Brazil has municipalities, and on a tenth as many. For Linux."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from benchmarks.timing import Finding

PROJECT = """format = 1
[model]
time_unit = "week"
equations = "S -> I: beta * S * I / N\\nI -> R: I\\ntotal cases: I\\nS(0) = N - I0\\nI(0) = I0"
[parameters]
beta = { value = 1.5, min = 0.5, max = 4, fit = true }
I0 = { value = 10, min = 0.1, max = 1000, log = true, fit = true }
N = 10000
[[data]]
name = "cases"
kind = "new"
file = "counts.csv"
where = "town=Town 0"
value = "cases"
[fit]
targets = [{ data = "cases", model = "cases" }]
"""
WEEKS = 26
ROOT = Path(__file__).resolve().parent.parent


def run_batch(count: int, folder: Path, checkout: Path = ROOT) -> tuple[float, float]:
    """Seconds, and the peak memory in MB of the largest of its processes. `checkout` has the version to run."""
    random, days = np.random.default_rng(0), np.datetime64("2024-01-07") + 7 * np.arange(WEEKS)
    people = random.integers(5_000, 50_000, count)
    shapes = 0.07 / np.cosh((np.arange(WEEKS) - random.uniform(10, 16, (count, 1))) / 4) ** 2
    counts = random.poisson(people[:, np.newaxis] * shapes)
    rows = (f"Town {town},{days[week]},{counts[town, week]}\n" for town, week in np.ndindex(counts.shape))
    (folder / "counts.csv").write_text("town,date,cases\n" + "".join(rows), "utf-8")
    (folder / "people.csv").write_text(
        "town,population\n" + "".join(f"Town {town},{size}\n" for town, size in enumerate(people)), "utf-8"
    )
    (folder / "a.fracepi").write_text(PROJECT, "utf-8")
    main, began = checkout / "main.py", time.perf_counter()
    command = [sys.executable, str(main), "batch", "a.fracepi", "--out", f"out{count}", "--population", "people.csv"]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        usage = os.wait4(process.pid, 0)[2]
    if len(list(folder.glob(f"out{count}/*.png"))) != count:
        raise RuntimeError("Some regions failed")
    return time.perf_counter() - began, usage.ru_maxrss / 1000


def measure() -> Iterator[Finding]:
    with tempfile.TemporaryDirectory() as folder:
        (short, small), (long, large) = (run_batch(count, Path(folder)) for count in (557, 5570))
    yield Finding("Time for 5,570 regions over 557", long / short, "×", f"{short:.0f} s, then {long:.0f} s", at_most=12)
    yield Finding(
        "Peak memory for 5,570 regions over 557",
        large / small,
        "×",
        f"{small:.0f} MB, then {large:.0f} MB",
        at_most=1.25,
    )
