"""What became of every row of a table, and of the counts in it."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Literal

from engine.messages import Message, note

# "sum" is a total, a subtotal or a statistic such as a mean. "text" is a title, a heading, a note or an empty row.
Fate = Literal["read", "filtered", "sum", "left-out", "text"]
FATES: tuple[Fate, ...] = ("read", "left-out", "sum", "filtered", "text")  # a row takes the first among its cells'


@dataclass(frozen=True)
class Ledger:
    """Each row has one fate, so `rows` adds up to the table's length. Whatever is left out is also warned of."""

    rows: Mapping[Fate, int] = field(default_factory=dict)
    read: float = 0.0  # the sum of the values that were read
    left_out: float = 0.0  # that of the values that had no usable date, or were of another kind of period

    @property
    def statement(self) -> Message:
        """The number of rows of each fate that occurs."""
        parts = [note(f"rows-fate.{fate}", count=self.rows[fate]) for fate in FATES if self.rows.get(fate)]
        return note("rows-accounted", total=sum(self.rows.values()), parts=parts)


def added_up(ledgers: Iterable[Ledger]) -> Ledger:
    """The ledger of several tables together."""
    rows = Counter[Fate]()
    read = 0.0
    left_out = 0.0
    for ledger in ledgers:
        rows.update(ledger.rows)
        read += ledger.read
        left_out += ledger.left_out
    return Ledger(dict(rows), read, left_out)
