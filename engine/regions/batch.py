"""Fitting every region, in a process for each core. Only a few regions' data are in hand at any time."""

import hashlib
import logging
import math
import multiprocessing
import os
import re
import signal
import threading
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Future, ProcessPoolExecutor, wait
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from engine.cancel import CancelFlag, Cancelled, Watch
from engine.data.timeline import date_at
from engine.data.words import fold
from engine.files import writing
from engine.fitting.driver import run_fit
from engine.fitting.objective import Objective
from engine.fitting.proposal import resized
from engine.messages import ComputationError, FracEpiError, InputError, Message, note
from engine.project.document import Project
from engine.project.kept_fits import digest_of_data
from engine.regions.journal import Journal, Region
from engine.regions.populations import populations_for
from engine.regions.splitting import Splitter, population_parameter
from engine.results.key_figures import figures_of, warnings_about_figures
from engine.results.trace import Trace
from engine.results.tracing import trace_of
from engine.version import __version__

_cancel = CancelFlag()  # in a worker, the byte that it shares with the main process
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


def run_batch(project: Project, batch: Batch, watch: Watch) -> tuple[list[Region], list[Message]]:
    """Fits the project to every region, and returns what became of each with the warnings about the whole.

    Regions that the folder's journal already has, for the same data and settings, are not fitted again.
    """
    Objective(project, watch.cancel)  # a fault of the model would fail every region alike
    splitter = Splitter(project, batch.file, batch.column, Watch(watch.cancel))
    names = splitter.regions()
    populations, warnings = _populations(project, names, batch, Watch(watch.cancel))
    with writing(batch.folder):
        batch.folder.mkdir(parents=True, exist_ok=True)
    journal = Journal(batch.folder)
    results = dict[str, Region]()

    def finish(region: Region) -> None:
        results[region.name] = region
        watch.reached(len(results) / len(names))

    def pending() -> Iterator[tuple[Project, Region]]:
        for name in names:
            try:
                if isinstance(population := populations.get(name), Message):
                    raise InputError(population.key, **population.arguments)
                own = resized(splitter.project_for(name, population))
            except InputError as error:
                finish(Region(name, remarks=batch.describe(error.detail)))
                continue
            region = Region(name, _key(own), _picture_name(name), {"population": population[1]} if population else {})
            if name in journal.done and journal.done[name].key == region.key:
                finish(journal.done[name])
            else:
                yield own, region

    for region in _in_processes(pending(), batch, min(len(names), batch.workers or os.cpu_count() or 1), watch.cancel):
        journal.add(region)
        finish(region)
    failed = [name for name in names if not results[name].estimates]
    if failed:
        warnings.append(note("regions-failed", count=len(failed), names=failed))
    return [results[name] for name in names], warnings


def _populations(
    project: Project, names: list[str], batch: Batch, watch: Watch
) -> tuple[Mapping[str, tuple[str, float] | Message], list[Message]]:
    parameter = batch.parameter or population_parameter(project)
    if batch.populations is None:
        is_fixed = parameter and not project.parameter(parameter).fit
        return {}, [note("one-population", name=parameter)] if is_fixed else []
    if parameter is None:
        raise InputError("no-population-parameter")
    project.parameter(parameter)  # refuses a name that the model does not have
    day = date_at(project.timeline.origin) if project.timeline.dated else None
    found, remark = populations_for(names, batch.populations, batch.population_column, day.year if day else None, watch)
    return {name: each if isinstance(each, Message) else (parameter, each) for name, each in found.items()}, [remark]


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


def _in_processes(
    work: Iterator[tuple[Project, Region]], batch: Batch, workers: int, cancel: CancelFlag
) -> Iterator[Region]:
    context = multiprocessing.get_context("spawn")  # a fork would copy Qt's threads in mid-step
    stop = context.RawArray("B", 1)
    running = set[Future[Region]]()
    pool = ProcessPoolExecutor(min(workers, 60), context, _start_worker, (stop,))
    try:
        while True:
            while len(running) < 2 * workers and (task := next(work, None)):
                running.add(pool.submit(_fit_region, *task, batch))
            if not running:
                return
            cancel.check()
            done, running = wait(running, timeout=0.1, return_when=FIRST_COMPLETED)
            yield from (each.result() for each in done)
    except BrokenExecutor:
        raise ComputationError("worker-lost") from None
    finally:
        stop[0] = 1
        pool.shutdown(cancel_futures=True)


def _start_worker(stop: Any) -> None:
    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the main process hears Ctrl+C, and passes it on
    _cancel.byte = np.frombuffer(stop, np.uint8)
    threading.Thread(target=follow_parent, daemon=True).start()


def _fit_region(project: Project, region: Region, batch: Batch) -> Region:
    try:
        result = run_fit(project, lambda progress: None, _cancel, 1)
        _cancel.check()
        trace = trace_of(result.project, _cancel)
        figures = figures_of(trace, _cancel)
        doubts = warnings_about_figures(trace, _cancel)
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
