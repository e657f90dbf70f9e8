"""The combinations as the `loads` of other calculators. A label names whatever is left out."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

from betoncheck.codes.actions import Characteristic
from betoncheck.codes.cracking import crack_state
from betoncheck.codes.loads import State
from betoncheck.core.exhibits import Handover
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from .continuous import Envelope, Span
from .states import DESIGN_NAMES, LimitState, tidy

Effects = Mapping[str, float]
_MOST_SPELLED_OUT, _LONGEST_NAME = 500, 100
_BEAM = Text("Send to a beam", "Naar een balk")
_SLAB = Text("Send to a slab, per metre", "Naar een vloer, per meter")
_PILE = Text("Send to a pile", "Naar een paal")
_MOMENTS = ("M_y", "M_z")
_SHEARS = ("V", "H_y", "H_z")


def _renamed(effects: Effects) -> dict[str, float]:
    return {DESIGN_NAMES[key]: value for key, value in effects.items()}


def _resultant_shear(effects: Effects) -> dict[str, float]:
    shear = math.hypot(*(effects.get(key, 0.0) for key in _SHEARS))
    return _renamed({key: value for key, value in effects.items() if key not in _SHEARS} | {"V": shear})


def _column_force(effects: Effects) -> dict[str, float]:
    return _renamed({"V" if key == "N" else key: value for key, value in effects.items()})


class _Receiver(NamedTuple):
    """It is offered if one of `needs` occurs, and nothing outside `needs`, `takes` and `omits`."""

    kind: str
    label: Text
    needs: tuple[str, ...]
    takes: tuple[str, ...] = ()
    omits: tuple[str, ...] = ()
    service: bool = False
    convert: Callable[[Effects], dict[str, float]] = _renamed


_RECEIVERS = (
    _Receiver("beam", _BEAM, ("M_y", "V"), service=True),
    _Receiver("beam", _BEAM, ("q",), service=True),
    _Receiver("slab", _SLAB, ("M_y", "V"), service=True),
    _Receiver("slab", _SLAB, ("q",), service=True),
    _Receiver("column", Text("Send to a column", "Naar een kolom"), ("N", *_MOMENTS), omits=_SHEARS),
    _Receiver("pile", _PILE, ("N", *_MOMENTS, "V"), service=True, convert=_resultant_shear),
    _Receiver("pile", _PILE, ("H_y", "H_z"), ("N", *_MOMENTS), service=True, convert=_resultant_shear),
    _Receiver("punching", Text("Send to punching", "Naar pons"), ("V",), _MOMENTS),
    _Receiver(
        "punching",
        Text("Send to punching, with N as the punching force", "Naar pons, met N als ponskracht"),
        ("N",),
        _MOMENTS,
        convert=_column_force,
    ),
    _Receiver("pile-group", Text("Send to a pile group", "Naar een paalgroep"), ("N",), _MOMENTS, _SHEARS),
)


def offer(
    sheet: Sheet,
    actions: Sequence[Characteristic],
    effects: Sequence[str],
    states: Sequence[LimitState],
    envelopes: Mapping[State, Envelope],
) -> None:
    places = {key: place for place, key in enumerate(effects) if any(a.effects[place] for a in actions)}
    states = [limit for limit in states if limit.state in ("uls", "characteristic", crack_state(sheet))]
    if envelopes:
        _offer_spans(sheet, states, envelopes, [key for key in places if key != "q"])
        return
    for receiver in _RECEIVERS:
        taken = {key: place for key, place in places.items() if key in receiver.needs + receiver.takes}
        omitted = [key for key in places if key not in taken]
        if not taken.keys() & receiver.needs or not set(omitted) <= set(receiver.omits):
            continue
        sent = states if receiver.service else states[:1]
        if receiver.kind == "punching" and any(
            found.effects[taken[receiver.needs[0]]] < 1e-3 for found in sent[0].combinations
        ):
            continue  # punching takes no uplift, and that combination may not be dropped
        loads = partial(_loads, receiver, actions, taken, sent)
        sheet.handovers.append(Handover(_without(receiver.label, omitted), receiver.kind, loads))
    if not sheet.handovers:
        sheet.note(
            Text(
                "No other calculator takes these effects together, so there is nothing to send.",
                "Geen andere berekening neemt deze grootheden samen over; er valt dus niets door te sturen.",
            )
        )


def _without(label: Text, omitted: Sequence[str]) -> Text:
    if not omitted:
        return label
    return Text(
        "{label}, without {x}", "{label}, zonder {x}", label=label, x=[Text.same(key) for key in omitted]
    )


def _loads(
    receiver: _Receiver,
    actions: Sequence[Characteristic],
    taken: Mapping[str, int],
    states: Sequence[LimitState],
) -> dict[str, Any]:
    """Combinations that give the receiver the same load are sent once."""
    loads: dict[tuple[object, ...], dict[str, Any]] = {}
    for limit in states:
        for index, combination in enumerate(limit.combinations):
            converted = receiver.convert({key: combination.effects[place] for key, place in taken.items()})
            load = {key: tidy(value) for key, value in converted.items()}
            name = limit.name(index)
            if (
                len(limit.combinations) <= _MOST_SPELLED_OUT
                and len(title := combination.title(actions)) <= _LONGEST_NAME
            ):
                name = Text.same("{name}: {title}", name=name, title=title)
            loads.setdefault((limit.state, *load.values()), {"name": name, "state": limit.state} | load)
    return {"loads": list(loads.values())}


def _offer_spans(
    sheet: Sheet, states: Sequence[LimitState], envelopes: Mapping[State, Envelope], omitted: Sequence[str]
) -> None:
    count = len(envelopes["uls"])

    def loads(spans: Sequence[int]) -> dict[str, Any]:
        return {
            "loads": [load for limit in states for load in _sections(limit, envelopes[limit.state], spans)]
        }

    def beam(index: int) -> dict[str, Any]:
        system = "simple" if count == 1 else "end" if index in (0, count - 1) else "interior"
        return loads([index]) | {"span": tidy(1000 * envelopes["uls"][index][0].l), "system": system}

    for index in range(count):
        label = Text("Send span {n} to a beam", "Veld {n} naar een balk", n=index + 1)
        sheet.handovers.append(Handover(_without(label, omitted), "beam", partial(beam, index)))
    label = Text("Send all spans to a slab, per metre", "Alle velden naar een vloer, per meter")
    sheet.handovers.append(Handover(_without(label, omitted), "slab", partial(loads, range(count))))


def _sections(limit: LimitState, envelope: Envelope, spans: Sequence[int]) -> Iterator[dict[str, Any]]:
    """The design sections of these spans. The largest shear at an end goes with its extreme moments."""
    for index in spans:
        for place, moments, shear in _places(envelope[index], index + 1):
            name = Text.same("{state}: {place}", state=limit.short, place=place)
            for M in moments:
                if limit.state == "uls":
                    yield {"name": name, "state": limit.state, "M_Edy": tidy(M), "V_Ed": tidy(shear)}
                elif M:
                    yield {"name": name, "state": limit.state, "M_Edy": tidy(M)}


def _places(patterns: Sequence[Span], number: int) -> Iterator[tuple[Text, list[float], float]]:
    """The left end, the field and the right end: each with its moment of either sign, and its shear."""
    left, inside, right = zip(*(span.turning_points for span in patterns), strict=True)
    field = [M for M in _either_sign(inside) if M > 0 or min(left + right) > M]
    yield (
        Text("span {n}, left", "veld {n}, links", n=number),
        _either_sign(left),
        max(abs(span.V_left) for span in patterns),
    )
    yield Text("span {n}", "veld {n}", n=number), field, 0.0
    yield (
        Text("span {n}, right", "veld {n}, rechts", n=number),
        _either_sign(right),
        max(abs(span.shear(span.l)) for span in patterns),
    )


def _either_sign(moments: Sequence[float]) -> list[float]:
    largest, smallest = tidy(max(moments)), tidy(min(moments))
    return [M for M in (max(largest, 0.0), min(smallest, 0.0)) if M] or [0.0]
