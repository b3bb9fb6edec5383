"""Build the app into dist/, pack it, and try it as a user would get it.

python -m scripts.standalone [--no-archive] [--self-test]
"""

import argparse
import os
import platform
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from engine import __version__
from resources import ICON

ROOT = Path(__file__).resolve().parents[2]
DIST = ROOT / "dist"
APP = DIST / ("FracEpi.app" if sys.platform == "darwin" else "fracepi")
_PROGRAMS = {"win32": "fracepi-cli.exe", "darwin": "Contents/MacOS/fracepi"}


def build() -> None:
    subprocess.run(
        [sys.executable, "-m", "PyInstaller", "--noconfirm", "--log-level", "WARN", "build.spec"], cwd=ROOT, check=True
    )
    extras = [ROOT / "LICENSE", ROOT / "build" / "build" / "NOTICES.txt"]
    if sys.platform == "linux":
        _strip()
        extras += [ICON, *(Path(__file__).parent / "linux").iterdir()]
    for path in extras:
        shutil.copy(path, APP / "Contents" / "Resources" if sys.platform == "darwin" else APP)
    if sys.platform == "darwin":  # adding files broke its seal
        subprocess.run(["codesign", "--force", "--deep", "--sign", "-", APP], check=True)
    size = sum(path.lstat().st_size for path in APP.rglob("*") if not path.is_dir())
    print(f"Built {APP}: {size / 1e6:.0f} MB", flush=True)


def _strip() -> None:
    """Not the libraries that were patched to find their neighbours in a wheel: stripping breaks some of those."""
    modules = [path for path in APP.glob("_internal/**/*.cpython-*.so") if b"$ORIGIN" not in path.read_bytes()]
    # Arrow's are patched too, but large, and the self-test loads them all.
    modules += [path for path in APP.glob("_internal/pyarrow/lib*.so.*") if not path.is_symlink()]
    subprocess.run(["strip", *modules, *APP.glob("_internal/libpython*"), *APP.rglob("libllvmlite.so")], check=True)
    twins: dict[str, Path] = {}
    for path in sorted(APP.glob("_internal/*.libs/*")):  # NumPy and SciPy ship some of the same, under one name
        if twins.setdefault(path.name, path) != path:
            path.unlink()
            path.symlink_to(os.path.relpath(twins[path.name], path.parent))


def pack() -> None:
    name = DIST / f"fracepi-{__version__}-{platform.system().lower()}-{platform.machine().lower()}"
    print("Packed", shutil.make_archive(str(name), "zip" if sys.platform == "win32" else "gztar", DIST, APP.name))


def self_test() -> None:
    """From a read-only folder with an awkward name, outside the checkout, and with next to no environment."""
    with tempfile.TemporaryDirectory() as folder:
        copy = shutil.copytree(APP, Path(folder, "Área de trabalho", APP.name), symlinks=True)
        command, paths = [str(copy / _PROGRAMS.get(sys.platform, "fracepi"))], [copy, *copy.rglob("*")]
        environment = {"HOME": folder} | {
            name: os.environ[name] for name in ("SYSTEMROOT", "TEMP") if name in os.environ
        }
        screen = [
            "xvfb-run",
            "-a",
            "sh",
            "-c",
            'env -i HOME="$HOME" DISPLAY="$DISPLAY" XAUTHORITY="$XAUTHORITY" "$@"',
            "-",
        ]
        for path in paths if os.name == "posix" else ():
            path.chmod(path.stat().st_mode & ~0o222)
        if sys.platform == "linux":
            subprocess.run(
                [*screen, *command, "--self-test"], env=environment | {"PATH": os.defpath}, cwd=folder, check=True
            )
        else:
            subprocess.run([*command, "--self-test"], env=environment, cwd=folder, check=True)
        _try_verbs(command, Path(folder), environment)


def _try_verbs(command: list[str], folder: Path, environment: dict[str, str]) -> None:
    """The batch starts worker processes, which a frozen program has to do in its own way."""
    rows = "".join(f"{town},{day},{count}\n" for town, count in (("A", 3), ("B", 5)) for day in range(1, 13))
    (folder / "c.csv").write_text(f"town,day,cases\n{rows}", "utf-8")
    (folder / "a.fracepi").write_text(
        'format = 1\nmodel.equations = "total n: a"\nparameters.a = { value = 1, max = 9, fit = true }\n'
        'fit.targets = [{ data = "n", model = "n" }]\n'
        'data = [{ name = "n", kind = "new", file = "c.csv", where = "town=A" }]\n',
        "utf-8",
    )
    for verb in ("import c.csv", "simulate a.fracepi --png a.png", "fit a.fracepi", "batch a.fracepi --out b"):
        subprocess.run([*command, *verb.split()], env=environment, cwd=folder, check=True, stdout=subprocess.DEVNULL)
    if len(list(folder.glob("b/*.png"))) != 2:
        sys.exit("The batch drew no figures.")


parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("--no-archive", action="store_true")
parser.add_argument("--self-test", action="store_true")
options = parser.parse_args()
build()
if not options.no_archive:
    pack()
if options.self_test:
    self_test()
