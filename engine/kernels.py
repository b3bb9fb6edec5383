"""Functions that numba compiles once and keeps in the user's cache folder."""

import hashlib
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import numba
import platformdirs

from engine import __version__

Function = TypeVar("Function", bound=Callable[..., Any])


def _cache_folder() -> str:
    # numba notices a change only in a kernel's own file, not in the files of the kernels that it calls.
    sources = b"".join(path.read_bytes() for path in sorted(Path(__file__).parent.glob("solvers/*.py")))
    key = f"{__version__}-{hashlib.sha256(sources).hexdigest()[:12]}"
    return str(platformdirs.user_cache_path("FracEpi", appauthor=False) / "kernels" / key)


_CACHE_FOLDER = _cache_folder()


def entry_point(function: Function) -> Function:
    """A kernel that Python calls. Never `parallel=True`: numba's default thread pool aborts on a second caller."""
    chosen = numba.config.CACHE_DIR
    numba.config.CACHE_DIR = chosen or _CACHE_FOLDER
    try:
        return numba.njit(cache=True, nogil=True, error_model="numpy", no_cfunc_wrapper=True)(function)
    finally:
        numba.config.CACHE_DIR = chosen
