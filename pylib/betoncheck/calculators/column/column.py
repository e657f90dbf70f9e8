"""A column as entered, with its materials and laws worked out."""

from dataclasses import dataclass

from betoncheck.codes import column_formulas
from betoncheck.codes.column_inputs import AxisName, Geometry
from betoncheck.codes.materials import Concrete, Steel
from betoncheck.codes.resistance import Laws
from betoncheck.core.formula import Trace
from betoncheck.core.inputs import need
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from . import formulas
from .confinement import Confined
from .inputs import Inputs

LEAST_FORCE = 1e-9
"""kN. Above it a member counts as compressed."""


@dataclass(frozen=True)
class Column:
    """`geometry` holds the bars as entered, or as scaled in the search for the required steel."""

    sheet: Sheet
    given: Inputs
    concrete: Concrete
    steel: Steel
    geometry: Geometry
    laws: Laws
    confined: Confined | None

    @property
    def nen(self) -> bool:
        return self.sheet.code == "nen6720"

    @property
    def simplified(self) -> bool:
        """Whether two moments are combined by the interaction formula."""
        if self.nen or self.geometry.wall:
            return False
        return self.given.biaxial == "simplified" or self.laws.concrete.block > 0

    def omega(self, trace: Trace) -> float:
        geometry = self.geometry
        return trace(
            column_formulas.omega, geometry.A_s, self.steel.f_yd, geometry.outline.area, self.concrete.f_cd
        )

    def alpha_n(self, N: float, trace: Trace) -> float:
        geometry = self.geometry
        return trace(
            formulas.alpha_n, N, geometry.outline.area, self.concrete.f_cd, geometry.A_s, self.steel.f_yd
        )

    def effective_length(self, axis: AxisName, trace: Trace) -> float:
        buckling, length = self.given.buckling(axis), need(self.given.length)
        if buckling.l_0 is not None:
            return trace.value(formulas.L_0, buckling.l_0, Text("as entered", "zoals opgegeven"))
        if buckling.k_1 is None or buckling.k_2 is None:
            return trace.value(formulas.L_0, length, Text("the clear length", "de vrije lengte"))
        rule = formulas.l_0_braced if buckling.braced else formulas.l_0_unbraced
        l_0 = trace(rule, length, max(0.1, buckling.k_1), max(0.1, buckling.k_2))
        if min(buckling.k_1, buckling.k_2) < 0.1:
            trace.remark(Text("k is at least 0.1", "k is ten minste 0,1"))
        return l_0
