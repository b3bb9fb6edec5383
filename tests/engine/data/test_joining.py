"""A file, or a sheet, for each year."""

import shutil
import zipfile
from dataclasses import replace

import pytest

import engine
from engine.cancel import UNWATCHED
from engine.data.importer import Importer
from engine.data.recipe import Recipe
from engine.project.updating import updates_from, with_updates
from engine.situation.regions import region_trends
from engine.situation.starting import project_from
from tests.engine.data.generated import sunday_of
from tests.support import refused


def tabnet(path, year, towns, weeks=range(2, 52)):
    """Each town has the same count in every week that has a column."""
    lines = ["Dengue", "Casos por Município e Semana", f"Período:{year}"]
    lines.append(";".join(["Município", *(f"Semana {week:02}" for week in weeks), "Total"]))
    for name, count in (*towns.items(), ("Total", sum(towns.values()))):
        lines.append(";".join([name, *[str(count)] * len(weeks), str(count * len(weeks))]))
    path.write_text("\n".join(lines) + "\n", "cp1252")
    return path


@pytest.fixture
def years(tmp_path):
    """Their names say nothing. Beta had no case in 2022."""
    return [
        tabnet(tmp_path / "x", 2023, {"Alfa": 3, "Beta": 30}),
        tabnet(tmp_path / "z", 2021, {"Alfa": 1, "Beta": 10}),
        tabnet(tmp_path / "y", 2022, {"Alfa": 2, "Gama": 5}),
    ]


def read(files, **options):
    return Importer().read(Recipe(files[0], joined=tuple(files[1:]), **options))


def test_years_are_joined_in_order_with_the_weeks_and_towns_that_tabnet_leaves_out(years):
    reading = read(years[::-1], row="Alfa")
    assert reading.series.values == (1,) * 50 + (0, 0) + (2,) * 50 + (0, 0) + (3,) * 50
    assert (reading.series.moments[0], reading.recipe.file) == (sunday_of(2021, 2), years[0])
    assert reading.ledger.rows == {"read": 3, "filtered": 6, "text": 12}
    assert read(years, row="Beta").series.values[49:105] == (10,) + (0,) * 54 + (30,)


def test_a_missing_year_stays_a_gap(years):
    assert read(years[:2], row="Alfa").series.values == (1,) * 50 + (3,) * 50


def test_the_files_of_a_zip_are_joined_by_themselves(years, tmp_path):
    with zipfile.ZipFile(tmp_path / "all", "w") as archive:
        for file in years:
            archive.write(file, f"{file.name}.csv")
    assert read([tmp_path / "all"], row="Alfa").series == read(years, row="Alfa").series
    assert sum(read([tmp_path / "all"], row="Alfa", sheet="y.csv").series.values) == 100


def test_a_copy_counts_once_and_a_revision_is_refused(years, tmp_path):
    assert sum(read([years[0], shutil.copy(years[0], tmp_path / "copy")], row="Alfa").series.values) == 150
    with refused("cannot-join", "both have counts"):
        read([years[0], tabnet(tmp_path / "newer", 2023, {"Alfa": 4})], row="Alfa")


def test_lists_are_added_but_never_one_to_its_copy(tmp_path):
    for name, month, extra in (("a", "2023-12", ""), ("b", "2024-01", "2023-12-28;F\n"), ("c", "2024-01", "")):
        rows = "".join(f"{month}-{day:02};M\n" for day in range(1, 29))
        (tmp_path / name).write_text(f"DT_SIN_PRI;CS_SEXO\n{rows}{extra}")
    assert read([tmp_path / "a", tmp_path / "b"]).series.values == (1,) * 27 + (2, 0, 0, 0) + (1,) * 28
    with refused("cannot-join", "both have counts"):
        read([tmp_path / "b", tmp_path / "c"])


def test_a_joined_series_is_saved_updated_and_split_into_regions(years, tmp_path):
    engine.save(project_from(read(years, row="Alfa"), "cases"), tmp_path / "a.fracepi")
    project = engine.load(tmp_path / "a.fracepi")
    assert project.data[0].recipe.files == years
    newer = tabnet(tmp_path / "w", 2024, {"Alfa": 4, "Beta": 40}, range(1, 11))
    project = with_updates(project, updates_from(project.data, newer, UNWATCHED))
    assert sum(project.data[0].series.values) == 340 and set(project.data[0].recipe.joined) == set(years)
    project = replace(project, surveillance=replace(project.surveillance, complete=True))
    trends = region_trends(project, None, None, UNWATCHED)
    assert {place.name: (place.latest, place.recent[0]) for place in trends.places} == {
        "Alfa": (16, 3),
        "Beta": (160, 30),
    }
