"""A digest of what an analysis reads, by which a saved result is known to hold for the project that was opened."""

from collections.abc import Mapping
from dataclasses import MISSING, fields, is_dataclass, replace
from datetime import date
from numbers import Real
from pathlib import PurePath
from typing import Any

import numpy as np

from engine.data.recipe import Recipe
from engine.store.encoding import CannotEncodeError, digest_of, once_per_object


def fingerprint(basis: object) -> str:
    """The same for inputs that are equal, on any computer and wherever their files lie."""
    return digest_of(_spelled(basis).encode())


def _spelled(value: Any) -> str:
    if isinstance(value, float | Real | np.bool_):
        return repr(float(value) + 0.0)  # 1 equals 1.0, and -0.0 equals 0.0
    if value is None or isinstance(value, date):
        return str(value)
    if isinstance(value, str):
        return ascii(str(value))
    if isinstance(value, PurePath):
        return ascii(value.name)
    if isinstance(value, tuple | list):
        return f"({','.join(map(_spelled, value))})"
    if isinstance(value, Mapping):
        return _spelled(sorted(map(_spelled, value.items())))
    if isinstance(value, frozenset):
        return _spelled(sorted(map(_spelled, value)))
    if isinstance(value, Recipe):
        return _of_recipe(value)
    if is_dataclass(value):
        return _of_record(value)
    raise CannotEncodeError(f"{type(value).__qualname__} has no fingerprint")


@once_per_object
def _of_record(record: Any) -> str:
    """Fields at their defaults are left out, so that a new field changes no fingerprint."""
    spelled = {}
    for field in fields(record):
        if not field.compare:
            continue
        text = _spelled(getattr(record, field.name))
        default = field.default if field.default_factory is MISSING else field.default_factory()
        if default is MISSING or text != _spelled(default):
            spelled[field.name] = text
    return fingerprint(spelled)


def _of_recipe(recipe: Recipe) -> str:
    """As a project file keeps it: not at all for pasted cells, and with its conditions grouped by column."""
    if recipe.file is None:
        return _spelled(None)
    return _of_record(replace(recipe, where=tuple(sorted(recipe.where))))
