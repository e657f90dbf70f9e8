"""Sorts out the loads, then checks one cage or finds one for each pile."""

from collections.abc import Sequence
from math import radians

from betoncheck.codes.cracking import crack_loads_or_warn, crack_state
from betoncheck.codes.loads import STATE_NAMES, State, checked_loads, titles
from betoncheck.codes.shear import flattest_strut
from betoncheck.core.inputs import need
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from . import figures, schedule
from .cage import Cage, Ring
from .checker import Checker
from .inputs import ULTIMATE_STATES, Inputs, PileLoad
from .pile import Pile

_NO_LINKS = Text(
    "Required: enter the diameter and the spacing of the links.",
    "Verplicht: vul de diameter en de afstand van de beugels in.",
)
_NO_LABEL = Text("Enter the pile that carries this load.", "Vul de paal in die deze belasting draagt.")
_NOTHING_TO_CHECK = Text(
    "Pile {pile} has no load in a state that is checked under this annex.",
    "Paal {pile} heeft geen belasting in een toestand die bij deze bijlage wordt getoetst.",
)
_NO_STRESSES = Text(
    "The stress limits are not checked: they need a load in the state “characteristic”.",
    "De spanningsgrenzen zijn niet getoetst: daarvoor is een belasting in de toestand “karakteristiek” nodig.",
)
_NO_STRENGTH = Text(
    "Bending and shear are not checked: they need an ultimate or accidental load.",
    "Buiging en dwarskracht zijn niet getoetst: daarvoor is een UGT- of buitengewone belasting nodig.",
)
_PILES_LACK = Text(
    "Some piles have no load in the state “{state}”, and lack its checks: {piles}.",
    "Sommige palen hebben geen belasting in de toestand “{state}” en missen die toetsen: {piles}.",
)
_ONLY_WARNED = Text(
    "The Dutch annex has no check for quasi-permanent loads; their stresses can only bring a warning: {loads}.",
    "De Nederlandse bijlage kent geen toets voor quasi-blijvende belastingen; hun spanningen geven hooguit een "
    "waarschuwing: {loads}.",
)
_OLD_CONCRETE = Text(
    "t_0 is more than a year. It is the age at the first load cycle, not the design life, and it raises the fatigue strength.",
    "t_0 is meer dan een jaar. Het is de ouderdom bij de eerste wisseling, niet de levensduur, en het verhoogt de "
    "vermoeiingssterkte.",
)
_WELDED = Text(
    "Fatigue is checked for straight bars. Is the cage welded? Even tack welds cut the fatigue strength to about half.",
    "Vermoeiing is getoetst voor rechte staven. Is de korf gelast? Ook hechtlassen halveren de vermoeiingssterkte ongeveer.",
)
_NOT_CHECKED = (
    Text("The soil, buckling and second-order effects", "De grond, knik en tweede-orde-effecten"),
    Text(
        "The factor 0.6 on the link spacing near joints and laps",
        "De factor 0,6 op de beugelafstand bij aansluitingen en lassen",
    ),
    Text("Anchorage", "Verankering"),
    Text("Fire", "Brand"),
    Text("Prestress", "Voorspanning"),
    Text("Driving stresses", "Heispanningen"),
    Text("The strength of a casing", "De sterkte van een buis"),
)


def run(given: Inputs, sheet: Sheet) -> None:
    pile = Pile(given, sheet)
    if given.peek("cot_theta") is not None:
        flattest_strut(sheet, pile.steel, given.peek("cot_theta"))
    loads = _usable_loads(given, sheet)
    sheet.not_checked(*_NOT_CHECKED)
    if given.optimise:
        schedule.run(pile, given.optimise, _by_pile(given, loads, sheet))
        return
    cage, checker = _entered_cage(pile), Checker(pile, sheet)
    checker.check(cage, loads)
    checker.warn()
    checker.report(cage, loads)
    figures.add_section(sheet, checker, cage, loads)
    figures.add_charts(sheet, checker, cage, loads)


def _entered_cage(pile: Pile) -> Cage:
    links, (bars,) = pile.given.links, need(pile.given.bars)
    if links.dia is None or links.spacing is None:
        raise Refusal("links", _NO_LINKS)
    start = 0.0 if pile.any_turn else radians(bars.start_angle)
    cage = Cage(Ring(pile, bars.n, bars.dia, links.dia, start), links.spacing)
    if refusal := cage.misfit():
        raise refusal
    return cage


def _checked_states(sheet: Sheet) -> tuple[State, ...]:
    return (*ULTIMATE_STATES, "fatigue", "characteristic", crack_state(sheet))


def _usable_loads(given: Inputs, sheet: Sheet) -> list[PileLoad]:
    states = _checked_states(sheet)
    present = {load.state for load in given.loads}
    if "quasi-permanent" in present - set(states) and present & set(states):
        sheet.warn(
            _ONLY_WARNED(loads=titles([load for load in given.loads if load.state == "quasi-permanent"]))
        )
        states = (*states, "quasi-permanent")
    loads = checked_loads(sheet, given.loads, *states)
    crack_loads_or_warn(sheet, loads)
    if "characteristic" not in present:
        sheet.warn(_NO_STRESSES)
    if present.isdisjoint(ULTIMATE_STATES):
        sheet.warn(_NO_STRENGTH)
    if "fatigue" in present:
        if given.t_0 > 365:
            sheet.warn(_OLD_CONCRETE)
        if given.bar_detail == "straight":
            sheet.warn(_WELDED)
    return loads


def _by_pile(given: Inputs, loads: Sequence[PileLoad], sheet: Sheet) -> dict[str, list[PileLoad]]:
    """A table without any label is one pile."""
    if not any(load.pile for load in given.loads):
        return {"1": list(loads)}
    piles: dict[str, list[PileLoad]] = {}
    for load in loads:
        piles.setdefault(load.pile or "", []).append(load)
    states = {label: {load.state for load in own} for label, own in piles.items()}
    checked = _checked_states(sheet)
    for load in given.loads:
        if not load.pile:
            raise Refusal(load.at("pile"), _NO_LABEL)
        if states.get(load.pile, set()).isdisjoint(checked):
            raise Refusal(load.at("state"), _NOTHING_TO_CHECK(pile=load.pile))
    for state in ("uls", "characteristic", crack_state(sheet)):
        lacking = [label for label, own in states.items() if state not in own]
        if 0 < len(lacking) < len(piles):
            sheet.warn(
                _PILES_LACK(state=STATE_NAMES[state], piles=[*lacking[:5], *(["…"] if lacking[5:] else [])])
            )
    return piles
