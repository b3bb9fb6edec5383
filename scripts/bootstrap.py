"""Set FracEpi up in `.venv` if need be, then run it. Needs only Python 3.11 or later.

python3 scripts/bootstrap.py           open the app
python3 scripts/bootstrap.py test      run the tests (further arguments go to pytest)
python3 scripts/bootstrap.py lint      run ruff, mypy and import-linter
python3 scripts/bootstrap.py bench     run the benchmarks
python3 scripts/bootstrap.py build     build the standalone app in dist/ (--self-test also tries it)
python3 scripts/bootstrap.py install   set up for all of these but bench, and stop
python3 scripts/bootstrap.py libraries only install Linux's system libraries, as root
"""

import ctypes
import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
PROGRAMS = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = PROGRAMS / ("python.exe" if os.name == "nt" else "python")
PINS = ROOT / "constraints.txt"

EXTRAS = {"open": [], "test": ["test"], "lint": ["lint"], "bench": ["peers", "build"], "build": ["build"]}
EXTRAS["install"] = ["test", "lint", "build"]
COMMANDS: dict[str, list[list[str | Path]]] = {
    "open": [[PYTHON, ROOT / "main.py"]],
    "test": [[PYTHON, "-m", "pytest", "--numprocesses=2", "--dist=loadfile"]],
    "lint": [
        [PYTHON, "-m", "ruff", "check", "."],
        [PYTHON, "-m", "ruff", "format", "--check", "."],
        [PYTHON, "-m", "mypy"],
        [PROGRAMS / "lint-imports"],
    ],
    "bench": [[PYTHON, "-m", "benchmarks"]],
    "build": [[PYTHON, "-m", "scripts.standalone"]],
    "install": [],
    "libraries": [],
}

# What Qt loads from the system on Linux, and the Debian package that holds it.
QT_LIBRARIES = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libX11-xcb.so.1": "libx11-xcb1",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
    "libxkbcommon.so.0": "libxkbcommon0",
}
BUILD_TOOLS = {"objdump": "binutils", "xvfb-run": "xvfb", "xauth": "xauth"}


def loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def missing_libraries(to_build: bool) -> dict[str, str]:
    tools = {tool: package for tool, package in BUILD_TOOLS.items() if to_build and not shutil.which(tool)}
    return {library: package for library, package in QT_LIBRARIES.items() if not loads(library)} | tools


def provide_qt_libraries(to_build: bool) -> None:
    """Install what Qt lacks where that needs no password; otherwise name it."""
    missing = missing_libraries(to_build)
    if missing and shutil.which("apt-get") and os.geteuid() == 0:
        print("Installing system libraries for Qt:", *missing.values(), flush=True)
        unattended = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
        subprocess.call(["apt-get", "update", "-qq"], env=unattended)
        subprocess.call(["apt-get", "install", "-y", "-qq", *missing.values()], env=unattended)
        missing = missing_libraries(to_build)
    if missing:
        print(
            f"Qt needs system libraries that are missing: {', '.join(missing)}.\n"
            f"On Debian or Ubuntu: sudo apt-get install {' '.join(missing.values())}",
            file=sys.stderr,
        )


def provide_packages(extras: list[str]) -> None:
    """Install the pinned packages, unless this very set is there already: a later start needs no network."""
    recipe = PINS.read_bytes() + (ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)
    wanted = {f"{hashlib.sha256(recipe).hexdigest()}:{part}" for part in ["app", *extras]}
    record = VENV / "installed.txt"
    installed = set(record.read_text("ascii").split()) if record.exists() and PYTHON.exists() else set()
    if wanted <= installed:
        return
    print("Installing FracEpi's packages in .venv. This happens once and takes a minute or two.", flush=True)
    if not installed and subprocess.call([sys.executable, "-m", "venv", VENV]):
        sys.exit("Could not create .venv. On Debian or Ubuntu: sudo apt-get install python3-venv")
    target = f".[{','.join(extras)}]" if extras else "."
    if subprocess.call([PYTHON, "-m", "pip", "install", "--quiet", "-c", PINS.name, "-e", target], cwd=ROOT):
        sys.exit("Could not install the packages. The first start needs a network connection; see pip's message above.")
    fingerprint = next(iter(wanted)).partition(":")[0]
    record.write_text("\n".join(wanted | {line for line in installed if line.startswith(fingerprint)}), "ascii")


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 - this script is what an older Python runs first
        sys.exit("FracEpi needs Python 3.11 or later.")
    if arguments[:1] in (["-h"], ["--help"]):
        print(__doc__)
        return 0
    task, rest = (arguments[0], arguments[1:]) if arguments and arguments[0] in COMMANDS else ("open", arguments)
    if sys.platform == "linux":
        provide_qt_libraries(task in ("build", "install", "libraries"))
    if task in EXTRAS:
        provide_packages(EXTRAS[task])
    for command in COMMANDS[task]:
        if status := subprocess.call([*command, *rest], cwd=None if task == "open" else ROOT):
            return status
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
