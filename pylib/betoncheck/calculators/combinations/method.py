"""Every combination of the actions, and the envelope of each effect."""

from collections.abc import Sequence

from betoncheck.codes import actions as rules
from betoncheck.codes.actions import EFFECTS, Characteristic, Rule
from betoncheck.codes.loads import STATE_NAMES, State
from betoncheck.core.exhibits import Table
from betoncheck.core.formula import Quantity
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from . import figures, handovers, spans
from .inputs import Inputs
from .states import SUFFIXES, LimitState, tidy

_MOST_ROWS = 100
_ENDS = {"max": Text("largest", "grootste"), "min": Text("smallest", "kleinste")}


def _extreme(effect: str, state: State, end: str) -> Quantity:
    label = Text.same(
        "{what}, {state}, {end}", what=EFFECTS[effect].label, state=STATE_NAMES[state], end=_ENDS[end]
    )
    return EFFECTS[effect].variant(f"{effect}_{SUFFIXES[state]}_{end}", label=label, symbol=f"{effect}_{end}")


_EXTREMES = {
    (effect, state, end): _extreme(effect, state, end)
    for effect in EFFECTS
    for state in SUFFIXES
    for end in _ENDS
}
VALUES = (*_EXTREMES.values(), *spans.VALUES)


def run(given: Inputs, sheet: Sheet) -> None:
    effects = [key for key in EFFECTS if any(row.was_given(key) for row in given.actions)]
    if not effects:
        message = Text(
            "Enter a load, force or moment for at least one action.",
            "Vul bij ten minste één belasting een verdeelde last, kracht of moment in.",
        )
        raise Refusal("actions", message)
    actions = rules.characteristic_actions(sheet, given.actions, effects)
    by_state: dict[State, Sequence[Rule]] = {
        "uls": rules.set_b_rules(sheet, given),
        "characteristic": [rules.CHARACTERISTIC],
        "frequent": [rules.FREQUENT],
        "quasi-permanent": [rules.QUASI_PERMANENT],
    }
    states = [LimitState(state, used, rules.combine(actions, *used)) for state, used in by_state.items()]
    _enter_extremes(sheet, actions, effects, states)
    envelopes = {}
    if given.spans:
        line_loads = [
            action._replace(effects=(row.q,)) for action, row in zip(actions, given.actions, strict=True)
        ]
        envelopes = spans.analyse(sheet, given.spans, line_loads, states)
    _state_scope(sheet)
    if sheet.detailed:
        sheet.tables += [
            _envelope_table(effects, states, main=not envelopes),
            _factor_table(actions, effects, states),
        ]
        places = [(limit, index) for limit in states for index in range(len(limit.combinations))]
        sheet.extra["combinations"] = [limit.listed(index, effects) for limit, index in sheet.each(places)]
        figures.add(sheet, effects, states, envelopes)
        handovers.offer(sheet, actions, effects, states, envelopes)


def _enter_extremes(
    sheet: Sheet, actions: Sequence[Characteristic], effects: Sequence[str], states: Sequence[LimitState]
) -> None:
    for place, effect in enumerate(effects):
        trace = sheet.trace(EFFECTS[effect].label)
        for limit in states:
            for end, index in zip(_ENDS, limit.extremes(place), strict=True):
                quantity, combination = _EXTREMES[effect, limit.state, end], limit.combinations[index]
                sheet.values[quantity.name] = combination.effects[place]
                combination.trace_effect(trace, quantity, actions, place, effect)
                trace.remark(combination.title(actions))


def _state_scope(sheet: Sheet) -> None:
    sheet.note(
        Text(
            "The combinations follow EN 1990:2002, whichever concrete code is chosen.",
            "De combinaties volgen EN 1990:2002, welke betonnorm ook gekozen is.",
        )
    )
    sheet.note(
        Text(
            "Each permanent action is favourable or unfavourable on its own, so loads from one source belong in one action.",
            "Elke blijvende belasting werkt op zichzelf gunstig of ongunstig; belastingen uit één bron horen dus bijeen.",
        )
    )
    sheet.note(_NOT_TOGETHER)
    sheet.not_checked(
        Text(
            "Accidental, seismic and fatigue combinations",
            "Buitengewone, seismische en vermoeiingscombinaties",
        ),
        Text("Prestress", "Voorspanning"),
        Text(
            "Reductions for floor area or number of storeys",
            "Reducties voor vloeroppervlak of aantal verdiepingen",
        ),
    )


_NOT_TOGETHER = Text(
    "The extremes of different effects do not act together: design with the rows of the table of combinations.",
    "De uitersten van verschillende grootheden treden niet tegelijk op: reken met de rijen van de combinatietabel.",
)


def _envelope_table(effects: Sequence[str], states: Sequence[LimitState], *, main: bool) -> Table:
    rows: list[list[float | str | None]] = []
    for place, effect in enumerate(effects):
        for limit in states:
            ends = [tidy(limit.combinations[index].effects[place]) for index in limit.extremes(place)]
            rows.append([figures.axis_title(effect), limit.label, *ends])
    columns = [
        Text("Effect", "Grootheid"),
        Text("State", "Toestand"),
        Text("Largest", "Grootste"),
        Text("Smallest", "Kleinste"),
    ]
    caption = _NOT_TOGETHER if len(effects) > 1 else None
    return Table(Text("Envelope", "Omhullende"), columns, rows, caption=caption, main=main)


def _factor_table(
    actions: Sequence[Characteristic], effects: Sequence[str], states: Sequence[LimitState]
) -> Table:
    count = sum(len(limit.combinations) for limit in states)
    rows: list[list[float | str | None]] = []
    marked = []
    for limit in states:
        governing = {index for place in range(len(effects)) for index in limit.extremes(place)}
        for index in range(len(limit.combinations)) if count <= _MOST_ROWS else sorted(governing):
            if index in governing:
                marked.append(len(rows))
            rule, factors, values = limit.combinations[index]
            rows.append(
                [limit.name(index), rule.name, *(factor or None for factor in factors), *map(tidy, values)]
            )
    columns = [
        Text("Combination", "Combinatie"),
        Text("Expr.", "Vgl."),
        *(Text.same("{name}", name=action.title) for action in actions),
        *map(figures.axis_title, effects),
    ]
    caption = Text(
        "The factor on each action, and the effects that act together. A marked row gives an extreme.",
        "De factor op elke belasting, en de grootheden die samen optreden. Een gemarkeerde rij geeft een uiterste.",
    )
    if count > _MOST_ROWS:
        caption = Text(
            "Of {n} combinations, those that give an extreme. All are sent to another calculation.",
            "Van de {n} combinaties die met een uiterste. Naar een andere berekening gaan ze allemaal.",
            n=count,
        )
    return Table(Text("Combinations", "Combinaties"), columns, rows, marked, caption=caption)
