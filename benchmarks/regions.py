"""The situation of as many generated regions as Brazil has municipalities, with five years each. For Linux."""

import io
import os
import subprocess
import sys
import tarfile
import tempfile
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np

import engine
from benchmarks.batch import ROOT, run_batch
from benchmarks.situation import FIRST_RELEASE
from benchmarks.timing import Finding
from benchmarks.window import LONGEST_STALL_MS, longest_stall, wait
from engine.store.analyses import REGION_TRENDS
from fracepi_gui.shell.app import start_app
from fracepi_gui.shell.window import MainWindow
from fracepi_gui.state.preferences import FOLDER_VARIABLE

REGIONS = 5570
WEEKS = 5 * 52 + 14  # five years for the endemic channel, and then a season up to its peak
_SAMPLE = 100  # regions for the released batch
_FEW = 4  # whose time is that of starting

_PROJECT = """format = 1
[model]
equations = ""
[[data]]
name = "cases"
kind = "new"
file = "{count}.csv"
where = "town=Town 0"
value = "cases"
as_of = {day}
[disease]
key = "dengue"
"""
# It prints its peak memory in kB at the first row, and that of the largest of its processes at the end.
_SITUATIONS = r"""
import re, resource, sys
import engine
from engine.cancel import Watch
from engine.situation.regions import region_trends
def peak():  # getrusage would count its parent's
    return int(re.search(r"VmHWM:\s*(\d+)", open("/proc/self/status").read())[1])
peaks = []
trends = region_trends(engine.load(sys.argv[1]), None, None, Watch(receive=lambda rows: peaks.append(peak())))
assert "regions-late-reports" in [each.key for each in trends.warnings]
assert sum(bool(each.zone and each.forecast) and each.incidence >= 0 for each in trends.places) == int(sys.argv[2])
print(peaks[0], max(peak(), resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss))
"""


class _Run(NamedTuple):
    seconds: float  # from launch to the ranking
    first_megabytes: float  # with the file read and one region done
    megabytes: float


def _generated(count: int, folder: Path) -> Path:
    """A project on a long table of seasonal counts, which has the populations too and ends with late reports."""
    random = np.random.default_rng(0)
    days = (np.datetime64("2019-12-29") + 7 * np.arange(WEEKS)).astype(str).tolist()
    with (folder / f"{count}.csv").open("w", encoding="utf-8") as file:
        file.write("town,onset date,cases,population\n")
        for town in range(count):
            people = 800 + round(random.lognormal(9.4, 1.1))
            season = 2 * np.cos(2 * np.pi * (np.arange(WEEKS) - random.normal(14, 4)) / 52.18)
            counts = random.poisson(people * np.exp(-9 + season + np.cumsum(random.normal(0, 0.08, WEEKS))))
            file.writelines(f"Town {town},{day},{cases},{people}\n" for day, cases in zip(days, counts, strict=True))
    path = folder / f"{count}.fracepi"
    path.write_text(_PROJECT.format(count=count, day=np.datetime64(days[-1]) + 7), "utf-8")
    return path


def _run(project: Path, count: int) -> _Run:
    began = time.perf_counter()
    printed = subprocess.check_output([sys.executable, "-c", _SITUATIONS, project, str(count)], cwd=ROOT)
    return _Run(time.perf_counter() - began, *(int(kilobytes) / 1000 for kilobytes in printed.split()))


def _unpack_release(checkout: Path) -> None:
    packed = subprocess.run(["git", "archive", FIRST_RELEASE], cwd=ROOT, capture_output=True, check=True).stdout
    with tarfile.open(fileobj=io.BytesIO(packed)) as archive:
        archive.extractall(checkout, filter="data")


def _released_seconds(checkout: Path) -> float:
    """What the released batch would take for all the regions, from a sample. Its start is counted once."""
    with tempfile.TemporaryDirectory() as folder:
        _compiling, start, sample = (
            run_batch(count, Path(folder), checkout)[0] for count in (_FEW - 1, _FEW, _FEW + _SAMPLE)
        )
    return start + (sample - start) * REGIONS / _SAMPLE


def _in_the_window(project: Path) -> Iterator[Finding]:
    if "DISPLAY" not in os.environ:
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    os.environ[FOLDER_VARIABLE] = str(project.parent)
    _app = start_app()
    window = MainWindow()
    window.show()
    window.document.open(engine.load(project), None)
    wait(window, lambda: window.pool.idle)
    began = time.perf_counter()
    stall = longest_stall(window, partial(window.show_page, "regions"))
    seconds = time.perf_counter() - began
    trends = window.store.fresh(REGION_TRENDS)
    window.pool.close()
    window.hide()
    if trends is None or len(trends.places) != REGIONS:
        raise RuntimeError("The window did not rank every region")
    detail = f"in {seconds:.0f} s"
    yield Finding("The longest stall of the window meanwhile", stall, " ms", detail, at_most=LONGEST_STALL_MS)


def measure() -> Iterator[Finding]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        projects = {count: _generated(count, folder) for count in (_FEW, REGIONS // 10, REGIONS)}
        _unpack_release(folder / "released")
        before = _released_seconds(folder / "released")
        _compiling, tenth, whole = (_run(project, count) for count, project in projects.items())
        after = _released_seconds(folder / "released")  # on both sides, since a machine has busy spells
        speed = (before + after) / 2 / whole.seconds
        detail = f"{whole.seconds:.0f} s against {before:.0f} s before it and {after:.0f} s after"
        yield Finding("5,570 situations, against the released batch", speed, "×", detail, at_least=10)
        detail = f"{tenth.seconds:.1f} s, then {whole.seconds:.1f} s"
        yield Finding("Time for 5,570 regions over 557", whole.seconds / tenth.seconds, "×", detail, at_most=12)
        growth = whole.megabytes / whole.first_megabytes
        detail = f"{whole.first_megabytes:.0f} MB, then {whole.megabytes:.0f} MB"
        yield Finding("Peak memory after 5,570 regions over that after the first", growth, "×", detail, at_most=1.25)
        growth = whole.megabytes / tenth.megabytes
        detail = f"{tenth.megabytes:.0f} MB, then {whole.megabytes:.0f} MB"
        yield Finding("Peak memory for a file of 5,570 regions over one of 557", growth, "×", detail)
        yield from _in_the_window(projects[REGIONS])
