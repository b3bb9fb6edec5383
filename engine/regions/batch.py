"""Fitting every region, in a process for each core. Only a few regions' data are in hand at any time."""

import hashlib
import logging
import math
import os
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from pathlib import Path

from engine.cancel import Cancelled, Instalments, Watch
from engine.data.words import fold
from engine.files import writing
from engine.fitting.driver import run_fit
from engine.fitting.objective import Objective
from engine.messages import FracEpiError, InputError, Message, note
from engine.project.document import Project
from engine.project.kept_fits import digest_of_data
from engine.project.regions_file import PopulationTable
from engine.regions.journal import Journal, Region, RegionFits
from engine.regions.sizing import Sizing
from engine.regions.splitting import Splitter
from engine.regions.workers import STOP, in_processes
from engine.results.key_figures import figures_of, warnings_about_figures
from engine.results.trace import Trace
from engine.results.tracing import trace_of
from engine.version import __version__

_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Batch:
    """The options of a batch of fits: its file and column of regions, their populations, and where to write.

    `draw` and `describe` are sent to the workers, so they must be functions of a module, or partials of one.
    """

    folder: Path
    draw: Callable[[Trace, Path], None]
    describe: Callable[[Message], str]
    file: Path | None = None
    column: str | None = None
    populations: Path | None = None
    population_column: str | None = None
    parameter: str | None = None  # that holds the population
    workers: int | None = None


def run_batch(
    project: Project, batch: Batch, watch: Watch, remembered: Sequence[PopulationTable] = ()
) -> tuple[list[Region], list[Message]]:
    """Fits the project to every region, and returns what became of each with the warnings about the whole.

    Regions that the folder's journal already has, for the same data and settings, are not fitted again.
    Those that are done are offered to `watch`, as `RegionFits`.
    """
    Objective(project, watch.cancel)  # a fault of the model would fail every region alike
    splitter = Splitter(project, batch.file, batch.column, Watch(watch.cancel))
    names = splitter.regions()
    sizing = Sizing(project, batch.parameter)
    table = batch.populations, batch.population_column
    warnings = sizing.find_populations(splitter, names, table, remembered, Watch(watch.cancel))
    with writing(batch.folder):
        batch.folder.mkdir(parents=True, exist_ok=True)
    journal = Journal(batch.folder)
    results = dict[str, Region]()
    instalments = Instalments(watch)

    def so_far() -> RegionFits:
        remark = note("regions-partial", count=len(results), total=len(names))
        return RegionFits(list(results.values()), [remark, *warnings])

    def finish(region: Region) -> None:
        results[region.name] = region
        instalments.offer(so_far)
        watch.reached(len(results) / len(names))

    def pending() -> Iterator[tuple[Project, Region]]:
        for name in names:
            try:
                own, population = sizing.sized(splitter.project_for(name), name)
            except InputError as error:
                finish(Region(name, remarks=batch.describe(error.detail)))
                continue
            region = Region(name, _key(own), _picture_name(name), {"population": population} if population else {})
            if name in journal.done and journal.done[name].key == region.key:
                finish(journal.done[name])
            else:
                yield own, region

    workers = min(len(names), batch.workers or os.cpu_count() or 1)
    with closing(in_processes(_fit_region, batch, pending(), workers, watch.cancel)) as fitted:
        for region in fitted:
            journal.add(region)
            finish(region)
    failed = [name for name in names if not results[name].estimates]
    if failed:
        warnings.append(note("regions-failed", count=len(failed), names=failed))
    return [results[name] for name in names], warnings


def _key(project: Project) -> str:
    """A digest of everything that a region's fit depends on."""
    basis = (
        __version__,
        project.model,
        project.run,
        project.fit,
        project.parameters,
        project.analysis,
        digest_of_data(project),
    )
    return hashlib.sha256(repr(basis).encode("utf-8", "replace")).hexdigest()[:16]


def _picture_name(region: str) -> str:
    """The hash tells apart names that differ only in what a file name cannot hold."""
    digest = hashlib.sha256(region.encode("utf-8", "replace")).hexdigest()[:6]
    return f"{re.sub('[^a-z0-9]+', '_', fold(region)).strip('_')[:50] or 'region'}_{digest}.png"


def _fit_region(batch: Batch, task: tuple[Project, Region]) -> Region:
    project, region = task
    try:
        result = run_fit(project, lambda progress: None, STOP, 1)
        STOP.check()
        trace = trace_of(result.project, STOP)
        figures = figures_of(trace, STOP)
        doubts = warnings_about_figures(trace, STOP)
        batch.draw(trace, batch.folder / region.picture)
    except Cancelled:
        raise
    except Exception as error:  # one region must not stop the rest, whatever is wrong with it
        if not isinstance(error, FracEpiError):
            _log.exception("A region failed unexpectedly")
        cause = error.detail if isinstance(error, FracEpiError) else note("region-failed", reason=repr(error))
        return replace(region, picture="", remarks=batch.describe(cause))
    peak_time = figures["peak_time"]
    figures |= {"peak": float(project.timeline.positions(peak_time)) if math.isfinite(peak_time) else math.nan}
    figures |= {**region.figures, **next(iter(result.metrics.values())), "loss": result.loss}
    return replace(
        region,
        figures={key: value for key, value in figures.items() if math.isfinite(value)},
        estimates={name: result.parameters[name] for name in result.fitted},
        remarks=" ".join(map(batch.describe, (*result.warnings, *doubts))),
    )
