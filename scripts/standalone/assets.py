"""What build.spec needs besides the code: icon, version, system libraries and licence notices."""

import pkgutil
import re
import subprocess
import sys
import sysconfig
from collections.abc import Iterable
from importlib import metadata
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from engine import __version__ as VERSION
from resources import ICON, MAPS_LICENCE

__all__ = [
    "PYARROW_MODULES",
    "VERSION",
    "display_libraries",
    "unused_in_pyarrow",
    "windows_version",
    "without_orphans",
    "write_icon",
    "write_notices",
]

Entry = tuple[str, str, str]  # where it goes, where it comes from, and its kind
# What reading Parquet loads, and what pandas asks of pyarrow for its columns of text.
PYARROW_MODULES = (
    "lib",
    "_generated_version",
    "util",
    "ipc",
    "types",
    "compute",
    "_compute",
    "_compute_docstrings",
    "vendored",
    "fs",
    "_fs",
    "parquet",
    "_parquet",
    "pandas_compat",
)
_LICENCE_FILE = re.compile("licen[cs]e|copying|notice", re.IGNORECASE)
_QT = """Qt 6 and PySide6 are used, unchanged, under the GNU Lesser General Public License 3.0, as shared libraries
that can be replaced. Their source is at download.qt.io, and the notices of what they include are at
doc.qt.io/qt-6/licenses-used-in-qt.html."""


def display_libraries() -> list[Path]:
    """Qt cannot load without these. PyInstaller leaves them out to suit graphics drivers, of which we use none."""
    if sys.platform != "linux":
        return []
    listed = subprocess.run(["/sbin/ldconfig", "-p"], capture_output=True, text=True, check=True).stdout
    names = "libEGL.so.1", "libGL.so.1", "libGLX.so.0", "libGLdispatch.so.0", "libxcb.so.1"
    return [Path(re.findall(rf"\s{re.escape(name)} \(.*64.*=> (.+)", listed)[0]) for name in names]


def without_orphans(binaries: list[Entry], datas: list[Entry]) -> tuple[list[Entry], list[Entry]]:
    """Drops the libraries, and the links to them, that only a dropped plugin needed."""
    if sys.platform != "linux":
        return binaries, datas
    from PyInstaller.depend.bindepend import get_imports

    real = {Path(entry[0]).name: entry for entry in binaries if entry[2] != "SYMLINK"}
    needed = {
        name
        for name, entry in real.items()
        if entry[2] == "EXTENSION" or "plugins" in entry[0] or re.match("lib(python|llvmlite)", name)
    }
    pending = list(needed)
    while pending:
        new = {Path(name).name for name, _ in get_imports(real[pending.pop()][1])} & real.keys() - needed
        needed |= new
        pending += new
    kept = [entry for entry in binaries if Path(entry[0]).name in needed]
    return kept, [entry for entry in datas if entry[2] != "SYMLINK" or Path(entry[0]).name in needed]


def unused_in_pyarrow() -> list[str]:
    """Its modules for networks, clouds and other formats, which would bring their libraries along."""
    package = find_spec("pyarrow")
    modules = pkgutil.iter_modules(package.submodule_search_locations if package else [])
    return [f"pyarrow.{module.name}" for module in modules if module.name not in PYARROW_MODULES]


def write_icon(folder: Path) -> str:
    from PySide6.QtCore import Qt
    from PySide6.QtGui import QImage, QPainter
    from PySide6.QtSvg import QSvgRenderer

    image, path = (
        QImage(256, 256, QImage.Format.Format_ARGB32),
        folder / f"fracepi.{'icns' if sys.platform == 'darwin' else 'ico'}",
    )
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        QSvgRenderer(str(ICON)).render(painter)
    if not image.save(str(path)):
        raise OSError(f"Qt could not write {path}")
    return str(path)


def windows_version(name: str) -> Any:
    from PyInstaller.utils.win32 import versioninfo as info

    numbers = (*map(int, VERSION.split(".")), 0)
    words = {"ProductName": "FracEpi", "FileDescription": "FracEpi", "OriginalFilename": f"{name}.exe"}
    table = [
        info.StringStruct(*pair) for pair in (words | dict.fromkeys(("FileVersion", "ProductVersion"), VERSION)).items()
    ]
    kids = [
        info.StringFileInfo([info.StringTable("040904B0", table)]),
        info.VarFileInfo([info.VarStruct("Translation", [0x409, 1200])]),
    ]
    return info.VSVersionInfo(info.FixedFileInfo(numbers, numbers), kids)


def write_notices(path: Path, shipped: Iterable[Path]) -> None:
    """The licence of the maps, and of every Python package and system library that has a file in the app."""
    files = {each.resolve() for each in shipped}
    parts = {"Outlines of Brazil": _read(MAPS_LICENCE), "Qt": _QT}
    for name in ("LGPL-3", "GPL-3"):  # the first is written as an addition to the second
        if (text := Path("/usr/share/common-licenses", name)).exists():
            parts[f"Qt: {name}"] = _read(text)
    for text in (Path(sysconfig.get_path("stdlib"), "LICENSE.txt"), Path(sys.base_prefix, "LICENSE.txt")):
        if text.exists():
            parts["Python"] = _read(text)
    for package in metadata.distributions():
        own = {Path(str(package.locate_file(each))).resolve() for each in package.files or ()}
        if own & files or package.name.casefold() == "pyinstaller":
            texts = [
                _read(each)
                for each in sorted(own)
                if _LICENCE_FILE.match(each.name) and each.suffix not in (".py", ".pyc")
            ]
            stated = " ".join(
                package.metadata.get_all("License-Expression") or package.metadata.get_all("License") or ()
            )
            parts[f"{package.name} {package.version}"] = "\n\n".join(texts) or stated
    parts |= _debian_notices([each for each in files if each.is_relative_to("/usr/lib") and ".so" in each.name])
    path.write_text("".join(f"{'=' * 78}\n{name}\n\n{text}\n\n" for name, text in parts.items()), "utf-8")


def _debian_notices(libraries: list[Path]) -> dict[str, str]:
    if not libraries or not Path("/usr/bin/dpkg").exists():
        return {}
    owners = subprocess.run(
        ["dpkg", "-S", *(f"*/{each.name}" for each in libraries)], capture_output=True, text=True
    ).stdout
    paths = {
        name: Path("/usr/share/doc", name, "copyright")
        for name in sorted(set(re.findall("^[^: ]+", owners, re.MULTILINE)))
    }
    return {name: _read(each) for name, each in paths.items() if each.exists()}


def _read(path: Path) -> str:
    return path.read_text("utf-8", "replace")
