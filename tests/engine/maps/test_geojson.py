"""The user's own outlines: reading them, and finding the property that names the regions."""

import json

import numpy as np
import pytest

from engine.maps import geojson, projection
from engine.maps.atlas import own_map
from engine.maps.outlines import Shape, area_of
from tests.support import refused


def square(x, y, side=1.0):
    return [[x, y], [x + side, y], [x + side, y + side], [x, y + side], [x, y]]


def feature(*polygons, **properties):
    geometry = {"type": "MultiPolygon", "coordinates": polygons}
    if len(polygons) == 1:
        geometry = {"type": "Polygon", "coordinates": polygons[0]}
    return {"type": "Feature", "properties": properties, "geometry": geometry}


def write_outlines(folder, *features, encoding="utf-8"):
    path = folder / "outlines.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}, ensure_ascii=False), encoding)
    return path


def map_of(path, labels, codes=None, key="", heading="region"):
    return own_map(path, key, labels, codes or [""] * len(labels), heading)


def in_a_row(*properties):
    return [feature([square(place, 0)], **each) for place, each in enumerate(properties)]


def left_edges(found):
    return {label: round(found.outlines.box_of([index])[0]) for label, index in found.shape_of.items()}


def test_holes_islands_and_collections_keep_their_insides(tmp_path):
    ring = feature([square(0, -2, 4), square(1, -1, 2)], [square(6, 0)], name="Ring")
    core = feature([square(1, -1, 2)], name="Core")
    core["geometry"] = {"type": "GeometryCollection", "geometries": [core["geometry"], {"type": "Point"}]}
    no_place = {"type": "Feature", "properties": {"name": "Nowhere"}, "geometry": None}
    found = map_of(write_outlines(tmp_path, ring, core, no_place), ["Ring", "Core", "Nowhere"])
    under = [found.outlines.shape_at(x, -0.5) for x in (0.5, 2, 5, 6.5)]
    assert under == [found.shape_of["Ring"], found.shape_of["Core"], None, found.shape_of["Ring"]]
    assert found.without_outline(["Ring", "Nowhere"]) == ["Nowhere"]
    assert all(shape.contains(*shape.anchor()) for shape in found.outlines.shapes)


@pytest.mark.parametrize(("corner", "side", "ratio"), [((10, 59.5), 1, 0.5), ((600_000, 7_800_000), 5000, 1.0)])
def test_degrees_are_narrowed_by_their_latitude_and_metres_are_not(tmp_path, corner, side, ratio):
    x, y = corner
    south = feature([square(x, y, side / 2)], name="S")
    north = feature([square(x + side / 2, y + side / 2, side / 2)], name="N")
    outlines = map_of(write_outlines(tmp_path, south, north), ["S", "N"]).outlines
    left, top, right, bottom = outlines.box_of()
    assert (right - left) / (bottom - top) == pytest.approx(ratio)
    assert outlines.box_of([1])[1] == top  # north is up


@pytest.mark.parametrize(
    "across",
    [
        [[[[179, 0], [-179, 0], [-179, 1], [179, 1], [179, 0]]]],
        [[square(179, 0)], [square(-180, 0)]],
        [[[[179, 0], [181, 0], [181, 1], [179, 1], [179, 0]]]],
    ],
)
def test_the_antimeridian_does_not_split_a_map(tmp_path, across):
    path = write_outlines(tmp_path, feature(*across, name="Across"), feature([square(-178, 0)], name="East"))
    outlines = map_of(path, ["Across", "East"]).outlines
    left, _, right, _ = outlines.box_of()
    assert right - left == pytest.approx(4, rel=1e-3)
    assert sum(abs(area_of(ring)) for ring in outlines.shapes[0].rings) == pytest.approx(2, rel=1e-3)


def test_a_map_of_the_world_keeps_its_edges(tmp_path):
    polar = feature([[[-180, -90], [180, -90], [180, -70], [0, -70], [-180, -70], [-180, -90]]], name="Antarctica")
    outlines = map_of(write_outlines(tmp_path, polar, feature([square(0, 89)], name="N")), ["Antarctica"]).outlines
    assert abs(area_of(outlines.shapes[0].rings[0])) == pytest.approx(360 * 20)


def test_detail_is_dropped_without_opening_gaps_or_losing_small_places(tmp_path, monkeypatch):
    monkeypatch.setattr(projection, "MOST_POINTS", 1500)
    y = np.linspace(0, 1000, 20_000)
    border = np.column_stack([1500 + 40 * np.sin(y / 30), y + 5000]).tolist()
    west = feature([[[1000, 5000], *border, [1000, 6000]]], name="W")
    east = feature([[[2000, 5000], *border, [2000, 6000]]], name="E")
    speck = feature([square(1200, 5500, 0.01)], name="Speck")
    shapes = map_of(write_outlines(tmp_path, west, east, speck), ["W", "E", "Speck"]).outlines.shapes
    assert sum(len(shape.rings[0]) for shape in shapes) <= 1500
    assert [abs(area_of(shape.rings[0])) for shape in shapes[2:]] == pytest.approx([1e-4], rel=1e-3)
    assert sum(abs(area_of(shape.rings[0])) for shape in shapes[:2]) == pytest.approx(1e6)


def test_the_property_that_names_the_regions_is_found(tmp_path):
    places = [("06", "São João", 3106200), ("01", "Três Rios", 3550308), ("02", "Açu", 3509502)]
    properties = (
        {"OBJECTID": row, "FIPS": fips, "NAME": name, "CD_MUN": code}
        for row, (fips, name, code) in enumerate(places, 1)
    )
    path = write_outlines(tmp_path, *in_a_row(*properties), encoding="latin-1")
    for labels, codes, key in (
        (["SAO JOAO", "tres-rios"], None, "NAME"),
        (["6", "1"], None, "FIPS"),
        (["310620 Belo Horizonte", "355030 São Paulo"], None, "CD_MUN"),
        (["California", "Alabama"], ["06", "01"], "FIPS"),
    ):
        found = map_of(path, labels, codes)
        assert (found.key, left_edges(found)) == (key, dict(zip(labels, (0, 1), strict=True)))
        assert found.outlines.shapes[2].name == "Açu"
    assert left_edges(map_of(path, ["1", "2"])) == {"1": 1, "2": 2}
    assert left_edges(map_of(path, ["1", "2"], key="OBJECTID")) == {"1": 0, "2": 1}
    with refused("outlines-unmatched"):
        map_of(path, ["3", "4", "5"])


def test_namesakes_get_no_outline_and_groups_get_all_of_theirs(tmp_path):
    rows = [("Lincoln", "North"), ("Clay", "North"), ("Lincoln", "South"), ("Polk", "South")]
    path = write_outlines(tmp_path, *in_a_row(*({"county": name, "zone": zone} for name, zone in rows)))
    assert left_edges(map_of(path, ["Lincoln", "Clay", "Polk"])) == {"Clay": 1, "Polk": 3}
    zones = map_of(path, ["South", "North"])
    assert [len(shape.rings) for shape in zones.outlines.shapes] == [2, 2] and left_edges(zones)["South"] == 2


def polygon_text(coordinates):
    return f'{{"type":"Feature","properties":{{"n":"A"}},"geometry":{{"type":"Polygon","coordinates":{coordinates}}}}}'


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "not a GeoJSON"),
        ("<kml/>", "not a GeoJSON"),
        ('{"type": "FeatureCollection", "features": [', "cut short"),
        ('{"type": "Topology"}', "TopoJSON"),
        ('{"features": 3}', "no polygons"),
        ('[1, "a", {"geometry": {"type": "Point", "coordinates": [1, 2]}}]', "no polygons"),
        (json.dumps(feature([square(0, 0)])), "no names"),
        (json.dumps(feature([square(0, 0)])["geometry"]), "no names"),
        (polygon_text("[[[0, 0], [1, NaN], [1, 1]]]"), "pairs of numbers"),
        (polygon_text("[[[0, 0], [1], [1, 1]]]"), "pairs of numbers"),
        (polygon_text('[[0, 0], [1, "x"]]'), "pairs of numbers"),
        (polygon_text(f"[[[0, 0], [1, {'9' * 5000}], [1, 1]]]"), "pairs of numbers"),
        ("[" * 100_000, "brackets"),
    ],
    ids=lambda value: value[:16],
)
def test_a_file_that_gives_no_map_says_why(tmp_path, text, words):
    path = tmp_path / "bad.geojson"
    path.write_text(text)
    with refused("bad-outlines", words, "bad.geojson"):
        map_of(path, ["A"])


def test_limits_are_kept_and_brackets_in_names_are_not_counted(tmp_path, monkeypatch):
    path = write_outlines(tmp_path, *in_a_row({"name": '\\"' + "[" * 50}, {"name": "B"}))
    assert len(geojson.read_features(path)) == 2
    for limit, code in (
        ("MAX_FEATURES", "bad-outlines"),
        ("MAX_RINGS", "bad-outlines"),
        ("MAX_BYTES", "file-too-large"),
    ):
        with monkeypatch.context() as patch, refused(code):
            patch.setattr(geojson, limit, 1)
            geojson.read_features(path)
    with refused("cannot-read"):
        map_of(tmp_path / "gone.geojson", ["B"])


def test_the_label_of_a_crescent_stands_inside_it():
    horseshoe = np.array([[0, 0], [1, 0], [1, 9], [9, 9], [9, 0], [10, 0], [10, 10], [0, 10]], float)
    x, y = Shape("", (horseshoe,)).anchor()
    assert x < 1 or x > 9 or y > 9
