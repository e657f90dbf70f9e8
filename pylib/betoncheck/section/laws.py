"""Stress-strain laws: MPa against per mille, compression positive."""

from math import copysign, inf
from typing import NamedTuple


class ConcreteLaw(NamedTuple):
    """Concrete without tension: f·[1 − (1 − ε/ε_c)^n] up to `eps_c`, then f up to `eps_cu`.

    `n` = 1 is the bilinear law. A `block` above 0 makes it the rectangle instead: the stress `f` over
    that fraction of the compression depth, times `narrowing` where that zone narrows toward the top.
    """

    f: float
    eps_c: float
    eps_cu: float
    n: float = 2.0
    block: float = 0.0
    narrowing: float = 0.9

    def stress(self, eps: float, eps_top: float | None = None) -> float:
        """The stress at a strain. The rectangle also depends on the top strain, by default `eps_cu`."""
        if eps <= 0:
            return 0.0
        if self.block:
            return self.f if eps >= (1 - self.block) * (self.eps_cu if eps_top is None else eps_top) else 0.0
        return self.f if eps >= self.eps_c else self.f * (1 - float((1 - eps / self.eps_c) ** self.n))

    @property
    def may_narrow(self) -> bool:
        return self.block > 0 and self.narrowing != 1

    def narrowed(self) -> "ConcreteLaw":
        return self._replace(f=self.f * self.narrowing, narrowing=1.0)


class SteelLaw(NamedTuple):
    """Steel, alike in tension and compression: elastic up to `f_y`, then rising with the modulus `E_h`.

    The default is the horizontal branch, which has no strain limit.
    """

    f_y: float
    E: float = 200000.0
    E_h: float = 0.0
    eps_ud: float = inf

    @classmethod
    def inclined(cls, f_y: float, E: float, k: float, eps_uk: float, eps_ud: float) -> "SteelLaw":
        """The branch that rises toward k·f_y at `eps_uk` and ends at `eps_ud`."""
        plastic = eps_uk / 1000 - f_y / E
        return cls(f_y, E, (k - 1) * f_y / plastic if plastic > 0 else 0.0, eps_ud)

    @property
    def eps_y(self) -> float:
        return 1000 * self.f_y / self.E

    @property
    def strength(self) -> float:
        """The stress at the end of the law."""
        return self.f_y if self.eps_ud == inf else self.stress(self.eps_ud)

    def stress(self, eps: float) -> float:
        beyond = abs(eps) - self.eps_y
        return self.E * eps / 1000 if beyond <= 0 else copysign(self.f_y + self.E_h * beyond / 1000, eps)
