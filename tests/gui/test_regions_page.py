"""Regions on a map and in a ranking, and a model fitted to each."""

import csv
import json

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage

import engine
from engine.store.analyses import REGION_TRENDS
from fracepi_gui.plot.regions.readout import read_out
from tests.engine.regions.test_batch import PROJECT, write
from tests.weeks import sunday


def open_towns(user, folder, weekly):
    """Twelve weeks of level counts, too long ago to be incomplete."""
    rows = (f"{town},{sunday(week)},{count}\n" for town, count in weekly.items() for week in range(12))
    user.file = write(folder / "towns.csv", "place,week,new cases\n" + "".join(rows))
    user.press(user.window.welcome.questions["regions"])
    user.press(user.dialog.use)
    return user.page.trends


def click_region(user, label):
    canvas = user.page.trends.map.canvas
    user.click(canvas, canvas.point_of(label).toPoint())
    user.settle()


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
    assert trends.rows.sheet.keys[0] == "Beta" and "Beta" in user.page.answer.text
    assert trends.map.canvas.figure.map is None and trends.map.add_outlines.isVisible()
    click_region(user, "Beta")
    assert trends.detail.answer.text().startswith("Rising.")
    user.press(trends.detail.as_project)
    assert user.project.data[0].series.values[:3] == (400, 500, 625)
    assert user.page.answer.text.startswith("Rising.") and user.result(REGION_TRENDS) is not None


def test_towns_of_brazil_are_mapped_and_a_dropped_table_gives_their_incidence(user, tmp_path):
    trends = open_towns(
        user, tmp_path, {"310620 BELO HORIZONTE": 400, "317020 UBERLANDIA": 300, "313670 JUIZ DE FORA": 50}
    )
    assert trends.map.canvas.figure.map.place == "Minas Gerais" and trends.invitation.isVisible()
    user.page.take_file(
        write(tmp_path / "people.csv", "code,population\n3106200,2000000\n3170206,600000\n"), pytest.fail
    )
    user.settle()
    sheet = trends.rows.sheet
    incidence = {row[1]: row[sheet.headings.index("Per\n100,000")] for row in sheet.rows}
    assert incidence == {"Uberlândia": pytest.approx(200), "Belo Horizonte": pytest.approx(80), "Juiz de Fora": None}
    assert "JUIZ DE FORA" in user.warnings.upper() and not trends.invitation.isVisible()
    click_region(user, "317020 UBERLANDIA")
    assert (trends.detail.name.text(), trends.rows.key) == ("Uberlândia", "317020 UBERLANDIA")
    assert "200 per 100,000" in " ".join(read_out(trends.map.canvas.figure, "317020 UBERLANDIA"))


def test_the_map_and_the_table_are_exported(user, tmp_path):
    trends = open_towns(user, tmp_path, {"MG": 400, "BA": 30, "AM": 5})
    user.pick(trends.map.colour, "Latest count")
    user.export_figure(tmp_path / "map.png")
    assert QImage(str(tmp_path / "map.png")).width() == 2000
    user.with_file(trends.map.export.menu().actions()[1], tmp_path / "table.csv")
    rows = list(csv.DictReader((tmp_path / "table.csv").read_text("utf-8-sig").splitlines()))
    latest = next(heading for heading in rows[0] if heading.startswith("Latest"))
    assert {row["Code"]: float(row[latest]) for row in rows} == {"31": 1600, "29": 120, "13": 20}


def test_the_users_outlines_give_a_map_and_a_region_without_one_is_named(user, tmp_path):
    trends = open_towns(user, tmp_path, {"Alfa": 400, "Beta": 300, "Gama": 50})
    features = [
        {
            "type": "Feature",
            "properties": {"name": name},
            "geometry": {"type": "Polygon", "coordinates": [[[x, 0], [x + 1, 0], [x + 1, 1], [x, 1], [x, 0]]]},
        }
        for x, name in enumerate(["Alfa", "Beta"])
    ]
    outlines = write(tmp_path / "towns.geojson", json.dumps({"type": "FeatureCollection", "features": features}))
    user.with_file(trends.map.add_outlines, outlines)
    canvas = trends.map.canvas
    assert canvas.point_of("Alfa").x() < canvas.point_of("Beta").x()
    assert trends.map.missing.text() == "No outline: Gama"
    trends.ranking.search.setText("gam")
    assert list(trends.rows.sheet.keys) == ["Gama"]
