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
_AMOUNTS = (Text("Demand", "Optredend"), Text("Resistance", "Opneembaar"))
_DETAILING_AMOUNTS = (Text("Needed", "Benodigd"), Text("Available", "Beschikbaar"))


def checks_html(checks: Sequence[Data], voice: Voice) -> str:
    """One table for each group of checks."""
    numeric = (False, True, True, True, False)
    tables = []
    for group, name in GROUP_NAMES.items():
        amounts = _DETAILING_AMOUNTS if group == "detailing" else _AMOUNTS
        headings = [voice(heading) for heading in (name, *amounts, UNITY, Text("Verdict", "Oordeel"))]
        if rows := [tag("tr", cells(_check(c, voice), numeric)) for c in checks if c["group"] == group]:
            tables.append(table(headings, numeric, rows, "checks"))
    return "".join(tables)


def _check(check: Data, voice: Voice) -> list[str]:
    about = " · ".join(filter(None, (check["clause"], voice.optional(check["load"]))))
    if check["counts"]:
        verdict = stamp("pass", voice(PASSES)) if check["ok"] else stamp("fail", voice(FAILS))
    else:
        verdict = voice(Text("for information", "ter informatie"))
    shown, unit = check["shown"], voice(check["unit"])
    return [
        f"{check['label']} {optional('span', about, 'clause')}{optional('small', check['note'])}",
        amount(shown["demand"], unit),
        amount(shown["resistance"], unit),
        tag("b", shown["unity"]),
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
