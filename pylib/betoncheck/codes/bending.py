"""The unity checks of a section under an axial force and moments, in kN and kNm."""

from collections.abc import Iterable
from math import hypot
from typing import NamedTuple

from betoncheck.core.checks import Check, NamedLoad, ratio, severity
from betoncheck.core.clause import OUR_RULE
from betoncheck.core.expression import larger
from betoncheck.core.formula import Quantity, Trace, formula
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text
from betoncheck.section import Estimator, RaySolver, Section

AXIAL = Check("axial", Text("Axial force", "Normaalkracht"), "kN")
BENDING = Check("bending", Text("Bending with axial force", "Buiging met normaalkracht"), "kNm")
MIN_ECCENTRICITY = Check("min_eccentricity", Text("Minimum eccentricity", "Minimale excentriciteit"), "kNm")

BEYOND_AXIAL = Text(
    "The force is at or beyond the axial resistance, so the section carries no moment.",
    "De normaalkracht bereikt of overschrijdt de opneembare kracht; de doorsnede neemt dan geen moment op.",
)
NOT_AT_THIS_ECCENTRICITY = Text(
    "The section cannot carry this force at this eccentricity.",
    "De doorsnede kan deze kracht bij deze excentriciteit niet opnemen.",
)
_NEEDS_MOMENT = Text(
    "Under this force the section needs a moment of at least {M} kNm, because its bars are off centre.",
    "Bij deze kracht heeft de doorsnede een moment van ten minste {M} kNm nodig, doordat de staven excentrisch liggen.",
)

M_RD_MIN = Quantity(
    "M_Rd_min", "kNm", Text("Least moment that the section needs", "Kleinste benodigde moment")
)
_UNITY = Text("Unity check at constant axial force", "Unity check bij gelijkblijvende normaalkracht")


@formula("", _UNITY, OUR_RULE, name="unity", symbol="UC")
def moment_ratio(M_Ed: float, M_Rd: float) -> float:
    return M_Ed / M_Rd


@formula("", _UNITY, OUR_RULE, name="unity", symbol="UC")
def two_sided_ratio(M_Ed: float, M_Rd: float, M_Rd_min: float) -> float:
    return larger(M_Ed / M_Rd, M_Rd_min / M_Ed)


class Rating(NamedTuple):
    """A pair of moments against the stretch of its ray that the section carries, from `near` to `far`."""

    unity: float | None
    M_y: float
    M_z: float
    far: float | None = None
    near: float | None = None
    note: Text | None = None

    @property
    def M(self) -> float:
        return hypot(self.M_y, self.M_z)

    def enter(self, sheet: Sheet, check: Check, load: NamedLoad) -> None:
        unity, M_y, M_z, far, near, note = self
        M = hypot(M_y, M_z)
        demand, resistance = (near, M) if note and unity else (M, far)
        sheet.check(check, demand, resistance, load, unity=unity, note=note)

    def trace(self, trace: Trace) -> None:
        """Print the ratio, or why there is none."""
        if self.unity is None or self.far is None:
            trace.missing(moment_ratio, self.note or NOT_AT_THIS_ECCENTRICITY)
        elif self.near:
            trace(two_sided_ratio, self.M, self.far, trace.value(M_RD_MIN, self.near))
        else:
            trace(moment_ratio, self.M, self.far)


def worst_rating(ratings: Iterable[Rating]) -> Rating:
    """The first on a tie."""
    return max(ratings, key=lambda rating: severity(rating.unity))


class Resistances:
    """Rates loads on one section.

    With `estimate`, resistances may be off by `ESTIMATE_ERROR`. `lever_arms` are factors on the resistance
    about y and about z, for a method that checks one axis at a time.
    """

    def __init__(
        self, section: Section, *, estimate: bool = False, lever_arms: tuple[float, float] = (1.0, 1.0)
    ) -> None:
        self.section = section
        self.solver = RaySolver(section)
        self.N_Rd_max, self.N_Rd_min = section.N_max / 1e3, section.N_min / 1e3
        self._ends = Estimator(self.solver).ends if estimate else self._solved_ends
        self._lever_arms = lever_arms

    def _solved_ends(self, N: float, M_y: float, M_z: float) -> tuple[float, float] | None:
        found = self.solver.resistance(N, M_y, M_z)
        return (found.far, found.near) if found else None

    def axial_resistance(self, N: float) -> float:
        """The size of the resistance to a force of this sign."""
        return self.N_Rd_max if N >= 0 else -self.N_Rd_min

    def axial_unity(self, N: float) -> float | None:
        return ratio(abs(N), self.axial_resistance(N))

    def rate(self, N: float, M_y: float, M_z: float) -> Rating:
        """Compare moments at constant force, along the ray from the origin through the pair."""
        if not self.N_Rd_min < N < self.N_Rd_max:
            return Rating(None, M_y, M_z, note=BEYOND_AXIAL)
        ends = self._ends(N * 1e3, M_y, M_z)
        if ends is None:
            return Rating(None, M_y, M_z, note=NOT_AT_THIS_ECCENTRICITY)
        to_kNm = self._lever_arms[1 if M_z else 0] / 1e6
        M, far, near = hypot(M_y, M_z), ends[0] * to_kNm, ends[1] * to_kNm
        if near * far <= M * M:
            return Rating(M / far, M_y, M_z, far, near)
        if 1e-12 * near > M:
            return Rating(None, M_y, M_z, far, near, NOT_AT_THIS_ECCENTRICITY)
        return Rating(two_sided_ratio(M, far, near), M_y, M_z, far, near, _NEEDS_MOMENT(M=near))

    def rate_eccentricity(self, N: float, e_y: float, e_z: float | None) -> Rating:
        """The worst of ±N·e (mm) about each axis alone; a wall has no `e_z`."""
        M_y, M_z = N * e_y / 1e3, N * (e_z or 0.0) / 1e3
        worst = self.rate(N, M_y, 0.0)
        if self.section.doubly_symmetric:
            others = [(0.0, M_z)] if M_z else []
        else:
            others = [(-M_y, 0.0), (0.0, M_z), (0.0, -M_z)] if M_z else [(-M_y, 0.0)]
        for pair in others:
            rating = self.rate(N, *pair)
            if worst.unity is not None and (rating.unity is None or rating.unity > worst.unity):
                worst = rating
        return worst
