"""What a project keeps about its regions, and their table in the file: their source, populations and outlines."""

import os
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from engine.messages import InputError
from engine.project.fields import Fields, changed_fields, plain

MAX_PLACES = 50_000


@dataclass(frozen=True)
class PopulationTable:
    """All the places of a table of populations, since next week's counts may name others than this week's."""

    source: str  # the name of its file
    column: str  # the heading of its numbers
    places: tuple[str, ...]  # such as "3106200 Belo Horizonte", or "Belo Horizonte (MG)" where it has no codes
    people: tuple[float, ...]


@dataclass(frozen=True)
class RegionSettings:
    """Where a project's regions, their populations and their outlines come from."""

    file: Path | None = None  # None: that of the watched series
    column: str = ""  # that names them; empty for the likeliest
    populations: PopulationTable | None = None
    outlines: Path | None = None  # a GeoJSON file; None for the outlines that FracEpi has
    outline_key: str = ""  # the property of its features that names them; empty for the likeliest


def read_regions(top: Fields, folder: Path) -> RegionSettings:
    """Reads the settings of the regions. Their files are relative to `folder`."""
    fields = top.section("regions", "file column populations outlines outline_key")
    return RegionSettings(
        file=_path(fields, "file", folder),
        column=fields.label("column") or "",
        populations=read_population_table(fields, "populations") if "populations" in fields.table else None,
        outlines=_path(fields, "outlines", folder),
        outline_key=fields.label("outline_key") or "",
    )


def read_population_table(owner: Fields, key: str) -> PopulationTable:
    """Reads the table of populations under a key."""
    fields = owner.section(key, "source column places people").require("places", "people")
    places = fields.items("places") or []
    people = [fields.as_number("people", number) for number in fields.items("people") or []]
    if len(places) != len(people) or len(places) > MAX_PLACES:
        raise InputError("bad-setting.populations", key=fields.where, limit=MAX_PLACES)
    for place, number in zip(places, people, strict=True):
        if not isinstance(place, str):
            raise InputError("bad-setting.text", key=fields.path("places"), value=place)
        if number <= 0:
            raise InputError("bad-setting.positive", key=fields.path("people"), value=number)
    return PopulationTable(fields.text("source") or "", fields.label("column") or "", tuple(places), tuple(people))


def _path(fields: Fields, key: str, folder: Path) -> Path | None:
    if not (text := fields.text(key)):
        return None
    if "\0" in text:
        raise InputError("cannot-read.missing", path=text)
    return Path(os.path.normpath(folder / text))


def regions_table(settings: RegionSettings, folder: Path) -> dict[str, Any]:
    """The settings of the regions as their table in the file, with paths relative to `folder`."""
    table = changed_fields(settings)
    for key in table.keys() & {"file", "outlines"}:
        with suppress(ValueError):  # another Windows drive
            table[key] = Path(os.path.relpath(table[key], folder))
        table[key] = table[key].as_posix()
    if settings.populations:
        table["populations"] = population_table(settings.populations)
    return table


def population_table(populations: PopulationTable) -> dict[str, Any]:
    """A table of populations as it is written."""
    return changed_fields(populations) | {"people": list(map(plain, populations.people))}
