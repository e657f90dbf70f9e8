"""Shear in the web, with and without links, and the links that it requires."""

from betoncheck.codes import shear, truss
from betoncheck.codes.areas import bar_area
from betoncheck.codes.shear import tension_ratio
from betoncheck.codes.truss import SHEAR, SHEAR_LINK_RATIO, SHEAR_LINK_SPACING, Truss, cot_deg
from betoncheck.core.clause import EC2_2004, GEOMETRY
from betoncheck.core.expression import larger, scale, sin_deg, smaller
from betoncheck.core.formula import SILENT, Quantity, Trace, formula
from betoncheck.core.inputs import need
from betoncheck.core.national import National
from betoncheck.core.text import Text

from . import figures
from .geometry import Face
from .member import Action, Member
from .section_inputs import ShearLinks

_SLAB_FACTOR = National(
    "k_shear_slab",
    "",
    Text(
        "Factor for slabs supported on their edges", "Factor voor platen die langs hun randen zijn opgelegd"
    ),
    EC2_2004("6.2.2(1)"),
    symbol="k_slab",
    values={"EN": 1.0, "BE": 1.25},
)
_Z = Quantity("z", "mm", Text("Lever arm", "Inwendige hefboomsarm"), EC2_2004("6.2.3(1)"))
_COT_THETA_REQ = Quantity(
    "cot_theta_req",
    "",
    Text("Flattest strut that carries the force", "Flauwste drukdiagonaal die de kracht draagt"),
    EC2_2004("6.2.3"),
    symbol="cot_theta",
)
_ACROSS = Text("Largest spacing of the legs", "Grootste afstand tussen de sneden")
_LEG_SPACING = Text("Spacing of the legs", "Afstand tussen de sneden")
_BETWEEN_LEGS = Text("Between the legs, across the width.", "Tussen de sneden, over de breedte.")
_CRUSHES = Text("the strut crushes at any slope", "de drukdiagonaal bezwijkt bij elke helling")
_ANCHORED = Text(
    "Enter only tension bars that are anchored at least l_bd + d past the section: for shear, all count in ρ_l.",
    "Vul alleen trekstaven in die ten minste l_bd + d voorbij de snede zijn verankerd: voor dwarskracht tellen ze "
    "alle mee in ρ_l.",
)
_NO_LINKS = Text("Links are required, and there are none.", "Er zijn beugels nodig, en die ontbreken.")


@formula("kN", shear.V_Rd_c.label, EC2_2004("6.2.2(1)"), name="V_Rd_c")
def slab_resistance(k_slab: float, V_Rd_c: float) -> float:
    return k_slab * V_Rd_c


@formula("mm²/m", Text("Links provided", "Aanwezige beugelwapening"), GEOMETRY)
def a_sw(n: float, dia: float, s: float) -> float:
    return scale(n * bar_area(dia) / s, 3)


@formula("mm²/m", Text("Links required", "Benodigde beugelwapening"), EC2_2004("6.2.3(4)", "6.13"))
def a_sw_req(
    V_Ed: float, z: float, f_yd: float, cot_theta: float, cot_alpha: float, alpha: float, a_sw_min: float
) -> float:
    return larger(scale(V_Ed, 6) / (z * f_yd * (cot_theta + cot_alpha) * sin_deg(alpha)), a_sw_min)


@formula(
    "kN",
    Text("Extra force in the tension steel", "Extra kracht in de trekwapening"),
    EC2_2004("6.2.3(7)", "6.18"),
    symbol="delta_F_td",
)
def dF_td(V_Ed: float, cot_theta: float, cot_alpha: float) -> float:
    return 0.5 * V_Ed * (cot_theta - cot_alpha)


@formula("mm", _LEG_SPACING, GEOMETRY)
def s_t(b_w: float, c: float, dia: float, n: float) -> float:
    return (b_w - 2 * c - dia) / larger(1, n - 1)


@formula("mm", _LEG_SPACING, GEOMETRY, name="s_t")
def slab_leg_spacing(n: float) -> float:
    return 1000 / n


@formula("mm", _ACROSS, EC2_2004("9.2.2(8)", "9.8N"), symbols={"most": "s_max"})
def s_t_max(d: float, most: float) -> float:
    return smaller(0.75 * d, most)


@formula("mm", _ACROSS, EC2_2004("9.3.2(5)"), name="s_t_max")
def slab_leg_limit(d: float) -> float:
    return 1.5 * d


_BELGIAN_LEGS = s_t_max.variant(clause=EC2_2004("9.2.2(8)", "9.8N").unconfirmed)
_DUTCH_LEGS = s_t_max.variant(clause=EC2_2004("9.2.2(8)"))

CHECKS = (SHEAR, SHEAR_LINK_RATIO, SHEAR_LINK_SPACING)
VALUES = (shear.v_Rd_c, shear.V_Rd_c, *truss.TRUSS_VALUES, dF_td, _COT_THETA_REQ, a_sw_req, truss.rho_w_min)


class Web:
    """The shear resistance with one face in tension. Without axial force it is the same for every load."""

    def __init__(self, member: Member, face: Face, trace: Trace = SILENT) -> None:
        self._member, self._face = member, face
        sheet, given, links = member.sheet, member.given, member.given.links
        self._z = member.lever_arm(face)
        self.V_Rd_c = self._without_links(trace)
        self.flattest = shear.flattest_strut(sheet, member.steel, given.cot_theta)
        self.truss = Truss(
            member.shape.b_w,
            trace.value(_Z, self._z),
            shear.strut_factor(sheet, trace, member.concrete.f_ck),
            member.concrete.f_cd_shear,
            trace(a_sw, links.legs, links.dia, links.spacing) if links else 0.0,
            member.steel.f_yd,
            links.angle if links else 90.0,
            sheet.second_generation,
        )
        self.resistance = (
            self.truss.resistance(self.V_Rd_c, self.flattest, given.cot_theta, trace)
            if links
            else {"V_Rd": self.V_Rd_c}
        )

    def _without_links(self, trace: Trace) -> float:
        member, d, b_w = self._member, self._face.d, self._member.shape.b_w
        ratio = trace(tension_ratio, self._face.A_s, b_w, d)
        force = shear.shear_without_links(
            member.sheet,
            trace,
            member.concrete,
            member.steel,
            member.given,
            b_w=b_w,
            d=d,
            rho_l=ratio,
            z=self._z,
        ).V_Rd_c
        if member.sheet.annex == "BE" and member.kind in ("one-way", "two-way"):
            return trace(slab_resistance, member.sheet.national(_SLAB_FACTOR), force)
        return force

    def needs_links(self, V_Ed: float) -> bool:
        return self._member.kind == "beam" or V_Ed > self.V_Rd_c

    def least_links(self, trace: Trace = SILENT) -> float:
        ratio = trace(truss.rho_w_min, self._member.concrete.f_ck, self._member.steel.f_yk)
        return trace(truss.a_sw_min, ratio, self.truss.b_w, self.truss.angle)

    def required(self, V_Ed: float, trace: Trace = SILENT) -> tuple[float | None, float | None]:
        """The strut slope and the link area of a design for this force."""
        web = self.truss
        least = self.least_links(trace) if self.needs_links(V_Ed) else 0.0
        slope = web.slope_for(V_Ed, min(self.flattest, self._member.given.cot_theta or self.flattest))
        if V_Ed <= self.V_Rd_c:
            return slope, trace.value(
                a_sw_req, least, Text("the concrete carries the force", "het beton draagt de kracht")
            )
        if slope is None:
            trace.missing(a_sw_req, _CRUSHES)
            return None, None
        trace.value(_COT_THETA_REQ, slope)
        return slope, trace(a_sw_req, V_Ed, web.z, web.f_yd, slope, cot_deg(web.angle), web.angle, least)

    def longest_spacing(self, V_Ed: float, trace: Trace = SILENT) -> float:
        return truss.link_spacing_limit(
            self._member.sheet, trace, self._face.d, self.truss.angle, links_needed=V_Ed > self.V_Rd_c
        )

    def widest_legs(self, V_Ed: float, trace: Trace = SILENT) -> float:
        annex, d = self._member.sheet.annex, self._face.d
        if self._member.solid_slab:
            return trace(slab_leg_limit, d)
        if annex != "NL":
            return trace(_BELGIAN_LEGS if annex == "BE" else s_t_max, d, 600)
        strut = self.resistance.get("V_Rd_max") or self.truss.strut(self.flattest)
        limit = trace(_DUTCH_LEGS, d, 500) if V_Ed > 0.5 * strut else trace.value(_DUTCH_LEGS, 500.0)
        trace.remark(Text("Dutch annex", "Nederlandse bijlage"))
        return limit

    def leg_spacing(self, dia: float, legs: float, trace: Trace = SILENT) -> float:
        if self._member.solid_slab:
            return trace(slab_leg_spacing, legs)
        return trace(s_t, self.truss.b_w, self._member.given.cover, dia, legs)

    def spacings(self, links: ShearLinks, V_Ed: float, trace: Trace = SILENT) -> list[tuple[float, float]]:
        """Along the member and across it, each with its limit."""
        along = (links.spacing, self.longest_spacing(V_Ed, trace))
        return [along, (self.leg_spacing(links.dia, links.legs, trace), self.widest_legs(V_Ed, trace))]


def check(member: Member) -> dict[Face, Web]:
    sheet, given = member.sheet, member.given
    webs = {face: Web(member, face) for face in dict.fromkeys(action.face for action in member.ultimate)}
    for action in sheet.each(member.ultimate):
        _enter(member, action, webs[action.face])
    _report(member, member.shown(SHEAR, member.ultimate))
    if SHEAR_LINK_SPACING.name in sheet.outcomes:
        action = member.shown(SHEAR_LINK_SPACING, member.ultimate)
        webs[action.face].spacings(
            need(given.links), action.V, member.trace(SHEAR_LINK_SPACING.label, action)
        )
    flattest = next(iter(webs.values())).flattest
    if given.cot_theta is not None and given.cot_theta > flattest:
        capped = Text(
            "Steel of ductility class A limits cot θ to {limit}, which is used.",
            "Staal van ductiliteitsklasse A begrenst cot θ op {limit}; daarmee is gerekend.",
        )
        sheet.warn(capped(limit=flattest))
    sheet.warn(_ANCHORED)
    return webs


def _enter(member: Member, action: Action, web: Web) -> None:
    sheet, links, load = member.sheet, member.given.links, action.load
    sheet.check(SHEAR, action.V, web.resistance["V_Rd"], load)
    if not web.needs_links(action.V):
        return
    sheet.check(SHEAR_LINK_RATIO, web.least_links(), web.truss.a_sw, load, note=None if links else _NO_LINKS)
    if links:
        along, across = web.spacings(links, action.V)
        sheet.check(SHEAR_LINK_SPACING, *along, load)
        sheet.check(SHEAR_LINK_SPACING, *across, load, note=_BETWEEN_LEGS)


def _report(member: Member, action: Action) -> None:
    sheet, face, values = member.sheet, action.face, member.sheet.values
    trace = member.trace(SHEAR.label, action)
    member.statics.shear(action.load, trace)
    member.trace_face(trace, face)
    web = Web(member, face, trace)
    if not sheet.second_generation:
        values["v_Rd_c"] = 1e3 * web.V_Rd_c / (member.shape.b_w * face.d)
    values.update(cot_theta=None, V_Rd_s=None, V_Rd_max=None, dF_td=None)
    values.update(web.resistance, V_Rd_c=web.V_Rd_c)
    if member.given.links:
        values["dF_td"] = trace(dF_td, action.V, web.resistance["cot_theta"], cot_deg(web.truss.angle))
        figures.add_truss(sheet, action, web.truss, web.flattest, web.V_Rd_c, web.resistance["cot_theta"])
    values["cot_theta_req"], values["a_sw_req"] = web.required(action.V, member.trace(a_sw_req.label, action))
    values["rho_w_min"] = truss.rho_w_min(member.concrete.f_ck, member.steel.f_yk)
