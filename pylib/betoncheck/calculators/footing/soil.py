"""What the ground resists, by EN 1997-1. Pressures are in kN/m², lengths in m and angles in degrees."""

from math import pi
from typing import NamedTuple

from betoncheck.core.clause import GEOMETRY, Status
from betoncheck.core.expression import atan, exp, larger, power, sin_deg, smaller, sqrt, tan_deg
from betoncheck.core.formula import SILENT, Quantity, Trace, formula
from betoncheck.core.inputs import need
from betoncheck.core.national import National
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from .base import ANNEX_D, EN_1997, WATER, Contact, Shape
from .inputs import Soil

_DESIGN_VALUE = EN_1997("2.4.6.2")
_SLIDING = EN_1997("6.5.3").unconfirmed
_BEARING = Text("Bearing resistance", "Draagvermogen")
_SLIDING_RESISTANCE = Text("Sliding resistance", "Weerstand tegen glijden")
_CAPACITY = Text("Bearing capacity factor", "Draagkrachtfactor")
_SHAPE = Text("Shape factor", "Vormfactor")
_INCLINATION = Text("Inclination factor", "Hellingsfactor")
Q_RD = Quantity("q_Rd", "kN/m²", _BEARING)


class Factors(NamedTuple):
    """The partial factors on the soil and on its resistance."""

    gamma_phi: float = 1.0
    gamma_coh: float = 1.0
    gamma_cu: float = 1.0
    gamma_gamma: float = 1.0
    gamma_R_v: float = 1.0
    gamma_R_h: float = 1.0
    status: Status = "sourced"

    def listed(self, sheet: Sheet, name: str) -> float:
        """One factor, now listed in the result unless it is 1."""
        value: float = getattr(self, name)
        return value if value == 1 else sheet.national(_NATIONALS[name], value, self.status)


_NATIONALS = {
    name: National(
        name, "", Text("Partial factor on {x}", "Partiële factor op {x}", x=on), EN_1997.annex("A")
    )
    for name, on in {
        "gamma_phi": Text.same("tan φ"),
        "gamma_coh": Text("cohesion", "de cohesie"),
        "gamma_cu": Text("undrained strength", "de ongedraineerde sterkte"),
        "gamma_gamma": Text("unit weight", "het volumegewicht"),
        "gamma_R_v": Text("bearing resistance", "het draagvermogen"),
        "gamma_R_h": Text("sliding resistance", "de weerstand tegen glijden"),
    }.items()
}


@formula("kN/m³", Text("Design unit weight", "Rekenwaarde van het volumegewicht"), _DESIGN_VALUE)
def gamma_d(gamma: float, gamma_gamma: float, submerged: bool) -> float:
    return gamma / gamma_gamma - WATER if submerged else gamma / gamma_gamma


@formula("kN/m²", Text("Overburden beside the base", "Gronddruk naast de zool"), ANNEX_D, name="p")
def overburden(gamma_d: float, D: float) -> float:
    return gamma_d * D


@formula("", Text("Ratio of the effective sides", "Verhouding van de effectieve zijden"), GEOMETRY, name="r")
def side_ratio(B_eff: float, L_eff: float) -> float:
    return B_eff / L_eff


@formula(
    "kN/m²", Text("Design undrained strength", "Rekenwaarde van de ongedraineerde sterkte"), _DESIGN_VALUE
)
def c_ud(c_u: float, gamma_cu: float) -> float:
    return c_u / gamma_cu


@formula("", _INCLINATION, ANNEX_D, name="i_c")
def undrained_inclination(H: float, A_eff: float, c_ud: float) -> float:
    return 0.5 * (1 + sqrt(1 - H / (A_eff * c_ud)))


@formula("kN/m²", _BEARING, ANNEX_D, name="q_Rd")
def undrained_bearing(c_ud: float, r: float, i_c: float, p: float, gamma_R_v: float) -> float:
    return (c_ud * (pi + 2) * (1 + 0.2 * r) * i_c + p) / gamma_R_v


@formula("kN", _SLIDING_RESISTANCE, _SLIDING, name="H_Rd")
def undrained_sliding(A_eff: float, c_ud: float, V: float, gamma_R_h: float) -> float:
    return smaller(A_eff * c_ud, 0.4 * V) / gamma_R_h


@formula("°", Text("Design friction angle", "Rekenwaarde van de wrijvingshoek"), _DESIGN_VALUE)
def phi_d(phi: float, gamma_phi: float) -> float:
    return atan(tan_deg(phi) / gamma_phi) * 180 / pi


@formula("kN/m²", Text("Design cohesion", "Rekenwaarde van de cohesie"), _DESIGN_VALUE)
def c_d(c: float, gamma_coh: float) -> float:
    return c / gamma_coh


@formula("", _CAPACITY, ANNEX_D)
def N_q(phi_d: float) -> float:
    return exp(pi * tan_deg(phi_d)) * tan_deg(45 + phi_d / 2) ** 2


@formula("", _CAPACITY, ANNEX_D)
def N_c(N_q: float, phi_d: float) -> float:
    return (N_q - 1) / tan_deg(phi_d)


@formula("", _CAPACITY, ANNEX_D)
def N_gamma(N_q: float, phi_d: float) -> float:
    return 2 * (N_q - 1) * tan_deg(phi_d)


@formula("", _SHAPE, ANNEX_D)
def s_q(r: float, phi_d: float) -> float:
    return 1 + r * sin_deg(phi_d)


@formula("", _SHAPE, ANNEX_D)
def s_gamma(r: float) -> float:
    return 1 - 0.3 * r


@formula("", _SHAPE, ANNEX_D)
def s_c(s_q: float, N_q: float) -> float:
    return (s_q * N_q - 1) / (N_q - 1)


@formula("", Text("Exponent for the direction of H", "Exponent voor de richting van H"), ANNEX_D, name="m")
def exponent(r: float, H_L: float, H_B: float, H: float) -> float:
    return (1 + 2 * r) / (1 + r) * (H_L / H) ** 2 + (2 + r) / (1 + r) * (H_B / H) ** 2


@formula("", Text("Base of the inclination factors", "Grondtal van de hellingsfactoren"), ANNEX_D)
def k_i(H: float, V: float, A_eff: float, c_d: float, phi_d: float) -> float:
    return larger(0, 1 - H / (V + A_eff * c_d / tan_deg(phi_d)))


@formula("", _INCLINATION, ANNEX_D)
def i_q(k_i: float, m: float) -> float:
    return power(k_i, m)


@formula("", _INCLINATION, ANNEX_D)
def i_gamma(k_i: float, m: float) -> float:
    return power(k_i, m + 1)


@formula("", _INCLINATION, ANNEX_D)
def i_c(i_q: float, N_c: float, phi_d: float) -> float:
    return larger(0, i_q - (1 - i_q) / (N_c * tan_deg(phi_d)))


@formula("kN/m²", Text("Share of the cohesion", "Aandeel van de cohesie"), ANNEX_D)
def q_c(c_d: float, N_c: float, s_c: float, i_c: float) -> float:
    return c_d * N_c * s_c * i_c


@formula("kN/m²", Text("Share of the overburden", "Aandeel van de gronddekking"), ANNEX_D)
def q_q(p: float, N_q: float, s_q: float, i_q: float) -> float:
    return p * N_q * s_q * i_q


@formula("kN/m²", Text("Share of the soil's weight", "Aandeel van het grondgewicht"), ANNEX_D)
def q_gamma(gamma_d: float, B_eff: float, N_gamma: float, s_gamma: float, i_gamma: float) -> float:
    return 0.5 * gamma_d * B_eff * N_gamma * s_gamma * i_gamma


@formula("kN/m²", _BEARING, ANNEX_D, name="q_Rd")
def drained_bearing(q_c: float, q_q: float, q_gamma: float, gamma_R_v: float) -> float:
    return (q_c + q_q + q_gamma) / gamma_R_v


@formula("kN", _SLIDING_RESISTANCE, _SLIDING, name="H_Rd")
def drained_sliding(V: float, delta: float, gamma_phi: float, gamma_R_h: float) -> float:
    return V * tan_deg(delta) / (gamma_phi * gamma_R_h)


class Stated:
    """Ground whose resistance the user gives."""

    def __init__(self, pressure: float) -> None:
        self._pressure = pressure

    def bearing(self, contact: Contact, trace: Trace = SILENT) -> float:
        return trace.value(Q_RD, self._pressure, _ENTERED)


class _Calculated:
    def __init__(self, sheet: Sheet, trace: Trace, soil: Soil, shape: Shape, factors: Factors) -> None:
        self._strip = shape.strip
        self._gamma = trace(gamma_d, soil.gamma, factors.listed(sheet, "gamma_gamma"), soil.submerged)
        self._p = trace(overburden, self._gamma, shape.depth)
        self._gamma_R_v = factors.listed(sheet, "gamma_R_v")
        self._gamma_R_h = factors.listed(sheet, "gamma_R_h")

    def _sides(self, contact: Contact, trace: Trace) -> tuple[float, float, float, float]:
        """The shorter effective side and its ratio to the longer; then H along the longer, and the shorter."""
        if self._strip:
            return contact.l_eff, 0.0, 0.0, contact.H_z
        if contact.l_eff < contact.b_eff:
            return contact.l_eff, trace(side_ratio, contact.l_eff, contact.b_eff), contact.H_y, contact.H_z
        return contact.b_eff, trace(side_ratio, contact.b_eff, contact.l_eff), contact.H_z, contact.H_y


class Undrained(_Calculated):
    def __init__(self, sheet: Sheet, trace: Trace, soil: Soil, shape: Shape, factors: Factors) -> None:
        super().__init__(sheet, trace, soil, shape, factors)
        self._c_u = trace(c_ud, need(soil.c_u), factors.listed(sheet, "gamma_cu"))

    def bearing(self, contact: Contact, trace: Trace = SILENT) -> float:
        H, area = contact.H, contact.area
        if area * self._c_u < H:
            return trace.value(Q_RD, 0.0, _SHEARED_OFF)
        r = self._sides(contact, trace)[1]
        inclination = trace(undrained_inclination, H, area, self._c_u) if H else 1.0
        return trace(undrained_bearing, self._c_u, r, inclination, self._p, self._gamma_R_v)

    def sliding(self, contact: Contact, trace: Trace = SILENT) -> float:
        return trace(undrained_sliding, contact.area, self._c_u, max(contact.V, 0), self._gamma_R_h)


class Drained(_Calculated):
    def __init__(self, sheet: Sheet, trace: Trace, soil: Soil, shape: Shape, factors: Factors) -> None:
        super().__init__(sheet, trace, soil, shape, factors)
        self._gamma_phi = factors.listed(sheet, "gamma_phi")
        self._phi = trace(phi_d, need(soil.phi), self._gamma_phi)
        self._c = trace(c_d, soil.c, factors.listed(sheet, "gamma_coh")) if soil.c else 0.0
        self._N_q = trace(N_q, self._phi)
        self._N_c = trace(N_c, self._N_q, self._phi) if self._c else 0.0
        self._N_gamma = trace(N_gamma, self._N_q, self._phi)
        self._delta = min(need(soil.phi), 30.0) if soil.delta is None else soil.delta
        if soil.delta is None:
            sheet.assume(_BASE_FRICTION, EN_1997("6.5.3").our_choice)

    def bearing(self, contact: Contact, trace: Trace = SILENT) -> float:
        width, r, H_L, H_B = self._sides(contact, trace)
        shape_q, shape_gamma = trace(s_q, r, self._phi), trace(s_gamma, r)
        tilt_q = tilt_gamma = 1.0
        if H := contact.H:
            m, k = trace(exponent, r, H_L, H_B, H), trace(k_i, H, contact.V, contact.area, self._c, self._phi)
            tilt_q, tilt_gamma = trace(i_q, k, m), trace(i_gamma, k, m)
        cohesion = 0.0
        if self._c:
            tilt_c = trace(i_c, tilt_q, self._N_c, self._phi) if H else 1.0
            cohesion = trace(q_c, self._c, self._N_c, trace(s_c, shape_q, self._N_q), tilt_c)
        beside = trace(q_q, self._p, self._N_q, shape_q, tilt_q)
        below = trace(q_gamma, self._gamma, width, self._N_gamma, shape_gamma, tilt_gamma)
        return trace(drained_bearing, cohesion, beside, below, self._gamma_R_v)

    def sliding(self, contact: Contact, trace: Trace = SILENT) -> float:
        return trace(drained_sliding, max(contact.V, 0), self._delta, self._gamma_phi, self._gamma_R_h)


Ground = Stated | Undrained | Drained

_ENTERED = Text("as entered", "zoals opgegeven")
_SHEARED_OFF = Text(
    "the horizontal force exceeds A_eff·c_ud", "de horizontale kracht is groter dan A_eff·c_ud"
)
_BASE_FRICTION = Text(
    "The base friction angle is φ, at most 30°", "De wrijvingshoek onder de zool is φ, hoogstens 30°"
)
