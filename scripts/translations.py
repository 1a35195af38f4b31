"""`make translations`: bring the Portuguese .ts file up to date with the code, and compile it with lrelease."""

from __future__ import annotations

import ast
import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
CATALOGUE = ROOT / "resources" / "i18n" / "traffic_counters_pt_BR.ts"


def source_files() -> list[Path]:
    return [
        ROOT / "plugin.py",
        *sorted((ROOT / "solver").rglob("*.py")),
        *sorted((ROOT / "ui").rglob("*.py")),
    ]


def templates() -> list[str]:
    """The first argument of every call to `tr`, which must be a literal."""
    found = set()
    for file in source_files():
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr":
                found.add(ast.literal_eval(node.args[0]))
    return sorted(found)


def read_catalogue() -> dict[str, str]:
    messages = ElementTree.parse(CATALOGUE).iter("message")
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write_catalogue(known: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language="pt_BR", sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "TrafficCounters"
    for template in templates():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = template
        state = {} if known.get(template) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(template, "")
    ElementTree.indent(root)
    body = ElementTree.tostring(root, encoding="unicode")
    CATALOGUE.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n', encoding="utf-8")


if __name__ == "__main__":
    write_catalogue(read_catalogue())
    compiler = shutil.which("lrelease") or shutil.which("lrelease", path="/usr/lib/qt5/bin")
    if not compiler:
        sys.exit("Install Qt's lrelease (on Debian, the package qttools5-dev-tools), then run this again.")
    subprocess.run([compiler, str(CATALOGUE)], check=True)
