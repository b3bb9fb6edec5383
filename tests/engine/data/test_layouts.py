"""Readings that once went wrong without a word, and the options that a file has no use for."""

import json
from datetime import date, timedelta

import pytest

from fracepi_gui.cli import main
from tests.engine.data.generated import sunday_of
from tests.support import refused, shared

SUNDAYS = [date(2024, 2, 4) + timedelta(weeks=week) for week in range(6)]
CLEAN = {str(day): count for day, count in zip(SUNDAYS, (6, 12, 31, 9, 7, 8), strict=True)}


def table(headings, spell):
    return headings + "\n" + "".join(spell(day, CLEAN[str(day)]) + "\n" for day in SUNDAYS)


def days(count):
    return timedelta(days=count)


@pytest.mark.parametrize(
    ("headings", "spell"),
    [
        ("wk_end;cases", lambda day, count: f"{day + days(6)};{count}"),
        ("dataFimSE;casos", lambda day, count: f"{day + days(6)};{count}"),
        (
            "date;week;cases",
            lambda day, count: f"{day + days(6)};{(day.day + 7) // 7 + 29 * (day.month - 2) // 7 + 5};{count}",
        ),
        ("semana;casos", lambda day, count: f"{day:%d} a {day + days(6):%d/%m/%Y};{count}"),
        ("period;n", lambda day, count: f"{day}/{day + days(6)};{count} (1)"),
        ("Set;date;cases", lambda day, count: f"Mar;{day};{count}"),
        ("data;pop;código;óbitos", lambda day, count: f"{day};18400;3106200;{count}"),
        ("updated;date;cases", lambda day, count: f"2024-04-0{1 + day.month};{day};{count}"),
    ],
    ids=range(8),
)
def test_the_weeks_and_the_counts_are_found(read, headings, spell):
    assert read(table(headings, spell)).points == CLEAN


def test_a_column_of_counts_that_is_mostly_text_is_not_passed_over(read):
    with refused("not-a-number", "poucos"):
        read(table("data;casos;testes", lambda day, count: f"{day};{count if count > 10 else 'poucos'};400"))
    with refused("no-values", "withheld"):
        read(table("data;casos;testes", lambda day, _: f"{day};<5;400"))


@pytest.mark.parametrize("heading", ["NU_NOTIFIC", "Nº da notificação", "case_number", "Caso"])
def test_the_number_of_a_case_is_no_count(read, heading):
    text = table(f"{heading};data", lambda day, count: f"{9_000_000 + count};{day}")
    assert sum(read(text).points.values()) == len(SUNDAYS)


def test_two_columns_of_dates_that_fit_as_well_are_asked_about(read):
    text = table("data A;data B;casos", lambda day, count: f"{day};{day + days(21)};{count}")
    with refused("which-time", "data A", "data B"):
        read(text)
    assert read(text, date="data A").points == CLEAN


def test_a_row_of_another_length_is_left_out_and_reported(read):
    text = table("inicio;fim;casos", lambda day, count: f"{day};{day + days(6)};{count}") + "2024-02-01;2024-02-29;58\n"
    result = read(text)
    assert (result.points, result.reading.ledger.left_out) == (CLEAN, 58) and "other-periods" in result.codes


@pytest.mark.parametrize("wanted", ["310620", "3106200"])
def test_six_and_seven_digits_are_one_municipality(read, wanted):
    mixed = table("data;mun_res;casos", lambda day, count: f"{day};{3106200 if count > 8 else 310620};{count}")
    other = mixed.replace("3106200", "310620") if len(wanted) == 7 else mixed.replace("310620;", "3106200;")
    for text in (mixed, other):
        assert read(text + "2024-02-04;3106309;50\n", where=[f"mun_res={wanted}"]).points == CLEAN


def test_a_negative_value_inside_a_sum_is_reported(read):
    result = read(
        "data;uf;casos\n2024-03-01;A;40\n2024-03-01;B;-3\n2024-03-02;A;9\n2024-03-02;B;-99\n2024-03-02;C;200\n"
    )
    assert list(result.points.values()) == [37, 110] and "negative-counts" in result.codes


def test_week_53_shows_that_weeks_are_iso(read):
    result = read("year;week;cases\n2015;52;4\n2015;53;9\n2016;1;5\n")
    assert list(result.points) == [str(date.fromisocalendar(*week, 1)) for week in ((2015, 52), (2015, 53), (2016, 1))]


def test_years_are_never_added_together(read):
    run = "".join(f"{week};{week + 2}\n" for week in range(1, 9))
    with refused("stacked-tables", "start again"):
        read(f"Dengue 2023\nSE;Casos\n{run}SE;Casos\n{run}")
    with refused("ambiguous-date", "weeks or months"):
        read("Ano;Período;Casos\n" + "".join(f"{year};{line}\n" for year in (2022, 2023) for line in run.split()))
    with refused("cannot-join", "Dengue 2023", "Zika 2023"):
        read(both := f"Dengue 2023\nSE;Casos\n{run}Zika 2023\nSE;Casos\n{run.replace(';', ';1')}")
    assert read(both, sheet="Zika 2023").points["2023-01-01"] == 13


def test_a_mean_and_a_population_are_not_added_to_the_towns(read):
    text = "Dengue 2024\nMunicípio;SE 01;SE 02;SE 03\nAlfa;1;5;2\nBeta;3;1;9\nMédia;2;3;5,5\nPopulação;900;900;900\n"
    assert list(read(text).points.values()) == [4, 6, 11]


def test_a_year_keeps_its_own_counts(read):
    text = "SE;2022;2023\n" + "".join(f"{week};{week};{100 - week}\n" for week in range(1, 5))
    assert read(text, year=2023).points == {str(sunday_of(2023, week)): 100 - week for week in range(1, 5)}
    with refused("no-such-year", "2022, 2023"):
        read(text, year=2019)


def test_an_outbreak_after_quiet_years_is_no_slip_of_the_hand(read):
    usual = [date(2019, 1, 1) + days(number % 60) for number in range(200)]

    def strays_with(*others):
        text = "DT_SIN_PRI;DT_NOTIFIC\n" + "".join(f"{day};{day + days(2)}\n" for day in usual)
        result = read(text + "".join(f"{onset};{notified}\n" for onset, notified in others))
        assert sum(result.points.values()) == len(usual) + len(others)
        return "outlying-dates" in result.codes

    assert strays_with(("2009-01-20", "2019-01-22"))
    assert not strays_with(("2015-04-20", "2015-04-25"))
    assert not strays_with(("2015-04-02", ""), ("2015-04-20", ""), ("2015-05-11", ""))


@pytest.mark.parametrize(
    "options",
    [
        ["--sheet", "Dados"],
        ["--time-format", "month"],
        ["--year", "2019"],
        ["--count", "--kind", "cumulative"],
        ["--count", "--decimal", "comma"],
        ["--where", "uf=A", "--where", "uf=Z"],
    ],
    ids=" ".join,
)
def test_an_option_without_a_use_is_refused(tmp_path, capsys, options):
    (tmp_path / "a").write_text(table("data;uf;casos", lambda day, count: f"{day};A;{count}"))
    for verb in ("import", "analyse"):
        assert main([verb, str(tmp_path / "a"), *options]) == 2
        assert capsys.readouterr().out == ""


def test_the_reference_files_of_each_kind_of_fault(capsys, monkeypatch):
    manifest = shared("cases/files/cases.json")
    monkeypatch.chdir(manifest.parent)
    for case in json.loads(manifest.read_text("utf-8")):
        assert main([*case["args"], "--json"]) == 0, case["name"]
        found = json.loads(capsys.readouterr().out)
        codes = [warning["code"] for warning in found["warnings"]]
        values = found["values"]
        paths = {"values.len": len(values), "values.sum": sum(values), "values.max": max(values), "kind": found["kind"]}
        paths |= {f"{key}.{end}": found[key][end] for key in ("dates", "values") for end in (0, -1)}
        for check in case["checks"]:
            if "path" in check:
                assert paths[check["path"]] == check["value"], case["name"]
            else:
                assert (check.get("warning", check.get("no_warning")) in codes) == ("warning" in check), case["name"]


def test_cases_and_deaths_are_not_added_together(read):
    text = "Dengue 2024\nMunicípio;Indicador;SE 01;SE 02\nA;Casos;5;6\n;Óbitos;1;2\nB;Casos;7;9\n;Óbitos;3;0\n"
    with refused("which-measure", "Casos, Óbitos"):
        read(text, row="B")
    assert list(read(text, row="B", value="Óbitos").points.values()) == [3, 0]


def test_a_town_written_once_holds_for_all_its_years(read):
    text = "Município;Ano;SE 1;SE 2\nA;2022;1;2\n;2023;3;4\nB;2022;5;6\n;2023;7;8\n"
    assert list(read(text, row="B").points.values()) == [5, 6, 7, 8]


def test_a_control_chart_may_have_its_weeks_last(read):
    text = "2021;2022;2023;Semana\n" + "".join(f"{week};{10 * week};7;{week}\n" for week in range(1, 4))
    assert list(read(text).points.values()) == [1, 2, 3, 10, 20, 30, 7, 7, 7]


def test_large_counts_beside_an_age_group_are_no_numbers_of_cases(read):
    result = read(table("date;age group;cases", lambda day, count: f"{day};65+;{count}000{count}"))
    assert list(result.points.values()) == [int(f"{count}000{count}") for count in CLEAN.values()]
