"""Whether two files are about the same place and disease, so that one may continue the other."""

import numpy as np

from engine.arrays import Floats
from engine.data.places import place_in_titles
from engine.data.reporting import Coverage, Reporting
from engine.data.series import Series
from engine.data.timeline import moment_at
from engine.data.words import fold
from engine.messages import Message, note
from engine.project.document import DataSet
from engine.project.titles import disease_in

_POPULATION_RATIO = 1.25  # a census seldom moves an estimate further
_UNSETTLED_DAYS = 56  # at the end of a file, where late reports may multiply the counts
_UNSETTLED_POINTS = 8  # the same, for a series without dates
_FEWEST_COUNTED = 30  # below which a handful of revised cases could look like another history
_OTHER_HISTORY = 0.4  # of the larger total; discarded cases change a settled history by less
_SAME_HISTORY = 0.05


def signs_of_another_place(old: DataSet, series: Series, reporting: Reporting) -> list[Message]:
    """Every reason to think that a newer file's series is not the one that `old` holds, the plainest first."""
    signs = []
    names = [(_place_of(old), reporting.place.name)]
    names.append((disease_in(old.reporting.caption), disease_in(reporting.caption)))
    for before, after in names:
        if before and after and fold(before) != fold(after):
            signs.append(note("other-place", old=before, new=after))
    earlier = old.reporting.population
    later = reporting.population
    if earlier and later and max(earlier, later) > _POPULATION_RATIO * min(earlier, later):
        signs.append(note("other-place.population", old=earlier, new=later))
    if history := _other_history(old.imported or old.series, series):
        signs.append(history)
    return signs


def is_same_place(old: DataSet, new: DataSet) -> bool:
    """Whether something shows that it is, and nothing that it is not. Where the files do not tell, it is not."""
    series = new.imported or new.series
    if signs_of_another_place(old, series, new.reporting):
        return False
    _, before, after = _overlap(old.imported or old.series, series)
    if np.sort(before)[:-1].sum() >= _FEWEST_COUNTED and _distance(before, after) <= _SAME_HISTORY:
        return True
    is_named = bool(_place_of(old) and new.reporting.place.name)
    return is_named and disease_in(old.reporting.caption) == disease_in(new.reporting.caption)


def _place_of(data: DataSet) -> str:
    """A project saved without its place may still have TabNet's titles, after the label of its column."""
    reporting = data.reporting
    if reporting.place != Coverage() or (data.recipe and data.recipe.row_labels):
        return reporting.place.name
    lines = reporting.caption.splitlines()
    return place_in_titles(lines[1:]) or place_in_titles(lines)


def _other_history(old: Series, new: Series) -> Message | None:
    """Late reports only add to the last weeks, so those count only where they fall."""
    positions, before, after = _overlap(old, new)
    settled = positions <= old.positions[-1] - (_UNSETTLED_DAYS if old.dated else _UNSETTLED_POINTS)
    compared = np.where(settled, after, np.minimum(before, after))
    for rows in (settled, np.ones_like(settled)):
        if _distance(before[rows], compared[rows]) > _OTHER_HISTORY:
            first, last = (moment_at(float(position), old.dated) for position in positions[rows][[0, -1]])
            total = np.sum if old.kind == "new" else np.max
            return note(
                "other-place.history" if old.kind == "new" else "other-place.level",
                first=first,
                last=last,
                old=float(total(before[rows])),
                new=float(total(after[rows])),
            )
    return None


def _overlap(old: Series, new: Series) -> tuple[Floats, Floats, Floats]:
    """The positions that both have, and each one's values there. Empty for series that measure differently."""
    if (old.kind, old.dated, old.period) != (new.kind, new.dated, new.period):
        return np.zeros(0), np.zeros(0), np.zeros(0)
    positions, in_old, in_new = np.intersect1d(old.positions, new.positions, return_indices=True)
    return positions, np.array(old.values)[in_old], np.array(new.values)[in_new]


def _distance(before: Floats, after: Floats) -> float:
    """The sum of the differences, as a share of the larger total. The largest is left out: it may be a mended slip."""
    gaps = np.abs(after - before)
    rest = np.argsort(gaps)[:-1]
    return float(gaps[rest].sum() / max(np.abs(before[rest]).sum(), np.abs(after[rest]).sum(), _FEWEST_COUNTED))
