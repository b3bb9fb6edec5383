import subprocess
import sys

from tests.support import ROOT


def test_the_window_can_be_built_before_the_solvers_are_imported():
    probe = (
        "import sys, fracepi_gui.shell.app; print(sorted({'numba', 'llvmlite', 'scipy', 'pandas'} & set(sys.modules)))"
    )
    done = subprocess.run([sys.executable, "-c", probe], cwd=ROOT, capture_output=True, text=True, check=True)
    assert done.stdout.strip() == "[]"
