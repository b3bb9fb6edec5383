"""The options of the verbs, in groups. `fracepi_gui.cli.verbs` says which verb takes which."""

import math
import re
import unicodedata
from argparse import ArgumentParser, ArgumentTypeError
from datetime import date
from pathlib import Path
from typing import get_args

from engine.data.recipe import Absent, Decimal, Layout, Separator, TimeFormat
from engine.data.series import Kind
from engine.data.timeline import TimeUnit
from engine.results.sheet import CsvStyle


def add_project(verb: ArgumentParser) -> None:
    """A project file, and changes to it that last for this run."""
    verb.add_argument("project", type=Path, metavar="PROJECT", help="a .fracepi file")
    verb.add_argument(
        "--set", type=_assignment, action="append", default=[], metavar="NAME=VALUE", help="change a parameter"
    )
    verb.add_argument("--memory", choices=("none", "fractional", "delay", "both"), help="change the kind of memory")


def add_csv(verb: ArgumentParser) -> None:
    """A file for the results' table, and its style."""
    verb.add_argument("--csv", type=Path, metavar="FILE", help="write the results as a table")
    brazilian = "brazilian: semicolons, decimal commas and the day first"
    verb.add_argument("--csv-style", choices=get_args(CsvStyle), default="international", help=brazilian)


def add_png(verb: ArgumentParser) -> None:
    """A file for the results' figure."""
    verb.add_argument("--png", type=Path, metavar="FILE", help="write the plot as an image")


def add_fit(verb: ArgumentParser) -> None:
    """What `fit` computes and keeps besides the estimates."""
    verb.add_argument("--save", type=Path, metavar="PROJECT", help="save the fitted project, with its data and results")
    verb.add_argument("--intervals", action="store_true", help="add 95%% intervals by profile likelihood")


def add_compare(verb: ArgumentParser) -> None:
    """What `compare` ranks in place of the kinds of memory."""
    verb.add_argument("--kept", action="append", default=[], metavar="NAME", help="a fit kept in the project")
    verb.add_argument(
        "--against", type=Path, action="append", default=[], metavar="PROJECT", help="another project on the same data"
    )


def add_sweep(verb: ArgumentParser) -> None:
    """The parameter that `sweep` holds, and its values."""
    verb.add_argument("parameter", metavar="NAME", help="the parameter that is held at each value")
    verb.add_argument("values", metavar="VALUES", help="a list, as 1,10,25, or first:last:count, as 0.9:1:11")


def add_analyse(verb: ArgumentParser) -> None:
    """The file, the disease and the population of `analyse`."""
    add_recipe(verb, "a file of counts, or a saved project")
    known = "dengue, chikungunya, zika, covid-19, influenza, sari, measles or other; guessed if not given"
    verb.add_argument("--disease", help=known)
    verb.add_argument("--generation-days", type=_positive, metavar="DAYS", help="the mean generation time of other")
    verb.add_argument("--population", type=_positive, metavar="N", help="else the file's own, else unknown")
    verb.add_argument("--complete", action="store_true", help="no late reports are expected")
    pool = "the column of the other regions, which inform the forecast; guessed, and empty for none"
    verb.add_argument("--pool", metavar="COLUMN", help=pool)
    submission = "write the forecast as a hub's submission; in a folder it gets the hub's form of name"
    verb.add_argument("--submission", type=Path, metavar="FILE", help=submission)
    verb.add_argument("--location", help="what the hub calls the place")
    verb.add_argument("--target", help="what the hub calls the counts, such as 'wk inc flu hosp'")
    verb.add_argument("--file", dest="newer", type=Path, metavar="NEW", help="update the project from this file first")
    verb.add_argument("--save", type=Path, metavar="PROJECT", help="save the project, with its data and its results")
    verb.add_argument("--bulletin", type=Path, metavar="FILE", help="write the bulletin, as .pdf or .docx")
    verb.add_argument("--language", choices=("en", "pt_BR"), help="of the bulletin; else that of the window")


def add_backtest(verb: ArgumentParser) -> None:
    """How far ahead, and from how many dates, `backtest` forecasts."""
    verb.add_argument("--horizon", type=_count, metavar="H", help="periods ahead; 4 unless the project says otherwise")
    verb.add_argument("--origins", type=_count, metavar="N", help="how many of the latest dates to forecast from; 30")
    verb.add_argument(
        "--recent", type=_count, metavar="N", help="the points of each refit; 12, or 28 if they are daily"
    )
    verb.add_argument("--series", metavar="NAME", help="the series to forecast; the first that is fitted")
    verb.add_argument("--hubverse", type=Path, metavar="FILE", help="write every forecast's quantiles")
    verb.add_argument("--location", default="", help="what that file calls the place")


def add_batch(verb: ArgumentParser) -> None:
    """Where `batch` finds its regions and their populations, and where it writes."""
    verb.add_argument("--out", type=Path, required=True, metavar="FOLDER", help="for the table and figures")
    verb.add_argument("--file", type=Path, help="the counts, if not in the file that the project read")
    verb.add_argument("--by", metavar="COLUMN", help="the column that names the regions")
    verb.add_argument("--population", type=Path, metavar="FILE", help="a table of the regions' populations")
    verb.add_argument("--population-column", metavar="HEADING", help="the column or year of that table")
    verb.add_argument("--population-parameter", metavar="NAME", help="the parameter that holds the population")
    verb.add_argument("--workers", type=_count, metavar="N", help="how many processes; one for each core")


def add_rt(verb: ArgumentParser) -> None:
    """The serial interval and the file of `rt`."""
    verb.add_argument("--si-mean", type=float, metavar="DAYS", help="the mean of the serial interval")
    verb.add_argument("--si-sd", type=float, metavar="DAYS", help="its standard deviation")
    verb.add_argument("--si", type=float, nargs="+", metavar="P", help="or else its chance of 0, 1, 2... days")
    verb.add_argument("--window", type=_count, default=7, metavar="DAYS", help="the days that each estimate covers; 7")
    add_recipe(verb)


def _count(text: str) -> int:
    if not re.fullmatch("[1-9][0-9]{0,5}", text):
        raise ArgumentTypeError(f"{text} is not a whole number above 0")
    return int(text)


def _positive(text: str) -> float:
    is_number = re.fullmatch(r"[0-9]{1,12}(\.[0-9]+)?([eE][0-9])?", text)
    may_be_thousands = re.search(r"\.[0-9]{3}$", text)
    if not is_number or may_be_thousands or float(text) <= 0:
        raise ArgumentTypeError(f"{text} is not a number above 0, written without thousands separators")
    return float(text)


def _day(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise ArgumentTypeError(f"{text} is not a date such as 2024-03-31") from None


def add_recipe(
    verb: ArgumentParser, file: str = "text, xlsx, xls, ods, dbf, dbc, Parquet, JSON or HTML, or a zip or gz of one"
) -> None:
    """One option for each field of a recipe, under the same name."""
    verb.add_argument("file", type=Path, metavar="FILE", help=file)
    verb.add_argument(
        "joined", type=Path, nargs="*", metavar="FILE", help="further files of the series, such as other years"
    )
    verb.add_argument("--sheet", help="the sheet, or the file within an archive")
    verb.add_argument("--date", metavar="COLUMN", help="the column of dates, weeks, months or day numbers")
    verb.add_argument("--value", metavar="COLUMN", help="the column of counts")
    keep = "keep only such rows; an empty value matches empty cells"
    verb.add_argument("--where", type=_condition, action="append", default=[], metavar="COLUMN=VALUE", help=keep)
    verb.add_argument("--row", metavar="LABEL", help="the row, in a table whose columns are dates")
    verb.add_argument("--count", action="store_true", help="count the rows: each is one case")
    verb.add_argument("--per", choices=get_args(TimeUnit), help="group into these periods")
    verb.add_argument("--year", type=_year, help="the year of weeks or months that have none")
    verb.add_argument("--kind", choices=get_args(Kind), help="what the values are")
    verb.add_argument("--reported", metavar="COLUMN", help="the date on which each row was reported")
    verb.add_argument("--as-of", type=_day, metavar="DATE", help="the day of the data; what came later is ignored")
    verb.add_argument("--probable", action="store_true", help="leave out the cases that SINAN marks as discarded")
    rare = verb.add_argument_group("where a guess is wrong, or the file is ambiguous")
    rare.add_argument("--time-format", choices=get_args(TimeFormat), help="how the times are written")
    rare.add_argument("--decimal", choices=get_args(Decimal), help="the decimal mark")
    rare.add_argument("--absent", choices=get_args(Absent), help="what a dash, or a period that is left out, means")
    rare.add_argument(
        "--header", type=_row_number, metavar="ROW", help="the row of headings, from 1; 0 if there is none"
    )
    rare.add_argument("--dates-in", choices=get_args(Layout), help="whether each row or each column is a date")
    rare.add_argument("--separator", choices=get_args(Separator), help="what separates the cells of a text file")
    rare.add_argument("--encoding", help="of a text or dbf file, such as cp850")


def _condition(text: str) -> tuple[str, str]:
    column, sign, value = text.partition("=")
    if not sign:
        raise ArgumentTypeError(f"{text} is not COLUMN=VALUE, such as estado=SP")
    return column, value


def _year(text: str) -> int:
    if not re.fullmatch("[1-8][0-9]{3}", text):
        raise ArgumentTypeError(f"{text} is not a year of four digits")
    return int(text)


def _row_number(text: str) -> int:
    if not re.fullmatch("[0-9]{1,6}", text):
        raise ArgumentTypeError(f"{text} is not the number of a row")
    return int(text)


def _assignment(text: str) -> tuple[str, float]:
    name, _, written = text.partition("=")
    try:
        value = float(written)
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise ArgumentTypeError(f"{text} is not NAME=NUMBER, such as beta=0.3 (with a decimal point)")
    return unicodedata.normalize("NFC", name.strip()), value
