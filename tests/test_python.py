"""The public names, as a pandas user meets them."""

import json
import subprocess
import sys
from datetime import date

import numpy as np
import pandas as pd
import pytest
from pandas.testing import assert_frame_equal, assert_index_equal

import engine
import resources
from engine.cancel import NEVER, CancelFlag, Cancelled
from engine.results.sheet import csv_bytes, from_columns, from_rows, rows_of
from fracepi_gui.cli import main
from tests.support import ROOT, free, project, refused, with_counts

COUNTS = [12, 15, 21, 26, 35, 44, 58, 76, 98, 127, 166, 215]  # a third more each week
WEEKS = pd.date_range("2024-01-07", periods=12, freq="W-SUN", name="date")
CASES = pd.Series(COUNTS, WEEKS, name="cases")
KNOWN = {"disease": "dengue", "kind": "new", "population": 80_000, "as_of": "2024-03-31", "complete": True}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("counts")
    CASES.to_csv(folder / "cases.csv")
    return folder


@pytest.fixture(scope="module")
def from_file(folder):
    return engine.analyse(folder / "cases.csv", **KNOWN)


def test_the_frame_has_the_counts_and_four_weeks_more(from_file):
    frame = from_file.to_frame()
    assert (from_file.trend, from_file.as_of, from_file.population) == ("rising", date(2024, 3, 31), 80_000)
    assert_index_equal(frame.index, pd.date_range("2024-01-07", periods=16, freq="W-SUN", name="date"))
    assert frame.index.freq == "W-SUN" and set(frame.dtypes) == {np.dtype(float)}
    assert frame["reported"][:12].tolist() == COUNTS and frame["reported"][12:].isna().all()
    assert frame.loc["2024-03-24", "per_100000"] == 268.75
    assert frame.loc["2024-03-31", "lower_95"] < 215 * 1.3 < frame.loc["2024-03-31", "upper_95"]


def test_the_verb_and_its_saved_project_say_the_same(from_file, folder, monkeypatch, capsys):
    monkeypatch.chdir(folder)
    known = "--disease dengue --kind new --population 80000 --as-of 2024-03-31 --complete"
    assert main(f"analyse cases.csv {known} --json --csv out.csv --save out.fracepi".split()) == 0
    printed = json.loads(capsys.readouterr().out)
    assert printed["warnings"] == [{"code": each.code, "message": each.message} for each in from_file.warnings]
    written = pd.read_csv("out.csv", index_col="period", parse_dates=True).astype(float).rename_axis("date")
    assert_frame_equal(from_file.to_frame(), written, check_freq=False)
    assert_frame_equal(engine.analyse("out.fracepi").to_frame(), written, check_freq=False)
    with refused("not-for-a-project", "time_format"):
        engine.analyse("out.fracepi", time_format="day-first")


@pytest.mark.parametrize(
    ("source", "options"),
    [
        (CASES.rename(None).rename_axis(None), {"as_of": pd.Timestamp("2024-03-31"), "population": np.int64(80_000)}),
        (CASES.to_period("W-SAT"), {}),
        (CASES.set_axis([f"2024-W{week:02}" for week in range(2, 14)]), {"time_format": "epi-week"}),
        (pd.concat({1: CASES, 2: CASES * 9}, names=["zone"]).reset_index(), {"where": {"zone": 1}, "value": "cases"}),
        (pd.DataFrame({"onset": WEEKS.repeat(COUNTS)}), {"count": True, "per": "week", "as_of": "2024-03-30"}),
    ],
    ids=["dates", "periods", "labels", "long", "line list"],
)
def test_a_series_or_a_frame_gives_what_its_file_does(from_file, source, options):
    assert_frame_equal(engine.analyse(source, **KNOWN | options).to_frame(), from_file.to_frame())


@pytest.mark.parametrize(
    ("source", "options", "code", "word"),
    [
        (COUNTS, {}, "bad-source", "Series"),
        ([], {}, "bad-source", "file"),
        (pd.Series(COUNTS), {}, "bad-source", "index"),
        (CASES, {"year": 2019}, "bad-option", "year"),
        (CASES, {"count": True}, "bad-option", "count"),
        (CASES.to_frame(), {"sheet": "2024"}, "bad-option", "sheet"),
        (CASES, {"where": "zone=1"}, "bad-option", "dict"),
        (CASES, {"where": {"zone": []}}, "bad-option", "dict"),
        (CASES, {"as_of": "31/03/2024"}, "bad-option", "2024-03-31"),
        (CASES, {"as_of": pd.NaT}, "bad-option", "NaT"),
        (CASES, {"population": 0}, "bad-setting", "population"),
        (CASES, {"population": np.nan}, "bad-setting", "population"),
        (CASES, {"per": "fortnight"}, "bad-setting", "week"),
        (CASES, {"complete": "no"}, "bad-setting", "complete"),
        (CASES, {"disease": "dengue", "generation_days": 5}, "generation-unused", "other"),
    ],
)
def test_what_cannot_apply_is_refused(source, options, code, word):
    with refused(code, word, kind=engine.InputError):
        engine.analyse(source, **options)


def test_a_solution_is_indexed_by_time_or_by_date():
    decay = "dx/dt = -x / 2\nx(0) = 1"
    frame = engine.simulate(project(decay, until=2, every=0.5)).to_frame()
    assert_index_equal(frame.index, pd.Index([0, 0.5, 1, 1.5, 2], name="time"))
    assert frame["x"].tolist() == pytest.approx(np.exp(-frame.index / 2).tolist(), rel=1e-5)
    dated = engine.simulate(project(decay, until=2, every=0.5, start=date(2024, 1, 7), time_unit="week")).to_frame()
    assert_index_equal(dated.index, pd.date_range("2024-01-07", periods=5, freq="84h", name="date"))


def test_a_fit_gives_each_point_beside_the_model():
    line = project("dx/dt = a\nx(0) = 0", {"a": free(1, 0, 9)})
    frame = engine.fit(with_counts(line, seen=("x", "prevalence", [1, 2, 3], [2, 5, 5]))).to_frame()
    slope = 27 / 14  # of least squares through the origin
    expected = {"series": "seen", "observed": [2.0, 5.0, 5.0], "modelled": slope * np.arange(1, 4)}
    assert_frame_equal(frame, pd.DataFrame(expected, pd.Index([1.0, 2.0, 3.0], name="time")), rtol=1e-4)


def test_a_sheet_keeps_its_cells_and_repeated_headings():
    rows = [(1, "=A1", 0.5), (None, None, 2.0)]
    by_column = from_columns([("n", [1, None]), ("n", ["=A1", None]), ("@x", np.array([0.5, 2]))])
    for sheet in (from_rows(["n", "n", "@x"], rows), by_column):
        assert repr(list(rows_of(sheet))) == repr(rows)
        assert csv_bytes(sheet, NEVER) == b"n,n,'@x\r\n1,'=A1,0.5\r\n,,2\r\n"
    cancel = CancelFlag()
    cancel.set()
    with pytest.raises(Cancelled):
        csv_bytes(by_column, cancel)


def test_json_needs_no_pandas(folder):
    counts, example = str(folder / "cases.csv"), str(resources.EXAMPLES / "study_5_scenarios.fracepi")
    verbs = [["import", counts], ["analyse", counts, "--disease=dengue"], ["scenarios", example]]
    probe = f"""
import sys
from fracepi_gui.cli import main
for verb in {verbs!r}:
    assert main([*verb, "--json"]) == 0 and "pandas" not in sys.modules, verb
"""
    done = subprocess.run([sys.executable, "-c", probe], cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


def test_a_list_of_files_is_one_series(from_file, tmp_path):
    CASES[:6].to_csv(tmp_path / "a.csv")
    CASES[6:].to_csv(tmp_path / "b.csv")
    assert_frame_equal(
        engine.analyse([tmp_path / "b.csv", tmp_path / "a.csv"], **KNOWN).to_frame(), from_file.to_frame()
    )
