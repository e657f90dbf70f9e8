"""A braced column under NEN 6720, which NEN 6071 also follows in fire. Forces in kN, eccentricities in mm."""

from collections.abc import Sequence
from math import exp
from typing import NamedTuple

from betoncheck.core.clause import VBC
from betoncheck.core.expression import larger, scale, smaller
from betoncheck.core.formula import SILENT, Quantity, Trace, formula
from betoncheck.core.refusal import Refusal
from betoncheck.core.text import Text
from betoncheck.section import find_root

from .bending import Rating, Resistances, worst_rating
from .column_inputs import AxisName, ColumnActions, Geometry, larger_and_other
from .sections import Rectangle

_LARGEST_LOG_ALPHA = 30.0


@formula("mm", Text("First-order eccentricity", "Beginexcentriciteit"), VBC)
def e_0(M_b: float, N_Ed: float) -> float:
    return scale(M_b / N_Ed, 3)


@formula("mm", Text("Eccentricity at mid-height", "Excentriciteit halverwege de hoogte"), VBC)
def e_1(M_b: float, M_a: float, N_Ed: float) -> float:
    return scale((M_b + M_a) / (2 * N_Ed), 3)


@formula("mm", Text("Added eccentricity", "Toeslagexcentriciteit"), VBC)
def e_c(h: float, e: float, rho: float, l_c: float) -> float:
    return 3 * smaller(1.5 * h + e, 2 * h) * (rho * l_c / (100 * h)) ** 2


@formula("", Text("Factor for the shape of the moment", "Factor voor het momentenverloop"), VBC.unconfirmed)
def xi(e_1: float, e_0: float) -> float:
    return larger(0.75, 0.5 * (1 + e_1 / e_0))


@formula("mm", Text("Total eccentricity", "Totale excentriciteit"), VBC)
def e_t(e_0: float, e_c: float, xi: float) -> float:
    return larger(e_0, (e_0 + e_c) * xi)


@formula("kNm", Text("Design moment", "Rekenmoment"), VBC, name="M_Ed")
def design_moment(N_Ed: float, e_t: float) -> float:
    return scale(N_Ed * e_t, -3)


@formula(
    "mm", Text("Least first-order eccentricity", "Kleinste beginexcentriciteit"), VBC.unconfirmed, name="e"
)
def least_eccentricity(h: float, l: float) -> float:
    return larger(h / 10, l / 300, 10)


@formula("mm", Text("Minimum eccentricity", "Minimale excentriciteit"), VBC)
def e_min(e: float, e_c: float) -> float:
    return e + e_c


@formula(
    "kNm",
    Text("Larger end moment, scaled", "Grootste eindmoment, vergroot"),
    VBC,
    name="M_b",
    symbols={"factor": "k"},
)
def scaled_moment(factor: float, M: float) -> float:
    return factor * M


ALPHA = Quantity("alpha", "", Text("Factor that splits two moments", "Factor voor dubbele buiging"), VBC)
_STOCKY = Text("no second-order effect", "geen tweede-orde-effect")


class Axis(NamedTuple):
    """`h` is the full depth and `l` the clear length (0 without one).

    The added eccentricity takes `h_c`, which a fire reduces, and the buckling length `l_c`: 0 where there is
    no second-order effect.
    """

    name: AxisName
    h: float
    l: float
    h_c: float
    l_c: float
    rho: float = 1.0


class Eccentricities(NamedTuple):
    """Of one axis under one load; `M` is the signed design moment, and `M_other` that at the other end."""

    e_c: float
    xi: float | None
    e_t: float | None
    M: float
    M_other: float


class Bent(NamedTuple):
    """The `bending` check of one load. `factors` scale the moments of each axis; `alpha` is None for one."""

    rating: Rating
    alpha: float | None
    factors: dict[AxisName, float]
    axes: dict[AxisName, Eccentricities]


def _added(axis: Axis, e: float, trace: Trace) -> float:
    return trace(e_c, axis.h_c, e, axis.rho, axis.l_c) if axis.l_c else trace.value(e_c, 0.0, _STOCKY)


def minimum_eccentricity(axis: Axis, trace: Trace = SILENT) -> float:
    e = trace(least_eccentricity, axis.h, axis.l)
    return trace(e_min, e, _added(axis, e, trace))


def eccentricities(
    axis: Axis, load: ColumnActions, factor: float = 1.0, trace: Trace = SILENT
) -> Eccentricities:
    """The design moment about one axis, whose end moments are multiplied by `factor` first."""
    N = load.N_Ed
    M_b, M_a, sign = larger_and_other(*load.end_moments(axis.name))
    if factor != 1:
        M_b, M_a = trace(scaled_moment, factor, M_b), factor * M_a
    if N <= 1e-9 or M_b <= 1e-12:
        return Eccentricities(0.0, None, None, sign * M_b, sign * M_a)
    first = trace(e_0, M_b, N)
    shape = trace(xi, trace(e_1, M_b, M_a, N), first)
    added = _added(axis, first, trace)
    total = trace(e_t, first, added, shape)
    return Eccentricities(added, shape, total, sign * trace(design_moment, N, total), sign * M_a)


def rate_bending(resistances: Resistances, axes: Sequence[Axis], load: ColumnActions) -> Bent:
    """Each axis alone; two moments are first scaled by α and α/(α − 1), so that both ratios are equal."""
    bent = [axis for axis in axes if any(load.end_moments(axis.name))]
    alpha = None
    factors = {axis.name: 1.0 for axis in axes}
    if len(bent) == 2:
        log = _balance(resistances, bent, load)
        factors = {"y": 1 + exp(log), "z": 1 + exp(-log)}
        alpha = factors["y"]
    found = {axis.name: eccentricities(axis, load, factors[axis.name]) for axis in axes}
    pairs = [
        (M, 0.0) if axis.name == "y" else (0.0, M)
        for axis in bent
        for M in (found[axis.name].M, found[axis.name].M_other)
    ]
    rating = worst_rating(resistances.rate(load.N_Ed, *pair) for pair in pairs or [(0.0, 0.0)])
    return Bent(rating, alpha, factors, found)


def _balance(resistances: Resistances, axes: Sequence[Axis], load: ColumnActions) -> float:
    """ln(α − 1). Any α is allowed, so one that is not the best is still safe."""
    M_Rdy, M_Rdz = resistances.rate(load.N_Ed, 1, 0).far, resistances.rate(load.N_Ed, 0, 1).far
    if not (M_Rdy and M_Rdz):
        return 0.0

    def difference(log: float) -> float:
        about_y = abs(eccentricities(axes[0], load, 1 + exp(log)).M) / M_Rdy
        about_z = abs(eccentricities(axes[1], load, 1 + exp(-log)).M) / M_Rdz
        return (about_y - about_z) / (about_y + about_z or 1.0)

    found = find_root(difference, -_LARGEST_LOG_ALPHA, _LARGEST_LOG_ALPHA, f_tol=1e-10)
    if found is None:
        return _LARGEST_LOG_ALPHA if difference(0.0) < 0 else -_LARGEST_LOG_ALPHA
    return found + 1e-8  # so that y, not rounding, decides which axis is reported


def refuse_two_moments(geometry: Geometry, loads: Sequence[ColumnActions]) -> None:
    """The rule for two moments covers compact, doubly symmetric rectangles only."""
    sides = geometry.outline.width / geometry.outline.height
    if isinstance(geometry.shape, Rectangle) and geometry.doubly_symmetric and 0.5 <= sides <= 2:
        return
    if any(any(load.end_moments("y")) and any(load.end_moments("z")) for load in loads):
        message = Text(
            "NEN 6720 takes moments about both axes only on a doubly symmetric rectangle with b/h from 0.5 to 2.",
            "NEN 6720 staat dubbele buiging alleen toe bij een dubbelsymmetrische rechthoek met b/h van 0,5 tot 2.",
        )
        raise Refusal("loads", message)
