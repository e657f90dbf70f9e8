"""The crack width and its limit. The calculator supplies the stress and the geometry of the tension zone."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from betoncheck.core.checks import Check
from betoncheck.core.clause import EC2_2004, EC2_2023, MECHANICS, OUR_RULE
from betoncheck.core.editions import SECOND_GENERATION
from betoncheck.core.expression import clamp, larger, scale, smaller
from betoncheck.core.formula import SILENT, Quantity, Trace, formula
from betoncheck.core.national import National
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from .loads import STATE_NAMES, Load, State
from .materials import Concrete, Steel
from .service import NO_EQUILIBRIUM, ServiceInputs, effective_modulus

CRACK_WIDTH = Check("crack_width", Text("Crack width", "Scheurwijdte"), "mm", "service")
K_W = National(
    "k_w",
    "",
    Text("From mean to calculated crack width", "Van gemiddelde naar berekende scheurwijdte"),
    EC2_2023("9.2.3").unconfirmed,
    values={"EN": 1.7},
    codes=SECOND_GENERATION,
    limits=(1, 2.5),
)
CRACK_PARAMETERS = (K_W,)
K_B = National(
    "k_b",
    "",
    Text("Bond factor", "Aanhechtingsfactor"),
    EC2_2023("9.2.3"),
    values={"EN": 0.9},
    codes=SECOND_GENERATION,
    limits=(0.9, 1.5),
    help=Text("0.9 for good bond, 1.2 for poor.", "0,9 bij goede aanhechting, 1,2 bij slechte."),
)
"""A parameter where the position of the bars does not settle it, as in a pile."""

W_MAX = National("w_max", "mm", ServiceInputs.fields["w_max"].label, EC2_2004("7.3.1(5)"))
X = Quantity("x", "mm", Text("Depth of the compression zone", "Hoogte van de drukzone"), MECHANICS)
SIGMA_S = Quantity(
    "sigma_s", "MPa", Text("Steel stress in the crack", "Staalspanning in de scheur"), MECHANICS
)
H_C_EFF = Quantity(
    "h_c_eff", "mm", Text("Depth of the effective tension area", "Hoogte van het effectieve trekgebied")
)
RHO_P_EFF = Quantity("rho_p_eff", "", Text("Effective reinforcement ratio", "Effectieve wapeningsverhouding"))
YIELDED = Text(
    "The bars yield, so the crack width formulas do not hold.",
    "De wapening vloeit, zodat de formules voor de scheurwijdte niet gelden.",
)

_SPACING = Text("Largest crack spacing", "Maximale scheurafstand")
_STRAIN = Text(
    "Mean strain of the steel less that of the concrete", "Gemiddeld rekverschil tussen staal en beton"
)
_DUTCH = Text("Dutch annex", "Nederlandse bijlage")


@formula("", Text("Modular ratio", "Modulusverhouding"), EC2_2004("7.3.4(2)"))
def alpha_e(E_s: float, E_c: float) -> float:
    return E_s / E_c


@formula("mm", H_C_EFF.label, EC2_2004("7.3.2(3)"))
def h_c_eff(h: float, d: float, x: float) -> float:
    return smaller(2.5 * (h - d), (h - x) / 3, h / 2)


@formula("", RHO_P_EFF.label, EC2_2004("7.3.4(2)", "7.10"))
def rho_p_eff(A_s: float, A_c_eff: float) -> float:
    return A_s / A_c_eff


@formula("‰", _STRAIN, EC2_2004("7.3.4(2)", "7.9"))
def eps_sm_cm(
    sigma_s: float, k_t: float, f_ctm: float, alpha_e: float, rho_p_eff: float, m: float, E_s: float
) -> float:
    return scale(larger(sigma_s - k_t * f_ctm * (1 + alpha_e * rho_p_eff) / rho_p_eff, m * sigma_s) / E_s, 3)


@formula("‰", _STRAIN, OUR_RULE, name="eps_sm_cm")
def bare_strain(sigma_s: float, E_s: float) -> float:
    return scale(sigma_s / E_s, 3)


@formula(
    "",
    Text("Factor for the strain distribution", "Factor voor de rekverdeling"),
    EC2_2004("7.3.4(3)", "7.13"),
)
def k_2(eps_1: float, eps_2: float) -> float:
    """In whole tension, from the larger and the smaller edge strain."""
    return (eps_1 + eps_2) / (2 * eps_1)


@formula("mm", _SPACING, EC2_2004("7.3.4(3)", "7.11"))
def s_r_max(c: float, k_2: float, dia: float, rho_p_eff: float) -> float:
    return 3.4 * c + 0.34 * k_2 * dia / rho_p_eff


@formula("mm", _SPACING, EC2_2004("7.3.4(3)"), name="s_r_max")
def dutch_spacing(s_r_max: float, f_ck: float, dia: float) -> float:
    return smaller(s_r_max, larger(50 - 0.8 * f_ck, 15) * dia)


@formula("mm", _SPACING, EC2_2004("7.3.4(3)", "7.14"), name="s_r_max")
def unbonded_spacing(h: float, x: float) -> float:
    return 1.3 * (h - x)


@formula(
    "mm",
    Text("Crack spacing with bars far apart", "Scheurafstand bij grote staafafstand"),
    EC2_2004("7.3.4(3)", "7.14").our_choice,
    name="s_r_max",
)
def wide_spacing(s_r_max: float, h: float, x: float) -> float:
    """The standard takes (7.14) alone, but in a thin member less steel would then give a smaller crack."""
    return larger(s_r_max, unbonded_spacing(h, x))


@formula("mm", CRACK_WIDTH.label, EC2_2004("7.3.4(1)", "7.8"))
def w_k(s_r_max: float, eps_sm_cm: float) -> float:
    return scale(s_r_max * eps_sm_cm, -3)


@formula(
    "",
    Text("Factor for the stress distribution", "Factor voor de spanningsverdeling"),
    EC2_2023("9.2.3", "9.17"),
)
def k_fl(h_c_eff: float, h_cr: float) -> float:
    return larger(0.5, 1 - h_c_eff / (2 * h_cr))


@formula("mm", Text("Mean crack spacing", "Gemiddelde scheurafstand"), EC2_2023("9.2.3", "9.15"))
def s_r_m(
    c: float, k_fl: float, k_b: float, dia: float, rho_p_eff: float, h: float, x: float, k_w: float
) -> float:
    return smaller(1.5 * c + k_fl * k_b * dia / (7.2 * rho_p_eff), unbonded_spacing(h, x) / k_w)


@formula(
    "", Text("Factor for curvature", "Factor voor de kromming"), EC2_2023("9.2.3", "9.9"), symbol="k_1/r"
)
def k_1_r(eps_edge: float, eps_bar: float) -> float:
    return eps_edge / eps_bar


@formula("mm", CRACK_WIDTH.label, EC2_2023("9.2.3", "9.8"), name="w_k", symbols={"k_1_r": "k_1/r"})
def w_k_2023(k_w: float, k_1_r: float, s_r_m: float, eps_sm_cm: float) -> float:
    return scale(k_w * k_1_r * s_r_m * eps_sm_cm, -3)


@formula("", Text("Allowance for extra cover", "Toeslag voor extra dekking"), EC2_2004("7.3.1(5)"))
def k_x(c_prov: float, c_nom: float) -> float:
    return clamp(c_prov / c_nom, 1, 2)


CRACK_VALUES = (X, SIGMA_S, H_C_EFF, RHO_P_EFF, s_r_max, k_fl, k_1_r, s_r_m, eps_sm_cm, w_k, W_MAX, k_x)


class TensionZone(NamedTuple):
    """A cracked section under one load, in mm and MPa. Tension is positive."""

    sigma_s: float
    dia: float
    c: float
    """The clear cover to the bar."""
    s: float
    h: float
    x: float
    """0 in whole tension."""
    h_c_eff: float
    rho_p_eff: float
    """0 where no bar lies in the effective area; the 2004 edition then gives its upper bound."""
    h_cr: float
    """The tension depth of the uncracked section; infinite in pure tension."""
    eps_edge: float
    """The strain of the most stretched edge, in ‰."""
    eps_bar: float
    """The strain of the outermost bar."""
    eps_far_edge: float = 0.0
    """The strain of the opposite edge, which matters only in whole tension."""
    k_b: float = 0.9
    """The bond factor of the second generation."""


def crack_state(sheet: Sheet) -> State:
    """The state of the loads under which the crack width is checked."""
    return "frequent" if sheet.annex == "NL" else "quasi-permanent"


def crack_loads_or_warn(sheet: Sheet, loads: Sequence[Load]) -> bool:
    """Whether any load is in that state; if none is, the result says so."""
    state = crack_state(sheet)
    if any(load.state == state for load in loads):
        return True
    warning = Text(
        "The crack width is not checked: it needs a load in the state “{state}”.",
        "De scheurwijdte is niet getoetst: daarvoor is een belasting in de toestand “{state}” nodig.",
    )
    sheet.warn(warning(state=STATE_NAMES[state]))
    return False


def _national_width(sheet: Sheet, name: str) -> float:
    if name.startswith(("XD", "XS", "ES")):
        return 0.2 if sheet.annex == "NL" else 0.3
    return 0.3 if name.startswith(("XC2", "XC3", "XC4", "EE")) else 0.4


class Cracking:
    """The crack width of one member. `cover` is the cover provided; it and `c_nom` matter in NL only."""

    def __init__(
        self,
        sheet: Sheet,
        concrete: Concrete,
        steel: Steel,
        given: ServiceInputs,
        exposure: Sequence[str],
        cover: float,
        c_nom: float | None,
    ) -> None:
        self._sheet, self._concrete, self._steel, self._given = sheet, concrete, steel, given
        self._covers = (cover, c_nom) if sheet.annex == "NL" and c_nom is not None else None
        if given.w_max is None:
            self.w_max = sheet.national(W_MAX, min(_national_width(sheet, name) for name in exposure))
        else:
            self.w_max = given.w_max
            sheet.override(W_MAX, self.w_max)
        self.allowed = self.w_max * self.limits()["k_x"]

    def limits(self, trace: Trace = SILENT) -> dict[str, float]:
        """`w_max` and `k_x`, by their names in the result."""
        trace.value(W_MAX, self.w_max)
        if self._covers is None:
            return {"w_max": self.w_max, "k_x": 1.0}
        factor = trace(k_x, *self._covers)
        trace.remark(_DUTCH)
        return {"w_max": self.w_max, "k_x": factor}

    def width(self, zone: TensionZone, long_term: bool, trace: Trace = SILENT) -> dict[str, float]:
        """`w_k` and the figures that lead to it, by their names in the result."""
        found = {"x": zone.x, "sigma_s": zone.sigma_s, "h_c_eff": zone.h_c_eff, "rho_p_eff": zone.rho_p_eff}
        if zone.sigma_s <= 0:
            unstretched = Text("no bar is in tension", "geen enkele staaf is getrokken")
            return found | {"eps_sm_cm": 0.0, "w_k": trace.value(w_k, 0.0, unstretched)}
        strain = found["eps_sm_cm"] = self._strain(zone, long_term, trace)
        if self._sheet.second_generation:
            return found | self._width_2023(zone, strain, trace)
        spacing = self._spacing(zone, trace)
        return found | {"s_r_max": spacing, "w_k": trace(w_k, spacing, strain)}

    def check(self, load: Load, width: float | None, sigma_s: float | None) -> None:
        """`None` says that the section found no equilibrium."""
        if width is None or sigma_s is None:
            self._sheet.check(CRACK_WIDTH, None, self.allowed, load, note=NO_EQUILIBRIUM)
        elif sigma_s > self._steel.f_yk:
            self._sheet.assume(YIELDED, OUR_RULE)
            self._sheet.check(CRACK_WIDTH, width, self.allowed, load, unity=None, note=YIELDED)
        else:
            self._sheet.check(CRACK_WIDTH, width, self.allowed, load)

    def _strain(self, zone: TensionZone, long_term: bool, trace: Trace) -> float:
        sheet, concrete, E_s = self._sheet, self._concrete, self._steel.E_s
        if zone.rho_p_eff == 0:
            return trace(bare_strain, zone.sigma_s, E_s)
        creeps = self._given.alpha_e_with_creep and long_term
        ratio = trace(alpha_e, E_s, effective_modulus(sheet, SILENT, concrete, self._given, creeps))
        k_t = 0.4 if long_term else 0.6
        rule, least = (_STRAIN_2023, 1 - k_t) if sheet.second_generation else (eps_sm_cm, 0.6)
        return trace(rule, zone.sigma_s, k_t, concrete.f_ctm, ratio, zone.rho_p_eff, least, E_s)

    def _spacing(self, zone: TensionZone, trace: Trace) -> float:
        if zone.rho_p_eff == 0:
            return trace(unbonded_spacing, zone.h, zone.x)
        distribution = trace(k_2, zone.eps_edge, zone.eps_far_edge) if zone.eps_far_edge > 0 else 0.5
        spacing = trace(s_r_max, zone.c, distribution, zone.dia, zone.rho_p_eff)
        if self._sheet.annex == "NL":
            spacing = trace(dutch_spacing, spacing, self._concrete.f_ck, zone.dia)
            trace.remark(_DUTCH)
        if zone.s > 5 * (zone.c + zone.dia / 2):
            spacing = trace(wide_spacing, spacing, zone.h, zone.x)
        return spacing

    def _width_2023(self, zone: TensionZone, strain: float, trace: Trace) -> dict[str, float]:
        k_w = self._sheet.national(K_W)
        if math.isinf(zone.h_cr):
            flexure = trace.value(k_fl, 1.0, Text("pure tension", "zuivere trek"))
        else:
            flexure = trace(k_fl, zone.h_c_eff, zone.h_cr) if zone.h_cr > 0 else trace.value(k_fl, 0.5)
        k_b = trace.value(K_B, zone.k_b)
        spacing = trace(s_r_m, zone.c, flexure, k_b, zone.dia, zone.rho_p_eff, zone.h, zone.x, k_w)
        curvature = trace(k_1_r, zone.eps_edge, zone.eps_bar)
        width = trace(w_k_2023, k_w, curvature, spacing, strain)
        return {"k_fl": flexure, "s_r_m": spacing, "k_1_r": curvature, "w_k": width}


_STRAIN_2023 = eps_sm_cm.variant(clause=EC2_2023("9.2.3", "9.11"))
