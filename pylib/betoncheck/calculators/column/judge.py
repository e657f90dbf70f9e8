"""Rates loads on a column, without tracing and without writing on the sheet."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from typing import NamedTuple

from betoncheck.codes import column_formulas, nen_column
from betoncheck.codes.bending import NOT_AT_THIS_ECCENTRICITY, Rating, Resistances, worst_rating
from betoncheck.codes.column_inputs import AxisName
from betoncheck.codes.interpolation import interpolate
from betoncheck.codes.sections import Circle
from betoncheck.core.checks import severity, worst
from betoncheck.core.formula import SILENT, Trace
from betoncheck.section import ESTIMATE_ERROR

from . import formulas
from .column import LEAST_FORCE, Column
from .inputs import ColumnLoad
from .member import BUCKLES, Member

Pair = tuple[float, float]

_FEW_LOADS = 50
_MARGIN = 2 * ESTIMATE_ERROR
_EXPONENTS = ((0.1, 1.0), (0.7, 1.5), (1.0, 2.0))


class Rated(NamedTuple):
    """One load on one model of the section. `eccentricity` exists in compression only."""

    load: ColumnLoad
    resistances: Resistances
    axial: float | None
    bending: Rating
    eccentricity: Rating | None
    slender: bool

    @property
    def unity(self) -> float | None:
        return worst((self.axial, self.bending.unity, self.eccentricity.unity if self.eccentricity else 0.0))


class Judge:
    """`models` holds the unconfined section, and after it the confined one if there is one."""

    def __init__(self, column: Column, *, estimate: bool = False) -> None:
        self.column = column
        geometry, laws = column.geometry, column.laws
        sections = [laws.section(geometry.outline, geometry.bars)]
        if column.confined:
            sections.append(
                laws._replace(concrete=column.confined.law).section(column.confined.outline, geometry.bars)
            )
        self.models = [Resistances(section, estimate=estimate) for section in sections]
        self._nen, self._simplified = column.nen, column.simplified
        self._symmetric = sections[0].doubly_symmetric
        self._e_min = [column_formulas.e_min(geometry.depth(axis)) for axis in geometry.axes]
        is_member = column.given.length is not None and not column.nen
        self.members = [Member(column, axis) for axis in geometry.axes] if is_member else []

    def rate_all(self, loads: Iterable[ColumnLoad], count: int) -> Iterator[Rated]:
        """Many loads are estimated first. Any that may govern a check, or lies near 1, is then solved exactly."""
        if count <= _FEW_LOADS:
            yield from map(self.rate, loads)
            return
        estimator = Judge(self.column, estimate=True)
        bending, eccentricity = _Screen(), _Screen()
        for load in loads:
            rated = estimator.rate(load)
            matters = bending.matters(rated.bending)
            yield self.rate(load) if eccentricity.matters(rated.eccentricity) or matters else rated

    def rate(self, load: ColumnLoad) -> Rated:
        """On the better model; the confined one on a tie."""
        if len(self.models) == 1:
            return self.rate_on(self.models[0], load)
        found = [self.rate_on(model, load) for model in reversed(self.models)]
        return min(found, key=_rank)

    def rate_on(self, model: Resistances, load: ColumnLoad) -> Rated:
        N, slender = load.N_Ed, False
        if self._nen:
            axes = [self.nen_axis(axis, N) for axis in self.column.geometry.axes]
            bending = nen_column.rate_bending(model, axes, load).rating
            e_min = [nen_column.minimum_eccentricity(axis) for axis in axes]
        else:
            bending, slender = self._bending(model, load)
            e_min = self._e_min
        least = model.rate_eccentricity(N, e_min[0], e_min[1] if len(e_min) > 1 else None) if N > 0 else None
        return Rated(load, model, model.axial_unity(N), bending, least, slender)

    def nen_axis(self, axis: AxisName, N: float, trace: Trace = SILENT) -> nen_column.Axis:
        column = self.column
        h, length = column.geometry.depth(axis), column.given.length
        if length is None or N <= LEAST_FORCE:
            return nen_column.Axis(axis, h, length or 0.0, h, 0.0)
        l_c = column.effective_length(axis, trace)
        slender = trace(formulas.lambda_nen, l_c, h) > trace(
            formulas.lambda_lim_nen, column.alpha_n(N, SILENT)
        )
        return nen_column.Axis(axis, h, length, h, l_c if slender else 0.0, column.given.rho_wall)

    def _bending(self, model: Resistances, load: ColumnLoad) -> tuple[Rating, bool]:
        N, slender = load.N_Ed, False
        ends_y, ends_z = load.end_moments("y"), load.end_moments("z")
        if self.members and N > LEAST_FORCE:
            about_y = self.members[0].moments(N, *ends_y)
            about_z = self.members[1].moments(N, *ends_z) if len(self.members) > 1 else None
            if about_y is None or (about_z is None and len(self.members) > 1):
                return Rating(None, max(ends_y, key=abs), max(ends_z, key=abs), note=BUCKLES), True
            slender = about_y.slender or bool(about_z and about_z.slender)
            pairs = self._pairs(about_y.imperfect, about_z.perfect if about_z else ends_z)
            pairs += self._pairs(about_y.perfect, about_z.imperfect) if about_z else []
        elif ends_y[0] == ends_y[1] and ends_z[0] == ends_z[1]:
            return self.rate_pair(model, N, ends_y[0], ends_z[0]), False
        else:
            pairs = self._pairs(ends_y, ends_z)
        return worst_rating(self.rate_pair(model, N, *pair) for pair in dict.fromkeys(pairs)), slender

    def _pairs(self, about_y: Sequence[float], about_z: Sequence[float]) -> list[Pair]:
        if self._symmetric:
            return [(max(about_y, key=abs), max(about_z, key=abs))]
        return list(product(about_y, about_z))

    def rate_pair(self, model: Resistances, N: float, M_y: float, M_z: float) -> Rating:
        if not (self._simplified and M_y and M_z):
            return model.rate(N, M_y, M_z)
        about_y, about_z = model.rate(N, M_y, 0.0), model.rate(N, 0.0, M_z)
        if not (about_y.far and about_z.far) or about_y.near or about_z.near:
            return Rating(None, M_y, M_z, note=about_y.note or NOT_AT_THIS_ECCENTRICITY)
        a = self.exponent(N)
        unity = formulas.biaxial_unity(formulas.biaxial_sum(M_y, about_y.far, M_z, about_z.far, a), a)
        return Rating(unity, M_y, M_z, column_formulas.M_Ed(M_y, M_z) / unity if unity else about_y.far, 0.0)

    def exponent(self, N: float) -> float:
        if isinstance(self.column.geometry.shape, Circle):
            return 2.0
        return interpolate(self.column.alpha_n(N, SILENT), _EXPONENTS)


def _rank(rated: Rated) -> tuple[float, float]:
    """In tension two models share their axial unity, and bending tells them apart."""
    return severity(rated.unity), severity(rated.axial if rated.unity is None else rated.bending.unity)


class _Screen:
    """Follows the estimates of one check, and says which need an exact solve."""

    def __init__(self) -> None:
        self._highest = 0.0

    def matters(self, rating: Rating | None) -> bool:
        if rating is None or not rating.unity:
            return False
        unity = rating.unity
        if unity > self._highest:
            self._highest = unity
        return unity >= self._highest * (1 - _MARGIN) or abs(unity - 1) <= _MARGIN
