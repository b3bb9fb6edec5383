"""Reading and writing whole files, with errors that say what to do."""

import errno
import os
import secrets
import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from engine.messages import InputError

MEGABYTE = 1_000_000
_RETRIES = (0.05, 0.2, 0.5)  # seconds: on Windows a virus scanner or an indexer holds a new file for a moment


@contextmanager
def reading(path: Path) -> Iterator[None]:
    """Turns the system's refusals to read that path into messages."""
    try:
        if path.is_dir():
            raise InputError("cannot-read.folder", path=path)
        yield
    except FileNotFoundError:
        raise InputError("cannot-read.missing", path=path) from None
    except OSError as error:
        raise InputError("cannot-read", path=path, reason=_reason(error)) from None


def read_bytes(path: Path, limit: int) -> bytes:
    """A whole file, which is refused if it has more than `limit` bytes."""
    with reading(path):
        if path.stat().st_size <= limit:
            with path.open("rb") as stream:
                content = stream.read(limit + 1)  # a pipe or a device has no size to go by
            if len(content) <= limit:
                return content
    raise InputError("file-too-large", path=path, limit=limit // MEGABYTE)


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """Turns the system's refusals to write that path into messages."""
    try:
        yield
    except FileNotFoundError:
        raise InputError("cannot-write.no-folder", path=path) from None
    except PermissionError:
        raise InputError("cannot-write.locked", path=path) from None
    except (OSError, ValueError) as error:
        full = isinstance(error, OSError) and error.errno == errno.ENOSPC
        raise InputError("cannot-write.full" if full else "cannot-write", path=path, reason=_reason(error)) from None


def write_atomically(path: Path, content: bytes) -> None:
    """Writes a file so that either all of the new one is there afterwards, or the old one is untouched."""
    with writing(path):
        target = path.resolve()
        if target.exists() and not target.is_file():
            raise InputError("cannot-write.not-a-file", path=path)
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError
        _replace(target, content)


def append_line(path: Path, line: str) -> None:
    """Adds a line to a text file. The break comes first, in case the last line was cut off."""
    with writing(path), path.open("a", encoding="utf-8") as stream:
        stream.write(f"\n{line}")


def _replace(target: Path, content: bytes) -> None:
    draft = target.with_name(f".fracepi-{secrets.token_hex(6)}.tmp")
    try:
        with draft.open("xb") as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
        with suppress(OSError):  # there may be no old file, and some drives keep no permissions
            shutil.copymode(target, draft)
        for pause in _RETRIES:
            with suppress(PermissionError):
                draft.replace(target)
                return
            time.sleep(pause)
        draft.replace(target)
    finally:
        with suppress(OSError):
            draft.unlink()


def _reason(error: Exception) -> str:
    return getattr(error, "strerror", None) or str(error)
