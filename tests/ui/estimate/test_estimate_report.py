"""The report of an estimate, read back from its PDF file."""

from canvas_driver import layer_of
from estimates import on_the_map, one, result_of, sample_result
from printed import chart_words, maps_of, pages_of, says

from traffic_counters.solver.outputs.wording.describe import describe
from traffic_counters.solver.translation import use_translator
from traffic_counters.ui.estimate.wording import rounded
from traffic_counters.ui.language import use_language
from traffic_counters.ui.report.export import export_report


def test_it_has_the_errors_the_totals_the_maps_the_matrix_and_every_count(project, tmp_path):
    plan = on_the_map(project, sample_result(matrix=True))
    layout = export_report(plan, tmp_path / "report.pdf")
    pages, summary = pages_of(tmp_path / "report.pdf"), plan.record.summary
    text = " ".join(pages)
    assert [line for line in describe(summary).lines() if not says(text, line)] == []
    for band in summary["errors_by_volume"]:
        assert says(text, f"{band['counts']} {band['error_median']:.0%} {band['rmse_share']:.0%}")
    assert says(text, f"{summary['counts_used']} {rounded(summary['vehicle_km'])} 100%") and "Counts: counts" in text

    volumes, desire_lines = maps_of(layout)
    assert plan.layer("volumes") in volumes.layers() and "Counted, not estimated" in pages[volumes.page()]
    assert plan.layer("desire_lines") in desire_lines.layers() and "Count not used" not in text
    heaviest = one(plan, "desire_lines", "rank = 1")
    assert says(text, f"{heaviest['origin']} {heaviest['destination']} {rounded(heaviest['trips'])}")
    assert {"Each count, predicted from the others", "The matrix, at counts left out of its fit"} <= {
        *chart_words(layout)
    }
    for count in plan.layer("counts").getFeatures():
        assert says(pages[-1], f"{count['site']} {count['road']} {count['volume']:,.0f} 2")
    assert pages[-1].count("Doubtful") == 1

    words = sorted(chart_words(layout))
    assert project.write(str(tmp_path / "study.qgs")) and project.read(str(tmp_path / "study.qgs"))
    assert sorted(chart_words(project.layoutManager().layouts()[0])) == words


def test_one_count_is_reported_and_its_problems_follow_the_language(project, tmp_path):
    roads, towns = layer_of("roads", [[(0, 0), (20000, 0)]]), layer_of("towns", [(0, 0), (20000, 0)], name=[*"AB"])
    counts = layer_of("counts", [(9000, 0), (9000, 70000)], site=["[% 6 * 7 %]", "far"], volume=[1500, 900])
    plan = on_the_map(project, result_of(roads, towns, counts))
    assert "matches no road" in one(plan, "problems", "kind = 'count_unmatched'")["message"]
    use_translator(lambda template: template.replace("no road", "nenhuma rodovia"))
    try:
        export_report(plan, tmp_path / "report.pdf")
    finally:
        use_language("en")
    text = " ".join(pages_of(tmp_path / "report.pdf"))
    assert says(text, "[% 6 * 7 %] 1,500") and says(text, "Site far matches nenhuma rodovia")
