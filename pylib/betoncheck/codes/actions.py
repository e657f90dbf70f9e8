"""Characteristic actions, and their combinations by EN 1990 for persistent and transient situations."""

from collections.abc import Iterator, Sequence
from itertools import combinations, product
from operator import add
from typing import Any, NamedTuple, Unpack

from betoncheck.core.clause import EN_1990, Clause
from betoncheck.core.expression import Term
from betoncheck.core.formula import Quantity, Trace
from betoncheck.core.inputs import Option, Record, choice, equals, number, sequence, table, text
from betoncheck.core.inputs.field import Common
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from .load_factors import (
    SET_B_PARAMETERS,
    VARIABLE_TYPES,
    XI,
    Psi,
    SetB,
    consequence_class_input,
    psi_factors,
)

MOST_ACTIONS, MOST_VARIABLE = 12, 8
ACTION_PARAMETERS = (*SET_B_PARAMETERS, XI)

EFFECTS = {
    effect.name: effect
    for effect in (
        Quantity("N", "kN", Text("Axial force", "Normaalkracht")),
        Quantity("M_y", "kNm", Text("Moment about y", "Moment om y")),
        Quantity("M_z", "kNm", Text("Moment about z", "Moment om z")),
        Quantity("V", "kN", Text("Shear force", "Dwarskracht")),
        Quantity("H_y", "kN", Text("Horizontal force along y", "Horizontale kracht in y-richting")),
        Quantity("H_z", "kN", Text("Horizontal force along z", "Horizontale kracht in z-richting")),
        Quantity("q", "kN/m", Text("Distributed load", "Verdeelde belasting")),
    )
}


def effect_input(key: str, **common: Unpack[Common]) -> Any:
    """One effect of an action; 0 if it is left out."""
    common.setdefault("default", 0)
    return number(EFFECTS[key].label, EFFECTS[key].unit, min=-1e7, max=1e7, action=True, **common)


class Action(Record):
    """A calculator's subclass adds the effects that it takes."""

    name: str | None = text(Text("Name", "Naam"), default=None)
    type: str = choice(
        Text("Type", "Soort"),
        Option("permanent", Text("permanent", "blijvend")),
        *(Option(value, label) for value, label in VARIABLE_TYPES.items()),
        help=Text(
            "Sets the ψ factors. Snow is for sites below 1000 m.",
            "Bepaalt de ψ-factoren. Sneeuw geldt onder 1000 m.",
        ),
    )
    group: str | None = text(
        Text("Group", "Groep"),
        default=None,
        when=equals("type", *VARIABLE_TYPES),
        folded=True,
        help=Text(
            "Actions of one group, such as wind directions, never act together.",
            "Belastingen uit één groep, zoals windrichtingen, werken nooit tegelijk.",
        ),
    )
    psi: Psi | None = sequence(
        Text("Own ψ factors", "Eigen ψ-factoren"),
        number(Text.same("ψ"), min=0, max=1),
        names=[Text.same("ψ_0"), Text.same("ψ_1"), Text.same("ψ_2")],
        default=None,
        default_text=Text("by type", "naar soort"),
        when=equals("type", *VARIABLE_TYPES),
        folded=True,
        help=Text(
            "Replaces the table: the Dutch ψ_0 for assembly is 0.4 away from escape routes.",
            "Vervangt de tabel: in Nederland is ψ_0 voor bijeenkomst 0,4 buiten de vluchtroutes.",
        ),
    )

    @property
    def title(self) -> str:
        return self.name or Text("action {n}", "belasting {n}", n=str(self.index + 1))


def actions_input(row: type[Action], help: Text) -> Any:
    return table(Text("Actions", "Belastingen"), row, most=MOST_ACTIONS, help=help)


class FactorInputs(Record):
    consequence_class: str = consequence_class_input()
    expression: str | None = choice(
        Text("Expression", "Vergelijking"),
        Option("6.10", Text.same("(6.10)")),
        Option("6.10ab", Text("the worse of (6.10a) and (6.10b)", "de ongunstigste van (6.10a) en (6.10b)")),
        default=None,
        default_text=Text("by annex", "volgens de bijlage"),
        help=Text(
            "(6.10) unless you choose; the Dutch annex always takes (6.10a) and (6.10b).",
            "(6.10), tenzij u kiest; de Nederlandse bijlage neemt altijd (6.10a) en (6.10b).",
        ),
    )


class Characteristic(NamedTuple):
    """An action as it is combined. A permanent one has no `psi`."""

    title: str
    effects: tuple[float, ...]
    type: str = "permanent"
    psi: Psi | None = None
    group: str | None = None


class Rule(NamedTuple):
    """One expression. `leading` and `others` pick ψ_0, ψ_1 or ψ_2; `None` takes the action in full."""

    name: str
    clause: Clause
    gamma_G: tuple[float, ...] = (1.0,)
    """Each permanent action takes each of these, independently of the others."""
    gamma_Q: float = 1.0
    leading: int | None = None
    others: int = 0


CHARACTERISTIC = Rule("(6.14b)", EN_1990("6.5.3", "6.14b"))
FREQUENT = Rule("(6.15b)", EN_1990("6.5.3", "6.15b"), leading=1, others=2)
QUASI_PERMANENT = Rule("(6.16b)", EN_1990("6.5.3", "6.16b"), leading=2, others=2)


class Combination(NamedTuple):
    """A factor for each action, and the effects that then act together."""

    rule: Rule
    factors: tuple[float, ...]
    effects: tuple[float, ...]

    def title(self, actions: Sequence[Characteristic]) -> Text:
        """Such as "1.35 G + 1.5 Q"."""
        terms = [
            (factor, action.title) for factor, action in zip(self.factors, actions, strict=True) if factor
        ]
        template = " + ".join(
            f"{{a{n}}}" if f == 1 else f"{{f{n}}} {{a{n}}}" for n, (f, _) in enumerate(terms)
        )
        arguments = {f"f{n}": factor for n, (factor, _) in enumerate(terms)}
        return Text.same(
            template or "0", **arguments, **{f"a{n}": title for n, (_, title) in enumerate(terms)}
        )

    def trace_effect(
        self, trace: Trace, quantity: Quantity, actions: Sequence[Characteristic], effect: int, symbol: str
    ) -> None:
        """Print one effect as its sum over the actions, which are numbered as in the input."""
        terms = [
            (factor, Term(action.effects[effect], f"{symbol}_{place}"))
            for place, (factor, action) in enumerate(zip(self.factors, actions, strict=True), 1)
            if factor and action.effects[effect]
        ]
        total = sum(term if factor == 1 else factor * term for factor, term in terms)
        trace.value(quantity.variant(clause=self.rule.clause), total)


def characteristic_actions(
    sheet: Sheet, rows: Sequence[Action], effects: Sequence[str]
) -> list[Characteristic]:
    """The table `actions`, with its ψ factors and these effects."""
    if sum(row.type != "permanent" for row in rows) > MOST_VARIABLE:
        message = Text(
            "Enter at most {n} variable actions; add up those that always act together.",
            "Vul ten hoogste {n} veranderlijke belastingen in; tel op wat altijd samen werkt.",
        )
        raise Refusal("actions", message(n=MOST_VARIABLE))
    return [
        Characteristic(
            row.title,
            tuple(getattr(row, key) for key in effects),
            row.type,
            _psi(sheet, row),
            row.group or None,
        )
        for row in rows
    ]


def _psi(sheet: Sheet, row: Action) -> Psi | None:
    if row.type == "permanent":
        return None
    if row.psi is None:
        return psi_factors(sheet, row.type)
    for index, value in enumerate(row.psi):
        sheet.override(Quantity(f"psi_{index}_{row.index + 1}", "", Text.same("{x}", x=row.title)), value)
    return row.psi


def set_b_rules(sheet: Sheet, given: FactorInputs) -> tuple[Rule, ...]:
    """The expressions for strength: (6.10), or (6.10a) and (6.10b)."""
    if given.expression == "6.10" and sheet.annex == "NL":
        message = Text(
            "The Dutch annex does not use (6.10). Choose the worse of (6.10a) and (6.10b).",
            "De Nederlandse bijlage gebruikt (6.10) niet. Kies de ongunstigste van (6.10a) en (6.10b).",
        )
        raise Refusal("expression", message)
    factors = SetB(sheet, given.consequence_class, split=given.expression == "6.10ab")

    def rule(equation: str, gamma_G_sup: float, leading: int | None = None) -> Rule:
        gamma_G = (gamma_G_sup, factors.gamma_G_inf)
        return Rule(f"({equation})", EN_1990("6.4.3.2", equation), gamma_G, factors.gamma_Q, leading)

    if factors.split:
        return rule("6.10a", factors.gamma_G_a, leading=0), rule("6.10b", factors.gamma_G_b)
    return (rule("6.10", factors.gamma_G_a),)


def combine(actions: Sequence[Characteristic], *rules: Rule) -> list[Combination]:
    """Every distinct combination under these rules. A favourable variable action drops out of some."""
    found: dict[tuple[float, ...], Combination] = {}
    for rule in rules:
        choices = [(0.0,) if action.psi else rule.gamma_G for action in actions]
        variable = [(factors, _sum(actions, factors)) for factors in dict.fromkeys(_variable(actions, rule))]
        for permanent_factors in product(*choices):
            permanent = _sum(actions, permanent_factors)
            for variable_factors, effects in variable:
                factors = tuple(map(add, permanent_factors, variable_factors))
                if factors not in found:
                    found[factors] = Combination(rule, factors, tuple(map(add, permanent, effects)))
    return list(found.values())


def _sum(actions: Sequence[Characteristic], factors: Sequence[float]) -> tuple[float, ...]:
    columns = zip(*(action.effects for action in actions), strict=True)
    return tuple(sum(f * effect for f, effect in zip(factors, column, strict=True)) for column in columns)


def _variable(actions: Sequence[Characteristic], rule: Rule) -> Iterator[tuple[float, ...]]:
    """The factors of the variable actions: every subset that can act together, each member leading in turn."""
    psi = {index: action.psi for index, action in enumerate(actions) if action.psi}
    others = {index: round(rule.gamma_Q * psi[index][rule.others], 9) for index in psi}
    yield (0.0,) * len(actions)
    for size in range(1, len(psi) + 1):
        for subset in combinations(psi, size):
            if not _act_together([actions[index] for index in subset]):
                continue
            accompanying = [others[index] if index in subset else 0.0 for index in range(len(actions))]
            for leader in subset:
                share = 1.0 if rule.leading is None else psi[leader][rule.leading]
                yield (*accompanying[:leader], round(rule.gamma_Q * share, 9), *accompanying[leader + 1 :])


def _act_together(actions: Sequence[Characteristic]) -> bool:
    """A roof's imposed load goes with neither snow nor wind (EN 1991-1-1, 3.3.2)."""
    groups = [action.group for action in actions if action.group]
    types = {action.type for action in actions}
    return len(set(groups)) == len(groups) and not ("H" in types and types & {"snow", "wind"})
