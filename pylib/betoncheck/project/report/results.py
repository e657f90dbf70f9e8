"""The parts of a result, printed from the data of `core/presentation.py`."""

from collections.abc import Sequence
from typing import Any

from betoncheck.core.checks import GROUP_NAMES
from betoncheck.core.text import Text, Voice

from .markup import amount, cells, optional, part, stamp, table, tag, without_tags

Data = dict[str, Any]

PASSES, FAILS = Text("Passes", "Voldoet"), Text("Fails", "Voldoet niet")
UNITY = Text("Unity", "UC")
_LONGEST_BESIDE_LABEL = 66
"""In characters. A longer formula takes the width of the page."""
_DEMAND = Text("Demand", "Optredend")
_RESISTANCE, _ALLOWED = Text("Resistance", "Opneembaar"), Text("Allowed", "Toelaatbaar")
_LIMITS = (Text("Provided", "Aanwezig"), Text("Limit", "Eis"))


def checks_html(checks: Sequence[Data], voice: Voice) -> str:
    """One table for each group of checks."""
    numeric = (False, True, True, True, False)
    tables = []
    for group, name in GROUP_NAMES.items():
        members = [check for check in checks if check["group"] == group]
        limits = all(check["bound"] for check in members)
        amounts = _LIMITS if limits else (_DEMAND, _RESISTANCE if group == "strength" else _ALLOWED)
        headings = [voice(heading) for heading in (name, *amounts, UNITY, Text("Verdict", "Oordeel"))]
        if rows := [tag("tr", cells(_check(check, limits, voice), numeric)) for check in members]:
            tables.append(table(headings, numeric, rows, "checks"))
    return "".join(tables)


def _amounts(check: Data, limits: bool, voice: Voice) -> list[str]:
    """Demand and resistance; or, as `limits`, what is provided and then its limit."""
    least = limits and check["bound"] == "least"
    first, second = ("resistance", "demand") if least else ("demand", "resistance")
    sign = ("≥ " if least else "≤ ") if limits and check[second] is not None else ""
    shown, unit = check["shown"], voice(check["unit"])
    return [amount(shown[first], unit), amount(sign + shown[second], unit)]


def _check(check: Data, limits: bool, voice: Voice) -> list[str]:
    about = " · ".join(filter(None, (check["clause"], voice.optional(check["load"]))))
    if check["counts"]:
        verdict = stamp("pass", voice(PASSES)) if check["ok"] else stamp("fail", voice(FAILS))
    else:
        verdict = voice(Text("for information", "ter informatie"))
    return [
        f"{check['label']} {optional('span', about, 'clause')}{optional('small', check['note'])}",
        *_amounts(check, limits, voice),
        tag("b", check["shown"]["unity"]),
        verdict,
    ]


def table_html(data: Data, voice: Voice) -> str:
    marked, failing = set(data["marked"]), set(data["failing"])
    headings, numeric, rows = data["columns"], data["numeric"], data["rows"]
    if failing:
        mark = stamp("fail", voice(FAILS))
        headings, numeric = [*headings, ""], [*numeric, False]
        rows = [[*row, mark if index in failing else ""] for index, row in enumerate(rows)]
    lines = [tag("tr", cells(row, numeric), index in marked and "marked") for index, row in enumerate(rows)]
    return part(data["title"], table(headings, numeric, lines) + optional("p", data["caption"], "caption"))


def premises_html(premises: Sequence[Data], voice: Voice) -> str:
    numeric = (False,) * 4
    headings = (
        Text("Value or rule", "Waarde of regel"),
        "",
        Text("Clause", "Artikel"),
        Text("Provenance", "Herkomst"),
    )
    rows = [tag("tr", cells(_premise(premise, voice), numeric)) for premise in premises]
    return table([voice(heading) for heading in headings], numeric, rows, "premises") if rows else ""


def _premise(premise: Data, voice: Voice) -> list[str]:
    value = premise["shown"] and amount(premise["shown"], voice(premise["unit"]))
    status = premise["status_label"]
    return [
        premise["label"],
        (value and " = ".join(filter(None, (optional("span", premise["symbol"], "symbol"), value)))) or "",
        premise["clause"] or "",
        status if premise["status"] == "sourced" else tag("b", status),
    ]


def steps_html(traces: Sequence[Data], voice: Voice) -> str:
    return "".join(
        tag("h4", trace["heading"], "trace") + tag("ol", (_step(s, voice) for s in trace["steps"]), "steps")
        for trace in traces
    )


def _step(step: Data, voice: Voice) -> str:
    sides = [
        step["symbol"],
        step["formula"],
        step["numbers"],
        tag("b", amount(step["shown"], voice(step["unit"]))),
    ]
    equation = (tag("span", f"= {side}" if index else side) for index, side in enumerate(filter(None, sides)))
    source = optional("span", step["clause"], "clause") + optional("span", step["status"], "tag")
    working = tag("div", equation, "equation") + optional("p", step["note"], "caption")
    wide = any(len(without_tags(side or "")) > _LONGEST_BESIDE_LABEL for side in sides)
    columns = [tag("div", step["label"]), tag("div", working, "working"), tag("div", source, "source")]
    return tag("li", columns, wide and "wide")
