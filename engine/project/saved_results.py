"""The results that a project file carries, still encoded. `engine.store.saving` makes and decodes them."""

import re
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from typing import Any

import tomli_w

HEADING = "# Saved results. Everything from here to the last line can be computed again."
MAX_RESULTS = 100
_DIGEST = re.compile(r"[0-9a-f]{1,64}")
_BASE64 = re.compile(r"[A-Za-z0-9+/=]*")
_OTHER_TABLE = re.compile(rb"^[ \t]*\[(?!\[results\]\]|result_pieces\])[^\n]*\]", re.MULTILINE)


@dataclass(frozen=True)
class SavedResult:
    """One entry of `[[results]]`."""

    name: str  # of its analysis
    piece: str  # the digest of the piece that holds its value and options
    inputs: str = ""  # the digest of what it was computed from; empty if it was stale
    version: str = ""  # of the FracEpi that computed it
    layout: int = 1  # of its records; see `engine.store.records.MIGRATIONS`


@dataclass(frozen=True, eq=False)
class SavedResults:
    """The entries, and the compressed pieces that they share, by digest."""

    entries: tuple[SavedResult, ...] = ()
    pieces: Mapping[str, str] = field(default_factory=dict)
    is_damaged: bool = False  # some entries could not even be listed


def read_saved_results(document: Mapping[str, Any]) -> SavedResults:
    """The results of a parsed project file. Nothing is refused here, since the project must open without them."""
    tables = document.get("results", [])
    pieces = document.get("result_pieces", {})
    if not isinstance(tables, list) or not isinstance(pieces, dict):
        return SavedResults(is_damaged=True)
    entries = tuple(filter(None, map(_entry, tables[:MAX_RESULTS])))
    sound = {digest: text for digest, text in pieces.items() if _is_piece(digest, text)}
    return SavedResults(entries, sound, is_damaged=len(entries) < len(tables))


def _entry(table: object) -> SavedResult | None:
    if not isinstance(table, dict):
        return None
    texts = [table.get(key, "") for key in ("name", "piece", "inputs", "version")]
    layout = table.get("layout", 1)
    if not all(isinstance(text, str) for text in texts) or type(layout) is not int:
        return None
    name, piece, inputs, version = texts
    return SavedResult(name, piece, inputs, version, layout)


def _is_piece(digest: str, text: object) -> bool:
    return isinstance(text, str) and bool(_DIGEST.fullmatch(digest) and _BASE64.fullmatch(text))


def before_results(content: bytes) -> bytes | None:
    """A project file up to its results, or None unless they are all that follows."""
    before, heading, after = content.rpartition(f"\n{HEADING}".encode())
    if not heading or _OTHER_TABLE.search(after):
        return None
    return before


def results_text(saved: SavedResults) -> str:
    """The end of a project file that holds these results."""
    if not saved.entries:
        return ""
    entries = "".join(f"[[results]]\n{tomli_w.dumps(asdict(entry))}\n" for entry in saved.entries)
    # Literal strings, which are read and written many times faster than quoted ones.
    pieces = "".join(f"{digest} = '{text}'\n" for digest, text in saved.pieces.items())
    return f"\n{HEADING}\n{entries}[result_pieces]\n{pieces}"
