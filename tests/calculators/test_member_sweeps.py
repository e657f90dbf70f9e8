"""Seeded sweeps over beams, slabs and deflections."""

import math
import random
from itertools import pairwise

import pytest

from betoncheck.project.run import run_unguarded
from tests.support import example, strict_json

EDITIONS = [("ec2-2004", "EN"), ("ec2-2004", "NL"), ("ec2-2004", "BE"), ("ec2-2023", "EN")]


class Design:
    """A random section with one face in tension, whose bar areas are free."""

    def __init__(self, seed):
        rng = random.Random(seed)
        self.code, self.annex = EDITIONS[seed % 4]
        b, h = rng.uniform(200, 500), rng.uniform(350, 1000)
        section = {"shape": "rectangle", "b": b, "h": h}
        if seed % 3:
            section = {
                "shape": "tee",
                "b_w": b,
                "h": h,
                "h_f": rng.uniform(0.15, 0.8) * h,
                "b_eff": rng.uniform(1, 5) * b,
            }
        self.sign, self.delta = rng.choice((1, -1)), rng.choice((1, 1, 0.85, 0.8))
        self.input = {
            "concrete": rng.choice(("C20/25", "C30/37", "C50/60", "C70/85")),
            "section": section,
            "stress_block": rng.choice(("parabola", "rectangle") + ("bilinear",) * (self.code == "ec2-2004")),
            "bars_displace_concrete": rng.random() < 0.5,
        }

    def run(self, moment, tension=500.0, compression=0.0, **more):
        faces = ("bottom", "top")[:: self.sign]
        bars = [
            {"face": face, "n": 2, "dia": 12, "axis": 40, "area": area}
            for face, area in zip(faces, (tension, compression), strict=True)
            if area
        ]
        load = {"M_Edy": self.sign * moment, "delta": self.delta, "V_Ed": more.pop("V_Ed", 0)}
        given = self.input | {"bars": bars, "loads": [load]} | more
        result = run_unguarded(
            {"kind": "beam", "code": self.code, "annex": self.annex, "input": given}, detailed=False
        )
        assert not result.errors
        return result


@pytest.mark.parametrize("seed", range(48))
def test_required_steel_passes_its_own_check_and_grows_with_the_moment(seed):
    design = Design(seed)
    unit = design.run(1.0).values
    limit = unit["K_lim"] / unit["K"]
    areas = []
    for share in (*(step / 20 for step in range(1, 20)), 0.999, 1.001, 1.05, 1.2, 1.5):
        values = design.run(share * limit).values
        tension, compression = values["A_s_req"], values["A_s2_req"]
        areas.append((tension, compression))
        checks = design.run(share * limit, tension, compression and max(compression, 1.0)).checks
        assert checks["bending"].ok and checks["bending"].unity > 0.97, share
        assert "x_u" not in checks or checks["x_u"].unity < 1 + 1e-6, share
    for (tension, compression), (more_tension, more_compression) in pairwise(areas):
        assert more_tension > tension and more_compression >= compression
    assert areas[-4][0] == pytest.approx(areas[-5][0], rel=0.01)


@pytest.mark.parametrize("seed", range(12))
def test_required_links_pass_their_own_check_and_grow_with_the_force(seed):
    design, links = Design(seed), {"dia": 10, "spacing": 100, "angle": (90, 45, 60)[seed % 3]}
    areas = [0.0]
    for force in (25 * 1.35**step for step in range(22)):
        area = design.run(10, V_Ed=force, links=links).values["a_sw_req"]
        if area is None:
            assert not design.run(10, V_Ed=force, links=links | {"legs": 100}).checks["shear"].ok
            break
        legs = math.ceil(area / 1000)
        entered = links | {"legs": legs, "spacing": legs * 25_000 * math.pi / area}
        checks = design.run(10, V_Ed=force, links=entered).checks
        assert checks["shear"].ok and checks["shear_link_ratio"].ok and area >= areas[-1]
        areas.append(area)
    assert len(areas) > 8


SHARED = {
    "concrete": [
        "C12/15",
        "C90/105",
        {"f_ck": 30, "f_cd": 0.1},
        {"f_ck": 30, "f_ctm": 20, "E_cm": 1000},
        {"f_ck": 30, "E_cm": 1e5, "f_ctm": 0.01},
    ],
    "steel": ["B500A", {"f_yk": 400, "E_s": 2e4}, {"f_yk": 500, "f_yd": 10}, {"f_yk": 500, "f_yd": 800}],
    "cover": [10, 60, 150],
    "bars.0.dia": [4, 50],
    "bars.0.area": [1, 1e6],
    "bars.0.axis": [10, 100, 170],
    "bars_displace_concrete": [True],
    "links": [
        None,
        {"dia": 25, "spacing": 20, "legs": 100, "angle": 45},
        {"dia": 4, "spacing": 2000, "legs": 1},
    ],
    "span": [2000, 100_000],
    "system": ["simple", "end", "cantilever"],
}
MEMBER = SHARED | {
    "loads.0": [
        {},
        {"M_Edy": 1e6, "V_Ed": -1e6},
        {"M_Edy": -1e-9},
        {"M_Edy": 1e-300},
        {"M_Edy": 300, "delta": 0.7},
        {"q": -3},
    ],
    "loads.1": [
        {"state": state, "M_Edy": M}
        for state in ("characteristic", "frequent", "quasi-permanent")
        for M in (0, 1e6, -20)
    ],
    "stress_block": ["rectangle", "bilinear"],
    "crack_method": ["tables"],
    "creep": [0, 5],
    "alpha_e_with_creep": [True],
    "fire": [30, 240],
    "cot_theta": [1, 2],
    "a_sf": [0],
    "d_g": [4, 63],
}
EXTREMES = {
    "beam": MEMBER | {"section.h": [170, 2000]},
    "slab": MEMBER | {"h": [50, 200, 1500], "strip": ["middle"], "span_2": [1000, 100_000]},
    "deflection": SHARED
    | {
        "stages.0": [{"q": 1e-6, "age": 1}, {"q": 1e5, "age": 36_500}],
        "q_max": [1e-6, 1e6],
        "RH": [40, 99],
        "creep": [0, 7],
        "eps_cs": [0, 1.5],
        "method": ["simplified"],
        "partition_age": [1, 36_500],
        "fixity": [0, 0.5],
        "restraint": ["low", "none"],
    },
}


def extreme(kind, rng):
    options = EXTREMES[kind]
    changes = {path: rng.choice(options[path]) for path in rng.sample(sorted(options), rng.randint(1, 6))}
    code, annex = rng.choice(EDITIONS[:3] if kind == "deflection" else EDITIONS)
    return example(kind, changes, rng.randrange(4 if kind == "slab" else 2), code=code, annex=annex)


@pytest.mark.parametrize("kind", EXTREMES)
def test_extreme_input_gives_a_result_or_names_a_field(kind):
    rng, answered = random.Random(kind), 0
    for _ in range(80):
        result = run_unguarded(extreme(kind, rng))
        assert all(error.field for error in result.errors)
        assert strict_json([result.to_dict("nl"), *map(result.figure, result.figures)])
        answered += not result.errors
    assert answered > 30
