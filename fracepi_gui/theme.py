"""Light or dark, and icons to match."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPalette, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QApplication

import resources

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


def icon(name: str, palette: QPalette) -> QIcon:
    drawing, made = (resources.ICONS / f"{name}.svg").read_text("utf-8"), QIcon()
    for mode, group in (
        (QIcon.Mode.Normal, QPalette.ColorGroup.Active),
        (QIcon.Mode.Disabled, QPalette.ColorGroup.Disabled),
    ):
        renderer = QSvgRenderer(drawing.replace("currentColor", palette.color(group, Role.ButtonText).name()).encode())
        for side in (24, 72):
            picture = QPixmap(side, side)
            picture.fill(Qt.GlobalColor.transparent)
            with QPainter(picture) as painter:
                renderer.render(painter)
            made.addPixmap(picture, mode)
    return made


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
