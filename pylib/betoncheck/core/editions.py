"""The codes and national annexes that a calculation can name."""

from typing import Literal

from .text import Text

Code = Literal["ec2-2004", "ec2-2023", "pren-2021", "nen6720"]
Annex = Literal["EN", "NL", "BE"]

FIRST_GENERATION: tuple[Code, ...] = ("ec2-2004",)
SECOND_GENERATION: tuple[Code, ...] = ("ec2-2023", "pren-2021")
EUROCODES: tuple[Code, ...] = FIRST_GENERATION + SECOND_GENERATION
NEN_6720: tuple[Code, ...] = ("nen6720",)
ALL_CODES: tuple[Code, ...] = EUROCODES + NEN_6720

CODE_NAMES: dict[Code, Text] = {
    "ec2-2004": Text.same("EN 1992-1-1:2004"),
    "ec2-2023": Text.same("EN 1992-1-1:2023"),
    "pren-2021": Text("prEN 1992-1-1:2021 (draft)", "prEN 1992-1-1:2021 (ontwerp)"),
    "nen6720": Text.same("NEN 6720"),
}

ANNEX_NAMES: dict[Annex, Text] = {
    "EN": Text("Recommended values", "Aanbevolen waarden"),
    "NL": Text("Netherlands", "Nederland"),
    "BE": Text("Belgium", "België"),
}
