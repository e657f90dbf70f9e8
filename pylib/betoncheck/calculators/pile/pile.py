"""What all cages of a calculation share: the concrete section, the materials and the cover."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from math import atan2, hypot
from typing import Any, NamedTuple, TypeVar

from betoncheck.codes.column_formulas import e_min
from betoncheck.codes.cover import C_NOM, nominal_cover
from betoncheck.codes.exposure import corrosion_classes
from betoncheck.codes.materials import Concrete, Steel
from betoncheck.codes.resistance import Laws, design_laws
from betoncheck.core.clause import EC2_2004, EC2_2023, OUR_RULE, Clause
from betoncheck.core.expression import larger, scale
from betoncheck.core.formula import SILENT, Quantity, Trace, formula
from betoncheck.core.national import National
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text
from betoncheck.section import Circle

from .inputs import ULTIMATE_STATES, Inputs, PileLoad

Item = TypeVar("Item")
_LONG_LOOP = 500

BORED_PILES = Clause(Text.same("EN 1536"))
K_F = National(
    "k_f",
    "",
    Text("Factor on γ_c without a casing", "Factor op γ_c zonder blijvende buis"),
    EC2_2004("2.4.2.5(2)"),
    values={"EN": 1.1},
    status={"BE": "unconfirmed"},
    second_generation=(1.1, EC2_2004("2.4.2.5(2)").unconfirmed),
    limits=(1, 2),
)
_C_PILE = Quantity(
    "c_pile",
    "mm",
    Text("Least cover of a cast pile", "Kleinste dekking van een gestorte paal"),
    BORED_PILES.unconfirmed,
)
_CARRIED_OVER = Text(
    "The reduced diameter, the detailing of cast piles and the stress limits are those of the 2004 edition",
    "De gereduceerde diameter, de detaillering van gestorte palen en de spanningsgrenzen zijn die van 2004",
)
_WORST_POSITION = Text(
    "The cage is tried in two turns for each load, with any offset toward either face",
    "De korf is per belasting in twee standen getoetst, met een eventuele excentriciteit naar beide zijden",
)
_NO_COVER = Text(
    "The second generation does not compute the cover. Enter a number from 10 to 200 mm.",
    "De tweede generatie berekent de dekking niet. Vul een getal van 10 tot en met 200 mm in.",
)


@formula("mm", Text("Design diameter", "Rekendiameter"), EC2_2004("2.3.4.2(2)"))
def D_calc(D_nom: float) -> float:
    if D_nom < 400:
        return D_nom - 20
    return 0.95 * D_nom if D_nom <= 1000 else D_nom - 50


@formula("mm", C_NOM.label, BORED_PILES.unconfirmed, name="c_nom")
def _cover_of_a_cast_pile(c_nom: float, c_pile: float) -> float:
    return larger(c_nom, c_pile)


@formula(
    "kNm",
    Text("Moment, with the minimum eccentricity", "Moment, met de minimale excentriciteit"),
    EC2_2004("6.1(4)"),
)
def M_Ed(M: float, N_Ed: float, D: float) -> float:
    return larger(M, scale(N_Ed * e_min(D), -3))


class Situation:
    """The materials with the partial factors of persistent or accidental loads."""

    def __init__(self, given: Inputs, sheet: Sheet, *, accidental: bool) -> None:
        self._given, self._sheet = given, sheet
        k_f = sheet.national(K_F) if given.member == "uncased_pile" else 1.0
        self.accidental = accidental
        self.concrete = Concrete(sheet, given.concrete, accidental=accidental, k_f=k_f)
        self.steel = Steel(sheet, given.steel, accidental=accidental)

    @cached_property
    def laws(self) -> Laws:
        return design_laws(self._sheet, self.concrete, self.steel, self._given)


class RequiredCover(NamedTuple):
    """`computed` is what `c_nom` would be if it had not been entered. The second generation computes none."""

    c_min_dur: float | None
    computed: float | None
    c_nom: float | None


class Pile:
    """Lengths are in mm. `D`, `r` and `outline` are those of the design section."""

    def __init__(self, given: Inputs, sheet: Sheet) -> None:
        self.given, self.sheet = given, sheet
        if sheet.second_generation:
            if given.cover is None:
                raise Refusal("cover", _NO_COVER)
            sheet.assume(_CARRIED_OVER, EC2_2023.unconfirmed)
        corrosion_classes(sheet, given.exposure)
        self.persistent = Situation(given, sheet, accidental=False)
        self.concrete, self.steel = self.persistent.concrete, self.persistent.steel
        self.cast_in_place = given.member in ("cased_pile", "uncased_pile")
        self.D_nom = given.section.D
        self.D = self.diameter()
        self.r = self.D / 2
        self.outline, self.nominal_outline = Circle(self.D), Circle(self.D_nom)
        self.offset = (given.cage_offset.y, given.cage_offset.z)
        self.e = hypot(*self.offset)
        self.spiral = given.links.type == "spiral"
        self.any_turn = given.cage_position == "worst" if given.cage_position else given.member != "column"
        if self.any_turn:
            sheet.assume(_WORST_POSITION, OUR_RULE)
        self.solved: dict[object, Any] = {}
        """Recent strain planes; see `remembered`."""

    def each(self, items: Sequence[Item], weight: int = 1) -> Iterable[Item]:
        """Report progress only in a long loop; each item is `weight` units of work."""
        return self.sheet.each(items) if len(items) * weight > _LONG_LOOP else items

    def diameter(self, trace: Trace = SILENT) -> float:
        if self.given.member == "uncased_pile":
            return trace(D_calc, self.D_nom)
        return trace.value(D_calc, self.D_nom, Text("the nominal diameter", "de nominale diameter"))

    @cached_property
    def _accidental(self) -> Situation:
        return Situation(self.given, self.sheet, accidental=True)

    def situation(self, load: PileLoad) -> Situation:
        return self._accidental if load.state == "accidental" else self.persistent

    def turns_under(self, load: PileLoad) -> bool:
        """Whether the cage is tried in every turn. The minimum eccentricity may act in any direction."""
        if self.any_turn or load.state not in ULTIMATE_STATES:
            return self.any_turn
        return hypot(load.M_Edy, load.M_Edz) <= M_Ed(0.0, load.N_Ed, self.D)

    def direction(self, load: PileLoad) -> float:
        """Where a load compresses the section. A cage that may lie in any turn is drawn with that side up."""
        moments = load.M_Edz, load.M_Edy
        return 0.0 if self.any_turn or not any(moments) else atan2(*moments)

    def bending_direction(self, load: PileLoad) -> float:
        return 0.0 if self.turns_under(load) else self.direction(load)

    def required_cover(self, dia: float, link_dia: float, trace: Trace = SILENT) -> RequiredCover:
        given = self.given
        durability = computed = None
        if not self.sheet.second_generation:
            durability, computed = self._computed_cover(dia, link_dia, trace)
        if given.c_nom is None:
            return RequiredCover(durability, computed, computed)
        self.sheet.override(C_NOM, given.c_nom)
        trace.value(C_NOM, given.c_nom, Text("as entered", "zoals opgegeven"))
        return RequiredCover(durability, computed, given.c_nom)

    def _computed_cover(self, dia: float, link_dia: float, trace: Trace) -> tuple[float, float]:
        given, uncased = self.given, self.given.member == "uncased_pile"
        cover = nominal_cover(
            self.sheet,
            trace,
            given,
            f_ck=self.concrete.f_ck,
            bar_dia=dia,
            link_dia=link_dia,
            d_g=given.d_g,
            cast_against=given.cast_against or ("soil" if uncased else "formwork"),
        )
        if not self.cast_in_place:
            return cover.c_min_dur, cover.c_nom
        least = trace.value(_C_PILE, 40.0 if not uncased else 50.0 if self.D_nom <= 600 else 60.0)
        return cover.c_min_dur, trace(_cover_of_a_cast_pile, cover.c_nom, least)
