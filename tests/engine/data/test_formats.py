"""Bytes and grids."""

import csv
import gzip
import io
import struct
import zipfile
from datetime import date, datetime

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from openpyxl import Workbook

import engine
from engine.cancel import CancelFlag, Cancelled, Watch
from engine.data.formats import grid, implode, large_text, source
from engine.data.importer import Importer
from engine.data.recipe import Recipe
from tests.support import refused, shared

TEXT = "município,data,óbitos\nSão João,2024-01-30,3\nAçaí,2024-01-30,7\nSão João,2024-01-31,1200\n"
CLEAN = {"2024-01-30": 3, "2024-01-31": 1200}
ASK = {"value": "óbitos", "where": ["município=São João"]}
ROWS = [line.split(",") for line in TEXT.splitlines()]


def zipped(**members):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def xlsx(merge=None, **sheets):
    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
        if merge:
            sheet.merge_cells(merge)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def ods(rows):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text")
    )
    cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    body = "".join(f"<table:table-row>{''.join(map(cell.format, row))}</table:table-row>" for row in rows)
    table = f'<office:spreadsheet><table:table table:name="A">{body}</table:table></office:spreadsheet>'
    content = f"<office:document-content {spaces}><office:body>{table}</office:body></office:document-content>"
    members = {"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": content}
    return zipped(**members, **{"META-INF/manifest.xml": "<manifest/>"})


def dbf(records, count=None):
    fields = [(b"DT_SIN_PRI", b"D", 8), (b"MUNICIPIO", b"C", 9)]
    header = struct.pack("<4BIHH20x", 3, 124, 1, 1, len(records) if count is None else count, 97, 18)
    header += b"".join(struct.pack("<11sc4xB15x", *field) for field in fields) + b"\r"
    return header + b"".join(record.ljust(18).encode("cp850") for record in records) + b"\x1a"


@pytest.mark.usefixtures("either_way")
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252", "cp850", "mac_roman"]
)
@pytest.mark.parametrize(("sign", "end"), [(",", "\n"), (";", "\r\n"), ("\t", "\r"), ("|", "\n")])
def test_encodings_separators_and_line_ends(read, encoding, sign, end):
    result = read(TEXT.replace(",", sign).replace("\n", end).encode(encoding), **ASK)
    assert (result.points, result.codes) == (CLEAN, [])


@pytest.mark.usefixtures("either_way")
@pytest.mark.parametrize(
    "text",
    [
        TEXT.rstrip(),
        "sep=;\n" + TEXT.replace(",", ";"),
        "Boletim, 2024\nGerado em,2024-02-01\n\n" + TEXT + "\nFonte: SES, SVS\n,,\n",
        TEXT.replace("\n", ",\n"),
        TEXT.replace(",", ", "),
        TEXT.replace("Açaí", '"Açaí,\ndo ""Norte"""'),
        TEXT.upper(),
        TEXT + TEXT.splitlines()[0] + "\n",
        "\n".join(",".join(row[::-1]) for row in ROWS) + "\n",
    ],
    ids=range(9),
)
def test_ordinary_variants(read, text):
    result = read(text, **ASK)
    assert (result.points, result.codes) == (CLEAN, [])


@pytest.mark.parametrize(
    "content",
    [
        gzip.compress(TEXT.encode()),
        zipped(**{"__MACOSX/._a.csv": b"\0", "leia.pdf": b"%PDF-1.4\0\1", "dados/a.csv": TEXT}),
        zipped(a=xlsx(A=ROWS)),
        xlsx(A=[ROWS[0], *([name, datetime.fromisoformat(day), int(count)] for name, day, count in ROWS[1:])]),
        xlsx(A=[[line] for line in TEXT.splitlines()]),
        ods(ROWS),
        "".join(f'"{line}";;\n' for line in TEXT.splitlines()),
        TEXT.replace("Açaí", '"Açaí'),
        TEXT[:50].encode() + TEXT[50:].encode("cp1252"),
    ],
    ids=[
        "gz",
        "zip",
        "xlsx in zip",
        "xlsx",
        "csv in one column",
        "ods",
        "csv saved as one column",
        "stray quote",
        "mixed",
    ],
)
def test_containers(read, content):
    assert read(content, **ASK).points == CLEAN


@pytest.mark.usefixtures("either_way")
def test_cells_stay_text_in_every_chunk(read, monkeypatch):
    monkeypatch.setattr(large_text, "_CELLS_PER_CHUNK", 3)
    text = "cod;data;casos\n007;2024-01-30;1.200\n007;2024-01-31;35\n008;2024-01-31;1.234.567\n"
    assert read(text, where=["cod=007"], decimal="comma").points == {"2024-01-30": 1200, "2024-01-31": 35}


CELLS = st.text('a1ã ,;"\n', max_size=5).filter(lambda cell: not ("\n" in cell and "," in cell))


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture], max_examples=150)
@given(
    st.lists(st.lists(CELLS, min_size=2, max_size=4), min_size=1, max_size=8),
    st.sampled_from(["\n", "\r\n"]),
    st.integers(40, 90),
)
def test_streamed_columns_are_what_the_csv_module_wrote(monkeypatch, rows, end, chunk):
    rows = [["a", "b", "c"]] * 9 + rows
    csv.writer(buffer := io.StringIO(), lineterminator=end).writerows(rows)
    monkeypatch.setattr(large_text, "CHUNK", chunk)
    text = large_text.LargeText(source.in_memory("", buffer.getvalue().encode()), Recipe(separator="comma"), Watch())
    for index, cells in zip((0, 2), text.columns([0, 2], Watch()), strict=True):
        assert [cells.labels[code] for code in cells.codes] == [[*row, ""][index] for row in rows]
    assert text.shape.lengths.tolist() == list(map(len, rows))


@pytest.mark.usefixtures("either_way")
def test_a_stray_quotation_mark_swallows_no_rows(read):
    assert read(TEXT.replace("Açaí", '"Açaí') + 'Açaí",2024-01-31,1\n', **ASK).points == CLEAN


def test_columns_lined_up_with_spaces(read):
    assert read("day  cases\n  1     30\n  2    400\n").points == {1: 30, 2: 400}


def test_pasted_cells_without_headings():
    reading = Importer("30/01/2024\t3\r\n31/01/2024\t1200").read(Recipe())
    assert (reading.series.moments[0], reading.series.values) == (date(2024, 1, 30), (3, 1200))


def test_the_sheet_is_found_or_named(read):
    book = xlsx(Notas=[["Leia-me"], ["Fonte", "SES"]], Dados=ROWS, Antigos=[ROWS[0], ["São João", "2020-01-01", 5]])
    assert (read(book, **ASK).points, read(book, **ASK).codes) == (CLEAN, ["sheet-guessed"])
    assert read(book, sheet="antigos").points == read(book, sheet="3").points == {"2020-01-01": 5}
    with refused("no-such-sheet", "Notas, Dados, Antigos"):
        read(book, sheet="Novos")


def test_a_merged_label_holds_for_its_rows_and_a_true_decimal_is_not_doubted(read):
    book = xlsx("A2:A3", A=[["uf", "data", "casos"], ["SP", date(1918, 1, 1), 1.234], [None, date(1918, 1, 2), 500]])
    assert read(book, where=["uf=SP"]).points == {"1918-01-01": 1.234, "1918-01-02": 500}


def test_dbf_skips_deleted_records_and_reports_those_without_a_date(read):
    records = [" 20240101São João", "*20240102São João", " 20240103São João", "         São João", " 20240103Açaí"]
    result = read(dbf(records), where=["MUNICIPIO=São João"], count=True)
    assert (list(result.points.values()), result.codes) == ([1, 0, 1], ["rows-without-date"])


def test_dbc_unpacks_to_its_plain_twin_in_chunks_of_any_size(monkeypatch):
    packed, plain = (shared(f"data/wild/sinan_PAIRBR06.{ending}").read_bytes() for ending in ("dbc", "dbf"))
    header = struct.unpack_from("<H", plain, 8)[0]
    monkeypatch.setattr(implode, "CHUNK", 600)
    assert b"".join(implode.unpack(packed[header + 4 :], "")).rstrip(b"\x1a") == plain[header:].rstrip(b"\x1a")


def test_a_dbc_that_is_cut_short(read):
    with refused("truncated"):
        read(shared("data/wild/sinan_PAIRBR06.dbc").read_bytes()[:-200], count=True)


@pytest.mark.parametrize(
    ("content", "code", "words"),
    [
        (b"", "empty-file", "empty"),
        (b"\xef\xbb\xbf \r\n", "empty-file", "empty"),
        (zipped(), "empty-file", "empty"),
        ("data,casos\n", "no-records", "no records"),
        (dbf([]), "no-records", "no records"),
        (TEXT[:-12], "truncated", "row 4"),
        (TEXT[:-6], "truncated", "row 4"),
        (TEXT + '"São Jo', "truncated", "cut short"),
        (gzip.compress(TEXT.encode())[:-12], "truncated", "cut short"),
        (xlsx(A=ROWS)[:-300], "truncated", "cut short"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "truncated", "spreadsheet"),
        (dbf([" 20240101"], count=5), "truncated", "5 records"),
        (b"\x89PNG\r\n\x1a\n" + bytes(range(256)), "not-a-table", "FracEpi reads"),
        ("<!DOCTYPE html><p>1,2</p>", "not-a-table", "web page"),
        ("Dear colleague,\nthe numbers follow\nnext week, as promised.\n", "not-a-table", "no column of numbers"),
        (zipped(a=zipped(b=TEXT)), "not-a-table", "within an archive"),
        ("uf,casos\nSP,1\nRJ,2\n", "no-time", "uf, casos"),
        (TEXT.replace("1200", "1,200"), "uneven-rows", "Row 4"),
        ("data,casos\n2024-01-01,\n2024-01-02,\n", "no-values", "casos"),
    ],
    ids=range(19),
)
def test_files_that_cannot_be_read_say_why(read, content, code, words):
    with refused(code, words, kind=engine.InputError):
        read(content)


@pytest.mark.usefixtures("either_way")
def test_uneven_and_cut_rows_are_noticed_in_files_of_any_size(read):
    with refused("uneven-rows", "Row 4"):
        read(TEXT.replace("1200", "1,200") + "Açaí,2024-01-31,1\n", **ASK)
    with refused("truncated"):
        read(TEXT + "Açaí,2024-01-3", **ASK)
    assert "uneven-rows" in read(TEXT + "São João,2024-02-01\n", **ASK).codes


@pytest.mark.parametrize(
    "pack", [lambda text: text, gzip.compress, lambda text: zipped(a=text)], ids=["plain", "gz", "zip"]
)
def test_the_size_limit_holds_for_what_an_archive_unpacks_to(read, monkeypatch, pack):
    monkeypatch.setattr(source, "MAX_BYTES", 10_000)
    with refused("file-too-large"):
        read(pack(TEXT.encode() * 200))


def test_other_limits(read, monkeypatch):
    book = Workbook()
    book.active["A1"], book.active["XFD1048576"] = "data", 1
    book.save(buffer := io.BytesIO())
    with refused("file-too-large", "stray value"):
        read(buffer.getvalue())
    with refused("file-too-large", "unpacks"):
        read(dbf([" 20240101"], count=2**31))
    monkeypatch.setattr(grid, "MAX_ROWS", 1)
    with refused("file-too-large", "rows"):
        read(dbf([" 20240101"] * 2))


@pytest.mark.usefixtures("either_way")
def test_reading_can_be_cancelled(tmp_path):
    (path := tmp_path / "counts").write_text(TEXT, "utf-8")
    (cancel := CancelFlag()).set()
    with pytest.raises(Cancelled):
        Importer().read(Recipe(path), None, Watch(cancel))


SAMPLES = [
    TEXT.encode(),
    b"Periodo:2023\nUF;Semana 01;Semana 03;Total\nSP;1;-;1\nTotal;1;-;1\n",
    dbf([" 20240101x"] * 3),
    ods(ROWS),
]


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture], max_examples=400)
@given(
    st.sampled_from(SAMPLES),
    st.integers(0, 150),
    st.integers(0, 30),
    st.one_of(st.binary(max_size=6), st.text(',;"\n-/ 019', max_size=6).map(str.encode)),
)
def test_a_damaged_file_gives_a_series_or_a_message(read, sample, start, length, insert):
    try:
        assert read(sample[:start] + insert + sample[start + length :]).points
    except engine.InputError as error:
        assert str(error)


def test_a_title_page_with_a_date_is_not_taken_for_the_data(read):
    book = xlsx(Capa=[["Boletim"], ["Atualizado", date(2024, 2, 1)]], Dados=ROWS)
    assert read(book).points == {"2024-01-30": 10, "2024-01-31": 1200}
