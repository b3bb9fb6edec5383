"""Results are saved with the project, come back exactly, and never stop it from opening."""

import base64
import dataclasses
import json
import re
import shutil
import zlib
from collections.abc import Mapping
from dataclasses import replace
from pkgutil import resolve_name
from typing import get_args, get_type_hints

import numpy as np
import pytest

import engine
import resources
from engine.cancel import UNWATCHED
from engine.messages import Message, note
from engine.project import writing
from engine.project.labels import with_output_label, with_series_label
from engine.project.saved_results import HEADING, SavedResult, SavedResults
from engine.store import decoding, encoding, records, saving
from engine.store.analyses import ANALYSES, CURVES, DRAWS, FIT, SITUATION, SUMMARY, run_of
from engine.store.analysis import Results, Runner
from engine.store.saving import results_of, with_results
from engine.store.type_checks import field_types
from scripts.sample_project import with_every_result, write_project
from tests.support import ROOT, refused


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("office")


@pytest.fixture(scope="module")
def runner(folder):
    return with_every_result(write_project(folder), folder)


@pytest.fixture(scope="module")
def saved(runner, folder):
    project, left_out = with_results(runner.project, runner.results)
    assert left_out == []
    engine.save(project, folder / "saved.fracepi")
    return folder / "saved.fracepi"


def assert_same(found, original, where):
    if isinstance(original, np.generic):
        original = original.item()
    assert type(found) is type(original), where
    if isinstance(original, np.ndarray):
        np.testing.assert_array_equal(found, original, where, strict=True)
    elif dataclasses.is_dataclass(original):
        for field in dataclasses.fields(original):
            if field.name != "saved_results":
                assert_same(getattr(found, field.name), getattr(original, field.name), f"{where}.{field.name}")
    elif isinstance(original, Mapping):
        assert_same(list(found.items()), list(original.items()), where)
    elif isinstance(original, tuple | list):
        for index, pair in enumerate(zip(found, original, strict=True)):
            assert_same(*pair, f"{where}[{index}]")
    else:
        assert found == original or (found != found and original != original), where


def reopened(path):
    """The project, its results, the names of the fresh ones, and the keys of the messages."""
    project = engine.load(path)
    results, messages = results_of(project)
    fresh = {name for name, analysis in ANALYSES.items() if results.fresh(analysis, project) is not None}
    return project, results, fresh, [message.key for message in messages]


def edited(saved, tmp_path, change):
    path = tmp_path / "edited.fracepi"
    path.write_text(change(saved.read_text("utf-8")), "utf-8")
    return path


def test_every_result_comes_back_exactly_and_fresh(runner, saved):
    project, results, fresh, messages = reopened(saved)
    assert (project, fresh, messages) == (runner.project, set(ANALYSES), [])
    for name, held in runner.results.held.items():
        assert_same(results.held[name].value, held.value, name)
        assert_same(results.held[name].options, held.options, name)
    channel, original = results.latest(SITUATION).channel, runner.results.latest(SITUATION).channel
    assert_same(channel.of_year(2024), original.of_year(2024), "next year's channel")


def test_format_3_opens_whole_with_every_result():
    project, results, _, messages = reopened(ROOT / "tests" / "samples" / "format_3.fracepi")
    surveillance = {"situation", "region_trends", "rt", "model_forecast", "region_fits"}
    model = {"curves", "summary", "equilibria", "fit", "intervals", "bands", "sweep", "waves", "comparison"}
    scenarios = {"scenarios", "draws", "scenario_bands", "tornado"}
    assert (set(results.held), messages) == (surveillance | model | scenarios, [])
    assert (project.model.labels, project.data[0].label) == ({"I": "Ill at home"}, "notified cases")
    assert project.published.rows == (("", "Classical"), ("R0", 1.7))
    assert project.data[0].reporting.place.name == "Vila Exemplo"
    assert project.parameters["beds"].role == "capacity"
    assert results.latest(FIT).project == project
    assert results.latest(SUMMARY).r0 == pytest.approx(project.values["beta"] / 0.1, rel=5e-3)
    assert results.latest(SITUATION).counts.values.tolist() == list(project.data[0].series.values)
    assert results.held["comparison"].options["templates"][0].model.name == "Constant"


def test_format_4_opens_whole_with_every_result():
    project, results, _, messages = reopened(ROOT / "tests" / "samples" / "format_4.fracepi")
    (data,) = project.data
    assert (len(results.held), messages) == (19, [])
    assert ([file.name for file in data.recipe.files], data.recipe.pool) == (["counts.csv", "earlier.csv"], "town")
    assert (len(data.series.values), len(data.reporting.neighbours)) == (182, 104)
    assert (project.bulletin.department, project.regions.column) == ("Vigilância Epidemiológica", "town")
    assert sum(results.latest(SITUATION).record.weights.values()) == pytest.approx(1)


def test_every_record_can_be_found_and_checked():
    for home in records.RECORDS.values():
        record = resolve_name(home)
        assert f"{record.__module__}.{record.__qualname__}" == home
        assert field_types(record)


def classes_in(annotation):
    if isinstance(annotation, type) and annotation.__module__.startswith("engine."):
        yield f"{annotation.__module__}.{annotation.__qualname__}"
    for argument in get_args(annotation):
        yield from classes_in(argument)


def test_every_class_that_a_result_can_hold_is_listed_in_records():
    annotations = [get_type_hints(run_of(name))["return"] for name in ANALYSES]
    for home in records.RECORDS.values():
        annotations += [each for name, each in field_types(resolve_name(home)).items() if name != "saved_results"]
    assert {home for each in annotations for home in classes_in(each)} == set(records.RECORDS.values())


def test_results_stay_fresh_in_another_folder_and_through_load_and_save(saved, folder, tmp_path):
    moved = shutil.copy(saved, tmp_path / "moved.fracepi")
    project, results, fresh, _ = reopened(moved)
    assert fresh == set(ANALYSES)
    assert results.latest(FIT).project == project
    assert project.data[0].recipe.file == results.held["region_trends"].value.file == tmp_path / "counts.csv"
    (tmp_path / "deeper").mkdir()
    engine.save(project, tmp_path / "deeper" / "again.fracepi")
    assert reopened(tmp_path / "deeper" / "again.fracepi")[2] == set(ANALYSES)


def test_pasted_counts_keep_their_results_fresh(runner, tmp_path):
    (data,) = runner.project.data
    pasted = Runner(replace(runner.project, data=(replace(data, recipe=replace(data.recipe, file=None)),)))
    pasted.result(CURVES, UNWATCHED)
    engine.save(with_results(pasted.project, pasted.results)[0], tmp_path / "p.fracepi")
    assert reopened(tmp_path / "p.fracepi")[2] == {"curves"}


def test_an_edit_by_hand_makes_stale_just_what_reads_it(saved, tmp_path):
    _, results, fresh, messages = reopened(
        edited(saved, tmp_path, lambda text: text.replace("amount = 0.3", "amount = 0.4"))
    )
    assert set(ANALYSES) - fresh == {"scenarios", "scenario_bands", "tornado"}
    assert (results.held["scenarios"].basis, messages) == (None, [])
    one_more_case = edited(saved, tmp_path, lambda text: re.sub(r"values = \[\s*", r"\g<0>1", text, count=1))
    assert reopened(one_more_case)[2] == set()


def test_a_stale_result_stays_stale(runner, tmp_path):
    changed = runner.project.with_values({"gamma": 0.2})
    carrying, _ = with_results(changed, runner.results)
    engine.save(carrying.with_values({"gamma": 0.1}), tmp_path / "p.fracepi")
    _, results, fresh, _ = reopened(tmp_path / "p.fracepi")
    assert "situation" in fresh and results.held["fit"].basis is None
    assert results.latest(FIT).loss == runner.results.latest(FIT).loss


def test_another_versions_results_are_stale_even_after_saving_again(saved, tmp_path):
    path = edited(saved, tmp_path, lambda text: text.replace(f'version = "{engine.__version__}"', 'version = "0.0.1"'))
    project, results, fresh, _ = reopened(path)
    assert (set(results.held), fresh) == (set(ANALYSES), set())
    engine.save(with_results(project, results)[0], path)
    assert reopened(path)[2] == set()


def test_saving_again_nests_nothing_and_shares_the_data(saved):
    project, results, *_ = reopened(saved)
    assert results.latest(FIT).project.data[0] is results.latest(SUMMARY).project.data[0]
    results = results.including(FIT, replace(results.latest(FIT), project=project), project)
    assert with_results(project, results)[0].saved_results.pieces.keys() <= {
        *project.saved_results.pieces,
        *encoding.encode((results.latest(FIT), {})).pieces,
    }
    assert results_of(with_results(project, results)[0])[0].latest(FIT).project.saved_results.entries == ()


def test_an_unchanged_result_is_not_encoded_again(runner, saved, monkeypatch):
    monkeypatch.setattr(saving, "encode", None)
    project, _ = with_results(replace(runner.project, title="Edited"), runner.results)
    assert len(project.saved_results.entries) == len(ANALYSES)


def test_what_does_not_fit_is_left_out_quick_results_first(runner, monkeypatch, tmp_path):
    large = replace(runner.results.latest(SUMMARY), times=np.random.default_rng(1).random(100_000))
    long_fit = replace(runner.results.latest(FIT), loss_histories=[np.random.default_rng(2).random(120_000).tolist()])
    results = runner.results.including(SUMMARY, large, runner.project).including(FIT, long_fit, runner.project)
    monkeypatch.setattr(writing, "MAX_BYTES", 2_500_000)
    project, (message,) = with_results(runner.project, results)
    assert message.key == "result-not-saved" and "summary" in message.message
    engine.save(project, tmp_path / "p.fracepi")
    assert reopened(tmp_path / "p.fracepi")[2] == set(ANALYSES) - {"summary"}


def test_a_result_that_is_not_plain_data_is_left_out_and_an_odd_argument_keeps_its_words(runner):
    warning = note("not-a-project", path="a", reason=ValueError("line 3"))
    results = Results().including(DRAWS, replace(runner.results.latest(DRAWS), warnings=(warning,)), runner.project)
    project, messages = with_results(runner.project, results.including(FIT, print, runner.project))
    assert [message.key for message in messages] == ["result-not-saved.kind"]
    assert results_of(project)[0].latest(DRAWS).warnings[0].message == warning.message


def test_a_damaged_or_unknown_result_costs_only_itself(saved, tmp_path):
    piece = next(entry.piece for entry in engine.load(saved).saved_results.entries if entry.name == "draws")

    def spoil(text):
        return re.sub(f"({piece} = '.{{20}}).{{4}}", r"\1AAAA", text).replace('name = "sweep"', 'name = "horoscope"')

    _, _, fresh, messages = reopened(edited(saved, tmp_path, spoil))
    assert (set(ANALYSES) - fresh, messages) == ({"draws", "sweep"}, ["result-dropped"] * 2)


@pytest.mark.parametrize(
    "spoil", [lambda text: text[:-500], lambda text: text.replace("[result_pieces]", "[result_pieces]\n= '")]
)
def test_a_file_that_is_broken_within_its_results_still_opens(runner, saved, tmp_path, spoil):
    project, results, _, messages = reopened(edited(saved, tmp_path, spoil))
    assert (project.data[0].series, project.scenarios) == (runner.project.data[0].series, runner.project.scenarios)
    assert (results.held, messages) == ({}, ["result-dropped.several"])


def test_a_broken_project_is_not_mistaken_for_broken_results(saved, tmp_path):
    for spoil in (lambda text: text[: text.index(HEADING) - 20], lambda text: text + "[view]\nlog = yes\n"):
        with refused("not-a-project"):
            engine.load(edited(saved, tmp_path, spoil))


def draws_from(project, value, layout=1):
    """What comes of a saved result whose JSON is `value`."""
    content = (value if isinstance(value, str) else json.dumps([value, {"map": []}])).encode()
    digest = encoding.digest_of(content)
    pieces = {digest: base64.b64encode(zlib.compress(content)).decode()}
    carried = SavedResults((SavedResult("draws", digest, layout=layout),), pieces)
    results, messages = results_of(replace(project, saved_results=carried))
    assert len(messages) == 1 - len(results.held)
    return results.latest(DRAWS)


def record(tag, **fields):
    return {"record": tag, "fields": fields}


def draws(**fields):
    return record("draws", **{"values": [], "asked": 5, "warnings": []} | fields)


def test_a_missing_field_takes_its_default(runner):
    found = draws_from(runner.project, draws(warnings=[record("message", key="disease-unknown")], later_field=1))
    assert (found.asked, found.warnings) == (5, (Message("disease-unknown", {}, None),))


def test_an_older_layout_is_migrated_and_a_newer_one_dropped(runner, monkeypatch):
    old = record("draws", values=[], wanted=7, warnings=[])
    assert draws_from(runner.project, old) is None
    assert draws_from(runner.project, draws(), layout=2) is None
    migrations = [lambda tag, fields: fields | {"asked": fields["wanted"]}]
    monkeypatch.setattr(records, "MIGRATIONS", migrations)
    monkeypatch.setattr(decoding, "MIGRATIONS", migrations)
    assert draws_from(runner.project, old).asked == 7


@pytest.mark.parametrize(
    "value",
    [
        record("pathlib.Path"),
        record("place", line=1, column=1),
        draws(asked="5"),
        draws(values=[{"map": [["beta", "high"]]}]),
        draws(warnings=[record("message", key="no such message")]),
        draws(warnings=[record("message", key="data-twice")]),
        draws(values={"array": "0", "type": "O", "shape": [1]}),
        draws(values={"piece": "0"}),
        "[" * 60 + "]" * 60,
        "[" * 100_000,
        "7",
    ],
    ids=lambda value: str(value)[-40:],
)
def test_only_listed_records_of_the_right_types_are_rebuilt(runner, value):
    assert draws_from(runner.project, value) is None


def test_a_result_that_unpacks_past_the_limit_is_dropped(runner, monkeypatch):
    long = draws(values=[{"map": []}] * 1000)
    assert len(draws_from(runner.project, long).values) == 1000
    monkeypatch.setattr(decoding, "MAX_UNPACKED", 5000)
    assert draws_from(runner.project, long) is None


def test_renaming_a_curve_or_a_series_keeps_a_fit_fresh():
    project = engine.load(resources.FIRST_EXAMPLE)
    results = Results().including(FIT, "the fit", project)
    renamed = with_series_label(with_output_label(project, "I", "Ill at home"), project.data[0].name, "visits")
    assert results.fresh(FIT, renamed) == "the fit"
    assert results.fresh(FIT, renamed.with_values({"beta": 0.9})) is None
