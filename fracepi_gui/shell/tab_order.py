"""Makes Tab follow the window as it is laid out. Qt's own order is that in which the widgets happened to be made."""

from collections.abc import Iterator

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLayout, QMainWindow, QWidget


def move_focus(window: QMainWindow, *, forwards: bool) -> bool:
    """Gives the keyboard to the next control, or to the one before. False if it is at none of them now."""
    stops = [stop for part in (window.centralWidget(), window.statusBar()) if part for stop in _stops(part)]
    current = window.focusWidget()
    if current not in stops:
        return False
    step = 1 if forwards else -1
    reason = Qt.FocusReason.TabFocusReason if forwards else Qt.FocusReason.BacktabFocusReason
    window.setAttribute(Qt.WidgetAttribute.WA_KeyboardFocusChange)  # or the style draws no focus
    stops[(stops.index(current) + step) % len(stops)].setFocus(reason)
    return True


def _stops(widget: QWidget) -> Iterator[QWidget]:
    if widget.isHidden() or widget.isWindow() or not widget.isEnabled():
        return
    if widget.focusPolicy() & Qt.FocusPolicy.TabFocus and widget.focusProxy() is None:
        yield widget
    layout = widget.layout()

    def place(child: QWidget) -> tuple[tuple[int, ...], int, int]:
        return _path(layout, child) if layout else (), child.y(), child.x()

    children = widget.findChildren(QWidget, options=Qt.FindChildOption.FindDirectChildrenOnly)
    for child in sorted(children, key=place):
        yield from _stops(child)


def _path(layout: QLayout, widget: QWidget) -> tuple[int, ...]:
    """Its index in each of the nested layouts that lead to it. Empty if none holds it."""
    if (index := layout.indexOf(widget)) >= 0:
        return (index,)
    for inner in layout.children():
        if isinstance(inner, QLayout) and (rest := _path(inner, widget)):
            return layout.indexOf(inner), *rest
    return ()
