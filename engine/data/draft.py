"""An import in progress, which the passes of `assembly.read_series` share."""

import numpy as np

from engine.arrays import Floats, Integers, Mask
from engine.cancel import Watch
from engine.data.counts import is_tabnet
from engine.data.formats.grid import Cells
from engine.data.ledger import FATES, Fate, Ledger
from engine.data.observations import Observations
from engine.data.table import Table
from engine.data.time_axis import TimeAxis
from engine.messages import InputError


class Draft:
    """The observations with their positions in time, and the warnings that the passes have raised so far."""

    def __init__(self, table: Table, observed: Observations, watch: Watch) -> None:
        if len(observed.rows) == 0:
            raise InputError("no-records", path=table.grid.name)
        self.table = table
        self.observed = observed
        self.recipe = observed.recipe
        self.watch = watch
        self.warnings = list(observed.warnings)
        self.axis = TimeAxis(table, self.recipe, observed.times, self.recipe.value or "", watch)
        self.positions = self.axis.positions()
        self.has_time = ~np.isnan(self.positions)  # cleared again for what is set aside
        self.fates = np.where(self.has_time, FATES.index("read"), FATES.index("text")).astype(np.int8)
        self.time_cells = Cells(observed.times.codes.astype(np.int32), observed.times.labels)
        self.is_tabnet = is_tabnet(table, observed)
        self.is_listed = self.recipe.count or bool(self.recipe.reported)  # a row for each case, or for each report
        self.absent_is_zero = self.recipe.absent == "zero" if self.recipe.absent else self.is_tabnet or self.is_listed

    def set_aside(self, which: Mask | Integers, fate: Fate) -> None:
        """Takes observations out of the series. The caller warns of those that are left out."""
        self.fates[which] = FATES.index(fate)
        self.has_time[which] = False

    def ledger(self, values: Floats, used: Mask) -> Ledger:
        """What became of every row. One that has a date and is not `used` is a sum, or has no value."""
        observed = self.observed
        fates = self.fates.copy()
        fates[self.has_time & ~used] = FATES.index("sum")
        fates[self.has_time & np.isnan(values)] = FATES.index("left-out")
        firsts = np.flatnonzero(np.diff(observed.rows, prepend=-1))
        counts = np.bincount(np.minimum.reduceat(fates, firsts), minlength=len(FATES)).tolist()
        rows = dict(zip(FATES, counts, strict=True))
        rows["filtered"] += observed.filtered
        rows["sum"] += observed.sums
        rows["text"] += observed.size - self.table.grid.lent_rows - sum(rows.values())
        left_out = float(np.nansum(values[fates == FATES.index("left-out")]))
        return Ledger({fate: count for fate, count in rows.items() if count}, float(values[used].sum()), left_out)
