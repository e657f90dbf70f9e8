"""The design approaches of EN 1997-1: which combinations meet which soil values."""

from collections.abc import Sequence
from typing import NamedTuple

from betoncheck.codes.actions import Rule, combine, set_b_rules
from betoncheck.core.inputs import need
from betoncheck.core.national import National
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from .base import EN_1997, WATER, Contact, Footing, contact
from .inputs import Inputs
from .soil import Drained, Factors, Ground, Stated, Undrained

_REDUCED = Factors(1.25, 1.25, 1.4)
_SINGLE = {
    ("EN", "DA2"): Factors(gamma_R_v=1.4, gamma_R_h=1.1, status="unconfirmed"),
    ("EN", "DA3"): _REDUCED._replace(status="unconfirmed"),
    ("NL", "DA3"): Factors(1.15, 1.6, 1.35, 1.1, status="unconfirmed"),
}
_GAMMA_Q_2 = National(
    "gamma_Q_2",
    "",
    Text("Variable action in DA1, combination 2", "Veranderlijke belasting in DA1, combinatie 2"),
    EN_1997.annex("A"),
    values={"EN": 1.3, "BE": 1.1},
    status={"EN": "unconfirmed"},
)


class Situation(NamedTuple):
    """Combinations, and the ground that must carry them."""

    name: Text
    contacts: Sequence[Contact]
    ground: Ground


def contacts(sheet: Sheet, footing: Footing, *rules: Rule) -> list[Contact]:
    """The base under every combination that loads it differently."""
    distinct = {found.effects: found for found in reversed(combine(footing.actions, *rules))}
    return [contact(footing.shape, found) for found in sheet.each(list(reversed(distinct.values())))]


def situations(
    given: Inputs, sheet: Sheet, footing: Footing, set_b: Sequence[Contact], characteristic: Sequence[Contact]
) -> list[Situation]:
    soil = given.soil
    approach = _approach(given, sheet)
    if soil.q_allow is not None:
        return [Situation(Text("characteristic", "karakteristiek"), characteristic, Stated(soil.q_allow))]
    if sheet.annex == "BE" and given.expression == "6.10ab" and sheet.parameters.get("xi", 1) < 1:
        sheet.warn(_NO_XI)
        set_b = contacts(sheet, footing, *set_b_rules(sheet, given.replace(expression="6.10")))
    if soil.q_Rd is not None:
        return [Situation(Text("design loads", "rekenbelasting"), set_b, Stated(soil.q_Rd))]
    _refuse_odd_soil(given)

    def situation(name: Text, loaded: Sequence[Contact], factors: Factors) -> Situation:
        trace = sheet.trace(Text("Soil, {name}", "Grond, {name}", name=name))
        kind = Undrained if soil.phi is None else Drained
        return Situation(name, loaded, kind(sheet, trace, soil, footing.shape, factors))

    if (given.design_approach or approach) != "DA1":
        return [situation(Text.same(approach), set_b, _SINGLE[sheet.annex, approach])]
    second = Rule("(6.10)", EN_1997("2.4.7.3.4.2"), gamma_Q=sheet.national(_GAMMA_Q_2))
    name = Text("DA1, combination {n}", "DA1, combinatie {n}")
    return [
        situation(name(n=1), set_b, Factors()),
        situation(name(n=2), contacts(sheet, footing, second), _REDUCED),
    ]


def _approach(given: Inputs, sheet: Sheet) -> str:
    national = "DA3" if sheet.annex == "NL" else "DA1"
    approach: str = given.peek("design_approach") or national
    if approach != national and sheet.annex != "EN":
        message = Text(
            "This annex prescribes {name}. The choice is free only with the recommended values.",
            "Deze bijlage schrijft {name} voor. Alleen bij de aanbevolen waarden is de keuze vrij.",
        )
        raise Refusal("design_approach", message(name=national))
    return approach


def _refuse_odd_soil(given: Inputs) -> None:
    soil = given.soil
    if soil.submerged and soil.gamma <= 1.1 * WATER:
        message = Text(
            "Under water, enter the saturated unit weight: more than 11 kN/m³.",
            "Vul onder water het verzadigde volumegewicht in: meer dan 11 kN/m³.",
        )
        raise Refusal("soil.gamma", message)
    if soil.delta is not None and soil.delta > need(soil.phi):
        message = Text(
            "The base cannot grip better than the soil itself: enter at most {phi}°.",
            "De zool heeft niet meer wrijving dan de grond zelf: vul ten hoogste {phi}° in.",
        )
        raise Refusal("soil.delta", message(phi=soil.phi))


_NO_XI = Text(
    "Belgium allows no reduction ξ in geotechnical checks: the ground is checked with (6.10).",
    "België staat bij geotechnische toetsen geen reductie ξ toe: de grond is getoetst met (6.10).",
)
