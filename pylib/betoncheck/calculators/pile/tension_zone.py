"""The effective tension area of a cracked circle, as the crack width formulas need it."""

from dataclasses import replace
from math import hypot, inf, pi
from typing import NamedTuple

from betoncheck.codes import cracking
from betoncheck.codes.areas import bar_area
from betoncheck.codes.cracking import SIGMA_S, TensionZone, X
from betoncheck.core.clause import EC2_2004, GEOMETRY, MECHANICS, OUR_RULE
from betoncheck.core.expression import acos, cos, scale, sin, smaller
from betoncheck.core.formula import SILENT, Quantity, Trace, formula
from betoncheck.core.text import Text
from betoncheck.section import ElasticSection, State, compression_depth

from .cage import Ring

D_S = Quantity("d_s", "mm", Text("Depth of the tensile force", "Afstand tot de trekkracht"), MECHANICS)
_STANDARD_DEPTH = replace(cracking.h_c_eff, symbols={"h": "D", "d": "d_s"})
_RATIO = replace(cracking.rho_p_eff, symbols={"A_s": "A_s_eff"})
_AREA = Text("Effective tension area", "Effectief trekgebied")
_RING = Text("Thickness of the effective ring", "Dikte van de effectieve ring")
_COVER = Quantity(
    "c", "mm", Text("Cover to the most stressed bar", "Dekking op de zwaarst belaste staaf"), GEOMETRY
)


@formula(
    "mm",
    Text("Enlarged depth of the tension area", "Vergrote hoogte van het trekgebied"),
    OUR_RULE,
    name="h_c_eff",
)
def enlarged_depth(D: float, d_s: float) -> float:
    return smaller(2.5 * (D - d_s), D / 2)


@formula("mm", _RING, OUR_RULE, name="h_c_eff")
def ring_thickness(a: float, r: float) -> float:
    return smaller(2.5 * a, r)


@formula("mm", _RING, OUR_RULE, name="h_c_eff")
def ring_thickness_2023(a: float, dia: float, r: float) -> float:
    return smaller(a + 5 * dia, 10 * dia, 3.5 * a, r)


@formula("rad", Text("Half angle of the segment", "Halve hoek van het segment"), GEOMETRY)
def gamma(h_c_eff: float, r: float) -> float:
    return acos(1 - h_c_eff / r)


@formula("mm²", Text("Bars in the tension area", "Staven in het trekgebied"), GEOMETRY)
def A_s_eff(n_eff: float, dia: float) -> float:
    return n_eff * bar_area(dia)


@formula("mm²", _AREA, EC2_2004("7.3.2(3)"))
def A_c_eff(r: float, gamma: float, A_s_eff: float) -> float:
    return r**2 * (gamma - sin(gamma) * cos(gamma)) - A_s_eff


@formula("mm²", _AREA, OUR_RULE, name="A_c_eff")
def ring_area(r: float, h_c_eff: float, A_s_eff: float) -> float:
    return pi * (r**2 - (r - h_c_eff) ** 2) - A_s_eff


@formula("mm", Text("Tension depth before cracking", "Hoogte van de trekzone vóór scheuren"), MECHANICS)
def h_cr(r: float, N_t: float, M: float) -> float:
    """`N_t` is the tensile force: compression is not counted."""
    return r + scale(N_t * r**2 / (4 * M), -3)


class Area(NamedTuple):
    """A segment `depth` high at the stretched edge, or an outer ring that thick. `size` is net of the bars."""

    depth: float
    size: float
    rho: float
    is_ring: bool


class Zone(NamedTuple):
    """`other` is the area of the rule that was not chosen, if no bar lies in the standard's own."""

    rule: TensionZone
    area: Area
    d_s: float | None
    other: Area | None

    def with_area(self, area: Area) -> TensionZone:
        return self.rule._replace(h_c_eff=area.depth, rho_p_eff=area.rho)


def tension_zone(
    ring: Ring, section: ElasticSection, state: State, N: float, M: float, trace: Trace = SILENT
) -> Zone:
    """For the state under the force `N` (kN) and the resultant moment `M` (kNm)."""
    pile, r = ring.pile, ring.pile.r
    # Of equally stressed bars, the one with most cover has the widest cracks.
    placed = [(state.depth(bar.y, bar.z), hypot(bar.y, bar.z)) for bar in section.bars]
    stretched = [
        (depth, reach, eps) for depth, reach in placed if (eps := state.kappa * depth - state.eps_top) > 0
    ]
    x = trace.value(X, compression_depth(state))
    if not stretched:
        nothing = TensionZone(trace.value(SIGMA_S, 0.0), ring.dia, 0, 0, pile.D, x, 0, 0, 0, 0, 0)
        return Zone(nothing, Area(0.0, 0.0, 0.0, False), None, None)
    eps_bar = max(eps for _, _, eps in stretched)
    sigma_s = trace.value(SIGMA_S, section.E_s * eps_bar / 1000)
    reach = min(reach for _, reach, eps in stretched if eps >= eps_bar * (1 - 1e-9))
    cover = trace.value(_COVER, pile.D_nom / 2 - reach - ring.dia / 2)
    d_s = sum(depth * eps for depth, _, eps in stretched) / sum(eps for _, _, eps in stretched)
    uncracked, other = inf, None
    if pile.sheet.second_generation:
        area = _outer_ring(ring, trace(ring_thickness_2023, r - ring.r_s, ring.dia, r), trace)
        uncracked = trace(h_cr, r, max(-N, 0.0), M) if M > 1e-9 else inf
    elif x == 0:
        area = _outer_ring(ring, trace(ring_thickness, r - ring.r_s, r), trace)
    else:
        area, other = _segments(ring, [depth for depth, _, _ in stretched], trace.value(D_S, d_s), x, trace)
    geometry = ring.dia, cover, 2 * pi * ring.r_s / ring.n, pile.D, x, area.depth, area.rho, uncracked
    rule = TensionZone(sigma_s, *geometry, -state.eps_bottom, eps_bar, -state.eps_top)
    if pile.sheet.second_generation:
        rule = rule._replace(k_b=pile.sheet.national(cracking.K_B))
    return Zone(rule, area, d_s, other)


def _segments(
    ring: Ring, depths: list[float], d_s: float, x: float, trace: Trace
) -> tuple[Area, Area | None]:
    D = ring.pile.D
    depth = trace(_STANDARD_DEPTH, D, d_s, x)
    if any(D - bar <= depth for bar in depths):
        return _segment(ring, depths, depth, trace), None
    enlarged = _segment(ring, depths, enlarged_depth(D, d_s), SILENT)
    trace.remark(Text("no bar lies within it", "hierin ligt geen staaf"))
    if ring.pile.given.no_bar_rule == "enlarge" and enlarged.rho:
        return _segment(ring, depths, trace(enlarged_depth, D, d_s), trace), _segment(
            ring, depths, depth, SILENT
        )
    return _segment(ring, depths, depth, trace), enlarged


def _segment(ring: Ring, depths: list[float], depth: float, trace: Trace) -> Area:
    r = ring.pile.r
    steel = trace(A_s_eff, sum(2 * r - bar <= depth for bar in depths), ring.dia)
    return _area(depth, trace(A_c_eff, r, trace(gamma, depth, r), steel), steel, False, trace)


def _outer_ring(ring: Ring, depth: float, trace: Trace) -> Area:
    return _area(depth, trace(ring_area, ring.pile.r, depth, ring.A_s), ring.A_s, True, trace)


def _area(depth: float, size: float, steel: float, is_ring: bool, trace: Trace) -> Area:
    """Bars that leave no concrete round them bond to nothing, which gives the upper bound."""
    return Area(depth, size, trace(_RATIO, steel, size) if size > 0 else 0.0, is_ring)
