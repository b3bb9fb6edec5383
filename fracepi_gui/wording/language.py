"""The language of the window, and with it how numbers and dates are written."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

import resources

LANGUAGES = {"en": "English", "pt_BR": "Português (Brasil)"}
_installed: list[QTranslator] = []


def use_language(wish: str) -> None:
    """Sets the language of texts, numbers and dates for widgets made from now on. An empty wish follows the system."""
    code = wish if wish in LANGUAGES else _language_of_the_system()
    QLocale.setDefault(_locale_for(code))
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    if code == "en":
        return
    qts_own = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    for name, folder in (("qtbase", qts_own), ("fracepi", str(resources.TRANSLATIONS))):
        translator = QTranslator()
        if translator.load(f"{name}_{code}", folder):
            QCoreApplication.installTranslator(translator)
            _installed.append(translator)


def current_language() -> str:
    """The key in `LANGUAGES` of the language in use."""
    return "pt_BR" if _installed else "en"


def _language_of_the_system() -> str:
    for spoken in QLocale.system().uiLanguages():
        for code in LANGUAGES:
            if spoken[:2] == code[:2]:
                return code
    return "en"


def _locale_for(code: str) -> QLocale:
    """The system's own, if it is of that language, so that the user's way of writing dates is kept."""
    system = QLocale.system()
    if system.name()[:2] == code[:2]:
        return system
    return QLocale("en_GB" if code == "en" else code)
