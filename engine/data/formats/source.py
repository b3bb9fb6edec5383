"""Bytes: a file, what an archive holds, or pasted text."""

import gzip
import io
import lzma
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path, PurePosixPath
from typing import Any

from engine.cancel import Watch
from engine.files import MEGABYTE, read_bytes, reading
from engine.messages import InputError

MAX_BYTES = 3000 * MEGABYTE  # unpacked; a year of dengue records for all Brazil takes about 2,000 MB
MAX_MEMBERS = 2000
CHUNK = 4 * MEGABYTE
_START = 256_000
_DAMAGE = (EOFError, zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, lzma.LZMAError)


@dataclass(frozen=True)
class Source:
    """Bytes that can be opened any number of times, wherever they are kept."""

    name: str
    size: int
    opener: Callable[[], AbstractContextManager[Any]]

    @contextmanager
    def open(self) -> Iterator[Any]:
        """A stream of the bytes, with the failures of disks and archives turned into messages."""
        try:
            with self.opener() as stream:
                yield stream
        except _DAMAGE:
            raise InputError("truncated.archive", path=self.name) from None
        except OSError as error:
            raise InputError("cannot-read", path=self.name, reason=error.strerror or error) from None

    @cached_property
    def start(self) -> bytes:
        """The first bytes, by which the format is told."""
        return self.read(_START)

    def read(self, most: int = -1) -> bytes:
        """The first `most` bytes, or all of them."""
        with self.open() as stream:
            return stream.read(most)


def in_memory(name: str, content: bytes) -> Source:
    """A source of bytes that are already in hand, such as pasted cells."""
    return Source(name, len(content), partial(io.BytesIO, content))


def on_disk(path: Path) -> Source:
    """A source for a file, which is refused if it is missing or too large."""
    with reading(path):
        size = path.stat().st_size
        is_ordinary = path.is_file()
    if not is_ordinary:  # a pipe can be read only once
        return in_memory(path.name, read_bytes(path, 100 * MEGABYTE))
    if size > MAX_BYTES:
        raise InputError("file-too-large", path=path, limit=MAX_BYTES // MEGABYTE)
    return Source(path.name, size, partial(path.open, "rb"))


def within_limit(name: str, size: int, limit: int | None = None) -> int:
    """The size as given, once it is known not to be too large to unpack."""
    if size > (limit := limit or MAX_BYTES):
        raise InputError("file-too-large.unpacked", path=name, limit=limit // MEGABYTE)
    return size


def gunzipped(source: Source, watch: Watch) -> Source:
    """A source for what a gzip file holds.

    It is unpacked once to be measured, since the size that a gzip file states wraps around at 4 GB.
    """

    @contextmanager
    def opener() -> Iterator[Any]:
        with source.open() as packed, gzip.GzipFile(fileobj=packed) as stream:
            yield stream

    size = 0
    with Source(source.name, 0, opener).open() as stream:
        while chunk := stream.read(CHUNK):
            size = within_limit(source.name, size + len(chunk))
            watch.reached(stream.fileobj.tell() / source.size)
    return Source(source.name, size, opener)


def members_of(source: Source) -> dict[str, Source]:
    """The files in a zip, less the litter that operating systems add. None can unpack beyond its stated size."""

    @contextmanager
    def opener(member: zipfile.ZipInfo) -> Iterator[Any]:
        if member.flag_bits & 1:
            raise InputError("password", path=source.name)
        within_limit(source.name, member.file_size)
        with source.open() as packed, zipfile.ZipFile(packed) as archive:
            try:
                stream = archive.open(member)
            except NotImplementedError:
                raise InputError("not-a-table.archive", path=source.name) from None
            with stream:
                yield stream

    with source.open() as packed, zipfile.ZipFile(packed) as archive:
        listed = [member for member in archive.infolist() if not member.is_dir()]
    if len(listed) > MAX_MEMBERS:
        raise InputError("file-too-large.members", path=source.name, limit=MAX_MEMBERS)
    return {
        member.filename: Source(member.filename, member.file_size, partial(opener, member))
        for member in listed
        if not any(part.startswith((".", "__MACOSX", "~$")) for part in PurePosixPath(member.filename).parts)
    }
