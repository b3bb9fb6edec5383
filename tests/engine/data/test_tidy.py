from datetime import date

import numpy as np
import pytest

from engine.data import table
from engine.data.recipe import Recipe
from engine.data.tidy import read_series
from engine.data.timeline import Timeline, position_of
from tests.support import codes, refused


@pytest.fixture
def read(tmp_path):
    def read(content, **options):
        path = tmp_path / "counts.csv"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_series(table.read_table(path), Recipe(path, **options))

    return read


@pytest.mark.parametrize(
    "content",
    [
        "data,óbitos\n2024-01-07,3\n2024-01-14,1200.5\n",
        "data,óbitos\r\n\r\n2024-01-14T00:00:00, 1200.5\r\n2024/1/7,3",
        "data;óbitos\n07/01/2024;3\n14/01/2024;1.200,5\n".encode("cp1252"),
        "data\tóbitos\r1/7/2024\t3\r1/14/2024\t1200.5\r".encode("utf-16"),
        '"data","óbitos"\n2024-01-07,3\n2024-01-14,"1,200.5"\n'.encode("utf-8-sig"),
    ],
)
def test_usual_spellings(read, content):
    reading = read(content)
    assert reading.series.moments == [date(2024, 1, 7), date(2024, 1, 14)]
    assert (reading.series.values, reading.series.period, reading.recipe.value) == ((3, 1200.5), "week", "óbitos")


def test_plain_numbers_as_time(read):
    series = read("day,n\n0,1\n0.5,2\n1.5,4\n").series
    assert (series.dated, series.positions, series.period) == (False, (0, 0.5, 1.5), 0.5)


def test_a_blank_is_missing_and_not_zero(read):
    reading = read("date,n\n1918-10-01,1\n1918-10-02,\n1918-10-03,5\n")
    assert (reading.series.values, reading.series.period, codes(reading)) == ((1, 5), "day", ["blank-values"])


def test_rows_of_one_date_are_added_with_a_warning_or_filtered(read):
    content = "date,uf,n\n2024-01-01,SP,1\n2024-01-01,RJ,2\n2024-02-01,SP,4\n2024-03-01,SP,8\n"
    assert (read(content).series.values, codes(read(content))) == ((3, 4, 8), ["rows-added-up"])
    series = read(content, where=(("uf", "SP"),)).series
    assert (series.values, series.period, series.kind) == ((1, 4, 8), "month", "new")


@pytest.mark.parametrize(
    ("content", "options", "code", "words"),
    [
        ("", {}, "no-records", "no rows"),
        (b"PK\x03\x04\x00\x00", {}, "not-a-table", "CSV"),
        ("1,2\n3,4\n", {}, "not-a-table", "names the columns"),
        ("day,n\n1,2\n2,3,5\n", {}, "not-a-table", "Line 3"),
        ('day,n\n1,"2\n', {}, "not-a-table", "quotation"),
        ("day,n\n1,2\n2,many\n", {}, "not-a-number", "line 3"),
        ("day,n\n1,2\n2,inf\n", {}, "not-a-number", "inf"),
        ("day;n\n1;2\n2;1.234\n", {}, "ambiguous-number", "1.234"),
        ("date,n\n2024-02-30,2\n", {}, "not-a-date", "2024-02-30"),
        ("date,n\n01/02/2024,2\n01/03/2024,2\n", {}, "ambiguous-date", "01/02/2024"),
        ("day,cases\n1,2\n", {"value": "case"}, "no-such-column", "Did you mean cases?"),
        ("day,a,b\n1,2,3\n", {}, "which-column", "a, b"),
        ("day,a,a\n1,2,3\n", {"value": "a"}, "column-twice", "a"),
        ("day,a\n1,\n", {"value": "a"}, "no-values", "empty"),
        ("day,uf,a\n1,SP,2\n", {"where": (("uf", "RJ"),)}, "no-matching-rows", "SP"),
    ],
)
def test_bad_files(read, content, options, code, words):
    with refused(code, words):
        read(content, **options)


def test_size_limit(read, monkeypatch):
    monkeypatch.setattr(table, "MAX_BYTES", 10)
    with refused("file-too-large"):
        read("day,n\n1,2\n2,3\n")


def test_months_are_calendar_months():
    timeline = Timeline(position_of(date(1969, 12, 1)), True, "month")
    positions = [position_of(day) for day in (date(1970, 2, 1), date(1970, 2, 15), date(1970, 3, 1))]
    assert timeline.times(positions).tolist() == [2, 2.5, 3]
    assert timeline.positions(np.array([2, 2.5, 3])).tolist() == positions
