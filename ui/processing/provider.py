"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..resources import icon
from .algorithms import Audit, Check, Estimate, Locate


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "trafficcounters"

    def name(self) -> str:
        return "Traffic Counters"

    def icon(self) -> QIcon:
        return icon()

    def loadAlgorithms(self) -> None:
        for algorithm in (Locate, Check, Audit, Estimate):
            self.addAlgorithm(algorithm())
