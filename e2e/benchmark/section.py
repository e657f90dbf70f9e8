"""The section engine and a table of loads in Pyodide, beside native structuralcodes (fibre integrator)."""

from structuralcodes.geometry import RectangularGeometry, add_reinforcement
from structuralcodes.materials.concrete import ConcreteEC2_2004
from structuralcodes.materials.reinforcement import ReinforcementEC2_2004
from structuralcodes.sections import BeamSection

from e2e.benchmark.harness import seconds

PLACES = [(y, z) for y in (-152, -152 / 3, 152 / 3, 152) for z in (-252, 252)]
PLACES += [(y, z) for y in (-152, 152) for z in (-84, 84)]
FORCE = 2000e3

ENGINE = f"""
from betoncheck.section import *
bars = [round_bar(y, z, 20) for y, z in {PLACES}]
section = Section(rectangle(400, 600), bars, ConcreteLaw(20, 2.0, 3.5), SteelLaw(500 / 1.15), pivot=True)
seconds(lambda: interaction_surface(section))  # lets the browser finish optimising the interpreter
result = dict(
    M_Rd=section.limit_state({FORCE}).M_y,
    one=seconds(lambda: section.limit_state({FORCE})),
    skew=seconds(lambda: RaySolver(section).resistance({FORCE}, 3, 1)),
    points=len(interaction_diagram(section)) - 1,
    diagram=seconds(lambda: interaction_diagram(section)),
)
"""

TABLE = """
import random, pyodide_js
from betoncheck import calculate

def check(count):
    rng = random.Random(1)
    loads = [
        dict(N_Ed=rng.uniform(-1000, 5500), M_Edy=rng.uniform(-400, 400), M_Edz=rng.uniform(-250, 250))
        for _ in range(count)
    ]
    given = dict(
        concrete="C30/37",
        section=dict(shape="rectangle", b=400, h=600),
        links=dict(dia=8, spacing=200),
        bars=[dict(layout="perimeter", n_b=4, n_h=4, dia=20)],
        loads=loads,
    )
    started = time.perf_counter()
    found = calculate(dict(kind="column", input=given))
    assert not found.errors and "min_eccentricity" in found.checks
    return time.perf_counter() - started

check(100)
before, large, after = check(10_000), check(100_000), check(10_000)
result = dict(small=(before + after) / 2, large=large, heap=pyodide_js._module.HEAPU8.length)
"""


def peer_calculator():
    geometry = RectangularGeometry(400, 600, ConcreteEC2_2004(30, alpha_cc=1.0))
    steel = ReinforcementEC2_2004(500, 200000, 500, 0.05, constitutive_law="elasticperfectlyplastic")
    for place in PLACES:
        geometry = add_reinforcement(geometry, place, 20, steel)
    return BeamSection(geometry, integrator="fiber").section_calculator


def run(bench):
    peer = peer_calculator()
    ours = bench.python(ENGINE)
    M_Rd = abs(peer.calculate_bending_strength(n=-FORCE).m_y)
    one = seconds(lambda: peer.calculate_bending_strength(n=-FORCE))

    def peer_diagram():
        return peer.calculate_nm_interaction_domain(num=ours["points"] // 2, complete_domain=True)

    diagram = seconds(peer_diagram) * ours["points"] / len(peer_diagram().forces)
    bench.report(
        "M_Rd, 400 × 600 with 12 bars: difference from the peer",
        100 * abs(ours["M_Rd"] / M_Rd - 1),
        "%",
        at_most=1,
    )
    bench.report("M_Rd: structuralcodes", one * 1e3, "ms")
    bench.report("M_Rd: ours", ours["one"] * 1e3, "ms")
    bench.report("M_Rd: ours is faster by", one / ours["one"], "×", at_least=20)
    bench.report("M_Rd along a skew load, from cold: ours", ours["skew"] * 1e3, "ms")
    bench.report(f"N-M diagram of {ours['points']} points: structuralcodes", diagram * 1e3, "ms")
    bench.report("N-M diagram: ours", ours["diagram"] * 1e3, "ms")
    bench.report("N-M diagram: ours is faster by", diagram / ours["diagram"], "×", at_least=10)

    table = bench.python(TABLE)
    bench.report("10,000 biaxial loads, the whole check", table["small"], "s", at_most=10)
    bench.report(
        "Loads checked in the time of one structuralcodes solve", one / table["small"] * 1e4, at_least=10
    )
    bench.report("100,000 loads", table["large"], "s")
    bench.report("100,000 loads against 10,000", table["large"] / table["small"], "×", at_most=12)
    bench.report("Python's memory after 100,000 loads", table["heap"] / 1e6, "MB", at_most=1000)
