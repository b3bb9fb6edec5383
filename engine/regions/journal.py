"""What became of each region, written down as it finishes so that an interrupted run can go on."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from engine.comparison.sheets import Naming
from engine.data.timeline import moment_at
from engine.files import append_line, reading
from engine.messages import Message
from engine.results.sheet import Cell, from_rows

if TYPE_CHECKING:
    from pandas import DataFrame

FIGURES = ("population", "points", "r0", "peak", "peak_height", "final_size", "loss", "mape", "icc")


@dataclass(frozen=True)
class Region:
    """What became of one region of a batch: its figures and estimates, or why it has none."""

    name: str
    key: str = ""  # changes with its data, the model and the settings
    picture: str = ""
    figures: Mapping[str, float] = field(default_factory=dict)
    estimates: Mapping[str, float] = field(default_factory=dict)
    remarks: str = ""  # its warnings, or why it has no result


class RegionFits(NamedTuple):
    """What became of every region, and the warnings about the batch as a whole."""

    regions: Sequence[Region]
    warnings: Sequence[Message]


class Journal:
    """The file in a batch's folder that lists the finished regions. `done` has those of earlier runs."""

    def __init__(self, folder: Path) -> None:
        self._path = folder / "regions.journal"
        self.done: dict[str, Region] = {}
        with reading(self._path):
            lines = self._path.read_bytes().splitlines() if self._path.exists() else []
        for line in lines:
            try:
                region = Region(**json.loads(line))
            except (ValueError, TypeError):  # cut off by a kill, and so done again
                continue
            if (folder / region.picture).is_file():
                self.done[region.name] = region

    def add(self, region: Region) -> None:
        """Writes a finished region down at once."""
        append_line(self._path, json.dumps(asdict(region)))


def regions_sheet(regions: Sequence[Region], dated: bool, name: Naming = str) -> "DataFrame":
    """A row for each region, with its key figures, estimates, picture and remarks."""
    free = list(dict.fromkeys(parameter for region in regions for parameter in region.estimates))

    def cell(region: Region, key: str) -> Cell:
        value = region.figures.get(key)
        return moment_at(round(value), dated) if key == "peak" and dated and value is not None else value

    rows = [
        (each.name, *(cell(each, key) for key in FIGURES), *map(each.estimates.get, free), each.picture, each.remarks)
        for each in regions
    ]
    return from_rows([*map(name, ("region", *FIGURES)), *free, name("picture"), name("remarks")], rows)
