"""What a shapefile's own bytes tell that GDAL does not: whether it is whole, and how its text is encoded."""

from __future__ import annotations

from ...errors import InputError
from ...translation import number, tr

SAMPLE_BYTES = 8_000_000
"""How much of the start of a file the functions here need."""


def require_whole(name: str, suffix: str, start: bytes, size: int) -> None:
    """Refuse a .shp or a .dbf that is cut off. GDAL would read it as fewer roads, and routes would be missed."""
    if suffix in (".shp", ".shx"):
        announced = 2 * int.from_bytes(start[24:28], "big")
    else:
        records, header, width = (int.from_bytes(start[a:b], "little") for a, b in ((4, 8), (8, 10), (10, 12)))
        announced = header + records * width
    if announced > size:
        raise InputError(tr("{name} is cut off or damaged. Copy it again.", name=name))


def require_matching(name: str, starts: dict[str, bytes]) -> None:
    """Refuse an index and a table of different lengths. `starts` has the start of each file, by suffix."""
    if {".shx", ".dbf"} <= set(starts):
        shapes = (2 * int.from_bytes(starts[".shx"][24:28], "big") - 100) // 8
        rows = int.from_bytes(starts[".dbf"][4:8], "little")
        if shapes != rows:
            raise InputError(
                tr(
                    "{name} has {shapes} shapes but {rows} rows in its .dbf file. Copy all its files again.",
                    name=name,
                    shapes=number(shapes),
                    rows=number(rows),
                )
            )


def dbf_encoding(data: bytes) -> str | None:
    """Find the encoding of a shapefile's table that has no .cpg, or None where its header can be trusted.

    Writers leave the header's code page empty, or set it to "ANSI" whatever they wrote.
    """
    if len(data) < 32 or data[29] not in (0x00, 0x03, 0x57):
        return None
    records = data[int.from_bytes(data[8:10], "little") :].decode("utf-8", "replace")
    # A field cut at its width may split a letter, so a few bad bytes do not rule UTF-8 out.
    bad = records.count("\ufffd")
    good = len(records) - len(records.encode("ascii", "ignore")) - bad
    return "UTF-8" if good > bad else "CP1252"
