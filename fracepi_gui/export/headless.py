"""Pictures and words where there is no window: on the command line, and in a batch's worker processes."""

import sys
from pathlib import Path

from PySide6.QtGui import QGuiApplication

from engine.messages import Message
from engine.results.trace import Trace
from fracepi_gui.export.pages import save_figure
from fracepi_gui.plot.composition import compose
from fracepi_gui.wording.language import use_language
from fracepi_gui.wording.text import message_text


def start_qt(language: str = "en") -> None:
    """Starts as much of Qt as drawing and translating need, unless it is running already."""
    if QGuiApplication.instance() is None:  # fonts need one; on Windows only the native platform finds them
        QGuiApplication(["fracepi", "-platform", "windows" if sys.platform == "win32" else "offscreen"])
        use_language(language)


def write_png(trace: Trace, path: Path, language: str = "en") -> None:
    """Writes the figure of a solved project against its counts."""
    start_qt(language)
    save_figure(compose(trace.project, trace), path)


def describe(message: Message, language: str) -> str:
    """An engine's message in this language."""
    start_qt(language)
    return message_text(message)
