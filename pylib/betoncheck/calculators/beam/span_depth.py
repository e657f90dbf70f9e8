"""Deflection control without calculation: the ratio of span to effective depth (7.4.2)."""

import math
from typing import NamedTuple

from betoncheck.codes.flexure import A_s2_req, A_s_req
from betoncheck.core.checks import Check, passes
from betoncheck.core.clause import EC2_2004, GEOMETRY
from betoncheck.core.expression import power, smaller, sqrt
from betoncheck.core.formula import SILENT, Trace, formula
from betoncheck.core.text import Text

from . import figures
from .member import Action, Member

SPAN_DEPTH = Check("span_depth", Text("Span over depth", "Slankheid"), "", "service", EC2_2004("7.4.2"))

_SYSTEM_FACTORS = {"simple": 1.0, "end": 1.3, "interior": 1.5, "cantilever": 0.4}
_FLAT_SLAB_FACTOR = 1.2
_BASIC = Text("Basic span over depth", "Basiswaarde van de slankheid")
_RULES = EC2_2004("7.4.2(2)")


@formula("", SPAN_DEPTH.label, GEOMETRY, symbol="")
def l_d(l: float, d: float) -> float:
    return l / d


@formula("", Text("Ratio of steel required", "Benodigde wapeningsverhouding"), _RULES)
def rho(A_s_req: float, b_w: float, d: float) -> float:
    return A_s_req / (b_w * d)


@formula(
    "",
    Text("Ratio of steel required, flange included", "Benodigde wapeningsverhouding, met de flens"),
    _RULES.unconfirmed,
    name="rho",
)
def flanged_rho(A_s_req: float, b_w: float, d: float, b_eff: float, h_f: float) -> float:
    return A_s_req / (b_w * d + (b_eff - b_w) * h_f)


@formula("", Text("Reference ratio", "Referentiewaarde van de wapeningsverhouding"), _RULES)
def rho_0(f_ck: float) -> float:
    return 0.001 * sqrt(f_ck)


@formula("", _BASIC, EC2_2004("7.4.2(2)", "7.16a"), symbol="l/d_basic")
def l_d_basic(K: float, f_ck: float, rho_0: float, rho: float) -> float:
    return K * (11 + 1.5 * sqrt(f_ck) * rho_0 / rho + 3.2 * sqrt(f_ck) * power(rho_0 / rho - 1, 1.5))


@formula("", _BASIC, EC2_2004("7.4.2(2)", "7.16b"), name="l_d_basic", symbol="l/d_basic")
def heavily_reinforced(K: float, f_ck: float, rho_0: float, rho: float, rho_2: float) -> float:
    return K * (11 + 1.5 * sqrt(f_ck) * rho_0 / (rho - rho_2) + sqrt(f_ck) * sqrt(rho_2 / rho_0) / 12)


@formula(
    "",
    Text("Factor for long spans under partitions", "Factor voor grote overspanningen onder wanden"),
    _RULES.unconfirmed,
)
def k_l(l_ref: float, l: float) -> float:
    return smaller(1, l_ref / l)


@formula(
    "",
    Text("Factor for the steel provided, at most 1.5", "Factor voor de aanwezige wapening, ten hoogste 1,5"),
    EC2_2004("7.4.2(2)", "7.17").our_choice,
)
def k_s(f_yk: float, A_s: float, A_s_req: float) -> float:
    return smaller(500 / f_yk * A_s / A_s_req, 1.5)


@formula(
    "",
    Text("Permitted span over depth, at most 40 K", "Toelaatbare slankheid, ten hoogste 40 K"),
    _RULES.our_choice,
    symbol="l/d_max",
    symbols={"basic": "l/d_basic"},
)
def l_d_limit(basic: float, k_b: float, k_l: float, k_s: float, K: float) -> float:
    return smaller(basic * k_b * k_l * k_s, 40 * K)


VALUES = (l_d, l_d_basic, l_d_limit)

_WIDE_FLANGE = Text(
    "A flange over three times as wide as the web lowers the span over depth by 20%",
    "Een flens van meer dan driemaal de lijfbreedte verlaagt de slankheid met 20%",
)
_TOO_SMALL = Text(
    "The section is too small for this moment, so the rule gives no limit.",
    "De doorsnede is te klein voor dit moment, zodat de regel geen grenswaarde geeft.",
)
_NO_MOMENT = Text(
    "Span over depth is not checked: it needs an ultimate load with the moment in the span, or at the root of a cantilever.",
    "De slankheid is niet getoetst: daarvoor is een UGT-belasting nodig met het veldmoment, of het "
    "inklemmingsmoment van een uitkraging.",
)
_ZERO_MOMENT = Text(
    "No ultimate load has a moment in the span, so span over depth is held only to its upper limit. Enter that moment.",
    "Geen enkele UGT-belasting heeft een veldmoment, zodat de slankheid alleen aan de bovengrens is getoetst. Vul dat "
    "moment in.",
)
_CALCULATE = Text(
    "Span over depth fails. The rule is cautious: the deflection calculator may "
    "show that the member is stiff enough.",
    "De slankheid voldoet niet. De regel is voorzichtig: de doorbuigingsberekening kan aantonen dat "
    "het element stijf genoeg is.",
)


class _Rule(NamedTuple):
    """The limit of one member, as a function of the steel that is required."""

    member: Member
    action: Action
    span: float
    K: float

    def ratio(self, area: float, trace: Trace = SILENT) -> float:
        shape, face = self.member.shape, self.action.face
        if shape.flanged and face.sagging:
            return trace(flanged_rho, area, shape.b_w, face.d, shape.b_eff, shape.h_f)
        return trace(rho, area, shape.b_w, face.d)

    def limits(self, tension: float, compression: float, trace: Trace = SILENT) -> tuple[float, float]:
        """The basic and the final limit."""
        member, f_ck = self.member, self.member.concrete.f_ck
        required, reference = self.ratio(tension, trace), trace(rho_0, f_ck)
        if required <= reference:
            basic = trace(l_d_basic, self.K, f_ck, reference, required)
        else:
            basic = trace(heavily_reinforced, self.K, f_ck, reference, required, self.ratio(compression))
        wide = member.shape.b_eff > 3 * member.shape.b_w
        if wide:
            member.sheet.assume(_WIDE_FLANGE, _RULES.unconfirmed)
        long = (
            trace(k_l, 8500 if member.kind == "flat" else 7000, self.span) if member.given.partitions else 1.0
        )
        steel = trace(k_s, member.steel.f_yk, self.action.face.A_s, tension)
        return basic, trace(l_d_limit, basic, 0.8 if wide else 1.0, long, steel, self.K)


def check(member: Member, span: float) -> None:
    sheet, system = member.sheet, member.given.system
    in_span = [a for a in member.ultimate if a.face.sagging != (system == "cantilever")]
    if not in_span:
        sheet.warn(_NO_MOMENT)
        return
    action = max(in_span, key=lambda action: action.M)
    between_columns = member.kind == "flat" and system != "cantilever"
    rule = _Rule(member, action, span, _FLAT_SLAB_FACTOR if between_columns else _SYSTEM_FACTORS[system])
    trace = member.trace(SPAN_DEPTH.label, action)
    actual = trace(l_d, span, action.face.d)
    *_, tension, compression = member.flexure(action).required(action.M)
    basic = limit = None
    if tension == 0:
        basic, limit = math.inf, trace.value(l_d_limit, 40 * rule.K)
        sheet.warn(_ZERO_MOMENT)
    elif tension is not None and compression is not None and compression < tension:
        trace.value(A_s_req, tension)
        if compression:
            trace.value(A_s2_req, compression)
        basic, limit = rule.limits(tension, compression, trace)
        share = compression / tension
        figures.add_span_depth(
            sheet, lambda area: (rule.ratio(area), *rule.limits(area, share * area)), tension, actual, limit
        )
    sheet.values.update(l_d=actual, l_d_basic=basic, l_d_limit=limit)
    if not passes(
        sheet.check(SPAN_DEPTH, actual, limit, action.load, note=_TOO_SMALL if limit is None else None)
    ):
        sheet.warn(_CALCULATE)
