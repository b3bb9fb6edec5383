from dataclasses import dataclass
from datetime import date

import pytest

from engine.data.formats import opening
from engine.data.importer import Importer
from engine.data.quality import findings_in
from engine.data.recipe import Recipe


@dataclass
class Result:
    points: dict
    period: object
    kind: str
    codes: list
    reading: object


@pytest.fixture
def read(tmp_path):
    """Every file has the same meaningless name: only its content may matter."""

    def read(content, kind=None, **options):
        (path := tmp_path / "file.dat").write_bytes(content.encode() if isinstance(content, str) else content)
        options["where"] = tuple(tuple(pair.split("=")) for pair in options.get("where", ()))
        reading = Importer().read(Recipe(path, **options), kind)
        series = reading.series
        times = [moment.isoformat() if isinstance(moment, date) else moment for moment in series.moments]
        codes = [warning.code for warning in (*reading.warnings, *findings_in(series))]
        return Result(dict(zip(times, series.values, strict=True)), series.period, series.kind, codes, reading)

    return read


@pytest.fixture(params=["held", "streamed"])
def either_way(request, monkeypatch):
    """Small and large text files take different paths, which must agree."""
    if request.param == "streamed":
        monkeypatch.setattr(opening, "LARGE_TEXT", 0)
