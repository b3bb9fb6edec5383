"""IBGE's outlines as shipped, and which of them a file's labels get."""

from collections import Counter

import numpy as np
import pytest
from python_calamine import CalamineWorkbook

from engine.maps.atlas import brazilian_map
from engine.maps.brazil import STATES, identify, unit_of
from engine.maps.ibge import rings_in_degrees
from engine.maps.outlines import Shape, area_of
from tests.support import shared

EVERY_STATE = frozenset(state.code for state in STATES)
KM_A_DEGREE = 111.2


@pytest.fixture(scope="module")
def official():
    """The name of each municipality in IBGE's workbook of 2024, by code."""
    book = CalamineWorkbook.from_path(str(shared("data/wild/ibge_estimativa_municipios_2024.xls")))
    rows = book.get_sheet_by_name("MUNICÍPIOS").to_python()[2:]
    return {f"{row[1]:.0f}{int(row[2]):05d}": row[3] for row in rows if len(row[0]) == 2}


def codes_of(labels, heading="", codes=None):
    return [unit and unit.code for unit in identify(labels, codes, heading)]


def edges_of(rings):
    pairs = (zip(ring.tolist(), np.roll(ring, 1, axis=0).tolist(), strict=True) for ring in rings)
    return Counter(frozenset(map(tuple, pair)) for each in pairs for pair in each if pair[0] != pair[1])


def test_every_municipality_of_the_workbook_has_an_outline_under_its_name(official):
    assert rings_in_degrees(EVERY_STATE).keys() == official.keys() and len(official) == 5570
    assert [unit_of(code).name.casefold() for code in official] == [name.casefold() for name in official.values()]


def test_the_towns_of_each_state_are_found_by_their_names_alone(official):
    for state in EVERY_STATE:
        codes = [code for code in official if code.startswith(state)]
        assert codes_of([official[code].upper() for code in codes], "Município") == codes
        assert list(rings_in_degrees(frozenset([state]))) == sorted(codes)


def test_in_the_whole_country_a_shared_name_gets_no_outline_and_none_gets_a_wrong_one(official):
    found = codes_of(list(official.values()), "Município")
    assert all(code in (own, None) for own, code in zip(official, found, strict=True))
    assert found[list(official).index("2201903")] is None  # one of five Bom Jesus
    assert sum(code is not None for code in found) > 5000


@pytest.mark.parametrize(
    ("code", "longitude", "latitude"),
    [
        ("3106200", -43.94, -19.92),  # Belo Horizonte
        ("3170206", -48.28, -18.92),  # Uberlândia
        ("3550308", -46.63, -23.55),  # São Paulo
        ("3304557", -43.30, -22.90),  # Rio de Janeiro
        ("4209102", -48.85, -26.30),  # Joinville
        ("5300108", -47.88, -15.79),  # Brasília
        ("1302603", -60.00, -3.05),  # Manaus
        ("2304400", -38.54, -3.78),  # Fortaleza
        ("4316907", -53.81, -29.69),  # Santa Maria
    ],
)
def test_a_city_lies_within_its_outline_and_its_state(code, longitude, latitude):
    for mesh, key in ((EVERY_STATE, code), (frozenset([code[:2]]), code), (None, code[:2])):
        assert Shape("", rings_in_degrees(mesh)[key]).contains(longitude, latitude)


def test_states_have_their_published_areas():
    states = rings_in_degrees(None)
    for code, published in {"13": 1_559_000, "31": 586_500, "35": 248_200, "29": 564_800, "28": 21_900}.items():
        area = sum(abs(area_of(ring)) * np.cos(np.radians(ring[:, 1].mean())) for ring in states[code])
        assert area * KM_A_DEGREE**2 == pytest.approx(published, rel=0.02)


def test_neighbours_leave_no_gap():
    """A gap inside a state would add a ring to the edges that no two towns share."""
    towns = rings_in_degrees(frozenset(["31"]))
    edges = edges_of(ring for rings in towns.values() for ring in rings)
    assert set(edges.values()) == {1, 2}
    left = {edge for edge, count in edges.items() if count == 1}
    reached = set(next(iter(left)))
    while joined := {edge for edge in left if edge & reached}:
        reached = reached.union(*joined)
        left -= joined
    assert not left
    country = edges_of(ring for rings in rings_in_degrees(EVERY_STATE).values() for ring in rings)
    assert max(country.values()) == 2


@pytest.mark.parametrize(
    ("labels", "heading", "expected"),
    [
        (["MG", "sp", "Espirito Santo", "11 Rondônia"], "", ["31", "35", "32", "11"]),
        (["31", "35"], "CO_UF", ["31", "35"]),
        (["310620", "3550308", "350950 CAMPINAS", "3304557.0"], "", ["3106200", "3550308", "3509502", "3304557"]),
        (["Bom Jesus/PI", "Bom Jesus (RS)", "Bom Jesus (Paraíba)"], "", ["2201903", "4302303", "2502201"]),
        (["São Paulo", "Rio de Janeiro"], "", ["35", "33"]),
        (["São Paulo", "Rio de Janeiro"], "Município", ["3550308", "3304557"]),
        (["Teresina", "Picos", "Floriano", "Bom Jesus"], "", ["2211001", "2208007", "2203909", "2201903"]),
        (["BRASOPOLIS", "Moji Mirim", "Parati", "Embu"], "", ["3108909", "3530805", "3303807", "3515004"]),
    ],
)
def test_places_are_known_by_code_abbreviation_or_name(labels, heading, expected):
    assert codes_of(labels, heading) == expected


@pytest.mark.parametrize(
    ("labels", "heading", "expected"),
    [
        (["12", "13", "17", "53"], "fips", [None] * 4),
        (["AL", "MA", "PA", "NY", "TX", "CA"], "state", [None] * 6),
        (["Campinas", "Barretos", "Sorocaba"], "nome_drs", [None] * 3),  # health regions
        (["31002 Guaxupé", "31003 Itajubá"], "Reg Saúde (CIR)/Municíp Res", [None] * 2),
        (["Centro", "Santa Cruz", "Zona Norte", "Vila Exemplo"], "", [None] * 4),
        (["João Pessoa", "Belém", "Manaus", "Recife"], "", ["2507507", None, "1302603", "2611606"]),
        (
            ["3106201", "310620 Campinas", "350950", "330455", "355030", "530010", "130260", "261160"],
            "",
            [None, None, "3509502", "3304557", "3550308", "5300108", "1302603", "2611606"],
        ),
        (["Uberaba", "UBERABA (MG)", "Betim"], "", [None, None, "3106705"]),
    ],
)
def test_a_doubtful_label_gets_no_outline(labels, heading, expected):
    assert codes_of(labels, heading) == expected


def test_the_map_is_of_the_states_that_the_regions_lie_in():
    def drawn(*labels):
        found = brazilian_map(labels, [""] * len(labels), "")
        assert [found.outlines.shapes[found.shape_of[label]].name for label in labels] == list(labels)
        return len(found.outlines.shapes), found.place

    assert drawn("Bahia", "Sergipe") == (27, "")
    assert drawn("Betim", "Contagem") == (853, "Minas Gerais")
    assert drawn("Betim", "Campinas") == (853 + 645, "")
    assert brazilian_map(["Ohio", "Texas"], ["39", "48"], "state") is None
