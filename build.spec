# PyInstaller's recipe for the one-folder app. Build it with: python3 scripts/bootstrap.py build
import re
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, collect_submodules

sys.path.insert(0, SPECPATH)
from scripts.standalone import assets

WORK = Path(workpath)
# ssl is not among them: pyarrow imports it on loading, though nothing here opens a connection.
UNUSED_MODULES = [
    *("tkinter", "readline", "curses", "sqlite3", "_hashlib", "pydoc_data", "setuptools", "distutils", "yaml"),
    *("pytest", "mypy", "hypothesis", "openpyxl", "pygments", "rich", "matplotlib", "PIL", "symengine"),
    *("jinja2", "array_api_compat", "numba.np.ufunc.omppool", "numba.np.ufunc.tbbpool", "numpy.f2py.tests", "scipy.io"),
    *("lxml.objectify", "lxml.isoschematron", "lxml.html"),
    *("lxml.sax", "lxml.builder", "pandas.tests", "pandas.plotting._matplotlib", "pandas.io.formats.style", "pandas.io.clipboard"),
    *(f"PySide6.Qt{name}" for name in ("Network", "Qml", "Quick", "DBus", "Test", "Xml", "UiTools", "PrintSupport")),
]
# Qt's parts for OpenGL, networks, embedded screens and GTK, which would bring their own libraries along.
UNUSED_FILES = re.compile(
    r"plugins/(egl|generic|xcbgl|tls|network|wayland|platforminputcontexts/.*virtual|platformthemes/.*gtk)"
    r"|plugins/platforms/(lib)?q(?!xcb|offscreen|windows|cocoa)|plugins/imageformats/(lib)?q(?!svg|ico\.|jpeg)"
    r"|translations/(?!qtbase_pt_BR|fracepi_)|opengl32sw|pyqtgraph/(examples|colors/maps)"
    r"|^pandas/io/formats/templates"
)

analysis = Analysis(
    ["main.py"],
    binaries=[(str(path), ".") for path in assets.display_libraries()],
    # Without its direction numbers, SciPy's Sobol generator carries on and gives wrong points.
    datas=collect_data_files("resources", excludes=["**/*.ts"])
    + collect_data_files("scipy.stats", includes=["_sobol*.npz"])
    + collect_data_files("ziamath")
    + collect_data_files("ziafont")
    + collect_data_files("latex2mathml"),
    hiddenimports=collect_submodules("engine") + collect_submodules("fracepi_gui.cli") + ["ziamath.fonts", "ziafont.fonts"],
    excludes=UNUSED_MODULES + assets.unused_in_pyarrow(),
    hookspath=[str(Path(SPECPATH, "scripts", "standalone", "hooks"))],
    # The kernels' cache is keyed by their source, and docx finds its templates through the folders of its own.
    module_collection_mode={"engine.solvers": "pyz+py", "engine.data.formats": "pyz+py", "docx": "pyz+py"},
)
datas, binaries = (
    [entry for entry in entries if not UNUSED_FILES.search(Path(entry[0]).as_posix())]
    for entries in (analysis.datas, analysis.binaries)
)
binaries, datas = assets.without_orphans(binaries, datas)
assets.write_notices(WORK / "NOTICES.txt", [Path(entry[1]) for entry in [*analysis.pure, *binaries] if entry[1]])
archive, icon = PYZ(analysis.pure), assets.write_icon(WORK)


def program(name, console):
    version = assets.windows_version(name) if sys.platform == "win32" else None
    options = {"icon": icon, "version": version} if sys.platform != "linux" else {}
    return EXE(archive, analysis.scripts, name=name, console=console, exclude_binaries=True, upx=False, **options)


# On Windows a program has a console always or never, so the verbs have a twin.
programs = [program("fracepi", sys.platform == "linux"), *([program("fracepi-cli", True)] if sys.platform == "win32" else [])]
folder = COLLECT(*programs, binaries, datas, name="fracepi", upx=False)
if sys.platform == "darwin":
    BUNDLE(folder, name="FracEpi.app", icon=icon, version=assets.VERSION, bundle_identifier="org.fracepi.FracEpi")
