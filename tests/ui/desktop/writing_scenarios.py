"""The panel's buttons that write, and Processing's dialog, in the QGIS desktop. Started by test_desktop.py."""

import sys
from pathlib import Path

from qgis.core import QgsVectorFileWriter, QgsVectorLayer
from qgis.PyQt.QtWidgets import QTextEdit

sys.path.insert(0, str(Path(__file__).parent))
from planner import FOLDER, PROJECT, YES, answer, play, with_sample


def buttons_that_write(session):
    panel = with_sample(session)
    for box, name in ((panel.inputs.roads, "roads.shp"), (panel.inputs.towns, "towns.gpkg")):
        sample, options = box.currentLayer(), QgsVectorFileWriter.SaveVectorOptions()
        options.driverName, options.fileEncoding = QgsVectorFileWriter.driverForExtension(Path(name).suffix), "UTF-8"
        QgsVectorFileWriter.writeAsVectorFormatV3(sample, str(FOLDER / name), PROJECT.transformContext(), options)
        box.choose(session.add_layer(FOLDER / name))
    (FOLDER / "pairs.csv").write_text("origin,destination\nVila Aurora,Poço Azul\n", "utf-8")
    session.run(panel.locate)
    stations = panel.plan.layer("stations")
    count = stations.featureCount()
    assert stations.setSubsetString("station = 1")
    session.pick_file(panel.save, FOLDER / "open.gpkg")
    session.pick_file(panel.export, FOLDER / "all.shp")
    for source in ("open.gpkg|layername=stations", "all.shp"):
        assert QgsVectorLayer(str(FOLDER / source)).featureCount() == count > 1

    panel.inputs.pairs.setFilePath(str(FOLDER / "pairs.csv"))
    session.run(panel.locate)
    # An input stays one when it has left the project.
    PROJECT.removeMapLayer(panel.inputs.roads.currentLayer())
    (FOLDER / "link.pdf").symlink_to(FOLDER / "towns.gpkg")
    before = {file: file.read_bytes() for file in FOLDER.iterdir()}
    for button, names in (
        (panel.save, ["towns.gpkg", "open.gpkg"]),
        (panel.export, ["roads.shp", "pairs.csv"]),
        (panel.buttons.export_pairs, ["pairs.csv"]),
        (panel.buttons.report, ["link.pdf"]),
        (panel.buttons.field_sheets, ["link.pdf"]),
    ):
        for name in names:
            answer(YES)
            session.pick_file(button, FOLDER / name)
            assert f"{name} is an input or is open" in panel.error.text(), (name, panel.error.text())
            panel.error.clear()
    assert {file: file.read_bytes() for file in FOLDER.iterdir()} == before


def processing_dialog(session):
    """In Portuguese."""
    import processing

    panel = with_sample(session)
    inputs = {"ROADS": panel.inputs.roads.currentLayer(), "MUNICIPALITIES": panel.inputs.towns.currentLayer()}
    dialog = processing.createAlgorithmDialog("trafficcounters:locate", inputs)
    dialog.show()
    session.picture(FOLDER / "parameters.png", dialog)
    dialog.runAlgorithm()
    session.wait(lambda: PROJECT.mapLayersByName("Postos"))
    (stations,) = PROJECT.mapLayersByName("Postos")
    assert stations.attributeDisplayName(stations.fields().indexOf("station")) == "Posto"
    session.run(panel.locate)
    session.picture(FOLDER / "log.png", dialog)
    lines = dialog.findChild(QTextEdit, "txtLog").toPlainText().strip().splitlines()
    listed = max(at for at, line in enumerate(lines) if "COUNTERS" in line)
    assert panel.outcome.headline.text() in lines[listed:], lines
    assert "pairs_total" not in "".join(lines)


def main(session):
    play(globals(), session)
