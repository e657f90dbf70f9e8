"""Fatigue of the bars, of the concrete and in shear. All blocks of cycles act together."""

from collections.abc import Sequence
from math import atan2, cos, hypot, isfinite, pi, sin
from typing import NamedTuple

from betoncheck.codes.loads import STATE_NAMES
from betoncheck.core.checks import Check, ratio, severity
from betoncheck.core.clause import EC2_2004
from betoncheck.core.formula import SILENT, Trace
from betoncheck.core.inputs import need
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text
from betoncheck.section import ElasticSection, State

from . import fatigue_strength as strength
from .bending import NO_SOLUTION, POSITION
from .cage import Position, Ring
from .damage import ConcreteSpectrum, SteelSpectrum, log_life, steel_life, strength_factor
from .inputs import PileLoad
from .pile import Pile
from .shear import concrete_resistance, web_of

STEEL = Check("fatigue_steel", Text("Fatigue of the bars", "Vermoeiing van de staven"), "MPa")
YIELD = Check(
    "fatigue_yield",
    Text("Bars stay elastic in fatigue", "Staven blijven elastisch bij vermoeiing"),
    "MPa",
    clause=EC2_2004("6.8.4"),
)
CONCRETE = Check("fatigue_concrete", Text("Fatigue of the concrete", "Vermoeiing van het beton"), "MPa")
SHEAR = Check("fatigue_shear", Text("Fatigue in shear", "Vermoeiing bij dwarskracht"), "kN")
CHECKS = (STEEL, YIELD, CONCRETE, SHEAR)

_TOGETHER = Text(
    "The fatigue loads are checked together, so the results per load give them no verdict of their own.",
    "De vermoeiingsbelastingen zijn samen getoetst; de resultaten per belasting geven ze geen eigen oordeel.",
)
_ALL_BLOCKS = STATE_NAMES["fatigue"]
_EDGE_POINTS = 72
_TOO_MANY_CYCLES = Text(
    "No strength lasts this many cycles.", "Geen enkele sterkte houdt zoveel wisselingen vol."
)
_LINKS_IN_FATIGUE = Text(
    "The concrete alone does not carry the cyclic shear, so the links need a fatigue check, which is not provided here.",
    "Het beton alleen neemt de wisselende dwarskracht niet op; de beugels vragen een vermoeiingstoets, die hier ontbreekt.",
)


class End(NamedTuple):
    """One end of a cycle, in kN and kNm."""

    N: float
    M_y: float
    M_z: float
    V: float

    @property
    def M(self) -> float:
        return hypot(self.M_y, self.M_z)


class Block(NamedTuple):
    load: PileLoad
    ends: tuple[End, End]
    cycles: float


def block_of(load: PileLoad) -> Block:
    to = need(load.to)
    first = End(load.N_Ed, load.M_Edy, load.M_Edz, load.V_Ed)
    changes = zip(first, (to.N_Ed, to.M_Edy, to.M_Edz, to.V_Ed), strict=True)
    return Block(
        load, (first, End(*(old if new is None else new for old, new in changes))), need(load.cycles)
    )


class Cycled(NamedTuple):
    """The two strain planes of each block, in one position. The largest moment compresses `direction`."""

    position: Position
    section: ElasticSection
    states: list[tuple[State, State]]
    direction: float


class Bars(NamedTuple):
    """`spectra` has one for each bar; `peak` is the largest stress of either sign."""

    position: Position
    unity: float | None
    spectra: list[SteelSpectrum]
    peak: float

    @property
    def most_damaged(self) -> SteelSpectrum:
        return max(self.spectra, key=lambda spectrum: spectrum.damage())


class Edge(NamedTuple):
    """`spectra` has one for each point round the concrete."""

    position: Position
    unity: float | None
    spectra: list[ConcreteSpectrum]


class Fatigue:
    """The fatigue loads of one pile."""

    def __init__(self, pile: Pile, loads: Sequence[PileLoad]) -> None:
        self._pile = pile
        self.blocks = [block_of(load) for load in loads]
        largest = max((end for block in self.blocks for end in block.ends), key=lambda end: end.M)
        self._direction = atan2(largest.M_z, largest.M_y) if largest.M else 0.0
        self._shearing = [block for block in self.blocks if block.ends[0].V != block.ends[1].V]
        self._latest: tuple[Ring, list[Cycled] | None] | None = None

    def _cycled(self, ring: Ring) -> list[Cycled] | None:
        """`None` if a block finds no equilibrium."""
        if self._latest is None or self._latest[0] is not ring:
            found = [self._cycle(position) for position in ring.positions]
            self._latest = ring, [cycled for cycled in found if cycled] if all(found) else None
        return self._latest[1]

    def _cycle(self, position: Position) -> Cycled | None:
        pile = self._pile
        section = position.elastic(pile.concrete.E_cm)
        turn = self._direction if pile.any_turn else 0.0
        c, s = 1e6 * cos(turn), 1e6 * sin(turn)
        states = []
        for block in pile.each(self.blocks):
            first, second = (
                section.solve(N * 1e3, M_y * c + M_z * s, M_z * c - M_y * s) for N, M_y, M_z, _ in block.ends
            )
            if first is None or second is None:
                return None
            states.append((first, second))
        return Cycled(position, section, states, self._direction - turn)

    def bars(self, ring: Ring) -> list[Bars]:
        """One for each position, the worst first; none without equilibrium."""
        curve = strength.steel_curve(self._pile, ring.dia)
        found = []
        for position, section, states, _ in self._cycled(ring) or ():
            spectra, peak = [], 0.0
            for y, z, _, _ in self._pile.each(position.bars, len(states)):
                stresses = [(section.steel_stress(a, y, z), section.steel_stress(b, y, z)) for a, b in states]
                peak = max(peak, *(max(abs(a), abs(b)) for a, b in stresses))
                ranges = [
                    (abs(a - b), block.cycles) for (a, b), block in zip(stresses, self.blocks, strict=True)
                ]
                spectra.append(SteelSpectrum(curve, ranges))
            found.append(Bars(position, strength_factor(spectra), spectra, peak))
        return sorted(found, key=lambda bars: -severity(bars.unity))

    def _worst_edge(self, ring: Ring) -> Edge | None:
        edges = (self._edge(cycled) for cycled in self._cycled(ring) or ())
        return max(edges, key=lambda edge: severity(edge.unity), default=None)

    def _edge(self, cycled: Cycled) -> Edge:
        r, f_cd_fat = self._pile.r, strength.concrete_strength(self._pile)
        spectra = []
        for point in self._pile.each(range(_EDGE_POINTS), len(self.blocks)):
            angle = cycled.direction + 2 * pi * point / _EDGE_POINTS
            y, z = r * sin(angle), r * cos(angle)
            blocks = []
            for (first, second), block in zip(cycled.states, self.blocks, strict=True):
                a, b = (
                    cycled.section.concrete_stress(first, y, z),
                    cycled.section.concrete_stress(second, y, z),
                )
                if (most := max(a, b)) > 1e-9:
                    blocks.append((most / f_cd_fat, min(a, b) / most, block.cycles))
            spectra.append(ConcreteSpectrum(blocks))
        return Edge(cycled.position, strength_factor(spectra), spectra)

    def check_steel(self, sheet: Sheet, ring: Ring) -> None:
        found, knee = self.bars(ring), strength.steel_curve(self._pile, ring.dia).strength
        _enter(sheet, STEEL, found[0] if found else None, knee)
        peak = max((bars.peak for bars in found), default=None)
        sheet.check(YIELD, peak, self._pile.steel.f_yd, _ALL_BLOCKS, note=None if found else NO_SOLUTION)

    def check_concrete(self, sheet: Sheet, ring: Ring) -> None:
        sheet.note(_TOGETHER)
        _enter(sheet, CONCRETE, self._worst_edge(ring), strength.concrete_strength(self._pile))

    def check_shear(self, sheet: Sheet, ring: Ring) -> None:
        for block in self._shearing:
            demand, allowed = self._shear(ring, block)
            sheet.check(
                SHEAR, demand, allowed, _ALL_BLOCKS, note=_LINKS_IN_FATIGUE if demand > allowed else None
            )

    def _shear(self, ring: Ring, block: Block, trace: Trace = SILENT) -> tuple[float, float]:
        pile, web = self._pile, web_of(ring, trace)
        ends = [(end.N, end.M, abs(end.V)) for end in block.ends if end.V or not pile.sheet.second_generation]
        weakest = min(ends, key=lambda end: concrete_resistance(ring, web, pile.persistent, *end).V_Rd_c)
        V_Rd_c = concrete_resistance(ring, web, pile.persistent, *weakest, trace).V_Rd_c
        return strength.cyclic_shear(pile, block.ends[0].V, block.ends[1].V, V_Rd_c, trace)

    def report(self, sheet: Sheet, ring: Ring) -> None:
        if found := self.bars(ring):
            self._report_steel(sheet, ring, found)
        if edge := self._worst_edge(ring):
            self._report_concrete(sheet, edge)
        if self._shearing:
            block = max(self._shearing, key=lambda block: severity(ratio(*self._shear(ring, block))))
            heading = Text("Fatigue in shear under {load}", "Vermoeiing bij dwarskracht onder {load}")
            self._shear(ring, block, sheet.trace(heading(load=block.load.title)))

    def _report_steel(self, sheet: Sheet, ring: Ring, found: list[Bars]) -> None:
        trace, bars = sheet.trace(STEEL.label), found[0]
        curve = strength.steel_curve(self._pile, ring.dia, trace)
        largest = max(stress for spectrum in bars.spectra for stress, _ in spectrum.blocks)
        trace.value(strength.DELTA_SIGMA_S, largest, POSITION(position=bars.position.name))
        if isfinite(curve.life(largest)):
            trace(
                strength.cited(self._pile, steel_life),
                curve.N_star,
                curve.strength,
                largest,
                curve.slope(largest),
            )
        damage = trace.value(strength.DAMAGE_S, bars.most_damaged.damage())
        _trace_factor(trace, bars.unity)
        trace.value(strength.SIGMA_S_MAX, max(other.peak for other in found))
        sheet.values.update(delta_sigma_s=largest, delta_sigma_Rsd=curve.strength, damage_s=damage)

    def _report_concrete(self, sheet: Sheet, edge: Edge) -> None:
        trace = sheet.trace(CONCRETE.label)
        f_cd_fat = strength.concrete_strength(self._pile, trace)
        blocks = (block for spectrum in edge.spectra for block in spectrum.blocks)
        E, R, _ = max(blocks, key=lambda block: (round(block[0], 9), -block[1]), default=(0.0, 1.0, 0.0))
        most = trace.value(strength.SIGMA_C_MAX, E * f_cd_fat, POSITION(position=edge.position.name))
        least = trace.value(strength.SIGMA_C_MIN, R * most)
        if most:
            trace(strength.stress_level, most, f_cd_fat)
            trace(strength.stress_ratio, least, most)
        if R < 1:
            trace(strength.cited(self._pile, log_life), E, R)
        sheet.values.update(
            f_cd_fat=f_cd_fat, sigma_c_max=most, sigma_c_min=least, E_equ=trace(strength.E_equ, E, R)
        )
        sheet.values["damage_c"] = trace.value(
            strength.DAMAGE_C, max(spectrum.damage() for spectrum in edge.spectra)
        )
        _trace_factor(trace, edge.unity)


def _enter(sheet: Sheet, check: Check, worst: Bars | Edge | None, available: float) -> None:
    """The demand is the fatigue strength that would just last all blocks."""
    if worst is None or worst.unity is None:
        sheet.check(check, None, available, _ALL_BLOCKS, note=_TOO_MANY_CYCLES if worst else NO_SOLUTION)
    else:
        sheet.check(check, worst.unity * available, available, _ALL_BLOCKS)


def _trace_factor(trace: Trace, unity: float | None) -> None:
    if unity is None:
        trace.missing(strength.FACTOR, _TOO_MANY_CYCLES)
    else:
        trace.value(strength.FACTOR, unity)
