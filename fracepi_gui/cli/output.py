"""Printing results."""

import json
import math
import sys
from argparse import Namespace
from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Any

from engine.answers.answer import Answer
from engine.cancel import NEVER
from engine.files import write_atomically
from engine.messages import InputError, Message
from engine.results.sheet import csv_bytes, rows_of

if TYPE_CHECKING:
    from pandas import DataFrame

# The option of `fracepi import`, or the key of a recipe, that answers a question about a file.
_ANSWERS = {
    "ambiguous-date": "--time-format day-first, or --time-format month-first",
    "ambiguous-date.week-or-month": "--time-format epi-week, iso-week or month",
    "ambiguous-number": "--decimal point, or --decimal comma",
    "ambiguous-label": "--where COLUMN=VALUE",
    "blank-values.dashes": "--absent zero",
    "dates-are-columns": "--row LABEL",
    "as-of-guessed": "--as-of DATE",
    "discarded-included": "--probable",
    "disease-unknown": "--disease NAME",
    "disease-unknown.present": "--disease NAME",
    "generation-needed": "--generation-days DAYS",
    "kind-assumed": "--kind cumulative",
    "late-reports.collapse": "--complete",
    "population-unknown": "--population N",
    "no-population-parameter": "--population-parameter NAME",
    "no-regions": "--by COLUMN, or --file",
    "no-regions.count": "--by COLUMN",
    "one-population": "--population FILE",
    "which-populations": "--population-column HEADING",
    "no-time": "--date COLUMN",
    "not-a-date.week": "--year, --time-format",
    "number-assumed": "--decimal",
    "rows-added-up": "--where COLUMN=VALUE",
    "read-as-total": "--kind new",
    "sheet-guessed": "--sheet",
    "weeks-assumed": "--time-format iso-week",
    "weeks-undated": "--year",
    "ambiguous-date.of-years": "--time-format epi-week, iso-week or month",
    "cannot-join": "--sheet NAME chooses one table of a file",
    "option-unused.year": "--time-format epi-week, iso-week or month",
    "weeks-assumed.iso": "--time-format epi-week",
    "which-measure": "--where COLUMN=VALUE",
    "which-time": "--date COLUMN",
    "which-column": "--value COLUMN, or --count",
    "year-needed": "--year",
    "year-needed.several": "--year",
}


def way_out(message: Message) -> str:
    """The option that answers a message, in brackets to follow it; empty if there is none."""
    return f" ({_ANSWERS[message.key]})" if message.key in _ANSWERS else ""


def print_json(result: Mapping[str, Any], warnings: Iterable[Message]) -> None:
    """Print a result and its warnings as one line of JSON."""
    listed = [{"code": warning.code, "message": warning.message} for warning in warnings]
    print(json.dumps(_strict({**result, "warnings": listed}), allow_nan=False))


def _strict(value: Any) -> Any:
    """JSON has no NaN or infinity."""
    if isinstance(value, Mapping):
        return {key: _strict(item) for key, item in value.items()}
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, list | tuple):
        return [_strict(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value


def text_of(answer: Answer) -> str:
    """An answer's sentences as one paragraph."""
    return " ".join(message.message for message in answer.messages)


def print_answer(answer: Answer) -> None:
    """Print an answer's sentences, one a line, and then an empty line."""
    for message in answer.messages:
        print(_cell(message))
    print()


def print_sheet(sheet: "DataFrame", ends: int | None = None) -> None:
    """Print a sheet as a table. With `ends`, only that many rows at the top and at the bottom."""
    rows: list[Sequence[object]] = list(rows_of(sheet))
    if ends and len(rows) > 2 * ends + 1:
        rows[ends:-ends] = [["..."] * len(sheet.columns)]
    print_table([list(sheet.columns), *rows])


def write_csv(sheet: "DataFrame", options: Namespace) -> None:
    """Write a sheet to the file of `--csv`."""
    write_atomically(options.csv, csv_bytes(sheet, NEVER, options.csv_style))


def print_table(rows: Sequence[Sequence[object]]) -> None:
    """Print aligned rows, of which the first is the heading."""
    cells = [[_cell(value) for value in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    for row in cells:
        rest = (cell.rjust(width) for cell, width in zip(row[1:], widths[1:], strict=True))
        print(row[0].ljust(widths[0]), *rest, sep="  ")


def _cell(value: object) -> str:
    if value is None:
        return "-"
    if isinstance(value, float):
        return f"{value:.6g}" if math.isfinite(value) else "-"
    return "".join(character if character.isprintable() else " " for character in str(value))


def print_warnings(warnings: Iterable[Message]) -> None:
    """Print each warning on standard error, with the option that answers it."""
    for warning in warnings:
        print(f"warning: {warning.message}{way_out(warning)}", file=sys.stderr)


def refuse_to_overwrite(outputs: Iterable[Path | None], inputs: Iterable[Path | None]) -> None:
    """Raise an error if a file that is to be written is one that is read."""
    kept = {path.resolve() for path in inputs if path}
    for output in outputs:
        if output and output.resolve() in kept:
            raise InputError("cannot-write.is-input", path=output)
