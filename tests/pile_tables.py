"""Seeded tables of piles, for the tests and the benchmark."""

import random


def pile_table(count, seed=1, *, member="uncased_pile", D=600, scale=1.0, optimise=None, **top):
    """A calculation of `count` piles with four loads each, no two alike: two ultimate, two in service."""
    rng = random.Random(seed)
    loads = []
    for number in range(count):
        N, uplift = rng.uniform(300, 2200), rng.uniform(-700, 200)
        M, V = rng.uniform(30, 260), rng.uniform(20, 170)
        rows = (
            ("uls", N, M, V),
            ("uls", uplift, M * rng.uniform(0.3, 0.7), V * rng.uniform(0.4, 1.0)),
            ("characteristic", 0.7 * N, 0.7 * M, 0),
            ("frequent", 0.5 * uplift, M * rng.uniform(0.1, 0.35), 0),
        )
        for state, *actions in rows:
            rounded = zip(
                ("N_Ed", "M_Edy", "V_Ed"), (round(scale * action, 1) for action in actions), strict=True
            )
            loads.append({"pile": f"P{number + 1}", "state": state, **dict(rounded)})
    given = {
        "member": member,
        "section": {"shape": "circle", "D": D},
        "concrete": "C30/37",
        "cover": 75,
        "links": {"type": "spiral"},
        "optimise": optimise or {},
        "loads": loads,
    }
    return {"name": "Piles", "kind": "pile", "code": "ec2-2004", "annex": "NL", "input": given} | top
