"""A page of docs/reference/: the tables of inputs and results, from a calculator's own declarations."""

import json
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from . import markdown

Described = Mapping[str, Any]


def reference_page(calculator: Described) -> str:
    kind = calculator["kind"]
    parameters = [(f"`{p['key']}`", p["label"], p["accepts"], _codes(p)) for p in calculator["parameters"]]
    checks = [(f"`{check['name']}`", check["label"], check["group"]) for check in calculator["checks"]]
    values = [(f"`{value['name']}`", value["label"], value["unit"]) for value in calculator["values"]]
    parts = [
        f"# `{kind}`: inputs and results",
        f"The method is in [{calculator['title']}](../{kind}.md). Codes: {_names(calculator['codes'])}.",
        _table(
            "Inputs",
            ("Name", "Meaning", "Accepts", "Default", "Applies"),
            list(_rows(calculator["form"], "")),
        ),
        _table("Parameters", ("Name", "Meaning", "Accepts", "Codes"), parameters),
        _table("Checks", ("Name", "Meaning", "Group"), checks),
        _table("Values", ("Name", "Meaning", "Unit"), values),
    ]
    return markdown.page("calculators", *parts)


def _table(heading: str, columns: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    return f"## {heading}\n\n{markdown.table(columns, rows)}" if rows else ""


def _names(values: Sequence[object]) -> str:
    return ", ".join(f"`{value if isinstance(value, str) else json.dumps(value)}`" for value in values)


def _codes(field: Described) -> str:
    return _names(field["codes"] or ())


def _rows(record: Described, prefix: str, within: str = "") -> Iterator[tuple[str, ...]]:
    rivals = {
        key: [other for each in one_of["ways"] if each is not way for other in each["keys"]]
        for one_of in record["alternatives"]
        for way in one_of["ways"]
        for key in way["keys"]
    }
    for field in record["fields"]:
        path = prefix + field["key"]
        instead = f"in place of {_names(rivals[field['key']])}" if rivals.get(field["key"]) else ""
        applies = "; ".join(filter(None, (within, _codes(field), *map(_condition, field["when"]), instead)))
        meaning = ". ".join(filter(None, (field["label"], field["help"])))
        yield f"`{path}`", meaning, field["accepts"], _default(field), applies
        if not (path in ("concrete", "steel") and field["type"] == "either"):  # docs/materials.md has those
            yield from _inner_rows(field, path)


def _inner_rows(field: Described, path: str) -> Iterator[tuple[str, ...]]:
    match field["type"]:
        case "record":
            yield from _rows(field, f"{path}.")
        case "variant":
            for variant in field["variants"]:
                yield from _rows(variant, f"{path}.", f"`{field['by']}` is `{variant['value']}`")
        case "list":
            yield from _inner_rows(field["item"], f"{path}[]")
        case "either":
            for form in field["forms"]:
                yield from _inner_rows(form, path)


def _default(field: Described) -> str:
    if field["required"]:
        return "required"
    return str(field["default_text"] or ("none" if field["default"] is None else _names([field["default"]])))


def _condition(condition: Described) -> str:
    paths = _names([path.lstrip("/@") for path in condition["paths"]])
    if condition["test"] == "equals":
        return f"{paths} is {_names(condition['values'])}"
    return f"{'with' if condition['test'] == 'given' else 'without'} {paths}"
