"""What the command line accepts."""

import argparse
import math
import unicodedata
from pathlib import Path

from engine import __version__

VERBS = {
    "simulate": "solve a project's model at its parameter values",
    "fit": "estimate the parameters marked fit from the project's data",
}


def window_parser() -> argparse.ArgumentParser:
    verbs = "\n".join(f"  {verb:<10}  {purpose}" for verb, purpose in VERBS.items())
    parser = argparse.ArgumentParser(
        prog="fracepi",
        usage="fracepi [PROJECT]\n       fracepi VERB ...",
        description="Epidemic models with classical, fractional or delayed memory. Without a verb, opens the window.",
        epilog=f"verbs, which need no display (see fracepi VERB --help):\n{verbs}",
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("project", nargs="?", type=_existing, metavar="PROJECT", help="a .fracepi file to open")
    parser.add_argument("--version", action="version", version=f"FracEpi {__version__}")
    return parser


def verb_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="fracepi")
    chooser = parser.add_subparsers(dest="verb", required=True)
    # No abbreviations: one that works today would break when a later option shares its start.
    verbs = {verb: chooser.add_parser(verb, description=purpose, allow_abbrev=False) for verb, purpose in VERBS.items()}
    for verb in verbs.values():
        verb.add_argument("project", type=Path, metavar="PROJECT", help="a .fracepi file")
        verb.add_argument(
            "--set", type=_assignment, action="append", default=[], metavar="NAME=VALUE", help="change a parameter"
        )
        verb.add_argument("--memory", choices=("none", "fractional", "delay", "both"), help="change the kind of memory")
        verb.add_argument("--csv", type=Path, metavar="FILE", help="write the curves as a table")
        verb.add_argument("--png", type=Path, metavar="FILE", help="write the plot as an image")
        verb.add_argument("--json", action="store_true", help="print the whole result as JSON")
    verbs["fit"].add_argument("--save", type=Path, metavar="PROJECT", help="save the fitted project, with its data")
    return parser


def _existing(text: str) -> Path:
    if not Path(text).exists():
        raise argparse.ArgumentTypeError(f"{text} is neither a file nor a verb ({', '.join(VERBS)})")
    return Path(text)


def _assignment(text: str) -> tuple[str, float]:
    name, _, written = text.partition("=")
    try:
        value = float(written)
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise argparse.ArgumentTypeError(f"{text} is not NAME=NUMBER, such as beta=0.3 (with a decimal point)")
    return unicodedata.normalize("NFC", name.strip()), value
