"""Values that a format holds with their types, as the text of cells."""

import math
from collections.abc import Iterable, Sequence
from datetime import date
from decimal import Decimal

import numpy as np
from numpy.typing import NDArray

from engine.data.formats.grid import HEAD_ROWS, Cells, Exact

_FIRST_CODED_PERIOD = 190_001  # as in 202409


def text_of(value: object) -> str:
    """A date is its ISO day, a whole number has no point, and a missing value is empty."""
    if isinstance(value, str):
        return value
    if value is None:
        return ""
    if isinstance(value, date):
        return value.isoformat()[:10]
    if isinstance(value, float | np.floating | Decimal):
        if math.isnan(value):
            return ""
        return str(int(value)) if math.isfinite(value) and value == int(value) else Exact(value)
    if isinstance(value, bytes):
        try:
            return value.decode()
        except UnicodeDecodeError:
            return value.decode("cp1252", "replace")
    return str(value)


def headed_cells(heading: str, codes: NDArray[np.integer], texts: Iterable[str]) -> Cells:
    """A column under its heading. `texts` may repeat, and the code -1 is an empty cell."""
    numbers = {heading: 0}
    merged = np.array([numbers.setdefault(text, len(numbers)) for text in (*texts, "")], np.int32)
    return Cells(np.concatenate([np.zeros(1, np.int32), merged[codes]]), list(numbers))


def only_numbers_rows(index: Sequence[int], columns: int, all_numeric: bool) -> bool:
    """Whether a frame's unnamed index of whole numbers is what is left of its rows' numbers, and not the time."""
    first = list(index[:HEAD_ROWS])
    if not all_numeric or first == list(range(len(first))):
        return True
    return columns > 1 and min(first) < _FIRST_CODED_PERIOD and first != list(range(1, len(first) + 1))
