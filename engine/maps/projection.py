"""From a file's coordinates to a plane, and to as many points as a map can show."""

from collections.abc import Sequence

import numpy as np

from engine.arrays import Floats
from engine.cancel import CancelFlag
from engine.maps.outlines import Rings, scale_of_degrees

MOST_POINTS = 250_000
_TURN = 360.0
_SLACK = 0.5  # degrees by which files overshoot a pole or the antimeridian
_LEAST_GAP = 45  # degrees without land, at which a map may be cut. One of the whole world keeps its usual cut.
_GRIDS = (16_000, 8000, 4000, 2000, 1000, 500, 250)  # cells across the map
_LEAST_POINTS = 12  # that a shape smaller than a cell keeps


def on_the_plane(shapes: Sequence[Rings]) -> list[Rings]:
    """Longitudes and latitudes are projected. Numbers too large to be those are projected already."""
    reach = np.abs(np.concatenate([ring for rings in shapes for ring in rings])).max(axis=0)
    scale = np.array([1.0, -1.0])
    if reach[0] <= _TURN + _SLACK and reach[1] <= 90 + _SLACK:
        shapes = _in_one_piece([tuple(map(_unwrapped, rings)) for rings in shapes])
        scale = scale_of_degrees(ring for rings in shapes for ring in rings)
    return [tuple(ring * scale for ring in rings) for rings in shapes]


def _unwrapped(ring: Floats) -> Floats:
    """A ring that steps from 179° to -179° goes on to 181°. One that goes round a pole is left as it is."""
    steps = np.diff(ring[:, 0], append=ring[0, 0])
    turns = np.where(np.abs(steps) < _TURN - 1e-6, np.round(steps / _TURN), 0.0)
    if not turns.any() or turns.sum():
        return ring
    return np.column_stack([ring[:, 0] - _TURN * np.append(0.0, turns[:-1].cumsum()), ring[:, 1]])


def _in_one_piece(shapes: list[Rings]) -> list[Rings]:
    """Cuts the globe where it is emptiest, so that Fiji and Alaska are not split across both edges of the map."""
    is_covered = np.zeros(360, bool)
    for ring in (ring for rings in shapes for ring in rings):
        is_covered[np.arange(int(np.floor(ring[:, 0].min())), int(np.floor(ring[:, 0].max())) + 1) % 360] = True
    covered = np.flatnonzero(is_covered)
    gaps = np.diff(covered, append=covered[0] + 360)
    if gaps.max() < _LEAST_GAP:
        return shapes
    cut = covered[gaps.argmax()] + gaps.max() / 2
    cut += _TURN * np.floor((shapes[0][0][0, 0] - cut) / _TURN)  # so that the first shape stays where it is
    return [tuple(ring - (_TURN * np.floor((ring[0, 0] - cut) / _TURN), 0.0) for ring in rings) for rings in shapes]


def simplified(shapes: Sequence[Rings], cancel: CancelFlag) -> list[Rings]:
    """Points are moved to a grid, on which neighbours still share theirs, so that no gap opens between them."""
    points = np.concatenate([ring for rings in shapes for ring in rings])
    extent = float(np.ptp(points, axis=0).max())
    kept = list(shapes)
    for cells in _GRIDS:
        if not extent or sum(len(ring) for rings in kept for ring in rings) <= MOST_POINTS:
            break
        kept = [_on_grid(rings, extent / cells, cancel) for rings in kept]
    return kept


def _on_grid(rings: Rings, cell: float, cancel: CancelFlag) -> Rings:
    cancel.check()
    snapped = [np.round(ring / cell) * cell for ring in rings]
    distinct = [ring[(ring != np.roll(ring, 1, axis=0)).any(axis=1)] for ring in snapped]
    longest = max(rings, key=len)
    return tuple(ring for ring in distinct if len(ring) >= 3) or (longest[:: max(1, len(longest) // _LEAST_POINTS)],)
