"""Every verb of the command line. A new one is a module with a `run_verb`, and one entry here."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace, RawDescriptionHelpFormatter
from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

from engine import __version__
from fracepi_gui.cli import options
from fracepi_gui.cli.options import add_csv, add_png, add_project


class Verb(NamedTuple):
    """Where a verb is run, what its help says, and the groups of options that it takes."""

    module: str
    purpose: str
    option_groups: tuple[Callable[[ArgumentParser], None], ...]

    def run(self, given: Namespace) -> None:
        """Run the verb. Its module is imported only here, since the solvers and SciPy are slow to load."""
        import_module(f"fracepi_gui.cli.{self.module}").run_verb(given)


_ON_A_PROJECT = (add_project, add_csv)

VERBS = {
    "analyse": Verb(
        "analyse",
        "say whether cases are rising, how many are coming and whether that is unusual",
        (add_csv, options.add_analyse),
    ),
    "simulate": Verb("simulate", "solve a project's model at its parameter values", (*_ON_A_PROJECT, add_png)),
    "summary": Verb("summary", "give a model's R0, herd immunity, peak and end", _ON_A_PROJECT),
    "fit": Verb(
        "fit",
        "estimate the parameters marked fit from the project's data",
        (*_ON_A_PROJECT, add_png, options.add_fit),
    ),
    "compare": Verb(
        "compare", "fit each kind of memory, or other models, and rank them", (*_ON_A_PROJECT, options.add_compare)
    ),
    "sweep": Verb("sweep", "refit at each of several values of one parameter", (*_ON_A_PROJECT, options.add_sweep)),
    "scenarios": Verb("scenarios", "say what each of a project's scenarios changes", (*_ON_A_PROJECT, add_png)),
    "backtest": Verb(
        "backtest",
        "forecast the next periods, and score the same forecast from past dates",
        (*_ON_A_PROJECT, options.add_backtest),
    ),
    "batch": Verb("batch", "fit a project to every region of its file", (*_ON_A_PROJECT, options.add_batch)),
    "rt": Verb("rt", "estimate the reproduction number over time from a file of counts", (add_csv, options.add_rt)),
    "import": Verb("importing", "read a series of counts from a file, and print it", (options.add_recipe,)),
}


def verb_parser() -> ArgumentParser:
    """The parser of a command that starts with a verb."""
    parser = ArgumentParser(prog="fracepi")
    chooser = parser.add_subparsers(dest="verb", required=True)
    for name, verb in VERBS.items():
        # No abbreviations: one that works today would break when a later option shares its start.
        own = chooser.add_parser(name, description=verb.purpose, allow_abbrev=False)
        for add_options in verb.option_groups:
            add_options(own)
        own.add_argument("--json", action="store_true", help="print the whole result as JSON")
    return parser


def window_parser() -> ArgumentParser:
    """The parser of a command without a verb, whose help lists the verbs."""
    verbs = "\n".join(f"  {name:<10}  {verb.purpose}" for name, verb in VERBS.items())
    parser = ArgumentParser(
        prog="fracepi",
        usage="fracepi [PROJECT]\n       fracepi VERB ...",
        description="Epidemic models with classical, fractional or delayed memory. Without a verb, opens the window.",
        epilog=f"verbs, which need no display (see fracepi VERB --help):\n{verbs}",
        formatter_class=RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("project", nargs="?", type=_existing, metavar="PROJECT", help="a .fracepi file to open")
    parser.add_argument("--self-test", action="store_true", help="try the whole app in its window, and exit")
    parser.add_argument("--version", action="version", version=f"FracEpi {__version__}")
    return parser


def _existing(text: str) -> Path:
    if not Path(text).exists():
        raise ArgumentTypeError(f"{text} is neither a file nor a verb ({', '.join(VERBS)})")
    return Path(text)
