"""A state's TabNet export and IBGE's workbook, both as published, against the same files read without FracEpi."""

import csv
import random

import pytest
from python_calamine import CalamineWorkbook

from engine.cancel import UNWATCHED
from engine.data.importer import Importer
from engine.data.recipe import Recipe
from engine.messages import InputError
from engine.project.edits import with_regions
from engine.project.surveying import with_surveillance
from engine.regions.populations import read_populations
from engine.situation.analysis import analyse
from engine.situation.regions import region_trends
from engine.situation.starting import project_from
from engine.surveillance.quantiles import at_level
from tests.support import shared

COUNTS = "data/wild/tabnet_dengue_mg_2023_semanas_em_colunas.csv"
WORKBOOK = "data/wild/ibge_estimativa_municipios_2024.xls"


def imported(row=None):
    return project_from(Importer().read_for_analysis(Recipe(shared(COUNTS), row=row)), "cases")


@pytest.fixture(scope="module")
def trends():
    project = imported()
    table = read_populations(shared(WORKBOOK), None, project, UNWATCHED)
    return region_trends(with_regions(project, populations=table), None, None, UNWATCHED)


@pytest.fixture(scope="module")
def last_four_weeks():
    """By label. Those of towns begin with dots."""
    rows = csv.reader(shared(COUNTS).read_text("latin-1").splitlines()[4:], delimiter=";")
    return {row[0]: sum(int(cell.replace("-", "0")) for cell in row[-5:-1]) for row in rows if len(row) == 54}


@pytest.fixture(scope="module")
def census():
    """The state's towns by their code of six digits, with their name and people."""
    book = CalamineWorkbook.from_path(shared(WORKBOOK))
    rows = [row for name in book.sheet_names for row in book.get_sheet_by_name(name).to_python() if row[0] == "MG"]
    return {f"31{int(row[2]):05}"[:6]: (row[3], int(row[4])) for row in rows}


def test_every_town_has_its_own_counts_and_population(trends, last_four_weeks, census):
    towns = {label.strip(". "): count for label, count in last_four_weeks.items() if label.startswith(".")}
    assert len(towns) == 833
    (remark,) = (each for each in trends.warnings if each.key == "regions-late-reports.collapse")
    raised = remark.arguments["names"]
    assert "Planura" in raised and len(raised) < 20  # 15 cases, and then two weeks of none
    for town in trends.places:
        own = towns[town.name]
        assert town.latest >= own if town.shown_name in raised else town.latest == own, town
    assert len({town.code for town in trends.places}) == 833
    assert [town.population for town in trends.places] == [census[town.code][1] for town in trends.places]
    capital = next(town for town in trends.places if town.name == "BELO HORIZONTE")
    assert (capital.code, capital.population) == ("310620", 2_416_339)
    assert capital.incidence == pytest.approx(1e5 * towns["BELO HORIZONTE"] / 2_416_339)


def test_health_regions_follow_the_towns_as_subtotals_without_a_towns_population(trends, last_four_weeks):
    larger = [label for label in last_four_weeks if not label.startswith(".")]
    others = trends.regions[833:]
    assert sorted(region.name for region in others) == sorted(" ".join(label.split()) for label in larger)
    assert (others[0].name, others[0].latest) == ("Total", last_four_weeks["Total"])
    assert {region.kind for region in others} == {"subtotal"}
    assert not any(region.population > 0 for region in others)


def test_those_that_need_attention_lead_and_have_many_cases(trends):
    tiers = [town.attention for town in trends.places]
    assert tiers == sorted(tiers, key=["high", "watch", "none"].index)
    assert all(town.attention == "high" and town.latest > 100 for town in trends.places[:10])


def test_five_towns_picked_at_random_agree_with_their_single_analysis(trends, census):
    def no_model(path):  # the season's fit is slow, and no part of a row
        raise InputError("no-counts")

    picks = random.Random(2023)
    busy = [town for town in trends.places if town.latest >= 20]  # most towns have too few cases for a trend or Rt
    for town in picks.sample(trends.places, 5) + picks.sample(busy, 3):
        alone = with_surveillance(imported(town.name), population=census[town.code][1])
        single = analyse(alone, UNWATCHED, no_model)
        assert (town.direction, town.latest) == (single.trend.direction, at_level(single.latest.quantiles, 0.5))
        ahead = [at_level(single.outlook.quantiles, level) for level in (0.025, 0.5, 0.975)]
        assert [town.low, town.expected, town.high] == ahead
        assert list(town.forecast) == list(at_level(single.forecast.quantiles, 0.5))
        if town in busy:
            assert (town.probability, town.rt) == (single.trend.probability, single.rt.mean[-1])
