"""Checks the required duration, then finds the longest standard one that passes."""

from collections.abc import Mapping
from itertools import takewhile

from betoncheck.codes.bending import AXIAL, BENDING, MIN_ECCENTRICITY
from betoncheck.codes.column_inputs import geometry_of
from betoncheck.codes.fire_tables import A_FIRE, FIRE_AXIS_DISTANCE, FIRE_SIZE, SIZE_MIN
from betoncheck.codes.materials import Concrete, Steel
from betoncheck.core.checks import passes
from betoncheck.core.exhibits import Table
from betoncheck.core.formula import Quantity
from betoncheck.core.numbers import show_unity
from betoncheck.core.refusal import Refusal
from betoncheck.core.reported import Reported
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from . import equation, figures, method_a, reduced_section
from .inputs import MINUTES, Inputs
from .member import AXIS_DISTANCE, Member, Method

_LONGEST = Quantity(
    "fire_longest",
    "min",
    Text("Longest standard duration that passes", "Langste standaardduur die voldoet"),
    symbol="",
)
CHECKS = (FIRE_SIZE, FIRE_AXIS_DISTANCE, equation.FIRE_DURATION, AXIAL, BENDING, MIN_ECCENTRICITY)
VALUES: tuple[Quantity, ...] = (
    *(_LONGEST, AXIS_DISTANCE, method_a.mu_fi, SIZE_MIN, A_FIRE),
    *(equation.OMEGA, equation.b_eff, equation.R),
    *equation.TERMS,
    *reduced_section.VALUES,
)

_SURFACE = Text(
    "With an axis distance of 70 mm or more, surface reinforcement may be needed against falling-off.",
    "Bij een wapeningsafstand van 70 mm of meer kan huidwapening nodig zijn tegen het afvallen van beton.",
)


def run(given: Inputs, sheet: Sheet) -> None:
    nen = sheet.code == "nen6720"
    if nen and given.member == "wall":
        raise Refusal(
            "member", Text("NEN 6071 is offered for columns only.", "NEN 6071 is er alleen voor kolommen.")
        )
    loads = given.loads or ()
    concrete = Concrete(sheet, given.concrete, strongest=50)
    member = Member(given, concrete, Steel(sheet, given.steel), geometry_of(given, loads), loads)
    method = _method(member, sheet)
    method.check(given.fire, sheet)
    trace = Reported(sheet, Text("After {n} minutes of fire", "Na {n} minuten brand", n=given.fire), VALUES)
    trace.value(AXIS_DISTANCE, member.a)
    method.report(sheet, trace)
    unities = {minutes: _unity(method, minutes, sheet) for minutes in method.DURATIONS}
    _state_longest(given.fire, unities, sheet)
    if member.a >= 70:
        sheet.warn(_SURFACE)
    sheet.not_checked(
        Text("The member at normal temperature", "Het element bij normale temperatuur"),
        Text("Spalling", "Afspatten van beton"),
        Text(
            "Unbraced members, and fires other than the standard one",
            "Ongeschoorde elementen, en andere branden dan de standaardbrand",
        ),
    )
    figures.add(sheet, method, unities)


def _method(member: Member, sheet: Sheet) -> Method:
    if sheet.code == "nen6720":
        return reduced_section.ReducedSection(member, sheet)
    if member.given.method == "equation":
        return equation.Equation(member, sheet)
    return method_a.Tabulated(member, sheet)


def _unity(method: Method, minutes: int, sheet: Sheet) -> float | None:
    if minutes == method.member.given.fire:
        return sheet.unity
    other = sheet.branch()
    method.check(minutes, other)
    return other.unity


def _state_longest(required: int, unities: Mapping[int, float | None], sheet: Sheet) -> None:
    """A member that lasts the required time lasts a shorter one too, whatever factors were entered."""
    lasting = list(takewhile(lambda n: passes(unities[n]) or (n < required and sheet.ok), unities))
    longest = sheet.values[_LONGEST.name] = max(lasting, default=None)
    title = Text("No standard duration passes", "Geen enkele standaardduur voldoet")
    if longest:
        title = Text.same("{label}: {minutes}", label=_LONGEST.label, minutes=MINUTES(n=longest))
    rows = [(MINUTES(n=minutes), *_verdict(unity)) for minutes, unity in unities.items()]
    columns = Text("Duration", "Tijdsduur"), Text("Unity", "Unity check"), Text("Verdict", "Oordeel")
    sheet.tables.append(Table(title, columns, rows, marked=[list(unities).index(required)], main=True))


def _verdict(unity: float | None) -> tuple[Text, Text]:
    ok = passes(unity)
    figure = Text(show_unity(unity, ok, "en"), show_unity(unity, ok, "nl"))
    if unity is None:
        return figure, Text("fails, or beyond the method", "voldoet niet, of buiten de methode")
    return figure, Text("passes", "voldoet") if ok else Text("fails", "voldoet niet")
