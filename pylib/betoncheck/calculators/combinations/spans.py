"""The results for a continuous beam: its values, steps and table."""

from collections.abc import Iterator, Mapping, Sequence

from betoncheck.codes.actions import Characteristic
from betoncheck.codes.loads import STATE_NAMES, State
from betoncheck.core.clause import EC2_2004, MECHANICS
from betoncheck.core.exhibits import Table
from betoncheck.core.formula import Quantity, Trace
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from . import continuous
from .continuous import Envelope, Span
from .inputs import MOST_SPANS
from .states import SUFFIXES, LimitState, tidy

_LABELS = {
    "M_span": Text("Moment in span {n}", "Moment in veld {n}"),
    "M_support": Text("Moment at inner support {n}", "Moment bij tussensteunpunt {n}"),
    "V_span": Text("Shear in span {n}", "Dwarskracht in veld {n}"),
}
_UNITS = {"M_span": "kNm", "M_support": "kNm", "V_span": "kN"}
_LOAD = Quantity("q", "kN/m", Text("Load on this span", "Belasting op dit veld"), EC2_2004("5.1.3"))
_THREE_MOMENTS = Text("by the three-moment equation", "uit de driemomentenvergelijking")
_LEFT = Quantity("M_left", "kNm", Text("Moment at the left end", "Moment aan het linkereinde"), MECHANICS)
_RIGHT = Quantity("M_right", "kNm", Text("Moment at the right end", "Moment aan het rechtereinde"), MECHANICS)


def _quantity(kind: str, number: int, state: State) -> Quantity:
    label = Text.same("{what}, {state}", what=_LABELS[kind](n=number), state=STATE_NAMES[state])
    name = f"{kind}_{number}_{SUFFIXES[state]}"
    return Quantity(name, _UNITS[kind], label, MECHANICS, symbol=kind[0])


VALUES = tuple(
    _quantity(kind, number, state)
    for state in SUFFIXES
    for kind in _LABELS
    for number in range(1, MOST_SPANS + (kind != "M_support"))
)


def analyse(
    sheet: Sheet, spans: Sequence[float], actions: Sequence[Characteristic], states: Sequence[LimitState]
) -> dict[State, Envelope]:
    """`spans` are in mm, and the only effect of `actions` is q."""
    if sum(action.effects[0] for action in actions if action.psi is None) <= 0:
        message = Text(
            "A continuous beam needs a permanent action with a load q above 0, such as its own weight.",
            "Een doorgaande ligger vraagt een blijvende belasting met q groter dan 0, zoals het eigen gewicht.",
        )
        raise Refusal("spans", message)
    lengths = [span / 1000 for span in spans]
    envelopes = {
        limit.state: continuous.envelope(lengths, actions, limit.rules) for limit in sheet.each(states)
    }
    for state, envelope in envelopes.items():
        for kind, number, value, _ in _peaks(envelope):
            sheet.values[f"{kind}_{number}_{SUFFIXES[state]}"] = value
    sheet.note(
        Text(
            "The beam has constant stiffness and simple supports, and nothing is redistributed. The variable load "
            "is on or off span by span, in every pattern; a permanent action has one factor on all spans.",
            "De ligger heeft een constante stijfheid en scharnierende steunpunten; er is niet herverdeeld. De "
            "veranderlijke belasting staat per veld aan of uit, in elk patroon; een blijvende belasting heeft op "
            "alle velden dezelfde factor.",
        )
    )
    if sheet.detailed:
        _trace(sheet.trace(Text("Continuous beam, ultimate", "Doorgaande ligger, UGT")), envelopes["uls"])
        sheet.tables.append(_table(envelopes, states))
    return envelopes


def _peaks(envelope: Envelope) -> Iterator[tuple[str, int, float, Span]]:
    """Along the beam: each kind of figure with its number, its value and the pattern that gives it."""
    for number, patterns in enumerate(envelope, 1):
        sagging = max(patterns, key=lambda span: span.M_max)
        yield "M_span", number, sagging.M_max, sagging
        shearing = max(patterns, key=lambda span: span.V_max)
        yield "V_span", number, shearing.V_max, shearing
        if number < len(envelope):
            hogging = min(patterns, key=lambda span: span.M_right)
            yield "M_support", number, hogging.M_right, hogging


def _pattern(span: Span) -> Text:
    if not span.loaded:
        return Text("without variable load", "zonder veranderlijke belasting")
    return Text("variable load on span {n}", "veranderlijke belasting op veld {n}", n=span.loaded)


def _trace(trace: Trace, envelope: Envelope) -> None:
    for kind, number, value, span in _peaks(envelope):
        quantity = _quantity(kind, number, "uls")
        if kind != "M_span" or span.q <= 0:
            trace.value(quantity, value, _pattern(span))
            continue
        q = trace.value(_LOAD, span.q, _pattern(span))
        left = trace.value(_LEFT, span.M_left, _THREE_MOMENTS)
        shear = trace(continuous.V_left, q, span.l, left, trace.value(_RIGHT, span.M_right, _THREE_MOMENTS))
        place = trace(continuous.peak_place, shear, q, span.l)
        trace(continuous.moment.variant(label=quantity.label), left, shear, q, place)


def _table(envelopes: Mapping[State, Envelope], states: Sequence[LimitState]) -> Table:
    rows: list[list[float | str | None]] = []
    for peaks in zip(*map(_peaks, envelopes.values()), strict=True):
        kind, number, _, _ = peaks[0]
        label = Text.same("{what} ({unit})", what=_LABELS[kind](n=number), unit=_UNITS[kind])
        rows.append([label, *(tidy(value) for _, _, value, _ in peaks)])
    columns = [Text("Place", "Plaats"), *(limit.short for limit in states)]
    return Table(Text("Continuous beam", "Doorgaande ligger"), columns, rows, main=True)
