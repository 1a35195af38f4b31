"""`make benchmark`: measure, and rewrite each section of docs/benchmarks.md between its markers."""

import re
import sys

import ablation
import budgets
import building
import counts
import demand
import full_plans
import matrix
import paper_table
import projects
import stations
import streets
import trips
import volumes
import where_next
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
    "buses": demand.plan_against_bus_links,
    "ranks": demand.flows_against_counts,
    "cost": demand.cost_of_trips,
    "coarse": demand.coarse_models,
    "positions": counts.by_road_and_km,
    "expansion": counts.short_counts,
    "records": counts.large_records,
    "accuracy": volumes.accuracy,
    "peers": volumes.peers,
    "wrong": volumes.wrong_counts,
    "estimate": volumes.speed,
    "matrix": matrix.beside_path4gmns,
    "priors": matrix.other_priors,
    "matrix-country": matrix.whole_country,
    "where": where_next.against_random,
    "where-country": where_next.whole_country,
    "maps": building.maps,
    "scale": building.scale,
    "streets": streets.tiled,
    "sites": stations.sites,
    "replanning": stations.replanning,
    "window": window.measure,
    "projects": projects.measure,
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
