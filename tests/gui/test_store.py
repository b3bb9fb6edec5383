"""The store of results, with analyses that end only when a test lets them."""

import threading
from dataclasses import replace

import pytest
import shiboken6
from PySide6.QtCore import QObject

from engine.cancel import Cancelled
from engine.messages import InputError
from engine.store.analysis import ENGLISH, Analysis, Results, parts
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import JobPool
from fracepi_gui.state.store import ResultStore
from tests.support import project

START = project("dx/dt = a", {"a": 1})


class Bench:
    """`double` and `live` give twice the parameter, times the option `by`. `successor` adds 1 to `double`."""

    def __init__(self, qtbot):
        self.qtbot = qtbot
        self.owner = QObject()
        self.pool = JobPool(self.owner)
        self.pool.release()
        self.document = Document(START, self.owner)
        self.store = ResultStore(self.document, self.pool, ENGLISH)
        self.gate = threading.Event()
        self.gate.set()
        self.runs = []
        self.double = Analysis("situation", parts("parameters"), self._double)
        self.live = Analysis("curves", parts("parameters"), self._double, is_live=True)
        self.slow = Analysis("sweep", parts("parameters"), self._double, is_slow=True)
        self.successor = Analysis("summary", parts("parameters"), self._successor, (self.double,))

    def _double(self, request):
        value = request.project.values["a"]
        self.runs.append(value)
        assert self.gate.wait(60)
        if value < 0:
            raise InputError("no-counts")
        return 2 * value * request.options.get("by", 1)

    def _successor(self, request):
        return request.needed[0] + 1

    def watch(self, analysis, options=None):
        def wants():
            return {analysis: options}

        self.store.watch(wants)
        return wants

    def set(self, value):
        self.document.edit(self.document.project.with_values({"a": value}), "")

    def settle(self):
        self.gate.set()
        self.qtbot.waitUntil(lambda: self.pool.idle, timeout=60_000)


@pytest.fixture
def bench(qtbot):
    yield (made := Bench(qtbot))
    made.gate.set()
    made.pool.close()
    shiboken6.delete(made.owner)  # or the collector might, on a worker's thread


def test_a_watched_result_follows_what_it_reads_and_nothing_else(bench):
    bench.watch(bench.double)
    bench.settle()
    bench.document.edit(replace(START, title="Another"), "")
    assert bench.store.fresh(bench.double) == 2 and bench.pool.idle
    bench.set(5)
    assert (bench.store.fresh(bench.double), bench.store.latest(bench.double)) == (None, 2)
    bench.settle()
    assert (bench.store.fresh(bench.double), bench.runs) == (10, [1, 5])


def test_an_unwatched_result_goes_stale_and_undo_makes_it_fresh(bench):
    bench.store.unwatch(bench.watch(bench.double))
    bench.settle()
    bench.set(5)
    assert bench.store.looks_stale(bench.double) and not bench.store.is_running(bench.double)
    bench.document.undo_stack.undo()
    assert (bench.store.fresh(bench.double), bench.runs) == (2, [1])


def test_a_result_that_is_slow_to_come_is_marked_without_another_edit(bench):
    bench.watch(bench.double)
    bench.settle()
    bench.gate.clear()
    marks = []
    bench.store.changed.connect(lambda: marks.append(bench.store.looks_stale(bench.double)))
    bench.set(5)
    bench.qtbot.waitUntil(lambda: marks[-1])
    bench.settle()
    assert not marks[-1]


def test_other_options_make_a_result_stale_and_are_kept_for_the_next_run(bench):
    bench.store.run(bench.double, {"by": 10})
    bench.settle()
    assert [bench.store.fresh(bench.double, options) for options in (None, {"by": 10}, {"by": 3})] == [20, 20, None]
    bench.set(2)
    bench.watch(bench.double)
    bench.settle()
    assert bench.store.fresh(bench.double) == 40


def test_what_is_cancelled_stays_so_until_it_is_retried(bench):
    bench.watch(bench.double)
    bench.store.cancel(bench.double)
    bench.settle()
    bench.store.update()
    assert isinstance(bench.store.error(bench.double), Cancelled) and bench.pool.idle
    assert bench.store.latest(bench.double) is None
    bench.store.retry()
    bench.settle()
    assert (bench.store.fresh(bench.double), bench.store.error(bench.double)) == (2, None)


def test_a_failure_is_kept_until_what_it_read_changes(bench):
    bench.set(-1)
    bench.watch(bench.successor)
    bench.settle()
    bench.store.retry()
    assert bench.store.error(bench.successor).code == "no-counts" and bench.pool.idle
    bench.set(3)
    assert bench.store.error(bench.successor) is None
    bench.settle()
    assert (bench.store.fresh(bench.successor), bench.runs) == (7, [-1, 3])


def test_what_an_analysis_needs_is_computed_first_and_once(bench):
    bench.store.run(bench.successor)
    bench.watch(bench.double)
    assert bench.store.is_running(bench.successor)
    bench.settle()
    assert (bench.store.fresh(bench.successor), bench.runs) == (3, [1])


def test_cancelling_stops_what_was_started_for_it(bench):
    bench.watch(bench.successor)
    bench.store.cancel(bench.successor)
    assert not bench.store.is_running(bench.successor)
    bench.settle()
    assert bench.store.latest(bench.successor) is None
    bench.store.run(bench.successor)
    bench.settle()
    assert bench.store.fresh(bench.successor) == 3


@pytest.mark.parametrize("kind", ["double", "live"])
def test_a_late_result_is_never_taken_as_fresh(bench, kind):
    analysis, seen = getattr(bench, kind), set()
    bench.store.changed.connect(lambda: seen.add((bench.document.project.values["a"], bench.store.fresh(analysis))))
    bench.gate.clear()
    bench.watch(analysis)
    bench.qtbot.waitUntil(lambda: bench.runs == [1])
    for value in (2, 3, 4):
        bench.set(value)
    bench.settle()
    assert {pair for pair in seen if pair[1] is not None} == {(4, 8)}
    assert bench.runs == [1, 4]


def test_a_late_result_does_not_replace_one_that_holds_again(bench):
    wants = bench.watch(bench.live)
    bench.settle()
    bench.set(2)
    bench.store.unwatch(wants)
    bench.document.undo_stack.undo()
    bench.settle()
    assert bench.store.fresh(bench.live) == 2


def test_a_run_ends_with_the_project_that_it_was_asked_of(bench):
    bench.gate.clear()
    bench.store.run(bench.double)
    bench.qtbot.waitUntil(lambda: bench.runs == [1])
    bench.set(2)
    bench.settle()
    assert (bench.store.latest(bench.double), bench.runs) == (None, [1])


@pytest.mark.parametrize("kind", ["double", "live"])
def test_another_project_takes_no_result_of_the_last_and_brings_its_own(bench, kind):
    analysis, calls = getattr(bench, kind), []
    wants = bench.watch(analysis)
    bench.store.when_settled(lambda: calls.append("export"))
    bench.store.unwatch(wants)
    bench.document.open(START, None, results=Results().including(bench.slow, 99, START))
    bench.settle()
    assert (bench.store.latest(analysis), bench.store.fresh(bench.slow), calls) == (None, 99, [])


def test_an_export_waits_for_what_is_watched(bench):
    exported = []
    bench.watch(bench.successor)
    bench.store.when_settled(lambda: exported.append(bench.store.fresh(bench.successor)))
    bench.set(2)
    bench.settle()
    assert exported == [5]


def test_only_a_slow_result_is_unsaved_work(bench):
    for analysis, is_work in ((bench.double, False), (bench.slow, True)):
        bench.store.run(analysis)
        bench.settle()
        assert bench.document.modified == is_work


def test_a_cancel_keeps_the_partial_result_until_the_project_changes(bench):
    def count(request):
        bench.runs.append(request.unfinished)
        request.watch.receive([*(request.unfinished or []), "row"])
        assert bench.gate.wait(60)
        request.watch.reached(1)
        return "all rows"

    rows, store = Analysis("region_trends", parts("parameters"), count), bench.store

    def run_and_cancel(expected):
        bench.gate.clear()
        store.run(rows)
        bench.qtbot.waitUntil(lambda: store.partial(rows) == expected, timeout=60_000)
        store.cancel(rows)
        bench.settle()
        assert (store.partial(rows), store.latest(rows)) == (expected, None)

    run_and_cancel(["row"])
    run_and_cancel(["row", "row"])
    bench.set(2)
    assert store.partial(rows) is None
    run_and_cancel(["row"])
    store.run(rows)
    bench.settle()
    assert (store.partial(rows), store.fresh(rows)) == (None, "all rows")
    assert bench.runs == [None, ["row"], None, ["row"]]
