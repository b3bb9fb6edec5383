from dataclasses import replace
from pathlib import Path

import pytest

import engine
import resources
from engine.data.recipe import Recipe
from engine.data.reporting import Reporting
from engine.data.series import Series
from engine.model.checked import read_model
from engine.project import building
from engine.project.document import DataSet
from engine.project.edits import with_model
from engine.project.labels import output_label, series_label, with_output_label, with_series_label
from engine.project.writing import save
from tests.support import SIR, library, project, with_counts

SHIPPED = sorted(resources.FOLDER.glob("*/*.fracepi"))


def labels_of(equations):
    return {name: output_label(project(equations), name) for name in read_model(equations).compartments}


def column(heading, kind="new", outcome="cases", where=(), name=None):
    series = Series(kind, False, 1.0, (0.0, 1.0), (1.0, 2.0))
    recipe = Recipe(Path("counts.csv"), value=heading, where=where)
    return DataSet(name or heading, series, recipe, reporting=Reporting(outcome=outcome))


def series_labels(*data):
    whole = replace(project(SIR), data=data)
    return [series_label(whole, each.name) for each in data]


@pytest.mark.parametrize("path", SHIPPED, ids=lambda path: path.stem)
def test_every_shipped_model_has_words_for_each_output_even_in_a_copy_saved_without_labels(path):
    shipped = engine.load(path)
    model = read_model(shipped.model.equations)
    labels = [output_label(shipped, name) for name in model.outputs]
    assert all(label[0].isupper() and len(label) > 2 for label in labels)
    assert len(set(labels)) == len(labels)
    older = with_model(shipped, labels={})
    assert all(len(output_label(older, name)) > 2 for name in model.states)


def test_customary_letters_get_words_only_where_the_flows_bear_them_out():
    assert labels_of("dS/dt = -b * S * I / N\ndI/dt = b * S * I / N - g * I\ndR/dt = g * I") == {
        "S": "Susceptible",
        "I": "Infectious",
        "R": "Recovered",
    }
    assert output_label(with_model(library("seir_beds"), labels={}), "H") == "In hospital"
    # Diagnosed, healed and AIDS.
    other_uses = labels_of("S -> I: b * S * (I + A)\nI -> D: e * I\nD -> H: r * D\nI -> H: l * I\nI -> A: p * I")
    assert [other_uses[name] for name in "DHA"] == ["D", "H", "A"]
    # An enzyme and its substrate.
    assert labels_of("S -> P: k * S * E\nE -> I: d * E") == {name: name for name in "SPEI"}


def test_a_letter_that_is_compared_with_a_series_takes_its_words():
    growth = with_counts(project("dX/dt = r * X"), deaths=("X", "cumulative", [0, 1], [1, 2]))
    assert output_label(growth, "X") == "Deaths"
    assert output_label(project("S -> "), "S") == "S"


def test_labels_are_saved_and_follow_renames_and_removals(tmp_path):
    labelled = with_output_label(library("seir_beds"), "H", "  Na  UTI <b> ")
    labelled = with_series_label(replace(labelled, data=(column("casosNovos"),)), "casosNovos", "casos graves")
    save(labelled, tmp_path / "a.fracepi")
    opened = engine.load(tmp_path / "a.fracepi")
    assert series_label(opened, "casosNovos") == "casos graves"
    assert output_label(building.rename(opened, "H", "U"), "U") == "Na UTI <b>"
    assert not {"H"} & set(building.remove_compartment(opened, "H").model.labels)


@pytest.mark.parametrize(
    ("data", "label"),
    [
        (column("pacientes_uti_ultimo_dia", "prevalence", "beds"), "occupied beds"),
        (column("pacientes_uti_ultimo_dia", "prevalence"), "occupied beds"),
        (column("casosNovos"), "cases"),
        (column("casos_est"), "cases (estimated)"),
        (column("obitosAcumulado", "cumulative"), "cumulative deaths"),
        (column("Recuperadosnovos"), "recoveries"),
        (column("in_bed", "prevalence", name="boys in bed"), "boys in bed"),
        (column(None, outcome="admissions", name="casos"), "admissions"),
    ],
)
def test_a_series_is_called_by_what_it_counts(data, label):
    assert series_labels(data) == [label]


def test_series_that_count_the_same_are_told_apart():
    beds = [column(name, "prevalence", "beds") for name in ("pacientes_uti_ultimo_dia", "pacientes_enf_ultimo_dia")]
    assert series_labels(*beds) == ["occupied beds (intensive care)", "occupied beds (wards)"]
    towns = [column("casos", where=(("uf", "SP"), ("town", town)), name=f"casos · {town}") for town in ("Itu", "Jaú")]
    assert series_labels(*towns) == ["cases (Itu)", "cases (Jaú)"]
    assert series_labels(column("n_a"), column("n_b")) == ["cases (1)", "cases (2)"]
