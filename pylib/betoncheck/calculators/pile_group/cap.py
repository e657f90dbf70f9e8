"""A rigid cap on vertical linear springs, in kN and m.

About the centre of stiffness the settlement does not depend on the moments, which leaves two equations.
"""

from collections.abc import Callable, Hashable, Sequence
from math import fsum, hypot
from typing import NamedTuple

from betoncheck.core.clause import MECHANICS
from betoncheck.core.formula import SILENT, Formula, Quantity, Trace, formula
from betoncheck.core.text import Text

from .piles import Pile

Resultant = tuple[float, float, float]
"""N, M_y and M_z at the origin."""

NOISE = 1e-9
_RIGID_CAP = MECHANICS.our_choice
_ROTATION = Text("Rotation of the cap", "Rotatie van de poer")
_ROTATION_SPRING = Text("Rotation spring about {axis}", "Rotatieveerstijfheid om {axis}")
_CENTRE = Text("Centre of stiffness", "Stijfheidscentrum")
_FLEXIBILITY = Text("Rotation under a unit moment", "Rotatie door een eenheidsmoment")

COUNT = Quantity("n", "", Text("Number of piles", "Aantal palen"))
_SUM_K = Quantity("sum_k", "kN/m", Text("Sum of the springs", "Som van de veren"), MECHANICS)
_Y_C, _Z_C = (Quantity(name, "m", _CENTRE, MECHANICS) for name in ("y_c", "z_c"))
_K_Y = Quantity("K_y", "kNm", Text.same("Σ k (z − z_c)²"), MECHANICS)
_K_Z = Quantity("K_z", "kNm", Text.same("Σ k (y − y_c)²"), MECHANICS)
_K_YZ = Quantity("K_yz", "kNm", Text.same("Σ k (y − y_c)(z − z_c)"), MECHANICS)


@formula("rad/kNm", _FLEXIBILITY, MECHANICS)
def f_y(K_y: float, K_z: float, K_yz: float) -> float:
    return K_z / (K_y * K_z - K_yz**2)


@formula("rad/kNm", _FLEXIBILITY, MECHANICS)
def f_z(K_y: float, K_z: float, K_yz: float) -> float:
    return K_y / (K_y * K_z - K_yz**2)


@formula("rad/kNm", _FLEXIBILITY, MECHANICS)
def f_yz(K_y: float, K_z: float, K_yz: float) -> float:
    return -K_yz / (K_y * K_z - K_yz**2)


@formula("kNm/rad", _ROTATION_SPRING(axis="y"), MECHANICS)
def C_y(f_y: float) -> float:
    return 1 / f_y


@formula("kNm/rad", _ROTATION_SPRING(axis="z"), MECHANICS)
def C_z(f_z: float) -> float:
    return 1 / f_z


@formula("m", Text("Settlement of the centre", "Zakking van het centrum"), MECHANICS)
def w(N: float, sum_k: float) -> float:
    return N / sum_k


@formula("rad", _ROTATION, MECHANICS)
def phi_y(f_y: float, f_yz: float, N: float, M_y: float, M_z: float, y_c: float, z_c: float) -> float:
    return f_y * (M_y - N * z_c) + f_yz * (M_z - N * y_c)


@formula("rad", _ROTATION, MECHANICS)
def phi_z(f_z: float, f_yz: float, N: float, M_y: float, M_z: float, y_c: float, z_c: float) -> float:
    return f_z * (M_z - N * y_c) + f_yz * (M_y - N * z_c)


@formula("kN", Text("Pile force under a rigid cap", "Paalkracht onder een stijve poer"), _RIGID_CAP)
def P_i(k: float, w: float, phi_y: float, phi_z: float, y: float, z: float, y_c: float, z_c: float) -> float:
    return k * (w + phi_y * (z - z_c) + phi_z * (y - y_c))


class Influence(NamedTuple):
    """The force in one pile from a unit N, M_y and M_z."""

    N: float
    M_y: float
    M_z: float


class Cap:
    def __init__(self, piles: Sequence[Pile], trace: Trace = SILENT) -> None:
        self.piles = piles
        trace.value(COUNT, len(piles))
        self.sum_k = trace.value(_SUM_K, fsum(pile.k for pile in piles))
        self.y_c = trace.value(_Y_C, self._mean([pile.y for pile in piles]))
        self.z_c = trace.value(_Z_C, self._mean([pile.z for pile in piles]))
        arms = [(pile.k, pile.y - self.y_c, pile.z - self.z_c) for pile in piles]
        K_y = trace.value(_K_Y, fsum(k * z * z for k, _, z in arms))
        K_z = trace.value(_K_Z, fsum(k * y * y for k, y, _ in arms))
        K_yz = fsum(k * y * z for k, y, z in arms)
        K_yz = trace.value(_K_YZ, K_yz if K_yz**2 > 1e-24 * K_y * K_z else 0.0)
        self._K = (K_y, K_z, K_yz)
        self._in_one_row = K_y * K_z - K_yz**2 <= 1e-12 * (K_y + K_z) ** 2
        self.f_y, self.f_z, self.f_yz = self._flexibilities(trace)
        self.C_y = self._spring(C_y, self.f_y, (0, 1, 0), trace)
        self.C_z = self._spring(C_z, self.f_z, (0, 0, 1), trace)
        units = (self.forces(unit) for unit in ((1, 0, 0), (0, 1, 0), (0, 0, 1)))
        self.influences = [Influence(*forces) for forces in zip(*units, strict=True)]

    def _mean(self, places: list[float]) -> float:
        """Exact where the piles are in line or symmetric, so that noise cannot pose as a lever arm."""
        if min(places) == max(places):
            return places[0]
        mean = fsum(pile.k * place for pile, place in zip(self.piles, places, strict=True)) / self.sum_k
        return mean if abs(mean) > 1e-12 else 0.0

    def _flexibilities(self, trace: Trace) -> list[float]:
        """The inverse of the rotation stiffness; for one row or one pile, without the free rotation."""
        formulas = (f_y, f_z, f_yz)
        if not self._in_one_row:
            return [trace(flexibility, *self._K) for flexibility in formulas]
        square = (self._K[0] + self._K[1]) ** 2
        dropped = Text("the free rotation is left out", "de vrije rotatie is weggelaten")
        return [
            trace.value(flexibility, K / square if square else 0.0, dropped)
            for flexibility, K in zip(formulas, self._K, strict=True)
        ]

    def _spring(self, spring: Formula[[float]], flexibility: float, unit: Resultant, trace: Trace) -> float:
        if self.unresisted(unit):
            return trace.value(spring, 0.0, Text("free to rotate", "vrij draaibaar"))
        return trace(spring, flexibility)

    def _movement(self, load: Resultant, trace: Trace = SILENT) -> tuple[float, float, float]:
        return (
            trace(w, load[0], self.sum_k),
            trace(phi_y, self.f_y, self.f_yz, *load, self.y_c, self.z_c),
            trace(phi_z, self.f_z, self.f_yz, *load, self.y_c, self.z_c),
        )

    def unresisted(self, load: Resultant) -> str | None:
        """The name of the moment that turns the cap about its only row or pile, if there is one."""
        if not self._in_one_row:
            return None
        (N, M_y, M_z), (K_y, K_z, K_yz) = load, self._K
        _, about_y, about_z = self._movement(load)
        left_y = M_y - N * self.z_c - K_y * about_y - K_yz * about_z
        left_z = M_z - N * self.y_c - K_z * about_z - K_yz * about_y
        if hypot(left_y, left_z) <= NOISE * (hypot(M_y, M_z) + abs(N)):
            return None
        if bool(M_y) != bool(M_z) and min(abs(left_y), abs(left_z)) > NOISE * hypot(M_y, M_z, N):
            return "M_Edy" if M_y else "M_Edz"  # a slanting row: blame the moment that was entered
        return "M_Edy" if abs(left_y) >= abs(left_z) else "M_Edz"

    def force(self, pile: Pile, load: Resultant, trace: Trace) -> float:
        return trace(P_i, pile.k, *self._movement(load, trace), pile.y, pile.z, self.y_c, self.z_c)

    def forces(self, load: Resultant) -> list[float]:
        movement = self._movement(load)
        return [P_i(pile.k, *movement, pile.y, pile.z, self.y_c, self.z_c) for pile in self.piles]

    def corners(self) -> list[int]:
        """The piles that can govern without a moment about z: one between two like piles never does."""
        piles = self.piles
        ends = _ends(range(len(piles)), lambda i: (piles[i].make, piles[i].z), lambda i: piles[i].y)
        ends = _ends(ends, lambda i: (piles[i].make, piles[i].y), lambda i: piles[i].z)
        return list({(self.influences[i][:2], piles[i].make): i for i in ends}.values())


def _ends(
    indices: Sequence[int], line: Callable[[int], Hashable], place: Callable[[int], float]
) -> list[int]:
    lines: dict[Hashable, list[int]] = {}
    for index in indices:
        lines.setdefault(line(index), []).append(index)
    return sorted({pick(members, key=place) for members in lines.values() for pick in (min, max)})
