"""`make benchmark`: measure, and rewrite each section of docs/benchmarks.md between its markers."""

import re
import sys

import ablation
import budgets
import building
import full_plans
import paper_table
import stations
import streets
import trips
import window
from measuring import DATA, ROOT

SECTIONS = {
    "speed": full_plans.speed,
    "search": full_plans.search_alone,
    "ablation": ablation.ablation,
    "urban": full_plans.urban,
    "table": paper_table.table,
    "convergence": paper_table.convergence,
    "budget": budgets.budgets,
    "pairs": budgets.chosen_pairs,
    "bus": trips.bus_links,
    "gravity": trips.gravity,
    "country": trips.federal,
    "volumes": trips.volumes,
    "maps": building.maps,
    "scale": building.scale,
    "streets": streets.tiled,
    "sites": stations.sites,
    "replanning": stations.replanning,
    "window": window.measure,
}

if __name__ == "__main__":
    if not DATA.is_dir():
        sys.exit(f"The benchmarks need the reference data in {DATA}.")
    if unknown := set(sys.argv[1:]) - set(SECTIONS):
        sys.exit(f"Unknown: {', '.join(unknown)}. Choose among: {', '.join(SECTIONS)}.")
    page = ROOT / "docs" / "benchmarks.md"
    for name in sys.argv[1:] or SECTIONS:
        section = SECTIONS[name]()
        print(f"## {name}\n{section}\n", flush=True)
        before, _, after = re.split(f"(?s)(?<=<!-- {name} -->)(.*?)(?=<!-- end -->)", page.read_text("utf-8"))
        page.write_text(f"{before}\n{section}\n{after}", "utf-8")
