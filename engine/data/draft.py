"""An import in progress, which the passes of `assembly.read_series` share."""

import numpy as np

from engine.cancel import Watch
from engine.data.counts import is_tabnet
from engine.data.formats.grid import Cells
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
        self.axis = TimeAxis(table, self.recipe, observed.times, self.recipe.value or "")
        self.positions = self.axis.positions()
        self.has_time = ~np.isnan(self.positions)  # cleared again for what came after the day of the data
        self.time_cells = Cells(observed.times.codes.astype(np.int32), observed.times.labels)
        self.is_tabnet = is_tabnet(table, observed)
        self.is_listed = self.recipe.count or bool(self.recipe.reported)  # a row for each case, or for each report
        self.absent_is_zero = self.recipe.absent == "zero" if self.recipe.absent else self.is_tabnet or self.is_listed
