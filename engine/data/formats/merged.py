"""Merged cells, in whichever format."""

import re
from collections.abc import Iterable

Range = tuple[tuple[int, int], tuple[int, int]]  # the first and the last cell, each as row and column


def repeat_merged_labels(rows: list[list[str]], ranges: Iterable[Range]) -> None:
    """A name or a date in a merged cell holds for every row of it. A count must not be repeated."""
    for (top, left), (bottom, _) in ranges:
        label = rows[top][left] if top < len(rows) and left < len(rows[top]) else ""
        is_numeric = re.fullmatch(r"[-\d.,e ]*", label)
        is_time = re.fullmatch(r"(19|20)\d\d|\d{4}-\d\d-\d\d|\d\d?([-.])\d\d?\2\d{4}", label)
        if is_time or not is_numeric:
            for row in rows[top + 1 : bottom + 1]:
                row.extend([""] * (left + 1 - len(row)))
                row[left] = label
