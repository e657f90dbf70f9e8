"""The design properties of concrete. Stresses are in MPa and strains in ‰."""

from copy import copy
from functools import cached_property

from betoncheck.codes import national
from betoncheck.core.clause import EC2_2023, VBC
from betoncheck.core.formula import SILENT, Formula
from betoncheck.core.inputs import need
from betoncheck.core.national import National
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from . import concrete_formulas as formulas
from .inputs import NAMED_CONCRETE, ConcreteInput, ConcreteStrength
from .material import Material

F_CD, F_CTD, ETA_CC = formulas.f_cd, formulas.f_ctd, formulas.eta_cc

_F_CD_SHEAR = F_CD.variant(
    label=Text("Design strength in shear", "Rekenwaarde van de druksterkte bij afschuiving")
)


class Concrete(Material):
    """`k_f` raises the partial factors of an uncased pile; `strongest` is a calculator's own limit on f_ck."""

    def __init__(
        self,
        sheet: Sheet,
        given: ConcreteInput,
        *,
        accidental: bool = False,
        k_f: float = 1.0,
        strongest: float = 100,
    ) -> None:
        self.name = given if isinstance(given, str) else None
        super().__init__(
            sheet, given, Text("Concrete {name}", "Beton {name}", name=self.name or ""), accidental
        )
        self._k_f = k_f
        if sheet.code == "nen6720":
            if self.f_ck_cube is None:
                raise Refusal(
                    "concrete.f_ck_cube",
                    Text("NEN 6720 needs the cube strength.", "NEN 6720 vraagt de kubusdruksterkte."),
                )
            path = "concrete" if self.name else "concrete.f_ck_cube"
            self._require_within(path, Text.same("f_ck,cube"), self.f_ck_cube, 15, 65)
            self.f_ck = 0.8 * self._trace.value(formulas.F_CK_CUBE, self.f_ck_cube)
        else:
            f_ck = NAMED_CONCRETE[given][0] if isinstance(given, str) else need(given.f_ck)
            most = min(strongest, 100 if sheet.second_generation else 90)
            self._require_within(
                "concrete" if self.name else "concrete.f_ck", Text.same("f_ck"), f_ck, 12, most
            )
            self.f_ck = self._trace.value(formulas.F_CK, float(f_ck))
        self._high_strength = sheet.code == "ec2-2004" and self.f_ck > 50
        if isinstance(given, ConcreteStrength):
            self._require_rising_strains(given)
        if sheet.second_generation:
            sheet.note(need(national.K_TC.help))

    def _require_rising_strains(self, given: ConcreteStrength) -> None:
        """On a copy that leaves no trace, so that a strain which the calculator never needs is reported unused."""
        probe = copy(self)
        probe._sheet, probe._trace = Sheet(self._sheet.code, self._sheet.annex), SILENT
        probe._overrides = given.replace(**{key: given.peek(key) for key in given.fields})
        for peak, ultimate in (("eps_c2", "eps_cu2"), ("eps_c3", "eps_cu3")):
            entered = [key for key in (peak, ultimate) if given.was_given(key)]
            if entered and getattr(probe, peak) > getattr(probe, ultimate):
                message = Text(
                    "The strain at peak stress ({a} ‰) may not exceed the ultimate strain ({b} ‰).",
                    "De stuik bij de grootste spanning ({a} ‰) mag niet groter zijn dan de grensstuik ({b} ‰).",
                )
                raise Refusal(
                    given.at(entered[0]), message(a=getattr(probe, peak), b=getattr(probe, ultimate))
                )

    @cached_property
    def f_ck_cube(self) -> float | None:
        return (
            float(NAMED_CONCRETE[self.name][1]) if self.name else getattr(self._overrides, "f_ck_cube", None)
        )

    def _partial_factor(self, usual: National, accidental: National) -> float:
        gamma = self._sheet.national(accidental if self._accidental else usual)
        if self._k_f == 1:
            return gamma
        return self._trace(formulas.gamma_pile.variant(usual.name), self._k_f, gamma)

    @cached_property
    def gamma_c(self) -> float:
        return self._partial_factor(national.GAMMA_C, national.GAMMA_C_ACCIDENTAL)

    @cached_property
    def gamma_V(self) -> float:
        return self._partial_factor(national.GAMMA_V, national.GAMMA_V_ACCIDENTAL)

    @cached_property
    def f_cm(self) -> float:
        return self._trace(self._cited(formulas.f_cm), self.f_ck)

    @cached_property
    def eta_cc(self) -> float:
        """1 outside the second generation."""
        if not self._sheet.second_generation:
            return 1.0
        return self._trace(formulas.eta_cc, self._sheet.national(national.F_CK_REF), self.f_ck)

    @cached_property
    def f_cd(self) -> float:
        """For bending and axial force."""
        return self._property(F_CD, self._computed_f_cd)

    def _computed_f_cd(self) -> float:
        sheet, trace = self._sheet, self._trace
        if sheet.code == "nen6720":
            return trace(formulas.f_cd_nen, need(self.f_ck_cube))
        if sheet.second_generation:
            return trace(
                formulas.f_cd_2023, self.eta_cc, sheet.national(national.K_TC), self.f_ck, self.gamma_c
            )
        return trace(F_CD, sheet.national(national.ALPHA_CC), self.f_ck, self.gamma_c)

    @cached_property
    def f_cd_shear(self) -> float:
        """For shear, flanges, punching and interfaces."""
        if self._sheet.code != "ec2-2004":
            return self.f_cd
        return self._property(
            _F_CD_SHEAR,
            lambda: self._trace(
                _F_CD_SHEAR, self._sheet.national(national.ALPHA_CC_SHEAR), self.f_ck, self.gamma_c
            ),
        )

    @cached_property
    def E_cm(self) -> float:
        modulus = formulas.E_cm_2023 if self._sheet.second_generation else formulas.E_cm
        return self._property(modulus, lambda: self._trace(modulus, self.f_cm))

    @cached_property
    def E_cd(self) -> float:
        return self._trace(formulas.E_cd, self.E_cm, self._sheet.national(national.GAMMA_CE))

    @cached_property
    def f_ctm(self) -> float:
        return self._property(formulas.f_ctm, self._computed_f_ctm)

    def _computed_f_ctm(self) -> float:
        if self.f_ck <= 50:
            return self._trace(self._cited(formulas.f_ctm), self.f_ck)
        if self._sheet.second_generation:
            return self._trace(formulas.f_ctm_high_2023, self.f_ck)
        return self._trace(formulas.f_ctm_high, self.f_cm)

    @cached_property
    def f_ctd(self) -> float:
        return self._trace(F_CTD, self._sheet.national(national.ALPHA_CT), self.f_ctm, self.gamma_c)

    def _cited(self, formula: Formula[...]) -> Formula[...]:
        return formula.variant(clause=EC2_2023.table("5.1")) if self._sheet.second_generation else formula

    def _shape(self, formula: Formula[...], usual: float, *arguments: float) -> float:
        """A figure of the stress block: only the 2004 edition varies it, above C50/60."""
        if self._high_strength:
            return self._trace(formula, self.f_ck, *arguments)
        clause = (
            EC2_2023("8.1.2")
            if self._sheet.second_generation
            else VBC
            if self._sheet.code == "nen6720"
            else None
        )
        return self._trace.value(formula.variant(clause=clause), usual)

    @cached_property
    def eps_cu2(self) -> float:
        return self._property(formulas.eps_cu2, lambda: self._shape(formulas.eps_cu2, 3.5))

    @cached_property
    def eps_c2(self) -> float:
        return self._property(formulas.eps_c2, self._computed_eps_c2)

    def _computed_eps_c2(self) -> float:
        cap = [self.eps_cu2] if self._high_strength else []
        return self._shape(formulas.eps_c2, 2.0, *cap)

    @cached_property
    def n(self) -> float:
        return self._property(formulas.n, lambda: self._shape(formulas.n, 2.0))

    @cached_property
    def eps_cu3(self) -> float:
        return self._property(formulas.eps_cu3, lambda: self._shape(formulas.eps_cu3, 3.5))

    @cached_property
    def eps_c3(self) -> float:
        return self._property(formulas.eps_c3, lambda: self._shape(formulas.eps_c3, 1.75))

    @cached_property
    def lambda_(self) -> float:
        return self._shape(formulas.lambda_, 0.8)

    @cached_property
    def eta(self) -> float:
        return self._shape(formulas.eta, 1.0)
