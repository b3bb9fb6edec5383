"""Parquet, JSON, web pages, XML spreadsheets, FoxPro's types and text that is lined up with spaces."""

import gzip
import io
import json
import struct
import subprocess
import sys
import zipfile
from datetime import date, datetime
from decimal import Decimal

import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import engine
from engine.cancel import UNWATCHED
from engine.data.formats import parquet
from engine.data.formats.opening import grids_of
from engine.data.formats.source import in_memory
from engine.data.recipe import Recipe
from tests.support import ROOT, refused

CLEAN = {"2024-01-30": 3, "2024-01-31": 1200, "2024-02-01": 7}
RECORDS = [{"data": day, "casos": count} for day, count in CLEAN.items()]
FRAME = pd.DataFrame({"data": pd.to_datetime(list(CLEAN)), "casos": list(CLEAN.values())})
PAGE = "<table><tr><th>data<th>casos" + "".join(f"<tr><td>{day}<td>{n}" for day, n in CLEAN.items()) + "</table>"
SCHEMA = "urn:schemas-microsoft-com:office:spreadsheet"
BOOK = f'<Workbook xmlns:ss="{SCHEMA}">' + "<Worksheet><Table>{}</Table></Worksheet></Workbook>"


def grids(content):
    content = content.encode() if isinstance(content, str) else content
    loaders = grids_of(in_memory("file", content), Recipe(), UNWATCHED)
    return {name: load(UNWATCHED) for name, load in loaders.items()}


def rows(content):
    """The first grid's whole columns, as rows with bars between their cells."""
    grid = next(iter(grids(content).values()))
    columns = [[cells.labels[code] for code in cells.codes] for cells in grid.columns(range(grid.width), UNWATCHED)]
    found = ["|".join(row).rstrip("|") for row in zip(*columns, strict=True)]
    assert found[:400] == ["|".join(row).rstrip("|") for row in grid.head]
    return found


def zipped(members):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def as_parquet(columns, **options):
    pq.write_table(pa.table(columns), buffer := io.BytesIO(), **options)
    return buffer.getvalue()


CONTENTS = {
    "parquet": FRAME.to_parquet(),
    "parquet, filtered": FRAME.set_axis([4, 9, 11]).to_parquet(),
    "parquet, periods": FRAME.set_index("data").to_period("D").to_parquet(),
    "parquet in gz": gzip.compress(FRAME.to_parquet()),
    "parquet in zip": zipped({"about.json": '{"a": [', "leia.html": "<p>Leia-me", "a.parquet": FRAME.to_parquet()}),
    "records": json.dumps(RECORDS),
    "utf-16": json.dumps(RECORDS).encode("utf-16"),
    "lines": "\n".join(map(json.dumps, RECORDS)),
    "wrapped": json.dumps({"ok": True, "result": {"fields": [{"id": "data"}], "records": RECORDS}}),
    "ArcGIS": json.dumps({"features": [{"attributes": record} for record in RECORDS]}),
    "within records": json.dumps([{"uf": "SP", "total": 1210, "dias": RECORDS}]),
    "rows": json.dumps([["data", "casos"], *CLEAN.items()]),
    "lists": json.dumps({"data": list(CLEAN), "casos": list(CLEAN.values())}),
    "milliseconds": json.dumps(
        [{"data": 1706583600000 + 86400000 * n, "casos": c} for n, c in enumerate(CLEAN.values())]
    ),
    "series": json.dumps(CLEAN),
    **{
        f"{orient} {name}": frame.to_json(orient=orient, date_format="iso")
        for orient in ("split", "columns", "index", "table")
        for name, frame in (("plain", FRAME), ("indexed", FRAME.set_index("data")))
    },
    "page": PAGE,
    "page in a frame": f"<table><tr><td>Menu<td><b>Dengue</b>{PAGE}<tr><td>Fonte: SES</table>",
    "page in gz": gzip.compress(PAGE.encode()),
}


@pytest.mark.parametrize("name", CONTENTS)
def test_the_same_counts_in_every_form(read, name):
    assert read(CONTENTS[name]).points == CLEAN


@pytest.mark.parametrize(
    ("values", "texts"),
    [
        (pa.array([datetime(2024, 3, 2, 1), None], pa.timestamp("ns", "America/Sao_Paulo")), ["2024-03-01", ""]),
        (pa.array([datetime(1918, 10, 5, 13)]), ["1918-10-05"]),
        (pa.array([0.1, 2, float("nan")], pa.float32()), ["0.1", "2", ""]),
        (pa.array([Decimal("3.00"), Decimal("1.50")]), ["3", "1.50"]),
        (pa.array([2**60 + 1, None]), [str(2**60 + 1), ""]),
        (pa.array(["01", None, "x"]).dictionary_encode(), ["01", "", "x"]),
        (pa.array(["São".encode("cp1252")]), ["São"]),
        (pa.array([True, None]), ["True", ""]),
        (pa.nulls(2), ["", ""]),
    ],
)
def test_parquet_types(values, texts):
    assert rows(as_parquet({"x": values})) == ["x", *texts]


@pytest.mark.parametrize("options", [{}, {"use_dictionary": False, "column_encoding": "DELTA_BYTE_ARRAY"}])
def test_parquet_in_many_groups_and_batches(monkeypatch, options):
    monkeypatch.setattr(parquet, "_BATCH_ROWS", 70)
    names = [f"town {number * number % 101}" for number in range(900)]
    assert rows(as_parquet({"x": names}, row_group_size=250, **options)) == ["x", *names]


def test_inner_records_are_flattened_and_lists_do_not_pass_for_empty():
    records = [{"tags": [1, 2], "local": {"uf": "SP", "n": 1}}, {"tags": [3], "local": {"uf": None, "n": 2}}]
    packed = as_parquet(pa.Table.from_pylist(records))
    assert rows(packed) == rows(json.dumps(records)) == ["tags|local.uf|local.n", "[…]|SP|1", "[…]||2"]
    with refused("unreadable-column", "tags"):
        grids(packed)[""].readable(0)


def test_an_index_that_parquet_keeps_only_in_its_metadata():
    frame = pd.DataFrame({"casos": [5, 9]}, pd.RangeIndex(10, 12, name="semana"))
    assert rows(frame.to_parquet()) == ["semana|casos", "10|5", "11|9"]


def test_a_parquet_file_that_announces_more_rows_than_it_has():
    content = as_parquet({"x": [1] * 37})
    footer = len(content) - 8 - int.from_bytes(content[-8:-4], "little")
    with refused("truncated", "Parquet"):  # in Thrift, 0x16 starts a long integer, which is doubled
        rows(content[:footer] + content[footer:].replace(bytes([0x16, 74]), bytes([0x16, 120])))


def test_several_lists_or_tables_are_sheets():
    assert list(grids(json.dumps({"2023": RECORDS[:2], "2024": RECORDS}))) == ["2024", "2023"]
    found = grids(
        f"<h2>2023</h2>{PAGE}Fonte: SES<h2>Ano de 2024</h2>{PAGE.replace('<tr>', '<caption>Zika</caption><tr>', 1)}"
    )
    assert [(name, grid.head[0], grid.head[-1][0]) for name, grid in found.items()] == [
        ("#1", ["2023"], "Fonte: SES"),
        ("Zika", ["Ano de 2024"], "2024-02-01"),
    ]


def test_a_page_as_tabnet_writes_it(read):
    page = """<HTML><HEAD><meta content="text/html; charset=ISO-8859-1"><script>a = "<table>"</script></HEAD><BODY>
    <div>DENGUE - Notificações - São Paulo</div><TABLE CLASS="tabdados">
    <THEAD><TR><TD COLSPAN=5><b>Casos Prováveis por Município</b><br><b>Período:</b> 2023
    <TR><TH>Município<TH>Semana 01<TH>Semana 02<TH>Semana 03<TH>Total</THEAD>
    <TFOOT><TR><TD COLSPAN=5>Fonte: Sinan</TFOOT>
    <TBODY><TR><TD>TOTAL<TD>1.237<TD>5<TD>9<TD>1.251
    <TR><TD>350950 CAMPINAS
    <TD>1.234<TD>-<TD>8<TD>1.242<TR><TD>354850 SANTOS<TD>3<TD>5<TD>1<TD>9</TABLE>""".encode("cp1252")
    assert read(page, row="Campinas", decimal="comma").points == {"2023-01-01": 1234, "2023-01-08": 0, "2023-01-15": 8}
    assert (rows(page)[2], rows(page)[-1]) == ("Período: 2023", "Fonte: Sinan")


def test_cells_of_a_page_keep_their_text_and_their_columns():
    page = """<table><tr><td rowspan=2>SP<td colspan=2>01<td rowspan=9>7<td>a<br>b
    <tr><td>12<sup>1</sup><td>&nbsp;<td><span style="display: none">000</span>&lt;5<tr><td>RJ<td>1.50</table>"""
    assert rows(page) == ["SP|01||7|a b", "SP|12¹|||<5", "RJ|1.50"]
    assert rows('<meta charset="koi8-r"><table><tr><td>да<td>1<tr><td>a<td>2</table>'.encode("koi8-r"))[0] == "да|1"


def test_a_long_page_with_unclosed_tags_is_read_to_its_end():
    lines = rows("<table>" + "".join(f"<tr><td><font><b>a{n}<td><p>{n}" for n in range(5000)) + "</table>")
    assert lines == [f"a{n}|{n}" for n in range(5000)]


def test_entities_are_not_expanded(tmp_path):
    (other := tmp_path / "other.txt").write_text("elsewhere", "ascii")
    declared = f'<!DOCTYPE x [<!ENTITY a "expanded"><!ENTITY b SYSTEM "{other.as_uri()}">]>'
    assert rows(f"{declared}<table><tr><td>&a;<td>&b;<tr><td>1<td>2</table>")[-2] == "&a;|&b;"
    with refused("truncated"):
        grids(declared + BOOK.format("<Row><Cell><Data>&a;</Data></Cell></Row>"))


def test_an_xml_spreadsheet():
    body = """<Row><Cell ss:MergeDown="1"><Data ss:Type="String">SP</Data><Comment><Data>no</Data></Comment></Cell>
    <Cell ss:MergeAcross="1"><Data ss:Type="DateTime">2024-01-30T00:00:00.000</Data></Cell>
    <Cell><Data ss:Type="Number">3.0</Data></Cell></Row><Row><Cell ss:Index="3"><Data>01</Data></Cell></Row>"""
    assert rows('<?xml version="1.0"?>' + BOOK.format(body)) == ["SP|2024-01-30||3", "SP||01"]


def test_merged_cells_in_ods():
    def cell(text, height=1):
        kind = f'office:value-type="string" table:number-rows-spanned="{height}"'
        return f"<table:table-cell {kind}><text:p>{text}</text:p></table:table-cell>"

    gap = '<table:table-cell table:number-columns-repeated="2"/>'
    lines = [gap + cell("SP", 2) + cell("7", 2) + cell("a"), gap + "<table:covered-table-cell/>" * 2 + cell("b")]
    body = f'<table:table-row table:number-rows-repeated="2">{gap}</table:table-row>'
    body += "".join(f"<table:table-row>{line}</table:table-row>" for line in lines)
    content = f'<office:document-content><table:table table:name="A">{body}</table:table></office:document-content>'
    members = {"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "META-INF/manifest.xml": "<manifest/>"}
    assert rows(zipped(members | {"content.xml": content})) == ["", "", "||SP|7|a", "||SP||b"]


def foxpro():
    fields = [(b"DIA", b"T", 8, 0), (b"TAXA", b"B", 8, 0), (b"CUSTO", b"Y", 8, 0), (b"N", b"I", 4, 2)]
    fields += [(b"UF", b"V", 4, 0), (b"OBS", b"M", 4, 0), (b"_NullFlags", b"0", 1, 5)]
    header = struct.pack("<4BIHH20x", 0x32, 24, 1, 1, 2, 32 * 8 + 264, 38)
    header += b"".join(struct.pack("<11sc4xBxB13x", *field) for field in fields) + b"\r" + bytes(263)
    record = struct.Struct("<ciidqi4siB")
    first = record.pack(b" ", 2_451_545, 86_399_000, 1.234, 125_000, 0, b"SP\0\2", 8, 0b10)
    return header + first + record.pack(b" ", 0, 0, 0.0, -30_000, 0, b"full", 0, 0b01)


def test_the_types_of_visual_foxpro():
    assert rows(foxpro()) == ["DIA|TAXA|CUSTO|N|UF|OBS", f"{date(2000, 1, 1)}|1.234|12.5|0|SP|[…]", "|0|-3||full|[…]"]
    with refused("unreadable-column", "OBS"):
        grids(foxpro())[""].readable(5)


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (
            [
                "Dengue, 2024",
                "Town          SE 01  SE 02",
                "-------------------------",
                "Vila Nova         6     15",
                "Sul                     20",
                "Porto do Meio 1,234      9",
                "Norte             2      -",
                "Leste             1",
                "Fonte: SES",
            ],
            [
                "Dengue, 2024",
                "Town|SE 01|SE 02",
                "",
                "Vila Nova|6|15",
                "Sul||20",
                "Porto do Meio|1,234|9",
                "Norte|2|-",
                "Leste|1",
                "Fonte: SES",
            ],
        ),
        (
            ["Casos por semana", "Semana     Casos", "Semana 01  1 234", "Semana 02  2 500"],
            ["Casos por semana", "Semana|Casos", "Semana 01|1 234", "Semana 02|2 500"],
        ),
        (
            ["        data casos", "1 2024-01-30     3", "2 2024-01-31    12"],
            ["|data|casos", "1|2024-01-30|3", "2|2024-01-31|12"],
        ),
        (["dia do ano,  casos", "1,    3", "2,   12"], ["dia do ano|  casos", "1|    3", "2|   12"]),
    ],
)
def test_text_lined_up_with_spaces(lines, expected):
    assert rows("\n".join(lines) + "\n") == expected


@pytest.mark.parametrize(
    ("content", "code", "words"),
    [
        (FRAME.to_parquet()[:-20], "truncated", "Parquet"),
        (FRAME[:0].to_parquet(), "no-records", "no records"),
        (json.dumps(RECORDS, indent=1)[:-30], "truncated", "line 11"),
        ('{"error": "not found"}', "not-a-table", "no list of records"),
        ("[]", "not-a-table", "no list of records"),
        ('{"type": "FeatureCollection", "features": []}', "not-a-table", "outlines"),
        ('{"columns": ["a", "b"], "data": [[1, 2], [3]]}', "truncated", "Row 2"),
        (PAGE[:-9], "truncated", "row 4"),
        ("%PDF-1.4 text", "not-a-table", "document"),
    ],
    ids=range(9),
)
def test_files_that_cannot_be_read_say_why(read, content, code, words):
    with refused(code, words, kind=engine.InputError):
        read(content)


SAMPLES = [
    as_parquet({"data": list(CLEAN), "casos": list(CLEAN.values())}, store_schema=False),
    foxpro(),
    BOOK.format('<Row ss:Index="2"><Cell ss:MergeDown="1"><Data ss:Type="Number">1</Data></Cell></Row>').encode(),
    *(
        CONTENTS[name].encode()
        for name in ("wrapped", "split plain", "table plain", "columns plain", "page in a frame")
    ),
]


@settings(max_examples=400)
@given(st.sampled_from(SAMPLES), st.integers(0, 800), st.binary(min_size=1, max_size=2))
def test_a_damaged_file_gives_cells_or_a_message(sample, place, damage):
    place %= len(sample)
    try:
        assert grids(sample[:place] + damage + sample[place + len(damage) :])
    except engine.InputError as error:
        assert str(error)


CAPPED = """
import resource, sys
from pathlib import Path
from engine.data.importer import Importer
from engine.data.recipe import Recipe
from engine.messages import InputError
assert not {"pandas", "pyarrow", "lxml"} & sys.modules.keys()
import pyarrow.parquet
held = next(int(line.split()[1]) for line in open("/proc/self/status") if line.startswith("VmData"))
resource.setrlimit(resource.RLIMIT_DATA, (1024 * held + 500_000_000,) * 2)
for path in sys.argv[1:]:
    try:
        Importer().read(Recipe(Path(path)))
    except InputError as error:
        print(error.detail.key)
"""


def past_the_limits():
    """Each file, with the limit that it passes."""
    deep = pa.array([1])
    for _ in range(70):
        deep = pa.StructArray.from_arrays([deep], ["a"])
    long_value = pa.array([bytes(10**6)], pa.binary(10**6))
    wide = as_parquet({"x": pa.repeat(long_value[0], 37)}, store_schema=False, write_statistics=False)
    footer = len(wide) - 8 - int.from_bytes(wide[-8:-4], "little")
    # The same file, announcing 4,096 of its values of a megabyte.
    described = wide[footer:-8].replace(bytes([0x16, 74]), bytes([0x16, 0x80, 0x40]))
    yield "unpacked", wide[:footer] + described + struct.pack("<I", len(described)) + b"PAR1"
    yield "rows", as_parquet({"x": pa.nulls(20_000_001)})
    yield "columns", as_parquet({str(n): pa.nulls(1) for n in range(20_001)}, store_schema=False)
    yield "nesting", as_parquet({"x": deep}, store_schema=False)
    yield "document", gzip.compress(b"[{}") + gzip.compress(b" " * 10**6) * 110
    yield "values", b"[" + b"[]," * 6_000_000 + b"[]]"
    yield "nesting", b"[" * 1_000_000
    yield "columns", json.dumps([{f"k{n}": 1} for n in range(20_001)]).encode()
    yield "document", gzip.compress(b"<table>") + gzip.compress(b"<tr>" * 250_000) * 110
    yield "values", b"<table>" + b"<td>" * 10_000_001
    yield "values", b"<table>" + b"<tr><td colspan=1000>a<td>b" * 20_000 + b"</table>"
    yield "nesting", b"<table><tr><td>" * 100_000 + b"</table>"
    yield "values", BOOK.format('<Row ss:Index="2000000000"/>').encode()


@pytest.mark.skipif(sys.platform != "linux", reason="The cap on memory is set as Linux sets it.")
def test_files_past_a_limit_are_refused_under_a_cap_on_memory(tmp_path):
    expected = {}
    for number, (limit, content) in enumerate(past_the_limits()):
        (path := tmp_path / str(number)).write_bytes(content)
        expected[path] = f"file-too-large.{limit}"
    done = subprocess.run([sys.executable, "-c", CAPPED, *expected], cwd=ROOT, capture_output=True, text=True)
    assert done.stdout.split() == list(expected.values()), done.stderr
