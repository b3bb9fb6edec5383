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
    """The name of UTF-16 or UTF-32 if the text is in one, told by its mark or by the zero in every other byte."""
    if marked := next((name for mark, name in _MARKS.items() if start.startswith(mark)), None):
        return marked
    even_zeros = start[0:2000:2].count(0)
    odd_zeros = start[1:2000:2].count(0)
    pairs = len(start[:2000]) / 2
    if odd_zeros > 0.8 * pairs > 20 * even_zeros:
        return "utf-16-le"
    return "utf-16-be" if even_zeros > 0.8 * pairs > 20 * odd_zeros else None


def is_text(start: bytes) -> bool:
    """Whether a file's first bytes are text in some encoding."""
    return wide_encoding(start) is not None or len(_CONTROL.findall(start)) <= len(start) // 2000


def checked_encoding(name: str) -> str:
    """The name as given, once it is known to be that of an encoding of text."""
    try:
        b"a\0\0\0".decode(name, "replace")
    except (LookupError, ValueError):
        raise InputError("unknown-encoding", name=name) from None
    return name


def legacy_encoding(sample: bytes) -> str:
    """The likeliest encoding of bytes that are not UTF-8.

    Guessers misjudge short Portuguese texts, so they are only the last resort.
    """
    sample = b"\n".join(re.findall(rb"[^\n]{0,40}[\x80-\xff][^\n]{0,40}", sample)[:2000])
    accented = len(re.findall(rb"[\x80-\xff]", sample))
    scores = {name: len(_USUAL_LETTERS.findall(sample.decode(name, "replace"))) for name in _WESTERN}
    head_starts = {"cp1252": 0.15 * accented}  # by far the commonest
    best = max(scores, key=lambda name: scores[name] + head_starts.get(name, 0.0))
    has_words_of_another_script = len(re.findall(rb"[\x80-\xff]{3}", sample)) > 1
    if scores[best] < 0.3 * accented and has_words_of_another_script:
        from charset_normalizer import from_bytes

        if guess := from_bytes(sample).best():
            return guess.encoding
    return best


def decoder(sample: bytes, encoding: str | None) -> Callable[[bytes], str]:
    """A function that decodes pieces of a file, each as UTF-8 if it is valid as such.

    Files pasted together from two sources hold two encodings.
    """
    if encoding:
        return lambda piece: piece.decode(encoding, "replace")
    legacy = ""

    def decode(piece: bytes) -> str:
        nonlocal legacy
        try:
            return piece.decode("utf-8")
        except UnicodeDecodeError:
            legacy = legacy or legacy_encoding(sample + b"\n" + piece)
            return piece.decode(legacy, "replace")

    return decode


def decoded(content: bytes, encoding: str | None) -> str:
    """A file's text, with every line end as \\n, and no marks of encoding or of the file's end."""
    if encoding := encoding or wide_encoding(content):
        text = content.decode(encoding, "replace")
    else:
        decode = decoder(content[:2_000_000], None)
        text = content.decode("ascii") if content.isascii() else "".join(map(decode, content.splitlines(keepends=True)))
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n").replace("\ufeff", "").rstrip("\x1a\0")
