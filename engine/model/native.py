"""Program → machine code, in a few milliseconds."""

import ctypes
import sys
import threading
from functools import cache

import llvmlite.binding as llvm

from engine.model import codegen
from engine.model.program import Program

_COMPILING = threading.Lock()


@cache
def _target() -> "llvm.Target":
    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    # Bound by address: LLVM's own search for C symbols differs from system to system.
    c_library = ctypes.CDLL("ucrtbase" if sys.platform == "win32" else None)
    for name in codegen.C_NAMES.values():
        llvm.add_symbol(codegen.C_PREFIX + name, ctypes.cast(c_library[name], ctypes.c_void_p).value)
    if sys.platform == "win32":  # which a function with a large stack frame calls there
        llvm.add_symbol("__chkstk", ctypes.cast(ctypes.CDLL("ntdll")["__chkstk"], ctypes.c_void_p).value)
    return llvm.Target.from_triple(llvm.get_process_triple())


class NativeCode:
    """Compiles a program, and holds the addresses of `codegen.ENTRY_POINTS` for as long as it lives."""

    def __init__(self, program: Program) -> None:
        source = codegen.generate(program)
        self.constant_count = source.constant_count
        with _COMPILING:
            # Optimising takes time that grows faster than the model, and gains little on a long one.
            level = 1 if len(program.instructions) < 1000 else 0
            machine = _target().create_target_machine(opt=level, jit=True)
            # A context of its own, because the shared one never gives memory back.
            self._context = llvm.create_context()
            self._engine = llvm.create_mcjit_compiler(llvm.parse_assembly(source.text, self._context), machine)
            self._engine.finalize_object()
        self.addresses = tuple(self._engine.get_function_address(name) for name in codegen.ENTRY_POINTS)

    def __del__(self) -> None:
        if engine := getattr(self, "_engine", None):
            engine.close()  # before the context that it was built in
