"""The records that a saved result may be made of. Nothing else is ever rebuilt from a file.

A tag is part of the file format and never changes. When a class moves or is renamed, change only the right side.
A new field needs a default, which older files then take. Any other change of a record needs a migration.
"""

from collections.abc import Callable
from typing import Any

RECORDS = {
    "message": "engine.messages.Message",
    "place": "engine.messages.Place",
    # The project
    "project": "engine.project.document.Project",
    "analysis-settings": "engine.project.document.AnalysisSettings",
    "awaited": "engine.project.document.Awaited",
    "bulletin-settings": "engine.project.bulletin_file.BulletinSettings",
    "issued": "engine.project.bulletin_file.Issued",
    "issued-period": "engine.project.bulletin_file.IssuedPeriod",
    "published": "engine.project.document.Published",
    "change": "engine.project.document.Change",
    "data-set": "engine.project.document.DataSet",
    "fit-settings": "engine.project.document.FitSettings",
    "kept-fit": "engine.project.document.KeptFit",
    "knots": "engine.project.document.Knots",
    "model-settings": "engine.project.document.ModelSettings",
    "outlook-settings": "engine.project.document.OutlookSettings",
    "parameter": "engine.project.document.Parameter",
    "population-table": "engine.project.regions_file.PopulationTable",
    "region-settings": "engine.project.regions_file.RegionSettings",
    "run-settings": "engine.project.document.RunSettings",
    "scenario": "engine.project.document.Scenario",
    "surveillance-settings": "engine.project.document.SurveillanceSettings",
    "sweep-settings": "engine.project.document.SweepSettings",
    "target": "engine.project.document.Target",
    "view": "engine.project.document.View",
    "wave-settings": "engine.project.document.WaveSettings",
    # Its data
    "arrival": "engine.data.reporting.Arrival",
    "coverage": "engine.data.reporting.Coverage",
    "total": "engine.data.reporting.Total",
    "own-nowcast": "engine.data.reporting.OwnNowcast",
    "recipe": "engine.data.recipe.Recipe",
    "reporting": "engine.data.reporting.Reporting",
    "revision-step": "engine.data.revision.Step",
    "series": "engine.data.series.Series",
    # The situation and forecasts
    "channel": "engine.surveillance.channel.Channel",
    "channel-rule": "engine.surveillance.channel.ChannelRule",
    "delays": "engine.surveillance.delays.Delays",
    "disease": "engine.surveillance.disease.Disease",
    "forecasts": "engine.forecasting.record.Forecasts",
    "history": "engine.surveillance.history.History",
    "periods": "engine.situation.report.Periods",
    "rt": "engine.surveillance.rt.Rt",
    "season": "engine.situation.report.Season",
    "situation": "engine.situation.report.Situation",
    "standing": "engine.situation.report.Standing",
    "stretch": "engine.situation.report.Stretch",
    "trend": "engine.surveillance.trend.Trend",
    # Regions
    "region-fit": "engine.regions.journal.Region",
    "region-fits": "engine.regions.journal.RegionFits",
    "region-trend": "engine.situation.region_report.RegionTrend",
    "region-trends": "engine.situation.region_report.RegionTrends",
    # The model
    "curves": "engine.results.trace.Curves",
    "equilibria": "engine.analysis.report.Equilibria",
    "equilibrium": "engine.analysis.report.Equilibrium",
    "peak-and-end": "engine.analysis.report.PeakAndEnd",
    "plan": "engine.solvers.plan.Plan",
    "summary": "engine.analysis.report.Summary",
    "trace": "engine.results.trace.Trace",
    # Fits and their uncertainty
    "band": "engine.uncertainty.bootstrap.Band",
    "bootstrap": "engine.uncertainty.bootstrap.Bootstrap",
    "draws": "engine.uncertainty.draws.Draws",
    "fit": "engine.fitting.driver.FitResult",
    "fitted": "engine.comparison.refitting.Fitted",
    "profile": "engine.uncertainty.profiles.Profile",
    "profiles": "engine.uncertainty.profiles.Profiles",
    "ranking": "engine.comparison.report.Ranking",
    "ranking-entry": "engine.comparison.report.Entry",
    "robustness": "engine.comparison.report.Robustness",
    "sweep": "engine.comparison.sweeps.Sweep",
    # Scenarios
    "measure": "engine.scenarios.report.Measure",
    "outcome": "engine.scenarios.report.Outcome",
    "outcomes": "engine.scenarios.report.Outcomes",
    "tornado": "engine.scenarios.report.Tornado",
    "tornado-bar": "engine.scenarios.report.Bar",
}

# Large records that several results hold. Each distinct one is stored once.
SHARED = frozenset({"project", "data-set", "series", "reporting", "trace", "fit", "population-table"})

# Aliases that a record's module imports only for the type checker.
ALIASES = {"Interval": "engine.uncertainty.bootstrap.Interval"}

# Given a record's tag and its decoded fields in one layout, gives its fields in the next.
Migration = Callable[[str, dict[str, Any]], dict[str, Any]]

# The first turns layout 1 into layout 2, and so on. Append one when a field or a message's key is renamed or changes
# its meaning, and never edit one that is released.
MIGRATIONS: list[Migration] = []


def current_layout() -> int:
    """The number of the layout in which records are written."""
    return len(MIGRATIONS) + 1
