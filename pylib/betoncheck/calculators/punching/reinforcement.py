"""Where reinforcement is needed: what is required, and the checks of a layout that was entered."""

from collections.abc import Sequence
from typing import NamedTuple

from betoncheck.core.checks import passes
from betoncheck.core.clause import GEOMETRY
from betoncheck.core.exhibits import Table
from betoncheck.core.formula import SILENT, Quantity, Trace
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text
from betoncheck.section.roots import find_threshold

from . import inputs
from .connection import Rating
from .control import Control, Layout, Links
from .detailing import Counts, Rings, Rule
from .results import A_OUT, DETAILING, MAXIMUM, NO_STRENGTH, OUTER, WITH, WITHOUT, beyond_links, reported

_AVAILABLE = Quantity(
    "u_prov", "mm", Text("Outer perimeter provided", "Aanwezige buitenste omtrek"), GEOMETRY
)


class Legs(NamedTuple):
    """A layout to draw: the one that was checked, or else the proposal."""

    rings: Rings
    counts: Counts
    a_out: float
    proposed: bool


def read_layout(links: inputs.Links | None, d: float, sheet: Sheet) -> tuple[Layout, Counts | None]:
    """The layout with its defaults, and its numbers if they are given; 0 perimeters means as required."""
    if links is None:
        links = sheet.branch().read(inputs.Links, {})
    if sheet.second_generation and links.c_v >= d:
        message = Text(
            "Enter less than the effective depth, {d} mm.", "Vul minder in dan de nuttige hoogte, {d} mm."
        )
        raise Refusal(links.at("c_v"), message(d=d))
    layout = Layout(
        links.type, links.dia, links.s_0 or 0.375 * d, links.s_r or 0.75 * d, links.angle, links.c_v
    )
    if links.n is None:
        return layout, None
    return layout, Counts(links.n, links.n_outer or links.n, links.perimeters or 0)


def reinforce(
    at: Control, layout: Layout, counts: Counts | None, ratings: Sequence[Rating], shown: Rating, sheet: Sheet
) -> Legs | None:
    worst = max(ratings, key=lambda rating: rating.shear.stress)
    heading = Text("Reinforcement required under {load}", "Benodigde ponswapening bij {load}")
    trace = reported(sheet, heading(load=worst.load.title))
    links = at.links(layout, trace)
    for rating in ratings:
        note = None if at.strength else NO_STRENGTH
        sheet.check(
            MAXIMUM,
            rating.shear.stress,
            links.maximum,
            rating.load,
            note=note,
            force=(at.force(links.maximum), "kN"),
        )
    sheet.for_information(MAXIMUM if counts is None else WITHOUT)
    if not at.strength:
        _fail_without_strength(counts, ratings, sheet)
        return None

    area = links.required_area(worst.shear.stress, trace)
    a_out = trace.value(A_OUT, _outer_distance(at, links.outer_length(worst.shear.stress, trace)))
    rings = Rings(at, layout)
    proposal = rings.propose(area, a_out, links.reach, trace)
    if counts is not None:
        counts = _complete(counts, proposal, sheet)
        _check(links, rings, counts, ratings, shown, sheet)
    feasible = not beyond_links(sheet)
    if feasible and (counts is None or not sheet.ok):
        _offer(rings, proposal, sheet)
    return Legs(rings, counts or proposal, a_out, counts is None) if counts or feasible else None


def _fail_without_strength(counts: Counts | None, ratings: Sequence[Rating], sheet: Sheet) -> None:
    sheet.values.update(
        dict.fromkeys(("A_sw_req", "u_out", "a_out", "perimeters_req", "n_req", "n_outer_req"))
    )
    for rating in ratings if counts else ():
        sheet.check(WITH, rating.shear.stress, 0, rating.load, note=NO_STRENGTH)
        sheet.check(OUTER, None, None, rating.load, note=NO_STRENGTH)


def _outer_distance(at: Control, length: float) -> float:
    """Without openings a perimeter is always longer than its distance, so that bounds the search."""
    support = at.support
    farthest = 100 * support.d if support.sectors else length
    a = find_threshold(lambda a: support.perimeter(a).length >= length, 0, farthest, x_tol=1e-11 * farthest)
    if a is None:
        message = Text(
            "These openings leave no outer perimeter of the {u} mm that this load needs, even at 100d.",
            "Deze sparingen laten zelfs op 100d geen buitenste omtrek over van de {u} mm die deze belasting vraagt.",
        )
        raise Refusal("openings", message(u=length))
    return a


def _complete(counts: Counts, proposal: Counts, sheet: Sheet) -> Counts:
    if counts.perimeters:
        return counts
    warning = Text(
        "The number of perimeters is not entered: the {n} that are required are assumed.",
        "Het aantal omtrekken is niet ingevuld: de benodigde {n} zijn aangenomen.",
    )
    sheet.warn(warning(n=proposal.perimeters))
    return counts._replace(perimeters=proposal.perimeters)


def _check(
    links: Links, rings: Rings, counts: Counts, ratings: Sequence[Rating], shown: Rating, sheet: Sheet
) -> None:
    heading = Text("Reinforcement provided, under {load}", "Aanwezige ponswapening, bij {load}")
    trace = reported(sheet, heading(load=shown.load.title))
    at = rings.at
    links.strength(shown.shear.stress, counts.n, trace)
    available = at.support.measure(
        _AVAILABLE, rings.distance(counts.perimeters - 1) + links.reach, trace
    ).length
    force = (at.force(links.capacity(counts.n)), "kN")
    for rating in ratings:
        stress = rating.shear.stress
        sheet.check(WITH, stress, links.strength(stress, counts.n, SILENT), rating.load, force=force)
        sheet.check(OUTER, links.outer_length(stress, SILENT), available, rating.load)
    _check_detailing(rings, counts, sheet, trace)


def _check_detailing(rings: Rings, counts: Counts, sheet: Sheet, trace: Trace) -> None:
    rules = rings.rules(counts, trace)
    for rule in rules:
        sheet.check(DETAILING, rule.demand, rule.limit, note=rule.label)
    sheet.tables.append(
        Table(
            DETAILING.label,
            (
                Text("Rule", "Regel"),
                Text("Demand", "Optredend"),
                Text("Limit", "Grenswaarde"),
                Text("Ratio", "Verhouding"),
            ),
            [(*rule, round(rule.demand / rule.limit, 3)) for rule in rules],
            failing=[row for row, rule in enumerate(rules) if not _met(rule)],
            caption=Text("{source}. Lengths in mm.", "{source}. Lengten in mm.", source=rings.source),
        )
    )


def _met(rule: Rule) -> bool:
    return passes(rule.demand / rule.limit)


def _offer(rings: Rings, proposal: Counts, sheet: Sheet) -> None:
    layout = rings.layout
    if broken := [rule.label for rule in rings.rules(proposal, SILENT) if not _met(rule)]:
        warning = Text(
            "The proposal keeps the diameter and spacings as set, and those break a rule: {rules}.",
            "Het voorstel houdt de ingestelde diameter en afstanden aan, en die voldoen niet aan: {rules}.",
        )
        sheet.warn(warning(rules=broken))
    elif WITH.name not in sheet.outcomes:
        summary = Text(
            "Reinforcement is needed. Proposal: {m} perimeters of {n} legs Ø{dia}.",
            "Ponswapening is nodig. Voorstel: {m} omtrekken met {n} staven Ø{dia}.",
        )
        note = summary(m=proposal.perimeters, n=proposal.n_outer, dia=layout.dia)
        sheet.outcomes[WITHOUT.name] = sheet.outcomes[WITHOUT.name]._replace(note=note)
    rows = [
        (Text("Leg diameter (mm)", "Staafdiameter (mm)"), layout.dia),
        (Text("Perimeters", "Omtrekken"), proposal.perimeters),
        (Text("Legs on each perimeter within 2d", "Staven per omtrek binnen 2d"), proposal.n),
        (Text("Legs on each perimeter beyond 2d", "Staven per omtrek buiten 2d"), proposal.n_outer),
        (Text("Face to first perimeter s_0 (mm)", "Kolomrand tot eerste omtrek s_0 (mm)"), layout.s_0),
        (Text("Radial spacing s_r (mm)", "Radiale afstand s_r (mm)"), layout.s_r),
    ]
    if proposal.perimeters <= rings.inner:
        del rows[3]
    sheet.tables.append(
        Table(
            Text("Proposed punching reinforcement", "Voorgestelde ponswapening"),
            (Text("Item", "Onderdeel"), Text("Proposal", "Voorstel")),
            rows,
            caption=Text(
                "A proposal does not count in the verdict. Enter it to have it checked.",
                "Een voorstel telt niet mee in het oordeel. Vul het in om het te laten toetsen.",
            ),
        )
    )
