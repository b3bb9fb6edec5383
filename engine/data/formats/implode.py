"""Unpacks PKWARE's DCL "implode" format, which DATASUS uses in dbc files.

The libraries that read it have no wheels for Python 3.13 and later, and cannot be bounded or cancelled.

Two bytes say that literals are plain (0) and how many low bits a distance has (4 to 6). Bits follow, lowest first. A 0
is followed by a literal byte. A 1 is followed by the code of a length and the code of a distance back, each with extra
bits.
"""

from collections.abc import Iterator

import numpy as np

from engine.arrays import Flag, Integers
from engine.data.formats.source import CHUNK
from engine.kernels import entry_point
from engine.messages import InputError

_WINDOW = 4096
_END_LENGTH = 519  # also more than the longest copy
_MORE, _DONE, _DAMAGED = range(3)
_LENGTH_EXTRA = np.array([0] * 8 + list(range(1, 9)))
_LENGTH_BASE = np.array([3, 2, 4, 5, 6, 7, 8, 9, 10, 12, 16, 24, 40, 72, 136, 264])


def _decoding_table(counts: dict[int, int]) -> Integers:
    """[next 8 bits] → symbol and its size, for the canonical code with `counts` codes of each size, sent inverted."""
    table = np.zeros((256, 2), np.int64)
    code = 0
    symbol = 0
    for size in range(1, 9):
        code *= 2
        for _ in range(counts.get(size, 0)):
            sent = int(f"{~code & (1 << size) - 1:0{size}b}"[::-1], 2)
            table[sent :: 1 << size] = symbol, size
            code = code + 1
            symbol = symbol + 1
    return table


_LENGTHS = _decoding_table({2: 1, 3: 3, 4: 3, 5: 4, 6: 3, 7: 2})
_DISTANCES = _decoding_table({2: 1, 4: 2, 5: 4, 6: 15, 7: 26, 8: 16})


@entry_point
def _fill(packed: Flag, bit: int, out: Flag, at: int) -> tuple[int, int, int]:
    """Write on from `at` until `out` is nearly full. `packed` ends in 8 spare bytes. Returns status, bit and `at`."""
    while at < len(out) - _END_LENGTH:
        if bit >= 8 * (len(packed) - 8):
            return _DAMAGED, bit, at
        bits = 0
        for byte in range(5):
            bits |= int(packed[(bit >> 3) + byte]) << 8 * byte
        bits >>= bit & 7
        if bits & 1 == 0:
            out[at] = (bits >> 1) & 255
            at = at + 1
            bit = bit + 9
            continue
        symbol = _LENGTHS[(bits >> 1) & 255, 0]
        used = 1 + _LENGTHS[(bits >> 1) & 255, 1]
        length = _LENGTH_BASE[symbol] + ((bits >> used) & (1 << _LENGTH_EXTRA[symbol]) - 1)
        used += _LENGTH_EXTRA[symbol]
        if length == _END_LENGTH:
            return _DONE, bit, at
        high = _DISTANCES[(bits >> used) & 255, 0]
        size = _DISTANCES[(bits >> used) & 255, 1]
        low_bits = 2 if length == 2 else int(packed[1])
        distance = (high << low_bits) + ((bits >> used + size) & (1 << low_bits) - 1) + 1
        bit += used + size + low_bits
        if distance > at or bit > 8 * (len(packed) - 8):
            return _DAMAGED, bit, at
        for index in range(at, at + length):
            out[index] = out[index - distance]
        at += length
    return _MORE, bit, at


def unpack(content: bytes, name: str) -> Iterator[bytes]:
    """Yields the unpacked bytes in chunks. `name` is the file's, for errors."""
    if content[0] != 0:
        raise InputError("not-a-table.archive", path=name)
    packed = np.frombuffer(content + bytes(8), np.uint8)
    out = np.empty(_WINDOW + CHUNK, np.uint8)
    status = _MORE
    bit = 16
    kept = 0
    while status == _MORE:
        status, bit, end = _fill(packed, bit, out, kept)
        if status == _DAMAGED:
            raise InputError("truncated.archive", path=name)
        yield out[kept:end].tobytes()
        kept = min(_WINDOW, end)
        out[:kept] = out[end - kept : end].copy()
