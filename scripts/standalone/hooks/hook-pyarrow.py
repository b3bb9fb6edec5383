"""In place of PyInstaller's own hook, which takes all of pyarrow: its tests, headers and three copies of a library."""

from PyInstaller.utils.hooks import collect_delvewheel_libs_directory

from scripts.standalone.assets import PYARROW_MODULES

hiddenimports = [f"pyarrow.{name}" for name in (*PYARROW_MODULES, "vendored.version")]
datas, binaries = collect_delvewheel_libs_directory("pyarrow")  # nothing, except on Windows
