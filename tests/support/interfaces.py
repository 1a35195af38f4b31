"""What programs can depend on, as plain values. data/released-*.json has these functions' results at each release."""

import argparse
import dataclasses
import inspect
import json
from pathlib import Path

import traffic_counters

RELEASES = {
    file.stem: json.loads(file.read_text("utf-8"))
    for file in (Path(__file__).parents[1] / "data").glob("released-*.json")
}


def api():
    """Each public name, and each public method, with its arguments in order. Keyword-only ones start with *."""
    from traffic_counters.solver import api as module

    found = {}
    for name in module.__all__:
        thing = getattr(traffic_counters, name, None) or getattr(module, name)
        members = {f"{name}.{key}": value for key, value in vars(thing).items() if inspect.isfunction(value)}
        for label, member in {name: thing, **members}.items():
            if "._" not in label:
                is_error = inspect.isclass(member) and issubclass(member, Exception)
                found[label] = [] if is_error else [*map(_argument, inspect.signature(member).parameters.values())]
    return found


def _argument(parameter):
    star = "*" if parameter.kind is parameter.KEYWORD_ONLY else ""
    return star + parameter.name + ("" if parameter.default is parameter.empty else "=")


def defaults():
    return json.loads(json.dumps(dataclasses.asdict(traffic_counters.Options())))


def flags():
    """For each command, its flags and positional arguments, with the values that they take if those are listed."""
    from traffic_counters.solver.cli.arguments import parser

    commands = next(action for action in parser()._actions if isinstance(action, argparse._SubParsersAction))
    return {
        name: {
            flag: list(action.choices or ())
            for action in command._actions
            for flag in action.option_strings or [action.dest]
        }
        for name, command in commands.choices.items()
    }


def results(roads, towns):
    """For each job on these GeoDataFrames, the keys of its summary and the fields of its layers."""
    import networkx

    plan = traffic_counters.locate(roads, towns)
    some = plan.layers["stations"][["geometry"]][1:]
    runs = {
        "locate": plan,
        "locate with existing counters": traffic_counters.locate(roads, towns, existing=some),
        "check": traffic_counters.check_network(roads, towns),
        "audit": traffic_counters.audit(roads, towns, some),
        "solve": traffic_counters.solve(networkx.path_graph(3), [0, 2]),
    }
    return {
        job: {"summary": list(run.summary), **{name: list(layer) for name, layer in getattr(run, "layers", {}).items()}}
        for job, run in runs.items()
    }


def processing():
    """For each algorithm, its parameters with their types, its lists' values, its outputs and its needs. In QGIS."""
    from traffic_counters.ui.choices import all_choices
    from traffic_counters.ui.processing.provider import Provider

    provider = Provider()
    provider.refreshAlgorithms()
    found, choices = {}, {choice.name.upper(): choice for choice in all_choices()}
    for algorithm in provider.algorithms():
        parameters = algorithm.parameterDefinitions()
        found[algorithm.name()] = {
            "parameters": {p.name(): p.type() for p in parameters},
            "lists": {p.name(): list(choices[p.name()].values) for p in parameters if p.type() == "enum"},
            "outputs": [output.name() for output in algorithm.outputDefinitions()],
            "needs": [p.name() for p in parameters if not p.flags() & p.FlagOptional and p.defaultValue() is None],
        }
    return found
