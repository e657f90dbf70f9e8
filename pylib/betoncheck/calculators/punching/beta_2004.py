"""The calculated eccentricity factor of EN 1992-1-1:2004."""

from math import pi

from betoncheck.core.clause import EC2_2004, OUR_RULE
from betoncheck.core.expression import clamp, larger, smaller, sqrt
from betoncheck.core.formula import Quantity, Trace, formula
from betoncheck.core.text import Text

from .control import BETA, CENTROID
from .perimeter import Area, Edges, Perimeter
from .support import one_edge

_MODULUS = Text("Modulus of the perimeter", "Weerstandsmoment van de omtrek")
_REDUCED = Text("Reduced control perimeter", "Gereduceerde controle-omtrek")
_SHARE = Text("Share of the moment taken by shear", "Deel van het moment via dwarskracht")
_MODULI = tuple(Quantity(name, "mm²", _MODULUS, EC2_2004("6.4.3", "6.40")) for name in ("W_y", "W_z"))
_K = Quantity("k_M", "", _SHARE, EC2_2004.table("6.1").unconfirmed)
_K_EDGE = Quantity("k_M", "", _SHARE, EC2_2004.table("6.1").our_choice)
_K_AXES = _K.variant("k_My"), _K.variant("k_Mz")
_SAFER = Text(
    "for the longer side over twice the shorter", "voor de lange zijde gedeeld door tweemaal de korte"
)


def moment_share(ratio: float) -> float:
    """Table 6.1: 0.45, 0.60, 0.70 and 0.80 at side ratios of 0.5, 1, 2 and 3."""
    return 0.6 + (0.3 if ratio < 1 else 0.1) * (clamp(ratio, 0.5, 3) - 1)


def moment_shares(area: Area, trace: Trace) -> tuple[float, float]:
    """For an eccentricity along y, and along z."""
    return (
        trace.value(_K_AXES[0], moment_share(area.b / area.h)),
        trace.value(_K_AXES[1], moment_share(area.h / area.b)),
    )


@formula("mm²", _MODULUS, EC2_2004("6.4.3", "6.41"), name="W_1")
def closed_modulus(c_1: float, c_2: float, a: float) -> float:
    return c_1**2 / 2 + c_1 * c_2 + 2 * c_2 * a + 4 * a**2 + pi * a * c_1


@formula("", BETA, EC2_2004("6.4.3", "6.39"), name="beta")
def _one_moment(k_M: float, e: float, u_1: float, W_1: float) -> float:
    return 1 + k_M * abs(e) * u_1 / W_1


@formula("", BETA, EC2_2004("6.4.3", "6.43"), name="beta")
def _two_moments(e_y: float, e_z: float, b: float, h: float, d: float) -> float:
    return 1 + 1.8 * sqrt((e_y / (h + 4 * d)) ** 2 + (e_z / (b + 4 * d)) ** 2)


@formula("", BETA, OUR_RULE, name="beta")
def _largest(beta: list[float]) -> float:
    return larger(*beta)


@formula("", BETA, EC2_2004("6.4.3", "6.42"), name="beta")
def _circle(e_y: float, e_z: float, D: float, d: float) -> float:
    return 1 + 0.6 * sqrt(e_y**2 + e_z**2) * pi / (D + 4 * d)


@formula(
    "mm", Text("Side of the equivalent square", "Zijde van het vervangende vierkant"), OUR_RULE, name="c"
)
def _square_side(D: float) -> float:
    return pi * D / 4


@formula("mm", _REDUCED, EC2_2004("6.4.3").figure("6.20"))
def u_1_star(c_1: float, c_2: float, d: float) -> float:
    return c_2 + 2 * smaller(0.5 * c_1, 1.5 * d) + 2 * d * pi


@formula("mm", _REDUCED, EC2_2004("6.4.3").figure("6.20").unconfirmed, name="u_1_star")
def _corner_length(b: float, h: float, d: float) -> float:
    return smaller(0.5 * b, 1.5 * d) + smaller(0.5 * h, 1.5 * d) + pi * d


@formula("mm²", _MODULUS, EC2_2004("6.4.3", "6.45"))
def W_1(c_1: float, c_2: float, g: float, d: float) -> float:
    return c_2**2 / 4 + (c_1 + g) * (c_2 + 4 * d) + 8 * d**2 + pi * d * c_2


@formula("", BETA, EC2_2004("6.4.3", "6.44"), name="beta")
def _edge(u_1: float, u_1_star: float, k_M: float, W_1: float, e_par: float) -> float:
    return u_1 / u_1_star + k_M * u_1 / W_1 * abs(e_par)


@formula("", BETA, EC2_2004("6.4.3", "6.46"), name="beta")
def _corner(u_1: float, u_1_star: float) -> float:
    return u_1 / u_1_star


@formula(
    "",
    Text("Eccentricity factor, outward", "Excentriciteitsfactor, naar buiten"),
    EC2_2004("6.4.3", "6.39"),
    name="beta",
)
def _outward(
    u_1: float,
    k_My: float,
    k_Mz: float,
    e_y: float,
    e_z: float,
    y_c: float,
    z_c: float,
    W_y: float,
    W_z: float,
) -> float:
    return 1 + u_1 * sqrt((k_My * (e_y - y_c) / W_y) ** 2 + (k_Mz * (e_z - z_c) / W_z) ** 2)


def as_rectangle(area: Area, trace: Trace) -> Area:
    """At a free edge, a circle counts as the square of equal perimeter."""
    if not area.round:
        return area
    side = trace(_square_side, area.b)
    return Area(side, side, False)


def points_outward(form: Edges, e_y: float, e_z: float) -> bool:
    return (form.y is not None and e_y < 0) or (form.z is not None and e_z < 0)


def calculated(
    area: Area, form: Edges, gross: Perimeter, d: float, e_y: float, e_z: float, trace: Trace
) -> float:
    u_1 = gross.length
    if not form.number:
        return trace(_circle, e_y, e_z, area.b, d) if area.round else _closed(area, u_1, d, e_y, e_z, trace)
    beta = _at_edges(as_rectangle(area, trace), form, u_1, d, e_y if form.y is None else e_z, trace)
    if not points_outward(form, e_y, e_z):
        return beta
    k_y, k_z = moment_shares(area, trace)
    y_c, z_c = map(trace.value, CENTROID, gross.centroid)
    W_y, W_z = map(trace.value, _MODULI, gross.moduli)
    return trace(_largest, [beta, trace(_outward, u_1, k_y, k_z, e_y, e_z, y_c, z_c, W_y, W_z)])


def _closed(area: Area, u_1: float, d: float, e_y: float, e_z: float, trace: Trace) -> float:
    """On a long column (6.43) gives less than (6.39), so each moment is also taken alone."""
    moments = [axis for axis in ((e_y, area.b, area.h), (e_z, area.h, area.b)) if axis[0]]
    alone = [
        trace(
            _one_moment,
            trace.value(_K, moment_share(c_1 / c_2)),
            e,
            u_1,
            trace(closed_modulus, c_1, c_2, 2 * d),
        )
        for e, c_1, c_2 in moments
    ]
    if len(alone) == 1:
        return alone[0]
    both = trace(_two_moments, e_y, e_z, area.b, area.h, d)
    return trace(_largest, [*alone, both]) if alone else both


def _at_edges(area: Area, form: Edges, u_1: float, d: float, e_par: float, trace: Trace) -> float:
    if form.number == 2:
        return trace(_corner, u_1, trace(_corner_length, area.b, area.h, d))
    c_1, c_2, g = one_edge(area, form)
    reduced = trace(u_1_star, c_1, c_2, d)
    k = trace.value(_K_EDGE, moment_share(max(c_1 / c_2, c_2 / c_1) / 2), _SAFER)
    return trace(_edge, u_1, reduced, k, trace(W_1, c_1, c_2, g, d), e_par)
