"""The bracing and its extension as a linear frame of one stiffness."""

from betoncheck.core.formula import SILENT, Trace
from betoncheck.core.text import Text

from . import formulas
from .bracing import Bracing
from .extension import Extension


class Frame:
    def __init__(
        self,
        E: float,
        bracing: Bracing,
        H: float,
        storeys: int,
        f_C: float,
        extension: Extension | None,
        trace: Trace,
    ) -> None:
        self.H, self.f_C, self.extension = H, f_C, extension
        self.EI = trace(formulas.EI, E, bracing.I)
        self.F_V_B = trace(formulas.F_V_B, storeys, trace(formulas.k, self.EI, f_C, H), self.EI, H)
        trace.remark(_STRICTER)
        self._outrigger: tuple[float, float, float, float, float, float, float] | None = None
        if extension and extension.system == "3":
            EA, f = trace(formulas.EA, E, bracing.A), trace(formulas.f, extension.z, self.EI, f_C)
            self._outrigger = (extension.a, extension.EI_b, extension.e, f, extension.z, EA, extension.f_col)
            self._d_11 = trace(formulas.d_11, *self._outrigger)
            trace.remark(
                Text("f_col is 1/k_c, and 0 for rigid columns", "f_col is 1/k_c, en 0 bij starre kolommen")
            )

    def weight_reaction(self, P: float, L: float, trace: Trace = SILENT, *, settled: bool = True) -> float:
        """On the facade columns, from an extension of weight `P`."""
        extension = self.extension
        if extension is None or extension.system == "5":
            return 0.0
        hinged = trace(formulas.R_2, P, L, extension.a)
        if self._outrigger is None:
            return hinged
        gap = trace(formulas.d_g, P, L, hinged, extension.settlement if settled else 0.0, *self._outrigger)
        return trace(formulas.R_g, hinged, gap, self._d_11)

    def wind_reaction(self, w: float, trace: Trace = SILENT) -> float:
        """On the facade columns, from a line load toward the extension: only an outrigger gives one."""
        if self.extension is None or self._outrigger is None:
            return 0.0
        gap = trace(formulas.d_h, self.extension.e, w, self.H, self.extension.z, self.EI, self.f_C)
        return trace(formulas.R_h, gap, self._d_11)

    def moment(self, P: float, L: float, R_g: float, R_h: float, trace: Trace = SILENT) -> float:
        """What the extension puts on the bracing."""
        return trace(formulas.M_k, P, self.extension.e, L, R_g, R_h) if self.extension else 0.0


_STRICTER = Text(
    "with 3.9 k; the 0.7 k of the 2004 text is unsafe on a soft foundation",
    "met 3,9 k; de 0,7 k uit de tekst van 2004 is onveilig bij een slappe fundering",
)
