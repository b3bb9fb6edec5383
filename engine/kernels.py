"""Functions that numba compiles once and that are kept in the user's cache folder."""

import hashlib
import pickle
import platform
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

import llvmlite
import numba
import platformdirs
from numba.core import serialize
from numba.core.caching import NullCache
from numba.core.compiler import CompileResult
from numba.core.runtime import rtsys

from engine.files import write_atomically
from engine.version import __version__

Function = TypeVar("Function", bound=Callable[..., Any])
_DIGEST_SIZE = 32


@cache
def _folder(processor: tuple[str, ...]) -> Path:
    """A profile that roams between computers has a folder for each kind of processor."""
    here = Path(__file__).parent
    sources = [
        path.read_bytes() for pattern in ("solvers/*.py", "data/formats/*.py") for path in sorted(here.glob(pattern))
    ]
    basis = processor, sys.version, numba.__version__, llvmlite.__version__, sources
    key = f"{__version__}-{platform.machine()}-{hashlib.sha256(repr(basis).encode()).hexdigest()[:12]}"
    return platformdirs.user_cache_path("FracEpi", appauthor=False) / "kernels" / key


class _Cache(NullCache):
    """Keeps compiled kernels on disk, each with a checksum.

    It replaces numba's own cache, which fails where it cannot write and would run machine code that is damaged.
    """

    def __init__(self, function: Callable[..., Any]) -> None:
        self._name = f"{function.__module__}.{function.__name__}"

    def _path(self, signature: Any, context: Any) -> Path:
        types = hashlib.sha256(str(signature).encode()).hexdigest()[:8]
        return _folder(context.codegen().magic_tuple()) / f"{self._name}-{types}.bin"

    def load_overload(self, signature: Any, context: Any) -> Any:
        """The kernel as it was compiled before, or None if it must be compiled."""
        with suppress(Exception):  # whatever is wrong, compiling again is the cure
            content = self._path(signature, context).read_bytes()
            if hashlib.sha256(content[_DIGEST_SIZE:]).digest() == content[:_DIGEST_SIZE]:
                rtsys.initialize(context)
                return CompileResult._rebuild(context, *pickle.loads(content[_DIGEST_SIZE:]))
        return None

    def save_overload(self, signature: Any, result: Any) -> None:
        """Stores a compiled kernel, if the folder can be written."""
        with suppress(Exception):
            path = self._path(signature, result.target_context)
            content = serialize.dumps(result._reduce())
            if not result.library.has_dynamic_globals:  # addresses, which hold only in this process
                path.parent.mkdir(parents=True, exist_ok=True)
                write_atomically(path, hashlib.sha256(content).digest() + content)


def entry_point(function: Function) -> Function:
    """Compiles a kernel that Python calls, which releases the interpreter's lock and is cached on disk.

    Never add `parallel=True`: numba's default thread pool aborts on a second caller.
    """
    kernel = numba.njit(nogil=True, error_model="numpy", no_cfunc_wrapper=True)(function)
    kernel._cache = _Cache(function)
    return kernel
