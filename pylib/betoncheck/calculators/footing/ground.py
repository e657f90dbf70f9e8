"""The checks on the ground: overturning, bearing and sliding."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from betoncheck.codes.actions import Rule
from betoncheck.core.checks import Check, ratio, severity
from betoncheck.core.clause import EN_1990, MECHANICS
from betoncheck.core.formula import Quantity, formula
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from . import base
from .approaches import Situation, contacts
from .base import EN_1997, Contact, Footing
from .soil import Q_RD, Ground, Stated

_EQU = Rule("EQU", EN_1990("6.4.2"), (1.1, 0.9), 1.5)

OVERTURNING = Check(
    "overturning", Text("Overturning", "Kantelen"), "mm", clause=EN_1990.table("A1.2(A)").unconfirmed
)
BEARING = Check("bearing", Text("Bearing", "Draagvermogen van de grond"), "kN/m²", clause=EN_1997("6.5.2"))
SLIDING = Check("sliding", Text("Sliding", "Glijden"), "kN", clause=EN_1997("6.5.3").unconfirmed)
_H = Quantity("H", "kN", Text("Resultant horizontal force", "Resulterende horizontale kracht"), MECHANICS)


@formula("", Text("Eccentricity over the kern", "Excentriciteit gedeeld door de kern"), MECHANICS, symbol="")
def kern(e_y: float, b: float, e_z: float, l: float) -> float:
    return 6 * (e_y / b + e_z / l)


CHECKS = (OVERTURNING, BEARING, SLIDING)
VALUES = (base.weight, kern, base.q_Ed, Q_RD)


class Loaded(NamedTuple):
    """A contact in its situation."""

    situation: Situation
    contact: Contact


def bearing_unity(ground: Ground, found: Contact) -> float | None:
    return ratio(base.q_Ed(found.V, found.area), ground.bearing(found)) if found.stands else None


def check_overturning(sheet: Sheet, footing: Footing) -> None:
    shape = footing.shape
    worst = max(contacts(sheet, footing, _EQU), key=lambda found: _reach(footing, found))
    if _reach(footing, worst):
        footing.retrace(sheet.trace(OVERTURNING.label), worst)
    e, side = (worst.e_y, shape.b) if worst.e_y / shape.b > worst.e_z / shape.l else (worst.e_z, shape.l)
    footing.enter(sheet, OVERTURNING, 1000 * e, 500 * side, worst, _why_fallen(worst))


def _reach(footing: Footing, found: Contact) -> float:
    """The larger eccentricity, as a share of its side."""
    return max(found.e_y / footing.shape.b, found.e_z / footing.shape.l)


def _why_fallen(found: Contact) -> Text:
    return _LIFTED if math.isinf(found.e_z) else _OVERTURNS


def report_kern(sheet: Sheet, footing: Footing, characteristic: Sequence[Contact]) -> None:
    b, l = footing.shape.b, footing.shape.l
    worst = max(characteristic, key=lambda found: kern(found.e_y, b, found.e_z, l))
    share = sheet.values["kern"] = kern(worst.e_y, b, worst.e_z, l)
    if 0 < share < math.inf:
        trace = sheet.trace(Text("Kern, characteristic", "Kern, karakteristiek"))
        footing.retrace(trace, worst)
        trace(kern, worst.e_y, b, worst.e_z, l)
    if share > 1 + 1e-9:
        sheet.warn(_OUTSIDE_KERN)


def check_bearing(
    sheet: Sheet, footing: Footing, situations: Sequence[Situation], set_b: Sequence[Contact]
) -> Loaded:
    """Returns what governs. If that contact does not stand, the concrete cannot be checked."""
    loaded = [Loaded(situation, found) for situation in situations for found in situation.contacts]
    others = [Loaded(situations[0], found) for found in set_b]
    fallen = [case for case in loaded + others if not case.contact.stands]
    if fallen:
        worst = max(fallen, key=lambda case: _reach(footing, case.contact))
        trace = sheet.trace(BEARING.label)
        footing.retrace(trace, worst.contact)
        trace.missing(
            base.q_Ed, Text("no part of the base can carry this", "geen deel van de zool kan dit dragen")
        )
        ground = worst.situation.ground
        stated = ground.bearing(worst.contact) if isinstance(ground, Stated) else None
        sheet.values.update(q_Ed=None, q_Rd=stated)
        footing.enter(sheet, BEARING, None, stated, worst.contact, _why_fallen(worst.contact))
        return worst
    if any(_reach(footing, case.contact) > 1 / 3 for case in loaded + others):
        sheet.warn(_FAR_OUT)
    worst = max(
        sheet.each(loaded), key=lambda case: severity(bearing_unity(case.situation.ground, case.contact))
    )
    situation, found = worst
    trace = sheet.trace(Text.same("{check}, {name}", check=BEARING.label, name=situation.name))
    footing.retrace(trace, found)
    pressure = trace(base.q_Ed, found.V, trace(base.A_eff, found.b_eff, found.l_eff))
    resistance = situation.ground.bearing(found, trace)
    sheet.values.update(q_Ed=pressure, q_Rd=resistance)
    footing.enter(sheet, BEARING, pressure, resistance, found, None if resistance else _TOO_INCLINED)
    return worst


def check_sliding(sheet: Sheet, footing: Footing, situations: Sequence[Situation]) -> None:
    cases = [
        (situation.name, situation.ground, found)
        for situation in situations
        if not isinstance(situation.ground, Stated)
        for found in situation.contacts
    ]
    if not cases:
        return
    name, ground, found = max(cases, key=lambda case: severity(ratio(case[2].H, case[1].sliding(case[2]))))
    if found.H:
        trace = sheet.trace(Text.same("{check}, {name}", check=SLIDING.label, name=name))
        footing.retrace(trace, found)
        trace.value(_H, found.H)
        ground.sliding(found, trace)
        sheet.note(
            Text(
                "Passive pressure is not counted against sliding.",
                "Passieve gronddruk is bij glijden niet meegeteld.",
            )
        )
    footing.enter(sheet, SLIDING, found.H, ground.sliding(found), found, _SLIDES)


_OVERTURNS = Text(
    "The footing overturns: the resultant falls outside its base.",
    "De fundering kantelt: de resultante valt buiten de zool.",
)
_LIFTED = Text(
    "The footing is lifted off the ground: the uplift exceeds its weight.",
    "De fundering komt los van de grond: de trekkracht is groter dan haar gewicht.",
)
_SLIDES = Text(
    "The footing slides: the horizontal force exceeds what the base can hold.",
    "De fundering glijdt: de horizontale kracht is groter dan de zool kan houden.",
)
_TOO_INCLINED = Text(
    "The horizontal force leaves the ground no bearing resistance.",
    "Door de horizontale kracht heeft de grond geen draagvermogen meer.",
)
_OUTSIDE_KERN = Text(
    "Under characteristic loads the resultant leaves the kern: part of the base lifts, and the footing may rotate.",
    "Onder karakteristieke belasting valt de resultante buiten de kern: de zool komt deels los en kan roteren.",
)
_FAR_OUT = Text(
    "An ultimate eccentricity passes a third of its side: a small error in the loads or the setting out then matters greatly.",
    "Een excentriciteit in de UGT is groter dan een derde van de zijde: een kleine afwijking in belasting of "
    "maatvoering heeft dan grote gevolgen.",
)
