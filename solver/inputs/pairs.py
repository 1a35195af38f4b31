"""Read a table of wanted pairs."""

from __future__ import annotations

from pathlib import Path

from .sheets import Sheet, read_sheet

ORIGIN = ("origin", "origem", "from", "de", "municipioorigem", "municipiodeorigem")
DESTINATION = ("destination", "destino", "to", "para", "municipiodestino", "municipiodedestino")
WEIGHT = ("weight", "peso", "weights", "pesos", "trips", "viagens")


def read_pairs(path: Path) -> Sheet:
    return read_sheet(path, (ORIGIN, DESTINATION))
