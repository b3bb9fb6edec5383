"""From the weeks of many series to the regression's weights and the quantile trees."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import lightgbm
import numpy as np

from engine.arrays import Floats, Integers, Mask
from engine.forecasting.learned import Learned
from engine.forecasting.members import regression, trees
from engine.forecasting.signals import WEEKS_AHEAD, Weeks, signals_of
from scripts.forecasts.panels import Panel

DEPTH = 4
_ROUNDS = 260
_SIGNALS = tuple(dict.fromkeys([*trees.SIGNALS, *regression.POOLED]))
_SETTLING = 8  # weeks, before which a whole series gives no example
_STRETCH = 32  # weeks of a short history
_ALONE, _POOLED, _SHORT = range(3)


class Examples(NamedTuple):
    """Each is one week of one series."""

    signals: Floats  # [example, weeks ahead, signal]
    changes: Floats  # [example, weeks ahead], from the level to the logarithm of what came
    weights: Floats
    kinds: np.ndarray
    places: Integers  # of the region among those of its kind
    positions: Floats  # of the week
    forms: Integers  # alone, pooled or short

    def where(self, chosen: Mask) -> "Examples":
        """Some of them."""
        return Examples._make(each[chosen] for each in self)


def examples_of(panels: Sequence[Panel]) -> Examples:
    """Every week, as seen alone and among its neighbours; and stretches, as a short file has them."""
    random = np.random.default_rng(0)
    parts = [part for panel in panels for part in _of_a_panel(panel, random)]
    return Examples(*(np.concatenate(each) for each in zip(*parts, strict=True)))


def _of_a_panel(panel: Panel, random: np.random.Generator) -> Iterator[Examples]:
    starts = panel.counts.index.to_numpy()
    total = panel.counts.sum(axis=1).to_numpy()

    def often(value: Any, share: float) -> Any:
        return value if random.random() < share else None

    for place, (region, people) in enumerate(panel.populations.items()):
        counts = panel.counts[region].to_numpy()
        yield _of_weeks(panel, place, Weeks(counts, starts, often(people, 0.85)), 0, _ALONE)
        yield _of_weeks(panel, place, Weeks(counts, starts, often(people, 0.85), total), 0, _POOLED)
        for first in range(random.integers(20), len(counts) - 20, _STRETCH):
            part = slice(first, first + _STRETCH)
            short = Weeks(counts[part], often(starts[part], 0.8), often(people, 0.7), often(total[part], 0.3))
            yield _of_weeks(panel, place, short, first, _SHORT)


def _of_weeks(panel: Panel, place: int, weeks: Weeks, first: int, form: int) -> Examples:
    """Every kind weighs the same, and a series' high weeks more than its quiet ones."""
    final = panel.counts.iloc[:, place].to_numpy()
    signals = signals_of(weeks)
    own = np.arange(len(weeks.counts))
    later = np.append(final, np.full(WEEKS_AHEAD, np.nan))[first + own[:, np.newaxis] + np.arange(1, WEEKS_AHEAD + 1)]
    changes = np.log1p(later) - signals.level[:, np.newaxis]
    height = np.minimum(np.exp(signals.level) / (1 + np.nanmean(final)), 10)
    found = Examples(
        signals.table(_SIGNALS, len(own)),
        changes,
        (0.3 + height**0.7) * 1e4 / panel.counts.size,
        np.full(len(own), panel.kind),
        np.full(len(own), place),
        panel.counts.index.to_numpy()[first + own],
        np.full(len(own), form),
    )
    has_settled = own >= (5 if form == _SHORT else _SETTLING)
    return found.where(has_settled & ~np.isnan(changes).any(axis=1) & ~np.isnan(weeks.counts))


def learn(examples: Examples, without: Sequence[str] = ()) -> Learned:
    """The trees do `without` some signals, to show what those gain."""
    rows = examples.signals[..., : len(trees.SIGNALS)].reshape(-1, len(trees.SIGNALS)).copy()
    scale = trees.usual_change(rows)
    rows[:, [trees.SIGNALS.index(name) for name in without]] = 0.0
    weights = examples.weights.repeat(WEEKS_AHEAD) * scale
    half = np.random.default_rng(0).random(len(rows)) < 0.5  # the four weeks ahead of one example say much the same
    targets = examples.changes.ravel() / scale
    grown = [complete_trees(boosted(rows[half], targets[half], weights[half], level)) for level in trees.GROWN]
    return Learned(
        _least_absolute(examples.where(examples.forms == _ALONE), regression.ALONE),
        _least_absolute(examples.where(examples.forms == _POOLED), regression.POOLED),
        *(np.array(each) for each in zip(*grown, strict=True)),
    )


def _least_absolute(examples: Examples, names: Sequence[str]) -> Floats:
    """[weeks ahead, signal], by least squares with weights that are worked out again and again."""
    found = np.zeros((WEEKS_AHEAD, len(names)))
    for ahead, changes in enumerate(examples.changes.T):
        signals = examples.signals[:, ahead, [_SIGNALS.index(name) for name in names]]
        for _ in range(25):
            weights = examples.weights / np.maximum(np.abs(changes - signals @ found[ahead]), 0.02)
            found[ahead] = np.linalg.solve(
                signals.T @ (signals * weights[:, np.newaxis]), signals.T @ (weights * changes)
            )
    return found


def boosted(rows: Floats, targets: Floats, weights: Floats, level: float, rounds: int = _ROUNDS) -> lightgbm.Booster:
    """Trees for one quantile. Those of the tails have fewer examples to go by, so they are held back."""
    is_tail = not 0.1 < level < 0.9
    settings = {
        "objective": "quantile",
        "alpha": level,
        "learning_rate": 0.05 if is_tail else 0.08,
        "max_depth": DEPTH,
        "num_leaves": 2**DEPTH,
        "min_data_in_leaf": 600 if is_tail else 200,
        "feature_fraction": 0.6,
        "bagging_fraction": 0.5,
        "bagging_freq": 1,
        "max_bin": 63,
        "deterministic": True,
        "force_col_wise": True,
        "num_threads": 1,
        "verbose": -1,
    }
    return lightgbm.train(settings, lightgbm.Dataset(rows, targets, weight=weights), rounds)


def complete_trees(booster: lightgbm.Booster) -> tuple[np.ndarray, Floats, Floats]:
    """The features, thresholds and leaves that `engine.solvers.forest` reads. A leaf that comes early is repeated."""
    dumped = booster.dump_model()["tree_info"]
    inner = 2**DEPTH - 1
    features = np.zeros((len(dumped), inner), np.int8)
    thresholds = np.zeros((len(dumped), inner))
    leaves = np.zeros((len(dumped), inner + 1))

    def fill(tree: int, place: int, node: dict[str, Any]) -> None:
        if place >= inner:
            leaves[tree, place - inner] = node["leaf_value"]
            return
        features[tree, place] = node.get("split_feature", 0)
        thresholds[tree, place] = node.get("threshold", 0.0)
        fill(tree, 2 * place + 1, node.get("left_child", node))
        fill(tree, 2 * place + 2, node.get("right_child", node))

    for tree, each in enumerate(dumped):
        fill(tree, 0, each["tree_structure"])
    return features, thresholds, leaves
