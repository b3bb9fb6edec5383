import json
from dataclasses import replace

import pytest

import engine
from engine.cancel import UNWATCHED, CancelFlag, Cancelled, Watch
from engine.messages import Message
from engine.regions.batch import Batch, run_batch
from engine.regions.identities import identities_of
from engine.regions.population_lookup import populations_of
from engine.regions.population_sheets import table_in
from engine.regions.sizing import Sizing
from engine.regions.splitting import Splitter
from fracepi_gui.cli import main
from fracepi_gui.export.headless import write_png
from tests.support import refused, shared

PROJECT = """format = 1
[model]
equations = "total cases: a * N"
[parameters]
a = {{ value = 0.1, min = 0, max = 1, fit = true }}
N = 1
[[data]]
name = "cases"
kind = "new"
{recipe}
[fit]
targets = [{{ data = "cases", model = "cases" }}]
"""


def write(path, text):
    path.write_text(text, "utf-8")
    return path


def populations_for(regions, path, column, year):
    places = identities_of(regions, "uf")  # under which a bare number may be a state's code
    return populations_of(places, table_in(path, column, year, places, UNWATCHED))


def lookup(tmp_path, text, *regions, column=None):
    return populations_for(regions, write(tmp_path / "p.csv", text), column, 2021)


def test_both_of_ibges_tables_give_the_same_states():
    paths = [
        shared(f"data/{name}")
        for name in ("series/population_brazil_states_2020.csv", "wild/ibge_sidra_6579_populacao_uf.xlsx")
    ]
    for path in paths:
        found = populations_for(["SP", "Rondonia", "53", "XX"], path, None, 2020)
        assert (found.pop("XX").code, list(found.values())) == ("population-missing", [46289333, 1796460, 3055149])


def test_codes_footnotes_namesakes_and_years(tmp_path):
    towns = "cod;nome;População\n2201903;Bom Jesus;28.796(1)\n4302303;Bom Jesus;11.202\n3550308;São Paulo;12.325.232\n"
    assert lookup(tmp_path, towns, "220190 BOM JESUS", "355030 Sao Paulo") == {
        "220190 BOM JESUS": 28796,
        "355030 Sao Paulo": 12325232,
    }
    assert lookup(tmp_path, towns, "Bom Jesus", "São Paulo")["Bom Jesus"].code == "population-ambiguous"
    assert lookup(tmp_path, "town,2010,2020\nA,15,16\nB,25,26\n", "A", "B") == {"A": 16, "B": 26}
    with refused("which-populations", "men", "women"):
        lookup(tmp_path, "town,men,women\nA,15,16\nB,25,26\n", "A", "B")


def test_a_failure_stops_nothing_and_an_interrupted_run_goes_on(tmp_path):
    rates = {"Alfa": 10, "=Beta/..": 30, "Vazia": 0, "Gama": 80, "Sem censo": 5, "Delta": 8}

    def counts(rates):
        write(
            tmp_path / "c.csv",
            "town,day,n\n" + "".join(f"{town},{day},{n}\n" for town, n in rates.items() for day in range(1, 9)),
        )

    counts(rates)
    people = write(tmp_path / "p.csv", "town,population\nAlfa,100\n=Beta/..,100\nVazia,50\nGama,200\nDelta,16\n")
    project = engine.load(
        write(tmp_path / "a.fracepi", PROJECT.format(recipe='file = "c.csv"\nvalue = "n"\nwhere = "town=Alfa"'))
    )
    batch, cancel = Batch(tmp_path / "out", write_png, Message.render, populations=people, workers=1), CancelFlag()
    with pytest.raises(Cancelled):
        run_batch(project, batch, Watch(cancel, lambda share: cancel.set()))
    (first,) = batch.folder.glob("alfa*.png")
    first.write_bytes(b"made before")
    with (batch.folder / "regions.journal").open("a") as journal:
        journal.write('\n{"name": "Gam')
    regions, warnings = run_batch(project, replace(batch, workers=2), UNWATCHED)
    assert [each.estimates.get("a") for each in regions] == pytest.approx([0.1, 0.3, None, 0.4, None, 0.5])
    assert "no cases" in regions[2].remarks and warnings[-1].arguments["names"] == ["Vazia", "Sem censo"]
    assert first.read_bytes() == b"made before" and len(list(batch.folder.glob("*.png"))) == 4
    counts(rates | {"Alfa": 20})
    assert run_batch(project, batch, UNWATCHED)[0][0].estimates["a"] == pytest.approx(0.2)


def test_a_batch_never_lends_one_regions_population_to_another(tmp_path):
    def sized(counts):
        write(tmp_path / "c.csv", counts)
        text = PROJECT.format(recipe='file = "c.csv"\nvalue = "n"\nwhere = "town=A"').replace("N = 1", "N = 100")
        project = engine.load(write(tmp_path / "a.fracepi", text))
        splitter, sizing = Splitter(project, None, None, UNWATCHED), Sizing(project, None)
        (remark,) = sizing.find_populations(splitter, ["A", "B"], (None, None), (), UNWATCHED)
        return remark.code, sizing.sized(splitter.project_for("B"), "B")[0].parameters["N"]

    rows = [(town, day, people) for town, people in (("A", 100), ("B", 7000)) for day in range(1, 9)]
    code, own = sized("town,day,n,population\n" + "".join(f"{town},{day},5,{people}\n" for town, day, people in rows))
    assert (code, own.value, own.fit) == ("populations-read", 7000, False)
    code, unknown = sized("town,day,n\n" + "".join(f"{town},{day},5\n" for town, day, _ in rows))
    assert (code, unknown.fit) == ("one-population", True)


def test_the_27_states_from_the_command_line(tmp_path, capsys):
    file, people = (
        shared("data/wild/ministerio_saude_arquivo_geral.csv"),
        shared("data/wild/ibge_sidra_6579_populacao_uf.xlsx"),
    )
    path = write(
        tmp_path / "a.fracepi",
        PROJECT.format(recipe=f'file = "{file.as_posix()}"\nvalue = "casosNovos"\nwhere = "estado=SP"'),
    )
    assert main(["batch", str(path), "--out", str(tmp_path), "--population", str(people), "--json"]) == 0
    regions = {row["region"]: row for row in json.loads(capsys.readouterr().out)["regions"]}
    daily = [int(line.split(";")[3]) for line in file.read_text("utf-8-sig").splitlines() if ";AC;" in line]
    days = len(daily) - next(day for day, count in enumerate(daily) if count)
    assert regions["AC"]["a"] == pytest.approx(sum(daily) / days / 894470, rel=1e-4)
    assert len(regions) == len(list(tmp_path.glob("*.png"))) == 27 and (tmp_path / "regions.csv").exists()


def test_tables_that_could_give_a_wrong_population(tmp_path):
    assert lookup(
        tmp_path, "uf;densidade populacional;pop_60;total\nSP;186;7;46\nRJ;397;3;17\n", "SP", "Rio de Janeiro"
    ) == {"SP": 46, "Rio de Janeiro": 17}
    assert lookup(tmp_path, "uf,ano,populacao\nSP,2010,41\nSP,2020,46\nRJ,2020,17\n", "SP", "RJ") == {
        "SP": 46,
        "RJ": 17,
    }
    assert lookup(tmp_path, "Município,2021\nCampinas (SP),12\nNiterói - RJ,5\n", "Campinas", "Niteroi") == {
        "Campinas": 12,
        "Niteroi": 5,
    }
    with refused("no-populations"):
        lookup(
            tmp_path, "nome,pop\nSão Paulo,46\nRio de Janeiro,17\nAcre,1\n", "Campinas", "São Paulo", "Rio de Janeiro"
        )
    with refused("which-populations"):
        lookup(tmp_path, "uf,População (mil pessoas)\nSP,46289\nRJ,17366\n", "SP", "RJ")


def test_regions_come_from_the_column_of_the_chosen_row_and_a_line_list_runs_to_its_end(tmp_path):
    def splitter(text, recipe):
        write(tmp_path / "c.csv", text)
        project = engine.load(write(tmp_path / "a.fracepi", PROJECT.format(recipe=f'file = "c.csv"\n{recipe}')))
        return Splitter(project, None, None, UNWATCHED)

    wide = "Province,Country,3/21/20,3/22/20,3/23/20\n,Chile,1,2,3\nA,Canada,1,1,1\nB,Canada,2,2,2\nC,Canada,2,2,3\n"
    assert splitter(wide, 'row = "Chile"').regions() == ["Chile", "Canada"]
    cases = "town,date\nA,2020-03-01\nB,2020-03-02\nA,2020-03-03\nA,2020-03-04\nB,2020-03-01\n"
    assert splitter(cases, 'count = true\nper = "day"\nwhere = "town=A"').project_for("B", None).data[
        0
    ].series.values == (1, 1, 0, 0)
