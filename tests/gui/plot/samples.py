"""Small figures and projects, made up so that what they should show can be worked out by hand."""

from datetime import date

import numpy as np
from PySide6.QtCore import QRectF

from engine.data.series import Series
from engine.data.timeline import position_of
from engine.project.document import (
    DataSet,
    FitSettings,
    ModelSettings,
    Parameter,
    Project,
    RunSettings,
    SurveillanceSettings,
    Target,
)
from fracepi_gui.plot.figure import BLUE, SLATE, Figure, Mark
from fracepi_gui.plot.layout import Setting, lay_out
from fracepi_gui.plot.pens import font

FIRST_SUNDAY = position_of(date(2023, 1, 1))  # of week 1
WEEKS = FIRST_SUNDAY + 7.0 * np.arange(60)
COUNTS = 10.0 * np.arange(1, 61)


def weekly_figure(**changes):
    """Sixty weeks of 10, 20, 30… cases among 50,000 people, of which the last twenty are in view."""
    marks = (
        Mark("data", "reported", WEEKS, COUNTS, SLATE, "bars", width=7.0),
        Mark("fan", "forecast", WEEKS[-3:], np.array([700.0, 800, 900]), BLUE, "solid"),
        Mark("fan", "", WEEKS[-3:], np.full(3, 650.0), BLUE, "band", upper=np.full(3, 1000.0), name="95% band"),
    )
    settings = {"dated": True, "title": "Cases", "period": "week", "is_count": True, "population": 50_000} | changes
    return Figure(marks, **settings).framed((WEEKS[40], WEEKS[-1]))


def weekly_project(kind="new"):
    """The same counts under a column's name, with a model that gives 3 cases a day from week 41."""
    series = Series(kind, True, "week", tuple(WEEKS), tuple(COUNTS))
    return Project(
        ModelSettings("total cases: rate"),
        RunSettings(140.0, start=date(2023, 10, 8)),
        {"rate": Parameter(3.0)},
        data=(DataSet("casos_novos_sem", series),),
        fit=FitSettings(targets=(Target("casos_novos_sem", "cases"),)),
        title="Dengue · Town",
        surveillance=SurveillanceSettings(population=50_000),
    )


def laid_out(figure, width=700, height=320):
    return lay_out(figure, QRectF(0, 0, width, height), Setting(font(12), 1.0))
