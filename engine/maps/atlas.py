"""The map that suits a list of regions, and the shape of each region in it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from engine.cancel import NEVER, CancelFlag
from engine.data.words import Vocabulary, words_of
from engine.files import reading
from engine.maps.brazil import identify, state_of
from engine.maps.geojson import Feature, read_features
from engine.maps.ibge import ibge_outlines
from engine.maps.joining import Join, joins_of, numbers_the_features
from engine.maps.outlines import Outlines, Shape
from engine.messages import InputError, Message, note

_NAMES = Vocabulary(r"names?|nome|nombre|nm|nom")
_LEAST_SHARE = 0.5  # of the regions or of the features, below which matches are taken for chance


@dataclass(frozen=True, eq=False)
class RegionMap:
    """Outlines, and which of them belongs to which region."""

    outlines: Outlines
    shape_of: Mapping[str, int]  # by the region's label
    credit: Message
    names: Mapping[str, str]  # the official spelling of each label, where it is known
    place: Message | str = ""  # what the map is of
    key: str = ""  # the property of a GeoJSON file that names the regions
    keys: tuple[str, ...] = ()  # those that could

    def without_outline(self, labels: Sequence[str]) -> list[str]:
        """Those of the regions that it cannot show."""
        return [label for label in labels if label not in self.shape_of]


def brazilian_map(labels: Sequence[str], codes: Sequence[str], heading: str) -> RegionMap | None:
    """Brazil's states, or the municipalities of the states that the regions lie in. None for other regions."""
    units = {label: unit for label, unit in zip(labels, identify(labels, codes, heading), strict=True) if unit}
    if not units:
        return None
    first = next(iter(units.values()))
    states = None if first.is_state else frozenset(unit.code[:2] for unit in units.values())
    outlines, index_of = ibge_outlines(states)
    is_one_state = states is not None and len(states) == 1
    has_state = not (first.is_state or is_one_state)
    return RegionMap(
        outlines,
        {label: index_of[unit.code] for label, unit in units.items()},
        note("map-credit"),
        {label: f"{unit.name} ({unit.state})" if has_state else unit.name for label, unit in units.items()},
        state_of(first).name if is_one_state else "",
    )


def own_map(
    path: Path, key: str, labels: Sequence[str], codes: Sequence[str], heading: str, cancel: CancelFlag = NEVER
) -> RegionMap:
    """The outlines of a GeoJSON file. Without a `key`, the property that names the regions is looked for."""
    features = _features_of(path, cancel)
    joins = joins_of(features, labels, codes, heading)
    join = next((each for each in joins if each.key == key and each.matched), None)
    if join is None:
        join = joins[0]
        is_by_chance = numbers_the_features(features, join.key) and words_of(join.key) != words_of(heading)
        if is_by_chance or join.matched < max(1, _LEAST_SHARE * min(len(labels), len(features))):
            examples = [f"{name} = {value}" for name, value in features[0].properties.items()]
            raise InputError("outlines-unmatched", path=path.name, names=list(labels[:3]), properties=examples[:6])
    shapes, shape_of = _shapes_of(features, labels, join)
    keys = tuple(each.key for each in joins if each.matched)
    return RegionMap(Outlines(shapes), shape_of, note("map-credit.own", path=path.name), {}, "", join.key, keys)


def _shapes_of(
    features: Sequence[Feature], labels: Sequence[str], join: Join
) -> tuple[tuple[Shape, ...], dict[str, int]]:
    """A shape for each region, of all its features, and one for each feature that is left."""
    shapes: list[Shape] = []
    shape_of = {}
    for label, indices in zip(labels, join.features, strict=True):
        if indices:
            shape_of[label] = len(shapes)
            shapes.append(Shape(label, tuple(ring for index in indices for ring in features[index].rings)))
    taken = {index for indices in join.features for index in indices}
    name = join.key if join.key in _NAMES else next((key for key in features[0].properties if key in _NAMES), join.key)
    left = [feature for index, feature in enumerate(features) if index not in taken]
    shapes += [Shape(feature.properties.get(name, ""), feature.rings) for feature in left]
    return tuple(shapes), shape_of


def _features_of(path: Path, cancel: CancelFlag) -> list[Feature]:
    """The last file is kept while it is unchanged, since the map is made again as rows come in."""
    with reading(path):
        status = path.stat()
    kept = _slot_for(path, status.st_mtime_ns, status.st_size)
    if not kept:
        kept[:] = read_features(path, cancel)
    return kept


@lru_cache(maxsize=1)
def _slot_for(path: Path, changed: int, size: int) -> list[Feature]:
    return []
