"""Sizes and checks the strips."""

from typing import NamedTuple

from betoncheck.codes.feasibility import FEASIBILITY
from betoncheck.codes.materials import Concrete, Steel
from betoncheck.core.checks import Check
from betoncheck.core.clause import MECHANICS
from betoncheck.core.exhibits import Table
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from . import figures, formulas
from .inputs import Inputs

BENDING = Check("bending", Text("Bending", "Buiging"), "kNm", clause=MECHANICS)
VALUES = (
    *(formulas.eps_debond, formulas.eps_fd, formulas.sigma_fd, formulas.k_s, formulas.A_req, formulas.n_req),
    *(formulas.COUNT, formulas.M_Rd_total, formulas.F_anchor, formulas.l_b),
)


class Strip(NamedTuple):
    E: float
    f_k: float
    t: float


DEFAULTS = {"cfrp": Strip(165000, 2800, 1.2), "steel": Strip(210000, 235, 5)}
_STIFFEST_USUAL_CFRP = 200000


def run(given: Inputs, sheet: Sheet) -> None:
    strip = _strip(given)
    concrete, steel = Concrete(sheet, given.concrete), Steel(sheet, given.steel)
    sigma_fd, k_s = _design_stress(sheet, given, strip, concrete, steel)
    n = _bending(sheet, given, strip, sigma_fd, k_s)
    trace = sheet.trace(Text("Anchorage, for information", "Verankering, ter informatie"))
    trace(formulas.F_strip, sigma_fd, given.b, strip.t)
    sheet.values["F_anchor"] = trace(formulas.F_anchor, given.b, strip.E, strip.t, concrete.f_ctm)
    sheet.values["l_b"] = trace(formulas.l_b, strip.E, strip.t, concrete.f_ctm)
    _state_limits(sheet, given, n)
    figures.add_wall(sheet, given.d, n, given.b, strip.t)


def _strip(given: Inputs) -> Strip:
    usual = DEFAULTS[given.material]
    strip = Strip(given.E or usual.E, given.f_k or usual.f_k, given.t or usual.t)
    if given.material == "cfrp" and strip.E > _STIFFEST_USUAL_CFRP and given.f_k is None:
        message = Text(
            "Required: carbon fibre stiffer than {E} MPa is much weaker than the default.",
            "Verplicht: koolstofvezel stijver dan {E} MPa is veel zwakker dan de standaardwaarde.",
        )
        raise Refusal("f_k", message(E=_STIFFEST_USUAL_CFRP))
    return strip


def _design_stress(
    sheet: Sheet, given: Inputs, strip: Strip, concrete: Concrete, steel: Steel
) -> tuple[float, float]:
    """The stress in the strips, and the share of the old resistance that goes with it."""
    trace = sheet.trace(Text("Strain limits", "Rekgrenzen"))
    strength = formulas.eps_yield if given.material == "steel" else formulas.eps_rupture
    eps_u = trace(strength, strip.f_k, strip.E)
    eps_debond = trace(formulas.eps_debond, concrete.f_ck, strip.E, strip.t)
    if given.eps_lim is None:
        bond = trace(formulas.eps_lim, eps_debond)
    else:
        bond = trace.value(formulas.BOND_LIMIT, given.eps_lim)
        sheet.override(formulas.BOND_LIMIT, bond)
    eps_fd = trace(formulas.eps_fd, eps_u, bond)
    if eps_fd > eps_debond:
        message = Text(
            "The strain limit entered lets the strips reach {eps} ‰, but they are expected to debond at {limit} ‰.",
            "Met de opgegeven rekgrens halen de strippen {eps} ‰, maar zij onthechten naar verwachting bij {limit} ‰.",
        )
        sheet.warn(message(eps=eps_fd, limit=eps_debond))
    sigma_fd = trace(formulas.sigma_fd, strip.E, eps_fd)
    if given.material == "steel" and eps_u <= bond:
        ductile = Text("the strips yield before they debond", "de strippen vloeien voordat zij onthechten")
        k_s = trace.value(formulas.k_s, 1.0, ductile)
    else:
        k_s = trace(formulas.k_s, eps_fd, steel.eps_yd)
    sheet.values |= {"eps_debond": eps_debond, "eps_fd": eps_fd, "sigma_fd": sigma_fd, "k_s": k_s}
    cap = given.eps_lim or formulas.LARGEST_STRAIN
    limits = {strength.label: eps_u, formulas.eps_debond.label: eps_debond, formulas.BOND_LIMIT.label: cap}
    figures.add_strains(sheet, limits, eps_fd, steel.eps_yd)
    return sigma_fd, k_s


def _bending(sheet: Sheet, given: Inputs, strip: Strip, sigma_fd: float, k_s: float) -> int:
    trace = sheet.trace(BENDING.label)
    if given.M_Ed <= given.M_Rd:
        area = trace.value(
            formulas.A_req, 0.0, Text("the wall is enough as it is", "de wand volstaat zoals hij is")
        )
    else:
        area = trace(formulas.A_req, given.M_Ed, k_s, given.M_Rd, given.d, sigma_fd)
    required = int(trace(formulas.n_req, area, given.b, strip.t))
    n = required if given.n is None else given.n
    trace.value(formulas.COUNT, n)
    resistance = trace(formulas.M_Rd_total, given.M_Rd, k_s, given.d, sigma_fd, n, given.b, strip.t)
    sheet.values |= {"A_req": area, "n_req": required, "n": n, "M_Rd_total": resistance}
    columns = [Text("Required", "Benodigd"), Text("Checked", "Getoetst")]
    sheet.tables.append(Table(formulas.COUNT.label, columns, [(required, n)], caption=FEASIBILITY, main=True))
    nothing = Text(
        "There are no strips, and no resistance without them.",
        "Er zijn geen strippen en geen weerstand zonder.",
    )
    sheet.check(BENDING, given.M_Ed, resistance, note=None if resistance or not given.M_Ed else nothing)
    return n


def _state_limits(sheet: Sheet, given: Inputs, n: int) -> None:
    if given.M_Ed > 2 * given.M_Rd > 0:
        sheet.warn(
            Text(
                "The moment is more than twice the present resistance: if the strips are lost, the wall fails.",
                "Het moment is meer dan tweemaal de huidige weerstand: als de strippen wegvallen, bezwijkt de wand.",
            )
        )
    sheet.warn(
        Text(
            "Preliminary design: a core's moment peaks at the foot, just where the strips end. Give them "
            "mechanical anchorage there, and let them run on through the floors.",
            "Voorlopig ontwerp: het moment in een kern is het grootst aan de voet, juist waar de strippen eindigen. Zij "
            "moeten mechanisch in de fundering worden verankerd en door de vloeren doorlopen.",
        )
    )
    sheet.warn(
        Text(
            "Strips add nothing to the piles, hardly stiffen the core, and come loose in a fire. "
            "The compression zone is not checked.",
            "Strippen voegen niets toe aan de palen en vrijwel niets aan de stijfheid, en bij brand vallen zij weg. "
            "De drukzone is niet getoetst.",
        )
    )
    sheet.note(FEASIBILITY)
    if n:
        room = Text(
            "Side by side, the strips need {width} mm of each face.",
            "Naast elkaar vragen de strippen {width} mm per zijde.",
        )
        sheet.note(room(width=n * given.b))
    sheet.not_checked(
        Text("The compression zone", "De drukzone"),
        Text(
            "Anchorage of the strips, and their path through floors",
            "De verankering van de strippen en hun doorvoer door vloeren",
        ),
        Text("Whether the strips fit on the face", "Of de strippen op de wand passen"),
        Text("Piles and deflection", "Palen en uitbuiging"),
        Text("Fire", "Brand"),
    )
