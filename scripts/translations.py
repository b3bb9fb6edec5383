"""Collect every text into resources/translations/*.ts, and compile those. Run it after any change of text.

.venv/bin/python -m scripts.translations
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

import resources
from engine.project.reading import load
from engine.surveillance.disease import shipped_diseases
from fracepi_gui.wording.bundled import translated

ROOT = Path(__file__).resolve().parent.parent
PORTUGUESE = resources.TRANSLATIONS / "fracepi_pt_BR.ts"


def _tool(name: str, *arguments: str | Path) -> None:
    subprocess.run([Path(sys.executable).with_name(f"pyside6-{name}"), "-silent", *arguments], check=True)


def collect(listing: Path) -> None:
    """lupdate reads only code, so the texts of the library, examples and diseases are first written out as code."""
    lines = []

    def record(context: str, text: str) -> str:
        lines.append(f'QT_TRANSLATE_NOOP("{context}", {json.dumps(text, ensure_ascii=False)})')
        return text

    for path in sorted(resources.FOLDER.glob("*/*.fracepi")):
        translated(load(path), record)
    for disease in shipped_diseases().values():
        record("bundled", disease.name)
        record("bundled", disease.reference)
    sources = sorted(path for package in ("engine", "fracepi_gui") for path in (ROOT / package).rglob("*.py"))
    with tempfile.TemporaryDirectory() as folder:
        (bundled := Path(folder, "bundled.py")).write_text("\n".join(lines), "utf-8")
        (names := Path(folder, "sources.txt")).write_text("\n".join(map(str, [*sources, bundled])), "utf-8")
        _tool("lupdate", f"@{names}", "-no-obsolete", "-locations", "none", "-target-language", "pt_BR", "-ts", listing)


if __name__ == "__main__":
    collect(PORTUGUESE)
    _tool("lrelease", PORTUGUESE)
    print("Left to translate:", PORTUGUESE.read_text("utf-8").count('type="unfinished"'))
