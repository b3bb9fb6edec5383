"""Which columns of a table name regions, and which of their labels are regions that can be set side by side."""

import re
from collections import Counter
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from engine.arrays import Integers
from engine.cancel import Watch
from engine.data import words
from engine.data.formats.grid import Cells
from engine.data.grouping import may_name_places
from engine.data.header import is_datum
from engine.data.numbers import is_dash, is_missing, is_number
from engine.data.recipe import Recipe
from engine.data.selection import filtered, labels_in
from engine.data.subtotals import indent_of
from engine.data.table import Table
from engine.messages import InputError, Message, note
from engine.regions.identities import RowKind

MAX_REGIONS = 20_000
LONGEST_NAME = 80
Conditions = tuple[tuple[str, str], ...]  # (column, value), as in a recipe

_MOST_COLUMNS = 12
_MOST_BY_DEFAULT = 1000  # regions; a finer column is slow, and is used when it is asked for
_MOSTLY = 0.9
_SMALL_PLACE = words.Vocabulary(r"towns?|county|counties|distri[ct]+o?s?|bairro|federacao|departamento|comuna|area")
_NO_PLACE = words.Vocabulary(
    r"sexo?|gender|age|idade|edad|etaria|raca|race|indica[dt]or|variable|variavel|measure|agravo|disease|doenca"
)
_OF_CODES = words.Vocabulary(r"cod\w*|fips|ibge|geocod\w*")
_OF_STATES = words.Vocabulary(r"uf|estado|state")
_UNKNOWN_PLACE = re.compile(
    r"\b(ignorad[oa]s?|ign|em branco|nao (informad|identificad)[oa]|indefinid[oa]s?"
    r"|unknown|unassigned|desconocid[oa]|exterior|outr[oa]s? (estados?|ufs?|pais(es)?))\b"
)


class Listing(NamedTuple):
    """The regions of one column, with the conditions that pick the rows of each."""

    recipe: Recipe  # the conditions that hold for every region
    regions: dict[str, Conditions]
    others: dict[str, tuple[RowKind, Conditions]]  # totals, subtotals and cases of unknown place
    heading: str  # what says which kind of place the regions are
    codes: dict[str, str]  # of the regions that have one in another column
    states: dict[str, str]  # the same for the state in which they lie
    warnings: tuple[Message, ...]


class _Names(NamedTuple):
    """One column over some rows. Labels that differ only in case or indentation share a number."""

    numbers: Integers  # for each row; -1 where it names nothing, or a total
    names: list[str]


class RegionTable:
    """A table seen as regions, starting from the recipe that read one series from it."""

    def __init__(self, table: Table, recipe: Recipe, watch: Watch) -> None:
        self._table = table
        self._watch = watch
        self._rows = self._rows_with_data()
        self._names: dict[str, _Names] = {}
        where = tuple((self._heading(heading), value) for heading, value in recipe.where)
        self._recipe = replace(recipe, row=None, where=where + self._as_conditions(recipe.row))
        self.columns = self._region_columns()

    def likeliest_column(self) -> str | None:
        """The column from which the recipe chose its place; else the finest that has a name in nearly every row."""
        places = [heading for heading in self.columns if _is_place(heading)]
        chosen = [heading for heading, value in self._recipe.where if heading in self.columns and _is_name(value)]
        chosen = [heading for heading in chosen if heading in places] or chosen
        if chosen and (chosen[-1] in places or not places):
            return max(chosen, key=lambda heading: (self._named_share(heading) < 1, self._count(heading)))

        def rank(heading: str) -> tuple[bool, bool, bool, int]:
            count = self._count(heading)
            is_in_words = not is_number(self._names_in(heading).names[0])
            return self._named_share(heading) >= _MOSTLY, count <= _MOST_BY_DEFAULT, is_in_words, count

        return max(places or self.columns, key=rank, default=None)

    def listing(self, column: str) -> Listing:
        """The regions of a column, and apart from them its totals, subtotals and cases of unknown place."""
        column = self._heading(column)
        recipe, rows = self._shared_conditions(column)
        kept, larger, smaller = self._levels(column, rows)
        regions = self._regions(column, kept)
        if len(regions) > MAX_REGIONS:
            raise InputError("no-regions.count", column=column, count=len(regions), limit=MAX_REGIONS)
        cells = self._cells(column)
        totals = [label for label in labels_in(cells, rows) if words.is_total(label) and len(label) <= LONGEST_NAME]
        sums = [*totals, *labels_in(cells, larger)]
        others: dict[str, tuple[RowKind, Conditions]] = {
            name: ("subtotal", ((column, name),)) for name in sums if name not in regions
        }
        for name in [*regions, *others]:
            if _UNKNOWN_PLACE.search(words.fold(name)):
                others[name] = "unknown-place", regions.pop(name, ((column, name),))
        warnings = []
        if len(smaller):
            used, left = (words.without_indent(cells.text(each[0])) for each in (kept, smaller))
            warnings.append(note("regions-one-level", used=used, left=left))
        if shared := [f"{heading} = {value}" for heading, value in recipe.where if _is_name(value)]:
            warnings.append(note("regions-within", conditions=shared))
        # Under a heading such as "Região/Município", only the rows of the last level are towns.
        heading = column.partition("/")[0] if len(smaller) and "/" in column else column
        if len(smaller) and "/" not in column:
            heading = "regional"
        codes, states = (self._beside(column, regions, kept, each) for each in (_OF_CODES, _OF_STATES))
        states = {name: state for name, state in states.items() if len(regions[name]) == 1}
        return Listing(recipe, regions, others, heading, codes, states, tuple(warnings))

    def _beside(
        self, column: str, regions: dict[str, Conditions], rows: Integers, vocabulary: words.Vocabulary
    ) -> dict[str, str]:
        """What another column says of each region that has one value in it, and for a code one of its own."""
        table = self._table
        if table.is_line_list or column in vocabulary:
            return {}
        names = self._names_in(column).names
        best: dict[str, str] = {}
        headings = [table.headings[index] for index in table.labels if table.headings[index] in vocabulary]
        for heading in headings[:_MOST_COLUMNS]:
            pairs = self._pairs(column, heading, rows).tolist()
            values = self._names_in(heading).names
            lefts, rights = (Counter(pair[side] for pair in pairs) for side in (0, 1))
            found = {
                names[left]: values[right].removesuffix(".0")
                for left, right in pairs
                if lefts[left] == 1 and names[left] in regions and (vocabulary is _OF_STATES or rights[right] == 1)
            }
            if len(found) > max(len(best), len(regions) / 2):
                best = found
        return best

    def _heading(self, heading: str) -> str:
        return self._table.headings[self._table.index_of(heading)]

    def _cells(self, heading: str) -> Cells:
        return self._table.columns([self._table.index_of(heading)], self._watch)[0]

    def _rows_with_data(self) -> Integers:
        """A footnote has neither a time nor a count."""
        table = self._table
        anchors = table.times_across[:1] + table.times_across[-1:] + table.times_down[:1]
        columns = table.columns([*(anchors or [0]), *table.labels[:_MOST_COLUMNS]], self._watch)
        body = table.body(columns[0])
        if not anchors:
            return body
        holds_data = _is_count if table.wide else str.strip
        return body[np.any([cells.test(holds_data, body) for cells in columns[: len(anchors)]], axis=0)]

    def _names_in(self, heading: str) -> _Names:
        if heading not in self._names:
            cells = self._cells(heading)
            numbers = np.full(len(cells.labels), -1)
            seen: dict[str, int] = {}
            names: list[str] = []
            codes, first_rows = np.unique(cells.codes[self._rows], return_index=True)
            for code in codes[np.argsort(first_rows)]:
                name = words.tidy(words.without_indent(cells.labels[code]))
                if _is_name(name):
                    numbers[code] = seen.setdefault(name.casefold(), len(seen))
                    if len(seen) > len(names):
                        names.append(name)
            self._names[heading] = _Names(numbers[cells.codes], names)
        return self._names[heading]

    def _count(self, heading: str) -> int:
        return len(self._names_in(heading).names)

    def _named_share(self, heading: str) -> float:
        return float(np.mean(self._cells(heading).test(str.strip, self._rows)))

    def _as_conditions(self, label: str | None) -> Conditions:
        """A row that was chosen by its label, as a condition on the column that holds the label."""
        for index in self._table.labels if label else ():
            condition = ((self._table.headings[index], label or ""),)
            if len(self._rows_where(condition)):
                return condition
        return ()

    def _rows_where(self, conditions: Conditions) -> Integers:
        try:
            return filtered(self._table, Recipe(where=conditions), self._rows, self._watch)
        except InputError:
            return self._rows[:0]

    def _region_columns(self) -> list[str]:
        """Places first. In a list of cases most columns describe the patient, so there only places count."""
        table = self._table
        labels = [table.headings[index] for index in table.labels]
        if table.is_line_list:
            labels = [heading for heading in table.headings if _is_place(heading) and heading not in words.DATE]
        places = [heading for heading in labels if _is_place(heading)]
        others = [heading for heading in labels if heading not in places and heading not in _NO_PLACE]
        candidates = (places + others)[:_MOST_COLUMNS]
        table.columns([table.index_of(heading) for heading in candidates], self._watch)  # one pass through the file

        def names_regions(heading: str) -> bool:
            if heading not in places and not may_name_places(table, table.index_of(heading), self._rows, self._watch):
                return False
            names = self._names_in(heading).names
            may_be_codes = heading in places or heading in words.CODE
            # In a table with a row for each date, a name that never comes twice numbers the rows.
            numbers_the_rows = not table.wide and len(names) > max(2, _MOSTLY * len(self._rows))
            return len(names) > 1 and not numbers_the_rows and (may_be_codes or not is_number(names[0]))

        return list(filter(names_regions, candidates))

    def _shared_conditions(self, column: str) -> tuple[Recipe, Integers]:
        """What the recipe asks beside its own region, such as one state's towns or one indicator, and those rows."""
        conditions = tuple(
            (heading, value)
            for heading, value in self._recipe.where
            if heading != column and not (_is_name(value) and self._lies_within(heading, column))
        )
        rows = self._rows_where(conditions)
        if not np.any(self._names_in(column).numbers[rows] >= 0):
            # An empty town picks the states' own rows, so it has to go when towns are wanted.
            conditions = tuple((heading, value) for heading, value in conditions if _is_name(value))
            rows = self._rows_where(conditions)
        return replace(self._recipe, where=conditions), rows

    def _pairs(self, first: str, second: str, rows: Integers) -> Integers:
        """[pair, 2]: the numbers of the names that stand together in some row, in the order of the first column."""
        left = self._names_in(first).numbers[rows]
        right = self._names_in(second).numbers[rows]
        both = (left >= 0) & (right >= 0)
        size = max(1, self._count(second))
        return np.column_stack(np.divmod(np.unique(left[both] * size + right[both]), size))

    def _lies_within(self, inner: str, outer: str) -> bool:
        """Whether a name in one column settles that in the other, as a town does its state, namesakes aside."""
        _, partners = np.unique(self._pairs(inner, outer, self._rows)[:, 0], return_counts=True)
        least_share = 0.7 if _is_place(inner) else 1.0
        return len(partners) > 0 and float(np.mean(partners == 1)) >= least_share

    def _levels(self, column: str, rows: Integers) -> tuple[Integers, Integers, Integers]:
        """The rows of the level that is compared, those of larger places, and those of smaller ones.

        TabNet indents towns under their health region. The level of the recipe's own row is compared, or the finest.
        """
        cells = self._cells(column)
        rows = rows[self._names_in(column).numbers[rows] >= 0]
        depths = np.array([indent_of(label) for label in cells.labels])[cells.codes]
        levels = np.unique(depths[rows])
        if len(levels) < 2 or not cells.test(lambda label: label.startswith((".", "…", "  ")), rows).any():
            return rows, rows[:0], rows[:0]
        own = tuple(pair for pair in self._recipe.where if pair[0] == column)
        own_rows = np.intersect1d(self._rows_where(own), rows) if own else rows[:0]
        level = levels[-1]
        if len(own_rows) and len(cells.used(rows[depths[rows] == depths[own_rows[0]]])) > 1:
            level = depths[own_rows[0]]
        return rows[depths[rows] == level], rows[depths[rows] < level], rows[depths[rows] > level]

    def _regions(self, column: str, rows: Integers) -> dict[str, Conditions]:
        """Towns of the same name are told apart by their state, where the table has it."""
        numbers, names = self._names_in(column)
        parent = self._parent_of(column)
        pairs = self._pairs(column, parent, rows).tolist() if parent else []
        parents_of = Counter(number for number, _ in pairs)
        regions: dict[str, Conditions] = {
            names[number]: ((column, names[number]),) for number in np.unique(numbers[rows]) if parents_of[number] < 2
        }
        for number, parent_number in pairs:
            if parent and parents_of[number] > 1:
                name = names[number]
                parent_name = self._names_in(parent).names[parent_number]
                regions[f"{name} ({parent_name})"] = ((parent, parent_name), (column, name))
        return regions

    def _parent_of(self, column: str) -> str | None:
        """The column of larger places that tells the most namesakes apart."""
        if self._table.is_line_list or not self._count(column) or is_number(self._names_in(column).names[0]):
            return None
        named_rows = self._rows[self._names_in(column).numbers[self._rows] >= 0]
        parents = [
            heading
            for heading in self.columns
            if heading != column
            and _is_place(heading)
            and self._count(heading) < self._count(column)
            and np.mean(self._names_in(heading).numbers[named_rows] >= 0) >= _MOSTLY
            and self._lies_within(column, heading)
        ]
        return max(parents, key=lambda heading: len(self._pairs(column, heading, self._rows)), default=None)


def _is_place(heading: str) -> bool:
    return heading in words.PLACE or heading in _SMALL_PLACE


def _is_name(label: str) -> bool:
    return not is_missing(label) and not is_dash(label) and len(label) <= LONGEST_NAME and not words.is_total(label)


def _is_count(cell: str) -> bool:
    return is_datum(cell) or is_dash(cell)
