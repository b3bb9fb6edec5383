"""How much of a period's count is usually known, some days after the period has ended."""

from dataclasses import dataclass

import numpy as np

from engine.arrays import Floats
from engine.surveillance.growth import Shares

LONGEST_WEEKS = 26  # after which a count is taken as final
NEARLY_WHOLE = 0.95  # a count of which this share is in is not shown as incomplete
_FADING = 0.8  # of what is still missing, each week after the last that is listed
_ERROR_WHEN_BEGUN = 1.2


@dataclass(frozen=True)
class Delays:
    """The share of a week's cases that is usually known on its last day, and 1, 2, … weeks later."""

    shares: tuple[float, ...] = (0.2, 0.6, 0.8, 0.88, 0.92, 0.95, 0.96, 0.97)
    errors: tuple[float, ...] = (1.0, 0.4, 0.2, 0.13, 0.09, 0.07, 0.05, 0.04)  # of each share's logarithm

    def at(self, ages: Floats, length: float) -> Shares:
        """The shares known of periods of `length` days whose last day was `ages` days ago.

        A negative age is that of a period under way.
        """
        if length == 7:
            begun = np.clip((ages + 7) / 7, 0.0, 1.0)  # fewer days have passed, and each has had less time
            return Shares(self._weekly(ages) * begun**2, self._errors(ages))
        days = ages[..., np.newaxis] + np.arange(round(length))
        known = (self._weekly(days - 3) * np.clip((days + 1) / 4, 0.0, 1.0)).mean(axis=-1)
        return Shares(known, self._errors(ages + (length - 7) / 2))

    def _weekly(self, ages: Floats) -> Floats:
        missing = _carried_on(1 - np.array(self.shares))
        return 1 - np.interp(ages / 7, np.arange(len(missing)), missing)

    def _errors(self, ages: Floats) -> Floats:
        errors = _carried_on(np.array(self.errors))
        return np.interp(ages / 7, np.arange(-1, len(errors)), [max(_ERROR_WHEN_BEGUN, errors[0]), *errors])


def _carried_on(listed: Floats) -> Floats:
    later = listed[-1] * _FADING ** np.arange(1, max(0, LONGEST_WEEKS - len(listed)) + 1)
    return np.concatenate([listed, later, [0.0]])
