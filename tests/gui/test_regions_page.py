"""Regions ranked by their trend, and a model fitted to each."""

from PySide6.QtCore import Qt

import engine
from engine.store.analyses import REGION_TRENDS
from tests.engine.regions.test_batch import PROJECT, write
from tests.weeks import sunday


def test_many_regions_are_fitted_sorted_and_drawn(user, tmp_path):
    rows = (f"{town},{day},0.{n}\n" for town, n in zip("ABC", "392", strict=True) for day in range(1, 9))
    write(tmp_path / "c.csv", "town,day,n\n" + "".join(rows))
    recipe = 'file = "c.csv"\nvalue = "n"\nwhere = "town=A"'
    user.open(engine.load(write(tmp_path / "a.fracepi", PROJECT.format(recipe=recipe))), tmp_path)
    view = user.go("regions", "fits")
    user.file = tmp_path / "out"
    user.press(view.run)
    assert not view.picture.pixmap().isNull()
    view.rows.sortByColumn(view.rows.sheet.headings.index("a"), Qt.SortOrder.DescendingOrder)
    assert [row[0] for row in view.rows.sheet.rows] == ["B", "A", "C"]


def test_the_growing_region_leads_and_opens_as_a_project_with_the_ranking(user, tmp_path):
    growth = {"Alfa": 0.85, "Beta": 1.25, "Gama": 1.0}
    rows = (f"{town},{sunday(week)},{400 * rate**week:.0f}\n" for town, rate in growth.items() for week in range(12))
    user.file = write(tmp_path / "towns.csv", "town,week,new cases\n" + "".join(rows))
    user.press(user.window.welcome.questions["regions"])
    user.press(user.dialog.use)
    trends = user.page.trends
    assert trends.rows.sheet.rows[0][0] == "Beta" and "Beta" in user.page.answer.text + user.page.answer.detail.text()
    trends.rows.selectRow(0)
    user.press(trends.open)
    assert user.project.data[0].series.values[:3] == (400, 500, 625)
    assert user.page.answer.text.startswith("Rising.") and user.result(REGION_TRENDS) is not None
