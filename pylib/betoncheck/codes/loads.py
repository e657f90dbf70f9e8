"""The entries of `loads`, and their limit states."""

from collections.abc import Sequence
from typing import Any, Literal, TypeVar, Unpack

from betoncheck.core.inputs import Option, Record, choice, equals, number, table, text
from betoncheck.core.inputs.field import Common
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

State = Literal["uls", "accidental", "fatigue", "characteristic", "frequent", "quasi-permanent"]
SERVICE_STATES: tuple[State, ...] = ("characteristic", "frequent", "quasi-permanent")
MOST_LOADS = 200_000

STATE_NAMES: dict[State, Text] = {
    "uls": Text("ultimate", "UGT"),
    "accidental": Text("accidental", "buitengewoon"),
    "fatigue": Text("fatigue", "vermoeiing"),
    "characteristic": Text("characteristic", "karakteristiek"),
    "frequent": Text("frequent", "frequent"),
    "quasi-permanent": Text("quasi-permanent", "quasi-blijvend"),
}

_ACTIONS = {
    "N_Ed": (
        Text("Axial force", "Normaalkracht"),
        "kN",
        Text("Compression is positive.", "Druk is positief."),
    ),
    "M_Edy": (
        Text("Moment about y", "Moment om y"),
        "kNm",
        Text("Positive compresses the +z face.", "Positief geeft druk aan de +z-zijde."),
    ),
    "M_Edz": (
        Text("Moment about z", "Moment om z"),
        "kNm",
        Text("Positive compresses the +y face.", "Positief geeft druk aan de +y-zijde."),
    ),
    "V_Ed": (Text("Shear force", "Dwarskracht"), "kN", Text("Design value.", "Rekenwaarde.")),
}


def action_input(key: Literal["N_Ed", "M_Edy", "M_Edz", "V_Ed"], **common: Unpack[Common]) -> Any:
    """One of the usual actions; 0 if it is left out."""
    label, unit, help = _ACTIONS[key]
    common.setdefault("help", help)
    common.setdefault("default", 0)
    return number(label, unit, action=True, **common)


def state_input(*offered: State) -> Any:
    """Every state is accepted, as `checked_loads` sorts them out; the form offers only these."""
    options = (Option(state, label, hidden=state not in offered) for state, label in STATE_NAMES.items())
    return choice(Text("Limit state", "Grenstoestand"), *options, default="uls", folded=len(offered) == 1)


class NamedLoad(Record):
    """A load without a limit state."""

    name: str | None = text(Text("Name", "Naam"), default=None)

    @property
    def title(self) -> str:
        return self.name or Text("load {n}", "belasting {n}", n=str(self.index + 1))


class Load(NamedLoad):
    """A load of a calculator that checks the ultimate limit state only."""

    state: State = state_input("uls")
    duration: str | None = choice(
        Text("Duration", "Duur"),
        Option("short", Text("short", "kort")),
        Option("long", Text("long", "lang")),
        default=None,
        default_text=Text("automatic", "automatisch"),
        help=Text(
            "Short for a characteristic load and long for the others, unless you choose.",
            "Kort voor een karakteristieke belasting en lang voor de andere, tenzij u kiest.",
        ),
        when=equals("state", *SERVICE_STATES),
        folded=True,
    )

    @property
    def long_term(self) -> bool:
        return self.duration == "long" if self.duration else self.state != "characteristic"


class ServiceLoad(Load):
    """A load of a calculator that has service checks too."""

    state: State = state_input("uls", *SERVICE_STATES)


def loads_input(row: type[NamedLoad], **common: Unpack[Common]) -> Any:
    """The table `loads`, in which the page lets users paste rows from an analysis program."""
    return table(Text("Loads", "Belastingen"), row, most=MOST_LOADS, **common)


L = TypeVar("L", bound=Load)


def checked_loads(sheet: Sheet, loads: Sequence[L], *states: State) -> list[L]:
    """The loads in these states (by default `uls`). Other service loads are skipped, the rest refused."""
    states = states or ("uls",)
    skipped = [load for load in loads if load.state not in states]
    for load in skipped:
        if load.state not in SERVICE_STATES:
            message = Text(
                "This calculator has no check for the state “{state}”. It checks: {states}.",
                "Deze berekening heeft geen toets voor de toestand “{state}”. Zij toetst: {states}.",
            )
            raise Refusal(load.at("state"), message(state=STATE_NAMES[load.state], states=_names(states)))
    if len(skipped) == len(loads):
        message = Text(
            "No load is left to check. Enter one in a state that this calculator checks: {states}.",
            "Er blijft geen belasting over. Vul er een in met een toestand die deze berekening toetst: {states}.",
        )
        raise Refusal("loads", message(states=_names(states)))
    if skipped:
        warning = Text(
            "Service loads without a check here are skipped: {loads}.",
            "Bruikbaarheidsbelastingen waarvoor hier geen toets bestaat, zijn overgeslagen: {loads}.",
        )
        sheet.warn(warning(loads=titles(skipped)))
    return [load for load in loads if load.state in states]


def titles(loads: Sequence[NamedLoad]) -> Text:
    """The names of a few loads, for a warning that must stay short with thousands."""
    first = [load.title for load in loads[:5]]
    if len(loads) <= 5:
        return Text.same("{first}", first=first)
    return Text("{first} and {n} more", "{first} en nog {n}", first=first, n=len(loads) - 5)


def _names(states: Sequence[State]) -> list[Text]:
    return [STATE_NAMES[state] for state in states]
