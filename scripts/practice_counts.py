"""Make the invented dengue counts on which the manual's examples are worked, in resources/help/practice/.

.venv/bin/python -m scripts.practice_counts
"""

from datetime import date, timedelta
from typing import NamedTuple

import numpy as np

import resources

_FIRST_WEEK = date(2018, 12, 30)
_WEEKS = 323  # to the tenth epidemiological week of 2025
_WEEKS_A_YEAR = 52.18
_LATEST_YEAR = 6
_SHARE_KNOWN = (0.94, 0.91, 0.86, 0.76, 0.55, 0.13)  # of the last weeks' cases, the newest last
_SCATTER = 150  # the shape of the gamma noise on each week's mean


class Town(NamedTuple):
    """An invented town, and the wave of its latest year."""

    name: str
    population: int
    height: float  # of the latest wave, as a multiple of a usual one
    peak_week: float


TOWNS = (
    Town("Vila Exemplo", 850_000, 5.0, 15),
    Town("Porto Modelo", 420_000, 2.0, 17),
    Town("Serra Inventada", 610_000, 2.5, -3),
    Town("Campo Fictício", 250_000, 0.8, 3),
    Town("Lagoa Imaginária", 90_000, 0.6, 14),
)


def final_counts(town: Town, generator: np.random.Generator) -> np.ndarray:
    """Its weekly cases once every report is in: a floor, and one wave a year."""
    weeks = np.arange(_WEEKS)
    waves = [(generator.uniform(0.7, 1.3), generator.uniform(13, 17)) for _ in range(_LATEST_YEAR)]
    per_100_000 = np.full(_WEEKS, 3.0)
    for year, (height, peak_week) in enumerate([*waves, (town.height, town.peak_week)]):
        per_100_000 += 45 * height / np.cosh((weeks - year * _WEEKS_A_YEAR - peak_week) / 7) ** 2
    noise = generator.gamma(_SCATTER, 1 / _SCATTER, _WEEKS)
    return generator.poisson(per_100_000 * town.population / 100_000 * noise)


def table(weeks: int) -> str:
    """The file as it stood on the last day of so many weeks, with the latest of them incomplete."""
    generator = np.random.default_rng(1)
    day = _FIRST_WEEK + timedelta(weeks=weeks, days=-1)
    lines = [
        "Dengue - números inventados (invented counts)",
        f"Dados atualizados em {day:%d/%m/%Y}",
        "Município;Início dos sintomas;Casos prováveis;População",
    ]
    for town in TOWNS:
        counts = final_counts(town, generator)[:weeks].astype(float)
        counts[-len(_SHARE_KNOWN) :] *= _SHARE_KNOWN
        for week, count in enumerate(counts):
            lines.append(f"{town.name};{_FIRST_WEEK + timedelta(weeks=week)};{count:.0f};{town.population}")
    return "\n".join([*lines, ""])


def main() -> None:
    for path, weeks in zip(resources.PRACTICE_COUNTS, (_WEEKS - 1, _WEEKS), strict=True):
        path.write_text(table(weeks), "utf-8", newline="\n")


if __name__ == "__main__":
    main()
