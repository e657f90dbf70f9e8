"""The closed formulas against beam elements."""

import random

import pytest

from betoncheck.project.run import run_unguarded
from tests.stability.beam import Tower

H, STOREYS, E, A, I, W = 60, 20, 10000, 11.2, 120, 28.7
EI = 1000 * E * I
UNFACTORED = dict.fromkeys(("gamma_G_a", "gamma_G_b", "gamma_G_inf", "gamma_Q"), 1)


def values(C, weight=1000, q=0, **more):
    given = {
        "height_m": H,
        "storeys": STOREYS,
        "concrete": "C30/37",
        "section": {"shape": "properties", "A_m2": A, "I_m4": I, "W_m3": W},
        "stiffness": E,
        "G": 1000,
        "G_total": weight,
        "C": C or "rigid",
        "wind": {"q": q},
        "q_i": 0,
    }
    return run_unguarded(
        {"kind": "stability", "parameters": UNFACTORED, "input": given | more}, detailed=False
    ).values


def spring(k):
    return EI / (k * H) if k else None


@pytest.mark.parametrize("seed", range(12))
def test_first_order_deflection_and_reaction(seed):
    pick = random.Random(seed)
    C, q, storey = spring(pick.uniform(0.01, 1)), pick.uniform(0, 80), pick.randint(3, STOREYS)
    L, g, e, a = pick.uniform(1, 20), pick.uniform(100, 900), pick.uniform(10, 14), pick.uniform(4, 10)
    EI_b, k_columns, system = pick.uniform(1e7, 3e8), pick.uniform(1e5, 2e6), "235"[seed % 3]
    extension = {"system": system, "length_m": L, "g": g, "level_m": 3 * storey, "facade_m": e}
    extension |= {
        "2": {"backspan_m": a},
        "3": {"backspan_m": a, "EI": EI_b, "k_columns": k_columns},
        "5": {},
    }[system]
    tops, reactions, moments = [], [], []
    for sense in (1, -1):
        tower = Tower(H, STOREYS, EI, C)
        tower.wind(sense * q)
        if system == "3":
            tower.outrigger(storey, 1000 * E * A, e, a, EI_b, k_columns, g * L, L)
            reactions.append(k_columns * tower.solve()[-2])
        else:
            tower.moment(storey, g * L * (e + L / 2) if system == "5" else -g * L * L / (2 * a) * (e - a))
        tops.append(abs(1000 * tower.top()))
        moments.append(abs(C * tower.solve()[1]))
    found = values(C, q=q, amplify=False, cantilever=extension)
    assert (found["u"], found["M_Ed"]) == pytest.approx((max(tops), max(moments)), rel=1e-7)
    if reactions:
        assert (found["R_max"], found["R_min"]) == pytest.approx((max(reactions), min(reactions)), rel=1e-7)


def test_deflection_from_an_extra_force():
    tower = Tower(H, STOREYS, EI, spring(0.2))
    tower.load[2 * 15] = 300
    found = values(spring(0.2), amplify=False, wind={"q": 0, "F": 300, "level_m": 45})
    assert found["u"] == pytest.approx(1000 * tower.top(), rel=1e-7)


@pytest.mark.parametrize(("k", "share"), [(0, 0.99), (0.05, 0.96), (0.2, 0.93), (1, 0.94)])
def test_buckling_load_is_a_little_low(k, share):
    true = Tower(H, STOREYS, EI, spring(k)).buckling_load()
    assert values(spring(k))["F_V_B"] / true == pytest.approx(share, abs=0.006)


@pytest.mark.parametrize("k", [0, 0.05, 0.2, 1])
@pytest.mark.parametrize("n", [10, 4])
def test_magnifier_is_safe_for_wind(k, n):
    weight, tower = values(spring(k))["F_V_B"] / n, Tower(H, STOREYS, EI, spring(k))
    tower.wind(40)
    found = values(spring(k), weight, q=40)
    assert 1 <= found["M_Ed"] / tower.foot_moment(40 * H**2 / 2, weight) < 1.12
    assert found["u"] / (1000 * tower.top(weight)) == pytest.approx(1, abs=0.03)


def shortfall(k, n, storey):
    """How far the foot moment of an extension is below the true one."""
    weight, tower = values(spring(k))["F_V_B"] / n, Tower(H, STOREYS, EI, spring(k))
    extension = {"system": "5", "length_m": 10, "g": 0.1, "level_m": 3 * storey, "facade_m": 12}
    tower.moment(storey, 17)
    return 1 - values(spring(k), weight, cantilever=extension)["M_Ed"] / tower.foot_moment(17, weight)


@pytest.mark.parametrize(("n", "usual", "most"), [(10, 0.02, 0.03), (4, 0.06, 0.07)])
def test_magnifier_is_a_little_low_for_an_extension(n, usual, most):
    """At the roof: on a foundation like the example's, and at worst, which is on a rigid one."""
    assert shortfall(0.05, n, STOREYS) == pytest.approx(usual, abs=0.005)
    worst = max(shortfall(k, n, storey) for k in (0, 0.2, 1) for storey in (10, 15, 20))
    assert worst == pytest.approx(most, abs=0.005)
