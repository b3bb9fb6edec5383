"""What is remembered from one start to the next. A damaged or unwritable file costs only that."""

import os
from pathlib import Path

import platformdirs
from PySide6.QtCore import QByteArray, QSettings

FOLDER_VARIABLE = "FRACEPI_SETTINGS"  # so that a trial run leaves the user's own settings alone
_MOST_RECENT = 8


def own_folder() -> Path:
    """Where the user's settings, log and recovery copies are kept."""
    return Path(os.environ.get(FOLDER_VARIABLE) or platformdirs.user_data_path("FracEpi", appauthor=False))


def _settings() -> QSettings:
    return QSettings(str(own_folder() / "settings.ini"), QSettings.Format.IniFormat)


def recall(key: str) -> str:
    """A remembered text, or an empty one."""
    return value if isinstance(value := _settings().value(key), str) else ""


def recall_bytes(key: str) -> QByteArray:
    """A remembered layout, or an empty one."""
    return value if isinstance(value := _settings().value(key), QByteArray) else QByteArray()


def remember(key: str, value: str | QByteArray) -> None:
    """Keeps a value for later starts."""
    _settings().setValue(key, value)


def recent_projects() -> list[Path]:
    """The files of the latest projects, the newest first."""
    return [Path(line) for line in recall("recent").splitlines()]


def remember_project(path: Path) -> None:
    """Puts a project at the top of the recent ones."""
    remember("recent", "\n".join(map(str, list(dict.fromkeys([path, *recent_projects()]))[:_MOST_RECENT])))


def last_folder() -> Path:
    """Where the file chooser starts."""
    return Path(recall("folder") or Path.home())


def remember_folder(folder: Path) -> None:
    """Makes the file chooser start there next time."""
    remember("folder", str(folder))
