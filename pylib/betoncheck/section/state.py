"""A plane of strain, and the forces that go with it."""

from math import copysign, cos, hypot, inf, sin
from typing import NamedTuple

from .geometry import Bar


class State(NamedTuple):
    """A plane of strain and its resultant about the origin, in N and Nmm.

    The most compressed concrete fibre lies toward `angle`, at the level `top`, and has the strain
    `eps_top`. Below it the strain falls by `kappa` per mille per mm, which is the curvature in 1/m.
    `H` is the depth of the concrete in that direction. `narrowed` marks a reduced rectangular block.
    """

    angle: float
    top: float
    H: float
    eps_top: float
    kappa: float
    N: float
    M_y: float
    M_z: float
    narrowed: bool = False

    @property
    def x(self) -> float:
        """The depth of the neutral axis: beyond H or negative outside the section, infinite if uniform."""
        return self.eps_top / self.kappa if self.kappa else copysign(inf, self.eps_top)

    @property
    def eps_bottom(self) -> float:
        return self.eps_top - self.kappa * self.H

    @property
    def M(self) -> float:
        return hypot(self.M_y, self.M_z)

    def depth(self, y: float, z: float) -> float:
        """How far a point lies below the most compressed fibre."""
        return self.top - y * sin(self.angle) - z * cos(self.angle)

    def strain(self, y: float, z: float) -> float:
        return self.eps_top - self.kappa * self.depth(y, z)


class BarForce(NamedTuple):
    """One bar in a state; compression is positive, and `force` is that of the steel alone."""

    bar: Bar
    depth: float
    strain: float
    stress: float
    force: float


class Forces(NamedTuple):
    """The parts of a state's resultant.

    `N_c`, `M_cy` and `M_cz` are the concrete's, net of any that the bars displace. `depth_c` is the depth
    of the gross concrete force, None without a compression zone.
    """

    N_c: float
    M_cy: float
    M_cz: float
    depth_c: float | None
    bars: tuple[BarForce, ...]

    @property
    def tension(self) -> float:
        """The sum of the tensile bar forces, as a positive number."""
        return -sum(bar.force for bar in self.bars if bar.force < 0)

    @property
    def compression(self) -> float:
        """The sum of the compressive bar forces."""
        return sum(bar.force for bar in self.bars if bar.force > 0)

    @property
    def depth_tension(self) -> float | None:
        """How deep the bars in tension act together; None if no bar is in tension."""
        total = self.tension
        return -sum(bar.force * bar.depth for bar in self.bars if bar.force < 0) / total if total else None
