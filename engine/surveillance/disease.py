"""What is known of a disease beforehand. Those that ship are the files in resources/diseases."""

import re
import tomllib
from dataclasses import dataclass
from functools import cache

import resources
from engine.data.words import words_of
from engine.messages import InputError, closest
from engine.surveillance.delays import LONGEST_WEEKS, Delays

OTHER = "other"
_LONGEST_DAYS = 90.0


@dataclass(frozen=True)
class Disease:
    """A disease's natural history and usual reporting delays.

    Periods are means, in days. Shares are of all infections.
    """

    key: str
    name: str
    latent: float  # from being infected to infecting others
    infectious: float
    serial_mean: float
    serial_sd: float
    vector: float = 0.0  # what the passage through a mosquito adds
    reported: float = 0.5
    admitted: float = 0.02
    fatal: float = 0.005
    delays: Delays = Delays()
    reference: str = ""

    @property
    def generation(self) -> float:
        """The mean time from one infection to those that it causes."""
        return self.latent + self.vector + self.infectious


def checked(disease: Disease) -> Disease:
    """The disease as given, once its periods, shares and delays are known to be possible."""
    periods = (disease.latent, disease.infectious, disease.serial_sd)
    if not all(0.1 <= days <= _LONGEST_DAYS for days in periods) or not 0 <= disease.vector <= _LONGEST_DAYS:
        raise InputError("bad-disease.periods", limit=_LONGEST_DAYS)
    if not 1 < disease.serial_mean <= _LONGEST_DAYS:
        raise InputError("bad-serial-interval", limit=_LONGEST_DAYS)
    if not all(0 < share <= 1 for share in (disease.reported, disease.admitted, disease.fatal)):
        raise InputError("bad-disease.share")
    shares = disease.delays.shares
    errors = disease.delays.errors
    is_rising = all(0 < share <= 1 for share in shares) and list(shares) == sorted(shares)
    if not (is_rising and 0 < len(shares) <= LONGEST_WEEKS and errors and all(0 <= error <= 3 for error in errors)):
        raise InputError("bad-disease.delays", limit=LONGEST_WEEKS)
    return disease


@cache
def _shipped() -> dict[str, tuple[Disease, re.Pattern[str]]]:
    """Each with the words and codes by which a file names it."""
    found = {}
    for path in sorted(resources.DISEASES.glob("*.toml")):
        table = tomllib.loads(path.read_text("utf-8"))
        delays = Delays(tuple(table.pop("delays")), tuple(table.pop("delay_errors")))
        signs = re.compile(rf"\b(?:{'|'.join(table.pop('signs'))})\b")
        found[table["key"]] = checked(Disease(**table, delays=delays)), signs
    return found


def shipped_diseases() -> dict[str, Disease]:
    """The diseases that come with FracEpi, by key."""
    return {key: disease for key, (disease, _) in _shipped().items()}


def disease_called(key: str, generation: float | None = None) -> Disease:
    """A shipped disease by its key or name; or `other`, whose mean generation time must be given."""
    if key == OTHER:
        if generation is None or not 1 < generation <= _LONGEST_DAYS:
            raise InputError("generation-needed", limit=_LONGEST_DAYS)
        return Disease(OTHER, "Other", generation / 2, generation / 2, generation, generation / 2)
    known = shipped_diseases()
    if (disease := known.get(key.casefold()) or guessed_disease(key)) is None:
        raise InputError("no-such-disease", name=key, known=[*known, OTHER], guess=closest(key, known))
    return disease


def guessed_disease(caption: str) -> Disease | None:
    """The disease that a file's caption names, in the first line that names any.

    A line that names several, as a table of all arboviruses does, gives none.
    """
    for line in map(words_of, caption.splitlines()):
        if named := [disease for disease, signs in _shipped().values() if signs.search(line)]:
            return named[0] if len(named) == 1 else None
    return None
