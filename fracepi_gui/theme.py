"""Light or dark."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

Role = QPalette.ColorRole


def use_theme(wish: str) -> None:
    """Empty for the system's. A plain X11 desktop ignores the request, and is given a palette."""
    scheme = {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}.get(wish, Qt.ColorScheme.Unknown)
    QApplication.setPalette(QPalette())
    QApplication.styleHints().setColorScheme(scheme)
    if scheme != Qt.ColorScheme.Unknown and (QApplication.palette().window().color().lightness() < 128) != (
        wish == "dark"
    ):
        QApplication.setPalette(_dark() if wish == "dark" else QPalette(QColor("#efefef")))


def _dark() -> QPalette:
    palette = QPalette(QColor("#3c3c3c"), QColor("#323232"))
    colours = {
        Role.Base: "#222222",
        Role.AlternateBase: "#2b2b2b",
        Role.PlaceholderText: "#9a9a9a",
        Role.Link: "#56B4E9",
    }
    for role, colour in (colours | {Role.Highlight: "#2a82da", Role.HighlightedText: "#ffffff"}).items():
        palette.setColor(role, QColor(colour))
    for role in (Role.Text, Role.WindowText, Role.ButtonText):
        palette.setColor(role, QColor("#f0f0f0"))
        palette.setColor(QPalette.ColorGroup.Disabled, role, QColor("#8a8a8a"))
    return palette
