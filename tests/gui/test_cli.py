import csv
import json
import os
import subprocess
import sys

import numpy as np
import pytest
from PySide6.QtGui import QImage

import engine
from fracepi_gui.cli import main
from tests.support import ROOT, shared

PROJECT = """format = 1
[model]
equations = "dy/dt = -a * y\\ny(0) = 8\\nratio = t / t"
[parameters]
a = { value = 0.1, min = 0, max = 2, fit = true }
[run]
until = 3
[[data]]
name = "=2+2"
kind = "prevalence"
times = [2024-02-28, 2024-02-29, 2024-03-02]
values = [8, 4, 1]
[fit]
targets = [{ data = "=2+2", model = "y" }]
"""


@pytest.fixture
def path(tmp_path):
    (path := tmp_path / "halving.fracepi").write_text(PROJECT)
    return path


@pytest.fixture
def run(capsys):
    def run(*arguments):
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return run


def program(*arguments, **options):
    environment = {key: value for key, value in os.environ.items() if "DISPLAY" not in key and key != "QT_QPA_PLATFORM"}
    return subprocess.run([sys.executable, ROOT / "main.py", *arguments], env=environment, timeout=200, **options)


def rows_of(path):
    return list(csv.DictReader(path.read_text("utf-8").splitlines()))


def test_simulate(run, path, tmp_path):
    status, out, err = run("simulate", path, "--set", "a=0.5", "--json", "--csv", tmp_path / "out.csv")
    result, rows = json.loads(out), rows_of(tmp_path / "out.csv")
    assert (status, err, result["time"], result["solver"]) == (0, "", [0, 1, 2, 3], "rk4")
    assert result["series"]["y"] == pytest.approx(8 * np.exp(-0.5 * np.arange(4)), rel=1e-5)
    assert result["series"]["ratio"] == [None, 1, 1, 1]
    assert [warning["code"] for warning in result["warnings"]] == ["formula-undefined"]
    assert [row["date"] for row in rows] == ["2024-02-28", "2024-02-29", "2024-03-01", "2024-03-02"]
    assert [float(row["y"]) for row in rows] == result["series"]["y"]


def test_fit_prints_a_table_and_writes_its_files(run, path, tmp_path):
    status, out, _ = run("fit", path, "--csv", tmp_path / "out.csv", "--save", tmp_path / "fitted.fracepi")
    assert status == 0
    assert "0.693147" in out
    assert engine.load(tmp_path / "fitted.fracepi").parameters["a"].value == pytest.approx(np.log(2), rel=1e-5)
    assert [row["'=2+2 (observed)"] for row in rows_of(tmp_path / "out.csv")] == ["8", "4", "", "1"]


def test_fractional_memory_on_a_model_without_an_order_says_which_it_took(run, path):
    result = json.loads(run("simulate", path, "--memory", "fractional", "--json")[1])
    assert (result["solver"], result["warnings"][0]["code"]) == ("abm", "order-added")


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        (["--set", "b=1"], 2, "no parameter b"),
        (["--set", "y=1"], 2, "defined by the equations"),
        (["--set", "a=0,5"], 2, "decimal point"),
        (["--memory", "long"], 2, "invalid choice"),
        (["--csv", "no/such/folder.csv"], 2, "does not exist"),
        (["--set", "a=-1000"], 1, "y grows without limit"),
    ],
)
def test_exit_status(run, path, arguments, status, words):
    found, out, err = run("simulate", path, "--json", *arguments)
    assert (found, out) == (status, "")
    assert words in err


def test_a_result_never_replaces_its_own_input(run, path):
    assert run("simulate", path, "--csv", path)[0] == 2
    assert path.read_text() == PROJECT


def test_help_version_and_a_mistyped_verb(run):
    assert run("--version")[:2] == (0, f"FracEpi {engine.__version__}\n")
    assert all(verb in run("--help")[1] for verb in ("simulate", "fit"))
    assert "neither a file nor a verb" in run("simulat")[2]


def test_a_picture_needs_no_display(path, tmp_path):
    assert program("simulate", path, "--png", tmp_path / "out.png", capture_output=True).returncode == 0
    assert QImage(str(tmp_path / "out.png")).width() == 2000


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux can be without a display")
def test_the_window_without_a_display_is_an_error_and_not_a_crash():
    done = program(capture_output=True, text=True)
    assert (done.returncode, "no display" in done.stderr) == (2, True)


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_a_terminal_gets_a_progress_bar(path):
    import termios

    ours, theirs = os.openpty()
    termios.tcsetwinsize(theirs, (24, 80))
    done = program("fit", path, "--json", stdout=subprocess.PIPE, stderr=theirs)
    assert b"Fitting:" in os.read(ours, 10_000)
    assert json.loads(done.stdout)["fitted"] == ["a"]
    os.close(ours)
    os.close(theirs)


def test_import_and_its_question(run, tmp_path):
    (path := tmp_path / "counts.txt").write_text("data;uf;casos\n01/02/2024;SP;3\n02/02/2024;SP;-1\n01/02/2024;RJ;9\n")
    status, out, err = run("import", path, "--json")
    assert (status, out, "--time-format day-first" in err) == (2, "", True)
    result = json.loads(run("import", path, "--time-format", "day-first", "--where", "UF=sp", "--json")[1])
    assert [warning["code"] for warning in result.pop("warnings")] == ["negative-counts"]
    assert result == {"dates": ["2024-02-01", "2024-02-02"], "values": [3, -1], "period": "day", "kind": "new"}
    assert "2024-02-01     12" in run("import", path, "--time-format", "day-first")[1]


def picked(node, path):
    reducers = {"len": len, "sum": sum, "max": max, "argmax": np.argmax}
    for part in path.split("."):
        node = node[part] if isinstance(node, dict) else reducers[part](node) if part in reducers else node[int(part)]
    return node


@pytest.mark.parametrize("manifest", ["solve.json", "fit.json", "counts.json", "import.json"])
def test_independently_computed_cases(run, manifest, monkeypatch):
    monkeypatch.chdir(shared("cases"))
    for case in json.loads(shared(f"cases/{manifest}").read_text("utf-8")):
        result = json.loads(run(*case["args"], "--json")[1])
        for check in case["checks"]:
            if "warning" in check:
                assert check["warning"] in [warning["code"] for warning in result["warnings"]], case["name"]
            else:
                expected = check["value"]
                if not isinstance(expected, str):
                    expected = pytest.approx(expected, rel=check.get("rel", 1e-9), abs=check.get("abs", 0))
                assert picked(result, check["path"]) == expected, case["name"]
