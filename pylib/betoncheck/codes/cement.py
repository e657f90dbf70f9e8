"""The cement class, and how the strength of concrete grows with age."""

from typing import Any, Literal, Unpack

from betoncheck.core.clause import EC2_2004
from betoncheck.core.expression import exp, sqrt
from betoncheck.core.formula import formula
from betoncheck.core.inputs import Option, choice
from betoncheck.core.inputs.field import Common
from betoncheck.core.text import Text

Cement = Literal["S", "N", "R"]

HARDENING: dict[Cement, float] = {"S": 0.38, "N": 0.25, "R": 0.20}
"""The coefficient s of `beta_cc`."""


def cement_input(**common: Unpack[Common]) -> Any:
    common.setdefault("default", "N")
    common.setdefault("help", Text("How fast the cement hardens.", "Hoe snel het cement verhardt."))
    return choice(
        Text("Cement class", "Cementklasse"),
        Option("S", Text("S: slow", "S: traag")),
        Option("N", Text("N: normal", "N: normaal")),
        Option("R", Text("R: rapid", "R: snel")),
        **common,
    )


@formula(
    "",
    Text(
        "Strength at this age over that at 28 days", "Sterkte bij deze ouderdom gedeeld door die na 28 dagen"
    ),
    EC2_2004("3.1.2(6)", "3.2"),
)
def beta_cc(s: float, t_0: float) -> float:
    return exp(s * (1 - sqrt(28 / t_0)))
