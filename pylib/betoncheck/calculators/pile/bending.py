"""Bending with axial force: at constant force, along the ray through the load, and the Dutch limit on x_u."""

from collections.abc import Sequence
from dataclasses import replace
from math import cos, hypot, sin
from typing import NamedTuple

from betoncheck.codes import column_formulas
from betoncheck.codes.bending import BENDING, BEYOND_AXIAL, NOT_AT_THIS_ECCENTRICITY, moment_ratio
from betoncheck.codes.materials import EPS_UD, F_CD
from betoncheck.codes.resistance import M_RD, N_C, N_RD_MAX, N_RD_MIN, X_U, bar_table, trace_state
from betoncheck.core.checks import Check, ratio, severity
from betoncheck.core.clause import EC2_2004, EC2_2023, MECHANICS, OUR_RULE
from betoncheck.core.formula import SILENT, Quantity, Trace, formula
from betoncheck.core.inputs import need
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text
from betoncheck.section import Section, State, radial_resistance

from .cage import Position, Ring, remembered
from .inputs import PileLoad
from .pile import M_Ed, Pile

INTERACTION = Check(
    "interaction", Text("Force and moment growing together", "Kracht en moment samen vergroot"), "kNm"
)
DEPTH = Check(
    "x_u", Text("Depth of the compression zone", "Hoogte van de drukzone"), "mm", clause=EC2_2004("6.1(9)")
)
_PURE_TENSION = replace(INTERACTION, unit="kN")

POSITION = Text("cage: {position}", "korf: {position}")
NO_SOLUTION = Text("No state of equilibrium was found.", "Er is geen evenwichtstoestand gevonden.")
_NO_TENSION = Text("No bar is in tension at failure.", "Bij bezwijken is geen enkele staaf getrokken.")

_D_U = Quantity("d_u", "mm", Text("Depth of the tensile force", "Afstand tot de trekkracht"), MECHANICS)
_EPS_S = Quantity(
    "eps_s", "‰", Text("Largest tensile strain in a bar", "Grootste rek in een staaf"), MECHANICS
)
_LAMBDA = Quantity(
    "lambda", "", Text("Factor on the load at failure", "Factor op de belasting bij bezwijken"), MECHANICS
)


resultant = column_formulas.M_Ed.variant(
    "M", label=Text("Resultant moment", "Resulterend moment"), clause=MECHANICS
)


@formula("kN", Text("Force at failure along the ray", "Kracht bij bezwijken langs de straal"), MECHANICS)
def N_Rd_ray(lambda_: float, N_Ed: float) -> float:
    return lambda_ * N_Ed


@formula("kNm", Text("Moment at failure along the ray", "Moment bij bezwijken langs de straal"), MECHANICS)
def M_Rd_ray(lambda_: float, M_Ed: float) -> float:
    return lambda_ * M_Ed


@formula(
    "", Text("Unity check along the ray", "Unity check langs de straal"), OUR_RULE, name="unity", symbol="UC"
)
def _ray_unity(lambda_: float) -> float:
    return 1 / lambda_


@formula(
    "mm", Text("Largest depth of the compression zone", "Grootste hoogte van de drukzone"), EC2_2004("6.1(9)")
)
def x_u_max(d_u: float, eps_cu: float, f_yd: float) -> float:
    return d_u * 1000 * eps_cu / (1000 * eps_cu + 7 * f_yd)


_M_ED_2023 = M_Ed.variant(clause=EC2_2023("8.1"))
CHECKS = (BENDING, INTERACTION, DEPTH)
VALUES = (F_CD, M_Ed, M_RD, X_U, _D_U, N_C, _EPS_S, EPS_UD, N_RD_MAX, N_RD_MIN, N_Rd_ray, M_Rd_ray, x_u_max)


class Limit(NamedTuple):
    """The limit state of one position under a load's force. `M_Rd` (kNm) is `None` unless it is positive."""

    position: Position
    section: Section
    state: State | None
    M_Rd: float | None

    @property
    def eps_s(self) -> float:
        state = self.state
        return max(0.0, *(-state.strain(bar.y, bar.z) for bar in self.position.bars)) if state else 0.0

    def why_not(self, load: PileLoad) -> Text | None:
        if self.M_Rd is not None:
            return None
        return (
            NOT_AT_THIS_ECCENTRICITY
            if self.section.N_min < load.N_Ed * 1e3 < self.section.N_max
            else BEYOND_AXIAL
        )

    def trace_ratio(self, trace: Trace, M: float, load: PileLoad, symbol: str = "M_Ed") -> None:
        if self.M_Rd is None:
            trace.missing(moment_ratio, need(self.why_not(load)))
        else:
            trace(replace(moment_ratio, symbols={"M_Ed": symbol}), M, self.M_Rd)


class Ray(NamedTuple):
    position: Position
    factor: float | None


def design_moment(pile: Pile, load: PileLoad, trace: Trace = SILENT) -> float:
    M = trace(resultant, load.M_Edy, load.M_Edz) if load.M_Edz else abs(load.M_Edy)
    return trace(_M_ED_2023 if pile.sheet.second_generation else M_Ed, M, load.N_Ed, pile.D)


@remembered
def limits(ring: Ring, load: PileLoad) -> list[Limit]:
    """One for each position, the weakest first."""
    found = [_limit(ring.pile, position, load) for position in ring.positions_under(load)]
    return sorted(found, key=lambda limit: limit.M_Rd or 0.0)


def _limit(pile: Pile, position: Position, load: PileLoad) -> Limit:
    solver, N = position.solver(pile.situation(load)), load.N_Ed * 1e3
    if pile.turns_under(load):
        state = solver.section.limit_state(N)
        M_Rd = state.M_y if state else 0.0
    else:
        found = solver.resistance(N, load.M_Edy, load.M_Edz)
        state, M_Rd = (found.state, found.far) if found else (None, 0.0)
    return Limit(position, solver.section, state, M_Rd / 1e6 if M_Rd > 0 else None)


@remembered
def _shortest_ray(ring: Ring, load: PileLoad) -> Ray:
    pile = ring.pile
    M, direction = design_moment(pile, load) * 1e6, pile.direction(load)
    actions = load.N_Ed * 1e3, M * cos(direction), M * sin(direction)
    rays = []
    for position in ring.positions:
        found = radial_resistance(position.section(pile.situation(load)), *actions)
        rays.append(Ray(position, found.factor if found else None))
    return min(rays, key=lambda ray: ray.factor or 0.0)


def check_bending(sheet: Sheet, ring: Ring, load: PileLoad) -> None:
    weakest = limits(ring, load)[0]
    sheet.check(BENDING, design_moment(ring.pile, load), weakest.M_Rd, load, note=weakest.why_not(load))


def _is_loaded(load: PileLoad) -> bool:
    return hypot(load.N_Ed, load.M_Edy, load.M_Edz) > 1e-9


def check_interaction(sheet: Sheet, ring: Ring, load: PileLoad) -> None:
    if not _is_loaded(load):
        sheet.check(INTERACTION, 0.0, None, load, unity=0.0)
        return
    factor, M = _shortest_ray(ring, load).factor, design_moment(ring.pile, load)
    check, demand = (INTERACTION, M) if M > 1e-9 else (_PURE_TENSION, abs(load.N_Ed))
    sheet.check(check, demand, factor and factor * demand, load, note=None if factor else NO_SOLUTION)


def limits_the_depth(pile: Pile, load: PileLoad) -> bool:
    """Whether the Dutch limit on x_u applies."""
    if pile.sheet.annex != "NL":
        return False
    squash = pile.situation(load).concrete.f_cd * pile.outline.area
    return design_moment(pile, load) > 0 and load.N_Ed * 1e3 < 0.1 * squash


def _depths(
    ring: Ring, load: PileLoad, limit: Limit, trace: Trace = SILENT
) -> tuple[float | None, float | None]:
    """x_u and its limit."""
    state, section = limit.state, limit.section
    if state is None:
        return None, None
    x_u = trace.value(
        X_U, max(state.x, 0.0), POSITION(position=limit.position.name) if trace.heading else None
    )
    d_u = section.forces(state).depth_tension
    if d_u is None:
        return x_u, None
    f_yd = ring.pile.situation(load).steel.f_yd
    return x_u, trace(x_u_max, trace.value(_D_U, d_u), section.concrete.eps_cu, f_yd)


def _deepest(ring: Ring, load: PileLoad) -> tuple[tuple[float | None, float | None], Limit]:
    found = ((_depths(ring, load, limit), limit) for limit in limits(ring, load))
    return max(found, key=lambda entry: severity(ratio(*entry[0])))


def check_depth(sheet: Sheet, ring: Ring, load: PileLoad) -> None:
    (x_u, most), limit = _deepest(ring, load)
    sheet.check(DEPTH, x_u, most, load, note=None if most else limit.why_not(load) or _NO_TENSION)


def report(sheet: Sheet, ring: Ring, loads: Sequence[PileLoad]) -> None:
    _report_bending(sheet, ring, sheet.shown(BENDING, loads))
    _report_interaction(sheet, ring, sheet.shown(INTERACTION, loads))
    if DEPTH.name in sheet.outcomes:
        load = sheet.shown(DEPTH, loads)
        trace = sheet.trace(Text("Compression zone under {load}", "Drukzone bij {load}", load=load.title))
        _, most = _depths(ring, load, _deepest(ring, load)[1], trace)
        sheet.values["x_u_max"] = most
        trace.remark(
            Text(
                "Dutch annex, which words it for beams", "Nederlandse bijlage, daar voor liggers geformuleerd"
            )
        )


def _report_bending(sheet: Sheet, ring: Ring, load: PileLoad) -> None:
    pile, limit = ring.pile, limits(ring, load)[0]
    situation, section, state = pile.situation(load), limit.section, limit.state
    heading = Text("Bending under {load}; cage: {position}", "Buiging bij {load}; korf: {position}")
    trace = sheet.trace(heading(load=load.title, position=limit.position.name))
    values = sheet.values
    values.update(f_cd=situation.concrete.f_cd, eps_ud=situation.steel.eps_ud, M_Rd=limit.M_Rd)
    values["M_Ed"] = M = design_moment(pile, load, trace)
    values["N_Rd_max"] = trace.value(N_RD_MAX, section.N_max / 1e3)
    values["N_Rd_min"] = trace.value(N_RD_MIN, section.N_min / 1e3)
    values.update(x_u=None, d_u=None, N_c=None, eps_s=None)
    if state:
        forces = trace_state(sheet, trace, section, state, load.N_Ed, pile.bending_direction(load))
        values.update(x_u=state.x, d_u=forces.depth_tension, N_c=forces.N_c / 1e3)
        values["eps_s"] = trace.value(_EPS_S, limit.eps_s)
        if sheet.detailed:
            sheet.tables.append(bar_table(forces))
    limit.trace_ratio(trace, M, load)


def _report_interaction(sheet: Sheet, ring: Ring, load: PileLoad) -> None:
    sheet.values.update(N_Rd_ray=None, M_Rd_ray=None)
    if not _is_loaded(load):
        return
    position, factor = _shortest_ray(ring, load)
    trace = sheet.trace(Text("Along the ray through {load}", "Langs de straal door {load}", load=load.title))
    if factor is None:
        trace.missing(_LAMBDA, NO_SOLUTION)
        return
    trace.value(_LAMBDA, factor, POSITION(position=position.name))
    sheet.values["N_Rd_ray"] = trace(N_Rd_ray, factor, load.N_Ed)
    sheet.values["M_Rd_ray"] = trace(M_Rd_ray, factor, design_moment(ring.pile, load))
    trace(_ray_unity, factor)
