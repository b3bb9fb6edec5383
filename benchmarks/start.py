"""How soon the standalone app shows its window and its first curve, against a bare frozen pyqtgraph window.

Build the app first. The targets are twice a prototype's 0.3 s and 1.2 s, and three times its 3.9 s, with the bare
window standing for its 0.3 s.
"""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from benchmarks.timing import Finding

ROOT = Path(__file__).resolve().parents[1]
APP = ROOT / "dist" / "fracepi"


def _seconds_until(command: list[str | Path], cache: str, *lines: str) -> list[float]:
    began, times = time.perf_counter(), []
    environment = os.environ | {"XDG_CACHE_HOME": cache, "TMPDIR": cache}
    environment.setdefault("QT_QPA_PLATFORM", "xcb" if "DISPLAY" in environment else "offscreen")
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment) as process:
        assert process.stdout is not None
        for wanted in lines:
            next(line for line in process.stdout if wanted in line)
            times.append(time.perf_counter() - began)
        process.kill()
    return times


def measure() -> Iterator[Finding]:
    if not APP.exists():
        sys.exit("Build the app first: python3 scripts/bootstrap.py build")
    with tempfile.TemporaryDirectory() as folder:
        script, left_out = Path(__file__).with_name("bare_window.py"), ("scipy", "numba", "pandas", "pytest")
        freeze = [
            sys.executable,
            "-m",
            "PyInstaller",
            "--log-level=ERROR",
            *(f"--exclude-module={name}" for name in left_out),
        ]
        subprocess.run([*freeze, script], cwd=folder, check=True)
        ours: list[str | Path] = [APP / "fracepi", "--self-test"]
        (first,) = _seconds_until(ours, folder, "first curve")
        rounds = [
            (
                *_seconds_until([Path(folder, "dist/bare_window/bare_window")], folder, "window"),
                *_seconds_until(ours, folder, "window", "first curve"),
            )
            for _ in range(7)
        ]
    bare, window, curve = map(min, zip(*rounds, strict=True))
    for what, taken, limit in (("Window", window, 2), ("First curve", curve, 8), ("First curve ever", first, 39)):
        yield Finding(
            f"{what}, over a bare window", taken / bare, "×", f"{taken:.2f} s against {bare:.2f} s", at_most=limit
        )
    yield Finding(
        "Size", sum(path.lstat().st_size for path in APP.rglob("*") if not path.is_dir()) / 1e6, " MB", at_most=480
    )
