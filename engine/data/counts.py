"""The value cells of observations as numbers, and what the table's layout means by an absent one."""

import re
from functools import lru_cache

import numpy as np

from engine.arrays import Floats, Integers, Mask
from engine.data import words
from engine.data.formats.grid import Cells
from engine.data.numbers import (
    find_decimal,
    is_dash,
    is_missing,
    is_number,
    is_small_range,
    is_suppressed,
    number_of,
    without_mark,
)
from engine.data.observations import Observations
from engine.data.recipe import Decimal
from engine.data.table import Table
from engine.messages import InputError, Message, note

_NEGATIVE_CODES = (-77, -88, -98, -99, -777, -888, -998, -999, -9999, -99999)
_NINES = (999, 9999, 99999, 999999)
_TABNET_TEXT = re.compile(r"^periodo ?:|tabnet|datasus")
_TABNET_LABEL = re.compile(r"semana \d\d|\d{4}/[a-z]{3}")


def is_tabnet(table: Table, observations: Observations) -> bool:
    """Whether the table is an export of DATASUS's TabNet, which writes a dash or nothing for zero.

    It is told by its title or, where that was cut off, by its labels together with its totals or its dashes.
    """
    if any(_TABNET_TEXT.search(words.fold(text)) for text in table.titles):
        return observations.values is not None
    times = observations.times
    values = observations.values
    labels = [times.labels[code] for code in times.present]
    if values is None or not _are_tabnets(tuple(labels)):
        return False
    totals = observations.printed_totals is not None or any(map(words.is_grand_total, labels))
    return totals or (any(map(is_dash, values.labels)) and "0" not in values.labels)


@lru_cache(maxsize=8)  # every region of a file has the same
def _are_tabnets(labels: tuple[str, ...]) -> bool:
    return sum(bool(_TABNET_LABEL.fullmatch(words.fold(label))) for label in labels) >= 0.5 * len(labels)


class Counts:
    """Holds the number in each observation's cell as `values`: NaN where there is none, and 1 for a counted row."""

    def __init__(self, table: Table, observations: Observations, absent_is_zero: bool) -> None:
        self._table = table
        self._observations = observations
        self._absent_is_zero = absent_is_zero
        self._column = observations.recipe.value or observations.recipe.row or table.grid.name
        self.warnings: list[Message] = []
        cells = observations.values
        self.decimal: Decimal = observations.recipe.decimal or ("point" if cells is None else self._find_decimal(cells))
        self.values = np.ones(len(observations.rows)) if cells is None else self._numbers(cells, self.decimal)
        self._is_code = _codes_for_missing(self.values)
        self._code = float(self.values[self._is_code.argmax()])
        self.values[self._is_code] = np.nan

    def _find_decimal(self, cells: Cells) -> Decimal:
        heading = self._observations.recipe.value or "cases"
        sample = map(self._table.texts, range(min(60, len(self._table.headings))))
        decimal, assumed = find_decimal(cells.labels, sample, heading, self._table.grid.separator)
        example = next((label.strip() for label in cells.labels if re.search("[.,]", label) and is_number(label)), "")
        if decimal is None and is_tabnet(self._table, self._observations):
            return "comma"  # its web page has Brazil's thousands marks
        if decimal is None:
            raise InputError("ambiguous-number", cell=example, column=self._column)
        if assumed:
            self.warnings.append(note("number-assumed", cell=example, value=number_of(example, decimal)))
        return decimal

    def totals(self, cells: Cells, rows: Integers) -> Floats:
        """Reads the sums that the table prints. Those of whole numbers may be the only cells with a thousands mark."""
        chosen = Cells(cells.codes[rows], cells.labels)
        readings = [self._numbers(chosen, decimal) for decimal in (self.decimal, "comma", "point")]
        whole = not np.any(self.values % 1 > 0)
        return next((numbers for numbers in readings if whole and np.all(numbers % 1 == 0)), readings[0])

    def _numbers(self, cells: Cells, decimal: Decimal) -> Floats:
        """NaN for a cell that holds none."""
        found = np.full(len(cells.labels), np.nan)
        used = np.unique(cells.codes).tolist()
        found[used] = [
            0.0 if self._absent_is_zero and is_dash(cells.labels[code]) else number_of(cells.labels[code], decimal)
            for code in used
        ]
        return found[cells.codes]

    def _check_for_lost_thousands(self, values: Floats) -> None:
        """A spreadsheet set to another country turns 1.075 cases into about one."""
        whole = values[values % 1 == 0]
        broken = values[values % 1 > 0]
        if len(broken) and len(whole) > 2 and 1 <= broken.min() <= broken.max() < whole.max() / 10 < 100:
            self.warnings.append(note("thousands-lost", value=float(broken[0]), column=self._column))

    def check(self, dated: Mask) -> None:
        """Refuses text that is no number and reports blank cells, among the observations that have a date."""
        cells = self._observations.values
        if cells is None:
            return
        self._check_for_lost_thousands(self.values[dated])
        self._check_for_codes(dated)
        marked = np.flatnonzero(dated & ~np.isnan(self.values))
        marked = marked[
            cells.test(lambda label: not label.isdigit() and without_mark(label) != words.tidy(label), marked)
        ]
        if len(marked):
            self.warnings.append(note("footnote-marks", count=len(marked), cell=cells.text(marked[0]).strip()))
        lacking = np.flatnonzero(dated & np.isnan(self.values) & ~self._is_code)
        dashes = cells.test(is_dash, lacking)
        withheld = cells.test(lambda label: is_suppressed(label) or is_small_range(label), lacking)
        blank = cells.test(is_missing, lacking)
        if (strange := ~dashes & ~withheld & ~blank).any():
            first = lacking[strange.argmax()]
            line = self._table.line(self._observations.rows[first])
            raise InputError("not-a-number", line=line, cell=cells.text(first).strip(), column=self._column)
        example = cells.text(lacking[withheld.argmax()]).strip() if withheld.any() else ""
        if np.isnan(self.values[dated]).all():
            raise InputError("no-values.suppressed" if example else "no-values", column=self._column, cell=example)
        if example:
            self.warnings.append(
                note("suppressed-counts", count=int(withheld.sum()), column=self._column, cell=example)
            )
        if dashes.any():
            self.warnings.append(note("blank-values.dashes", count=int(dashes.sum()), column=self._column))
        if blank.any():
            self.warnings.append(note("blank-values", count=int(blank.sum()), column=self._column))

    def _check_for_codes(self, dated: Mask) -> None:
        if count := int((dated & self._is_code).sum()):
            self.warnings.append(note("negative-counts.code", count=count, value=self._code, column=self._column))
        values = self.values[dated & ~np.isnan(self.values)]
        largest = values.max(initial=0.0)
        others = values[values < largest]
        if largest in _NINES and len(others) > 3 and largest > 10 * others.max():
            self.warnings.append(note("code-suspected", value=float(largest), column=self._column))


def _codes_for_missing(values: Floats) -> Mask:
    """Such as -99. Among other negative values it is a correction, as they are."""
    negative = values < 0
    distinct = np.unique(values[negative])
    return negative if len(distinct) == 1 and distinct[0] in _NEGATIVE_CODES else np.zeros(len(values), bool)
