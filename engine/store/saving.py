"""Puts results into a project that is about to be saved, and takes them out of one that was opened.

Both take a moment and import the solvers, so the window calls them on a worker.
"""

import logging
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, get_type_hints

from engine.catalogue import TEMPLATES
from engine.files import MEGABYTE
from engine.messages import FracEpiError, Message, note
from engine.project.document import Project
from engine.project.reading import MAX_BYTES
from engine.project.saved_results import SavedResult, SavedResults
from engine.project.writing import room_for_results
from engine.situation.region_report import RegionTrends
from engine.store.analyses import ANALYSES, REGION_TRENDS, run_of
from engine.store.analysis import Held, Options, Results
from engine.store.decoding import CannotDecodeError, Decoder
from engine.store.encoding import MAX_UNPACKED, CannotEncodeError, Encoded, Piece, encode, once_per_object
from engine.store.fingerprint import fingerprint
from engine.store.records import current_layout
from engine.store.type_checks import has_type
from engine.version import __version__

_LOG = logging.getLogger(__name__)
_LINE_BYTES = 32  # that a piece's line takes besides its text


def with_results(project: Project, results: Results) -> tuple[Project, list[Message]]:
    """The project carrying these results in place of any others, and a message for each that had to be left out."""
    project, results = _with_populations_in_use(project, results)
    encoded: dict[str, Encoded] = {}
    entries: dict[str, SavedResult] = {}
    messages = []
    for name, held in results.held.items():
        try:
            inputs = _inputs_of(held) if _holds(name, held, project) else ""
            encoded[name] = _encoded(held)
        except CannotEncodeError as error:
            _LOG.info("The result %s cannot be saved: %s", name, error)
            messages.append(note("result-not-saved.kind", name=_title_of(name)))
            continue
        entries[name] = SavedResult(name, encoded[name].digest, inputs, __version__, current_layout())

    kept = _those_that_fit(encoded, room_for_results(project)) if encoded else {}
    for name in encoded:
        if name not in kept:
            messages.append(note("result-not-saved", name=_title_of(name), limit=MAX_BYTES // MEGABYTE))
    texts = {digest: piece.text for digest, piece in _pieces_of(kept).items()}
    saved = SavedResults(tuple(entry for name, entry in entries.items() if name in kept), texts)
    return replace(project, saved_results=saved), messages


def results_of(project: Project) -> tuple[Results, list[Message]]:
    """The results that a loaded project carries, and a message for each that was dropped.

    A result is fresh if this version of FracEpi computed it from the very inputs that the project holds.
    """
    decoder = Decoder(project)
    held = {}
    messages = []
    if project.saved_results.is_damaged:
        messages.append(note("result-dropped.several"))
    for entry in project.saved_results.entries:
        try:
            held[entry.name] = _decoded(entry, decoder, project)
        except (CannotDecodeError, CannotEncodeError, FracEpiError) as error:
            _LOG.info("The saved result %r was dropped: %s", entry.name, error)
            messages.append(note("result-dropped", name=_title_of(entry.name)))
    return Results(held), messages


def _with_populations_in_use(project: Project, results: Results) -> tuple[Project, Results]:
    """A table that this computer remembered goes into the project, so that another computer has it too."""
    trends = results.latest(REGION_TRENDS)
    if trends is None or trends.populations is None or project.regions.populations:
        return project, results
    if results.fresh(REGION_TRENDS, project) is None:
        return project, results
    whole = replace(project, regions=replace(project.regions, populations=trends.populations))
    held = dict(results.held)
    for name, each in results.held.items():
        if _holds(name, each, project) and not _holds(name, each, whole):
            held[name] = replace(each, basis=ANALYSES[name].reads(whole))
    return whole, Results(held)


def _title_of(name: str) -> Message | str:
    key = f"name.result.{name}"
    return note(key) if key in TEMPLATES else name


def _holds(name: str, held: Held[Any], project: Project) -> bool:
    return name in ANALYSES and held.basis is not None and held.basis == ANALYSES[name].reads(project)


@once_per_object
def _encoded(held: Held[Any]) -> Encoded:
    value = held.value
    if _is_of_own_file(value, held.options):
        value = replace(value, file=Path(value.file.name))
    return encode((value, held.options))


def _is_of_own_file(value: object, options: Options) -> bool:
    """Whether these are trends of the regions in a file that the project names, which moves with the project."""
    return isinstance(value, RegionTrends) and not options.get("file")


@once_per_object
def _inputs_of(held: Held[Any]) -> str:
    return fingerprint(held.basis)


def _pieces_of(encoded: Mapping[str, Encoded]) -> dict[str, Piece]:
    return {digest: piece for each in encoded.values() for digest, piece in each.pieces.items()}


def _those_that_fit(encoded: Mapping[str, Encoded], room: int) -> dict[str, Encoded]:
    """Slow results have the first claim on the room, and among equals the smallest."""

    def claim(name: str) -> tuple[bool, int]:
        is_slow = name in ANALYSES and ANALYSES[name].is_slow
        return not is_slow, _bytes_in_file(encoded[name].pieces)

    kept: dict[str, Encoded] = {}
    for name in sorted(encoded, key=claim):
        pieces = _pieces_of({**kept, name: encoded[name]})
        unpacked = sum(piece.unpacked for piece in pieces.values())
        if _bytes_in_file(pieces) <= room and max(unpacked, encoded[name].expanded) <= MAX_UNPACKED:
            kept[name] = encoded[name]
    return kept


def _bytes_in_file(pieces: Mapping[str, Piece]) -> int:
    return sum(len(piece.text) + _LINE_BYTES for piece in pieces.values())


def _decoded(entry: SavedResult, decoder: Decoder, project: Project) -> Held[Any]:
    if entry.name not in ANALYSES:
        raise CannotDecodeError("no analysis has this name")
    result_type = get_type_hints(run_of(entry.name))["return"]
    pair = decoder.decode(entry.piece, entry.layout)
    if not has_type(pair, tuple[result_type, dict[str, Any]]):  # type: ignore[valid-type]
        raise CannotDecodeError("it is the result of another analysis")
    value, options = pair
    if _is_of_own_file(value, options):
        files = [data.recipe.file for data in project.data if data.recipe and data.recipe.file]
        files = [project.regions.file, *files] if project.regions.file else files
        value = replace(value, file=next((file for file in files if file.name == value.file.name), value.file))
    basis = ANALYSES[entry.name].reads(project)
    is_fresh = entry.version == __version__ and entry.inputs == fingerprint(basis)
    return Held(value, basis if is_fresh else None, options)
