# PyInstaller recipe for a one-folder app: pip install -c constraints.txt ".[build]", then pyinstaller build.spec
from PyInstaller.utils.hooks import collect_data_files, collect_submodules

analysis = Analysis(
    ["main.py"],
    # Without its direction numbers, SciPy's Sobol generator carries on and gives wrong points.
    datas=collect_data_files("resources") + collect_data_files("scipy.stats", includes=["_sobol*.npz"]),
    hiddenimports=collect_submodules("engine"),
    excludes=["tkinter", "pytest", "mypy", "hypothesis"],
    # numba caches only functions whose source files exist.
    module_collection_mode={"engine": "py"},
)
program = EXE(PYZ(analysis.pure), analysis.scripts, name="fracepi", exclude_binaries=True)
COLLECT(program, analysis.binaries, analysis.datas, name="fracepi")
