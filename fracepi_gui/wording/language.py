"""The language of the window, and with it how numbers and dates are written."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

import resources

LANGUAGES = {"en": "English", "pt_BR": "Português (Brasil)"}
_installed: list[QTranslator] = []


def use_language(wish: str) -> None:
    """An empty wish follows the system. Only widgets that are made afterwards speak it."""
    system = QLocale.system()
    spoken = next((code for each in system.uiLanguages() for code in LANGUAGES if each[:2] == code[:2]), "en")
    code = wish if wish in LANGUAGES else spoken
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    QLocale.setDefault(system if system.name()[:2] == code[:2] else QLocale("en_GB" if code == "en" else code))
    qts_own = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    for name, folder in (("qtbase", qts_own), ("fracepi", str(resources.TRANSLATIONS))):
        if code != "en" and (translator := QTranslator()).load(f"{name}_{code}", folder):
            QCoreApplication.installTranslator(translator)
            _installed.append(translator)


def current_language() -> str:
    return "pt_BR" if _installed else "en"
