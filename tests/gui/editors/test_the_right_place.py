"""Opening and updating counts, so that the wrong place cannot be analysed by accident."""

from dataclasses import replace
from datetime import date
from functools import partial

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

import engine
import resources
from engine.data.importer import Importer
from engine.data.recipe import Recipe
from engine.project.document import Change, Scenario
from engine.project.labels import series_label
from engine.project.library import with_template
from engine.project.surveying import population_of, with_day_of_data, with_disease, with_surveillance
from engine.situation.issuing import weekly_updates
from engine.situation.starting import project_from
from engine.surveillance.disease import disease_called
from fracepi_gui.editors.data.importing.dialog import ImportDialog
from fracepi_gui.editors.data.update_dialog import UpdateDialog
from fracepi_gui.editors.data.values_dialog import ValuesDialog
from fracepi_gui.editors.model.library_dialog import LibraryDialog
from tests.support import library, shared
from tests.tabnet import STATE, town_file


@pytest.fixture
def state(tmp_path):
    (tmp_path / "A1234.csv").write_text(STATE, "cp1252")
    return tmp_path / "A1234.csv"


def importing(desk, path, **recipe):
    return desk.show(ImportDialog(desk.window, desk.document, desk.pool, Recipe(path, **recipe)))


def picker_of(dialog):
    return dialog.guesses.filters.conditions[0].value


def close_list(desk, key):
    desk.qtbot.keyClick(QApplication.activePopupWidget(), key)
    desk.settle()


def campinas(tmp_path):
    """An analysis of Campinas with a model, and with everything that a user may have added to it."""
    read = project_from(Importer().read(Recipe(town_file(tmp_path / "old.csv", "350950 CAMPINAS", 100))), "cases")
    modelled, _ = with_template(with_disease(read, disease_called("dengue")), library("seir"))
    modelled = with_surveillance(modelled.with_values({"N": 1_139_047}), population=1_139_047.0)
    scenario = Scenario("fogging", (Change("cut", 0.3),))
    return replace(with_day_of_data(modelled, date(2023, 4, 30)), notes="Flooded in March", scenarios=(scenario,))


def test_a_half_typed_region_cannot_be_used(desk, state):
    dialog = importing(desk, state)
    assert dialog.outcome.place.text() == "Place: São Paulo: all 3 municipalities added together"
    desk.type(picker_of(dialog), "camp")
    assert not dialog.use.isEnabled()
    close_list(desk, Qt.Key.Key_Escape)
    picker_of(dialog).editingFinished.emit()
    desk.qtbot.keyClick(picker_of(dialog), Qt.Key.Key_Return)
    dialog.accept()
    assert (desk.project.data, dialog.use.isEnabled()) == ((), False)
    assert "“camp” is not chosen" in dialog.outcome.place.text()

    desk.type(picker_of(dialog), "campinas")
    close_list(desk, Qt.Key.Key_Return)
    assert dialog.outcome.place.text() == "Place: Campinas"
    desk.qtbot.keyClicks(picker_of(dialog), "x")
    assert not dialog.use.isEnabled()
    picker_of(dialog).selectAll()
    desk.qtbot.keyClick(picker_of(dialog), Qt.Key.Key_Delete)
    close_list(desk, Qt.Key.Key_Escape)
    assert dialog.use.isEnabled() and "all 3 municipalities" in dialog.outcome.place.text()


def test_a_blank_project_becomes_what_the_command_line_makes(desk, state):
    where = (("Município de residência", "350950 CAMPINAS"),)
    desk.click(importing(desk, state, where=where).use)
    assert desk.project == project_from(Importer().read_for_analysis(Recipe(state, where=where)), "cases")
    assert (desk.project.title, desk.project.data[0].series.values) == ("Dengue · Campinas", (30, 40, 50))


@pytest.mark.parametrize(
    ("file", "region", "title"),
    [
        ("tabnet_dengue_mg_2023_semanas_em_colunas.csv", "AREADO", "Dengue · Areado"),
        ("seade_dados_covid_sp.csv", "Guarulhos", "Cases · Guarulhos"),
        ("infodengue_fortaleza.csv", None, "Dengue · infodengue fortaleza"),
    ],
)
def test_real_files_take_at_most_three_clicks(desk, file, region, title):
    dialog = importing(desk, shared(f"data/wild/{file}"))
    if region:
        desk.click(picker_of(dialog))
        popup = QApplication.activePopupWidget()
        row = popup.model().index(picker_of(dialog).matches.index(region), 0)
        desk.qtbot.mouseClick(popup.viewport(), Qt.MouseButton.LeftButton, pos=popup.visualRect(row).center())
        desk.settle()
    desk.click(dialog.use)
    assert desk.project.title == title


@pytest.mark.parametrize("is_saved", [False, True])
def test_nothing_of_the_old_place_stays(desk, tmp_path, is_saved):
    old = campinas(tmp_path)
    desk.open(old, tmp_path / "campinas.fracepi" if is_saved else None)
    dialog = importing(desk, town_file(tmp_path / "new.csv", "354850 SANTOS", 10, disease="ZIKA"))
    assert "population" in dialog.outcome.consequence.text() and dialog.outcome.population.text() == ""
    desk.type(dialog.outcome.population, "50")
    desk.click(dialog.use)
    assert dialog.error.isVisible() and desk.project == old
    desk.type(dialog.outcome.population, "418608")
    desk.click(dialog.use)
    new = desk.project
    assert (new.title, new.notes, new.scenarios, new.disease.key) == ("Zika · Santos", "", (), "zika")
    assert population_of(new) == new.values["N"] == 418_608
    assert new.data[0].reporting.as_of_from != "user"
    assert new.model == old.model
    desk.document.undo_stack.undo()
    assert desk.project == old


def test_an_unknown_population_is_estimated_and_not_inherited(desk, tmp_path):
    desk.open(campinas(tmp_path))
    desk.click(importing(desk, town_file(tmp_path / "new.csv", "354850 SANTOS", 10)).use)
    assert population_of(desk.project) is None
    assert desk.project.parameters["N"].fit and desk.project.values["N"] < 10_000


def test_a_models_first_counts_leave_its_population_alone_and_do_not_adopt_it(desk, tmp_path):
    desk.open(replace(library("sir"), notes="My own"))
    desk.click(importing(desk, town_file(tmp_path / "new.csv", "354850 SANTOS", 10)).use)
    assert (desk.project.title, desk.project.notes) == ("Dengue · Santos", "My own")
    assert (desk.project.values["N"], population_of(desk.project)) == (100_000, None)
    assert desk.show(LibraryDialog(desk.window, desk.document, desk.pool)).population.value is None


def test_reading_the_same_place_again_loses_nothing(desk, tmp_path):
    old = campinas(tmp_path)
    desk.open(old)
    desk.click(importing(desk, town_file(tmp_path / "again.csv", "350950 CAMPINAS", 100)).use)
    new = desk.project
    assert (new.notes, new.scenarios, population_of(new)) == (old.notes, old.scenarios, 1_139_047)
    assert new.data[0].recipe.file.name == "again.csv"


@pytest.mark.parametrize(("state", "is_the_studys"), [("SP", True), ("BA", False)])
def test_a_study_takes_only_the_counts_of_its_own_place(desk, tmp_path, state, is_the_studys):
    rows = [f"2020-03-{day:02},{name},{day * day}" for day in range(1, 20) for name in ("SP", "BA")]
    (tmp_path / "states.csv").write_text("\n".join(["date,state,totalCases", *rows]))
    desk.open(engine.load(resources.EXAMPLES / "study_3_seir.fracepi"))
    desk.click(importing(desk, tmp_path / "states.csv", where=(("state", state),)).use)
    assert ("São Paulo" in desk.project.title) == (desk.project.values["N0"] == 44_600_000) == is_the_studys


def updating(desk, path):
    read = partial(weekly_updates, desk.project, ["cases"], path)
    return UpdateDialog(desk.window, desk.document, desk.pool, path, read)


def test_an_update_from_another_place_is_stopped_until_it_is_confirmed(desk, tmp_path):
    old = campinas(tmp_path)
    desk.open(old)
    other = town_file(tmp_path / "new.csv", "354850 SANTOS", 100, weeks=21)
    dialog = desk.show(updating(desk, other))
    assert "about Santos, but these counts are about Campinas" in dialog.question.text()
    dialog.accept()
    assert (dialog.use.isEnabled(), desk.project) == (False, old)
    desk.click(dialog.confirm)
    desk.click(dialog.use)
    assert len(desk.project.data[0].series.values) == 21


def test_an_update_of_the_same_place_asks_nothing(desk, tmp_path):
    desk.open(project_from(Importer().read(Recipe(town_file(tmp_path / "old.csv", "350950 CAMPINAS", 100))), "cases"))
    newer = town_file(tmp_path / "new.csv", "350950 CAMPINAS", 100, weeks=21)
    dialog = desk.show(updating(desk, newer))
    assert dialog.use.isEnabled() and not dialog.question.isVisible()
    assert dialog.state.text().startswith("1 value is new.")


def test_a_series_is_renamed_with_its_values(desk, tmp_path):
    desk.open(campinas(tmp_path))
    desk.type(desk.show(ValuesDialog(desk.window, desk.document, "cases")).label, "probable cases")
    desk.confirm()
    assert series_label(desk.project, "cases") == "probable cases"
    assert desk.project.fit.targets[0].data == "cases"
