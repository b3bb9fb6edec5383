"""Which place each label of a column of regions stands for."""

from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from engine.maps.brazil import STATES, Unit, identify
from engine.maps.labels import name_key, parts_of

RowKind = Literal["place", "subtotal", "unknown-place"]

_ABOVE_STATES = {
    "brasil", "brazil", "br",
    *(start + name for start in ("", "regiao") for name in ("norte", "nordeste", "sudeste", "sul", "centrooeste")),
}  # fmt: skip
_STATE_NAMES = {name_key(state.name) for state in STATES}
_SHORTEST_TOWN_CODE = 6


class Identity(NamedTuple):
    """A label, with what is known of its place."""

    label: str
    own_code: str = ""  # in the label, or in a column beside it
    unit: Unit | None = None  # if it is one of Brazil's states or municipalities

    @property
    def code(self) -> str:
        """IBGE's, without a municipality's seventh digit; else its own."""
        return self.unit.code[:6] if self.unit else self.own_code


def identities_of(
    labels: Sequence[str],
    heading: str,
    codes: Mapping[str, str] | None = None,
    states: Mapping[str, str] | None = None,
) -> list[Identity]:
    """`heading` is that of the labels' column. `codes` and `states` are what other columns say of some labels."""
    own = [parts_of(label).code or (codes or {}).get(label, "") for label in labels]
    stated = [f"{label} ({states[label]})" if states and label in states else label for label in labels]
    units = identify(stated, own, heading)
    if not any(units) and stated != labels:
        units = identify(labels, own, heading)
    return [Identity(*parts) for parts in zip(labels, own, units, strict=True)]


def is_larger_place(place: Identity, usual: Unit) -> bool:
    """Whether a label among places like `usual` is that of the country, a state or a health region above them."""
    if place.unit:
        return False
    code, name = parts_of(place.label)
    if name_key(name) in _ABOVE_STATES:
        return True
    return not usual.is_state and (0 < len(code) < _SHORTEST_TOWN_CODE or name_key(name) in _STATE_NAMES)


def is_above_states(label: str) -> bool:
    """Whether a label may be Brazil or one of its five great regions."""
    return name_key(parts_of(label).name) in _ABOVE_STATES
