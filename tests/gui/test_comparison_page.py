"""The kinds of memory compared, exported and kept."""

from dataclasses import replace

import pytest

from engine.store.analyses import COMPARISON
from tests.gui.cases import DAYS, LINE
from tests.support import with_counts


def test_a_comparison_is_exported_and_kept_and_goes_stale(user, tmp_path):
    user.open(LINE, tmp_path)
    page = user.go("comparison")
    table = page.view.sheet_of(user.result(COMPARISON)).to_dict("list")
    assert page.answer.text.startswith("Memory does not help.")
    assert table["Model"] == ["classical", "fractional", "pace steps once", "pace slows down"]
    assert table["Error"][0] == pytest.approx(20)
    user.with_file(user.window.commands.export_table, tmp_path / "table.csv")
    assert user.file.read_text("utf-8").startswith("Model,")
    user.press(page.view.keep)

    kept = user.go("fit").kept
    kept.names.setCurrentRow(1)
    user.click(kept.restore)
    assert user.project.model.memory == "fractional"
    user.edit(replace(user.project, data=with_counts(LINE, y=("y", "prevalence", DAYS, DAYS)).data))
    assert "stale" in kept.names.item(0).text()


def test_a_comparison_that_is_cancelled_waits_for_its_button(user, tmp_path):
    user.open(LINE, tmp_path)
    view = user.window.show_page("comparison").view
    assert view.run.text() == "Cancel"
    view.run.click()  # before any event, so that it cannot have ended
    user.go("model")
    page = user.go("comparison")
    assert user.window.store.latest(COMPARISON) is None and "Fit and compare" in page.answer.text
    user.press(view.run)
    assert len(view.table.rows) == 4
