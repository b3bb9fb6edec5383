"""The department's logo, from a picture's file to the project and back."""

import base64
import tempfile
from pathlib import Path

from PySide6.QtCore import QBuffer, QIODevice, QSize, Qt
from PySide6.QtGui import QImage, QImageReader, QImageWriter

from engine.files import MEGABYTE, read_bytes
from engine.messages import InputError

_MOST_BYTES = 30 * MEGABYTE
_MOST_PIXELS = 50_000_000
_KEPT_SIZE = QSize(720, 200)  # over 300 dpi on the page, and under the project's limit however it is coloured
_FORMATS = (b"png", b"jpeg", b"bmp")  # and not SVG, which can refer to other files


def logo_from(path: Path) -> str:
    """A picture's file as the project keeps it: made small, as a PNG in base64."""
    image = _image_in(read_bytes(path, _MOST_BYTES), path.name)
    if image.width() > _KEPT_SIZE.width() or image.height() > _KEPT_SIZE.height():
        image = image.scaled(_KEPT_SIZE, Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation)
    return base64.b64encode(png_of(image.convertToFormat(QImage.Format.Format_ARGB32))).decode()


def logo_image(logo: str) -> QImage | None:
    """The project's logo as an image; None if it has none."""
    return _image_in(base64.b64decode(logo), "bulletin.logo") if logo else None


def png_of(image: QImage) -> bytes:
    """An image as a PNG file."""
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    QImageWriter(buffer, b"png").write(image)
    return bytes(buffer.data().data())


def _image_in(content: bytes, name: str) -> QImage:
    # Not from a QBuffer: Qt would call back into Python while it holds the lock on its image formats. The window
    # waits for that lock as it paints, without letting Python go, and both would stop for good.
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder, "logo")
        copy.write_bytes(content)
        reader = QImageReader(str(copy))
        try:
            return _checked_image(reader, name)
        finally:
            reader.setFileName("")  # Windows cannot delete an open file


def _checked_image(reader: QImageReader, name: str) -> QImage:
    reader.setAutoTransform(True)  # as a photograph's own tag asks
    if bytes(reader.format().data()) not in _FORMATS:
        raise InputError("bad-logo", path=name)
    if reader.size().width() * reader.size().height() > _MOST_PIXELS:
        raise InputError("bad-logo.large", path=name, limit=_MOST_PIXELS // 1_000_000)
    image = reader.read()
    if image.isNull():
        raise InputError("bad-logo", path=name)
    return image
