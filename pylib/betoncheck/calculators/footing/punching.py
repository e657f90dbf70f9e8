"""Punching of a reinforced pad, by the punching calculator."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from betoncheck.calculators.punching import first_generation
from betoncheck.calculators.punching.calculator import CALCULATOR
from betoncheck.calculators.punching.inputs import Inputs as PunchingInputs
from betoncheck.core.checks import Check, governing
from betoncheck.core.clause import EC2_2004
from betoncheck.core.inputs import need
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from .base import Contact, Footing, combination_note
from .concrete import Layer
from .inputs import Inputs

PUNCHING = Check("punching", Text("Punching", "Pons"), "MPa", clause=EC2_2004("6.4.4(2)"))
PARAMETERS = (first_generation.K_STRUT,)
_REPORTED = "d rho_l beta k v_min v_Rd_c V_Rd_c u_0 u_1 W_1 v_Ed_0 v_Rd_max V_Ed_red a_crit u_crit v_Ed v_Rd"
VALUES = tuple(value for value in CALCULATOR.values if value.name in _REPORTED.split())
_LEAST_FORCE = 1e-3


def check(
    given: Inputs, sheet: Sheet, footing: Footing, layers: Sequence[Layer], set_b: Sequence[Contact]
) -> None:
    cases = _candidates([found for found in set_b if found.combination.effects[0] > _LEAST_FORCE])
    if not cases:
        sheet.check(PUNCHING, 0.0, 0.0, note=Text("the column never presses", "de kolom drukt nooit"))
        return
    inner = sheet.branch(detailed=sheet.detailed)
    try:
        CALCULATOR.run(_input(given, inner, footing, layers, cases), inner)
    except Refusal as refusal:
        field, message = refusal.errors[0].field, refusal.errors[0].message
        if field.startswith("bars_"):
            raise
        name = footing.title(cases[int(field.split(".")[1])]) if field.startswith("loads.") else None
        why = _NOT_VERIFIED(why=_OUTSIDE if name and "M_Ed" in field else message)
        sheet.check(PUNCHING, None, None, note=combination_note(PUNCHING, None, name, why) if name else why)
        return
    worst = need(governing(inner.counting()))
    note = combination_note(PUNCHING, worst.unity, need(worst.load_name))
    sheet.check(PUNCHING, worst.demand, worst.resistance, unity=worst.unity, note=note, force=worst.force)
    _adopt(sheet, inner)


def _candidates(pressing: Sequence[Contact]) -> list[Contact]:
    """Those that can govern: punching grows with the force and both moments. The most eccentric stay too."""

    def sizes(found: Contact) -> tuple[float, float, float]:
        N, M_y, M_z = found.combination.effects[:3]
        return N, abs(M_y), abs(M_z)

    kept: list[Contact] = []
    moments: list[tuple[float, float]] = []
    for found in sorted(pressing, key=sizes, reverse=True):
        _, M_y, M_z = sizes(found)
        if not any(y >= M_y and z >= M_z for y, z in moments):
            kept.append(found)
            moments = [(M_y, M_z), *((y, z) for y, z in moments if y > M_y or z > M_z)]
    for axis in (1, 2) if kept else ():
        eccentric = max([*kept, *pressing], key=lambda found: sizes(found)[axis] / sizes(found)[0])
        if eccentric not in kept:
            kept.append(eccentric)
    return kept


def _input(
    given: Inputs, inner: Sheet, footing: Footing, layers: Sequence[Layer], cases: Sequence[Contact]
) -> PunchingInputs:
    column = need(given.column)
    raw: dict[str, Any] = {
        "concrete": "C30/37",  # stands in for the materials, which have been read already
        "section": {"shape": "rectangle", "b": column.b, "h": column.h},
        "footing": {"b": given.b, "l": given.l},
        "loads": [
            dict(zip(("V_Ed", "M_Edy", "M_Edz"), found.combination.effects, strict=False)) for found in cases
        ],
    }
    for cantilever, bars, _, d in layers:
        raw |= {
            f"d_{cantilever.axis}": d,
            f"bars_{cantilever.axis}": {"dia": bars.dia, "spacing": bars.spacing},
        }
    read = inner.read(PunchingInputs, raw)
    loads = tuple(
        load.replace(name=footing.title(found)) for load, found in zip(read.loads, cases, strict=True)
    )
    return read.replace(concrete=given.concrete, steel=given.steel, loads=loads)


def _adopt(sheet: Sheet, inner: Sheet) -> None:
    """Its values, steps, warnings and search. A step on the materials is printed once."""
    sheet.values.update(inner.values)
    for warning in inner.warnings:
        sheet.warn(Text("Punching: {warning}", "Pons: {warning}", warning=warning))
    sheet.notes.update(inner.notes)
    printed = {trace.heading: trace for trace in sheet.traces}
    for trace in inner.traces:
        if same := printed.get(trace.heading):
            labels = {step.quantity.label for step in same.steps}
            same.steps += [step for step in trace.steps if step.quantity.label not in labels]
        else:
            sheet.traces.append(trace)
    sheet.drawings += [
        replace(drawing, key="punching", title=_SEARCH)
        for drawing in inner.drawings
        if drawing.key == "search"
    ]


_SEARCH = Text("Punching against distance from the column", "Pons als functie van de afstand tot de kolom")
_NOT_VERIFIED = Text("Punching cannot be verified. {why}", "Pons kan niet worden aangetoond. {why}")
_OUTSIDE = Text(
    "Without the footing's weight, the column's force and moment fall outside the pad, where the method does not hold.",
    "Zonder het gewicht van de poer valt de resultante van de kolom buiten de poer; daar geldt de methode niet.",
)
