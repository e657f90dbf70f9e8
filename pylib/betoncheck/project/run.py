"""Runs one calculation of the case format."""

from typing import Any, cast

from betoncheck.calculators import calculator, kinds
from betoncheck.core.calculator import Calculator
from betoncheck.core.editions import ANNEX_NAMES, CODE_NAMES, Annex, Code
from betoncheck.core.inputs import Reading, need
from betoncheck.core.refusal import Refusal, unknown_name
from betoncheck.core.result import Result, conclude
from betoncheck.core.sheet import Progress, Sheet
from betoncheck.core.text import Text

_KEYS = ("name", "kind", "code", "annex", "parameters", "input")


def run(
    calculation: object,
    *,
    detailed: bool = True,
    verdict_only: bool = False,
    focus: int | None = None,
    progress: Progress | None = None,
) -> Result:
    """Never raises for bad input: the result then holds the errors.

    Without `detailed` there are no steps or figures, and with `verdict_only` values may be missing.
    `focus` is the index of the load to trace.
    """
    try:
        return run_unguarded(
            calculation, detailed=detailed, verdict_only=verdict_only, focus=focus, progress=progress
        )
    except Exception as fault:
        message = Text(
            "This input could not be calculated, and nothing was checked. That is a fault in betoncheck ({fault}).",
            "Deze invoer kon niet worden berekend; er is niets getoetst. Dat is een fout in betoncheck ({fault}).",
            fault=f"{type(fault).__name__}: {fault}"[:200],
        )
        return Result(**_heading(calculation), errors=Refusal("input", message).errors)


def run_unguarded(
    calculation: object,
    *,
    detailed: bool = True,
    verdict_only: bool = False,
    focus: int | None = None,
    progress: Progress | None = None,
) -> Result:
    """As `run`, but a fault in our own code is raised. The tests use this."""
    heading = _heading(calculation)
    try:
        given = _envelope(calculation)
        found = calculator(_pick(given, "kind", kinds()))
        code = cast(Code, _pick(given, "code", found.codes, "ec2-2004"))
        annex = cast(Annex, _pick(given, "annex", tuple(ANNEX_NAMES), "EN"))
        sheet = Sheet(
            code if found.follows_code else "ec2-2004",
            annex,
            detailed=detailed,
            verdict_only=verdict_only,
            focus=focus,
            progress=progress,
        )
        _warn_of_edition(sheet)
        _read_parameters(found, given.get("parameters", {}), sheet)
        found.run(sheet.read(found.inputs, given["input"]), sheet)
    except Refusal as refusal:
        return Result(**heading, errors=refusal.errors)
    _warn_of_unused_inputs(sheet)
    _warn_of_unused_parameters(found, sheet)
    return conclude(heading, sheet, calculation)


def _heading(calculation: object) -> dict[str, Any]:
    given = {"code": "ec2-2004", "annex": "EN"} | (calculation if isinstance(calculation, dict) else {})
    return {key: given[key] if isinstance(given.get(key), str) else None for key in _KEYS[:4]}


def _envelope(calculation: object) -> dict[str, Any]:
    shape = Text(
        "A calculation is an object with “kind” and “input”.",
        "Een berekening is een object met “kind” en “input”.",
    )
    if not isinstance(calculation, dict):
        raise Refusal("kind", shape)
    for key in calculation:
        if key not in _KEYS:
            raise Refusal(str(key), unknown_name(str(key), _KEYS))
    if not isinstance(calculation.get("input"), dict):
        raise Refusal("input", shape)
    if not isinstance(calculation.get("name", ""), str):
        raise Refusal("name", Text("Enter a text.", "Vul een tekst in."))
    return calculation


def _pick(given: dict[str, Any], key: str, options: tuple[str, ...], default: str | None = None) -> str:
    value = given.get(key, default)
    if not isinstance(value, str) or value not in options:
        raise Refusal(key, Text("Choose one of {options}.", "Kies een van {options}.", options=options))
    return value


def _read_parameters(found: Calculator[Any], raw: object, sheet: Sheet) -> None:
    if not isinstance(raw, dict):
        raise Refusal("parameters", Text("Enter names with their values.", "Vul namen met hun waarden in."))
    known = {national.name: national for national in found.parameters}
    reading = Reading(sheet.code, sheet.annex)
    for key, value in raw.items():
        path = f"parameters.{key}"
        if key not in known:
            reading.refuse(path, unknown_name(str(key), known))
        elif (number := known[key].input.read(value, path, reading)) is not None:
            sheet.parameters[key] = number
    if reading.errors:
        raise Refusal.of(reading.errors)


def _warn_of_edition(sheet: Sheet) -> None:
    if sheet.annex != sheet.chosen_annex:
        sheet.warn(
            Text(
                "The second generation uses the recommended values: the {annex} annex is not applied.",
                "De tweede generatie rekent met de aanbevolen waarden: de bijlage {annex} is niet toegepast.",
                annex=sheet.chosen_annex,
            )
        )
    if sheet.code == "pren-2021":
        sheet.warn(
            Text("prEN 1992-1-1:2021 is a superseded draft.", "prEN 1992-1-1:2021 is een vervallen ontwerp.")
        )
    if sheet.code == "nen6720":
        sheet.warn(Text("NEN 6720 is withdrawn.", "NEN 6720 is ingetrokken."))


def _warn_of_unused_inputs(sheet: Sheet) -> None:
    if unused := need(sheet.reading).unused():
        inputs = [Text.same("{label} ({path})", label=label, path=path) for path, label in unused.items()]
        sheet.warn(
            Text("Not used in this calculation: {x}.", "Niet gebruikt in deze berekening: {x}.", x=inputs)
        )


def _warn_of_unused_parameters(found: Calculator[Any], sheet: Sheet) -> None:
    used = {getattr(p.subject, "name", None) for p in sheet.premises.values() if p.status == "override"}
    for national in found.parameters:
        if national.name not in sheet.parameters or national.name in used:
            continue
        if sheet.code in national.codes:
            why = Text("it plays no part in this calculation", "hij speelt in deze berekening geen rol")
        else:
            why = Text(
                "{code} has no such value", "{code} kent deze waarde niet", code=CODE_NAMES[sheet.code]
            )
        unused = Text(
            "The parameter {name} is not used: {why}.", "De parameter {name} is niet gebruikt: {why}."
        )
        sheet.warn(unused(name=national.name, why=why))
