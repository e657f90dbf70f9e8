"""Shear with links: the truss of variable strut angle, and the least links."""

import math
from typing import Any, NamedTuple

from betoncheck.core.checks import Check
from betoncheck.core.clause import EC2_2004, EC2_2023
from betoncheck.core.expression import cos_deg, larger, scale, sin_deg, smaller, sqrt
from betoncheck.core.formula import SILENT, Formula, P, Trace, formula
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

SHEAR = Check("shear", Text("Shear", "Dwarskracht"), "kN")
SHEAR_LINK_RATIO = Check(
    "shear_link_ratio",
    Text("Least amount of links", "Minimale beugelwapening"),
    "mm²/m",
    "detailing",
    EC2_2004("9.2.2(5)"),
    bound="least",
)
SHEAR_LINK_SPACING = Check(
    "shear_link_spacing",
    Text("Link spacing for shear", "Beugelafstand voor dwarskracht"),
    "mm",
    "detailing",
    EC2_2004("9.2.2"),
    bound="most",
)

_LINKS = Text("Resistance of the links", "Weerstand van de beugels")
_STRUT = Text("Resistance of the strut", "Weerstand van de drukdiagonaal")
_SLOPE = Text("Strut slope", "Helling van de drukdiagonaal")
_ALONG = Text("Largest link spacing", "Grootste beugelafstand")


@formula("", _SLOPE, EC2_2004("6.2.3(2)"), name="cot_theta")
def best_slope(
    b_w: float, nu: float, f_cd: float, a_sw: float, f_yd: float, alpha: float, cot_theta_max: float
) -> float:
    """Where links and strut are equally strong, but at least 1."""
    return smaller(
        sqrt(larger(b_w * nu * f_cd / scale(a_sw * f_yd * sin_deg(alpha), -3), 2) - 1), cot_theta_max
    )


@formula("kN", _LINKS, EC2_2004("6.2.3(3)", "6.8"))
def V_Rd_s(a_sw: float, z: float, f_yd: float, cot_theta: float) -> float:
    return scale(a_sw * z * f_yd * cot_theta, -6)


@formula("kN", _LINKS, EC2_2004("6.2.3(4)", "6.13"), name="V_Rd_s")
def inclined_links(
    a_sw: float, z: float, f_yd: float, cot_theta: float, cot_alpha: float, alpha: float
) -> float:
    return scale(a_sw * z * f_yd * (cot_theta + cot_alpha) * sin_deg(alpha), -6)


@formula("kN", _STRUT, EC2_2004("6.2.3(3)", "6.9"))
def V_Rd_max(b_w: float, z: float, nu: float, f_cd: float, cot_theta: float) -> float:
    return scale(b_w * z * nu * f_cd / (cot_theta + 1 / cot_theta), -3)


@formula("kN", _STRUT, EC2_2004("6.2.3(4)", "6.14"), name="V_Rd_max")
def inclined_strut(b_w: float, z: float, nu: float, f_cd: float, cot_theta: float, cot_alpha: float) -> float:
    return scale(b_w * z * nu * f_cd * (cot_theta + cot_alpha) / (1 + cot_theta**2), -3)


@formula("kN", Text("Shear resistance", "Dwarskrachtweerstand"), EC2_2004("6.2.1"))
def V_Rd(V_Rd_c: float, V_Rd_s: float, V_Rd_max: float) -> float:
    return larger(V_Rd_c, smaller(V_Rd_s, V_Rd_max))


@formula("", Text("Least ratio of links", "Minimale beugelverhouding"), EC2_2004("9.2.2(5)", "9.5N"))
def rho_w_min(f_ck: float, f_yk: float) -> float:
    return 0.08 * sqrt(f_ck) / f_yk


@formula("mm²/m", SHEAR_LINK_RATIO.label, EC2_2004("9.2.2(5)", "9.4"))
def a_sw_min(rho_w_min: float, b_w: float, alpha: float) -> float:
    return scale(rho_w_min * b_w * sin_deg(alpha), 3)


@formula("mm", _ALONG, EC2_2004("9.2.2(6)", "9.6N"))
def s_l_max(d: float, cot_alpha: float) -> float:
    return 0.75 * d * (1 + cot_alpha)


@formula("mm", _ALONG, EC2_2004("9.2.2(6)"), name="s_l_max")
def dutch_link_spacing(d: float, cot_alpha: float) -> float:
    return smaller(s_l_max(d, cot_alpha), 300)


TRUSS_VALUES = (best_slope, V_Rd_s, V_Rd_max, V_Rd)


def cot_deg(angle: float) -> float:
    return cos_deg(angle) / sin_deg(angle)


def slope_for_strut(share: float, cot_alpha: float, flattest: float) -> float | None:
    """The largest cot θ, from 1 to `flattest`, with (cot θ + cot α)/(1 + cot² θ) ≥ `share`; `None` if 1 fails."""
    if share > (1 + cot_alpha) / 2:
        return None
    if share <= (flattest + cot_alpha) / (1 + flattest**2):
        return flattest
    return (1 + math.sqrt(max(0.0, 1 - 4 * share * (share - cot_alpha)))) / (2 * share)


class Truss(NamedTuple):
    """A web with links, in mm and MPa; forces are in kN.

    `a_sw` is the link area that acts along the shear, in mm²/m: all legs, or a hoop's effective part.
    """

    b_w: float
    z: float
    nu: float
    f_cd: float
    a_sw: float
    f_yd: float
    angle: float = 90.0
    second_generation: bool = False

    def best_slope(self, flattest: float, trace: Trace = SILENT) -> float:
        rule = self._cited(best_slope)
        if self.a_sw <= 0:
            return trace.value(rule, flattest)
        return trace(rule, self.b_w, self.nu, self.f_cd, self.a_sw, self.f_yd, self.angle, flattest)

    def links(self, cot_theta: float, trace: Trace = SILENT) -> float:
        """V_Rd,s."""
        shared = (self.a_sw, self.z, self.f_yd, cot_theta)
        if self.angle == 90:
            return trace(self._cited(V_Rd_s), *shared)
        return trace(self._cited(inclined_links), *shared, cot_deg(self.angle), self.angle)

    def strut(self, cot_theta: float, trace: Trace = SILENT) -> float:
        """V_Rd,max."""
        shared = (self.b_w, self.z, self.nu, self.f_cd, cot_theta)
        if self.angle == 90:
            return trace(self._cited(V_Rd_max), *shared)
        return trace(self._cited(inclined_strut), *shared, cot_deg(self.angle))

    def resistance(
        self, V_Rd_c: float, flattest: float, cot_theta: float | None = None, trace: Trace = SILENT
    ) -> dict[str, float]:
        """`cot_theta`, `V_Rd_s`, `V_Rd_max` and `V_Rd`. A given slope is capped at `flattest`."""
        if cot_theta is None:
            slope = self.best_slope(flattest, trace)
        else:
            slope = trace.value(self._cited(best_slope), min(cot_theta, flattest))
        links, strut = self.links(slope, trace), self.strut(slope, trace)
        total = trace(self._cited(V_Rd), V_Rd_c, links, strut)
        return {"cot_theta": slope, "V_Rd_s": links, "V_Rd_max": strut, "V_Rd": total}

    def slope_for(self, V_Ed: float, flattest: float) -> float | None:
        """The flattest strut that carries the force; `None` if even cot θ = 1 crushes."""
        share = V_Ed * 1e3 / (self.b_w * self.z * self.nu * self.f_cd)
        return slope_for_strut(share, cot_deg(self.angle), flattest)

    def _cited(self, rule: Formula[P]) -> Formula[P]:
        cited: Formula[P] = _SECOND_GENERATION[rule.function] if self.second_generation else rule
        return cited


_SECOND_GENERATION: dict[object, Any] = {
    rule.function: rule.variant(clause=EC2_2023("8.2.3"))
    for rule in (*TRUSS_VALUES, inclined_links, inclined_strut)
}


def link_spacing_limit(
    sheet: Sheet, trace: Trace, d: float, angle: float = 90.0, *, links_needed: bool = True
) -> float:
    """Along the member. `links_needed` says that V_Ed exceeds V_Rd,c."""
    if sheet.annex == "NL":
        limit = (
            trace(dutch_link_spacing, d, cot_deg(angle))
            if links_needed
            else trace.value(dutch_link_spacing, 300.0)
        )
        trace.remark(Text("Dutch annex", "Nederlandse bijlage"))
        return limit
    return trace(_BELGIAN_SPACING if sheet.annex == "BE" else s_l_max, d, cot_deg(angle))


_BELGIAN_SPACING = s_l_max.variant(clause=EC2_2004("9.2.2(6)", "9.6N").unconfirmed)
