"""The whole analysis of ten years of weekly counts, against the first release's default fit of the same file."""

import io
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.forecasts import SERIES
from benchmarks.timing import Finding

ROOT = Path(__file__).resolve().parent.parent
FIRST_RELEASE = "4d75bd7"

# Each runs in its own process, since the two are versions of one package. A first round compiles.
_TIMED = """
import sys, time
from pathlib import Path
import engine, resources
from engine.cancel import NEVER, UNWATCHED
from engine.data.importer import Importer
from engine.data.recipe import Recipe
{imports}
times = []
for _ in range(4):
    start = time.process_time()
    reading = Importer().read(Recipe(Path(sys.argv[1]), value="cases"))
{work}
    times.append(time.process_time() - start)
print(min(times[1:]))
"""
_ANALYSIS = _TIMED.format(
    imports="""
from engine.project.surveying import with_disease, with_surveillance
from engine.situation.analysis import analyse
from engine.situation.starting import project_from
from engine.surveillance.disease import disease_called
from engine.surveillance.estimate import estimate_of
""",
    work="""
    estimate_of.cache_clear()
    project = with_disease(project_from(reading, "cases"), disease_called("dengue"))
    assert analyse(with_surveillance(project, population=3055149), UNWATCHED).season
""",
)
_RELEASED_FIT = _TIMED.format(
    imports="""
from engine.fitting.proposal import propose_values
from engine.inference.waves import on_one_wave
from engine.project.data_edits import data_from, with_data, with_proposed_loss
from engine.project.library import with_template
""",
    work="""
    sir = engine.load(resources.MODELS / "01_sir.fracepi")
    project = on_one_wave(with_proposed_loss(with_data(sir, data_from(reading, "cases"), alone=True)))
    engine.fit(propose_values(with_template(project, sir)[0], 3055149, NEVER))
""",
)


def _seconds(program: str, folder: Path, counts: Path) -> float:
    done = subprocess.run([sys.executable, "-c", program, counts], cwd=folder, capture_output=True, check=True)
    return float(done.stdout)


def measure() -> Iterator[Finding]:
    heading, *rows = (SERIES / "dengue_distrito_federal_weekly_2010_2024_mosqlimate.csv").read_text().splitlines()
    packed = subprocess.run(["git", "archive", FIRST_RELEASE], cwd=ROOT, capture_output=True, check=True).stdout
    with tempfile.TemporaryDirectory() as name:
        with tarfile.open(fileobj=io.BytesIO(packed)) as archive:
            archive.extractall(name, filter="data")
        (counts := Path(name, "counts.csv")).write_text("\n".join([heading, *rows[-522:], ""]))
        ours, released = _seconds(_ANALYSIS, ROOT, counts), _seconds(_RELEASED_FIT, Path(name), counts)
    detail = f"{ours:.2f} s against {released:.2f} s of processor time"
    yield Finding(
        "Whole analysis of ten years, over the first release's fit", ours / released, "×", detail, at_most=0.2
    )
