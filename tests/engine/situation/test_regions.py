"""Where it is growing: every region of a file, by the situation's own method."""

import math
from dataclasses import replace
from datetime import date, timedelta

import pytest

from engine.cancel import UNWATCHED, CancelFlag, Cancelled, Watch
from engine.data.importer import Importer
from engine.data.recipe import Recipe
from engine.messages import InputError
from engine.project.bulletin_file import BulletinSettings, Issued
from engine.project.edits import with_regions
from engine.project.surveying import population_of, with_day_of_data, with_surveillance
from engine.situation.analysis import analyse
from engine.situation.region_report import region_trends_sheet, regions_answer
from engine.situation.region_rows import assess
from engine.situation.regions import region_project, region_trends
from engine.situation.starting import project_from
from engine.store.analyses import REGION_TRENDS
from engine.store.analysis import Runner
from engine.surveillance.disease import disease_called
from engine.surveillance.quantiles import at_level

WEEKS = [date(2023, 1, 1) + timedelta(7 * week) for week in range(16)]


def curve(first, factor):
    return [round(first * factor**week) for week in range(len(WEEKS))]


def added(*curves):
    return [sum(counts) for counts in zip(*curves, strict=True)]


CITY, VILLAGE, EBBING, FLAT = curve(200, 1.15), curve(0.05, 1.5), curve(5000, 0.85), curve(900, 1)
RARE = [0] * 15 + [1]


def opened(path, text, **recipe):
    path.write_text(text, encoding="utf-8")
    reading = Importer().read_for_analysis(Recipe(path, **recipe), "new")
    return with_surveillance(project_from(reading, "cases"), complete=True)


def long_table(headings, curves):
    rows = [
        f"{week},{labels},{count}\n"
        for labels, counts in curves.items()
        for week, count in zip(WEEKS, counts, strict=False)
    ]
    return f"date,{headings},cases\n" + "".join(rows)


def trends_of(project, column=None, file=None):
    return region_trends(project, file, column, UNWATCHED)


def rows_of(trends):
    return {region.name: region for region in trends.regions}


def latest_of(trends):
    return {region.name: region.latest for region in trends.places}


@pytest.fixture
def towns(tmp_path):
    curves = {"Vila,900": VILLAGE, "Ebbing,80000": EBBING, "City,700000": CITY, "Flat,50000": FLAT, "Rare,40": RARE}
    return opened(
        tmp_path / "towns.csv", long_table("city,population", curves), value="cases", where=(("city", "Flat"),)
    )


def test_a_village_with_a_very_high_and_rising_incidence_leads(towns):
    trends = Runner(towns).result(REGION_TRENDS, UNWATCHED)
    assert [(region.name, region.direction) for region in trends.regions] == [
        ("Vila", "rising"),
        ("Flat", "steady"),  # with nine times the city's incidence
        ("City", "rising"),
        ("Ebbing", "falling"),
        ("Rare", "unclear"),
    ]
    village, _, city = trends.regions[:3]
    assert city.change == pytest.approx(1.15**2 - 1, abs=0.01)
    assert village.change > city.change
    assert city.latest == sum(CITY[-4:])
    assert city.low < sum(200 * 1.15**week for week in range(16, 20)) < city.high
    assert trends.latest_span == (WEEKS[-4], WEEKS[-1] + timedelta(6))
    assert [str(line) for line in regions_answer(trends)] == [
        "1 of 5 regions needs attention: Vila.",
        "The trend is rising in 2, falling in 1, steady in 1, too rare to tell in 1.",
    ]
    sheet = region_trends_sheet(trends).to_dict("list")
    assert sheet["trend"][-1] == "Too few to tell"
    assert sheet["change"][-1] is None


@pytest.mark.parametrize("disease", ["dengue", None])
def test_a_town_of_three_cases_does_not_head_the_list(tmp_path, disease):
    """Not even where all is quiet, and its incidence is a hundred times that of the others."""
    curves = {"Hamlet,300": [0] * 14 + [1, 2], "Capital,2000000": curve(5, 1), "Town,400000": curve(1, 1)}
    project = opened(tmp_path / "a.csv", long_table("city,population", curves), value="cases")
    trends = trends_of(replace(project, disease=disease and disease_called(disease)))
    assert [(region.name, region.attention) for region in trends.regions] == [
        ("Capital", "none"),
        ("Town", "none"),
        ("Hamlet", "none"),
    ]
    assert trends.regions[-1].incidence == 1000


def test_a_regions_project_has_the_senders_name_but_not_what_was_said_of_another_place(tmp_path, towns):
    sender = BulletinSettings("Health office", "The state's register", "logo")
    data = replace(towns.data[0], issued=Issued("new", WEEKS[-1], "rising", ()))
    bulletin = replace(sender, comments="Flat is calm.", comments_until=1.0)
    whole = replace(towns, title="Flat's bulletin", data=(data,), bulletin=bulletin)
    city = region_project(whole, None, None, "City")
    assert (city.bulletin, city.title, city.data[0].issued) == (sender, "Cases · City", None)
    other = tmp_path / "other.csv"
    other.write_bytes((tmp_path / "towns.csv").read_bytes())
    assert region_project(whole, other, None, "City").bulletin == replace(sender, source="")


def test_a_region_opens_with_its_own_population_and_the_same_answer(towns):
    whole = with_surveillance(replace(towns, disease=disease_called("zika")), population=12.0)
    city = region_project(whole, None, "city", "City")
    assert (city.title, population_of(city), city.disease.key) == ("Cases · City", 700000, "zika")
    assert city.model.equations == ""
    situation = analyse(replace(city, disease=None), UNWATCHED)
    assert rows_of(trends_of(whole))["City"].expected == at_level(situation.outlook.quantiles, 0.5)
    with pytest.raises(InputError, match="no region called Cty"):
        region_project(whole, None, "city", "Cty")


def test_the_day_of_the_data_cuts_every_region_and_late_reports_are_allowed_for(towns):
    earlier = with_day_of_data(towns, WEEKS[9] + timedelta(6))
    assert latest_of(trends_of(earlier))["City"] == sum(CITY[6:10])
    late = trends_of(with_surveillance(earlier, complete=False))
    assert latest_of(late)["City"] >= sum(CITY[6:10])
    assert late.latest_span[1] == WEEKS[9] + timedelta(6)


def test_totals_sums_and_unknown_places_are_no_regions(tmp_path):
    whole = added(CITY, EBBING, FLAT)
    curves = {"Brasil": whole, "San Ignacio": CITY, "B": EBBING, "C": FLAT, "Ignorado": RARE, "Total": whole}
    trends = trends_of(opened(tmp_path / "a.csv", long_table("estado", curves)))
    assert set(latest_of(trends)) == {"San Ignacio", "B", "C"}
    others = {region.name: (region.kind, region.latest) for region in trends.regions[3:]}
    total = "subtotal", sum(whole[-4:])
    assert others == {"Brasil": total, "Total": total, "Ignorado": ("unknown-place", 1)}


def test_a_row_that_only_its_numbers_show_to_be_a_sum_has_no_rank(tmp_path):
    curves = {"Province": added(CITY, EBBING, FLAT), "A": CITY, "B": EBBING, "C": FLAT}
    trends = trends_of(opened(tmp_path / "a.csv", long_table("city", curves), where=(("city", "A"),)))
    sheet = region_trends_sheet(trends, headings=("rank", "region", "attention")).to_dict("list")
    assert (sheet["rank"], sheet["region"][-1], sheet["attention"][-1]) == ([1, 2, 3, None], "Province", "Subtotal")
    assert str(regions_answer(trends)[0]) == "Rising in 1 of 3 regions: A."


def test_one_level_of_an_indented_list_is_compared(tmp_path):
    rows = {
        "31001 North": added(CITY, FLAT),
        "..... A": CITY,
        "..... B": FLAT,
        "31002 South": EBBING,
        "..... C": EBBING,
    }
    lines = [["Município", *WEEKS], *([name, *counts] for name, counts in rows.items())]
    text = "".join(";".join(map(str, line)) + "\n" for line in lines)
    assert set(latest_of(trends_of(opened(tmp_path / "a.csv", text)))) == {"A", "B", "C"}
    larger = trends_of(opened(tmp_path / "a.csv", text, row="South"))
    assert str(regions_answer(larger)[0]) == "Rising in 1 of 2 regions: North."


def test_other_conditions_hold_unless_they_pin_one_region(tmp_path):
    states = {"SP,": added(CITY, FLAT, RARE), "RJ,": added(EBBING, VILLAGE)}
    places = {"SP,Campinas": CITY, "SP,Santos": FLAT, "SP,Bonito": RARE, "RJ,Niterói": EBBING, "RJ,Bonito": VILLAGE}
    text = long_table("estado,municipio", states | places)
    state = opened(tmp_path / "a.csv", text, where=(("estado", "SP"), ("municipio", "")))
    by_state = {name[:2]: sum(counts[-4:]) for name, counts in states.items()}
    assert latest_of(trends_of(state)) == by_state
    assert set(latest_of(trends_of(state, "municipio"))) == {"Campinas", "Santos", "Bonito"}
    town = opened(tmp_path / "a.csv", text, where=(("municipio", "Santos"),))
    assert latest_of(trends_of(town, "estado")) == by_state
    namesakes = latest_of(trends_of(town))
    assert (namesakes["Bonito (SP)"], namesakes["Bonito (RJ)"]) == (1, sum(VILLAGE[-4:]))


def test_an_indicator_is_kept_and_a_region_that_stopped_has_no_answer(tmp_path):
    curves = {"A,Deaths": VILLAGE, "A,Tests": CITY, "B,Deaths": FLAT, "B,Tests": CITY, "C,Deaths": CITY[:9]}
    text = long_table("Country,Indicator", curves)
    trends = trends_of(opened(tmp_path / "a.csv", text, where=(("Country", "A"), ("Indicator", "Deaths"))))
    assert (trends.column, trends.columns, latest_of(trends)["B"]) == ("Country", ("Country",), 3600)
    assert trends.regions[-1].problem.code == "region-behind"
    assert math.isnan(trends.regions[-1].expected)


def test_a_town_listed_from_its_first_case_is_judged_over_the_same_days(tmp_path):
    days = [date(2020, 3, 1) + timedelta(day) for day in range(80)]
    rows = [f"{day},{name},{count}\n" for day in days for name, count in (("A", 50), ("B", 20))]
    rows += [f"{day},New,{1 + age}\n" for age, day in enumerate(days[-12:])]
    trends = trends_of(opened(tmp_path / "a.csv", "date,city,cases\n" + "".join(rows)))
    assert (trends.regions[0].name, trends.regions[0].direction) == ("New", "rising")
    assert latest_of(trends) == {"New": 78, "A": 28 * 50, "B": 28 * 20}


def test_a_file_of_one_place_says_so_and_another_file_can_be_chosen(tmp_path, towns):
    single = opened(tmp_path / "one.csv", long_table("city", {"City": CITY}))
    with pytest.raises(InputError, match="one place only"):
        trends_of(single)
    assert latest_of(trends_of(single, file=tmp_path / "towns.csv"))["Flat"] == 3600


def test_it_reports_progress_and_can_be_cancelled(towns):
    cancel, shares = CancelFlag(), []

    def report(share):
        shares.append(share)
        if share > 0.4:
            cancel.set()

    with pytest.raises(Cancelled):
        region_trends(towns, None, None, Watch(cancel, report))
    assert 0.4 < shares[-1] < 0.6


def cancelled_after_the_first_rows(project):
    cancel, received = CancelFlag(), []

    def receive(so_far):
        received.append(so_far)
        cancel.set()

    with pytest.raises(Cancelled):
        region_trends(project, None, None, Watch(cancel, receive=receive))
    return received[-1]


def test_a_cancelled_run_keeps_its_rows_and_goes_on_from_them(towns, monkeypatch):
    so_far = cancelled_after_the_first_rows(towns)
    assert (so_far.is_partial, so_far.done, so_far.total, so_far.warnings[0].code) == (True, 1, 5, "regions-partial")
    assert latest_of(so_far) == {"Vila": sum(VILLAGE[-4:])}
    whole, assessed = trends_of(towns), []
    monkeypatch.setattr(
        "engine.situation.regions.assess", lambda reader, row: assessed.append(row.name) or assess(reader, row)
    )
    assert repr(region_trends(towns, None, None, UNWATCHED, unfinished=so_far)) == repr(whole)
    assert assessed == ["Ebbing", "City", "Flat", "Rare"]


def test_rows_of_a_file_that_has_changed_since_are_not_kept(tmp_path, towns):
    so_far = cancelled_after_the_first_rows(towns)
    curves = {"Vila,900": CITY, "Flat,50000": FLAT}
    (tmp_path / "towns.csv").write_text(long_table("city,population", curves), "utf-8")
    assert latest_of(region_trends(towns, None, None, UNWATCHED, unfinished=so_far))["Vila"] == sum(CITY[-4:])


def test_worker_processes_give_the_same_rows_as_one_process(towns, monkeypatch):
    late = with_surveillance(with_day_of_data(with_regions(towns, column="city"), WEEKS[-2]), complete=False)
    alone, here = trends_of(late), []
    monkeypatch.setattr("engine.situation.regions._WORTH_PROCESSES", 2)
    monkeypatch.setattr("engine.situation.regions._IN_A_TASK", 2)
    monkeypatch.setattr(
        "engine.situation.regions.assess", lambda reader, row: here.append(row.name) or assess(reader, row)
    )
    assert repr(trends_of(late)) == repr(alone)  # NaN equals nothing but its own text
    assert here == ["Vila"]


def test_a_column_that_numbers_the_rows_names_no_regions(tmp_path):
    rows = (f"{week},2304400{week:%Y%m%d},{count}" for week, count in zip(WEEKS, CITY, strict=True))
    project = opened(tmp_path / "town.csv", "\n".join(["date,id,cases", *rows]), value="cases")
    with pytest.raises(InputError) as refusal:
        trends_of(project)
    assert refusal.value.code == "no-regions"
