"""`fracepi --self-test`: the main job in the real window, against exact solutions. For checking an installation."""

import csv
import json
import math
import os
import sys
import tempfile
import time
import traceback
import zipfile
from collections.abc import Callable
from datetime import date, timedelta
from pathlib import Path
from typing import Any
from zipfile import ZipFile

import numpy as np
from PySide6.QtCore import QEvent, QEventLoop, Qt, QTimer
from PySide6.QtGui import QColor, QImage, QKeyEvent
from PySide6.QtWidgets import QApplication, QFileDialog

from engine.data.importer import Importer
from engine.data.recipe import Recipe
from engine.project import edits
from engine.project.bulletin import with_bulletin
from engine.project.document import Memory, ModelSettings, Project, RunSettings
from engine.store.analyses import COMPARISON, CURVES, SITUATION
from fracepi_gui.bulletin.logo import logo_from
from fracepi_gui.pages.registry import PAGES
from fracepi_gui.plot.figure import BLUE
from fracepi_gui.shell.app import Session, start_app
from fracepi_gui.state import preferences
from fracepi_gui.wording.language import use_language
from fracepi_gui.wording.text import translate

_PATIENCE = 300  # seconds for one step, on a slow computer that has yet to compile
_MODEL = "dx/dt = -c * lag(x, tau)\nx(0) = 1000"


class _Failed(Exception):
    """A check that did not hold."""


def run_self_test() -> int:
    """Prints a line for each check, and returns the exit status. The user's own settings are left alone."""
    faults: list[BaseException] = []
    sys.excepthook = lambda _, error, __: faults.append(error)
    with tempfile.TemporaryDirectory(prefix="fracepi ação ", ignore_cleanup_errors=True) as folder:
        os.environ[preferences.FOLDER_VARIABLE] = folder
        _app = start_app()
        trial = _Trial(Path(folder))
        try:
            for step in trial.steps:
                step()
                if faults:
                    raise faults[0]
        except Exception:
            traceback.print_exc()
            print("FAILED", flush=True)
            return 1
        finally:
            trial.window.pool.close()
            trial.window.recovery.close()
    print("All is well.")
    return 0


def _check(what: str, holds: object) -> None:
    if not holds:
        raise _Failed(what)
    print(f"ok  {what}", flush=True)


def _wait(done: Callable[[], object]) -> None:
    loop = QEventLoop()
    give_up = time.monotonic() + _PATIENCE

    def look() -> None:
        if done():
            loop.exit(0)
        elif time.monotonic() > give_up:
            loop.exit(1)

    poll = QTimer(interval=5)
    poll.timeout.connect(look)
    poll.start()
    if loop.exec():  # asking `done` again would fail where another job has started since
        raise _Failed("No answer in time")


class _Trial:
    """The steps of the self-test. Each goes on from the window as the last one left it."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._session = Session()
        self.window = self._session.window
        self.steps = (
            self.start,
            self.solve,
            self.fit,
            self.formats,
            self.export,
            self.editable_bulletin,
            self.situation,
            self.pages,
            self.map,
            self.portuguese,
        )

    def start(self) -> None:
        """The window is drawn before the solvers are loaded, and then its first curve."""
        window = self.window
        early = {"numba", "scipy", "pandas", "pyarrow"} & sys.modules.keys()
        painted: list[bool] = []
        window.first_painted.connect(lambda: painted.append(True))
        _wait(lambda: painted)
        _check("window", not early)
        page = window.show_page("model")
        _wait(lambda: window.store.fresh(CURVES) or window.store.error(CURVES))
        _check("first curve", any(mark.is_curve for mark in page.curves.card.figure.shown))

    def solve(self) -> None:
        """A typed model, by each solver."""
        window = self.window
        window.document.open(Project(ModelSettings(""), RunSettings(2.0)), None)
        page = window.show_page("model")
        for character in _MODEL:
            key = Qt.Key.Key_Return if character == "\n" else Qt.Key.Key_unknown
            press = QKeyEvent(QEvent.Type.KeyPress, key, Qt.KeyboardModifier.NoModifier, character)
            QApplication.sendEvent(page.model.editor, press)
        self._settle()
        _check("a typed model", set(page.parameters.rows) == {"c"})
        # x(2) is exp(-2c); with a lag of 1, a polynomial; with an order of 1/2 and rate c, exp(2c²) erfc(c √2).
        cases: list[tuple[str, Memory, float, float]] = [
            ("rk4", "none", 1.0, math.exp(-2)),
            ("dde", "delay", 0.5, 1 - 1 + 0.125),
            ("abm", "fractional", 1.0, math.exp(2) * math.erfc(math.sqrt(2))),
            ("trapezoid", "fractional", 1e4, 1 / (1e4 * math.sqrt(2 * math.pi))),
            ("sdirk", "none", 1e7, 0.0),
        ]
        for solver, memory, rate, exact in cases:
            project = edits.with_memory(edits.with_memory(window.document.project, "fractional"), memory)
            trace = self._show(project.with_values({"c": rate, "tau": 1.0, "alpha": 0.5})).main
            _check(f"solver {solver}", trace.solver == solver and abs(trace.outputs["x"][1][-1] - 1000 * exact) < 0.2)

    def fit(self) -> None:
        """The rate of an exact decay, from a CSV file and from a workbook."""
        window = self.window
        table = self._folder / "ações.csv"
        workbook = self._folder / "planilha.xlsx"
        self._show(edits.with_parameter(window.document.project, "c", value=1.0, min=0.01, max=2.0, fit=True))
        for path, rate in ((table, 0.1), (workbook, 0.2)):
            rows = [("dia", "internados"), *((day, round(1000 * math.exp(-rate * day), 6)) for day in range(20))]
            if path == table:
                path.write_text("".join(f"{day};{count}\r\n".replace(".", ",") for day, count in rows), "cp1252")
            else:
                _write_workbook(path, rows)
            window.counts.open_counts(path)
            self._accept_dialog()
            window.show_page("data").cards[0].kind.chosen.emit("prevalence")
            window.commands.fit.trigger()
            self._settle()
            _check(f"import and fit of {path.suffix}", abs(window.document.project.parameters["c"].value - rate) < 1e-4)

    def formats(self) -> None:
        """The same counts as Parquet, JSON, a web page and a DataFrame, each of which needs a library of its own."""
        import pandas as pd
        import pyarrow as pa
        import pyarrow.parquet as pq

        from engine.data.formats.frame import frame_grid

        counts = {"2024-03-01": 5, "2024-03-02": 3, "2024-03-03": 8}
        frame = pd.DataFrame({"data": pd.to_datetime(list(counts)), "uf": "SP", "casos": list(counts.values())})
        path = self._folder / "contagens"
        pq.write_table(pa.Table.from_pandas(frame), packed := pa.BufferOutputStream(), compression="zstd")
        contents = {
            "Parquet": packed.getvalue().to_pybytes(),
            "JSON": json.dumps([{"data": day, "casos": count} for day, count in counts.items()]).encode(),
            "HTML": "".join(
                [
                    "<table><tr><th>data<th>casos",
                    *(f"<tr><td>{day}<td>{count}" for day, count in counts.items()),
                    "</table>",
                ]
            ).encode(),
        }
        readings = {"a DataFrame": Importer(frame_grid("frame", frame)).read(Recipe())}
        for name, content in contents.items():
            path.write_bytes(content)
            readings[name] = Importer().read(Recipe(path))
        for name, reading in readings.items():
            _check(
                f"import of {name}",
                dict(zip(map(str, reading.series.moments), reading.series.values, strict=True)) == counts,
            )

    def export(self) -> None:
        """The fitted curve as a table, as a picture and in the bulletin."""
        commands = self.window.commands
        path = self._choose("curves.csv")
        commands.export_table.trigger()
        self._settle()
        text = path.read_text("utf-8-sig")
        last = list(csv.DictReader(text.splitlines(), delimiter=";" if ";" in text else ","))[-1]
        _check("CSV", abs(float(last["x"].replace(",", ".")) - 1000 * math.exp(-0.2 * float(last["time"]))) < 0.1)
        path = self._choose("figure.png")
        commands.export_figure.trigger()
        self._accept_dialog()
        image = QImage(str(path)).convertToFormat(QImage.Format.Format_RGB32)
        in_the_curve = np.frombuffer(image.constBits(), np.uint32) == QColor(BLUE).rgb()
        _check("PNG", image.width() == 2000 and in_the_curve.sum() > 2000)
        path = self._choose("report.pdf")
        commands.export_bulletin.trigger()
        self._settle()
        _check("PDF", path.read_bytes().startswith(b"%PDF") and path.read_bytes().count(b"/Type /Page\n") > 1)

    def editable_bulletin(self) -> None:
        """A Word document, with a logo that came as a JPEG file."""
        logo = QImage(60, 40, QImage.Format.Format_RGB32)
        logo.fill(QColor(BLUE))
        logo.save(str(self._folder / "logo.jpg"))
        document = self.window.document
        document.edit(with_bulletin(document.project, logo=logo_from(self._folder / "logo.jpg")), "")
        path = self._choose("bulletin.docx")
        self.window.commands.export_editable.trigger()
        self._settle()
        with ZipFile(path) as parts:
            pictures = [name for name in parts.namelist() if name.startswith("word/media/")]
            _check("Word document", b"<w:tbl>" in parts.read("word/document.xml") and len(pictures) > 1)

    def situation(self) -> None:
        """Counts that double every four weeks, in a file that names its disease."""
        path = self._folder / "semanas.csv"
        first = date(2020, 1, 5)
        rows = (
            f"{first + timedelta(weeks=week)},{round(100 * 2 ** (week / 4)) + 60 * (week % 2)}" for week in range(16)
        )
        path.write_text("\n".join(["semana,casos novos de dengue", *rows, ""]), "utf-8")
        document = self.window.document
        document.open(document.project, None)  # so that nothing asks about saving
        self.window.counts.begin_project(path)
        self._accept_dialog()
        found: Any = self.window.store.fresh(SITUATION)
        _check("situation", found.trend.direction == "rising" and abs(found.season.generation_days - 17.5) < 0.1)

    def map(self) -> None:
        """Three states, of which one grows, on the outlines that are shipped."""
        path = self._folder / "estados.csv"
        first = date(2020, 1, 5)
        rows = (
            f"{state},{first + timedelta(weeks=week)},{round(500 * rate**week)}"
            for state, rate in (("BA", 0.9), ("MG", 1.2), ("SP", 1.0))
            for week in range(16)
        )
        path.write_text("\n".join(["UF,semana,casos novos de dengue", *rows, ""]), "utf-8")
        document = self.window.document
        document.edit(edits.with_regions(document.project, file=path, column=""), "")
        view = self.window.show_page("regions").trends
        self._settle()
        _check("map", view.rows.sheet.keys[0] == "MG" and len(view.map.canvas.figure.map.outlines.shapes) == 27)

    def pages(self) -> None:
        """Each page is built, and says something of those counts."""
        answers = []
        for entry in PAGES:
            page = self.window.show_page(entry.key)
            self.window.store.cancel(COMPARISON)  # which is long, and only repeats the fit
            self._settle()
            answers.append(page.answer.text)
        _check("every page", all(answers))

    def portuguese(self) -> None:
        """The translations were shipped."""
        use_language("pt_BR")
        _check("Portuguese", translate("text", "days") == "dias")

    def _settle(self) -> None:
        _wait(lambda: self.window.pool.idle)

    def _show(self, project: Project) -> Any:
        self.window.document.edit(project, "")
        self._settle()
        if error := self.window.store.error(CURVES):
            raise error
        return self.window.store.fresh(CURVES)

    def _accept_dialog(self) -> None:
        self._settle()
        dialog: Any = QApplication.activeModalWidget()
        dialog.accept()
        self._settle()

    def _choose(self, name: str) -> Path:
        """The system's own file chooser is the one thing that cannot be driven from here."""
        path = self._folder / name
        QFileDialog.getSaveFileName = lambda *_: (str(path), "")  # type: ignore[method-assign]
        return path


def _write_workbook(path: Path, rows: list[Any]) -> None:
    """The least that makes an xlsx file."""
    schemas = "http://schemas.openxmlformats.org"
    main = f"{schemas}/spreadsheetml/2006/main"
    relations = f"{schemas}/officeDocument/2006/relationships"

    def cell(value: object) -> str:
        return f'<c t="inlineStr"><is><t>{value}</t></is></c>' if isinstance(value, str) else f"<c><v>{value}</v></c>"

    def links(kind: str, target: str) -> str:
        link = f'<Relationship Id="r1" Type="{relations}/{kind}" Target="{target}"/>'
        return f'<Relationships xmlns="{schemas}/package/2006/relationships">{link}</Relationships>'

    body = "".join(f"<row>{''.join(map(cell, row))}</row>" for row in rows)
    sheets = '<sheets><sheet name="a" sheetId="1" r:id="r1"/></sheets>'
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("[Content_Types].xml", f'<Types xmlns="{schemas}/package/2006/content-types"/>')
        archive.writestr("_rels/.rels", links("officeDocument", "xl/workbook.xml"))
        archive.writestr("xl/workbook.xml", f'<workbook xmlns="{main}" xmlns:r="{relations}">{sheets}</workbook>')
        archive.writestr("xl/_rels/workbook.xml.rels", links("worksheet", "sheet.xml"))
        archive.writestr("xl/sheet.xml", f'<worksheet xmlns="{main}"><sheetData>{body}</sheetData></worksheet>')
