"""A DataFrame's cells as text."""

from decimal import Decimal

import numpy as np
import pandas as pd
import pytest

from engine.cancel import UNWATCHED
from engine.data.formats.frame import frame_grid
from engine.data.formats.grid import Exact
from engine.data.importer import Importer
from engine.data.recipe import Recipe


@pytest.mark.parametrize(
    ("values", "texts"),
    [
        (pd.to_datetime(["2024-03-01 23:30", None]).tz_localize("America/Sao_Paulo"), ["2024-03-01", ""]),
        (pd.PeriodIndex(["2024-03-06", None], freq="W-SAT"), ["2024-03-03", ""]),
        ([3.0, np.nan, 1.234], ["3", "", "1.234"]),
        (np.array([0.1, 2], np.float32), ["0.1", "2"]),
        (pd.array([1, None], "Int64"), ["1", ""]),
        (pd.Categorical(["b", None, "a"], ["z", "a", "b"]), ["b", "", "a"]),
        ([True, 1, Decimal("2.50"), None, [1], "01"], ["True", "1", "2.50", "", "[1]", "01"]),
    ],
)
def test_each_type_of_column(values, texts):
    grid = frame_grid("frame", pd.DataFrame({"x": values}))
    (cells,) = grid.columns([0], UNWATCHED)
    assert [cells.labels[code] for code in cells.codes] == [row[0] for row in grid.head] == ["x", *texts]


def test_a_fraction_is_not_taken_for_thousands():
    assert isinstance(frame_grid("frame", pd.DataFrame({"x": [1.234]})).head[1][0], Exact)


def test_the_index_is_kept_only_where_it_says_something():
    frame = pd.DataFrame({"town": list("abab"), "week": [1, 1, 2, 2], "cases": [5, 6, 7, 8]})
    assert frame_grid("frame", frame[frame.town == "b"]).head[1] == ("b", "1", "6")
    assert frame_grid("frame", frame.set_index(["week", "town"])).head[:2] == [
        ("week", "town", "cases"),
        ("1", "a", "5"),
    ]
    assert frame_grid("frame", pd.Series([4, 5], [202401, 202402], name="n").to_frame()).head[1] == ("202401", "4")


def test_a_pivot_table_is_read_across():
    days = pd.date_range("2024-03-01", periods=4)
    frame = pd.DataFrame({"town": list("aaaabbbb"), "day": [*days, *days], "cases": [4, 1, 3, 2, 9, 5, 8, 6]})
    grid = frame_grid("frame", frame.pivot_table(index="town", columns="day"))
    assert list(Importer(grid).read(Recipe(None, row="b")).series.values) == [9, 5, 8, 6]
