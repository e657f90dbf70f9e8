"""A page of docs/reference/: the tables of inputs and results, from a calculator's own declarations."""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from betoncheck.core.numbers import show

from . import markdown

Described = Mapping[str, Any]
Row = tuple[str, ...]

_INPUT_COLUMNS = ("Name", "Meaning", "Accepts", "Default", "Applies")
_MATERIALS = {
    "concrete": "[a class or an object](../materials.md#concrete)",
    "steel": "[a grade or an object](../materials.md#reinforcing-steel)",
}


def reference_page(calculator: Described) -> str:
    kind, codes = calculator["kind"], calculator["codes"]
    checks = [(f"`{check['name']}`", check["label"], check["group"]) for check in calculator["checks"]]
    values = [(f"`{value['name']}`", value["label"], value["unit"]) for value in calculator["values"]]
    parameters = [
        (f"`{found['key']}`", found["label"], found["accepts"], _national(found, codes), _only(found, codes))
        for found in calculator["parameters"]
        if _applies(found, codes)
    ]
    return markdown.page(
        "calculators",
        f"# {calculator['title']}: inputs and results",
        f"`kind` is `{kind}`, and `code` is {_either(codes)}. See also [the method](../{kind}.md) and the "
        "[file format](../file-format.md). `a.b` is the entry `b` of the object `a`, and `a[]` is an item of "
        "a list. An input is required only where it applies.",
        "## Inputs",
        *_groups(calculator["form"], codes),
        _section("## Parameters", _INPUT_COLUMNS, parameters),
        _section("## Checks", ("Name", "Meaning", "Group"), checks),
        _section("## Values", ("Name", "Meaning", "Unit"), values),
    )


def _section(heading: str, columns: Row, rows: Sequence[Row]) -> str:
    return f"{heading}\n\n{markdown.table(columns, rows)}" if rows else ""


def _groups(form: Described, codes: Sequence[str]) -> Iterator[str]:
    """A table for each group of the form, in its order."""
    fields = {field["key"]: field for field in form["fields"]}
    for group in form["groups"]:
        rows = _rows({**form, "fields": [fields[key] for key in group["keys"]]}, "", codes)
        yield _section(f"### {group['label']}", _INPUT_COLUMNS, list(rows))


def _rows(record: Described, prefix: str, codes: Sequence[str], within: str = "") -> Iterator[Row]:
    for field in record["fields"]:
        if not _applies(field, codes) or _needs_a_hidden_option(field, record):
            continue
        path = prefix + field["key"]
        limits = (within, _only(field, codes), *map(_condition, field["when"]), _rivals(field, record))
        meaning = ". ".join(filter(None, (field["label"], field["help"])))
        material = _MATERIALS.get(field["key"]) if field["type"] == "either" else None
        accepts = material or _accepts(field, codes)
        yield f"`{path}`", meaning, accepts, _default(field), "; ".join(filter(None, limits))
        if not material:
            yield from _inner_rows(field, path, codes)


def _inner_rows(field: Described, path: str, codes: Sequence[str]) -> Iterator[Row]:
    match field["type"]:
        case "record":
            yield from _rows(field, f"{path}.", codes)
        case "variant":
            for variant in _offered(field["variants"], codes):
                yield from _rows(variant, f"{path}.", codes, f"`{field['by']}` is `{variant['value']}`")
        case "list":
            yield from _inner_rows(field["item"], f"{path}[]", codes)
        case "either":
            for form in field["forms"]:
                yield from _inner_rows(form, path, codes)


def _accepts(field: Described, codes: Sequence[str]) -> str:
    match field["type"]:
        case "record":
            return "an object"
        case "variant":
            return f"an object whose `{field['by']}` is {_options(field['variants'], codes)}"
        case "choice":
            return _options(field["options"], codes)
        case "choices":
            return f"{_options(field['options'], codes)}; or a list of them"
        case "list":
            if field["most"] == 1:
                return f"a list of one item, {_accepts(field['item'], codes)}"
            names = f" ({', '.join(field['names'])})" if field["names"] else ""
            return f"{field['accepts']}{names}, each {_accepts(field['item'], codes)}"
        case "either":
            return "; or ".join(_accepts(form, codes) for form in field["forms"])
    return str(field["accepts"])


def _offered(options: Sequence[Described], codes: Sequence[str]) -> list[Described]:
    return [option for option in options if not option["hidden"] and _applies(option, codes)]


def _options(options: Sequence[Described], codes: Sequence[str]) -> str:
    return _listed(
        _code(option["value"]) + (f" (only in {only})" if (only := _only(option, codes)) else "")
        for option in _offered(options, codes)
    )


def _needs_a_hidden_option(field: Described, record: Described) -> bool:
    hidden = {
        sibling["key"]: [option["value"] for option in sibling.get("options", ()) if option["hidden"]]
        for sibling in record["fields"]
    }
    return any(
        when["test"] == "equals"
        and all(value in hidden.get(when["paths"][0], ()) for value in when["values"])
        for when in field["when"]
    )


def _applies(part: Described, codes: Sequence[str]) -> bool:
    return any(code in codes for code in part["codes"] or codes)


def _only(part: Described, codes: Sequence[str]) -> str:
    """The codes under which it applies, unless those are all of the calculator's."""
    own = [code for code in codes if code in (part["codes"] or codes)]
    return "" if len(own) == len(codes) else _either(own)


def _rivals(field: Described, record: Described) -> str:
    others = [
        " with ".join(map(_code, way["keys"]))
        for one_of in record["alternatives"]
        if any(field["key"] in way["keys"] for way in one_of["ways"])
        for way in one_of["ways"]
        if way["keys"] and field["key"] not in way["keys"]
    ]
    return f"in place of {', or '.join(others)}" if others else ""


def _condition(condition: Described) -> str:
    paths = _either([path.lstrip("/@") for path in condition["paths"]])
    if condition["test"] == "equals":
        return f"{paths} is {_either(condition['values'])}"
    return f"{'with' if condition['test'] == 'given' else 'without'} {paths}"


def _default(field: Described) -> str:
    if field["required"]:
        return "required"
    return str(field["default_text"] or ("none" if field["default"] is None else _code(field["default"])))


def _national(parameter: Described, codes: Sequence[str]) -> str:
    """The recommended value under the first code, and then what differs from it."""
    by_code = {code: parameter["defaults"][code] for code in codes if code in parameter["defaults"]}
    first = next(iter(by_code.values()))
    named = {annex: value for annex, value in first.items() if value != first["EN"]}
    named |= {f"`{code}`": values["EN"] for code, values in by_code.items() if values["EN"] != first["EN"]}
    return "; ".join([_figure(first["EN"]), *(f"{name} {_figure(value)}" for name, value in named.items())])


def _figure(value: float | None) -> str:
    return "computed" if value is None else show(value)


def _code(value: object) -> str:
    return f"`{value if isinstance(value, str) else json.dumps(value)}`"


def _either(values: Iterable[object]) -> str:
    return _listed(map(_code, values))


def _listed(words: Iterable[str]) -> str:
    *most, last = words
    return f"{', '.join(most)} or {last}" if most else last
