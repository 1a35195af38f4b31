"""Read back what a report prints."""

import re
from base64 import b64decode
from unicodedata import normalize

import pypdf
from qgis.core import QgsLayoutItemMap, QgsLayoutItemPicture


def pages_of(path):
    """Give the text of each page, with ligatures spelt out."""
    return [" ".join(normalize("NFKC", page.extract_text()).split()) for page in pypdf.PdfReader(path).pages]


def says(text, words):
    """Ignore spaces, since some versions of pypdf put none between two lines or cells."""
    return "".join(words.split()) in "".join(text.split())


def maps_of(layout):
    return sorted((item for item in layout.items() if isinstance(item, QgsLayoutItemMap)), key=lambda view: view.page())


def chart_words(layout):
    """List the texts in the charts. The PDF has them as outlines."""
    paths = [item.picturePath() for item in layout.items() if isinstance(item, QgsLayoutItemPicture)]
    drawings = [b64decode(path.removeprefix("base64:")).decode() for path in paths if path.startswith("base64:")]
    return [text for drawing in drawings for text in re.findall(r">([^<]+)</text>", drawing)]
