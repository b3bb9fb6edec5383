import subprocess
import sys

from tests.support import ROOT, shared


def test_the_five_studies_are_reproduced():
    script = ROOT / "scripts" / "reproduce_studies.py"
    done = subprocess.run(
        [sys.executable, script, shared("data")], capture_output=True, text=True, encoding="utf-8", errors="replace"
    )
    assert done.returncode == 0, done.stdout + done.stderr
    assert done.stdout.count("\nStudy ") == 5
