"""Every warning has a rank, and each mend that edits the project removes its warning."""

import re
from dataclasses import replace

import numpy as np
import pytest

import engine
from engine.answers.mends import mend_for, mended
from engine.answers.ranks import CAUTIONS, ERROR_MENDS, REMARKS, SPOILING
from engine.answers.warnings import WRAPPERS, mend_of, rank_of, ranked, severity_of
from engine.cancel import UNWATCHED
from engine.catalogue import TEMPLATES, bulletin, language, model_answers, phrases, situation_answers
from engine.messages import Place, note
from engine.project.document import Change, Parameter, Scenario
from engine.project.edits import with_fit, with_memory, with_parameter, with_run
from engine.store import analyses
from engine.store.analysis import Runner
from engine.surveillance.disease import disease_called
from tests.support import ROOT, SIR, free, library, project, with_counts

# Codes of sentences that state a result, and are never given as warnings.
STATEMENTS = {
    "map-credit",
    *("trend", "change", "outlook", "nowcast", "rt-now", "incidence", "channel", "base-differs"),
    *("regions-attention", "region-two-levels", "regions-rising", "regions-tally", "regions-fitted"),
}
OUTBREAK = project(SIR + "total cases: beta * S * I / N", {"beta": 0.5, "gamma": 0.2, "N": 1e4, "I0": 10}, until=60)
LINE = project("total y: a * b", {"a": free(1, 0.1, 500), "b": 1})
SCATTERED = np.random.default_rng(0).negative_binomial(3, 0.03, 40)


def code_of(key):
    return key.partition(".")[0]


def test_every_warning_has_a_rank():
    source = "".join(
        path.read_text("utf-8") for package in ("engine", "fracepi_gui") for path in (ROOT / package).rglob("*.py")
    )
    noted = set(re.findall(r'\bnote\(\s*f?"([a-z][a-z0-9-]*)', source))
    raised = set(re.findall(r'Error\(\s*f?"([a-z][a-z0-9-]*)', source))
    errors = (raised | set(map(code_of, language.TEMPLATES))) - noted
    answers = {code_of(key) for part in (bulletin, model_answers, phrases, situation_answers) for key in part.TEMPLATES}
    answers -= {code_of(key) for key in (*SPOILING, *CAUTIONS, *REMARKS)}
    exempt = {*errors, *answers, *STATEMENTS, *WRAPPERS, *ERROR_MENDS}
    sentences = [key for key, text in TEMPLATES.items() if text.endswith(".") and not key.endswith(".brief")]
    assert [key for key in sentences if rank_of(key) is None and code_of(key) not in exempt] == []


def test_the_ranks_name_messages_and_actions_that_exist():
    tables = (SPOILING, CAUTIONS, REMARKS, ERROR_MENDS)
    names = [name for table in tables for name in table]
    assert len(names) == len(set(names))
    assert set(names) - {*TEMPLATES, *map(code_of, TEMPLATES)} == set()
    assert all(SPOILING.values())
    assert all(f"mend.{action}" in TEMPLATES for table in tables for action in table.values() if action)


def test_the_worst_comes_first_and_each_comes_once():
    bound, growth = note("at-bound.upper", name="a", bound=1.0), note("growth-only")
    poor = note("poor-fit", name="n", percent=60)
    rivals = [note("about-one-fit", name=name, text=text) for name in ("x", "y") for text in (bound, growth)]
    found = ranked([note("rows-counted"), *rivals, growth, poor, poor])
    assert [message.code for message in found] == ["poor-fit", "about-one-fit", "growth-only", "rows-counted"]
    assert [severity_of(message) for message in found] == ["spoils", "caution", "caution", "remark"]
    assert str(found[1]).startswith("x, y: a ended") and mend_of(found[1]) is None


def test_an_error_spoils_and_points_to_where_it_is_mended():
    assert severity_of(note("no-counts")) == "spoils" and mend_of(note("no-counts")).action == "open-counts"
    assert mend_of(note("unclosed-bracket", Place(1, 1))).action == "edit-model"
    assert mended(OUTBREAK, mend_for("edit-model")) is None
    assert mended(OUTBREAK, mend_for("widen-bound", "absent")) is None


def test_names_are_given_in_words_and_a_mend_keeps_the_bare_one():
    model = with_counts(OUTBREAK, obitos_novos=("cases", "new", [0, 1], [1, 2]))
    below, total = ranked(
        [note("negative-compartment.start", name="S"), note("read-as-total", name="obitos_novos")], model
    )
    assert str(below).startswith("Susceptible (S) starts") and str(total).startswith("The series of deaths is")
    assert mend_of(total).subject == "obitos_novos"


def fitted(model):
    result = engine.fit(model)
    return result.project, result.warnings


def with_intervals(model):
    return model, Runner(model).result(analyses.INTERVALS, UNWATCHED).warnings


def solved(model):
    return model, Runner(model).result(analyses.CURVES, UNWATCHED).main.warnings


def summarised(model):
    return model, Runner(model).result(analyses.SUMMARY, UNWATCHED).remarks


def projected(model):
    return model, Runner(model).result(analyses.SCENARIOS, UNWATCHED).warnings


def line_through(values, kind="new", **changes):
    model = with_counts(LINE, n=("y", kind, range(len(values)), values))
    return replace(model, parameters={**model.parameters, **changes})


def two_waves():
    days = np.arange(84)
    counts = np.round(20 + 150 * np.exp(-(((days - 20) / 8) ** 2)) + 150 * np.exp(-(((days - 62) / 8) ** 2)))
    model = with_counts(OUTBREAK.with_values({"N": 1e6, "I0": 80}), n=("cases", "new", days, counts))
    return with_parameter(model, "beta", value=0.25, min=0.01, max=2.0, fit=True)


@pytest.mark.parametrize(
    ("key", "model", "run"),
    [
        ("at-bound.upper", line_through([50] * 8, a=free(5, 2, 20)), fitted),
        ("at-bound.lower", line_through([50] * 8, a=free(300, 200, 900)), fitted),
        ("not-identifiable", line_through([50] * 8, b=free(1, 0.1, 500)), fitted),
        ("poor-fit", two_waves(), fitted),
        ("overdispersed", with_fit(line_through(SCATTERED), loss="poisson"), with_intervals),
        ("errors-dependent", line_through(np.cumsum(SCATTERED), "cumulative"), with_intervals),
        ("step-too-coarse", with_run(OUTBREAK.with_values({"beta": 0.9}), step=3.0, every=3.0), solved),
        (
            "impossible-history",
            replace(library("seir").with_values({"gamma": 0.01}), disease=disease_called("influenza")),
            summarised,
        ),
        (
            "outbreak-unfinished",
            replace(with_run(OUTBREAK, until=70.0), scenarios=(Scenario("cut", (Change("cut", 0.1),)),)),
            projected,
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_mend_removes_its_warning(key, model, run):
    model, warnings = run(model)
    (warning,) = (each for each in warnings if each.key == key)
    assert mend_of(warning).action == mend_of(warning, model).action
    _, remaining = run(mended(model, mend_of(warning)))
    assert warning.code not in [each.code for each in remaining]


def test_a_bound_is_widened_no_further_than_the_parameter_can_go():
    model = project("dx/dt = -share * x", {"share": free(0.3, 0.1, 0.3), "alpha": free(0.5, 0.5, 1)}, memory="both")
    assert mended(model, mend_for("widen-bound", "share")).parameters["share"].max == 1
    assert 0 < mended(model, mend_for("widen-bound", "alpha")).parameters["alpha"].min < 0.5
    assert mended(model.with_values({"alpha": 1}), mend_for("widen-bound", "alpha")) is None


def test_a_model_without_transmission_is_offered_a_shorter_window():
    growth = project("dx/dt = r\nx(0) = 1", {"r": Parameter(1.0)})
    assert mend_of(note("poor-fit", name="n", percent=60), growth).action == "fit-window"


def test_a_fractional_total_that_falls_is_mended_by_counting_it_plainly():
    fractional = with_run(with_memory(OUTBREAK, "fractional"), until=240).with_values({"alpha": 0.8})
    (falls,) = [each for each in engine.simulate(fractional).warnings if each.code == "total-falls"]
    solution = engine.simulate(mended(fractional, mend_of(falls, fractional)))
    assert np.diff(solution["cases"]).min() >= 0
