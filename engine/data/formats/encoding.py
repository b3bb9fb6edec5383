"""Which encoding a text is in."""

import codecs
import re
from collections.abc import Callable

from engine.messages import InputError

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_WESTERN = ("cp1252", "cp850", "mac_roman")  # Windows, DOS and old Mac spreadsheets
_USUAL_LETTERS = re.compile("(?<=[A-Za-z ])[áàâãçéêíóôõúñüäößèºª]|[ÁÂÃÇÉÊÍÓÔÕÚÑ](?=[A-ZÃÕ])|\\b[ÁÉÍÓÚ](?=[a-z])")
_CONTROL = re.compile(rb"[\x00-\x08\x0e-\x19\x1c-\x1f]")


def wide_encoding(start: bytes) -> str | None:
    """UTF-16 or UTF-32, by its mark or by the zero in every other byte."""
    if marked := next((name for mark, name in _MARKS.items() if start.startswith(mark)), None):
        return marked
    even, odd, pairs = start[0:2000:2].count(0), start[1:2000:2].count(0), len(start[:2000]) / 2
    return "utf-16-le" if odd > 0.8 * pairs > 20 * even else "utf-16-be" if even > 0.8 * pairs > 20 * odd else None


def is_text(start: bytes) -> bool:
    return wide_encoding(start) is not None or len(_CONTROL.findall(start)) <= len(start) // 2000


def checked_encoding(name: str) -> str:
    try:
        b"a\0\0\0".decode(name, "replace")
    except (LookupError, ValueError):
        raise InputError("unknown-encoding", name=name) from None
    return name


def legacy_encoding(sample: bytes) -> str:
    """For bytes that are not UTF-8. Guessers misjudge short Portuguese texts, so they are only the last resort."""
    sample = b"\n".join(re.findall(rb"[^\n]{0,40}[\x80-\xff][^\n]{0,40}", sample)[:2000])
    accented = len(re.findall(rb"[\x80-\xff]", sample))
    scores = {name: len(_USUAL_LETTERS.findall(sample.decode(name, "replace"))) for name in _WESTERN}
    best = max(scores, key=lambda name: scores[name] + 0.15 * accented * (name == "cp1252"))
    if (
        scores[best] < 0.3 * accented and len(re.findall(rb"[\x80-\xff]{3}", sample)) > 1
    ):  # whole words of another script
        from charset_normalizer import from_bytes

        if guess := from_bytes(sample).best():
            return guess.encoding
    return best


def decoder(sample: bytes, encoding: str | None) -> Callable[[bytes], str]:
    """UTF-8 where a piece is valid as such: files pasted together from two sources hold both."""
    if encoding:
        return lambda piece: piece.decode(encoding, "replace")
    legacy: list[str] = []

    def decode(piece: bytes) -> str:
        try:
            return piece.decode("utf-8")
        except UnicodeDecodeError:
            legacy[:] = legacy or [legacy_encoding(sample + b"\n" + piece)]
            return piece.decode(legacy[0], "replace")

    return decode


def decoded(content: bytes, encoding: str | None) -> str:
    """With every line end as \\n, and no marks of encoding or of the file's end."""
    if encoding := encoding or wide_encoding(content):
        text = content.decode(encoding, "replace")
    else:
        decode = decoder(content[:2_000_000], None)
        text = content.decode("ascii") if content.isascii() else "".join(map(decode, content.splitlines(keepends=True)))
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n").replace("\ufeff", "").rstrip("\x1a\0")
