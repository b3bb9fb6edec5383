"""FracEpi's science, without Qt. The public names are those in `__all__`; docs/python.md describes them."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from engine.version import __version__ as __version__

__all__ = ["ComputationError", "InputError", "analyse", "fit", "load", "save", "simulate"]

if TYPE_CHECKING:
    from engine.analysing import analyse
    from engine.fitting.driver import fit
    from engine.messages import ComputationError, InputError
    from engine.project.reading import load
    from engine.project.writing import save
    from engine.simulation.solution import simulate

# Imported on first use, so that the window and `--help` need not wait for numba, SciPy and pandas.
_HOMES = {
    "ComputationError": "engine.messages",
    "InputError": "engine.messages",
    "analyse": "engine.analysing",
    "fit": "engine.fitting.driver",
    "load": "engine.project.reading",
    "save": "engine.project.writing",
    "simulate": "engine.simulation.solution",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'engine' has no attribute {name!r}")
    globals()[name] = found = getattr(import_module(_HOMES[name]), name)
    return found


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
