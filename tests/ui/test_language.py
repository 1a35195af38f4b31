"""Every message has its Portuguese, and no text reaches a widget without passing through `tr`."""

import ast
import re
from string import Formatter

import pytest
import translations

from traffic_counters.solver import translation
from traffic_counters.solver.outputs.files.styles import FOLDER, style_of
from traffic_counters.ui.language import use_language

SHOWS_TEXT = re.compile(
    r"Q(Label|PushButton|CheckBox|Action|MessageBox)|set(Text|ToolTip|Title|Help)|add(Row|Tab)|insert(Row|Group)|say|Choice|"
    r"paragraph|heading|InputError|PlanningError|QgsProcessing(Parameter|Output)\w+|report|push(Info|Warning)|_button|_group"
)


@pytest.fixture
def portuguese(application):
    use_language("pt_BR")
    yield
    use_language("en")


def test_every_template_is_translated_and_compiled(portuguese):
    catalogue = translations.read_catalogue()
    assert sorted(catalogue) == translations.templates(), "run: make translations"
    for source, translated in catalogue.items():
        slots = [{name for _, name, _, _ in Formatter().parse(text) if name} for text in (source, translated)]
        assert translated and slots[0] == slots[1], source
        assert translation._lookup(source) == translated, "run: make translations"
    assert {source for source, translated in catalogue.items() if source == translated} == {
        "Clustering Search",
        "Latitude",
        "Longitude",
        "Total",
        "Volume",
        "Volumes",
        "Volumes…",
        "volumes",
        "{feature} ({name})",
        "km",
        "km {km}",
    }


def test_no_words_bypass_translation():
    """The command line and the Python API are in English."""
    bare = []
    for file in translations.source_files():
        if file.parent.name in ("cli", "api"):
            continue
        for call in ast.walk(ast.parse(file.read_text("utf-8"))):
            if isinstance(call, ast.Call) and SHOWS_TEXT.fullmatch(ast.unparse(call.func).rpartition(".")[2]):
                parts = [
                    part for word in call.args for part in (word.values if isinstance(word, ast.JoinedStr) else [word])
                ]
                bare += [
                    part.value
                    for part in parts
                    if isinstance(part, ast.Constant) and re.search(r"^'.*([A-Z][a-z]|[a-z] [a-z])", repr(part.value))
                ]
    assert set(bare) == {"Traffic Counters", "GeoPackage (*.gpkg)"}


def test_legends_and_numbers_follow_the_language(portuguese):
    for file in FOLDER.glob("*.qml"):
        english, translated = (
            set(re.findall(r' label="(.*?)"', qml)) for qml in (file.read_text("utf-8"), style_of(file.stem))
        )
        assert english and not english & translated
    assert (translation.number(1234.5, 1), translation.percent(0.99999)) == ("1.234,5", "99,9%")
