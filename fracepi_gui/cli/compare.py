"""`fracepi compare`."""

from argparse import Namespace
from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from engine.answers.comparison import comparison_answer
from engine.comparison.ranking import compare
from engine.comparison.report import Entry, Ranking
from engine.comparison.sheets import ranking_sheet
from engine.comparison.variants import candidates_of, memory_variants
from engine.messages import InputError, Message
from engine.project.document import Project
from engine.project.reading import load
from engine.store.analyses import COMPARISON
from engine.store.analysis import Frontend, Runner
from fracepi_gui.cli.output import print_answer, print_json, print_sheet, print_warnings, text_of, write_csv
from fracepi_gui.cli.progress import watched
from fracepi_gui.cli.projects import result_of, runner_of

# The keys, by how they begin, whose `name`, `other` or `names` are of entries.
_NAMING_MODELS = ("about-one-fit", "best-model", "memory-", "memory.forecast")


def run_verb(options: Namespace) -> None:
    """Print the ranking of the kinds of memory, or of the kept fits and other projects that were named."""
    is_of_memory = not (options.kept or options.against)
    runner, warnings = runner_of(options, Frontend(describe=_name_in_json), reuse=is_of_memory)
    if is_of_memory:
        ranking = _saved_ranking(runner) or result_of(runner, COMPARISON, "Comparing", {})
    else:
        ranking = watched("Comparing", partial(compare, _named_candidates(runner.project, options)))
    warnings += ranking.warnings
    answer = comparison_answer(ranking)
    if options.json:
        fits = {entry.name: _as_json(entry) for entry in ranking.entries if not entry.rival}
        rivals = {entry.name: _as_json(entry) for entry in ranking.entries if entry.rival}
        verdict = {"code": ranking.verdict.code, "message": ranking.verdict.message}
        print_json({"fits": fits, "rivals": rivals, "verdict": verdict, "summary": text_of(answer)}, warnings)
    else:
        print_sheet(ranking_sheet(ranking))
        print()
        print_answer(answer)
        print_warnings(warnings)
    if options.csv:
        write_csv(ranking_sheet(ranking), options)


def _name_in_json(message: Message) -> str:
    """A kind of memory is called as `--memory` calls it."""
    if message.code == "variant":
        return message.key.removeprefix("variant.")
    return message.render()


def _saved_ranking(runner: Runner) -> Ranking | None:
    """A fresh ranking of every kind of memory and nothing else, which the window names in its own language."""
    ranking = runner.results.fresh(COMPARISON, runner.project)
    chosen = runner.results.options(COMPARISON)
    if ranking is not None and not chosen.get("kept") and not chosen.get("templates"):
        names = {entry.name: entry.rival or entry.project.model.memory for entry in ranking.entries}
        kinds = [entry.project.model.memory for entry in ranking.entries if not entry.rival]
        if kinds == list(memory_variants(runner.project)):
            return Ranking(
                tuple(entry._replace(name=names[entry.name]) for entry in ranking.entries),
                _renamed(ranking.verdict, names),
                tuple(_renamed(warning, names) for warning in ranking.warnings),
                tuple(_renamed(remark, names) for remark in ranking.remarks),
            )
    runner.results = runner.results.without([COMPARISON])
    return None


def _renamed(message: Message, names: Mapping[str, str]) -> Message:
    if not message.key.startswith(_NAMING_MODELS):
        return message
    arguments = dict(message.arguments)
    for key in ("name", "other"):
        if isinstance(name := arguments.get(key), str):
            arguments[key] = names.get(name, name)
    if isinstance(several := arguments.get("names"), list | tuple):
        arguments["names"] = [names.get(each, each) for each in several]
    return replace(message, arguments=arguments)


def _named_candidates(project: Project, options: Namespace) -> dict[str, Project]:
    kept = {fit.name: fit for fit in project.fits}
    for name in options.kept:
        if name not in kept:
            raise InputError("no-such-fit", name=name, known=list(kept))
    if options.kept and (options.set or options.memory):
        raise InputError("kept-unchanged")
    if options.kept:
        candidates = candidates_of(project, None, [kept[name] for name in options.kept])
    else:
        candidates = {str(options.project): project}
    return candidates | {str(path): load(path) for path in options.against}


def _as_json(entry: Entry) -> dict[str, object]:
    result = entry.fitted.result
    return {
        "parameters": result.parameters,
        "fitted": result.fitted,
        "loss": result.loss,
        "metrics": result.metrics,
        "aicc": entry.aicc,
        "weight": entry.weight,
        "r0": entry.r0,
        "held_out": entry.held_out,
    }
