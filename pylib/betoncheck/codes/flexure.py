"""Bending without axial force: the steel that a moment requires, and the least steel."""

from functools import cached_property
from typing import NamedTuple

from betoncheck.core.clause import EC2_2004, EC2_2023, MECHANICS
from betoncheck.core.expression import larger, scale, smaller
from betoncheck.core.formula import SILENT, Quantity, Trace, formula
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text
from betoncheck.section import Section, State, find_root

from .materials import Concrete, Steel

_EQUILIBRIUM = EC2_2004("6.1")
_TENSION_STEEL = Text("Tension steel required", "Benodigde trekwapening")
_LEAST = Text("Least tension steel", "Minimumwapening")

X_REQ = Quantity("x_req", "mm", Text("Compression depth required", "Benodigde drukzonehoogte"), _EQUILIBRIUM)
Z_REQ = Quantity(
    "z_req", "mm", Text("Lever arm of the concrete force", "Hefboomsarm van de betondrukkracht"), MECHANICS
)
_F_C = Quantity("F_c", "kN", Text("Concrete force", "Betondrukkracht"), _EQUILIBRIUM)
_M_LIM = Quantity(
    "M_lim",
    "kNm",
    Text("Largest moment without compression steel", "Grootste moment zonder drukwapening"),
    _EQUILIBRIUM,
)
_SIGMA_S2 = Quantity(
    "sigma_s2", "MPa", Text("Stress in the compression steel", "Spanning in de drukwapening"), _EQUILIBRIUM
)
_FOR_LOAD = Quantity("A_s_req", "mm²", _TENSION_STEEL, _EQUILIBRIUM)
_FOR_CRACKING = Quantity(
    "A_s_cr",
    "mm²",
    Text("Steel that carries the cracking moment", "Wapening voor het scheurmoment"),
    _EQUILIBRIUM,
)
NO_STEEL_SUFFICES = Text(
    "the section is too small for this moment", "de doorsnede is te klein voor dit moment"
)


@formula("", Text("Relative moment", "Relatief moment"), _EQUILIBRIUM)
def K(M_Ed: float, b: float, d: float, f_cd: float) -> float:
    return scale(M_Ed, 6) / (b * d**2 * f_cd)


@formula("", Text("Limit without compression steel", "Grens zonder drukwapening"), _EQUILIBRIUM)
def K_lim(M_lim: float, b: float, d: float, f_cd: float) -> float:
    return K(M_lim, b, d, f_cd)


@formula("kN", Text("Force in the compression steel", "Kracht in de drukwapening"), _EQUILIBRIUM)
def F_2(M_Ed: float, M_lim: float, d: float, d_2: float) -> float:
    return scale(M_Ed - M_lim, 3) / (d - d_2)


@formula("mm²", _TENSION_STEEL, _EQUILIBRIUM)
def A_s_req(F_c: float, sigma_s: float) -> float:
    return scale(F_c, 3) / sigma_s


@formula("mm²", _TENSION_STEEL, _EQUILIBRIUM, name="A_s_req")
def with_compression_steel(F_c: float, F_2: float, sigma_s: float) -> float:
    return A_s_req(F_c + F_2, sigma_s)


@formula("mm²", Text("Compression steel required", "Benodigde drukwapening"), _EQUILIBRIUM)
def A_s2_req(F_2: float, sigma_s2: float) -> float:
    return A_s_req(F_2, sigma_s2)


@formula("kNm", Text("Cracking moment", "Scheurmoment"), MECHANICS)
def M_cr(f_ctm: float, W: float) -> float:
    return scale(f_ctm * W, -6)


@formula("mm²", _LEAST, EC2_2004("9.2.1.1(1)", "9.1N"))
def A_s_min(f_ctm: float, f_yk: float, b_t: float, d: float) -> float:
    return larger(0.26 * f_ctm / f_yk, 0.0013) * b_t * d


@formula(
    "mm²",
    Text("Least tension steel, Dutch annex", "Minimumwapening, Nederlandse bijlage"),
    EC2_2004("9.2.1.1(1)"),
    name="A_s_min",
)
def dutch_least_steel(A_s_cr: float, A_s_req: float) -> float:
    return smaller(A_s_cr, 1.25 * A_s_req)


@formula("mm²", _LEAST, EC2_2023("12.2").unconfirmed, name="A_s_min")
def least_steel_2023(M_cr: float, d: float, f_yk: float) -> float:
    return scale(M_cr, 6) / (0.9 * d * f_yk)


REQUIRED_VALUES = (K, K_lim, X_REQ, Z_REQ, A_s_req, A_s2_req)


class Required(NamedTuple):
    """The fields have their names in the result. An area is `None` where no steel can supply it."""

    K: float
    K_lim: float
    x_req: float
    z_req: float
    A_s_req: float | None
    A_s2_req: float | None


class _Block(NamedTuple):
    """The concrete alone at its ultimate strain: kN, and kNm about the tension steel."""

    state: State
    force: float
    moment: float


class Flexure:
    """The design of one face. Of `section` only the concrete and the laws are used, not the bars.

    `angle` is 0 for sagging and π for hogging, and `b` the width of the compressed face. Without `d_2`
    there is no compression steel, so a moment beyond the limit `xi_lim`·`d` has no answer.
    """

    def __init__(
        self,
        section: Section,
        *,
        f_cd: float,
        b: float,
        d: float,
        xi_lim: float,
        d_2: float | None = None,
        angle: float = 0.0,
    ) -> None:
        self._plain = section.with_bars(())
        self._angle = angle
        self.f_cd, self.b, self.d, self.d_2 = f_cd, b, d, d_2
        self._x_lim = xi_lim * d

    def _block(self, section: Section, x: float) -> _Block:
        eps_cu = section.concrete.eps_cu
        state = section.plane(self._angle, eps_cu, eps_cu / max(x, 1e-12 * self.d))
        return _Block(state, state.N / 1e3, (abs(state.M_y) + state.N * (self.d - state.top)) / 1e6)

    @cached_property
    def _limit(self) -> tuple[Section, _Block]:
        """The section whose stress block holds at the limit, and that block."""
        block = self._block(self._plain, self._x_lim)
        if not self._plain.narrows(block.state):
            return self._plain, block
        return self._plain.reduced, self._block(self._plain.reduced, self._x_lim)

    def _carrying(self, M_Ed: float) -> _Block | None:
        """The block that carries the moment within the limit."""
        for section in dict.fromkeys((self._plain, self._limit[0])):
            block = self._solve(section, M_Ed)
            if block and not section.narrows(block.state):
                return block
        return None

    def _solve(self, section: Section, M_Ed: float) -> _Block | None:
        x = find_root(lambda x: self._block(section, x).moment - M_Ed, 0.0, self._x_lim, f_a=-M_Ed)
        return None if x is None else self._block(section, x)

    def _steel_stress(self, state: State, depth: float) -> float:
        return self._plain.steel.stress(state.eps_top - state.kappa * depth)

    def required(self, M_Ed: float, trace: Trace = SILENT) -> Required:
        """For the size of a moment, in kNm."""
        limit = self._limit[1]
        relative = trace(K, M_Ed, self.b, self.d, self.f_cd)
        relative_limit = trace(K_lim, trace.value(_M_LIM, limit.moment), self.b, self.d, self.f_cd)
        if M_Ed < 1e-9 * limit.moment:
            return Required(relative, relative_limit, 0.0, self.d, trace.value(A_s_req, 0.0), 0.0)
        carrying = self._carrying(M_Ed)
        block = carrying or limit
        x, force = trace.value(X_REQ, block.state.x), trace.value(_F_C, block.force)
        z = trace.value(Z_REQ, 1e3 * block.moment / force)
        if carrying:
            area = trace(A_s_req, force, -self._steel_stress(block.state, self.d))
            return Required(relative, relative_limit, x, z, area, 0.0)
        return Required(relative, relative_limit, x, z, *self._beyond_limit(M_Ed, trace))

    def _beyond_limit(self, M_Ed: float, trace: Trace) -> tuple[float | None, float | None]:
        section, (state, force, moment) = self._limit
        stress = 0.0
        if self.d_2 is not None:
            stress = self._steel_stress(state, self.d_2)
            if section.displace:
                stress -= section.concrete.stress(state.eps_top - state.kappa * self.d_2)
        if self.d_2 is None or stress <= 0:
            trace.missing(A_s_req, NO_STEEL_SUFFICES)
            return None, None
        extra = trace(F_2, M_Ed, moment, self.d, self.d_2)
        compression = trace(A_s2_req, extra, trace.value(_SIGMA_S2, stress))
        return trace(with_compression_steel, force, extra, -self._steel_stress(state, self.d)), compression


def least_steel(
    sheet: Sheet,
    trace: Trace,
    concrete: Concrete,
    steel: Steel,
    flexure: Flexure,
    *,
    b_t: float,
    W: float,
    M_Ed: float,
) -> float | None:
    """A_s,min. `b_t` is the mean width in tension, `W` the gross section modulus of the stretched face."""
    if sheet.second_generation:
        return trace(least_steel_2023, trace(M_cr, concrete.f_ctm, W), flexure.d, steel.f_yk)
    if sheet.annex != "NL":
        return trace(A_s_min, concrete.f_ctm, steel.f_yk, b_t, flexure.d)
    for_cracking = flexure.required(trace(M_cr, concrete.f_ctm, W)).A_s_req
    for_load = flexure.required(M_Ed).A_s_req
    if for_cracking is not None and for_load is not None:
        return trace(
            dutch_least_steel, trace.value(_FOR_CRACKING, for_cracking), trace.value(_FOR_LOAD, for_load)
        )
    if for_cracking is not None:
        return trace.value(dutch_least_steel, for_cracking)
    if for_load is not None:
        return trace.value(dutch_least_steel, 1.25 * for_load)
    trace.missing(dutch_least_steel, NO_STEEL_SUFFICES)
    return None
