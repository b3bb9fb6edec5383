"""The verbs share the project's saved results; and `summary` and `scenarios` against exact values."""

import csv
import json
import math
from dataclasses import replace

import pytest
from PySide6.QtGui import QImage
from scipy.special import lambertw

import engine
from engine.cancel import UNWATCHED
from engine.messages import note
from engine.project.document import Change, OutlookSettings, Scenario, SweepSettings
from engine.store.analyses import (
    COMPARISON,
    EQUILIBRIA,
    FIT,
    INTERVALS,
    MODEL_FORECAST,
    SCENARIOS,
    SITUATION,
    SWEEP,
    run_of,
)
from engine.store.analysis import Frontend, Runner
from engine.store.saving import results_of, with_results
from fracepi_gui.cli import main
from tests.support import SIR, free, project, replace_run, with_counts
from tests.weeks import table

OUTBREAK = project(SIR, {"beta": 0.5, "gamma": 0.2, "N": 1e6, "I0": 1}, until=600)
CUT = replace(OUTBREAK, scenarios=(Scenario("masks", (Change("cut", 0.2),)),))
STEADY = with_counts(
    project("total y: a + b", {"a": free(5, 0, 100), "b": 0}, until=20), y=("y", "new", range(12), [18, 22] * 6)
)
PORTUGUESE = Frontend(describe=lambda message: f"em_português_{message.key.rpartition('.')[2]}")


@pytest.fixture
def printed(capsys):
    def printed(*arguments):
        assert main([*map(str, arguments), "--json"]) == 0
        return json.loads(capsys.readouterr().out)

    return printed


@pytest.fixture
def saved(tmp_path):
    def saved(subject, name="p"):
        if isinstance(subject, Runner):
            subject, _ = with_results(subject.project, subject.results)
        engine.save(subject, tmp_path / f"{name}.fracepi")
        return tmp_path / f"{name}.fracepi"

    return saved


def fresh_in(path, analysis):
    loaded = engine.load(path)
    return results_of(loaded)[0].fresh(analysis, loaded)


def forbid(monkeypatch, *names):
    """Make computing those analyses an error. Each keeps the annotation by which its saved result is checked."""
    for name in names:

        def refuse(*_):
            pytest.fail("a saved result was computed again")

        refuse.__annotations__ = run_of(name).__annotations__
        replace_run(monkeypatch, name, refuse)


def attack_rate(r0):
    return 1 + lambertw(-r0 * math.exp(-r0)).real / r0


def test_summary_of_an_sir_model(printed, saved, tmp_path):
    found = printed("summary", saved(OUTBREAK), "--csv", tmp_path / "s.csv")
    exact = {
        "r0": 2.5,
        "herd_immunity": 0.6,
        "doubling_time": math.log(2) / 0.3,
        "peak_height": 1e6 * (1 - (1 + math.log(2.5)) / 2.5),
        "final_size": 1e6 * attack_rate(2.5),
    }
    assert {key: found[key] for key in exact} == pytest.approx(exact, rel=1e-4)
    assert "2.5" in found["summary"] and found["warnings"] == []
    (row,) = csv.DictReader((tmp_path / "s.csv").read_text("utf-8").splitlines())
    assert float(row["r0"]) == found["r0"]
    assert printed("summary", saved(OUTBREAK), "--set", "beta=0.1")["r0"] == pytest.approx(0.5, rel=1e-4)


@pytest.mark.parametrize("version", [engine.__version__, "0.0.1"])
def test_summary_keeps_the_warning_that_spoils_r0(printed, saved, version):
    flat = with_counts(OUTBREAK, ill=("I", "prevalence", range(0, 100, 10), [500] * 10))
    flat = replace(flat, parameters={**flat.parameters, "I0": free(1, 0.5, 2)})
    path = saved(flat)
    assert "poor-fit" in [each["code"] for each in printed("summary", path)["warnings"]]
    of_the_fit = printed("fit", path, "--save", path)["warnings"]
    path.write_text(path.read_text("utf-8").replace(f'"{engine.__version__}"', f'"{version}"'), "utf-8")
    found = printed("summary", path)
    assert (found["r0"], found["herd_immunity"], found["peak_height"]) == (None, None, None)
    assert "poor-fit" in [each["code"] for each in of_the_fit]
    assert all(each in found["warnings"] for each in of_the_fit)


def test_scenarios_of_an_sir_model(printed, saved, tmp_path, qapp):
    found = printed("scenarios", saved(CUT), "--csv", tmp_path / "s.csv", "--png", tmp_path / "s.png")
    estimates = {(row["scenario"], row["result"]): row["estimate"] for row in found["scenarios"]}
    assert estimates["base", "total infections"] == pytest.approx(1e6 * attack_rate(2.5), rel=1e-4)
    assert estimates["masks", "averted infections"] == pytest.approx(
        1e6 * (attack_rate(2.5) - attack_rate(2)), rel=1e-3
    )
    assert estimates["masks", "height"] == pytest.approx(1e6 * (1 - (1 + math.log(2)) / 2), rel=1e-4)
    assert len((tmp_path / "s.csv").read_text("utf-8").splitlines()) == 1 + len(estimates)
    assert "masks" in found["summary"] and not QImage(str(tmp_path / "s.png")).isNull()


@pytest.mark.parametrize(("verb", "words"), [("summary", "60%"), ("scenarios", "averted infections")])
def test_without_json_the_answer_comes_before_its_table(printed, saved, capsys, verb, words):
    sentence = printed(verb, saved(CUT))["summary"]
    assert main([verb, str(saved(CUT))]) == 0
    answer, _, rest = capsys.readouterr().out.partition("\n\n")
    assert answer.replace("\n", " ") == sentence and words in rest


def test_fit_saves_its_results_and_keeps_the_others(printed, saved, monkeypatch):
    runner = Runner(STEADY)
    runner.result(EQUILIBRIA, UNWATCHED)
    path = saved(runner)
    first = printed("fit", path, "--intervals", "--save", path)
    assert fresh_in(path, FIT).parameters["a"] == pytest.approx(20, rel=1e-5)
    assert list(fresh_in(path, INTERVALS).by_name["a"].interval) == first["intervals"]["a"]
    assert results_of(engine.load(path))[0].latest(EQUILIBRIA) is not None
    assert printed("fit", path, "--set", "b=3")["parameters"]["a"] == pytest.approx(17, rel=1e-5)

    forbid(monkeypatch, "intervals")
    monkeypatch.setattr("fracepi_gui.cli.fit.run_fit", None)
    engine.save(replace(engine.load(path), notes="Written after the fit."), path)
    assert printed("fit", path, "--intervals", "--save", path) == first
    assert engine.load(path).notes == "Written after the fit."


def test_a_stopped_fit_is_not_reused(printed, saved):
    runner = Runner(STEADY)
    stopped = replace(runner.result(FIT, UNWATCHED), project=STEADY, stopped=True, warnings=(note("fit-stopped"),))
    runner.results = runner.results.including(FIT, stopped, STEADY)
    assert printed("fit", saved(runner))["parameters"]["a"] == pytest.approx(20, rel=1e-5)


def test_results_saved_in_portuguese_are_printed_as_if_computed_here(printed, saved, monkeypatch):
    subject = replace(STEADY, sweep=SweepSettings("b", "0,5; 1,5"), outlook=OutlookSettings(origins=2))
    commands = [("compare",), ("sweep", "b", "0.5,1.5"), ("backtest",)]
    computed = [printed(verb, saved(subject), *rest) for verb, *rest in commands]
    assert list(computed[0]["fits"]) == ["none", "fractional"]
    runner = Runner(subject, frontend=PORTUGUESE)
    runner.result(COMPARISON, UNWATCHED, {"memory": True, "kept": ()})
    runner.result(SWEEP, UNWATCHED, {"decimal_comma": True})
    runner.result(MODEL_FORECAST, UNWATCHED, {"series": "y"})
    path = saved(runner)
    assert list(printed("backtest", path, "--memory", "none")["methods"]) == ["none", "baseline"]
    assert printed("sweep", path, "b", "2,3")["estimates"]["a"] == pytest.approx([18, 17], rel=1e-5)
    forbid(monkeypatch, "comparison", "sweep", "model_forecast")
    assert [printed(verb, path, *rest) for verb, *rest in commands] == computed


def test_scenarios_saved_in_portuguese_keep_their_english_names(printed, saved):
    runner = Runner(CUT, frontend=PORTUGUESE)
    runner.result(SCENARIOS, UNWATCHED)
    assert printed("scenarios", saved(runner)) == printed("scenarios", saved(CUT))


def test_analyse_saves_the_situation_and_the_seasons_fit(printed, tmp_path, monkeypatch):
    counts = table(tmp_path / "counts.csv", [20 + 30 * min(week, 24 - week) for week in range(22)])
    path = tmp_path / "p.fracepi"
    first = printed("analyse", counts, "--kind", "new", "--disease", "dengue", "--population", 500000, "--save", path)
    assert fresh_in(path, SITUATION).trend.direction == first["trend"] == "falling"
    assert fresh_in(path, FIT).parameters == first["fit"]["parameters"] == engine.load(path).values
    assert printed("analyse", path, "--population", 250000)["incidence"] == pytest.approx(2 * first["incidence"])

    engine.save(replace(engine.load(path), notes="Written afterwards."), path)
    forbid(monkeypatch, "situation")
    assert printed("analyse", path, "--save", path) == first
    assert engine.load(path).notes == "Written afterwards." and fresh_in(path, FIT)
