"""Which features of a GeoJSON file are which regions, by the property that names the most of them."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from engine.data.words import words_of
from engine.maps.geojson import Feature
from engine.maps.labels import name_key, parts_of

_GROUPING = 0.75  # of a property's values are shared where it names groups of features, and not namesakes


class Join(NamedTuple):
    """One property, and the features that it gives to each region."""

    key: str
    features: list[tuple[int, ...]]  # empty for a region that has none

    @property
    def matched(self) -> int:
        """How many regions have an outline."""
        return sum(map(bool, self.features))


def joins_of(features: Sequence[Feature], labels: Sequence[str], codes: Sequence[str], heading: str) -> list[Join]:
    """The join by each property, the best first. One that only numbers the features matches by chance."""
    keys = dict.fromkeys(key for feature in features for key in feature.properties)
    wanted = [_keys_of(label, code) for label, code in zip(labels, codes, strict=True)]
    joins = [_join(features, key, wanted) for key in keys]

    def rank(join: Join) -> tuple[bool, int, bool]:
        is_namesake = words_of(join.key) == words_of(heading)
        return is_namesake or not numbers_the_features(features, join.key), join.matched, is_namesake

    return sorted(joins, key=lambda join: (join.matched > 0, *rank(join)), reverse=True)


def numbers_the_features(features: Sequence[Feature], key: str) -> bool:
    """Whether a property counts the features in their order, as OBJECTID does."""
    values = [feature.properties.get(key) for feature in features]
    return any(values == [str(first + place) for place in range(len(values))] for first in (0, 1))


def _code_keys(code: str) -> list[str]:
    """Leading zeros get lost in spreadsheets."""
    digits = code.lstrip("0") or code[:1]
    return [digits] if digits else []


def _keys_of(label: str, code: str = "") -> list[str]:
    """The texts by which a label is looked up, the surest first."""
    parts = parts_of(label)
    beside = parts_of(code)
    keys = [*_code_keys(parts.code), *_code_keys(beside.code), name_key(beside.name), name_key(parts.name)]
    return list(filter(None, keys))


def _join(features: Sequence[Feature], key: str, wanted: Sequence[list[str]]) -> Join:
    holders: dict[str, list[int]] = defaultdict(list)
    for index, feature in enumerate(features):
        for text in _keys_of(feature.properties.get(key, "")):
            holders[text].append(index)
    is_grouping = sum(len(indices) > 1 for indices in holders.values()) > _GROUPING * len(holders)
    _allow_for_check_digits(holders, wanted)

    def features_of(keys: list[str]) -> tuple[int, ...]:
        indices = next((holders[text] for text in keys if text in holders), [])
        are_parts = all(_plain(features[index]) == _plain(features[indices[0]]) for index in indices[1:])
        return tuple(indices) if is_grouping or are_parts else ()

    found = list(map(features_of, wanted))
    claims = Counter(index for indices in found for index in indices)
    return Join(key, [indices if all(claims[index] == 1 for index in indices) else () for indices in found])


def _allow_for_check_digits(holders: dict[str, list[int]], wanted: Sequence[list[str]]) -> None:
    """Health systems drop the seventh digit of IBGE's codes, and IBGE's own files keep it."""
    shortened = {text[:6]: indices for text, indices in holders.items() if _is_code(text, 7)}
    if len(shortened) == len(holders):
        holders |= shortened
    elif all(_is_code(text, 6) for text in holders):
        longer = [text for keys in wanted for text in keys if _is_code(text, 7) and text[:6] in holders]
        holders |= {text: holders[text[:6]] for text in longer}


def _is_code(text: str, digits: int) -> bool:
    return len(text) == digits and text.isdecimal()


def _plain(feature: Feature) -> dict[str, str]:
    """An island that is a feature of its own differs from its mainland in its id alone."""
    return {key: value for key, value in feature.properties.items() if key != "id"}
