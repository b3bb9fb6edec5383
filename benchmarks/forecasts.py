"""The backtest's scores on two public series in ../shared, over at most their last five years."""

from collections.abc import Iterator
from pathlib import Path

import engine
import resources
from benchmarks.timing import Finding
from engine.cancel import UNWATCHED
from engine.data.importer import Importer
from engine.data.recipe import Recipe
from engine.data.revision import Step
from engine.fitting.proposal import with_sizes
from engine.forecasting.backtest import forecast
from engine.project.data_edits import data_from, with_data, with_proposed_loss, with_step
from engine.project.document import Project
from engine.project.edits import with_outlook
from engine.project.units import convert_time_unit

SERIES = Path(__file__).resolve().parents[2] / "shared" / "data" / "series"


def weekly(file: str, column: str, population: float, incomplete: int) -> Project:
    """The library's SIR with two lags, which has all four kinds of memory."""
    model = convert_time_unit(engine.load(resources.MODELS / "10_sir_lags.fracepi"), "week")[0]
    data = data_from(Importer().read(Recipe(SERIES / file, value=column, per="week"), "new"), column)
    data = with_step(data, Step("exclude", data.series.positions[-incomplete:]))
    project = with_proposed_loss(with_data(model, data, alone=True))
    return with_outlook(with_sizes(project, population), origins=260)


def measure() -> Iterator[Finding]:
    for name, project in {
        "Brazil, COVID-19 deaths": weekly("covid19_brazil_daily.csv", "new_deaths", 211_755_692, 1),
        "Distrito Federal, dengue": weekly(
            "dengue_distrito_federal_weekly_2010_2024_mosqlimate.csv", "cases", 3_055_149, 3
        ),
    }.items():
        made = forecast(project, UNWATCHED)
        for method in made.quantiles:
            score = made.score(method)
            detail = f"{score.origins} origins; bands hold {score.coverage_50:.0%} and {score.coverage_95:.0%}"
            yield Finding(f"{name}, {method}: relative score", score.relative_wis, "", detail)
        yield Finding(
            f"{name}: coverage of the ensemble's 95% band", made.score(made.headline).coverage_95, "", at_least=0.85
        )
