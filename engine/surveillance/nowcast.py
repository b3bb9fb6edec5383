"""What the latest periods will hold once their reports are in, and the periods after them."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from engine.arrays import Floats
from engine.data.reporting import Reporting
from engine.data.timeline import position_of
from engine.surveillance.constants import Constants, constants_for
from engine.surveillance.delays import LONGEST_WEEKS, Delays
from engine.surveillance.growth import Posterior, Shares, draws_from, mixed, posterior_of
from engine.surveillance.history import History
from engine.surveillance.ladder import Ladder, ladder_of
from engine.surveillance.quantiles import median_of

AHEAD = 4  # periods
Source = Literal["none", "entries", "files", "usual", "collapse", "begun"]

_FEWEST_PAST = 6
_FEWEST_FILES = 3
_FINAL = 0.995  # a share above this is left alone
_OLD_DAYS = 7 * 8  # a series that ended so long before the day of its data needs no correction
_OLD_SHARE = 0.95  # nor does one with no record of reports, whose last period is usually this complete
_FEW_CASES = 12  # a period; fewer can fall to none by chance
_BATCH_NOISE = 3.0  # times the usual
_BREAK = 0.35  # in the logarithm
_COLLAPSE_PRIOR = 0.025
_MOST_GROWTH = 300.0  # times the largest count; it only keeps far tails finite


@dataclass(frozen=True, eq=False)
class Nowcast:
    """Draws of the final counts of the latest periods, and of the periods after them."""

    counts: History
    source: Source  # of the shares
    shares: Floats  # for each period of `counts`
    recent: Floats  # [draw, period]: the final counts of the last periods
    ahead: Floats  # [draw, period]: those of the periods after them, in the same draws
    stalled: int = 0
    irregular: bool = False

    @cached_property
    def completed(self) -> Floats:
        """The counts, with each incomplete one at its median."""
        values = self.counts.values.copy()
        values[-self.recent.shape[1] :] = median_of(self.recent)
        return np.where(np.isnan(self.counts.values), np.nan, values)


class _Hypothesis(NamedTuple):
    """One hypothesis about how complete the latest periods are, with its weight beforehand."""

    source: Source
    shares: Shares
    prior: float


def nowcast(counts: History, reporting: Reporting, usual: Delays | None, constants: Constants | None = None) -> Nowcast:
    """Estimates how complete the latest periods are, and draws their final counts and those ahead.

    `usual` is None if no late reports are expected.
    """
    constants = constants or constants_for(counts.days, counts.series.kind == "prevalence")
    as_of = None if reporting.as_of is None or not counts.series.dated else position_of(reporting.as_of)
    ladder = None if usual is None or as_of is None else _own_delays(counts, reporting, as_of, usual, constants)
    if ladder:
        # A ladder explodes on batches, so there the usual shares compete with it.
        rivals = [ladder.shares, ladder.as_usual] if ladder.irregular else [ladder.shares]
        hypotheses = [_Hypothesis("files" if reporting.files else "entries", shares, 1.0) for shares in rivals]
    else:
        hypotheses = _hypotheses(counts, reporting, as_of, usual)
    late = max(int(np.sum(np.abs(each.shares.known - 1) > 1 - _FINAL)) for each in hypotheses)
    past = min(len(counts.values), max(_FEWEST_PAST, min(late, LONGEST_WEEKS)))
    irregular = ladder.irregular if ladder else _comes_in_batches(counts, hypotheses[0].shares.known)
    if irregular:
        constants = constants._replace(noise=_BATCH_NOISE * constants.noise)
    unit = counts.unit
    posteriors = [
        posterior_of(counts.values / unit, each.shares, past, AHEAD, 365.25 / counts.days, constants)
        for each in hypotheses
    ]
    source, shares, posterior = _weighed(hypotheses, posteriors)
    top = np.log1p(_MOST_GROWTH * max(1.0, float(np.nanmax(counts.values)) / unit))
    draws = np.expm1(draws_from(posterior, constants.tails).clip(0.0, top)).round() * unit

    shares[:-past] = 1.0
    shares[np.abs(shares - 1) <= 1 - _FINAL] = 1.0
    reported = counts.values[-past:]
    least = np.zeros(past) if ladder and ladder.withdrawals else np.nan_to_num(reported)
    recent = np.where((shares[-past:] == 1) & ~np.isnan(reported), reported, np.maximum(draws[:, :past], least))
    source = source if np.any(shares != 1) else "none"
    return Nowcast(counts, source, shares, recent, draws[:, past:], ladder.stalled if ladder else 0, irregular)


def _own_delays(
    counts: History, reporting: Reporting, as_of: float, usual: Delays, constants: Constants
) -> Ladder | None:
    """None where the series has no record of its reports, or too short a one, or ended long ago."""
    files = [day for day in reporting.files if day <= as_of]
    if not reporting.arrivals or (reporting.files and len(files) < _FEWEST_FILES):
        return None
    if as_of - counts.last_days[-1] > _OLD_DAYS:
        return None
    arrivals = np.array(reporting.arrivals)
    return ladder_of(counts, arrivals[arrivals[:, 1] <= as_of], reporting, as_of, usual, constants)


def _hypotheses(counts: History, reporting: Reporting, as_of: float | None, usual: Delays | None) -> list[_Hypothesis]:
    """The hypotheses to weigh: what the day of the data suggests, and what the counts might show instead."""
    whole = _Hypothesis("begun", _days_covered(counts, reporting, as_of), 1.0)
    if usual is None:
        return [whole]
    ends = counts.last_days * counts.days_in_unit
    length = counts.days

    def delayed(source: Source, last_age: float, prior: float, slowness: float = 1.0) -> _Hypothesis:
        ages = last_age + ends[-1] - ends
        shares = usual.at(np.where(ages > 0, ages / slowness, ages), length)
        return _Hypothesis(source, Shares(np.minimum(shares.known, whole.shares.known), shares.errors), prior)

    if as_of is not None and reporting.basis != "publication":
        age = as_of - ends[-1]
        if (as_usual := delayed("usual", age, 1.0)).shares.known[-1] < _OLD_SHARE:
            return [
                as_usual,
                delayed("usual", age + 4, 0.2),
                delayed("usual", age, 0.1, slowness=2.0),
                delayed("usual", min(age, 7) - 7, 0.05),  # the file was not renewed
                *([whole._replace(prior=0.1)] if reporting.basis is None else []),
            ]
    # A note that the counts will change, with no date to say when it was written, makes a collapse likelier.
    is_announced = reporting.provisional and reporting.as_of_from in (None, "file")
    if not (is_announced or _tail_breaks_off(counts.values / counts.unit / np.maximum(whole.shares.known, 0.1))):
        return [whole]
    prior = _COLLAPSE_PRIOR * (5 if is_announced else 1)
    only_last = Shares(np.append(whole.shares.known[:-1], 0.4), np.append(whole.shares.errors[:-1], 0.8))
    return [
        whole,
        _Hypothesis("collapse", only_last, 3 * prior),
        *(delayed("collapse", last_age, prior) for last_age in (-7, -4, 0, 4, 7)),
    ]


def _days_covered(counts: History, reporting: Reporting, as_of: float | None) -> Shares:
    """With no late reports, a period that is under way still lacks its remaining days."""
    last_row = np.inf if reporting.last_day is None else position_of(reporting.last_day)
    last = min(last_row, np.inf if as_of is None else as_of)
    lengths = counts.last_days - counts.positions + 1
    known = np.clip((last - counts.positions + 1) / lengths, 0.0, 1.0)
    if counts.series.kind != "new":
        known[:] = 1.0
    return Shares(known, 0.7 * (1 - known))  # some weekdays bring far more than others


def _comes_in_batches(counts: History, shares: Floats) -> bool:
    """Whether large counts alternate with next to none, as when a backlog is typed in at once."""
    recent = counts.values[shares > 0.5][-12:] / counts.unit
    recent = recent[~np.isnan(recent)]
    neighbours = np.maximum(recent[:-2], recent[2:])
    spikes = recent[1:-1] > 50 + 10 * neighbours
    holes = np.minimum(recent[:-2], recent[2:]) > 50 + 10 * recent[1:-1]
    return int(spikes.sum() + holes.sum()) >= 2


def _tail_breaks_off(values: Floats) -> bool:
    """Whether the last fall is far steeper than the steps before it led one to expect."""
    recent = values[-8:][~np.isnan(values[-8:])]
    recent = recent[: len(np.trim_zeros(recent, "b")) + 1]
    if len(recent) < 4 or np.isnan(values[-1]) or recent[-4:].max() < _FEW_CASES:
        return False
    steps = np.diff(np.log1p(recent))
    bends = np.diff(steps)
    # A sharp outbreak bends by much the same in every period, which is no break.
    steady = min(0.0, bends[-5:-1].max()) if len(bends) > 3 else 0.0
    if recent[-1] == 0:  # a count can fall no further, so the break may have come a period earlier
        return bool(bends[-2:].min() - steady < -_BREAK)
    return bool(steps[-1] < -_BREAK and bends[-1] - steady < -_BREAK)


def _weighed(hypotheses: list[_Hypothesis], posteriors: list[Posterior]) -> tuple[Source, Floats, Posterior]:
    """The likeliest kind of hypothesis, with its mean shares and its mixture: a series is corrected, or left alone."""
    log_weights = np.array(
        [np.log(hypothesis.prior) + each.evidence for hypothesis, each in zip(hypotheses, posteriors, strict=True)]
    )
    weights = np.exp(log_weights - log_weights.max())
    sources = np.array([hypothesis.source for hypothesis in hypotheses])
    chosen = max(
        dict.fromkeys(hypothesis.source for hypothesis in hypotheses),
        key=lambda source: weights[sources == source].sum(),
    )
    weights[sources != chosen] = 0.0
    weights /= weights.sum()
    return chosen, weights @ [hypothesis.shares.known for hypothesis in hypotheses], mixed(posteriors, weights)
