"""Editing an imported series, and doing it all again on next week's file."""

from datetime import date, timedelta

import pytest

import engine
from engine.cancel import UNWATCHED
from engine.data.importer import Importer
from engine.data.recipe import Recipe
from engine.data.revision import Step
from engine.data.timeline import position_of
from engine.project.data_edits import as_imported, data_from, with_data, with_step
from engine.project.updating import updates_from, with_updates
from tests.support import free, project, refused

SUNDAY = date(2024, 1, 7)


def day(number):
    return position_of(SUNDAY) + number


@pytest.fixture
def write(tmp_path):
    def write(name, values, first=0):
        rows = (
            f"{uf},{SUNDAY + timedelta(first + n)},{value}"
            for n, value in enumerate(values)
            if value is not None
            for uf in "AB"
        )
        (tmp_path / name).write_text("\n".join(["uf,data,casos", *rows]) + "\n")
        return tmp_path / name

    return write


def imported(path, kind):
    return data_from(Importer().read(Recipe(path, where=(("uf", "A"),)), kind), "casos")


def test_conversions(write):
    totals = imported(write("a", [1, 3, 6, None, 15, 21]), "cumulative")
    new = with_step(totals, Step("to-new"))
    assert (new.series.kind, new.series.positions, new.series.values) == ("new", (day(1), day(2), day(5)), (2, 3, 6))
    assert with_step(new, Step("to-cumulative")).series.values == (2, 5, 11)
    assert as_imported(new) == totals


def test_a_week_that_lacks_a_day_is_excluded_until_a_newer_file_completes_it(write):
    weekly = with_step(imported(write("a", [2] * 10), "new"), Step("to-weeks"))
    assert (weekly.series.values, weekly.series.included.tolist()) == ((14, 6), [True, False])
    (update,) = updates_from([weekly], write("b", [2] * 15), UNWATCHED)
    assert (update.data.series.values, update.data.series.included.tolist()) == ((14, 14, 2), [True, True, False])
    assert [change[1:] for change in update.changes] == [(6, 14), (None, 2)]


def test_an_update_keeps_the_users_work_unless_the_publisher_revised_that_value(write, tmp_path):
    data = imported(write("a", [5, 900, 7, 800, 1]), "new")
    for step in (Step("correct", (day(1),), 900, 9), Step("correct", (day(3),), 800, 8), Step("exclude", (day(2),))):
        data = with_step(data, step)
    engine.save(with_data(project("total y: a", {"a": free(1, 0, 99)}), data, alone=True), tmp_path / "p.fracepi")
    before = engine.load(tmp_path / "p.fracepi")
    (update,) = updates_from(before.data, write("b", [900, 7, 6, 4, 3], first=1), UNWATCHED)
    after = with_updates(before, [update])
    assert (after.data[0].series.values, after.data[0].series.excluded) == ((5, 9, 7, 6, 4, 3), {day(2)})
    assert [remark.code for remark in update.remarks] == ["update-overrides", "update-keeps"]
    assert (after.model, after.parameters, after.fit, after.run.until) == (
        before.model,
        before.parameters,
        before.fit,
        6,
    )
    assert engine.fit(after).parameters["a"] == pytest.approx((5 + 9 + 6 + 4 + 3) / 5)


def test_a_file_that_cannot_continue_the_series(write, tmp_path):
    totals = imported(write("a", [10, 20, 30]), "cumulative")
    with refused("update-differs", "starts again"):
        updates_from([totals], write("b", [1, 2, 3], first=3), UNWATCHED)
    with refused("update-differs", "period"):
        updates_from([totals], write("c", [40, *[None] * 6] * 4), UNWATCHED)


def test_only_counts_of_a_line_list_enter_a_project(tmp_path):
    (tmp_path / "list.csv").write_text("nome,inicio,uf\nAAA,2024-01-01,SP\nBBB,2024-01-03,SP\nCCC,2024-01-03,RJ\n")
    recipe = 'name = "c"\nfile = "list.csv"\ncount = true\nper = "week"\nwhere = ["uf=SP"]\n'
    (tmp_path / "p.fracepi").write_text(f'format = 1\n[model]\nequations = ""\n[[data]]\n{recipe}')
    engine.save(loaded := engine.load(tmp_path / "p.fracepi"), tmp_path / "p.fracepi")
    assert (loaded.data[0].series.moments, loaded.data[0].series.values) == ([date(2023, 12, 31)], (2,))
    assert not any(name in (tmp_path / "p.fracepi").read_text() for name in ("AAA", "BBB", "CCC"))
