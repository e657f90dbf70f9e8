"""Where a rule comes from, and how sure we are of it."""

from dataclasses import dataclass, replace
from typing import Literal

from .text import Text

Status = Literal["sourced", "unconfirmed", "our_choice", "override"]

STATUS_NAMES: dict[Status, Text] = {
    "sourced": Text("from a published source", "uit een gepubliceerde bron"),
    "unconfirmed": Text("not confirmed against the standard", "niet geverifieerd aan de norm"),
    "our_choice": Text("our choice", "onze keuze"),
    "override": Text("override", "zelf opgegeven"),
}


@dataclass(frozen=True)
class Clause:
    """A document, or a place in it: `EC2_2004("6.4.4(1)", "6.47")`."""

    document: Text
    place: str = ""
    equation: str = ""
    status: Status = "sourced"

    def __call__(self, place: str = "", equation: str = "") -> "Clause":
        return replace(self, place=place, equation=equation)

    def table(self, number: str) -> "Clause":
        return self._with(Text("Table {number}", "tabel {number}", number=number))

    def figure(self, number: str) -> "Clause":
        return self._with(Text("Figure {number}", "figuur {number}", number=number))

    def annex(self, letter: str) -> "Clause":
        return self._with(Text("Annex {letter}", "bijlage {letter}", letter=letter))

    def _with(self, part: Text) -> "Clause":
        return replace(self, place=Text.same("{parts}", parts=[self.place, part]) if self.place else part)

    @property
    def unconfirmed(self) -> "Clause":
        """The rule is from memory: no text of the standard, and no source, confirms it."""
        return replace(self, status="unconfirmed")

    @property
    def our_choice(self) -> "Clause":
        """The standard is silent here, or we go beyond it."""
        return replace(self, status="our_choice")

    @property
    def text(self) -> Text:
        parts = [self.document, self.place, self.equation and f"({self.equation})"]
        return Text.same("{parts}", parts=[part for part in parts if part])


EC2_2004 = Clause(Text.same("EN 1992-1-1:2004"))
EC2_2023 = Clause(Text.same("EN 1992-1-1:2023"))
EC2_FIRE = Clause(Text.same("EN 1992-1-2:2004"))
EN_1990 = Clause(Text.same("EN 1990:2002"))
VBC = Clause(Text.same("NEN 6720"))
GEOMETRY = Clause(Text("geometry", "geometrie"))
MECHANICS = Clause(Text("mechanics", "mechanica"))
OUR_RULE = Clause(Text.same("betoncheck"), status="our_choice")
