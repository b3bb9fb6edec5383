"""Each region gets its own population or none, and a project keeps its choices."""

import math
from dataclasses import replace

import pytest

import engine
from engine.cancel import UNWATCHED
from engine.project.edits import with_regions
from engine.project.regions_file import PopulationTable, RegionSettings
from engine.project.surveying import population_of, with_surveillance
from engine.regions.populations import read_populations
from engine.situation.regions import region_project, region_trends
from engine.store.analyses import REGION_TRENDS
from engine.store.analysis import Frontend, Runner
from engine.store.saving import results_of, with_results
from fracepi_gui.state.populations import remember_populations, remembered_populations
from fracepi_gui.state.preferences import FOLDER_VARIABLE, own_folder
from tests.engine.situation.test_regions import CITY, EBBING, FLAT, long_table, opened, trends_of
from tests.support import refused

# As IBGE lays it out: a title, the code in two columns, and marks of footnotes.
SPLIT_CODES = """ESTIMATIVAS DA POPULAÇÃO;;;;
UF;COD. UF;COD. MUNIC;NOME DO MUNICÍPIO;POPULAÇÃO ESTIMADA
PI;22;01903;Bom Jesus;30.000(1)
PI;22;11001;Teresina;900.000
RS;43;02303;Bom Jesus;11.000
RS;43;14902;Porto Alegre;1.400.000
SP;35;50308;São Paulo;12.000.000
"""
DISTRICTS = PopulationTable("people.csv", "people", ("Alfa", "Beta", "Gama"), (1e5, 2e5, 3e5))


def counts_of(tmp_path, *labels, heading="municipio"):
    curves = dict(zip(labels, (CITY, EBBING, FLAT), strict=False))
    return opened(tmp_path / "counts.csv", long_table(heading, curves), where=((heading, labels[0]),))


def with_table(tmp_path, project, text):
    (tmp_path / "people.csv").write_text(text, "utf-8")
    return with_regions(project, populations=read_populations(tmp_path / "people.csv", None, project, UNWATCHED))


def people_in(trends):
    return {region.name: region.population for region in trends.regions if not math.isnan(region.population)}


@pytest.mark.parametrize(
    ("labels", "people"),
    [
        (("220190 Bom Jesus", "430230 Bom Jesus", "221100 Teresina"), (30_000, 11_000, 900_000)),
        (("2201903 Bom Jesus", "4302303 Bom Jesus"), (30_000, 11_000)),
        (("Bom Jesus (RS)", "Teresina (PI)"), (11_000, 900_000)),
    ],
)
def test_codes_that_are_split_in_two_columns_tell_namesakes_apart(tmp_path, labels, people):
    project = with_table(tmp_path, counts_of(tmp_path, *labels), SPLIT_CODES)
    assert people_in(trends_of(project)) == dict(zip(labels, people, strict=True))


def test_a_namesake_in_doubt_has_no_population_and_is_listed(tmp_path):
    project = with_table(tmp_path, counts_of(tmp_path, "Teresina", "Porto Alegre", "Bom Jesus"), SPLIT_CODES)
    trends = trends_of(project)
    assert people_in(trends) == {"Teresina": 900_000, "Porto Alegre": 1_400_000}
    assert trends.without_population == ("Bom Jesus",)
    assert "1 region has no population, and so no incidence (Bom Jesus)" in str(trends.warnings[0])


def test_a_state_does_not_get_the_population_of_the_town_of_its_name(tmp_path):
    with refused("no-populations"):
        with_table(
            tmp_path,
            counts_of(tmp_path, "São Paulo", "Bahia", "Minas Gerais", heading="estado"),
            "codigo;municipio;populacao\n3550308;São Paulo;12000000\n2211001;Teresina;900000\n",
        )


def test_the_projects_own_population_is_lent_to_no_region(tmp_path):
    project = with_surveillance(counts_of(tmp_path, "Alfa", "Beta"), population=5e5)
    trends = trends_of(project)
    assert "Beta" in trends.without_population
    assert population_of(region_project(project, None, None, "Beta")) is None


@pytest.mark.parametrize("heading", ["residentes", "n", "2022", "Estimativa TCU"])
def test_a_table_with_one_numeric_column_needs_no_question(tmp_path, heading):
    project = with_table(
        tmp_path, counts_of(tmp_path, "Alfa", "Beta", "Gama"), f"nome;{heading}\nBETA;7000\nAlfa;52000\n"
    )
    trends = trends_of(project)
    assert (people_in(trends), trends.without_population) == ({"Alfa": 52_000, "Beta": 7000}, ("Gama",))
    alfa = next(region for region in trends.places if region.name == "Alfa")
    assert alfa.incidence == pytest.approx(1e5 * sum(CITY[-4:]) / 52_000)


def test_a_remembered_table_serves_only_the_places_that_it_was_made_for(tmp_path):
    def found(*labels):
        return people_in(region_trends(counts_of(tmp_path, *labels), None, None, UNWATCHED, remembered=[DISTRICTS]))

    assert found("Gama", "Alfa") == {"Gama": 3e5, "Alfa": 1e5}
    assert found("Gama", "Alfa", "Delta") == {}


def test_tables_are_remembered_newest_first_and_damage_costs_only_them(tmp_path, monkeypatch):
    monkeypatch.setenv(FOLDER_VARIABLE, str(tmp_path))
    other = replace(DISTRICTS, source="other.csv")
    for table in (DISTRICTS, other, DISTRICTS):
        remember_populations(table)
    assert remembered_populations() == [DISTRICTS, other]
    for damaged in ('{"0": {"places": ["A"], "peo', "[1]", "7", '{"0": 1}'):
        (own_folder() / "populations.json").write_text(damaged, "utf-8")
        assert remembered_populations() == []


def test_the_choices_are_saved_and_move_with_the_project(tmp_path):
    def settings(folder):
        return RegionSettings(folder / "all.csv", "bairro", DISTRICTS, folder / "maps" / "city.geojson", "NOME")

    (first := tmp_path / "first").mkdir()
    engine.save(replace(counts_of(first, "Alfa", "Beta"), regions=settings(first)), first / "a.fracepi")
    moved = first.rename(tmp_path / "moved")
    assert engine.load(moved / "a.fracepi").regions == settings(moved)


@pytest.mark.parametrize("people", ["[1]", "[1, 0]", '[1, "x"]'])
def test_a_damaged_table_in_a_project_is_refused(tmp_path, people):
    path = tmp_path / "a.fracepi"
    engine.save(counts_of(tmp_path, "Alfa", "Beta"), path)
    text = path.read_text("utf-8")
    table = f'[regions.populations]\nplaces = ["Alfa", "Beta"]\npeople = {people}\n'
    path.write_text(text.replace("# End of the project", table + "# End of the project"), "utf-8")
    with refused("bad-setting", "regions.populations"):
        engine.load(path)


def test_a_remembered_table_is_saved_with_the_ranking_which_reopens_fresh(tmp_path):
    runner = Runner(counts_of(tmp_path, "Alfa", "Beta"), frontend=Frontend(populations=lambda: [DISTRICTS]))
    trends = runner.result(REGION_TRENDS, UNWATCHED)
    engine.save(with_results(runner.project, runner.results)[0], tmp_path / "a.fracepi")
    reopened = engine.load(tmp_path / "a.fracepi")
    results, messages = results_of(reopened)
    assert (reopened.regions.populations, messages) == (DISTRICTS, [])
    assert repr(results.fresh(REGION_TRENDS, reopened)) == repr(trends)
    assert results.fresh(REGION_TRENDS, with_regions(reopened, outlines=tmp_path / "a.geojson"))
    assert results.fresh(REGION_TRENDS, with_regions(reopened, populations=None)) is None
