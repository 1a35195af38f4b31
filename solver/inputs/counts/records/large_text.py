"""Split a large CSV file into coded columns with numpy alone, since QGIS may have no pandas."""

from __future__ import annotations

import codecs
from collections.abc import Iterator
from typing import BinaryIO, Callable

import numpy as np

from ....arrays import Ints
from ....errors import InputError
from ....translation import tr
from ...encoding import decode
from ...fields import text
from .coded_columns import Coded, coded

CHUNK = 2**21
"""Bytes at a time: few enough for the arrays to stay in the processor's cache."""
LONGEST_CELL = 1000
"""Bytes. Cells are compared no farther."""
_NEWLINE, _QUOTE, _SPACE = b'\n" '
_MASKS = np.array([2 ** (8 * length) - 1 for length in range(9)], np.uint64)
_MIX, _TABLE_BITS = np.uint64(0x9E3779B97F4A7C15), 17


class IrregularQuotes(Exception):
    """A quote stands inside a cell, or a cell has many lines. Only a reader that takes each letter in turn can tell."""


def chunks(file: BinaryIO) -> Iterator[bytes]:
    """Give a file's text in pieces of whole lines, with UTF-16 as UTF-8, and with a line feed after every line."""
    head = file.read(CHUNK)
    encoding = _wide_encoding(head)
    decoder = codecs.getincrementaldecoder(encoding)("replace") if encoding else None
    data, rest, old_mac = head.removeprefix(codecs.BOM_UTF8), b"", b"\n" not in head
    while data:
        data = decoder.decode(data).encode("utf-8") if decoder else data
        data = rest + (data.replace(b"\r", b"\n") if old_mac else data)
        end = data.rfind(b"\n") + 1
        # A line feed inside quotes ends no line.
        while end and b'"' in data and data.count(b'"', 0, end) % 2 and len(data) - end < 10 * LONGEST_CELL:
            end = data.rfind(b"\n", 0, end - 1) + 1
        if end:
            yield data[:end]
        rest, data = data[end:], file.read(CHUNK)
    if rest.strip(b"\x1a"):
        yield rest.rstrip(b"\x1a") + b"\n"


def _wide_encoding(head: bytes) -> str | None:
    if head.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if head[:400].count(0) > len(head[:400]) / 4:
        return "utf-16-le" if head[1:400:2].count(0) > head[:400:2].count(0) else "utf-16-be"
    return None


def code_text(
    name: str,
    pieces: Iterator[bytes],
    separator: str,
    header: tuple[int, int],
    wanted: dict[str, int],
    progress: Callable[[int], None],
) -> tuple[Ints, dict[str, Coded]]:
    """Give the row numbers and the wanted columns, by their index. `header` is its row number and its width."""
    known: dict[str, dict[bytes, int]] = {title: {} for title in wanted}
    codes: dict[str, list[Ints]] = {title: [np.zeros(0, np.int32)] for title in wanted}
    before = 0
    for piece in pieces:
        ends, first, last = _cell_ends(piece, ord(separator))
        skipped = min(max(header[0] - before, 0), len(first))
        before, first, last = before + len(first), first[skipped:], last[skipped:]
        _require_width(name, piece, ends, first + header[1], last, before - len(first), separator)
        # At every byte begins a word of eight bytes, so one lookup takes a whole short cell.
        words = np.ndarray((len(piece) + 1,), "<u8", piece + bytes(8), strides=(1,))
        widths = last - first + 1
        width = int(widths[0]) if len(widths) and (widths == widths[0]).all() else 0
        for title, at in wanted.items():
            codes[title].append(_code_cells(piece, words, *_column(ends, first, last, at, width), known[title]))
        progress(before - header[0])
    columns = {title: Coded(_texts(list(known[title]), name), np.concatenate(codes.pop(title))) for title in wanted}
    return np.arange(header[0] + 1, before + 1, dtype=np.int32), columns


def _cell_ends(piece: bytes, separator: int) -> tuple[Ints, Ints, Ints]:
    """Give the offset of the byte after each cell, with -1 before them all, and each line's first and last cell."""
    data = np.frombuffer(piece, np.uint8)
    marks = (data == separator) | (data == _NEWLINE)
    if b'"' in piece:
        offsets = np.flatnonzero(marks | (data == _QUOTE))
        is_quote = data[offsets] == _QUOTE
        inside = np.logical_xor.accumulate(is_quote)
        opens_a_cell = np.isin(data[offsets[is_quote & inside] - 1], (separator, _NEWLINE, _QUOTE, _SPACE))
        if inside[-1] or not opens_a_cell.all():
            raise IrregularQuotes
        offsets = offsets[~inside & ~is_quote]
    else:
        offsets = np.flatnonzero(marks)
    last = np.flatnonzero(data[offsets] == _NEWLINE) + 1
    return np.r_[-1, offsets], np.r_[1, last[:-1] + 1], last


def _column(ends: Ints, first: Ints, last: Ints, at: int, width: int) -> tuple[Ints, Ints]:
    """Give the offset and the length of each line's cell in one column. `width` is 0 unless all lines have the same."""
    if at < width:
        start = ends[first[0] + at - 1 : -1 : width] + 1
        return start, ends[first[0] + at :: width] - start
    cell = np.minimum(first + at, last)
    start = ends[cell - 1] + 1
    return start, np.where(first + at <= last, ends[cell] - start, 0)


def _require_width(name: str, piece: bytes, ends: Ints, beyond: Ints, last: Ints, before: int, separator: str) -> None:
    """Refuse a line with something in the cells from `beyond` on. A decimal comma may have split a number there."""
    wide = np.flatnonzero(last >= beyond)
    letters = ends[last[wide]] - ends[beyond[wide] - 1] - (last - beyond + 1)[wide]
    for line in wide[letters > (b"\r" in piece)].tolist():
        if piece[ends[beyond[line] - 1] : ends[last[line]]].strip(separator.encode() + b' "\r'):
            raise too_many_cells(name, before + line + 1)


def too_many_cells(name: str, row: int) -> InputError:
    return InputError(
        tr(
            "{name}, row {row} has more cells than the header. Put quotes around values that hold the "
            "separator, such as decimal commas.",
            name=name,
            row=row,
        )
    )


def _code_cells(piece: bytes, words: np.ndarray, start: Ints, length: Ints, known: dict[bytes, int]) -> Ints:
    """Give each cell the code of its bytes, and add the new ones to `known`."""
    parts = [words[start] & _MASKS.take(length, mode="clip")]
    for offset in range(8, min(int(length.max(initial=0)), LONGEST_CELL), 8):
        parts.append(words[np.minimum(start + offset, len(piece))] & _MASKS.take(length - offset, mode="clip"))
    # A site or a date stays the same for many lines, and only the first of those needs to be looked at.
    heads = np.flatnonzero(np.r_[True, np.logical_or.reduce([part[1:] != part[:-1] for part in parts])][: len(start)])
    if len(heads) < len(start) / 4:
        code = _code_distinct(piece, [part[heads] for part in parts], start[heads], length[heads], known)
        return code.repeat(np.diff(heads, append=len(start)))
    return _code_distinct(piece, parts, start, length, known)


def _code_distinct(piece: bytes, parts: list[np.ndarray], start: Ints, length: Ints, known: dict[bytes, int]) -> Ints:
    same_as = _representatives(parts)
    distinct = np.flatnonzero(same_as == np.arange(len(start)))
    bounds = zip(start[distinct].tolist(), (start[distinct] + length[distinct]).tolist())
    code = np.empty(len(start), np.int32)
    code[distinct] = coded((piece[begin:end] for begin, end in bounds), known)
    return code[same_as]


def _representatives(parts: list[np.ndarray]) -> Ints:
    """Give for each row one row that is equal to it in every part, and the same one for all rows that are equal.

    The rows are thrown into a hash table, where the last one wins each slot. Those that differ from their slot's
    winner are thrown again with another hash. Unlike sorting, this takes linear time.
    """
    rows, table = np.arange(len(parts[0])), np.empty(2**_TABLE_BITS, np.intp)
    same_as, hashed = rows, parts[0] * _MIX
    for part in parts[1:]:
        hashed = (hashed ^ (hashed >> np.uint64(29)) ^ part) * _MIX
    while len(rows):
        slot, local = (hashed >> np.uint64(64 - _TABLE_BITS)).view(np.int64), np.arange(len(rows))
        table[slot] = local
        winner = table[slot]
        if same_as is rows:
            same_as = winner
        else:
            same_as[rows] = rows[winner]
        differ = np.flatnonzero(np.logical_or.reduce([part[winner] != part for part in parts]))
        rows, parts, hashed = rows[differ], [part[differ] for part in parts], hashed[differ] * _MIX
    return same_as


def _texts(cells: list[bytes], name: str) -> list[str]:
    """Decode the cells together, since one alone says little about the encoding."""
    decoded = decode(b"\x1f".join(cell.replace(b"\x1f", b" ") for cell in [b"", *cells]), name).split("\x1f")[1:]
    stripped = (cell.strip() for cell in decoded)
    return [text(cell[1:-1].replace('""', '"') if cell[:1] == cell[-1:] == '"' else cell) for cell in stripped]
