"""What can be checked here of other systems, and of a cache that cannot be trusted."""

import math
import os
import re
import subprocess
import sys

import llvmlite.binding as llvm
import pytest

from engine.model import codegen
from engine.model.checked import read_model
from engine.model.functions import C_FUNCTIONS
from engine.model.lowering import Variant, lower
from tests.support import ROOT


@pytest.mark.parametrize("triple", ["x86_64-pc-windows-msvc-elf", "arm64-apple-darwin", "x86_64-unknown-linux-gnu"])
def test_generated_code_calls_only_what_is_bound_by_address(triple):
    llvm.initialize_all_targets()
    llvm.initialize_all_asmprinters()
    try:
        machine = llvm.Target.from_triple(triple).create_target_machine(opt=1, codemodel="small")
    except RuntimeError:
        pytest.skip("this LLVM cannot compile for that processor")
    calls = " + ".join(f"{name}(x)" for name in (*C_FUNCTIONS, "sqrt", "abs"))
    source = codegen.generate(lower(read_model(f"dx/dt = {calls} + min(x, a) + max(x, a) + x ^ a"), Variant()))
    called = set(
        re.findall(r"^\s+(?:callq?|bl)\s+_?(\w+)", machine.emit_assembly(llvm.parse_assembly(source.text)), re.M)
    )
    assert called == {codegen.C_PREFIX + name for name in codegen.C_NAMES.values()}


KERNEL = """
import pathlib, sys, platformdirs
platformdirs.user_cache_path = lambda *_, **__: pathlib.Path(sys.argv[1])
from engine.kernels import entry_point
def root(x): return x ** 0.5
root = entry_point(root)
print(root(2.0), sum(root._cache_hits.values()))
"""


def test_a_cache_that_is_damaged_or_cannot_be_written_costs_only_time(tmp_path):
    def run(folder):
        done = subprocess.run(
            [sys.executable, "-c", KERNEL, folder],
            cwd=tmp_path,
            env=os.environ | {"PYTHONPATH": str(ROOT)},
            capture_output=True,
            text=True,
            check=True,
        )
        value, hits = done.stdout.split()
        assert float(value) == pytest.approx(math.sqrt(2))
        return int(hits)

    assert [run(tmp_path), run(tmp_path)] == [0, 1]
    (file,) = tmp_path.rglob("*.bin")
    content = file.read_bytes()
    file.write_bytes(content[:2000] + bytes(200) + content[2200:])
    assert [run(tmp_path), run(tmp_path), run(file / "under a file")] == [0, 1, 0]
