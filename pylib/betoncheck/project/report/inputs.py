"""A calculation's input, printed from its declarations."""

from collections.abc import Iterator, Sequence
from typing import Any

from betoncheck.core.checks import passes, severity
from betoncheck.core.inputs import Record, need
from betoncheck.core.inputs.applied import Applied, applied
from betoncheck.core.inputs.composites import Listing, Nested, Variant
from betoncheck.core.inputs.scalars import Choice, Flag, Number
from betoncheck.core.numbers import show, show_unity
from betoncheck.core.presentation import per_load
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text, Voice

from .markup import amount, cells, optional, stamp, table, tag

_DIGITS = 9
"""Input is printed as it was entered, not rounded as results are."""
_ORIGINS = {"default": Text("default", "standaard"), "unused": Text("not used", "niet gebruikt")}
_IN_TABLES = {
    "default": Text("Values in italics are defaults.", "Cursieve waarden zijn standaardwaarden."),
    "unused": Text("Values struck through are not used.", "Doorgehaalde waarden zijn niet gebruikt."),
}
_CUT = Text(
    "{shown} of the {count} loads are listed: the governing load of each check, then the most critical others. "
    "Loads checked: {checked}; failing: {failing}. The project file holds them all.",
    "Van de {count} belastingen staan er {shown} in de tabel: de maatgevende van elke toets, aangevuld met de "
    "meest kritieke. Getoetst: {checked}; voldoet niet: {failing}. Het projectbestand bevat ze alle.",
)


def inputs_html(
    inputs: type[Record], raw: dict[str, Any], sheet: Sheet, voice: Voice, most_loads: int
) -> str:
    """Single values under the form's headings, and then the tables."""
    entries = {entry.key: entry for entry in applied(inputs, raw, need(sheet.reading))}
    blocks, tables = [], []
    for group in inputs.layout:
        members = list(_flattened([entries[key] for key in group.keys if key in entries], group.label))
        tables += [entry for entry, _ in members if _is_table(entry)]
        rows = [_row(entry, inner, voice) for entry, inner in members if not _is_table(entry)]
        if rows:
            blocks.append(tag("div", tag("h4", voice(group.label)) + tag("table", rows), "group"))
    return tag("div", blocks, "groups") + "".join(
        _loads(entry, sheet, voice, most_loads) if entry.path == "loads" else _list(entry, voice)
        for entry in tables
    )


def _is_record(entry: Applied) -> bool:
    return entry.value is not None and isinstance(entry.form, Nested | Variant)


def _is_table(entry: Applied) -> bool:
    return bool(entry.value) and isinstance(entry.form, Listing) and _is_record(entry.item(0))


def _flattened(
    entries: Sequence[Applied], heading: Text, inner: bool = False
) -> Iterator[tuple[Applied, bool]]:
    """Each entry, and whether it is indented under its record. A variant's first member is its heading."""
    for entry in entries:
        if not _is_record(entry):
            yield entry, inner
        elif members := entry.members():
            titled = isinstance(entry.form, Variant) or entry.field.label != heading
            if titled:
                yield members.pop(0) if isinstance(entry.form, Variant) else entry, inner
            yield from _flattened(members, heading, inner or titled)


def _row(entry: Applied, inner: bool, voice: Voice) -> str:
    label = voice(entry.field.label)
    if _is_record(entry):
        return f'<tr class="record"><td colspan="3">{label}</td></tr>'
    symbol, value = _symbol_and_amount(entry, voice)
    if entry.origin != "entered":
        value += " " + tag("span", voice(_ORIGINS[entry.origin]), "tag")
    return tag("tr", [tag("td", label, inner and "inner"), tag("td", symbol, "symbol"), tag("td", value)])


def _symbol_and_unit(entry: Applied, voice: Voice) -> tuple[str, str]:
    form = entry.form
    while isinstance(form, Listing):
        form = form.item
    own = voice.symbol(entry.field.symbol) if entry.field.symbol else ""
    if not isinstance(form, Number):
        return own, ""
    return own or form.describe(entry.key, voice)["symbol"] or "", voice(form.unit)


def _symbol_and_amount(entry: Applied, voice: Voice) -> tuple[str, str]:
    """Words, such as a default's, take no unit."""
    symbol, unit = _symbol_and_unit(entry, voice)
    return symbol, amount(_value(entry, voice), "" if entry.value in (None, []) else unit)


def _value(entry: Applied, voice: Voice) -> str:
    """Any value on one line, without its unit."""
    form, value = entry.form, entry.value
    if value is None:
        return voice(entry.field.default_text)
    if isinstance(form, Number):
        return show(value, voice.lang, _DIGITS)
    if isinstance(form, Flag):
        return voice(Text("yes", "ja") if value else Text("no", "nee"))
    if isinstance(form, Choice):
        return voice([form.options[one].label for one in (value if isinstance(value, list) else [value])])
    if isinstance(form, Listing):
        items = "; ".join(_value(entry.item(index), voice) for index in range(len(value)))
        return f"({items})" if not entry.key else items or voice(Text("none", "geen"))
    if _is_record(entry):
        return "; ".join(_named_value(member, voice) for member in entry.members())
    return voice(value)


def _named_value(entry: Applied, voice: Voice) -> str:
    symbol, value = _symbol_and_amount(entry, voice)
    return _marked(f"{symbol or voice(entry.field.label)}\u00a0=\u00a0{value}", entry)


def _marked(shown: str, entry: Applied) -> str:
    return shown if entry.origin == "entered" else tag("i" if entry.origin == "default" else "s", shown)


def _list(entry: Applied, voice: Voice) -> str:
    return _table(entry, range(len(entry.value)), voice, {})


def _loads(entry: Applied, sheet: Sheet, voice: Voice, most: int) -> str:
    """The loads with their verdicts. A long list keeps those that govern a check, and then the worst."""
    count = len(entry.value)
    verdicts = {row["index"]: row for row in per_load(sheet, voice) if row["check"]}
    under = (outcome.load for outcome in sheet.outcomes.values())
    governing = [load.index for load in under if load is not None and not isinstance(load, str)]
    worst = sorted(verdicts, key=lambda index: (verdicts[index]["ok"], -severity(verdicts[index]["unity"])))
    ranked = list(dict.fromkeys([*governing, *worst[:most], *range(min(most, count))]))
    listed = sorted(ranked[: max(most, len(set(governing)))])
    stamps = {index: _verdict(verdicts[index], sheet, voice) for index in listed if index in verdicts}
    failing = sum(not row["ok"] for row in verdicts.values())
    cut = _CUT(shown=len(listed), count=count, checked=len(verdicts), failing=failing)
    return _table(entry, listed, voice, stamps, voice(cut) if len(listed) < count else "")


def _verdict(load: dict[str, Any], sheet: Sheet, voice: Voice) -> str:
    """A load that fails on detailing alone has a unity below 1, which needs the check's name beside it."""
    strong_enough = passes(load["unity"])
    unity = show_unity(load["unity"], strong_enough, voice.lang)
    if load["ok"] or not strong_enough:
        return stamp("pass" if load["ok"] else "fail", unity)
    return stamp("fail", unity) + tag(
        "small", voice(sheet.per_load[load["index"]][load["check"]].check.label)
    )


def _row_members(row: Applied) -> dict[tuple[str, Text], Applied]:
    """An action that was left out stays blank: a moment of 0 would mislead beside the load that gives one."""
    return {
        (member.key, member.field.label): member
        for member in row.members()
        if member.origin != "default"
        or member.value
        or not (isinstance(member.form, Number) and member.form.action)
    }


def _headings(columns: Sequence[Applied], voice: Voice) -> tuple[list[str], list[str]]:
    """A column is headed by a symbol that is its own, with a legend under the table, or else by its label."""
    notations = [_symbol_and_unit(column, voice) for column in columns]
    headings, legend = [voice(Text("No.", "Nr."))], []
    for column, (symbol, unit) in zip(columns, notations, strict=True):
        label, own = voice(column.field.label), symbol and notations.count((symbol, unit)) == 1
        headings.append((symbol if own else label) + optional("small", unit))
        legend += [f"{symbol}: {label}."] if own else []
    return headings, legend


def _table(
    entry: Applied, listed: Sequence[int], voice: Voice, stamps: dict[int, str], remark: str = ""
) -> str:
    rows = {index: _row_members(entry.item(index)) for index in listed}
    columns = {key: member for row in rows.values() for key, member in row.items()}
    if isinstance(item := entry.item(0).form, Nested):
        declared = list(item.record.fields)
        columns = dict(sorted(columns.items(), key=lambda column: declared.index(column[1].key)))
    headings, legend = _headings(list(columns.values()), voice)
    numeric = [True, *(isinstance(member.form, Number) for member in columns.values())]
    lines = {
        index: [
            str(index + 1),
            *(_marked(_value(row[key], voice), row[key]) if key in row else "" for key in columns),
        ]
        for index, row in rows.items()
    }
    if stamps:
        headings, numeric = [*headings, voice(Text("Unity", "UC"))], [*numeric, True]
        lines = {index: [*line, stamps.get(index, "")] for index, line in lines.items()}
    origins = {member.origin for row in rows.values() for member in row.values()}
    legend += [voice(words) for origin, words in _IN_TABLES.items() if origin in origins]
    return (
        tag("h4", voice(entry.field.label))
        + optional("p", remark, "lead")
        + table(headings, numeric, [tag("tr", cells(line, numeric)) for line in lines.values()])
        + optional("p", " ".join(legend), "caption")
    )
