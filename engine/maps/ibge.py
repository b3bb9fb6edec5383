"""IBGE's outlines, which ship with the app. `scripts/brazil_outlines.py` makes their file."""

import gzip
import json
from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Any

import numpy as np

import resources
from engine.maps.brazil import STEPS_A_DEGREE, unit_of
from engine.maps.outlines import Outlines, Rings, Shape, scale_of_degrees

Steps = list[list[int]]  # for each ring, its first point and the steps to the others


@cache
def _meshes() -> dict[str, Any]:
    return json.loads(gzip.decompress(resources.BRAZIL_OUTLINES.read_bytes()))


def rings_in_degrees(states: frozenset[str] | None) -> dict[str, Rings]:
    """The municipalities of the states that have these codes, or with None the states themselves, by code."""
    meshes = _meshes()
    mesh: Mapping[str, Steps] = meshes["states"]
    if states is not None:
        mesh = {code: steps for code, steps in meshes["towns"].items() if code[:2] in states}
        if len(states) == 1:  # a state's finer mesh does not meet those of its neighbours
            mesh = meshes["finer"].get(min(states), mesh)
    return {code: _rings(steps) for code, steps in mesh.items()}


@lru_cache(maxsize=4)
def ibge_outlines(states: frozenset[str] | None) -> tuple[Outlines, dict[str, int]]:
    """The same as a map, and the place in it of each code."""
    mesh = rings_in_degrees(states)
    scale = scale_of_degrees(ring for rings in mesh.values() for ring in rings)
    shapes = [Shape(unit_of(code).name, tuple(ring * scale for ring in rings)) for code, rings in mesh.items()]
    bordered = sorted(states) if states and len(states) > 1 else []
    borders = [ring * scale for code in bordered for ring in _rings(_meshes()["states"][code])]
    return Outlines(tuple(shapes), tuple(borders)), {code: index for index, code in enumerate(mesh)}


def _rings(steps: Steps) -> Rings:
    return tuple(np.array(ring).reshape(-1, 2).cumsum(axis=0) / STEPS_A_DEGREE for ring in steps)
