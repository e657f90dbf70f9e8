"""Shear, the least links where they are needed, and the pull of the truss on the bars."""

from collections.abc import Sequence
from math import hypot
from typing import NamedTuple

from betoncheck.codes import shear as unlinked
from betoncheck.codes import truss
from betoncheck.codes.truss import SHEAR, SHEAR_LINK_RATIO, SHEAR_LINK_SPACING, Truss
from betoncheck.core.checks import Check
from betoncheck.core.clause import EC2_2004, EC2_2023, MECHANICS, OUR_RULE
from betoncheck.core.formula import SILENT, Quantity, Trace
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from . import shear_formulas as formulas
from .bending import design_moment, limits
from .cage import Cage, Ring, remembered
from .inputs import PileLoad
from .pile import Situation

SHEAR_TENSION = Check(
    "shear_tension",
    Text("Bars under bending and shear", "Staven onder buiging en dwarskracht"),
    "kNm",
    clause=EC2_2004("6.2.3(7)").unconfirmed,
)
CHECKS = (SHEAR, SHEAR_TENSION, SHEAR_LINK_RATIO, SHEAR_LINK_SPACING)
VALUES = (
    *(formulas.d, formulas.z, formulas.segment_width, formulas.segment_ratio, formulas.A_v, formulas.k_c),
    *(formulas.k_s, unlinked.k_vp, unlinked.V_Rd_c, unlinked.V_RD_C_MIN, *truss.TRUSS_VALUES),
    *(formulas.M_Ed_shift, formulas.cot_theta_shift),
)

_A_C = Quantity("a_c", "mm", Text("Depth of the concrete force", "Afstand tot de betonkracht"), MECHANICS)
_NO_RESISTANCE = Text(
    "The section has no shear resistance left.", "De doorsnede heeft geen dwarskrachtweerstand over."
)
_USUAL_LEVER = Text("here z = 0.9 d", "hier is z = 0,9 d")
_AS_MOMENT = Text(
    "The pull of the truss on the bars is checked as an added moment",
    "De trek uit het vakwerk in de staven is als extra moment getoetst",
)
_SEGMENT_FOR_LINKS = Text(
    "The least amount of links goes with the width of the segment",
    "De minimale beugelwapening hoort bij de breedte van het segment",
)


class Web(NamedTuple):
    """The part of the circle that carries shear."""

    alpha_s: float
    beta: float
    d: float
    b_w: float
    rho_l: float


class Unlinked(NamedTuple):
    """All that the spacing of the links does not change."""

    web: Web
    concrete: unlinked.Unlinked
    z: float


def web_of(ring: Ring, trace: Trace = SILENT) -> Web:
    pile = ring.pile
    alpha_s = trace(formulas.alpha_s, ring.r_s, pile.e, pile.r)
    beta = trace(formulas.beta, ring.r_s, ring.r_v)
    d = trace(formulas.d, pile.r, alpha_s)
    if pile.given.shear_model == "segment":
        b_w = trace(formulas.segment_width, pile.r, alpha_s, d)
        return Web(alpha_s, beta, d, b_w, trace(formulas.segment_ratio, ring.A_s, b_w, d))
    b_w = trace(formulas.inscribed_width, ring.r_v, beta)
    return Web(alpha_s, beta, d, b_w, trace(formulas.inscribed_ratio, ring.A_s, b_w, ring.r_s, d))


def concrete_resistance(
    ring: Ring, web: Web, situation: Situation, N: float, M: float, V: float, trace: Trace = SILENT
) -> unlinked.Unlinked:
    pile = ring.pile
    found = unlinked.shear_without_links(
        pile.sheet,
        trace,
        situation.concrete,
        situation.steel,
        pile.given,
        b_w=web.b_w,
        d=web.d,
        rho_l=web.rho_l,
        N_Ed=N,
        A_c=pile.outline.area,
        M_Ed=M,
        V_Ed=V,
    )
    if pile.sheet.second_generation:
        trace.remark(_USUAL_LEVER)
    return found


def _without_links(ring: Ring, load: PileLoad, trace: Trace = SILENT) -> Unlinked:
    pile, web = ring.pile, web_of(ring, trace)
    actions = load.N_Ed, hypot(load.M_Edy, load.M_Edz), abs(load.V_Ed)
    concrete = concrete_resistance(ring, web, pile.situation(load), *actions, trace)
    if not pile.sheet.second_generation:
        return Unlinked(web, concrete, trace(formulas.z, web.d))
    depths = (limit.state and limit.section.forces(limit.state).depth_c for limit in limits(ring, load))
    depth = trace.value(_A_C, max(pile.r if depth is None else depth for depth in depths))
    return Unlinked(web, concrete, trace(formulas.z_2023, web.d, depth))


without_links = remembered(_without_links)


def _truss(cage: Cage, load: PileLoad, base: Unlinked, trace: Trace = SILENT) -> Truss:
    (ring, s), web = cage, base.web
    pile, situation = ring.pile, ring.pile.situation(load)
    second_generation = pile.sheet.second_generation
    k_c, k_p = trace(formulas.k_c, web.beta), 1.0
    if pile.spiral:
        k_s = trace(formulas.k_s, k_c, web.alpha_s, web.beta, s, pile.D, ring.r_v)
        k_p = trace(formulas.k_p, k_s, k_c, web.alpha_s)
    if second_generation:
        a_sw = trace(formulas.a_sw_2023, web.b_w, 2 * ring.r_v, k_p, ring.A_w, s)
    else:
        a_sw = trace(formulas.a_sw, k_c, k_p, ring.A_w, s)
    nu = unlinked.strut_factor(pile.sheet, trace, situation.concrete.f_ck)
    strengths = situation.concrete.f_cd_shear, a_sw, situation.steel.f_yd
    return Truss(web.b_w, base.z, nu, *strengths, second_generation=second_generation)


def _flattest(ring: Ring, load: PileLoad) -> float:
    pile = ring.pile
    return unlinked.flattest_strut(pile.sheet, pile.steel, pile.given.cot_theta, load.N_Ed, load.V_Ed)


def check_shear(sheet: Sheet, cage: Cage, load: PileLoad) -> None:
    ring, V = cage.ring, abs(load.V_Ed)
    base, flattest = without_links(ring, load), _flattest(ring, load)
    links = _truss(cage, load, base)
    V_Rd = links.resistance(base.concrete.V_Rd_c, flattest, ring.pile.given.cot_theta)["V_Rd"]
    sheet.check(SHEAR, V, V_Rd, load, note=None if V_Rd > 0 else _NO_RESISTANCE)
    if base.concrete.V_Rd_c < V:
        weakest = limits(ring, load)[0]
        _, M = _shifted_moment(ring, load, links, flattest)
        sheet.check(SHEAR_TENSION, M, weakest.M_Rd, load, note=weakest.why_not(load))
        least, provided, widest = _least_links(cage, base.web)
        sheet.check(SHEAR_LINK_RATIO, least, provided, load)
        sheet.check(SHEAR_LINK_SPACING, cage.spacing, widest, load)


def _shifted_moment(
    ring: Ring, load: PileLoad, links: Truss, flattest: float, trace: Trace = SILENT
) -> tuple[float, float]:
    """cot θ and M_Ed,shift."""
    given, V, M = ring.pile.given.cot_theta, abs(load.V_Ed), design_moment(ring.pile, load)
    if given is None and links.a_sw > 0:
        slope = trace(formulas.cot_theta_shift, V, links.a_sw, links.f_yd, links.z, flattest)
    else:
        slope = trace.value(formulas.cot_theta_shift, min(given or flattest, flattest))
    shifted = trace(formulas.M_Ed_shift, M, links.z, slope, V)
    return slope, shifted if load.M_max is None else trace(formulas.capped_shift, M, shifted, load.M_max)


def _least_links(cage: Cage, web: Web, trace: Trace = SILENT) -> tuple[float, float, float]:
    """The least link area, the area provided, and the largest spacing."""
    pile = cage.ring.pile
    b_w = (
        web.b_w if pile.sheet.second_generation else trace(formulas.segment_width, pile.r, web.alpha_s, web.d)
    )
    least = trace(truss.a_sw_min, trace(truss.rho_w_min, pile.concrete.f_ck, pile.steel.f_yk), b_w, 90)
    provided = trace(formulas.both_legs, cage.ring.A_w, cage.spacing)
    return least, provided, truss.link_spacing_limit(pile.sheet, trace, web.d)


def leans_on_the_segment(cage: Cage, load: PileLoad) -> bool:
    """Whether only the segment's V_Rd,c carries this shear, at a level where other programs ask for links."""
    ring, V = cage.ring, abs(load.V_Ed)
    if not V or ring.pile.given.shear_model != "segment":
        return False
    base = without_links(ring, load)
    return 0.65 * base.concrete.V_Rd_c < V <= base.concrete.V_Rd_c


def report(sheet: Sheet, cage: Cage, loads: Sequence[PileLoad]) -> None:
    if SHEAR.name in sheet.outcomes:
        _report_shear(sheet, cage, sheet.shown(SHEAR, loads))
    if SHEAR_TENSION.name not in sheet.outcomes:
        return
    ring, load = cage.ring, sheet.shown(SHEAR_TENSION, loads)
    base = without_links(ring, load)
    trace = sheet.trace(
        Text("Pull on the bars under {load}", "Trek in de staven bij {load}", load=load.title)
    )
    slope, M = _shifted_moment(ring, load, _truss(cage, load, base), _flattest(ring, load), trace)
    limits(ring, load)[0].trace_ratio(trace, M, load, "M_Ed_shift")
    sheet.values.update(cot_theta_shift=slope, M_Ed_shift=M)
    sheet.assume(_AS_MOMENT, OUR_RULE)
    _least_links(
        cage, base.web, sheet.trace(Text("Links that shear needs", "Beugels die de dwarskracht vraagt"))
    )
    if not sheet.second_generation:
        sheet.assume(_SEGMENT_FOR_LINKS, OUR_RULE)


def _report_shear(sheet: Sheet, cage: Cage, load: PileLoad) -> None:
    ring, pile = cage.ring, cage.ring.pile
    trace = sheet.trace(Text("Shear under {load}", "Dwarskracht bij {load}", load=load.title))
    web, concrete, z = base = _without_links(ring, load, trace)
    links = _truss(cage, load, base, trace)
    sheet.values.update(links.resistance(concrete.V_Rd_c, _flattest(ring, load), pile.given.cot_theta, trace))
    sheet.values.update(d=web.d, z=z, b_w=web.b_w, V_Rd_c=concrete.V_Rd_c, V_Rd_c_min=concrete.V_Rd_c_min)
    if sheet.second_generation:
        sheet.values.update(rho_l=web.rho_l, k_vp=concrete.k_vp)
        fitted = Text(
            "The width and the lever arm of a circle in shear",
            "Breedte en hefboomsarm van een cirkel bij dwarskracht",
        )
        sheet.assume(fitted, EC2_2023("8.2.3(9)").unconfirmed)
        return
    k_c = formulas.k_c(web.beta)
    k_s = formulas.k_s(k_c, web.alpha_s, web.beta, cage.spacing, pile.D, ring.r_v)
    rho_l = min(web.rho_l, unlinked.LARGEST_RHO_L)
    sheet.values.update(rho_l=rho_l, A_v=formulas.A_v(web.b_w, web.d), k_c=k_c, k_s=k_s)
