import pytest

from engine.cancel import UNWATCHED
from engine.data.importer import Importer
from engine.data.recipe import Recipe
from engine.regions.listing import RegionTable

DAYS = range(1, 13)


def proposals(tmp_path, lines):
    (path := tmp_path / "file.csv").write_text("\n".join(lines), "utf-8")
    importer = Importer()
    recipe = Recipe(path)
    return importer.likeliest_group(recipe), RegionTable(importer.table(recipe), recipe, UNWATCHED).likeliest_column()


@pytest.mark.parametrize("copies", [1, 2])
@pytest.mark.parametrize(
    "remark",
    [lambda day: "" if day % 4 else f"nd-{day}", lambda day: str(day == 12), lambda day: f"bulletin {day}b"],
    ids=["footnote", "flag", "one-a-date"],
)
def test_remarks_and_flags_name_no_places(tmp_path, remark, copies):
    rows = [f"2020-03-{day:02},{day},{remark(day)}" for day in DAYS] * copies
    assert proposals(tmp_path, ["date,cases,extra", *rows]) == ([], None)


def test_names_that_run_through_the_dates_are_places_under_any_heading(tmp_path):
    rows = [f"2020-03-{day:02},{day},{name}" for day in DAYS for name in ("Norte", "Sul")]
    assert proposals(tmp_path, ["date,cases,extra", *rows]) == (["extra"], "extra")


def test_a_filled_column_of_places_comes_before_a_mostly_empty_one(tmp_path):
    places = [f"{name},Canada" for name in "ABCDE"] + [f",{name}" for name in ("Peru", "Chile")] * 3
    lines = ["Province/State,Country/Region,3/13/20,3/14/20,3/15/20", *(f"{place},1,2,3" for place in places)]
    assert proposals(tmp_path, lines) == (["Country/Region"], "Country/Region")
