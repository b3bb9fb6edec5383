"""The time axis."""

import csv
from datetime import date, timedelta

import numpy as np
import pytest

from engine.data.calendar import period_starts, start_of
from engine.data.timeline import Timeline, position_of
from tests.support import refused, shared


def table(heading, labels, title=""):
    return title + f"{heading};casos\n" + "".join(f"{label};{5 + place % 2}\n" for place, label in enumerate(labels))


DAYS = [date(2024, 1, 30) + timedelta(n) for n in range(4)]


@pytest.mark.parametrize(
    "layout",
    [
        *[
            "%Y-%m-%d",
            "%Y/%m/%d",
            "%Y%m%d",
            "%d/%m/%Y",
            "%m/%d/%y",
            "%d.%m.%Y",
            "%d-%m-%y",
            "%d%m%Y",
            "%d %b %Y",
            "%d-%b-%y",
        ],
        *['"%B %d, %Y"', "%d%b%Y", '"%a, %d %b %Y"', "%Y-%m-%dT23:30:00-03:00", "%m/%d/%Y 1:05:00 PM", "X%m.%d.%y"],
    ],
)
def test_spellings_of_days(read, layout):
    assert list(read(table("data", [day.strftime(layout) for day in DAYS])).points) == [day.isoformat() for day in DAYS]


@pytest.mark.parametrize(
    ("heading", "labels", "times"),
    [
        ("data", ["31 de março de 1918", "1º de abril de 1918"], ["1918-03-31", "1918-04-01"]),
        ("fecha", ["31-dic-2023", "1-ene-2024"], ["2023-12-31", "2024-01-01"]),
        ("data", ["45321", "45322.5"], ["2024-01-30", "2024-01-31"]),
        ("Date", ["6841", "6842"], ["1918-09-23", "1918-09-24"]),
        ("timestamp", ["1706572800000", "1706659200000"], ["2024-01-30", "2024-01-31"]),
        ("SE", ["202052", "202053", "202101"], ["2020-12-20", "2020-12-27", "2021-01-03"]),
        ("semana", ["53/2025", "01/2026"], ["2025-12-28", "2026-01-04"]),
        ("x", ["SE 53/2025", "SE01-2026"], ["2025-12-28", "2026-01-04"]),
        ("x", ["2025-W52", "2026-W01"], ["2025-12-22", "2025-12-29"]),
        ("iso_week", ["2020-53", "2021-01"], ["2020-12-28", "2021-01-04"]),
        ("epiweek", ["2020W53", "2021W01"], ["2020-12-27", "2021-01-03"]),
        ("x", ["2007/Dez", "2008/Jan"], ["2007-12-01", "2008-01-01"]),
        ("x", ["nov/07", "dez/07", "jan/08"], ["2007-11-01", "2007-12-01", "2008-01-01"]),
        ("x", ["Diciembre de 2007", "January 2008"], ["2007-12-01", "2008-01-01"]),
        ("mês", ["200701", "200702"], ["2007-01-01", "2007-02-01"]),
        ("date", ["2007-01", "2007-02"], ["2007-01-01", "2007-02-01"]),
        ("date", ["2024-01-31", "2024-02-29", "2024-03-31"], ["2024-01-01", "2024-02-01", "2024-03-01"]),
        ("week ending", ["2024-01-06", "2024-01-13"], ["2023-12-31", "2024-01-07"]),
        ("day", ["0", "1.5"], [0, 1.5]),
        ("week", ["1", "2"], [1, 2]),
    ],
)
def test_other_spellings(read, heading, labels, times):
    assert list(read(table(heading, labels)).points) == times


def test_the_order_of_day_and_month_is_decided_from_all_rows_and_not_only_those_chosen(read):
    text = "uf,data,casos\nSP,01/02/2024,1\nSP,02/02/2024,2\nRJ,13/02/2024,3\n"
    assert list(read(text, where=["uf=SP"]).points) == ["2024-02-01", "2024-02-02"]


def test_ambiguous_dates_are_asked_about_and_the_answer_holds(read):
    text = table("data", [f"0{day}/02/2024" for day in (1, 2, 3)])
    with refused("ambiguous-date", "01/02/2024"):
        read(text)
    assert read(text, time_format="day-first").period == "day"
    assert read(text, time_format="month-first").period == "month"
    with refused("ambiguous-date", "weeks or months"):
        read(table("x", ["202401", "202402"]))


def test_even_spacing_settles_the_order_with_a_warning(read):
    result = read(table("data", [f"01/{month % 12 + 1:02}/{2022 + month // 12}" for month in range(18)]))
    assert (result.period, result.codes) == ("month", ["date-order-assumed"])


def test_dates_that_a_spreadsheet_half_converted(read):
    result = read(table("data", ["2024-11-03", "2024-12-03", "13/03/2024", "14/03/2024"]))
    assert list(result.points) == [f"2024-03-{day}" for day in (11, 12, 13, 14)]
    assert "day-month-swapped" in result.codes


@pytest.mark.parametrize(
    ("text", "times"),
    [
        ("ano,semana,casos\n2020,53,1\n2021,1,2\n", ["2020-12-27", "2021-01-03"]),
        ("casos,mes,ano\n1,dez,2020\n2,jan,2021\n", ["2020-12-01", "2021-01-01"]),
        ("year,month,cases\n2020,11,1\n,12,1\n2021,1,2\n", ["2020-11-01", "2020-12-01", "2021-01-01"]),
        ("day,month,year,cases\n12,3,2020,1\n13,3,2020,2\n", ["2020-03-12", "2020-03-13"]),
        ("Ano/mês;casos\n2020;1\n..Dezembro;1\n2021;2\n..Janeiro;2\n", ["2020-12-01", "2021-01-01"]),
        (
            "Semana;2020;2021;Total\nSemana 01;1;2;3\nSemana 02;4;5;9\n",
            ["2019-12-29", "2020-01-05", "2021-01-03", "2021-01-10"],
        ),
        ("Ano;Nov;Dez\n2020;1;2\n2021;4;5\n", ["2020-11-01", "2020-12-01", "2021-11-01", "2021-12-01"]),
        (";2020;;2021\nUF;SE 52;SE 53;SE 01\nSP;1;2;3\n", ["2020-12-20", "2020-12-27", "2021-01-03"]),
        ("Dengue por semana, 2021\nUF;1;2;3\nSP;9;4;7\n", ["2021-01-03", "2021-01-10", "2021-01-17"]),
    ],
    ids=range(9),
)
def test_the_year_in_another_cell(read, text, times):
    assert list(read(text, absent="missing").points) == times


WEEKS = ["Semana 52", "Semana 53"]


def test_the_year_from_a_title_a_note_or_the_user(read):
    expected = ["2020-12-20", "2020-12-27"]
    assert list(read(table("x", WEEKS, "Dengue em 2020, atualizado em março de 2022\n")).points) == expected
    assert list(read(table("x", WEEKS) + "Fonte: SES, 2022\nSemanas de 2020\n").points) == expected
    assert list(read(table("x", WEEKS), year=2020).points) == expected
    assert "year-differs" in read(table("x", WEEKS, "Período: 2014\n"), year=2020).codes


@pytest.mark.parametrize("title", ["", "Exportado em 05/01/2021\n", "Período:2019-2020\n"])
def test_a_year_that_is_not_certain_is_asked_for(read, title):
    with refused("year-needed"):
        read(table("x", WEEKS, title))


def test_a_season_runs_over_the_new_year(read):
    labels, expected = [*WEEKS, "Semana 01"], ["2020-12-20", "2020-12-27", "2021-01-03"]
    assert list(read(table("x", labels, "Temporada 2020-2021\n")).points) == expected
    assert list(read(table("x", labels[::-1]), year=2020).points) == expected


def test_a_week_53_that_the_year_lacks(read):
    with refused("not-a-date", "2023 has no week"):
        read(table("x", WEEKS), year=2023)


def test_a_date_that_cannot_be_read_is_named(read):
    with refused("not-a-date", "row 3", "2024-02-30"):
        read(table("data", ["2024-02-29", "2024-02-30", "2024-03-01", "2024-03-02"]))


def test_the_stated_boundary_days():
    def week_of(day, system):
        return period_starts(np.array([position_of(day)]), "week", system == "iso-week")[0]

    assert week_of(date(2021, 1, 2), "epi-week") == start_of("epi-week", 2020, 53, None)
    assert week_of(date(2026, 1, 3), "epi-week") == start_of("epi-week", 2025, 53, None)
    assert week_of(date(2026, 1, 3), "iso-week") == start_of("iso-week", 2026, 1, None)


def test_every_day_of_brazils_epidemiological_calendar():
    rows = list(csv.reader(shared("data/wild/brasilio_epidemiological-week.csv").read_text("utf-8").splitlines()))[1:]
    days = np.array([position_of(date.fromisoformat(day)) for day, _, _ in rows])
    assert period_starts(days, "week").tolist() == [
        start_of("epi-week", int(year), int(week), None) for _, year, week in rows
    ]
    assert len(rows) == 4018


def test_months_are_calendar_months():
    timeline = Timeline(position_of(date(1969, 12, 1)), True, "month")
    positions = [position_of(day) for day in (date(1970, 2, 1), date(1970, 2, 15), date(1970, 3, 1))]
    assert timeline.times(positions).tolist() == [2, 2.5, 3]
    assert timeline.positions(np.array([2, 2.5, 3])).tolist() == positions


@pytest.mark.parametrize(
    ("heading", "cells", "options", "dates"),
    [
        ("Date", ["01-Mar", "02-Mar", "03-Mar"], {"year": 2021}, ["2021-03-01", "2021-03-03"]),
        ("Date", ["Mar-01", "Mar-02", "Mar-03"], {"year": 2021}, ["2021-03-01", "2021-03-03"]),
        ("Data", ["21-03-01", "21-03-02", "21-03-03"], {}, ["2021-03-01", "2021-03-03"]),
        ("Fecha", ["lun, 23 nov 2020", "mar, 24 nov 2020"], {}, ["2020-11-23", "2020-11-24"]),
        ("Mês", ["01/23", "02/23", "03/23"], {}, ["2023-01-01", "2023-03-01"]),
        ("SE", ["2020.40", "2020.41"], {}, ["2020-09-27", "2020-10-04"]),
        ("SE", ["202.040", "202.041"], {}, ["2020-09-27", "2020-10-04"]),
        ("Semana", ["27/09/2020 a 03/10/2020", "04/10/2020 a 10/10/2020"], {}, ["2020-09-27", "2020-10-04"]),
        ("Fecha", ["lun 23/11/2020", "mar 24/11/2020 12:00:00 a. m."], {}, ["2020-11-23", "2020-11-24"]),
        ("Año;Mes;Día", ["2020;noviembre;29", "2020;noviembre;30"], {}, ["2020-11-29", "2020-11-30"]),
        ("Ano;Mês;Semana", ["2023;janeiro;1", "2023;janeiro;2"], {}, ["2023-01-01", "2023-01-08"]),
        ("By week ending\nDate", ["2023-01-07", "2023-01-14"], {}, ["2023-01-01", "2023-01-08"]),
        (
            "ano_notif;ano_sint;sem_sint",
            ["2024;2023;52", "2024;2024;1"],
            {"date": "sem_sint"},
            ["2023-12-24", "2023-12-31"],
        ),
    ],
    ids=range(13),
)
def test_spellings_of_bulletins_and_spreadsheets(read, heading, cells, options, dates):
    found = list(read(f"{heading};casos\n" + "".join(f"{cell};5\n" for cell in cells), **options).points)
    assert [found[0], found[-1]] == dates


def test_a_chosen_spelling_that_does_not_fit_is_refused(read):
    with refused("not-a-date", "2040"):
        read("Semana;casos\n2040;1\n2041;2\n", time_format="epi-week")
