"""The tables of populations that the user chose lately, for the next project. A damaged file costs only them."""

import json
from contextlib import suppress
from pathlib import Path

from engine.files import MEGABYTE, read_bytes, write_atomically
from engine.messages import FracEpiError
from engine.project.fields import Fields
from engine.project.regions_file import PopulationTable, population_table, read_population_table
from fracepi_gui.state.preferences import own_folder

_MOST_TABLES = 4
_MAX_BYTES = 20 * MEGABYTE


def remembered_populations() -> list[PopulationTable]:
    """The newest first. Any thread may call it."""
    with suppress(FracEpiError, ValueError, RecursionError):
        tables = Fields(json.loads(read_bytes(_path(), _MAX_BYTES)), "", None)
        return [read_population_table(tables, key) for key in tables.table]
    return []


def remember_populations(table: PopulationTable) -> None:
    """Puts a table before the others."""
    tables = list(dict.fromkeys([table, *remembered_populations()]))[:_MOST_TABLES]
    content = json.dumps({str(number): population_table(each) for number, each in enumerate(tables)})
    with suppress(FracEpiError, OSError):
        own_folder().mkdir(parents=True, exist_ok=True)
        write_atomically(_path(), content.encode())


def _path() -> Path:
    return own_folder() / "populations.json"
