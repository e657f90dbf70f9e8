"""Stresses and crack width under service loads."""

from collections.abc import Sequence
from math import cos, hypot, pi, sin
from typing import NamedTuple

from betoncheck.codes.cracking import CRACK_VALUES, CRACK_WIDTH, Cracking, crack_state, w_k
from betoncheck.codes.service import (
    CONCRETE_STRESS,
    NO_EQUILIBRIUM,
    SIGMA_C_CHAR,
    SIGMA_S_CHAR,
    STEEL_STRESS,
    StressLimits,
    effective_modulus,
)
from betoncheck.core.checks import severity, worst
from betoncheck.core.clause import MECHANICS, OUR_RULE
from betoncheck.core.expression import larger, scale
from betoncheck.core.formula import SILENT, Trace, formula
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text
from betoncheck.section import ElasticSection, State

from .bending import POSITION
from .cage import Position, Ring, remembered
from .inputs import PileLoad
from .pile import Pile
from .tension_zone import D_S, A_c_eff, Zone, tension_zone


@formula("kNm", Text("Cracking moment, for information", "Scheurmoment, ter informatie"), MECHANICS)
def M_cr(f_ctm: float, N: float, A_c: float, D: float) -> float:
    return larger(0, scale((f_ctm + scale(N, 3) / A_c) * pi * D**3 / 32, -6))


CHECKS = (CONCRETE_STRESS, STEEL_STRESS, CRACK_WIDTH)
VALUES = (SIGMA_C_CHAR, SIGMA_S_CHAR, M_cr, D_S, A_c_eff, *CRACK_VALUES)

_OTHER_RULE = {
    "upper_bound": w_k.variant(
        label=Text("For comparison: with the area enlarged", "Ter vergelijking: met vergroot gebied")
    ),
    "enlarge": w_k.variant(label=Text("For comparison: the upper bound", "Ter vergelijking: de bovengrens")),
}
_CRUSHED = Text(
    "The concrete stress exceeds f_ck, so the crack width formulas do not hold.",
    "De betonspanning is groter dan f_ck, zodat de formules voor de scheurwijdte niet gelden.",
)
_BOTH_RULES = Text(
    "Under {load} no bar lies in the effective tension area. The upper bound on the crack width is {bound:.2f} mm; "
    "an enlarged area gives {enlarged:.2f} mm. The check takes {chosen:.2f} mm.",
    "Bij {load} ligt geen staaf in het effectieve trekgebied. De bovengrens van de scheurwijdte is {bound:.2f} mm; "
    "een vergroot gebied geeft {enlarged:.2f} mm. De toets rekent met {chosen:.2f} mm.",
)


class Stressed(NamedTuple):
    """One position under a service load. Without equilibrium, all but the first two are `None`."""

    position: Position
    section: ElasticSection
    state: State | None
    sigma_s: float | None
    sigma_c: float | None


class Crack(NamedTuple):
    stressed: Stressed
    zone: Zone | None
    width: float | None


def _modulus(pile: Pile, load: PileLoad, trace: Trace = SILENT) -> float:
    return effective_modulus(pile.sheet, trace, pile.concrete, pile.given, load.long_term)


def _stress_each_position(ring: Ring, load: PileLoad) -> list[Stressed]:
    pile = ring.pile
    E_c, direction, M = _modulus(pile, load), pile.direction(load), hypot(load.M_Edy, load.M_Edz) * 1e6
    found = []
    for position in ring.positions:
        section = position.elastic(E_c)
        state = section.solve(load.N_Ed * 1e3, M * cos(direction), M * sin(direction))
        stresses = (section.steel_tension(state), section.concrete_stress(state)) if state else (None, None)
        found.append(Stressed(position, section, state, *stresses))
    return found


stresses = remembered(_stress_each_position)


class Service:
    """Enters the service checks on one sheet."""

    def __init__(self, pile: Pile, sheet: Sheet) -> None:
        self._pile, self._sheet = pile, sheet
        self.limits = StressLimits(sheet, pile.concrete, pile.steel, pile.given.exposure)
        self._crackings: dict[Ring, Cracking] = {}

    def cracking(self, ring: Ring) -> Cracking:
        if ring not in self._crackings:
            pile = self._pile
            self._crackings[ring] = Cracking(
                self._sheet,
                pile.concrete,
                pile.steel,
                pile.given,
                pile.given.exposure,
                ring.least_cover,
                ring.c_nom,
            )
        return self._crackings[ring]

    def check(self, ring: Ring, load: PileLoad) -> None:
        found = stresses(ring, load)
        sigma_s = worst(stressed.sigma_s for stressed in found)
        sigma_c = worst(stressed.sigma_c for stressed in found)
        self.limits.check(load, sigma_s, sigma_c)
        if load.state != crack_state(self._sheet):
            return
        cracking, width = self.cracking(ring), self.widest_crack(ring, load).width
        cracking.check(load, width, sigma_s)
        if sigma_c is not None and sigma_c > self._pile.concrete.f_ck:
            self._sheet.assume(_CRUSHED, OUR_RULE)
            self._sheet.check(CRACK_WIDTH, width, cracking.allowed, load, unity=None, note=_CRUSHED)

    def widest_crack(self, ring: Ring, load: PileLoad) -> Crack:
        """Or the one with the highest stress, where the bars yield."""

        def rank(crack: Crack) -> tuple[float, float]:
            return max(severity(crack.stressed.sigma_s), self._pile.steel.f_yk), severity(crack.width)

        return max(self.cracks(ring, load, stresses(ring, load)), key=rank)

    def cracks(self, ring: Ring, load: PileLoad, found: Sequence[Stressed] | None = None) -> list[Crack]:
        """One for each position."""
        return [self._crack(ring, load, stressed) for stressed in found or _stress_each_position(ring, load)]

    def _crack(self, ring: Ring, load: PileLoad, stressed: Stressed) -> Crack:
        if stressed.state is None:
            return Crack(stressed, None, None)
        zone = tension_zone(ring, stressed.section, stressed.state, load.N_Ed, hypot(load.M_Edy, load.M_Edz))
        return Crack(stressed, zone, self.cracking(ring).width(zone.rule, load.long_term)["w_k"])

    def report(self, ring: Ring, loads: Sequence[PileLoad]) -> None:
        sheet = self._sheet
        if STEEL_STRESS.name in sheet.outcomes:
            self._report_stresses(ring, [load for load in loads if load.state == "characteristic"])
        if CRACK_WIDTH.name in sheet.outcomes:
            self._report_crack(ring, sheet.shown(CRACK_WIDTH, loads))

    def _report_stresses(self, ring: Ring, loads: Sequence[PileLoad]) -> None:
        sheet = self._sheet
        trace = sheet.trace(
            Text("Stresses under characteristic loads", "Spanningen bij karakteristieke belasting")
        )
        for_steel = sheet.shown(STEEL_STRESS, loads)
        if CONCRETE_STRESS.name in sheet.outcomes:
            for_concrete = sheet.shown(CONCRETE_STRESS, loads)
        else:
            for_concrete = next((load for load in loads if load.index == sheet.focus), None) or max(
                sheet.each(loads), key=lambda load: severity(worst(s.sigma_c for s in stresses(ring, load)))
            )
        for quantity, load, key in (
            (SIGMA_S_CHAR, for_steel, "sigma_s"),
            (SIGMA_C_CHAR, for_concrete, "sigma_c"),
        ):
            _modulus(self._pile, load, trace)
            found = {stressed.position: getattr(stressed, key) for stressed in stresses(ring, load)}
            position, stress = max(found.items(), key=lambda entry: severity(entry[1]))
            sheet.values[quantity.name] = stress
            if stress is None:
                trace.missing(quantity, NO_EQUILIBRIUM)
            else:
                where = POSITION(position=position.name)
                trace.value(quantity, stress, Text.same("{load}; {where}", load=load.title, where=where))
        self.limits.limits(trace)

    def _report_crack(self, ring: Ring, load: PileLoad) -> None:
        sheet, pile, cracking = self._sheet, self._pile, self.cracking(ring)
        position, section, state, _, _ = self.widest_crack(ring, load).stressed
        heading = Text(
            "Crack width under {load}; cage: {position}", "Scheurwijdte bij {load}; korf: {position}"
        )
        trace = sheet.trace(heading(load=load.title, position=position.name))
        sheet.values["M_cr"] = trace(M_cr, pile.concrete.f_ctm, load.N_Ed, pile.outline.area, pile.D)
        _modulus(pile, load, trace)
        sheet.values.update(
            dict.fromkeys(("k_fl", "k_1_r", "s_r_m") if sheet.second_generation else ("d_s", "s_r_max"))
        )
        if state is None:
            trace.missing(w_k, NO_EQUILIBRIUM)
            sheet.values["w_k"] = None
        else:
            zone = tension_zone(ring, section, state, load.N_Ed, hypot(load.M_Edy, load.M_Edz), trace)
            found = cracking.width(zone.rule, load.long_term, trace)
            sheet.values.update(found, A_c_eff=zone.area.size)
            if not sheet.second_generation:
                sheet.values["d_s"] = zone.d_s
            if zone.other:
                other = cracking.width(zone.with_area(zone.other), load.long_term)["w_k"]
                self._show_both(load, zone, found["w_k"], other, trace)
        sheet.values.update(cracking.limits(trace))

    def _show_both(self, load: PileLoad, zone: Zone, chosen: float, other: float, trace: Trace) -> None:
        enlarges = bool(zone.area.rho)
        trace.value(_OTHER_RULE["enlarge" if enlarges else "upper_bound"], other)
        bound, enlarged = (other, chosen) if enlarges else (chosen, other)
        self._sheet.warn(_BOTH_RULES(load=load.title, bound=bound, enlarged=enlarged, chosen=chosen))
