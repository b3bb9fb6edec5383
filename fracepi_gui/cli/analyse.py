"""`fracepi analyse`."""

from argparse import Namespace
from dataclasses import fields, replace
from functools import partial
from typing import Any

import numpy as np

from engine.arrays import Floats
from engine.cancel import Watch
from engine.data.importer import Importer
from engine.data.recipe import Recipe
from engine.data.timeline import moment_at
from engine.forecasting.record import GROWTH
from engine.messages import InputError, Message
from engine.project.document import Project
from engine.project.fields import plain
from engine.project.reading import load
from engine.project.surveying import watched_data, with_day_of_data, with_disease, with_surveillance
from engine.project.updating import updates_from, with_updates
from engine.project.writing import save
from engine.situation.analysis import analyse
from engine.situation.report import Periods, Situation
from engine.situation.season import has_season_model
from engine.situation.sheets import situation_sheet
from engine.situation.starting import project_from
from engine.situation.wording import details, headline, incidence_of, record_of
from engine.surveillance.disease import OTHER, disease_called
from engine.surveillance.quantiles import LEVELS, at_level
from fracepi_gui.cli.importing import recipe_of
from fracepi_gui.cli.output import print_columns, print_json, print_warnings, write_csv
from fracepi_gui.cli.progress import watched

_PROJECT_SUFFIX = ".fracepi"


def run_verb(options: Namespace) -> None:
    is_project = options.file.suffix.casefold() == _PROJECT_SUFFIX
    inputs = [options.file, options.newer]
    not_saved_over = [options.newer] if is_project else inputs  # a project may be saved over itself
    for output, kept in ((options.csv, inputs), (options.save, not_saved_over)):
        if output and output.resolve() in [path.resolve() for path in kept if path]:
            raise InputError("cannot-write.is-input", path=output)
    project, remarks = watched("Reading", partial(_saved if is_project else _fresh, options))
    situation = watched("Analysing", partial(analyse, _with_options(project, options)))
    warnings = (*situation.warnings, *remarks)
    if options.json:
        print_json(_as_json(situation), warnings)
    else:
        _print(situation)
        print_warnings(warnings)
    write_csv(situation_sheet(situation, past=len(situation.counts.values)), options)
    if options.save:
        takes_model = not is_project or has_season_model(project) or not project.model.equations.strip()
        save(situation.season.project if situation.season and takes_model else situation.project, options.save)


def _fresh(options: Namespace, watch: Watch) -> tuple[Project, list[Message]]:
    if options.newer:
        raise InputError("needs-a-project")
    reading = Importer().read_for_analysis(recipe_of(options), options.kind, watch)
    return project_from(reading, (reading.recipe.value or "cases")[:60]), []


def _saved(options: Namespace, watch: Watch) -> tuple[Project, list[Message]]:
    recipe = recipe_of(options)
    given = [each.name for each in fields(Recipe) if getattr(recipe, each.name) != each.default]
    flags = [f"--{name.replace('_', '-')}" for name in given if name not in ("file", "as_of")]
    if flags or options.kind:
        raise InputError("not-for-a-project", names=flags or ["--kind"])
    project = load(options.file)
    if not options.newer:
        return (with_day_of_data(project, options.as_of) if options.as_of else project), []
    source = watched_data(project).recipe
    if source is None or source.file is None:
        raise InputError("nothing-to-update")
    same_file = [data for data in project.data if data.recipe and data.recipe.file == source.file]
    updates = updates_from(same_file, options.newer.absolute(), watch, options.as_of)
    return with_updates(project, updates), [remark for update in updates for remark in update.remarks]


def _with_options(project: Project, options: Namespace) -> Project:
    if options.generation_days and options.disease not in (None, OTHER):
        raise InputError("generation-unused")
    if options.disease or options.generation_days:
        disease = disease_called(options.disease or OTHER, options.generation_days)
        # Naming a project's own disease again must not undo what the user changed in it.
        if project.disease is None or project.disease.key != disease.key or options.generation_days:
            project = with_disease(project, disease) if has_season_model(project) else replace(project, disease=disease)
    if options.population:
        project = with_surveillance(project, population=options.population)
    return with_surveillance(project, complete=True) if options.complete else project


def _print(situation: Situation) -> None:
    print(*headline(situation))
    print(*details(situation), sep="\n")
    if as_of := situation.data.reporting.as_of:
        print(f"Day of the data: {as_of}")
    print()
    print_columns(situation_sheet(situation))
    print()
    print(*record_of(situation))


def _as_json(situation: Situation) -> dict[str, Any]:
    counts, reporting, disease = situation.counts, situation.data.reporting, situation.project.disease
    rt, season, outlook = situation.rt, situation.season, situation.outlook

    def dates(positions: Floats | list[float]) -> list[Any]:
        return [plain(moment_at(float(position), counts.series.dated)) for position in positions]

    def periods(estimated: Periods) -> dict[str, Any]:
        return {"dates": dates(estimated.positions), **_quantiles(estimated.quantiles)}

    observed = _numbers(counts.values[-len(situation.nowcast.positions) :])
    own = np.array(reporting.own_nowcast).reshape(-1, 4).T
    own_table = dict(zip(("dates", "median", "lower", "upper"), (dates(own[0]), *map(_numbers, own[1:])), strict=True))
    first, last = dates([outlook.first, outlook.last])
    return {
        "as_of": reporting.as_of,
        "population": plain(situation.population),
        "disease": disease and disease.key,
        "summary": " ".join(map(str, (*headline(situation), *details(situation)))),
        "trend": situation.trend.direction,
        "trend_probability": situation.trend.probability,
        "nowcast": periods(situation.nowcast) | {"observed": observed, "own": own_table if own.size else None},
        "forecast": periods(situation.forecast)
        | {"total": {"from": first, "to": last, **_quantiles(outlook.quantiles)}},
        "record": situation.record.score(GROWTH)._asdict() | {"verdict": " ".join(map(str, record_of(situation)))},
        "fit": {
            "dates": dates(season.positions) if season else [],
            "values": season.values.tolist() if season else [],
            "parameters": season.fit.parameters if season else {},
            "generation_days": season and season.generation_days,
        },
        "rt": {
            "dates": dates(rt.positions) if rt else [],
            **{key: getattr(rt, key).tolist() if rt else [] for key in ("mean", "lower", "upper")},
        },
        "incidence": incidence_of(situation),
        **_channels(situation),
    }


def _channels(situation: Situation) -> dict[str, Any]:
    found: dict[str, Any] = {"channel": None, "monthly_channel": None}
    if channel := situation.channel:
        standing = situation.standing
        found["monthly_channel" if channel.is_monthly else "channel"] = {
            "months" if channel.is_monthly else "weeks": list(range(1, len(channel.median) + 1)),
            **{key: getattr(channel, key).tolist() for key in ("lower", "median", "upper")},
            "years": channel.years,
            "above_in_a_row": standing and standing.run,
            "above_in_the_year": standing and standing.total,
        }
    return found


def _quantiles(quantiles: Floats) -> dict[str, Any]:
    by_level = {f"{level:g}": _numbers(at_level(quantiles, level)) for level in LEVELS}
    return {"median": by_level["0.5"], "quantiles": by_level}


def _numbers(values: Floats) -> Any:
    """Whole cases are written without a decimal point."""
    return [plain(value) for value in values.tolist()] if values.ndim else plain(float(values))
