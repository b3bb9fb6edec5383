"""What an analysis declares, and the results that are held for a project."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from operator import attrgetter
from pathlib import Path
from typing import Any, Generic, TypeVar

from engine.cancel import Watch
from engine.messages import Message
from engine.project.document import Project
from engine.project.reading import load
from engine.project.regions_file import PopulationTable
from engine.results.trace import Trace

Result = TypeVar("Result")
Options = Mapping[str, Any]  # choices that are not part of the project, such as which models to compare


@dataclass(frozen=True)
class Frontend:
    """What an analysis needs from the window or the command line, so that the names it makes are in their language."""

    describe: Callable[[Message], str] = Message.render
    load_model: Callable[[Path], Project] = load
    draw: Callable[[Trace, Path], None] | None = None  # writes the figure of one region
    populations: Callable[[], Sequence[PopulationTable]] = tuple  # those that the user chose for earlier projects


ENGLISH = Frontend()


@dataclass(frozen=True)
class Request:
    """Everything that one run of an analysis is given."""

    project: Project
    watch: Watch
    options: Options
    frontend: Frontend
    needed: tuple[Any, ...]  # the fresh results of the analyses that it `needs`, in their order
    previous: Any  # its own last result, or None
    unfinished: Any = None  # the last partial result of a run with the same inputs, which was stopped


@dataclass(frozen=True, eq=False)
class Analysis(Generic[Result]):
    """One question that can be asked of a project. Its result is stale once what it `reads` has changed."""

    name: str  # under which its result is saved
    reads: Callable[[Project], object]
    run: Callable[[Request], Result]
    needs: "tuple[Analysis[Any], ...]" = ()
    is_live: bool = False  # it is quick enough to follow a slider, so a run that has just begun may finish
    is_slow: bool = False  # losing its result would cost the user time, so it counts as unsaved work


def parts(*paths: str) -> Callable[[Project], object]:
    """A `reads` that is a list of the project's fields, such as "model" or "run.until"."""
    return attrgetter(*paths)


@dataclass(frozen=True, eq=False)
class Held(Generic[Result]):
    """A result, with what it was computed from."""

    value: Result
    basis: object  # what its analysis read; None for a result that was already stale when it was saved
    options: Options = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Results:
    """The latest result of each analysis. An immutable value, so that a worker can be handed it."""

    held: Mapping[str, Held[Any]] = field(default_factory=dict)

    def latest(self, analysis: Analysis[Result]) -> Result | None:
        """Its result, stale or not."""
        held = self.held.get(analysis.name)
        return held.value if held else None

    def options(self, analysis: Analysis[Any]) -> Options:
        """The choices with which its latest result was computed."""
        held = self.held.get(analysis.name)
        return held.options if held else {}

    def fresh(self, analysis: Analysis[Result], project: Project, options: Options | None = None) -> Result | None:
        """Its result if that holds for this project, and for these options where they are given."""
        held = self.held.get(analysis.name)
        if held is None or (options is not None and options != held.options):
            return None
        return held.value if held.basis == analysis.reads(project) else None

    def including(
        self, analysis: Analysis[Result], value: Result, project: Project, options: Options | None = None
    ) -> "Results":
        """A copy that holds `value` as the analysis's result for this project."""
        held = Held(value, analysis.reads(project), options or {})
        return replace(self, held={**self.held, analysis.name: held})

    def request(
        self, analysis: Analysis[Any], project: Project, watch: Watch, options: Options, frontend: Frontend
    ) -> Request:
        """What a run of that analysis is given. Those that it needs must be fresh."""
        needed = tuple(self.latest(each) for each in analysis.needs)
        return Request(project, watch, options, frontend, needed, self.latest(analysis))

    def without(self, analyses: Iterable[Analysis[Any]]) -> "Results":
        """A copy that has forgotten the results of these analyses."""
        names = {analysis.name for analysis in analyses}
        return replace(self, held={name: held for name, held in self.held.items() if name not in names})


class Runner:
    """Gives results one after another, computing only those that are missing or stale. For work with no window."""

    def __init__(self, project: Project, results: Results | None = None, frontend: Frontend = ENGLISH) -> None:
        self.project = project
        self.results = results or Results()
        self._frontend = frontend

    def result(self, analysis: Analysis[Result], watch: Watch, options: Options | None = None) -> Result:
        """The analysis's fresh result. Without `options`, one that was computed with any will do."""
        found = self.results.fresh(analysis, self.project, options)
        if found is not None:
            return found
        for needed in analysis.needs:
            self.result(needed, Watch(watch.cancel))
        if options is None:
            options = self.results.options(analysis)
        value = analysis.run(self.results.request(analysis, self.project, watch, options, self._frontend))
        self.results = self.results.including(analysis, value, self.project, options)
        return value
