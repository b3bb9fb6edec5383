"""A series split at dates, each part fitted as an outbreak of its own."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
from scipy.ndimage import uniform_filter1d
from scipy.signal import find_peaks

from engine.arrays import Floats
from engine.cancel import Watch
from engine.comparison.refitting import Fitted, fit_part
from engine.data.series import Series
from engine.data.timeline import Moment, moment_at, position_of
from engine.messages import InputError, note
from engine.model import rewriting
from engine.model.checked import read_model
from engine.model.syntax import Name
from engine.project.document import Project
from engine.project.edits import with_fit, with_model, with_parameter, with_run
from engine.simulation.observations import in_window

MAX_WAVES = 12
_FEWEST_POINTS = 3


def propose_splits(project: Project) -> list[Moment]:
    """Proposes the dates at which waves begin.

    They are the lowest points between peaks of the first series' new counts that stand out by a third of their height.
    """
    series, positions, values = _first_series(project)
    if series.kind == "cumulative":
        values = np.diff(values) / np.diff(positions)
        positions = positions[1:]
    if len(values) < 4 * _FEWEST_POINTS:
        return []
    width = 7 if series.period == "day" or len(values) > 100 else 3
    smooth = uniform_filter1d(uniform_filter1d(values, width, mode="nearest"), width, mode="nearest")
    # Zeros at the ends let a wave that is still rising count as a peak.
    peaks, found = find_peaks(np.pad(smooth, 1), prominence=0.1 * smooth.max())
    peaks = peaks[found["prominences"] > smooth[peaks - 1] / 3] - 1
    troughs = [first + int(smooth[first:last].argmin()) for first, last in pairwise(peaks)]
    return [moment_at(float(positions[index]), series.dated) for index in troughs[: MAX_WAVES - 1]]


def fit_waves(project: Project, watch: Watch) -> list[Fitted]:
    """Fits each wave as a run of its own, whose time 0 is its first point.

    The carried parameters are held at the first wave's estimates.
    """
    series, positions, _ = _first_series(project)
    splits = sorted(map(position_of, project.waves.splits))
    if len(splits) >= MAX_WAVES:
        raise InputError("too-many-waves", limit=MAX_WAVES)
    parts = np.split(positions, np.searchsorted(positions, splits))
    for number, part in enumerate(parts, 1):
        if len(part) < _FEWEST_POINTS:
            raise InputError("wave-too-short", number=number, limit=_FEWEST_POINTS)
    waves: list[Fitted] = []
    end = float(project.timeline.positions(project.run.until))
    for part in parts:
        first, last = (moment_at(float(position), series.dated) for position in part[[0, -1]])
        wave = with_fit(with_run(project, start=first), first=first, last=last)
        wave = with_run(wave, until=float(wave.timeline.times(max(end, part[-1]))))
        wave = _from_first_observations(wave)
        for name in project.waves.carried:
            if waves and name in waves[0].result.fitted:
                wave = with_parameter(wave, name, value=waves[0].result.parameters[name], fit=False)
        fitted = fit_part(wave, [], watch, len(waves), len(parts))
        waves.append(_with_start_warnings(fitted) if waves else fitted)
    return waves


def _with_start_warnings(wave: Fitted) -> Fitted:
    """The equations' initial values were written for the beginning of an epidemic, and may not suit a later wave."""
    model = read_model(wave.result.project.model.equations)
    observed = {target.model for target in wave.result.project.fit.targets}
    starts = [
        note("name-and-value", name=name, value=float(wave.trace.outputs[name][1][0]))
        for name in model.compartments
        if name not in observed
    ]
    remarks = []
    if starts:
        remarks.append(note("wave-start", known=starts))
    if model.counts_from_zero:
        remarks.append(note("wave-clock"))
    return wave._replace(result=replace(wave.result, warnings=(*remarks, *wave.result.warnings)))


def _first_series(project: Project) -> tuple[Series, Floats, Floats]:
    """The first fitted series, with the positions and values that a fit uses."""
    if not project.fit.targets:
        raise InputError("no-targets")
    series = project.data_set(project.fit.targets[0].data).series
    used = in_window(project, series)
    return series, np.array(series.positions)[used], np.array(series.values)[used]


def _from_first_observations(wave: Project) -> Project:
    """A state that is observed directly starts at what was observed. New counts say nothing of any state."""
    model = read_model(wave.model.equations)
    origin = wave.timeline.origin
    for target in wave.fit.targets:
        series = wave.data_set(target.data).series
        value = dict(zip(series.positions, series.values, strict=True)).get(origin, 0.0)
        if series.kind == "new" or target.model not in model.states or value <= 0 or origin in series.excluded:
            continue
        start = model.initial.get(target.model)
        if isinstance(start, Name) and start.text in wave.parameters:
            wave = with_parameter(wave, start.text, value=value, fit=False)  # which other initial values may read
        else:
            text = rewriting.define(wave.model.equations, "initial", target.model, repr(float(value)))
            wave = with_model(wave, equations=text)
    return wave
