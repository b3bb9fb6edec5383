"""Refitting at each of several values of one fixed parameter."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from engine.cancel import Watch
from engine.comparison.refitting import Fitted, fit_part
from engine.messages import FracEpiError, InputError, Message, note
from engine.project.document import Project
from engine.project.edits import with_parameter
from engine.project.variant import parameters_in_use
from engine.results.key_figures import FIGURES, figures_of, warnings_about_figures
from engine.rounding import significant

MAX_VALUES = 200
_OF_ONE_VALUE = ("bad-order", "bad-initial-value", "negative-lag")


@dataclass(frozen=True)
class Sweep:
    """The loss, key figures, estimates and errors of a fit at each value of one parameter."""

    parameter: str
    values: Sequence[float]
    loss: Sequence[float]  # these and the rest hold NaN where the fit failed
    figures: dict[str, list[float]]
    estimates: dict[str, list[float]]
    metrics: dict[str, dict[str, list[float]]]  # by series, then by measure
    warnings: tuple[Message, ...]


def values_in(text: str, decimal_comma: bool = False) -> list[float]:
    """Reads the values of a sweep: a list such as "1, 10, 25", or a grid first:last:count such as "0.9:1:11".

    In "0,5; 1,5" the commas are decimal marks. With `decimal_comma` they always are.
    """
    refusal = InputError("bad-sweep", text=text[:80], limit=MAX_VALUES)
    parts = _parts_of(text, decimal_comma)
    try:
        numbers = [float(part.replace(",", ".")) for part in parts if part]
    except ValueError:
        raise refusal from None
    if _is_ambiguous(text, parts, decimal_comma) or not all(map(math.isfinite, numbers)):
        raise refusal
    if ":" not in text:
        if not 1 <= len(numbers) <= MAX_VALUES:
            raise refusal
        return numbers
    if len(numbers) != 3 or not numbers[2].is_integer() or not 1 <= numbers[2] <= MAX_VALUES:
        raise refusal
    first, last, count = numbers
    return [significant(value, 12) for value in np.linspace(first, last, int(count))]


def _parts_of(text: str, decimal_comma: bool) -> list[str]:
    text = text.strip()
    if decimal_comma:
        return re.split(r"[;:\s]+", text)
    if re.search(r"[;:\s]", text):
        return re.split(r"[;:\s]+|,\s", text)
    return text.split(",")


def _is_ambiguous(text: str, parts: Sequence[str], decimal_comma: bool) -> bool:
    """Whether a comma or a point may have been meant otherwise: in "1,10, 25", "1,000; 2,000" or "1.000"."""
    if decimal_comma:
        return bool(re.search(r"(?<![\d,])[1-9]\d{0,2}\.\d{3}(?!\d)", text))
    return any(re.fullmatch(r"[1-9]\d{0,2},\d{3}", part) or ("," in part and ", " in text) for part in parts)


def sweep(project: Project, name: str, values: Sequence[float], watch: Watch) -> Sweep:
    """Holds a parameter at each value in turn, and fits the rest. Each fit also starts from the one before it."""
    project.parameter(name)  # refuses a name that the project lacks
    if name not in (*parameters_in_use(project), project.fit.dispersion_in_use):
        raise InputError("bad-sweep.unused", name=name)
    if not any(entry.fit for other, entry in project.parameters.items() if other != name):
        raise InputError("bad-sweep.only-free", name=name)
    fits: list[Fitted | None] = []
    remarks: dict[tuple[str, str], tuple[Message, list[float]]] = {}  # each kind of warning, and where it arose
    for value in values:
        starts = [earlier.result.parameters for earlier in fits[-1:] if earlier]
        held = with_parameter(project, name, value=value, fit=False)
        try:
            fitted = fit_part(held, starts, watch, len(fits), len(values))
            fits.append(fitted)
            # A sweep is there to show values that fit badly too, and its table gives each one's error.
            found = tuple(each for each in fitted.result.warnings if each.code != "poor-fit")
            found += tuple(warnings_about_figures(fitted.trace, watch.cancel))
        except FracEpiError as error:
            if isinstance(error, InputError) and error.code not in _OF_ONE_VALUE:
                raise
            fits.append(None)
            found = (error.detail,)
        for warning in found:
            kind = warning.key, str(warning.arguments.get("name"))
            _, where = remarks.setdefault(kind, (warning, []))
            where.append(value)
    results = [fitted.result if fitted else None for fitted in fits]
    figures = [figures_of(fitted.trace, watch.cancel, even_if_poor=True) if fitted else {} for fitted in fits]
    free = dict.fromkeys(free for result in results if result for free in result.fitted)
    return Sweep(
        parameter=name,
        values=values,
        loss=[result.loss if result else math.nan for result in results],
        figures={figure: [row.get(figure, math.nan) for row in figures] for figure in FIGURES},
        estimates={each: [result.parameters[each] if result else math.nan for result in results] for each in free},
        metrics={
            target.data: {
                measure: [result.metrics[target.data][measure] if result else math.nan for result in results]
                for measure in ("mse", "mape", "icc")
            }
            for target in project.fit.targets
        },
        warnings=tuple(
            note("about-one-value", name=name, known=[float(value) for value in where], text=warning)
            for warning, where in remarks.values()
        ),
    )
