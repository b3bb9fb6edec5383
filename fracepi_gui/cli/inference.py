"""`fracepi compare` and `fracepi sweep`."""

from argparse import Namespace
from dataclasses import asdict
from functools import partial

from engine.comparison.ranking import candidates_of, compare
from engine.comparison.sheets import ranking_sheet, sweep_sheet
from engine.comparison.sweeps import sweep, values_in
from engine.messages import InputError
from engine.project.reading import load
from fracepi_gui.cli.output import print_columns, print_json, print_warnings, write_csv
from fracepi_gui.cli.progress import watched
from fracepi_gui.cli.verbs import project_of


def run_verb(options: Namespace) -> None:
    {"compare": _compare, "sweep": _sweep}[options.verb](options)


def _compare(options: Namespace) -> None:
    project, warnings = project_of(options)
    kept = {fit.name: fit for fit in project.fits}
    for name in options.kept:
        if name not in kept:
            raise InputError("no-such-fit", name=name, known=list(kept))
    if options.kept and (options.set or options.memory):
        raise InputError("kept-unchanged")
    variants = not (options.kept or options.against)
    candidates = candidates_of(project, str if variants else None, [kept[name] for name in options.kept])
    candidates |= {str(path): load(path) for path in options.against}
    if options.against and not options.kept:
        candidates = {str(options.project): project} | candidates
    ranking = watched("Comparing", partial(compare, candidates))
    warnings += ranking.warnings
    if options.json:
        fits = {
            entry.name: {
                "parameters": entry.fitted.result.parameters,
                "fitted": entry.fitted.result.fitted,
                "loss": entry.fitted.result.loss,
                "metrics": entry.fitted.result.metrics,
                "aicc": entry.aicc,
                "weight": entry.weight,
            }
            for entry in ranking.entries
        }
        verdict = {"code": ranking.verdict.code, "message": ranking.verdict.message}
        print_json({"fits": fits, "verdict": verdict}, warnings)
    else:
        print_columns(ranking_sheet(ranking))
        print(f"\n{ranking.verdict.message}")
        print_warnings(warnings)
    write_csv(ranking_sheet(ranking), options)


def _sweep(options: Namespace) -> None:
    (project, warnings), values = project_of(options), values_in(options.values)
    result = watched("Sweeping", partial(sweep, project, options.parameter, values))
    warnings += result.warnings
    if options.json:
        print_json({key: value for key, value in asdict(result).items() if key != "warnings"}, warnings)
    else:
        print_columns(sweep_sheet(result))
        print_warnings(warnings)
    write_csv(sweep_sheet(result), options)
