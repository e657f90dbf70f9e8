"""Punching to EN 1992-1-1:2023 and its 2021 draft, without and with reinforcement."""

from itertools import combinations

from betoncheck.codes import shear
from betoncheck.codes.areas import bar_area
from betoncheck.core.clause import EC2_2023
from betoncheck.core.expression import cbrt, clamp, cos_deg, larger, power, sin_deg, smaller, sqrt
from betoncheck.core.formula import SILENT, Quantity, Trace, formula
from betoncheck.core.inputs import need
from betoncheck.core.refusal import Refusal
from betoncheck.core.text import Text
from betoncheck.section.roots import find_threshold

from . import control
from .control import Control, Layout, Links, shear_stress
from .perimeter import Point
from .slab import Slab
from .support import Support

MOST_OPENINGS = 8
"""Every selection of the openings is tried."""

B_0_5 = Quantity("b_0_5", "mm", control.CONTROL, EC2_2023("8.4.2"))
B_0 = Quantity(
    "b_0", "mm", Text("Perimeter at the column face", "Omtrek aan de kolomrand"), EC2_2023("8.4.3")
)
_TABLE = EC2_2023.table("8.3")
_ECCENTRICITY = Text("Eccentricity from the centroid", "Excentriciteit ten opzichte van het zwaartepunt")
_AXIAL = Text("Factor for in-plane stress", "Factor voor normaalspanning")
_SELECTED = Text("with the selection of openings that is worst", "met de ongunstigste selectie van sparingen")
_WIDTH = Text("Overall width of the perimeter", "Totale breedte van de omtrek")
_WIDTHS = Quantity("b_y", "mm", _WIDTH, _TABLE), Quantity("b_z", "mm", _WIDTH, _TABLE)
_eccentricity = formula("mm", _ECCENTRICITY, _TABLE, name="e_b")


@formula("MPa", control.ACTING, EC2_2023("8.4.2", "8.92"))
def tau_Ed(beta: float, V_Ed: float, b_0_5: float, d: float) -> float:
    return shear_stress(beta, V_Ed, b_0_5, d)


@_eccentricity
def e_b(e_y: float, e_z: float, y_c: float, z_c: float) -> float:
    return sqrt((e_y - y_c) ** 2 + (e_z - z_c) ** 2)


@_eccentricity
def _e_b_z_edge(e_y: float, e_z: float, y_c: float, z_c: float) -> float:
    return 0.5 * abs(e_z - z_c) + abs(e_y - y_c)


@_eccentricity
def _e_b_y_edge(e_y: float, e_z: float, y_c: float, z_c: float) -> float:
    return 0.5 * abs(e_y - y_c) + abs(e_z - z_c)


@_eccentricity
def _e_b_corner(e_y: float, e_z: float, y_c: float, z_c: float) -> float:
    return 0.27 * (abs(e_y - y_c) + abs(e_z - z_c))


@formula("mm", Text("Mean width of the perimeter", "Gemiddelde breedte van de omtrek"), _TABLE)
def b_b(b_y: float, b_z: float) -> float:
    return sqrt(b_y * b_z)


@formula("", control.BETA, _TABLE)
def beta(e_b: float, b_b: float) -> float:
    return larger(1 + 1.1 * e_b / b_b, 1.05)


@formula("", Text("Gradient factor", "Gradiëntfactor"), EC2_2023("8.4.3", "8.96"))
def k_pb(b_0: float, b_0_5: float) -> float:
    return clamp(3.6 * sqrt(1 - b_0 / b_0_5), 1, 2.5)


@formula("", _AXIAL, EC2_2023("8.4.3"), name="k_N")
def _compressed(sigma: float, b_0: float, b_0_5: float, f_ck: float) -> float:
    return sqrt(1 + 0.47 * abs(sigma) / ((1 - b_0 / b_0_5) * sqrt(f_ck)))


@formula("", _AXIAL, EC2_2023("8.4.3"), name="k_N")
def _stretched(sigma: float, b_0: float, b_0_5: float, f_ck: float) -> float:
    return 1 / _compressed(sigma, b_0, b_0_5, f_ck)


@formula("", _AXIAL, EC2_2023("8.4.3"))
def k_pp(k_N: list[float]) -> float:
    return sqrt(k_N[0] * k_N[1])


@formula("mm", Text("Depth in the size effect", "Hoogte in het schaaleffect"), EC2_2023("8.4.3", "8.97"))
def a_pd(a_p: float, d: float) -> float:
    return sqrt(clamp(a_p, d, 8 * d) * d / 8)


@formula("MPa", control.STRENGTH, EC2_2023("8.4.3", "8.94"))
def tau_Rd_c(
    gamma_V: float, k_pb: float, k_pp: float, rho_l: float, f_ck: float, d_dg: float, a_pd: float
) -> float:
    return smaller(
        0.6 / gamma_V * k_pb * k_pp * cbrt(100 * rho_l * f_ck * d_dg / a_pd), 0.5 / gamma_V * sqrt(f_ck)
    )


@formula("MPa", Text("Strength that counts", "Sterkte die telt"), EC2_2023("8.4.1"), name="tau_Rd")
def _floored(tau_Rd_c: float, tau_Rdc_min: float) -> float:
    return larger(tau_Rd_c, tau_Rdc_min)


_UNFLOORED = _floored.variant(clause=EC2_2023("8.4.1").our_choice)
_IN_TENSION = Text("no lower limit under in-plane tension", "geen ondergrens bij trek in het vloervlak")


@formula("", Text("Share of the concrete", "Aandeel van het beton"), EC2_2023("8.4.4", "8.105"))
def eta_c(tau_Rd_c: float, tau_Ed: float) -> float:
    """The limit matters only for a light load among heavier ones."""
    return smaller(tau_Rd_c / tau_Ed, 1)


@formula("", Text("Share of the legs", "Aandeel van de ponswapening"), EC2_2023("8.4.4", "8.106"))
def eta_s(d: float, dia: float, d_dg: float, eta_c: float, k_pb: float, k_pp: float) -> float:
    return smaller(d / (150 * dia) + sqrt(15 * d_dg / d) * power(1 / (eta_c * k_pb * k_pp), 1.5), 0.8)


@formula(
    "mm", Text("Radial length for one perimeter", "Radiale lengte per omtrek"), EC2_2023("8.4.4"), name="s"
)
def spacing(s_r: float, s_0: float) -> float:
    return larger(s_r, s_0 + s_r / 2)


@formula("", Text("Ratio of punching reinforcement", "Ponswapeningsverhouding"), EC2_2023("8.4.4", "8.107"))
def rho_w(n_eff: float, dia: float, alpha: float, s: float, b_0_5: float) -> float:
    return n_eff * bar_area(dia) * (sin_deg(alpha) + cos_deg(alpha)) / (s * b_0_5)


@formula("MPa", control.REINFORCED, EC2_2023("8.4.4", "8.104"))
def tau_Rd_cs(eta_c: float, tau_Rd_c: float, eta_s: float, rho_w: float, f_ywd: float) -> float:
    return larger(eta_c * tau_Rd_c + eta_s * rho_w * f_ywd, rho_w * f_ywd)


@formula("", Text("Largest gain from reinforcement", "Grootste winst door ponswapening"), EC2_2023("8.4.4"))
def eta_sys(eta_0: float, b_0: float, d: float) -> float:
    return larger(eta_0 + 0.63 * power(b_0 / d, 0.25), 1)


@formula("MPa", control.CEILING, EC2_2023("8.4.4", "8.109"))
def tau_Rd_max(eta_sys: float, tau_Rd_c: float) -> float:
    return eta_sys * tau_Rd_c


@formula("", Text("Ratio required", "Benodigde verhouding"), EC2_2023("8.4.4", "8.104"))
def rho_w_req(tau_Ed: float, eta_c: float, tau_Rd_c: float, eta_s: float, f_ywd: float) -> float:
    return smaller((tau_Ed - eta_c * tau_Rd_c) / eta_s, tau_Ed) / f_ywd


@formula("mm²", control.AREA_REQUIRED, EC2_2023("8.4.4", "8.107"))
def A_sw_req(rho_w_req: float, s: float, b_0_5: float, alpha: float, r: float) -> float:
    return rho_w_req * s * b_0_5 / ((sin_deg(alpha) + cos_deg(alpha)) * r)


@formula(
    "mm", Text("Depth outside the legs", "Nuttige hoogte buiten de ponswapening"), EC2_2023("8.4.4", "8.108")
)
def d_v_out(d: float, c_v: float) -> float:
    return d - c_v


@formula("mm", control.OUTER, EC2_2023("8.4.4", "8.112"))
def b_0_5_out(b_0_5: float, d: float, d_v_out: float, eta_c: float) -> float:
    return b_0_5 * (d / (d_v_out * eta_c)) ** 2


@formula("mm", control.REACH, EC2_2023("8.4.4").unconfirmed, name="x")
def _reach(d_v_out: float) -> float:
    return d_v_out / 2


class SecondControl(Control):
    PERIMETER = B_0_5
    STRESS = tau_Ed
    SIMPLIFIED = _TABLE
    DISTANCE = 0.5

    def __init__(self, slab: Slab, support: Support, trace: Trace) -> None:
        if len(support.sectors) > MOST_OPENINGS:
            message = Text(
                "The second generation takes at most {n} openings within 6d. Enter neighbours as one.",
                "De tweede generatie neemt ten hoogste {n} sparingen binnen 6d. Voeg naburige sparingen samen.",
            )
            raise Refusal("openings", message(n=MOST_OPENINGS))
        super().__init__(slab, support, trace)
        self.b_0 = support.measure(B_0, 0, trace, self.form).length
        lengths, self._centroids = self._selections()
        self.k_pb = trace(k_pb, *min(lengths, key=lambda pair: k_pb(*pair)))
        self._remark_on_selection(trace)
        self.k_pp = self._axial_factor(min(lengths, key=lambda pair: self._axial_factor(pair, SILENT)), trace)
        self.tau_Rd_c, self.strength = self._strengths(trace)

    def _selections(self) -> tuple[list[tuple[float, float]], list[Point]]:
        """(b_0, b_0,5) and the centroid for every selection of the openings, so that none can help."""
        sectors = self.support.sectors
        face, ring = (self.support.unbroken(a, self.form) for a in (0, self.a))
        lengths, centroids = [], {}
        for count in range(len(sectors) + 1):
            for chosen in combinations(sectors, count):
                left = ring.outside(chosen)
                # Sectors can take so much more from the ring that it is no longer than the face.
                lengths.append((min(face.outside(chosen).length, (1 - 1e-6) * left.length), left.length))
                centroids[left.centroid] = True
        return lengths, list(centroids)

    def _remark_on_selection(self, trace: Trace) -> None:
        if self.support.sectors:
            trace.remark(_SELECTED)

    def _axial_factor(self, lengths: tuple[float, float], trace: Trace) -> float:
        if not any(self.slab.stresses):
            return trace.value(k_pp, 1.0)
        f_ck = self.slab.concrete.f_ck
        factors = [
            trace(_stretched if sigma < 0 else _compressed, sigma, *lengths, f_ck)
            for sigma in self.slab.stresses
        ]
        return trace(k_pp, factors)

    def _strengths(self, trace: Trace) -> tuple[float, float]:
        slab, d_dg = self.slab, need(self.slab.d_dg)
        gamma_V, f_ck = slab.concrete.gamma_V, slab.concrete.f_ck
        depth = trace.value(a_pd, slab.d) if slab.a_p is None else trace(a_pd, slab.a_p, slab.d)
        strength = trace(tau_Rd_c, gamma_V, self.k_pb, self.k_pp, slab.rho_l, f_ck, d_dg, depth)
        least = trace(shear.tau_Rdc_min, gamma_V, f_ck, slab.steel.f_yd, d_dg, slab.d)
        if min(slab.stresses) < 0:
            return strength, trace.value(_UNFLOORED, strength, _IN_TENSION)
        return strength, trace(_floored, strength, least)

    def calculated_beta(self, e_y: float, e_z: float, trace: Trace) -> float:
        form, area, d = self.form, self.support.area, self.slab.d
        offset = (e_b, _e_b_z_edge if form.y is None else _e_b_y_edge, _e_b_corner)[form.number]
        worst = max(self._centroids, key=lambda centroid: offset(e_y, e_z, *centroid))
        y_c, z_c = map(trace.value, control.CENTROID, worst)
        eccentricity = trace(offset, e_y, e_z, y_c, z_c)
        self._remark_on_selection(trace)
        b_y, b_z = (
            trace.value(width, size + (d if gap is None else d / 2 + gap))
            for width, size, gap in zip(_WIDTHS, (area.b, area.h), form, strict=True)
        )
        return trace(beta, eccentricity, trace(b_b, b_y, b_z))

    def links(self, layout: Layout, trace: Trace) -> Links:
        return SecondLinks(self, layout, trace)


class SecondLinks(Links):
    def __init__(self, at: SecondControl, layout: Layout, trace: Trace) -> None:
        self._at = at
        self._layout = layout
        self._f_ywd = at.slab.steel.f_yd
        gain = trace(eta_sys, 0.7 if layout.type == "studs" else 0.5, at.b_0, at.slab.d)
        self.maximum = trace(tau_Rd_max, gain, at.tau_Rd_c)
        self._s = trace(spacing, layout.s_r, layout.s_0)
        self._share = at.share(trace)
        self._d_v_out = trace(d_v_out, at.slab.d, layout.c_v)
        self.reach = trace(_reach, self._d_v_out)

    def _shares(self, stress: float, trace: Trace) -> tuple[float, float]:
        at = self._at
        concrete = trace(eta_c, at.tau_Rd_c, stress)
        return concrete, trace(
            eta_s, at.slab.d, self._layout.dia, need(at.slab.d_dg), concrete, at.k_pb, at.k_pp
        )

    def required_area(self, stress: float, trace: Trace) -> float:
        concrete, steel = self._shares(stress, trace)
        ratio = trace(rho_w_req, stress, concrete, self._at.tau_Rd_c, steel, self._f_ywd)
        return trace(A_sw_req, ratio, self._s, self._at.length, self._layout.angle, self._share)

    def outer_length(self, stress: float, trace: Trace) -> float:
        at = self._at
        return trace(b_0_5_out, at.length, at.slab.d, self._d_v_out, eta_c(at.tau_Rd_c, stress))

    def _ratio(self, n: float, trace: Trace) -> float:
        legs = trace(control.n_eff, self._share, n)
        return trace(rho_w, legs, self._layout.dia, self._layout.angle, self._s, self._at.length)

    def strength(self, stress: float, n: float, trace: Trace) -> float:
        concrete, steel = self._shares(stress, trace)
        return trace(tau_Rd_cs, concrete, self._at.tau_Rd_c, steel, self._ratio(n, trace), self._f_ywd)

    def capacity(self, n: float) -> float:
        """The strength depends on the load, so the capacity takes a search."""
        least = self._at.tau_Rd_c
        most = least + self._ratio(n, SILENT) * self._f_ywd
        found = find_threshold(
            lambda stress: stress <= self.strength(stress, n, SILENT), most, least, x_tol=1e-9 * most
        )
        return found or least
