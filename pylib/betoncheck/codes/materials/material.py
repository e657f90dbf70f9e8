"""What concrete and steel share: a property is either overridden or computed."""

from collections.abc import Callable

from betoncheck.core.editions import CODE_NAMES
from betoncheck.core.formula import Quantity
from betoncheck.core.inputs import Record
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text


class Material:
    def __init__(self, sheet: Sheet, given: str | Record, heading: Text, accidental: bool) -> None:
        if accidental:
            heading = Text("{heading}, accidental", "{heading}, buitengewoon", heading=heading)
        self._sheet = sheet
        self._overrides = None if isinstance(given, str) else given
        self._accidental = accidental
        self._trace = sheet.trace(heading)

    def _property(self, quantity: Quantity, compute: Callable[[], float]) -> float:
        override: float | None = getattr(self._overrides, quantity.name, None)
        if override is None:
            return compute()
        self._sheet.override(quantity, override)
        return self._trace.value(Quantity(quantity.name, quantity.unit, quantity.label), override, _ENTERED)

    def _require_within(self, path: str, strength: Text, value: float, least: float, most: float) -> None:
        if not least <= value <= most:
            message = Text(
                "This calculation covers {strength} from {least} to {most} MPa under {code}.",
                "Deze berekening geldt voor {strength} van {least} tot en met {most} MPa bij {code}.",
            )
            raise Refusal(
                path, message(strength=strength, least=least, most=most, code=CODE_NAMES[self._sheet.code])
            )


_ENTERED = Text("as entered", "zoals opgegeven")
