"""Values, layouts, subtotals, and what is reported about them."""

import json
from datetime import date, timedelta

import pytest

from engine.data.importer import Importer
from engine.data.recipe import Recipe
from tests.support import refused, shared


def daily(values, heading="casos", sign=";"):
    days = (date(2024, 1, 7) + timedelta(n) for n in range(len(values)))
    return f"data{sign}{heading}\n" + "".join(
        f"{day}{sign}{value}\n" for day, value in zip(days, values, strict=True) if value is not None
    )


@pytest.mark.parametrize(
    ("cells", "values", "codes"),
    [
        (["987", "1.230"], [987, 1230], []),
        (["987", "1,234"], [987, 1234], ["number-assumed"]),
        (["1.234", "1.234.567"], [1234, 1234567], []),
        (["1.234", "2,5"], [1234, 2.5], []),
        (["1.234", "2.5"], [1.234, 2.5], []),
        (["1\u00a0234", "１２", "1e3", "3.0"], [1234, 12, 1000, 3], []),
        (["4", "", "NA", "#DIV/0!", "...", "5"], [4, 5], ["blank-values", "gaps"]),
        (["4", "-", "5"], [4, 5], ["blank-values", "gaps"]),
    ],
)
def test_numbers(read, cells, values, codes):
    result = read(daily(cells))
    assert (list(result.points.values()), result.codes) == (values, codes)


def test_a_mark_that_may_be_either_is_asked_about(read):
    with refused("ambiguous-number", "1.234"):
        read(daily(["1.234", "2.345"], sign=","))
    assert list(read(daily(["1.234", "2.345"]), decimal="comma").points.values()) == [1234, 2345]
    assert list(read(daily(["1.234", "2.345"], "r0", ",")).points.values()) == [1.234, 2.345]


@pytest.mark.parametrize("cell", ["inf", "about 5", ">5", "=1+1"])
def test_text_among_the_counts_is_refused_even_in_the_first_row(read, cell):
    with refused("not-a-number", "row 2", cell):
        read(daily([cell, 1, 2, 3, 4]))


TABNET = """Casos por Região/Município e Semana
Período:2023
"Região/Município";"Semana 01";"Semana 02";"Semana 04";"Total"
"31001 Norte";3;-;5;8
".....  IPORÁ";1;-;5;6
".....  IPORÃ";2;-;-;2
"31002 Sul";-;7;1;8
".....  MONTE";-;7;1;8
"Total";3;7;6;16
 Fonte: SINAN
"""


@pytest.mark.parametrize(
    ("options", "values"),
    [
        ({"row": "Total"}, [3, 7, 0, 6]),
        ({}, [3, 7, 0, 6]),
        ({"row": "iporã"}, [2, 0, 0, 0]),
        ({"row": "Norte"}, [3, 0, 0, 5]),
        ({"row": "31002"}, [0, 7, 0, 1]),
        ({"where": ["regiao municipio=IPORÁ", "Região/Município=monte"]}, [1, 7, 0, 6]),
    ],
)
def test_tabnet_dashes_and_absent_weeks_are_zeros(read, options, values):
    result = read(TABNET, **options)
    assert list(result.points.values()) == values
    assert "absent-as-zero" in result.codes


def test_tabnet_without_its_total_row_or_its_titles(read):
    result = read(TABNET.partition('"Total";3')[0])
    assert list(result.points.values()) == [3, 7, 0, 6]
    assert {"subtotals-avoided", "total-row-missing"} <= set(result.codes)
    assert list(read(TABNET.partition("2023\n")[2], year=2023, row="Sul").points.values()) == [0, 7, 0, 1]


def test_a_printed_total_that_the_values_do_not_reach(read):
    assert "total-differs" in read(TABNET.replace(";16", ";99"), row="Total").codes
    text = "Período:2023\nSemana;Casos\nEm Branco/ign;4\nSemana 01;1\nSemana 02;2\nTotal;7\n"
    assert (list(read(text).points.values()), read(text).codes) == ([1, 2], ["rows-without-date"])


def test_a_total_row_does_not_make_a_gap_a_zero(read):
    assert read(daily([5, None, 7, 6]) + "Total;18\n").codes == ["gaps"]


def regions(*rows):
    lines = (f"{labels},2024-01-0{day},{count * day}" for labels, count in rows for day in (1, 2))
    return "\n".join(["uf,cidade,data,casos", *lines]) + "\n"


@pytest.mark.parametrize(
    ("rows", "first", "avoided"),
    [
        ([("SP,a", 1), ("SP,b", 2), ("RJ,c", 4)], 7, False),
        ([("SP,TOTAL", 1), ("TOTAL,TOTAL", 9)], 9, True),
        ([("SP,a", 1), ("SP,b", 2), ("SP,Total", 3), ("RJ,c", 4), ("RJ,Total", 4)], 7, True),
        ([("SP,a", 1), ("SP,b", 2), ("SP,Subtotal SP", 3), ("RJ,c", 4)], 7, True),
        ([(",", 31), ("SP,", 10), ("RJ,", 21), ("SP,a", 4), ("SP,b", 5), ("RJ,c", 20)], 31, True),
        ([("FR,", 100), ("FR,Guiana", 2), ("FR,Mayotte", 1)], 103, False),
        ([("Brasil,x", 7), ("SP,x", 3), ("RJ,x", 4)], 7, True),
    ],
    ids=["parts", "grand total", "a total each", "one subtotal", "levels", "mainland", "unnamed sum"],
)
def test_no_case_is_counted_twice(read, rows, first, avoided):
    result = read(regions(*rows), value="casos")
    assert (list(result.points.values()), "subtotals-avoided" in result.codes) == ([first, 2 * first], avoided)


def test_choosing_rows(read):
    text = regions(("SP,", 10), ("SP,Campinas", 4), ("Campinas,b", 5))
    assert read(text, where=["uf=SP", "cidade="]).points["2024-01-01"] == 10
    with refused("no-matching-rows", "Did you mean Campinas?"):
        read(text, where=["cidade=Canpinas"])
    with refused("ambiguous-label", "uf, cidade"):
        read(text, row="Campinas")
    with refused("no-such-column", "Did you mean casos?"):
        read(text, value="caso")
    with refused("which-column", "a, b"):
        read("data,a,b\n2024-01-01,1,2\n")


def test_a_line_list_is_recognised_and_counted_by_day_week_or_month(read):
    days = ["2024-01-31", "2024-01-31", "2024-02-04", "", "31/31/2024", *["2024-02-05"] * 5]
    text = "id,nascimento,inicio sintomas,idade\n" + "".join(
        f"{n},1990-0{n % 9 + 1}-01,{day},33\n" for n, day in enumerate(days)
    )
    result = read(text)
    assert list(result.points.values()) == [2, 0, 0, 0, 1, 5]
    assert {"rows-counted", "rows-without-date"} <= set(result.codes)
    assert read(text, count=True, per="week").points == {"2024-01-28": 2, "2024-02-04": 6}
    assert read(text, count=True, per="month").points == {"2024-01-01": 2, "2024-02-01": 6}


def test_days_are_summed_into_weeks_and_a_part_week_is_reported(read):
    result = read(daily([1, 2] * 5), per="week")
    assert (result.points, result.codes) == ({"2024-01-07": 10, "2024-01-14": 5}, ["partial-periods"])
    assert read(daily(range(14)), "cumulative", per="week").points == {"2024-01-07": 6, "2024-01-14": 13}
    with refused("cannot-regroup"):
        read(TABNET, per="day")


@pytest.mark.parametrize(
    ("text", "kind", "code"),
    [
        (daily([5, 3, None, 4]), None, "gaps"),
        (daily([5, 3]) + "2024-01-07;5\n", None, "duplicate-dates"),
        (daily([5, -3, 4]), None, "negative-counts"),
        (daily([5, 30, 29, 40]), "cumulative", "cumulative-falls"),
        (daily([100, 90, 110, 95, 105, 20]), None, "last-period-incomplete"),
        (daily([5, 3] * 10) + "2042-01-09;4\n", None, "outlying-dates"),
        (
            "data;casos\n" + "".join(f"{date(2024, 1, 7) + timedelta(7 * n + (n == 9))};{n % 2}\n" for n in range(20)),
            None,
            "irregular-dates",
        ),
    ],
    ids=lambda value: str(value)[-22:],
)
def test_faults_are_reported_and_not_repaired(read, text, kind, code):
    result = read(text, kind)
    assert result.codes == [code]
    assert sum(result.points.values()) == sum(int(line.split(";")[1]) for line in text.splitlines()[1:])


def test_a_mistyped_year_in_a_line_list(read):
    text = "onset\n1924-03-02\n" + "".join(f"2024-03-{day:02}\n" for day in range(1, 29))
    assert read(text, count=True).codes == ["outlying-dates"]


def test_the_kind_of_every_real_column_is_guessed_as_described():
    importer, checked = Importer(), 0
    described = {
        (entry["file"], entry.get("value_column")): entry["kind"]
        for entry in json.loads(shared("data/expected.json").read_text("utf-8"))
    }
    for case in json.loads(shared("cases/import.json").read_text("utf-8")):
        file, options = case["args"][1].removeprefix("../data/"), case["args"][2:]
        if options[0] == "--value":
            where = tuple(tuple(condition.split("=")) for condition in options[3::2])
            reading = importer.read(Recipe(shared(f"data/{file}"), value=options[1], where=where))
            assert reading.series.kind == described[file, options[1]], case["name"]
            checked += 1
    assert checked > 20


@pytest.mark.parametrize(
    ("file", "options", "total"),
    [
        ("tabnet_dengue_mg_2023_semanas_em_colunas.csv", {}, 705763),
        ("cve_sp_dengue_2022_por_semana.xlsx", {}, 325897),
        ("HIST_PAINEL_COVIDBR_20mai2020.xlsx", {"value": "casosAcumulado"}, 291579),
        ("HIST_PAINEL_COVIDBR_20mai2020.xlsx", {"value": "obitosAcumulado", "where": (("estado", "RO"),)}, 90),
        ("wcota_cases-brazil-states.csv", {"value": "totalCases"}, 30349463),
        ("sinan_ZIKABR21_rn.dbf", {}, 836),
    ],
)
def test_real_files_with_nothing_chosen_count_each_case_once(file, options, total):
    series = Importer().read(Recipe(shared(f"data/wild/{file}"), **options)).series
    assert (sum(series.values) if series.kind == "new" else series.values[-1]) == total


DAYS = "2021-03-01;2021-03-02;2021-03-03"


@pytest.mark.parametrize(
    ("text", "options", "values", "warning"),
    [
        (f"x;{DAYS}\nNorte;3;5;9\nPA;1;2;4\nAC;2;3;5\nSul;7;8;1\nPR;7;8;1\n", {}, [10, 13, 10], "subtotals-avoided"),
        (f"x;{DAYS}\nPA;1;2;4\nAC;2;3;5\nNorte;3;5;9\nPR;7;8;1\nSul;7;8;1\n", {}, [10, 13, 10], "subtotals-avoided"),
        (f"r;uf;{DAYS}\nN;PA;1;2;1\n;AC;2;3;5\nS;PR;7;8;1\n", {"where": ["r=N"]}, [3, 5, 6], "labels-filled"),
        (f"r;{DAYS}\nN;1;2;1\n;2;3;5\nS;7;8;1\n", {"where": ["r=N"]}, [1, 2, 1], "labels-left-blank"),
        (f"uf;{DAYS};2021-03-O4\nPA;1;2;1;9\n", {}, [1, 2, 1], "columns-skipped"),
        (f"uf;{DAYS} (parcial)\nPA;1;2;1\n", {}, [1, 2, 1], None),
        ("data;casos\n2021-03-01;4\n2021-03-02;2\n2021-03-03;6\nMédia;4\n", {}, [4, 2, 6], "footer-skipped"),
        ("data;uf;n\n2021-03-01;A;4\n2021-03-01;B;2\n2021-03-02;A;5\n", {}, [6, 5], "parts-missing"),
        ("data;geo;n\n2021-03-01;NA;4\n2021-03-01;;2\n", {"where": ["geo="]}, [2], None),
        ("dia;casos\n1;900\n2;1.39\n3;800\n4;700\n", {}, [900, 1.39, 800, 700], "thousands-lost"),
        ("SE;2022;2023;2024\n51;1;2;3\n52;4;5;6\n53;-;-;-\n", {"value": "2023"}, [2, 5], None),
        (
            "Período:2023\nuf;Semana 01;Semana 02;Total\nTotal;600;700;1.300\nDF;600;700;1.300\n",
            {"row": "DF"},
            [600, 700],
            None,
        ),
        ("SE;acumulado\n202101;4\n202102;9\n", {}, [4, 9], "total-dated-early"),
        ("SE;casos\n51;4\n52;9\n1;2\n", {"year": 2023}, [4, 9, 2], "year-turns"),
    ],
    ids=range(14),
)
def test_bulletin_layouts(read, text, options, values, warning):
    result = read(text, **options)
    assert list(result.points.values()) == values
    assert warning in result.codes if warning else result.codes == []
