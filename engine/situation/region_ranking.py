"""Which regions need attention, and in what order."""

import math
from collections.abc import Sequence

from engine.situation.region_report import Attention, RegionTrend

# Per 100,000 people: the classes of Brazil's Ministry of Health for dengue, chikungunya and Zika.
_LOW_INCIDENCE = 100
_HIGH_INCIDENCE = 300
_EXTREME_INCIDENCE = 1000  # ours: one person in a hundred needs attention even as cases fall
_TIMES_THE_OTHERS = 2.0  # an incidence that stands out, for a disease without classes
_FEWEST_TO_WATCH = 10  # cases in the last four periods
_FEWEST_FOR_ATTENTION = 20
_PERIODS_ABOVE = 2  # one week in four is above an upper quartile by chance
_TIERS = {"high": 0, "watch": 1, "none": 2}
_KINDS = {"place": 0, "subtotal": 1, "unknown-place": 2}


def ranked(regions: Sequence[RegionTrend], *, has_classes: bool) -> tuple[RegionTrend, ...]:
    """The places, each with its `attention`, and then the other rows. `has_classes` if the Ministry's apply."""
    known = [each for each in regions if each.kind == "place" and not math.isnan(each.incidence)]
    overall = 1e5 * sum(each.latest for each in known) / sum(each.population for each in known) if known else 0.0

    def order(region: RegionTrend) -> tuple[int, bool, int, float, float, str]:
        # A handful of cases is a high incidence in a village, so the smallest counts go by their number alone.
        count = 0.0 if region.problem else min(region.latest, _FEWEST_TO_WATCH)
        size = 0.0 if region.problem else _size(region, overall)
        return _KINDS[region.kind], bool(region.problem), _TIERS[region.attention], -count, -size, region.name

    judged = (region._replace(attention=_attention(region, overall, has_classes)) for region in regions)
    return tuple(sorted(judged, key=order))


def _attention(region: RegionTrend, overall: float, has_classes: bool) -> Attention:
    """A point for each sign: a rise, a run above its channel, and its incidence. A fall takes one away."""
    if region.kind != "place" or not region.latest >= _FEWEST_TO_WATCH:
        return "none"
    if has_classes:
        level = (region.incidence > _LOW_INCIDENCE) + (region.incidence >= _HIGH_INCIDENCE)
        level += region.incidence >= _EXTREME_INCIDENCE
    else:
        level = int(region.incidence > _TIMES_THE_OTHERS * overall)
    is_unusual = region.periods_above >= _PERIODS_ABOVE
    points = level + is_unusual + (region.direction == "rising") - (region.direction == "falling")
    if points >= 2 and region.latest >= _FEWEST_FOR_ATTENTION:
        return "high"
    return "watch" if points >= 1 or is_unusual else "none"


def _size(region: RegionTrend, overall: float) -> float:
    """Cases weigh twice as much as incidence, so that neither cities nor villages always lead.

    The cases lie between the latest and the expected, since a village's forecast can leap on a few of them.
    Without a population a region is placed as if it had the incidence of all the others.
    """
    cases = math.sqrt(region.latest * max(region.expected, 1.0))
    incidence = (overall or 1.0) if math.isnan(region.population) else 1e5 * cases / region.population
    return cases**2 * incidence
