from dataclasses import replace
from datetime import date, timedelta

import pytest

import engine
import resources
from engine.cancel import UNWATCHED
from engine.data.importer import Importer
from engine.data.recipe import Recipe
from engine.data.reporting import Coverage
from engine.project.attaching import read_awaited_from
from engine.project.data_edits import replacing
from engine.project.document import Knots
from engine.project.edits import with_parameter
from engine.project.library import with_template
from engine.project.surveying import population_of, with_surveillance
from engine.project.titles import place_in_words
from engine.project.updating import updates_from, with_updates
from engine.situation.replacing import values_left_to_check, with_new_counts
from engine.situation.starting import project_from
from tests.support import library, refused
from tests.tabnet import STATE, town_file

HISTORY = [20 + 3 * week for week in range(20)]


def started(path, **recipe):
    return project_from(Importer().read(Recipe(path, **recipe), "new"), "cases")


def weekly(path, counts, **columns):
    days = [date(2023, 1, 1) + timedelta(7 * week) for week in range(len(counts))]
    rows = [[day, count, *columns.values()] for day, count in zip(days, counts, strict=True)]
    path.write_text("\n".join(",".join(map(str, row)) for row in [["date", "casos", *columns], *rows]), "utf-8")
    return path


def doubts(old, path):
    (update,) = updates_from(old.data, path, UNWATCHED)
    return [doubt.key for doubt in update.doubts]


@pytest.mark.parametrize(
    ("towns", "title", "place"),
    [
        ((), "Dengue · São Paulo", "São Paulo: all 3 municipalities added together"),
        (("350960",), "Dengue · Campo Limpo Paulista", "Campo Limpo Paulista"),
        (("campinas", "santos"), "Dengue · Campinas + Santos", "Campinas + Santos"),
    ],
)
def test_the_title_names_the_disease_and_the_place_as_the_file_writes_it(tmp_path, towns, title, place):
    (tmp_path / "A17.csv").write_text(STATE, "cp1252")
    project = started(tmp_path / "A17.csv", where=tuple(("Município de residência", town) for town in towns))
    assert (project.title, place_in_words(project.data[0].reporting.place)) == (title, place)
    engine.save(project, tmp_path / "a.fracepi")
    assert engine.load(tmp_path / "a.fracepi").data[0].reporting == project.data[0].reporting


def test_a_place_is_found_in_a_column_or_a_title_and_else_the_file_stands_in(tmp_path):
    assert started(weekly(tmp_path / "a.csv", HISTORY, uf="SP", municipio="Itu")).title == "Cases · Itu"
    assert started(town_file(tmp_path / "b.csv", "354850 SANTOS", 1, disease="MALÁRIA")).title == "Malária · Santos"
    assert started(weekly(tmp_path / "north_ward.csv", HISTORY)).title == "Cases · north ward"


def test_an_update_from_another_place_or_disease_is_refused(tmp_path):
    old = started(town_file(tmp_path / "a.csv", "350950 CAMPINAS", 100))
    santos = town_file(tmp_path / "b.csv", "354850 SANTOS", 100)
    with refused("update-elsewhere", "Santos", "Campinas"):
        with_updates(old, updates_from(old.data, santos, UNWATCHED))
    assert doubts(old, town_file(tmp_path / "c.csv", "350950 CAMPINAS", 100, disease="ZIKA")) == ["other-place"]
    data = old.data[0]
    saved_without_place = replacing(old, replace(data, reporting=replace(data.reporting, place=Coverage())))
    assert doubts(saved_without_place, santos) == ["other-place"]
    assert doubts(saved_without_place, town_file(tmp_path / "d.csv", "350950 CAMPINAS", 101)) == []


@pytest.mark.parametrize(
    ("counts", "population", "expected"),
    [
        ([*HISTORY[:14], *(5 * count for count in HISTORY[14:]), 90], 51_000, []),  # late reports
        ([round(0.8 * count) for count in HISTORY], 50_000, []),  # discarded cases
        (HISTORY, 90_000, ["other-place.population"]),
        ([3 * count for count in HISTORY], 50_000, ["other-place.history"]),
        ([count // 4 for count in HISTORY], 50_000, ["other-place.history"]),
    ],
)
def test_a_file_that_names_no_place_is_judged_by_its_population_and_history(tmp_path, counts, population, expected):
    old = started(weekly(tmp_path / "a.csv", HISTORY, pop=50_000))
    assert doubts(old, weekly(tmp_path / "b.csv", counts, pop=population)) == expected


def test_the_seasons_model_loses_the_old_places_population_and_transmission(tmp_path):
    old, _ = with_template(
        started(town_file(tmp_path / "a.csv", "1 ITU", 100)), engine.load(resources.SEASON_OF_COUNTS)
    )
    old = with_parameter(old.with_values({"N": 168_240}), "beta", knots=Knots(positions=(1.0,), levels=(0.4,)))
    new = started(town_file(tmp_path / "b.csv", "2 SALTO", 5))
    changed = with_new_counts(with_surveillance(old, population=168_240.0), new.data[0], new.title)
    assert (population_of(changed), changed.values["N"], changed.parameters["beta"].knots.levels) == (None, 1e6, ())


def test_values_that_new_counts_cannot_set_are_listed():
    assert values_left_to_check(library("seir_beds")) == ["beds"]
    assert values_left_to_check(engine.load(resources.EXAMPLES / "study_5_scenarios.fracepi")) == ["I0", "R_start"]


def test_a_study_refuses_a_file_that_names_another_place(tmp_path):
    study = engine.load(resources.EXAMPLES / "study_4_dengue.fracepi")
    for place, path in (("Goiás", tmp_path / "a.csv"), ("Distrito Federal", tmp_path / "b.csv")):
        weekly(path, HISTORY, uf=place)
        path.write_text(path.read_text("utf-8").replace("date,casos", "week_start,cases"), "utf-8")
    assert read_awaited_from(study, tmp_path / "b.csv", UNWATCHED)[0].series.values == tuple(HISTORY)
    with refused("awaited-elsewhere", "Goiás"):
        read_awaited_from(study, tmp_path / "a.csv", UNWATCHED)
