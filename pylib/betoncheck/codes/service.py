"""The service state: the modulus of a cracked section, and the limits on its stresses."""

from collections.abc import Sequence

from betoncheck.core.checks import Check
from betoncheck.core.clause import EC2_2004, EC2_2023, MECHANICS, OUR_RULE, Status
from betoncheck.core.formula import SILENT, Quantity, Trace, formula
from betoncheck.core.inputs import Record, flag, number
from betoncheck.core.national import National
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from .loads import Load, titles
from .materials import Concrete, Steel

STEEL_STRESS = Check(
    "steel_stress", Text("Steel stress", "Staalspanning"), "MPa", "service", EC2_2004("7.2(5)")
)
CONCRETE_STRESS = Check(
    "concrete_stress", Text("Concrete stress", "Betonspanning"), "MPa", "service", EC2_2004("7.2(2)")
)
SIGMA_S_CHAR = Quantity(
    "sigma_s_char", "MPa", Text("Largest tension in a bar", "Grootste trekspanning in een staaf"), MECHANICS
)
SIGMA_C_CHAR = Quantity(
    "sigma_c_char", "MPa", Text("Largest concrete stress", "Grootste betondrukspanning"), MECHANICS
)
NO_EQUILIBRIUM = Text(
    "The cracked section cannot carry this load.", "De gescheurde doorsnede kan deze belasting niet dragen."
)

_CONCRETE_SHARE = National(
    "k_1_stress",
    "",
    Text("Permitted concrete stress over f_ck", "Toelaatbare betonspanning gedeeld door f_ck"),
    EC2_2004("7.2(2)"),
    symbol="k_1",
)
_STEEL_SHARE = National(
    "k_3_stress",
    "",
    Text("Permitted steel stress over f_yk", "Toelaatbare staalspanning gedeeld door f_yk"),
    EC2_2004("7.2(5)"),
    symbol="k_3",
    values={"EN": 0.8},
)
_MODULUS = Text("Modulus of the concrete under this load", "E-modulus van het beton bij deze belasting")


class ServiceInputs(Record):
    creep: float = number(
        Text("Creep coefficient", "Kruipcoëfficiënt"),
        min=0,
        max=5,
        default=2.0,
        symbol="phi",
        help=Text(
            "Lowers the modulus under long-term loads.", "Verlaagt de E-modulus bij langdurige belasting."
        ),
    )
    w_max: float | None = number(
        Text("Permitted crack width", "Toelaatbare scheurwijdte"),
        "mm",
        min=0.05,
        max=0.5,
        default=None,
        default_text=Text("by exposure", "naar milieuklasse"),
        help=Text("Replaces the national limit.", "Vervangt de nationale grenswaarde."),
    )
    alpha_e_with_creep: bool = flag(
        Text("Modular ratio with creep in the crack width", "Modulusverhouding met kruip in de scheurwijdte"),
        default=False,
        help=Text(
            "As some programs do; the standard takes E_cm.", "Zoals sommige programma's; de norm neemt E_cm."
        ),
    )


@formula("MPa", _MODULUS, EC2_2004("7.4.3(5)", "7.20"))
def E_c_eff(E_cm: float, phi: float) -> float:
    return E_cm / (1 + phi)


@formula("MPa", _MODULUS, EC2_2023("9.1"), name="E_c_eff")
def E_c_eff_2023(E_cm: float, phi: float) -> float:
    return 1.05 * E_cm / (1 + phi)


@formula("MPa", Text("Permitted steel stress", "Toelaatbare staalspanning"), EC2_2004("7.2(5)"))
def sigma_s_max(k_3: float, f_yk: float) -> float:
    return k_3 * f_yk


@formula("MPa", Text("Permitted concrete stress", "Toelaatbare betonspanning"), EC2_2004("7.2(2)"))
def sigma_c_max(k_1: float, f_ck: float) -> float:
    return k_1 * f_ck


def effective_modulus(
    sheet: Sheet, trace: Trace, concrete: Concrete, given: ServiceInputs, long_term: bool
) -> float:
    """E_c of the cracked elastic section."""
    sheet.assume(_ALWAYS_CRACKED, OUR_RULE)
    if not long_term:
        return concrete.E_cm
    return trace(E_c_eff_2023 if sheet.second_generation else E_c_eff, concrete.E_cm, given.creep)


def _concrete_share(sheet: Sheet, exposure: Sequence[str]) -> tuple[float, Status | None] | None:
    """σ_c/f_ck; `None` where the classes set no limit."""
    severe = any(name.startswith(("XD", "XF", "XS")) for name in exposure)
    if sheet.annex != "BE":
        return (0.6, None) if severe else None
    if severe:
        return 0.5, None
    if any(name.startswith(("EE2", "EE3", "EE4", "ES")) for name in exposure):
        return 0.5, "unconfirmed"
    return 0.6, None


class StressLimits:
    """Enter every service load with `check`, then call `warn` once. Stresses are positive, in MPa."""

    def __init__(self, sheet: Sheet, concrete: Concrete, steel: Steel, exposure: Sequence[str]) -> None:
        self._sheet, self._concrete, self._steel = sheet, concrete, steel
        self._share = _concrete_share(sheet, exposure)
        self._flagged: dict[Text, list[Load]] = {}

    def limits(self, trace: Trace = SILENT) -> tuple[float, float | None]:
        """For the steel and the concrete under a characteristic load; the second may not exist."""
        sheet = self._sheet
        steel = trace(sigma_s_max, sheet.national(_STEEL_SHARE), self._steel.f_yk)
        if self._share is None:
            return steel, None
        return steel, trace(sigma_c_max, sheet.national(_CONCRETE_SHARE, *self._share), self._concrete.f_ck)

    def check(self, load: Load, sigma_s: float | None, sigma_c: float | None) -> None:
        """`None` says that the section found no equilibrium. Only a characteristic load has checks."""
        f_ck = self._concrete.f_ck
        if load.state == "characteristic":
            steel, concrete = self.limits()
            note = NO_EQUILIBRIUM if sigma_s is None else None
            self._sheet.check(STEEL_STRESS, sigma_s, steel, load, note=note)
            if concrete is not None:
                self._sheet.check(CONCRETE_STRESS, sigma_c, concrete, load, note=note)
            elif sigma_c is not None and sigma_c > 0.6 * f_ck:
                self._flagged.setdefault(_SPLITS, []).append(load)
        if load.state == "quasi-permanent" and sigma_c is not None and sigma_c > 0.45 * f_ck:
            self._flagged.setdefault(_CREEPS, []).append(load)
        if sigma_s is not None and sigma_s > self._steel.f_yk:
            self._flagged.setdefault(_YIELDS, []).append(load)

    def warn(self) -> None:
        for warning, loads in self._flagged.items():
            self._sheet.warn(warning(loads=titles(loads)))


_ALWAYS_CRACKED = Text(
    "Service stresses are those of the cracked section, also below the cracking moment.",
    "Gebruiksspanningen zijn die van de gescheurde doorsnede, ook onder het scheurmoment.",
)
_SPLITS = Text(
    "The concrete stress exceeds 0.6 f_ck under {loads}. This exposure sets no limit, but cracks along the "
    "member may form.",
    "De betonspanning is groter dan 0,6 f_ck bij {loads}. Deze milieuklasse stelt geen grens, maar er kunnen "
    "langsscheuren ontstaan.",
)
_CREEPS = Text(
    "The quasi-permanent concrete stress exceeds 0.45 f_ck under {loads}: creep is no longer linear.",
    "De quasi-blijvende betonspanning is groter dan 0,45 f_ck bij {loads}: de kruip is niet meer lineair.",
)
_YIELDS = Text(
    "The bars yield in service under {loads}: the stress exceeds f_yk.",
    "De wapening vloeit in de gebruikstoestand bij {loads}: de spanning is groter dan f_yk.",
)
