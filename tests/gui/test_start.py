import subprocess
import sys

from tests.support import ROOT


def test_the_window_can_be_built_before_the_solvers_are_imported():
    probe = (
        "import sys, fracepi_gui.shell.app; print(sorted({'numba', 'llvmlite', 'scipy', 'pandas'} & set(sys.modules)))"
    )
    done = subprocess.run([sys.executable, "-c", probe], cwd=ROOT, capture_output=True, text=True, check=True)
    assert done.stdout.strip() == "[]"


_SAVED_TABLE = """
import sys, threading
from pathlib import Path
from PySide6.QtWidgets import QApplication
from fracepi_gui.shell.files import read_project
from fracepi_gui.shell.window import MainWindow

def note_import(event, arguments):
    if event == "import" and arguments[0] == "pandas.compat":
        print("window" if threading.current_thread() is threading.main_thread() else "worker")

sys.addaudithook(note_import)
app = QApplication(["fracepi", "-platform", "offscreen"])
window = MainWindow()
window.show()
opened = read_project(Path(sys.argv[1]))
window.document.open(opened.project, None, results=opened.results)
table = window.show_page("comparison").view.table
while not table.rows:
    app.processEvents()
    threading.Event().wait(0.01)
print(table.headings[0])
window.pool.close()
"""


def test_a_saved_table_waits_for_a_worker_to_import_pandas(every_result):
    command = [sys.executable, "-c", _SAVED_TABLE, every_result]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True, timeout=120)
    assert done.stdout.split() == ["worker", "Model"]
