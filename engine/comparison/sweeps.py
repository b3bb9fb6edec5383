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
from engine.results.key_figures import FIGURES, figures_of
from engine.rounding import significant

MAX_VALUES = 200
_OF_ONE_VALUE = ("bad-order", "bad-initial-value", "negative-lag")


@dataclass(frozen=True)
class Sweep:
    parameter: str
    values: Sequence[float]
    loss: Sequence[float]  # these and the rest hold NaN where the fit failed
    figures: dict[str, list[float]]
    estimates: dict[str, list[float]]
    metrics: dict[str, dict[str, list[float]]]  # by series, then by measure
    warnings: tuple[Message, ...]


def values_in(text: str, decimal_comma: bool = False) -> list[float]:
    """A list such as "1, 10, 25", or a grid such as "0.9:1:11". In "0,5; 1,5" the commas are decimal marks."""
    parts = re.split(r"[;:\s]+|,\s", text.strip()) if re.search(r"[;:\s]", text.strip()) else text.split(",")
    if decimal_comma:  # 1,10 is one number there, and 1.000 may be a thousand
        parts = [""] if re.search(r"(?<![\d,])[1-9]\d{0,2}\.\d{3}(?!\d)", text) else re.split(r"[;:\s]+", text.strip())
    try:
        numbers = [float(part.replace(",", ".")) for part in parts if part]
    except ValueError:
        numbers = []
    is_grid = ":" in text
    # In "1,10, 25" and "1,000; 2,000" a comma may have been meant otherwise.
    if not decimal_comma and any(
        re.fullmatch(r"[1-9]\d{0,2},\d{3}", part) or ("," in part and ", " in text) for part in parts
    ):
        numbers = []
    if not numbers or not all(map(math.isfinite, numbers)) or (is_grid and (len(numbers) != 3 or numbers[2] % 1)):
        raise InputError("bad-sweep", text=text[:80], limit=MAX_VALUES)
    if not 1 <= (count := int(numbers[2]) if is_grid else len(numbers)) <= MAX_VALUES:
        raise InputError("bad-sweep", text=text[:80], limit=MAX_VALUES)
    return [significant(value, 12) for value in np.linspace(numbers[0], numbers[1], count)] if is_grid else numbers


def sweep(project: Project, name: str, values: Sequence[float], watch: Watch) -> Sweep:
    """Each fit also starts from the one before it."""
    project.parameter(name)
    if name not in (*parameters_in_use(project), project.fit.dispersion_in_use):
        raise InputError("bad-sweep.unused", name=name)
    if not any(entry.fit for other, entry in project.parameters.items() if other != name):
        raise InputError("bad-sweep.only-free", name=name)
    fits: list[Fitted | None] = []
    remarks: dict[tuple[str, str], tuple[Message, list[float]]] = {}
    for value in values:
        starts = [earlier.result.parameters for earlier in fits[-1:] if earlier]
        try:
            fits.append(
                fitted := fit_part(
                    with_parameter(project, name, value=value, fit=False), starts, watch, len(fits), len(values)
                )
            )
            # A sweep is there to show values that fit badly too, and its table gives each one's error.
            found = tuple(each for each in fitted.result.warnings if each.code != "poor-fit")
        except FracEpiError as error:
            if isinstance(error, InputError) and error.code not in _OF_ONE_VALUE:
                raise
            fits.append(None)
            found = (error.detail,)
        for warning in found:
            remarks.setdefault((warning.key, str(warning.arguments.get("name"))), (warning, []))[1].append(value)
    results = [fitted and fitted.result for fitted in fits]
    figures = [figures_of(fitted.trace, watch.cancel, even_if_poor=True) if fitted else {} for fitted in fits]
    free = dict.fromkeys(free for result in results if result for free in result.fitted)
    return Sweep(
        name,
        values,
        [result.loss if result else math.nan for result in results],
        {figure: [row.get(figure, math.nan) for row in figures] for figure in FIGURES},
        {each: [result.parameters[each] if result else math.nan for result in results] for each in free},
        {
            target.data: {
                measure: [result.metrics[target.data][measure] if result else math.nan for result in results]
                for measure in ("mse", "mape", "icc")
            }
            for target in project.fit.targets
        },
        tuple(
            note("about-one-value", name=name, known=[float(value) for value in where], text=warning)
            for warning, where in remarks.values()
        ),
    )
