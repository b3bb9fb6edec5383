"""Checks that a value decoded from a file has the type that its annotation promises."""

import sys
from collections import ChainMap
from collections.abc import Mapping, Sequence
from functools import cache
from pkgutil import resolve_name
from types import UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints

import numpy as np

from engine.store.records import ALIASES, RECORDS


@cache
def field_types(record: type) -> dict[str, Any]:
    """The annotations of a record's fields, with the names that are imported only for the type checker resolved."""
    names = ChainMap(vars(sys.modules[record.__module__]), _names_of_records())
    return get_type_hints(record, localns=dict(names))


@cache
def _names_of_records() -> dict[str, Any]:
    homes = [*RECORDS.values(), *ALIASES.values()]
    return {home.rpartition(".")[2]: resolve_name(home) for home in homes}


def has_type(value: object, annotation: Any) -> bool:
    """Whether `value` is what `annotation` says. A record's own fields were checked when it was built."""
    if annotation is float:
        return isinstance(value, int | float)
    if annotation is Any:
        return True
    origin = get_origin(annotation)
    arguments = get_args(annotation)
    if origin is None:
        return isinstance(value, annotation)
    if origin in (Union, UnionType):
        return any(has_type(value, choice) for choice in arguments)
    if origin is Literal:
        return isinstance(value, str | int) and value in arguments
    if origin is np.ndarray:
        return isinstance(value, np.ndarray)
    if origin in (dict, Mapping):
        return isinstance(value, dict) and _all_have(value, arguments[0]) and _all_have(value.values(), arguments[1])
    if origin is frozenset:
        return isinstance(value, frozenset) and _all_have(value, arguments[0])
    if origin not in (tuple, list, Sequence) or not isinstance(value, tuple | list):
        return False
    if origin is tuple and arguments[-1] is not Ellipsis:
        return len(value) == len(arguments) and all(map(has_type, value, arguments))
    return _all_have(value, arguments[0])


def _all_have(items: Any, annotation: Any) -> bool:
    return all(has_type(item, annotation) for item in items)
