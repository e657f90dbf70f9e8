"""Checks a column in a slab or footing under each load, then traces the one that governs."""

from collections.abc import Sequence
from dataclasses import replace

from betoncheck.codes.loads import checked_loads
from betoncheck.codes.materials import Concrete, Steel
from betoncheck.core.checks import passes, ratio, severity
from betoncheck.core.formula import Trace
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from . import control, figures, footing, limits
from .connection import Connection, Rating
from .first_generation import FirstControl
from .inputs import ColumnLoad, Inputs
from .reinforcement import read_layout, reinforce
from .results import INSIDE_HEAD, NO_STRENGTH, STRUT, WITHOUT, reported
from .scene import Scene
from .slab import Slab, read_slab
from .support import Support, column_support, head_support


def run(given: Inputs, sheet: Sheet) -> None:
    loads = checked_loads(sheet, given.loads)
    if sheet.second_generation and not isinstance(given.beta, str) and given.beta < 1.05:
        raise Refusal(
            "beta",
            Text("The second generation needs at least 1.05.", "De tweede generatie vraagt ten minste 1,05."),
        )
    if given.footing:
        footing.refuse_extras(given)
    concrete, steel = Concrete(sheet, given.concrete), Steel(sheet, given.steel)
    trace = reported(sheet, Text("Perimeter and strength", "Controle-omtrek en ponssterkte"))
    slab = read_slab(given, concrete, steel, sheet, trace)
    layout, counts = read_layout(given.links, slab.d, sheet)
    column = column_support(given, slab.d, sheet.second_generation)
    connection = _connection(given, slab, column, sheet, trace)
    if isinstance(connection, footing.Foundation):
        limits.warn_of_footing(given, connection, loads, sheet)

    ratings = [_check(connection, load, sheet) for load in sheet.each(loads)]
    load = sheet.shown(WITHOUT, loads)
    shown = connection.rate(
        load, reported(sheet, Text("Punching under {load}", "Pons bij {load}", load=load.title))
    )
    _trace_strut(connection, loads, load, sheet)

    needed = not given.footing and not passes(sheet.outcomes[WITHOUT.name].unity)
    if given.head and given.head.h_H:
        _check_inside_head(given, slab, column, given.head.h_H, loads, sheet)
    legs = reinforce(connection.control, layout, counts, ratings, shown, sheet) if needed else None
    limits.warn(given, slab, connection, ratings, needed, sheet)
    figures.add(sheet, Scene(given, column.area, connection, shown, legs), run)


def _connection(given: Inputs, slab: Slab, column: Support, sheet: Sheet, trace: Trace) -> Connection:
    if given.footing and not sheet.second_generation:
        return footing.FirstFoundation(slab, column, given.footing, given.beta, sheet, trace)
    if given.footing:
        connection: Connection = footing.SecondFoundation(
            slab, column, given.footing, given.beta, sheet, trace
        )
    else:
        connection = Connection(
            slab, head_support(column, given.head) if given.head else column, given.beta, sheet, trace
        )
    trace(control.V_Rd_c, connection.control.strength, connection.control.length, slab.d)
    return connection


def _check(connection: Connection, load: ColumnLoad, sheet: Sheet) -> Rating:
    rating, at = connection.rate(load), connection.control
    stress, strength, force, _ = rating.shear
    sheet.check(WITHOUT, stress, strength, load, note=None if strength else NO_STRENGTH, force=(force, "kN"))
    if isinstance(at, FirstControl):
        sheet.check(
            STRUT, rating.face, at.strut, load, force=(control.V_Rd_c(at.strut, at.u_0, at.slab.d), "kN")
        )
    return rating


def _trace_strut(
    connection: Connection, loads: Sequence[ColumnLoad], traced: ColumnLoad, sheet: Sheet
) -> None:
    """In a footing or at an edge, another load can govern the strut."""
    if STRUT.name in sheet.outcomes and (load := sheet.shown(STRUT, loads)) is not traced:
        connection.rate(
            load, sheet.trace(Text("Strut under {load}", "Drukdiagonaal bij {load}", load=load.title))
        )


def _check_inside_head(
    given: Inputs, slab: Slab, column: Support, h_H: float, loads: Sequence[ColumnLoad], sheet: Sheet
) -> None:
    """The column itself, in a slab as deep as the head and without links."""
    trace = sheet.trace(Text("Inside the head", "Binnen de kolomkop"))
    deep = slab.with_head(h_H, trace)
    inside = Connection(deep, replace(column, d=deep.d), given.beta, sheet, trace)
    for load in loads:
        rating = inside.rate(load)
        parts: list[tuple[float | None, float, Text]] = [
            (rating.shear.stress, rating.shear.strength, WITHOUT.label)
        ]
        if isinstance(inside.control, FirstControl):
            parts.append((rating.face, inside.control.strut, STRUT.label))
        stress, strength, label = max(parts, key=lambda part: severity(ratio(part[0], part[1])))
        sheet.check(INSIDE_HEAD, stress, strength, load, note=label if strength else NO_STRENGTH)
    load = sheet.shown(INSIDE_HEAD, loads)
    inside.rate(
        load,
        sheet.trace(Text("Inside the head, under {load}", "Binnen de kolomkop, bij {load}", load=load.title)),
    )
