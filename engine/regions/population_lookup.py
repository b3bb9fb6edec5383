"""Finds each region in a table of populations. In doubt a region has none, and never another's."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from engine.data.words import fold
from engine.maps.labels import name_key, parts_of
from engine.messages import Message, note
from engine.project.regions_file import PopulationTable
from engine.regions.identities import Identity, identities_of, is_above_states

_SUITS = 0.8  # of the regions, found by IBGE's code in a table that was chosen for another project
_GREAT_REGIONS = 5
_WITHIN = re.compile(r"(.+?)\s*(?:\(([^()]+)\)|[-/] ?([A-Z]{2}))")


class _Entry(NamedTuple):
    place: Identity
    people: float
    is_of_ibge: bool  # the table leaves no doubt that this is one of Brazil's states or towns


def populations_of(places: Sequence[Identity], table: PopulationTable) -> dict[str, float | Message]:
    """Each place's population, or why it has none, by its label."""
    entries = _entries_of(table)
    by_code = defaultdict(list)
    by_name = defaultdict(list)
    for index, entry in enumerate(entries):
        by_code[_code_of(entry.place)].append(index)
        by_name[_name_of(entry.place.label)[0]].append(index)

    coded = [by_code.get(_code_of(place), []) if place.code else [] for place in places]
    namesakes = [by_name.get(_name_of(place.label)[0], []) if parts_of(place.label).name else [] for place in places]
    is_national = _are_national(places)
    has_states = any(entry.place.unit and entry.place.unit.is_state for entry in entries)
    chosen = []
    for place, with_code, with_name in zip(places, coded, namesakes, strict=True):
        found = [index for index in with_code if _may_share_a_code(place, entries[index])]
        found = found or [index for index in with_name if _may_share_a_name(place, entries[index])]
        # A state's own northern region is not Brazil's.
        chosen.append([] if has_states and not is_national and is_above_states(place.label) else found)

    claims = Counter(index for found in chosen for index in found)
    populations: dict[str, float | Message] = {}
    for place, found, with_name in zip(places, chosen, namesakes, strict=True):
        people = {entries[index].people for index in found}
        if len(people) == 1 and all(claims[index] == 1 for index in found):
            populations[place.label] = people.pop()
        else:
            is_ambiguous = found or (len(with_name) > 1 and not place.code)
            key = "population-ambiguous" if is_ambiguous else "population-missing"
            populations[place.label] = note(key, name=place.label)
    return populations


def suits(table: PopulationTable, places: Sequence[Identity]) -> bool:
    """Whether a table can be taken for these places without being asked for. Mere names must all be there."""
    found = populations_of(places, table)
    known = [place for place in places if not isinstance(found[place.label], Message)]
    return len(known) == len(places) or sum(bool(place.unit) for place in known) >= _SUITS * len(places)


@lru_cache(maxsize=2)
def _entries_of(table: PopulationTable) -> list[_Entry]:
    """IBGE's workbook has both towns and states, and each kind is identified by itself."""
    distinct = list(dict.fromkeys(table.places))
    of_towns = [label for label in distinct if len(parts_of(label).code) in (6, 7)]
    others = [label for label in distinct if len(parts_of(label).code) not in (6, 7)]
    places = {place.label: place for labels in (of_towns, others) for place in identities_of(labels, "")}

    def is_of_ibge(place: Identity) -> bool:
        return place.unit is not None and (place.unit.is_state or bool(place.own_code))

    pairs = zip(table.places, table.people, strict=True)
    return [_Entry(places[label], people, is_of_ibge(places[label])) for label, people in pairs]


def _code_of(place: Identity) -> str:
    """A municipality's code has a seventh digit in some files. A spreadsheet drops the zeros before any code."""
    return (place.code[:6] if len(place.code) == 7 and place.unit else place.code).lstrip("0")


def _name_of(label: str) -> tuple[str, str]:
    """The name, and the larger place that may follow it, as in "Bonito (MS)"."""
    name = parts_of(label).name
    parts = _WITHIN.fullmatch(name)
    return (name_key(parts[1]), fold(parts[2] or parts[3])) if parts else (name_key(name), "")


def _may_share_a_code(place: Identity, entry: _Entry) -> bool:
    """Districts and health regions are numbered as states are, so a code that is not IBGE's needs the same name."""
    if place.unit and entry.place.unit:
        return True
    names = _name_of(place.label)[0], _name_of(entry.place.label)[0]
    if all(names):
        return names[0] == names[1]
    return len(place.code) >= 6 or not entry.is_of_ibge


def _may_share_a_name(place: Identity, entry: _Entry) -> bool:
    other = entry.place
    if entry.is_of_ibge or (place.unit and other.unit) or (place.own_code and other.own_code):
        return False
    if other.unit and place.own_code:  # a health region, which is named after that town
        return False
    within = _name_of(other.label)[1]
    own = {_name_of(place.label)[1], fold(place.unit.state) if place.unit else ""} - {""}
    return not within or not own or within in own


def _are_national(places: Sequence[Identity]) -> bool:
    """Whether they are states, or just the great regions."""
    labels = [place.label for place in places]
    are_states = any(place.unit and place.unit.is_state for place in places)
    return are_states or (len(labels) >= _GREAT_REGIONS and all(map(is_above_states, labels)))
