"""Follow the language of QGIS."""

from __future__ import annotations

from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QLocale, QTranslator

from ..solver.translation import use_translator
from .resources import FOLDER

CONTEXT = "TrafficCounters"


def follow_locale() -> None:
    use_language(str(QgsSettings().value("locale/userLocale", "") or QLocale().name()))


def use_language(locale: str) -> None:
    """The translator is asked directly and never installed, so unloading the plugin leaves nothing behind."""
    translator = QTranslator()
    if locale.startswith("pt") and translator.load(str(FOLDER / "i18n" / "traffic_counters_pt_BR.qm")):
        # PyQt takes a str here only if it is ASCII.
        use_translator(lambda text: translator.translate(CONTEXT, text.encode()) or text)
    else:
        use_translator(str)
