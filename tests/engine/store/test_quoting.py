"""What is said of a fit when another result knows better."""

from dataclasses import replace

import pytest

import engine
import resources
from engine.cancel import UNWATCHED
from engine.project.edits import with_model, with_parameter
from engine.store.analyses import COMPARISON, FIT
from engine.store.analysis import Runner
from engine.store.quoting import warnings_of_fit


@pytest.fixture(scope="module")
def compared():
    project = engine.load(resources.FIRST_EXAMPLE)
    project = with_model(project, equations=project.model.equations.replace("lag(I, delay)", "I"))
    fit = engine.fit(with_parameter(project, "gamma", value=0.25, fit=False))
    runner = Runner(fit.project)
    runner.result(COMPARISON, UNWATCHED)
    return runner, fit


@pytest.mark.parametrize(("times", "is_warned"), [(1.0, False), (1.001, False), (1.05, True)])
def test_a_fit_is_doubted_once_the_comparison_has_clearly_beaten_it(compared, times, is_warned):
    runner, fit = compared
    results = runner.results.including(FIT, replace(fit, loss=times * fit.loss), fit.project)
    codes = [warning.code for warning in warnings_of_fit(Runner(fit.project, results))]
    assert ("closer-fit-found" in codes) == is_warned
