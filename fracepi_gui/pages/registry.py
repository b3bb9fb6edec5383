"""Every page of the window, in the order of its sidebar. A new page takes one line here."""

from collections.abc import Callable
from typing import NamedTuple

from engine.catalogue.marker import QT_TRANSLATE_NOOP
from fracepi_gui.pages.bulletin.page import BulletinPage
from fracepi_gui.pages.common.page import Page
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.pages.comparison.page import ComparisonPage
from fracepi_gui.pages.data.page import DataPage
from fracepi_gui.pages.fit.page import FitPage
from fracepi_gui.pages.forecast.page import ForecastPage
from fracepi_gui.pages.model.page import ModelPage
from fracepi_gui.pages.regions.page import RegionsPage
from fracepi_gui.pages.scenarios.page import ScenariosPage
from fracepi_gui.pages.situation.page import SituationPage


class PageEntry(NamedTuple):
    """A page as the sidebar lists it. Its group and title are translated in the context "sidebar"."""

    key: str  # also the name of its icon, and of its page in the manual
    group: str
    title: str
    make: Callable[[Workspace], Page]


_SURVEILLANCE = QT_TRANSLATE_NOOP("sidebar", "Surveillance")
_MODELLING = QT_TRANSLATE_NOOP("sidebar", "Modelling")
_PROJECT = QT_TRANSLATE_NOOP("sidebar", "Project")

PAGES = (
    PageEntry("situation", _SURVEILLANCE, QT_TRANSLATE_NOOP("sidebar", "Situation"), SituationPage),
    PageEntry("forecast", _SURVEILLANCE, QT_TRANSLATE_NOOP("sidebar", "Forecast"), ForecastPage),
    PageEntry("regions", _SURVEILLANCE, QT_TRANSLATE_NOOP("sidebar", "Regions"), RegionsPage),
    PageEntry("model", _MODELLING, QT_TRANSLATE_NOOP("sidebar", "Model"), ModelPage),
    PageEntry("fit", _MODELLING, QT_TRANSLATE_NOOP("sidebar", "Fit"), FitPage),
    PageEntry("comparison", _MODELLING, QT_TRANSLATE_NOOP("sidebar", "Comparison"), ComparisonPage),
    PageEntry("scenarios", _MODELLING, QT_TRANSLATE_NOOP("sidebar", "Scenarios"), ScenariosPage),
    PageEntry("data", _PROJECT, QT_TRANSLATE_NOOP("sidebar", "Data"), DataPage),
    PageEntry("bulletin", _PROJECT, QT_TRANSLATE_NOOP("sidebar", "Bulletin"), BulletinPage),
)
