"""Rows that are sums of other rows, which must not be added to them."""

import re
from collections.abc import Callable, Mapping, Sequence

import numpy as np

from engine.arrays import Floats, Integers, Mask, distinct_of
from engine.data.formats.grid import Cells
from engine.data.numbers import is_missing
from engine.data.words import is_grand_total, is_statistic, is_total, tidy, without_indent
from engine.messages import Message, note

_FEW_LABELS = 12


class Overlap:
    """Finds, among observations that share dates, those that can be added up without counting anyone twice.

    `rows` and `dates` (numbered from 0) say where each observation is, and `kept` marks the answer.
    """

    def __init__(self, rows: Integers, dates: Integers, values: Floats, labels: Mapping[str, Cells]) -> None:
        self._rows = rows
        self._dates = dates
        self._values = np.nan_to_num(values)
        self._labels = labels
        self.kept = np.ones(len(rows), bool)
        self.warnings: list[Message] = []

    def resolve(self) -> None:
        """Narrows `kept` by each rule in turn. The publisher's own total is preferred to our sum of its parts."""
        for cells in self._labels.values():
            self._leave_statistics(cells)
        for heading, cells in self._labels.items():
            for rule in (self._named_totals, self._indented):
                self._apply(rule(cells), heading, cells)
        self._apply_to_all(self._unnamed_level())
        for heading, cells in self._labels.items():
            for rule in (self._sum_of_the_rest, self._sums_of_neighbours):
                self._apply(rule(cells), heading, cells)

    def differing(self) -> list[str]:
        """The columns in which the remaining observations of one date differ."""
        rows = self._rows[self.kept]
        dates = self._dates[self.kept]
        count = len(np.unique(dates))
        return [
            heading
            for heading, cells in self._labels.items()
            if len(distinct_of(dates * len(cells.labels) + cells.codes[rows])) > count
        ]

    def labels_under(self, heading: str) -> list[str]:
        """Those of the remaining observations."""
        cells = self._labels[heading]
        return [tidy(cells.labels[code]) for code in cells.used(self._rows[self.kept])]

    def _apply(self, keep: Mask | None, heading: str, cells: Cells) -> None:
        if keep is not None and self._is_split(keep):
            used, left = (
                tidy(without_indent(cells.text(self._rows[(self.kept & side).argmax()]))) for side in (keep, ~keep)
            )
            self.warnings.append(note("subtotals-avoided", column=heading, used=used, left=left))
            self.kept &= keep

    def _leave_statistics(self, cells: Cells) -> None:
        statistics = self._where(cells, is_statistic)
        if not self._is_split(statistics):
            return
        # Among many places, one may be called Media. There only the rows at the foot of the table are statistics.
        are_last = self._rows[statistics].min() > self._rows[self._where(cells, _is_plain)].max(initial=0)
        if are_last or len(cells.used(self._rows)) <= _FEW_LABELS:
            known = [tidy(cells.labels[code]) for code in cells.used(self._rows[statistics])]
            self.warnings.append(note("statistics-skipped", known=known[:10]))
            self.kept &= ~statistics

    def _apply_to_all(self, found: tuple[Mask, str] | None) -> None:
        if found:
            self.warnings.append(note("subtotals-avoided.empty", column=found[1]))
            self.kept &= found[0]

    def _is_split(self, side: Mask) -> bool:
        return bool((self.kept & side).any() and (self.kept & ~side).any())

    def _where(self, cells: Cells, holds: Callable[[str], object]) -> Mask:
        return cells.test(holds, self._rows) & self.kept

    def _by_date(self, side: Mask) -> tuple[Floats, Integers]:
        chosen = side & self.kept
        size = self._dates.max() + 1
        sums = np.bincount(self._dates[chosen], self._values[chosen], size).astype(np.float64)
        return sums, np.bincount(self._dates[chosen], minlength=size)

    def _ratio(self, parts: Mask, whole: Mask) -> float:
        """The sum of the parts over that of the whole, on the dates that have both."""
        (part_sums, part_counts) = self._by_date(parts)
        (whole_sums, whole_counts) = self._by_date(whole)
        both = (part_counts > 0) & (whole_counts > 0)
        return float(part_sums[both].sum() / whole_sums[both].sum()) if whole_sums[both].sum() > 0 else np.nan

    def _named_totals(self, cells: Cells) -> Mask | None:
        totals = self._where(cells, is_total)
        if not self._is_split(totals):
            return None
        grand = self._where(cells, is_grand_total)
        alone = [side for side in (grand, totals) if side.any() and self._by_date(side)[1].max() == 1]
        if alone and (alone[0] is grand or not self._ratio(~totals, totals) > 1.001):
            return alone[0]
        # One total for each group, such as each state's: good if together they cover the other rows.
        return grand if grand.any() and 0.5 < self._ratio(~totals, grand) <= 1.001 else ~totals

    def _indented(self, cells: Cells) -> Mask | None:
        depths = np.array([indent_of(label) for label in cells.labels])[cells.codes[self._rows]]
        top = depths == depths[self.kept].min()
        if not self._is_split(top):
            return None
        second = depths == depths[self.kept & ~top].min()
        dotted = self._where(cells, lambda label: label.startswith((".", "…"))).any()
        ratio = self._ratio(second, top)
        return top if 0.98 < ratio < 1.02 or (dotted and 0.5 < ratio < 1.02) else None

    def _unnamed_level(self) -> tuple[Mask, str] | None:
        """A state's own row leaves the town empty. Such rows are totals if a finer level adds up to as much."""
        empty = {heading: self._where(cells, is_missing) for heading, cells in self._labels.items()}
        empty = {heading: side for heading, side in empty.items() if self._is_split(side)}
        depths = sum((side.astype(int) for side in empty.values()), np.zeros(len(self._rows), int))
        levels = [self.kept & (depths == depth) for depth in np.unique(depths[self.kept])[::-1]]
        for place, level in enumerate(levels):
            for finer in levels[place + 1 :]:
                if (
                    0.75 < self._ratio(finer, level) < 1.1
                    and self._by_date(finer)[1].max() > self._by_date(level)[1].max()
                ):
                    return level, next(
                        heading for heading, side in empty.items() if side[level].all() and not side[finer].all()
                    )
        return None

    def _sum_of_the_rest(self, cells: Cells) -> Mask | None:
        """A row such as "Brasil" among the states is known only by its numbers."""
        codes = cells.codes[self._rows]
        sums = np.bincount(codes[self.kept], self._values[self.kept])
        if np.count_nonzero(sums) < 3:
            return None
        largest = codes == sums.argmax()
        (own, present) = self._by_date(largest)
        (rest, _) = self._by_date(~largest)
        return largest if np.abs(own - rest)[present > 0].sum() <= 0.02 * np.abs(own).sum() else None

    def _sums_of_neighbours(self, cells: Cells) -> Mask | None:
        """Regions, each above or below its states. It must hold for the whole table, and on every date."""
        codes = cells.codes[self._rows]
        distinct, first = np.unique(codes[self.kept], return_index=True)
        in_order = distinct[np.argsort(first)]
        sums = np.bincount(codes[self.kept], self._values[self.kept]).astype(np.float64)
        for order in (in_order, in_order[::-1]):
            heads = order[_heads_of_runs(sums[order])]
            is_head = np.isin(codes, heads)
            own = self._by_date(is_head)[0]
            rest = self._by_date(~is_head)[0]
            if 1 < len(heads) < len(order) / 2 and np.count_nonzero(own) > 2 and np.allclose(own, rest):
                return is_head
        return None


def _is_plain(label: str) -> bool:
    return not is_statistic(label) and not is_total(label)


def indent_of(label: str) -> int:
    """The width of the dots or spaces that set a label under another."""
    found = re.match(r"[.…][.… \u00a0]*|\s{2,}", label)
    return len(found[0]) if found else 0


def sums_among(series: Sequence[tuple[Floats, Floats]]) -> Mask:
    """For each series of (positions, values), in the order of their table: whether it is a sum of others."""
    owners = np.repeat(np.arange(len(series)), [len(positions) for positions, _ in series])
    is_sum = np.zeros(len(series), bool)
    if len(owners) == 0:
        return is_sum
    _, dates = np.unique(np.concatenate([positions for positions, _ in series]), return_inverse=True)
    values = np.concatenate([values for _, values in series])
    numbered = Cells(np.arange(len(series), dtype=np.int32), [str(number) for number in range(len(series))])
    while True:  # each round finds one level, such as the country and then its great regions
        rest = ~is_sum[owners]
        overlap = Overlap(owners[rest], dates[rest], values[rest], {"": numbered})
        overlap.resolve()
        if overlap.kept.all():
            return is_sum
        is_sum[owners[rest][overlap.kept]] = True


def _heads_of_runs(sums: Floats) -> list[int]:
    """The entries that are each the sum of those up to the next; none unless such runs cover all."""
    running = np.cumsum(sums)
    heads = []
    at = 0
    while at < len(sums):
        end = int(np.searchsorted(running, running[at] + sums[at], side="right")) - 1
        if end <= at or running[end] != running[at] + sums[at]:
            return []
        heads.append(at)
        at = end + 1
    return heads
