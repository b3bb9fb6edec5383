"""One municipality out of a file shaped like the Ministry of Health's, as CSV and Parquet, against pandas."""

import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.timing import Finding, best_times
from engine.data.importer import Importer
from engine.data.recipe import Recipe

TOWNS, DAYS = 5_000, 400
WANTED = 1_234
MEMORY = """
import sys
from fracepi_gui.cli import main
main(["import", sys.argv[1], "--value", "casosNovos", "--where", "municipio=" + sys.argv[2], "--json"])
peak = next(line for line in open("/proc/self/status") if line.startswith("VmHWM"))
print(int(peak.split()[1]) / 1024)
"""


def name_of(town: int) -> str:
    return f"São João nº {town}"


def write_file(path: Path, towns: int) -> list[float]:
    """Returns the new cases of the wanted town."""
    random = np.random.default_rng(1)
    wanted: list[float] = []
    days = pd.date_range("2020-03-01", periods=DAYS)
    dates = list(zip(days.strftime("%Y-%m-%d"), days.isocalendar().week, strict=True))
    with path.open("w", encoding="utf-8") as file:
        file.write(
            "regiao;estado;municipio;coduf;codmun;codRegiaoSaude;nomeRegiaoSaude;data;semanaEpi;populacaoTCU2019;"
            "casosAcumulado;casosNovos;obitosAcumulado;obitosNovos;Recuperadosnovos;emAcompanhamentoNovos;interior\n"
        )
        for town in range(towns):
            cases, deaths = random.poisson(random.lognormal(2, 1.5) * np.array([[1], [0.02]]), (2, DAYS))
            state, area = town % 27, town % 450
            place = f"Região {state % 5};U{state};{name_of(town)};{11 + state};{110_000 + town};{area};ÁREA {area}"
            counts = np.array([cases.cumsum(), cases, deaths.cumsum(), deaths]).T.tolist()
            file.writelines(
                f"{place};{day};{week};{5_000 + 37 * town};{';'.join(map(str, row))};;;{town % 2}\n"
                for (day, week), row in zip(dates, counts, strict=True)
            )
            wanted = cases.tolist() if town == WANTED else wanted
    return wanted


def read_town(path: Path) -> list[float]:
    recipe = Recipe(path, value="casosNovos", where=(("municipio", name_of(WANTED)),))
    return list(Importer().read(recipe).series.values)


def measure() -> Iterator[Finding]:
    with tempfile.TemporaryDirectory() as folder:
        whole, quarter = Path(folder, "whole.csv"), Path(folder, "quarter.csv")
        for path, towns in ((whole, TOWNS), (quarter, TOWNS // 4)):
            if write_file(path, towns) != read_town(path):
                raise AssertionError("The importer did not return the counts that were written.")
        ours, peer, ours_quarter = best_times(
            lambda: read_town(whole), lambda: pd.read_csv(whole, sep=";"), lambda: read_town(quarter), rounds=3
        )
        size = f"{TOWNS * DAYS:,} rows, {whole.stat().st_size / 1e6:.0f} MB"
        yield Finding(
            "one municipality, against pandas.read_csv",
            ours / peer,
            "×",
            f"{ours:.2f} s, {peer:.2f} s; {size}",
            at_most=2,
        )
        yield Finding("time for four times the rows", ours / ours_quarter, "×", at_most=4.8)
        packed = Path(folder, "whole.parquet")
        pd.read_csv(whole, sep=";", parse_dates=["data"]).to_parquet(packed)
        if read_town(packed) != read_town(whole):
            raise AssertionError("The importer did not return the same counts from Parquet.")
        ours, peer = best_times(lambda: read_town(packed), lambda: pd.read_parquet(packed), rounds=3)
        detail = f"{ours:.2f} s, {peer:.2f} s; {packed.stat().st_size / 1e6:.0f} MB"
        yield Finding("the same from Parquet, against pandas.read_parquet", ours / peer, "×", detail, at_most=2)
        for name, path in (("CSV", whole), ("Parquet", packed)) if sys.platform == "linux" else ():
            command = [sys.executable, "-c", MEMORY, str(path), name_of(WANTED)]
            peak = subprocess.run(command, capture_output=True, text=True, check=True).stdout.split()[-1]
            yield Finding(f"peak memory of fracepi import, {name}", float(peak), " MB", at_most=1000)
