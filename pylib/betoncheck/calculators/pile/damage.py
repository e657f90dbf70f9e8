"""Fatigue damage of a spectrum of stress cycles, at one bar or one point of the concrete."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from betoncheck.core.clause import EC2_2004, Clause
from betoncheck.core.expression import power, sqrt
from betoncheck.core.formula import formula
from betoncheck.core.text import Text
from betoncheck.section import find_root

BRIDGES = Clause(Text.same("EN 1992-2:2005"))
_LARGEST_EXPONENT = 250.0


@formula(
    "",
    Text("Cycles to failure at this range", "Aantal wisselingen tot breuk bij dit interval"),
    EC2_2004("6.8.4"),
    name="N",
)
def steel_life(N_star: float, delta_sigma_Rsd: float, delta_sigma_s: float, k: float) -> float:
    return N_star * power(delta_sigma_Rsd / delta_sigma_s, k)


@formula(
    "",
    Text("Logarithm of the cycles to failure", "Logaritme van het aantal wisselingen tot breuk"),
    BRIDGES("6.8.7", "6.106"),
    symbol="log N",
)
def log_life(E: float, R: float) -> float:
    return 14 * (1 - E) / sqrt(1 - R)


class SteelCurve(NamedTuple):
    """An S-N curve, with the design stress range at its knee."""

    N_star: float
    k_1: float
    k_2: float
    strength: float

    def slope(self, stress_range: float) -> float:
        return self.k_1 if stress_range >= self.strength else self.k_2

    def life(self, stress_range: float) -> float:
        if stress_range < 1e-9:
            return math.inf
        return steel_life(self.N_star, self.strength, stress_range, self.slope(stress_range))

    def stress_range(self, life: float) -> float:
        return self.strength * math.pow(
            self.N_star / life, 1 / (self.k_1 if life < self.N_star else self.k_2)
        )


class SteelSpectrum(NamedTuple):
    """`blocks` holds the stress range and the number of cycles of each block."""

    curve: SteelCurve
    blocks: Sequence[tuple[float, float]]

    def damage(self, factor: float = 1.0) -> float:
        """The sum with all stresses times `factor`."""
        return sum(cycles / self.curve.life(factor * stress) for stress, cycles in self.blocks)

    def failing_factor(self) -> float:
        """A factor at which one block alone uses up the life."""
        factors = (
            self.curve.stress_range(cycles) / stress for stress, cycles in self.blocks if stress > 1e-9
        )
        return min(factors, default=math.inf)


class ConcreteSpectrum(NamedTuple):
    """`blocks` holds E, R and the number of cycles of each block that compresses this point."""

    blocks: Sequence[tuple[float, float, float]]

    def damage(self, factor: float = 1.0) -> float:
        return sum(cycles * _per_cycle(factor * E, R) for E, R, cycles in self.blocks)

    def failing_factor(self) -> float:
        return min((1 / E for E, _, _ in self.blocks), default=math.inf)


def _per_cycle(E: float, R: float) -> float:
    if R >= 1:
        return 0.0 if E < 1 else math.inf
    return math.pow(10, min(-log_life(E, R), _LARGEST_EXPONENT))


Spectrum = SteelSpectrum | ConcreteSpectrum


def strength_factor(spectra: Sequence[Spectrum]) -> float | None:
    """What the fatigue strength must be multiplied by for a worst damage of 1; `None` if no strength is enough."""
    limits = sorted((spectrum.failing_factor(), index) for index, spectrum in enumerate(spectra))
    if not limits or limits[0][0] == math.inf:
        return 0.0
    allowed = limits[0][0]
    for _, index in limits:
        damage = spectra[index].damage
        if damage(allowed) > 1:
            found = _where_damage_is_one(damage, allowed)
            if not found:
                return None
            allowed = found
    return 1 / allowed


def _where_damage_is_one(damage: Callable[[float], float], failing: float) -> float | None:
    def excess(factor: float) -> float:
        return math.log(min(max(damage(factor), 1e-300), 1e300))

    return find_root(excess, 1e-6 * failing, failing, f_tol=1e-12)
