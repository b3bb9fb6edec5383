"""The window's one visual system, light and dark: its palette, its style sheet and its icons.

A widget takes a look by setting the property `role`, such as "card" or "primary", and never by a sheet of its own.
"""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPalette, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QApplication, QWidget

import resources
from fracepi_gui.widgets.colours import DARK, LIGHT, Colours, colours

Role = QPalette.ColorRole


def use_theme(wish: str) -> None:
    """Applies "light" or "dark" to the whole application. An empty wish follows the system."""
    schemes = {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}
    hints = QApplication.styleHints()
    hints.setColorScheme(schemes.get(wish, Qt.ColorScheme.Unknown))
    # A plain X11 desktop ignores the request, so the wish decides where there is one.
    is_dark = schemes.get(wish, hints.colorScheme()) == Qt.ColorScheme.Dark
    chosen = DARK if is_dark else LIGHT
    app = QApplication.instance()
    assert isinstance(app, QApplication)
    app.setPalette(_palette(chosen))
    app.setStyleSheet(_style_sheet(chosen))


def set_role(widget: QWidget, role: str) -> None:
    """Gives a widget one of the looks that the style sheet defines."""
    if widget.property("role") != role:
        widget.setProperty("role", role)
        if widget.testAttribute(Qt.WidgetAttribute.WA_WState_Polished):
            widget.style().polish(widget)


def icon(name: str, *, accented: bool = False) -> QIcon:
    """One of the bundled line drawings, in the theme's colours."""
    drawing = (resources.ICONS / f"{name}.svg").read_text("utf-8")
    theme = colours()
    made = QIcon()
    for mode, state, colour in (
        (QIcon.Mode.Normal, QIcon.State.Off, theme.accent if accented else theme.quiet),
        (QIcon.Mode.Normal, QIcon.State.On, theme.accent),
        (QIcon.Mode.Disabled, QIcon.State.Off, theme.disabled),
    ):
        picture = QPixmap(72, 72)
        picture.fill(Qt.GlobalColor.transparent)
        with QPainter(picture) as painter:
            QSvgRenderer(drawing.replace("currentColor", colour).encode()).render(painter)
        made.addPixmap(picture, mode, state)
    return made


def _style_sheet(theme: Colours) -> str:
    sheet = resources.STYLE_SHEET.read_text("utf-8")
    for name, colour in sorted(theme._asdict().items(), key=lambda item: -len(item[0])):
        sheet = sheet.replace(f"${name}", colour)
    return sheet.replace("$icons", resources.ICONS.as_posix())


def _palette(theme: Colours) -> QPalette:
    palette = QPalette(QColor(theme.card), QColor(theme.page))
    roles = {
        Role.Base: theme.card,
        Role.AlternateBase: theme.page,
        Role.ToolTipBase: theme.card,
        Role.ToolTipText: theme.text,
        Role.PlaceholderText: theme.quiet,
        Role.Link: theme.accent,
        Role.Accent: theme.accent,
        Role.Highlight: theme.accent,
        Role.HighlightedText: theme.on_accent,
    }
    for role, colour in roles.items():
        palette.setColor(role, QColor(colour))
    for role in (Role.Text, Role.WindowText, Role.ButtonText):
        palette.setColor(role, QColor(theme.text))
        palette.setColor(QPalette.ColorGroup.Disabled, role, QColor(theme.disabled))
    return palette
