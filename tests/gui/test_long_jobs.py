"""The window during a fit that would run for minutes."""

import threading

import numpy as np
import pytest
import shiboken6
from PySide6.QtCore import QObject

import resources
from engine.cancel import Cancelled
from engine.project.edits import with_parameter
from engine.store.analyses import CURVES, FIT
from fracepi_gui.state.jobs import Job, JobPool, LatestOnlyQueue
from tests import oracles
from tests.support import SIR, free, project, with_counts

DAYS = np.arange(60.0)
VALUES = {"beta": free(2, 0.01, 3), "gamma": free(1, 0.01, 2), "alpha": free(0.7, 0.3, 1), "N": 1000, "I0": 3}
SLOW = with_counts(
    project(SIR, VALUES, until=59, step=1e-4, memory="fractional"),
    ill=("I", "prevalence", DAYS, oracles.sir(0.5, 0.2, 1000, 3, DAYS)[1]),
)


@pytest.fixture
def fitting(user, tmp_path):
    user.open(SLOW, tmp_path)
    user.window.commands.fit.trigger()
    user.wait(lambda: "best fit so far" in user.labels and user.window.status.cancel.isVisible())
    return user


def test_sliders_stay_live_and_cancel_keeps_the_best(fitting):
    window = fitting.window
    assert "best error so far" in window.status.text.whole_text
    fitting.enter(fitting.sliders.rows["I0"].value, "77")
    fitting.wait(lambda: fitting.marks["output:I"].y[0] == 77)
    assert window.fits.running
    seen = window.fits.progress.loss
    fitting.click(window.status.cancel)
    fitting.settle()
    measures = fitting.result(CURVES).main.metrics["ill"]
    assert measures["mse"] * measures["points"] <= seen * (1 + 1e-9)
    assert fitting.project.parameters["I0"].value == 3
    assert "best fit so far" not in fitting.labels
    window.commands.undo.trigger()
    assert fitting.project == SLOW.with_values({"I0": 77})


def test_switching_project_drops_the_fit(fitting):
    fitting.with_file(fitting.window.commands.open, resources.FIRST_EXAMPLE)
    assert (fitting.window.store.latest(FIT), fitting.window.isWindowModified()) == (None, False)
    assert set(fitting.marks) == {"data:cases", "rise:cases"}


def test_changing_the_model_ends_the_fit_without_applying_it(fitting):
    fitting.pick(fitting.sliders.memory, "None")
    fitting.settle()
    assert fitting.project.parameters == SLOW.parameters
    assert "changed" in fitting.page.estimates.problem.text()


def test_narrowing_a_bound_ends_the_fit_without_applying_it(fitting):
    narrowed = with_parameter(fitting.project, "beta", min=1.5)
    fitting.edit(narrowed)
    assert (fitting.project, fitting.window.store.latest(FIT)) == (narrowed, None)


def test_closing_ends_every_worker(fitting):
    assert fitting.window.close()
    assert not any(thread.name.startswith("fit") for thread in threading.enumerate())


@pytest.fixture
def pool(qapp):
    owner = QObject()
    yield (pool := JobPool(owner))
    pool.close()
    shiboken6.delete(owner)  # or the collector might, on a worker's thread


def test_only_the_newest_request_is_answered(pool, qtbot):
    gate, ran, heard, queue = threading.Event(), [], [], LatestOnlyQueue(pool)
    for number in range(5):
        queue.submit(Job(lambda _, n=number: (gate.wait(), ran.append(n), n)[-1], heard.append, heard.append))
    gate.set()
    qtbot.waitUntil(lambda: pool.idle)
    assert (ran, heard) == ([0, 4], [4])


def test_cancel_is_answered_even_by_work_that_cannot_stop(pool, qtbot):
    gate, heard = threading.Event(), []
    pool.start(Job(lambda _: gate.wait(), heard.append, heard.append)).stop()
    qtbot.waitUntil(lambda: bool(heard))
    gate.set()
    qtbot.waitUntil(lambda: pool.idle)
    assert [type(answer) for answer in heard] == [Cancelled]
