"""The partial factors and combination factors of EN 1990, for buildings."""

from functools import cached_property
from typing import Any

from betoncheck.core.clause import EN_1990
from betoncheck.core.editions import Annex
from betoncheck.core.inputs import Option, choice
from betoncheck.core.national import National
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

Psi = tuple[float, float, float]

_SET_B = EN_1990.table("A1.2(B)")
GAMMA_G_A = National(
    "gamma_G_a",
    "",
    Text(
        "Unfavourable permanent action, (6.10) and (6.10a)",
        "Ongunstige blijvende belasting, (6.10) en (6.10a)",
    ),
    _SET_B,
    limits=(1, 2),
)
GAMMA_G_B = National(
    "gamma_G_b",
    "",
    Text("Unfavourable permanent action, (6.10b)", "Ongunstige blijvende belasting, (6.10b)"),
    _SET_B,
    limits=(1, 2),
)
GAMMA_G_INF = National(
    "gamma_G_inf",
    "",
    Text("Favourable permanent action", "Gunstige blijvende belasting"),
    _SET_B,
    values={"EN": 1.0, "NL": 0.9},
    limits=(0.5, 1),
)
GAMMA_Q = National("gamma_Q", "", Text("Variable action", "Veranderlijke belasting"), _SET_B, limits=(1, 2.5))
XI = National(
    "xi",
    "",
    Text("Reduction of permanent actions in (6.10b)", "Reductie van blijvende belastingen in (6.10b)"),
    _SET_B,
    values={"EN": 0.85, "BE": 1.0},
    limits=(0.85, 1),
    help=Text(
        "Belgium allows 0.85 only for certified self-weight. The Dutch factors already hold it.",
        "België staat 0,85 alleen toe bij gecertificeerd eigen gewicht. In de Nederlandse factoren zit hij al.",
    ),
)
SET_B_PARAMETERS = (GAMMA_G_A, GAMMA_G_B, GAMMA_G_INF, GAMMA_Q)
_K_FI = National(
    "K_FI",
    "",
    Text("Factor for the consequence class", "Factor voor de gevolgklasse"),
    EN_1990.table("B3").unconfirmed,
)
_K_FI_VALUES = {"CC1": 0.9, "CC2": 1.0, "CC3": 1.1}
_DUTCH = {
    "gamma_G_a": {"CC1": 1.2, "CC2": 1.35, "CC3": 1.5},
    "gamma_G_b": {"CC1": 1.1, "CC2": 1.2, "CC3": 1.3},
    "gamma_Q": {"CC1": 1.35, "CC2": 1.5, "CC3": 1.65},
}


def consequence_class_input() -> Any:
    return choice(
        Text("Consequence class", "Gevolgklasse"),
        Option("CC1", Text("CC1: low", "CC1: gering")),
        Option("CC2", Text("CC2: medium", "CC2: gemiddeld")),
        Option("CC3", Text("CC3: high", "CC3: groot")),
        default="CC2",
        help=Text(
            "Sets the load factors; CC2 suits homes and offices.",
            "Bepaalt de belastingfactoren; CC2 past bij woningen en kantoren.",
        ),
    )


class SetB:
    """The factors for strength. Each is listed in the result when it is first read.

    `split` is for (6.10a) with (6.10b), which the Dutch annex always uses. Without it γ_G,b is γ_G,a.
    """

    def __init__(self, sheet: Sheet, consequence_class: str, *, split: bool = False) -> None:
        self._sheet = sheet
        self._class = consequence_class
        self._dutch = sheet.annex == "NL"
        self.split = split or self._dutch

    def _factor(self, national: National, recommended: float, reduced: bool = False) -> float:
        sheet = self._sheet
        if national.name in sheet.parameters:
            return sheet.national(national)
        if self._dutch:
            unsure = national is GAMMA_G_A and self._class != "CC2"
            return sheet.national(
                national, _DUTCH[national.name][self._class], "unconfirmed" if unsure else None
            )
        K_FI = 1.0 if self._class == "CC2" else sheet.national(_K_FI, _K_FI_VALUES[self._class])
        return sheet.national(national, round(recommended * K_FI * (sheet.national(XI) if reduced else 1), 9))

    @cached_property
    def gamma_G_a(self) -> float:
        return self._factor(GAMMA_G_A, 1.35)

    @cached_property
    def gamma_G_b(self) -> float:
        if not self.split:
            return self._sheet.national(GAMMA_G_B, self.gamma_G_a)
        return self._factor(GAMMA_G_B, 1.35, reduced=True)

    @cached_property
    def gamma_G_inf(self) -> float:
        return self._sheet.national(GAMMA_G_INF)

    @cached_property
    def gamma_Q(self) -> float:
        return self._factor(GAMMA_Q, 1.5)


VARIABLE_TYPES = {
    "A": Text("A: dwellings", "A: wonen"),
    "B": Text("B: offices", "B: kantoren"),
    "C": Text("C: assembly", "C: bijeenkomst"),
    "D": Text("D: shops", "D: winkels"),
    "E": Text("E: storage", "E: opslag"),
    "F": Text("F: light vehicles", "F: lichte voertuigen"),
    "G": Text("G: vehicles to 160 kN", "G: voertuigen tot 160 kN"),
    "H": Text("H: roofs", "H: daken"),
    "snow": Text("snow", "sneeuw"),
    "wind": Text("wind", "wind"),
    "temperature": Text("temperature", "temperatuur"),
}
_PSI: dict[str, Psi] = {
    "A": (0.7, 0.5, 0.3),
    "B": (0.7, 0.5, 0.3),
    "C": (0.7, 0.7, 0.6),
    "D": (0.7, 0.7, 0.6),
    "E": (1.0, 0.9, 0.8),
    "F": (0.7, 0.7, 0.6),
    "G": (0.7, 0.5, 0.3),
    "H": (0, 0, 0),
    "snow": (0.5, 0.2, 0),
    "wind": (0.6, 0.2, 0),
    "temperature": (0.6, 0.5, 0),
}
_NATIONAL_PSI: dict[Annex, dict[str, Psi]] = {
    "EN": {},
    "BE": {"snow": (0.5, 0, 0)},
    "NL": {
        "A": (0.4, 0.5, 0.3),
        "B": (0.5, 0.5, 0.3),
        "C": (0.6, 0.7, 0.6),
        "D": (0.4, 0.7, 0.6),
        "snow": (0, 0.2, 0),
        "wind": (0, 0.2, 0),
        "temperature": (0, 0.5, 0),
    },
}


def psi_factors(sheet: Sheet, variable_type: str) -> Psi:
    """ψ_0, ψ_1 and ψ_2, now listed in the result. Snow is for sites below 1000 m."""
    national = _NATIONAL_PSI[sheet.annex].get(variable_type)
    psi = national or _PSI[variable_type]
    unconfirmed = not national and variable_type in ("snow", "wind", "temperature")
    table = EN_1990.table("A1.1")
    rule = Text.same(
        "ψ_0, ψ_1, ψ_2 ({type}): {psi}", type=VARIABLE_TYPES[variable_type], psi=[*map(float, psi)]
    )
    sheet.assume(rule, table.unconfirmed if unconfirmed else table)
    return psi
