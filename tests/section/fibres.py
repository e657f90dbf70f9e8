"""Random sections, and a fibre integration in numpy and scipy that shares no code with the engine."""

import random
from math import cos, inf, pi, sin

import numpy as np
from scipy.optimize import brentq

from betoncheck.section import Circle, ConcreteLaw, Polygon, Section, SteelLaw, box, rectangle, round_bar, tee


def random_outline(rng):
    b, h = rng.uniform(250, 900), rng.uniform(250, 900)
    shape = rng.choice(["rectangle", "circle", "tee", "box", "star"])
    if shape == "star":
        count = rng.randint(5, 9)
        rays = [(2 * pi * (i + rng.uniform(0, 0.6)) / count, rng.uniform(0.5, 1)) for i in range(count)]
        return Polygon([(b * r * cos(a), h * r * sin(a)) for a, r in rays]).centred()
    return {
        "rectangle": rectangle(b, h),
        "circle": Circle(b),
        "tee": tee(b / 2, h, h / 3, 1.5 * b),
        "box": box(b, h, 90),
    }[shape]


def random_section(seed):
    rng = random.Random(seed)
    outline = random_outline(rng)
    bars, count = [], rng.randint(3, 10)
    while len(bars) < count:
        y, z = rng.uniform(-1, 1) * outline.width, rng.uniform(-1, 1) * outline.height
        if outline.clearance(y, z) > 25:
            bars.append(round_bar(y, z, rng.choice([12, 16, 20, 25, 32])))
    strains = rng.choice([(2.0, 3.5, 2.0), (1.75, 3.5, 1.0), (2.3, 2.9, 1.59), (2.6, 2.6, 1.4)])
    steel = rng.choice([SteelLaw(435), SteelLaw.inclined(435, 200000, 1.08, 50, 45)])
    concrete = ConcreteLaw(rng.uniform(12, 60), *strains)
    return Section(outline, bars, concrete, steel, pivot=rng.random() < 0.5, displace=rng.random() < 0.5)


def _mesh(outline, n):
    """Centres and signed areas of fibres: rings of a circle, or a fan of subdivided triangles."""
    if isinstance(outline, Circle):
        r, a = np.meshgrid((np.arange(2 * n) + 0.5) / (2 * n), (np.arange(4 * n) + 0.5) * pi / (2 * n))
        area = r / r.sum() * pi * outline.D**2 / 4
        return [v.ravel() for v in (r * outline.D / 2 * np.cos(a), r * outline.D / 2 * np.sin(a), area)]
    i, j = np.meshgrid(np.arange(n), np.arange(n))
    p = np.concatenate([i[i + j < n] + 1 / 3, i[i + j < n - 1] + 2 / 3]) / n
    q = np.concatenate([j[i + j < n] + 1 / 3, j[i + j < n - 1] + 2 / 3]) / n
    parts = [
        (p * y1 + q * y2, p * z1 + q * z2, np.full(p.size, (y1 * z2 - y2 * z1) / 2 / p.size))
        for ring in outline.rings
        for (y1, z1), (y2, z2) in zip(ring, (*ring[1:], ring[0]), strict=True)
    ]
    return [np.concatenate(column) for column in zip(*parts, strict=True)]


class Fibres:
    def __init__(self, section, n=70):
        self.section = section
        self.y, self.z, self.area = _mesh(section.outline, n)
        self.bar_y, self.bar_z, self.bar_area, _ = np.array(section.bars).T

    def concrete(self, eps):
        law = self.section.concrete
        return law.f * (1 - (1 - np.clip(eps / law.eps_c, 0, 1)) ** law.n)

    def steel(self, eps):
        law = self.section.steel
        elastic = np.clip(eps / 1000, -law.f_y / law.E, law.f_y / law.E)
        return law.E * elastic + law.E_h * (eps / 1000 - elastic)

    def integrate(self, strain, concrete=None, steel=None):
        """N, M_y and M_z for a function that gives the strain at (y, z)."""
        concrete, steel = concrete or self.concrete, steel or self.steel
        at_bars = strain(self.bar_y, self.bar_z)
        bars = self.bar_area * (steel(at_bars) - self.section.displace * concrete(at_bars))
        fibres = self.area * concrete(strain(self.y, self.z))
        return np.array(
            [
                fibres.sum() + bars.sum(),
                (fibres * self.z).sum() + (bars * self.bar_z).sum(),
                (fibres * self.y).sum() + (bars * self.bar_y).sum(),
            ]
        )

    def limit(self, N, angle):
        """The resultant of the largest admissible multiple of a plane, with that plane chosen to carry N."""
        section, law = self.section, self.section.concrete
        s, c = sin(angle), cos(angle)
        if isinstance(section.outline, Circle):
            low, top = -section.outline.D / 2, section.outline.D / 2
        else:
            levels = [y * s + z * c for y, z in section.outline.points]
            low, top = min(levels), max(levels)
        limits = [(top, law.eps_cu)]
        if section.pivot:
            limits.append((top - (1 - law.eps_c / law.eps_cu) * (top - low), law.eps_c))
        if section.steel.eps_ud < inf:
            limits.append(((self.bar_y * s + self.bar_z * c).min(), -section.steel.eps_ud))

        def resultant(tilt):
            def shape(level):
                return sin(tilt) + cos(tilt) * (level - top) / (top - low)

            scale = 1 / max(shape(level) / limit for level, limit in limits)
            return self.integrate(lambda y, z: scale * shape(y * s + z * c))

        start = -pi / 2 if section.steel.eps_ud < inf else 1e-9
        return resultant(brentq(lambda tilt: resultant(tilt)[0] - N, start, pi / 2, xtol=1e-8))
