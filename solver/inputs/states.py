"""Brazil's states, which tables give by abbreviation, by name or by IBGE's number."""

from __future__ import annotations

from typing import Any

from .fields import fold

_STATES = (
    "RO 11 Rondônia, AC 12 Acre, AM 13 Amazonas, RR 14 Roraima, PA 15 Pará, AP 16 Amapá, TO 17 Tocantins, "
    "MA 21 Maranhão, PI 22 Piauí, CE 23 Ceará, RN 24 Rio Grande do Norte, PB 25 Paraíba, PE 26 Pernambuco, "
    "AL 27 Alagoas, SE 28 Sergipe, BA 29 Bahia, MG 31 Minas Gerais, ES 32 Espírito Santo, RJ 33 Rio de Janeiro, "
    "SP 35 São Paulo, PR 41 Paraná, SC 42 Santa Catarina, RS 43 Rio Grande do Sul, MS 50 Mato Grosso do Sul, "
    "MT 51 Mato Grosso, GO 52 Goiás, DF 53 Distrito Federal"
)
_ABBREVIATION = {fold(form): state[:2] for state in _STATES.split(", ") for form in state.split(" ", 2)}


def state_key(value: Any) -> str:
    """Give a Brazilian state's abbreviation, in capitals. Any other value is only folded."""
    return _ABBREVIATION.get(fold(value), fold(value))
