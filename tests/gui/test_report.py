"""The report shows the results that are held, and computes only the quick ones."""

from dataclasses import replace

import numpy as np
import pytest
from pypdf import PdfReader

import engine
import resources
from engine.cancel import UNWATCHED
from engine.messages import note
from engine.project.bulletin import with_bulletin
from engine.project.document import Change, Scenario
from engine.store.analyses import ANALYSES, FIT, INTERVALS
from engine.store.analysis import Runner
from engine.store.saving import results_of
from fracepi_gui.bulletin.contents import preview, write_report
from fracepi_gui.wording.text import message_text
from tests.support import ROOT, SIR, free, project, replace_run, with_counts

pytestmark = pytest.mark.usefixtures("qapp")

STEADY = with_counts(project("total y: a", {"a": free(20, 0, 100)}, until=20), y=("y", "new", range(12), [18, 22] * 6))
HALVED = replace(STEADY, title="<b>Town</b>", scenarios=(Scenario("=half", (Change("cut", 0.5, "a", 12.0),)),))
QUICK = {"situation", "curves", "summary", "scenarios", "draws", "scenario_bands"}


@pytest.fixture
def text_of(tmp_path):
    def text_of(runner):
        write_report(runner, tmp_path / "report.pdf", UNWATCHED)
        pages = PdfReader(tmp_path / "report.pdf").pages
        return " ".join(" ".join(page.extract_text() for page in pages).split())

    return text_of


def fitted(unfitted):
    result = Runner(unfitted).result(FIT, UNWATCHED)
    runner = Runner(result.project)
    runner.results = runner.results.including(FIT, result, result.project)
    return runner


def assert_in_order(text, *parts):
    assert [part for part in parts if part not in text] == []
    assert sorted(parts, key=text.index) == list(parts)


def test_a_fit_is_shown_with_its_interval_and_the_technical_parts_come_last(text_of):
    runner = fitted(HALVED.with_values({"a": 5}))
    runner.result(INTERVALS, UNWATCHED)
    text = text_of(runner)
    # The mean of the counts is 20, and half of it for the last 8 days is 80.
    assert_in_order(text, "<b>Town</b>", "Forecast for", "averted 80 (", "yes", "12 values", "seed = 0", "total y: a")
    assert "The error is 48" in text and "profile likelihood" in text
    assert set(runner.results.held) == QUICK | {"fit", "intervals"}


def test_values_are_never_refitted(text_of):
    runner = Runner(HALVED.with_values({"a": 50}))
    text = text_of(runner)
    assert "averted 200" in text and "No fit is held" in text and "AICc" not in text
    assert set(runner.results.held) <= QUICK


def test_a_stale_fit_is_not_passed_off(text_of):
    runner = fitted(HALVED)
    runner.result(INTERVALS, UNWATCHED)
    runner.project = runner.project.with_values({"a": 30})
    text = text_of(runner)
    assert "changed since the last fit" in text and "profile likelihood" not in text


def test_a_spoiling_warning_stands_beside_the_answer_and_a_lesser_one_at_the_end(text_of):
    runner = fitted(STEADY)
    spoiling, lesser = note("fit-stopped"), note("no-effect", names=["b"])
    result = replace(runner.results.latest(FIT), warnings=(lesser, spoiling))
    runner.results = runner.results.including(FIT, result, runner.project)
    parts = "What does the model do?", message_text(spoiling), "Does the model match", "Other warnings"
    assert_in_order(text_of(runner), *parts, message_text(lesser))


def test_every_held_result_is_shown_without_computing(text_of, monkeypatch):
    sample = engine.load(ROOT / "tests" / "samples" / "format_4.fracepi")
    sample = with_bulletin(sample, sections=("regions", "scenarios", "model", "appendix"))
    runner = Runner(sample)
    for name, held in results_of(sample)[0].held.items():
        runner.results = runner.results.including(ANALYSES[name], held.value, sample, held.options)
        replace_run(monkeypatch, name, None)
    text = text_of(runner)
    sections = "Forecast for", "Where is it growing?", "What if we act?", "Does the model match", "Wave by wave"
    later = "several values of gamma", "model's forecast", "be trusted?", "Rt from the counts", "To repeat this"
    assert_in_order(text, "Vila Exemplo", *sections, *later)
    assert "AICc" in text and "could not be done" not in text


def test_a_model_without_counts_opens_with_its_r0(text_of):
    text = text_of(Runner(project(SIR, {"beta": 0.5, "gamma": 0.2, "N": 1e5, "I0": 1}, until=200)))
    assert_in_order(text, "What does the model do?", "2.5", "60%", "model's values")
    assert "Situation" not in text


def test_a_study_without_its_counts_shows_its_published_table(text_of):
    study = engine.load(resources.EXAMPLES / "study_4_dengue.fracepi")
    parts = "What the study published", "Transmission rate 0.4076 0.5323 0.4076", "counts are not in this project"
    assert_in_order(text_of(Runner(study)), *parts)
    kept = text_of(Runner(replace(study, published=None))).partition("Kept values")[2]
    assert_in_order(kept, "fractional + delayed", "(beta) 0.4076 0.5323 0.4076 0.5323")


def test_the_scenario_that_is_named_best_has_its_warning_beside_it(text_of):
    outbreak = project(SIR, {"beta": free(0.5, 0.3, 1), "gamma": 0.2, "N": 1e5, "I0": 1}, until=200)
    runner = Runner(
        replace(outbreak, scenarios=(Scenario("fading", (Change("set", 0, "beta", formula="0.5 * exp(-t)"),)),))
    )
    assert_in_order(text_of(runner), "averts", "below its lower bound", "fading: beta set to")


def test_a_broken_model_costs_only_its_own_sections(text_of):
    text = text_of(Runner(replace(STEADY, model=replace(STEADY.model, equations="total y: a +"))))
    assert_in_order(text, "Forecast for", "could not be done", "12 values", "To repeat this")


def test_the_preview_has_the_pages_of_the_file(text_of, tmp_path):
    runner = Runner(HALVED)
    images = preview(runner, UNWATCHED, 400)
    text_of(runner)
    assert len(images) == len(PdfReader(tmp_path / "report.pdf").pages)
    for image in images:
        assert image.size().toTuple() == (400, round(400 * 297 / 210))
        assert 0.01 < np.mean(np.array(image.constBits()) < 255) < 0.5
