"""The design properties of reinforcing steel. Stresses are in MPa and strains in ‰."""

from functools import cached_property

from betoncheck.codes import national
from betoncheck.core.clause import EC2_2004, EC2_2023, VBC
from betoncheck.core.expression import scale
from betoncheck.core.formula import Quantity, formula
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from .inputs import NAMED_STEEL, SteelInput, SteelStrength
from .material import Material

_DUCTILITY = {"A": (1.05, 25.0), "B": (1.08, 50.0), "C": (1.15, 75.0)}
_NEN_F_YD = {500: 435.0, 400: 350.0, 220: 190.0}

_F_YK = Quantity("f_yk", "MPa", Text("Yield strength", "Vloeigrens"))
_E_S = Quantity("E_s", "MPa", SteelStrength.fields["E_s"].label)
_K = Quantity("k", "", SteelStrength.fields["k"].label, EC2_2004.table("C.1"))
_EPS_UK = Quantity("eps_uk", "‰", SteelStrength.fields["eps_uk"].label, EC2_2004.table("C.1"))
_STRAIN_LIMIT = Text("Design strain limit", "Rekenwaarde van de grensrek")


@formula("MPa", SteelStrength.fields["f_yd"].label, EC2_2004("3.2.7(2)"))
def f_yd(f_yk: float, gamma_s: float) -> float:
    return f_yk / gamma_s


@formula("‰", Text("Yield strain", "Vloeirek"), EC2_2004("3.2.7(2)"))
def eps_yd(f_yd: float, E_s: float) -> float:
    return scale(f_yd / E_s, 3)


@formula("‰", _STRAIN_LIMIT, EC2_2004("3.2.7(2)"), symbols={"share": "k_ud"})
def eps_ud(share: float, eps_uk: float) -> float:
    return share * eps_uk


@formula("‰", _STRAIN_LIMIT, EC2_2023("5.2.4"), name="eps_ud")
def eps_ud_2023(eps_uk: float, gamma_s: float) -> float:
    return eps_uk / gamma_s


F_YD, EPS_UD = f_yd, eps_ud


class Steel(Material):
    def __init__(self, sheet: Sheet, given: SteelInput, *, accidental: bool = False) -> None:
        self.name = given if isinstance(given, str) else None
        heading = Text("Reinforcing steel {name}", "Betonstaal {name}", name=self.name or "")
        super().__init__(sheet, given, heading, accidental)
        self._given = given
        f_yk = NAMED_STEEL[given][0] if isinstance(given, str) else given.f_yk
        if sheet.code == "nen6720":
            least, most = 220, 500
        else:
            least, most = 400, 700 if sheet.second_generation else 500 if sheet.annex == "BE" else 600
        self._require_within("steel" if self.name else "steel.f_yk", Text.same("f_yk"), f_yk, least, most)
        self._f_yk = float(f_yk)
        self._clause = (
            EC2_2023("5.2.4") if sheet.second_generation else VBC if sheet.code == "nen6720" else None
        )

    @cached_property
    def f_yk(self) -> float:
        return self._trace.value(_F_YK, self._f_yk)

    @cached_property
    def ductility(self) -> str:
        return NAMED_STEEL[self._given][1] if isinstance(self._given, str) else self._given.ductility

    @cached_property
    def gamma_s(self) -> float:
        return self._sheet.national(national.GAMMA_S_ACCIDENTAL if self._accidental else national.GAMMA_S)

    @cached_property
    def f_yd(self) -> float:
        return self._property(F_YD, self._computed_f_yd)

    def _computed_f_yd(self) -> float:
        cited = F_YD.variant(clause=self._clause)
        if self._sheet.code != "nen6720":
            return self._trace(cited, self.f_yk, self.gamma_s)
        if self.f_yk not in _NEN_F_YD:
            return self._trace(cited, self.f_yk, 1.15)
        tabulated = cited if self.f_yk == 500 else F_YD.variant(clause=VBC.unconfirmed)
        return self._trace.value(tabulated, _NEN_F_YD[int(self.f_yk)])

    @cached_property
    def E_s(self) -> float:
        return self._property(_E_S, lambda: self._trace.value(_E_S, 200000.0))

    @cached_property
    def eps_yd(self) -> float:
        return self._trace(eps_yd.variant(clause=self._clause), self.f_yd, self.E_s)

    @cached_property
    def k(self) -> float:
        return self._property(_K, lambda: self._trace.value(_K, _DUCTILITY[self.ductility][0]))

    @cached_property
    def eps_uk(self) -> float:
        return self._property(_EPS_UK, lambda: self._trace.value(_EPS_UK, _DUCTILITY[self.ductility][1]))

    @cached_property
    def eps_ud(self) -> float:
        """Eurocodes only: NEN 6720 has no strain limit."""
        if self._sheet.second_generation:
            limit = self._trace(eps_ud_2023, self.eps_uk, self.gamma_s)
        else:
            limit = self._trace(eps_ud, self._sheet.national(national.ULTIMATE_STRAIN_SHARE), self.eps_uk)
        if limit <= self.eps_yd:
            message = Text(
                "The strain limit ({a} ‰) must exceed the yield strain ({b} ‰).",
                "De grensrek ({a} ‰) moet groter zijn dan de vloeirek ({b} ‰).",
            )
            raise Refusal("steel.eps_uk", message(a=limit, b=self.eps_yd))
        return limit
