"""Method A by equation (5.7) of EN 1992-1-2."""

from betoncheck.codes.column_formulas import omega
from betoncheck.codes.fire_tables import A_FIRE
from betoncheck.codes.national import ALPHA_CC
from betoncheck.core.checks import Check
from betoncheck.core.clause import EC2_FIRE
from betoncheck.core.expression import larger, power, scale, smaller
from betoncheck.core.formula import SILENT, Quantity, Trace, formula
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from .member import Member
from .method_a import Eurocode, beyond

_CLAUSE = EC2_FIRE("5.3.2", "5.7")
LEAST_A, MOST_A = 25, 80
LEAST_B, MOST_B = 200, 450
_LEAST_LENGTH = 2000

FIRE_DURATION = Check(
    "fire_duration", Text("Fire resistance", "Brandwerendheid"), "min", clause=_CLAUSE, bound="least"
)
R_N = Quantity("R_n", "", Text("Term for the number of bars", "Term voor het aantal staven"), _CLAUSE)
OMEGA = omega.variant(clause=_CLAUSE)
_CUT = Text(
    "Equation (5.7) is used at the end of its range, which is on the safe side: {cuts}.",
    "Vergelijking (5.7) is aan de rand van haar geldigheidsgebied gebruikt, wat veilig is: {cuts}.",
)
_NONE_LEFT = Text("The equation gives no fire resistance.", "De vergelijking geeft geen brandwerendheid.")


@formula("", Text("Term for the load level", "Term voor het belastingniveau"), _CLAUSE.unconfirmed)
def R_eta_fi(mu_fi: float, omega: float, alpha_cc: float) -> float:
    return 83 * (1 - mu_fi * (1 + omega) / (0.85 / alpha_cc + omega))


@formula("", Text("Term for the axis distance", "Term voor de wapeningsafstand"), _CLAUSE)
def R_a(a: float) -> float:
    return 1.6 * (smaller(a, MOST_A) - 30)


@formula("", Text("Term for the length", "Term voor de lengte"), _CLAUSE)
def R_l(l_0_fi: float) -> float:
    return 9.6 * (5 - scale(larger(l_0_fi, _LEAST_LENGTH), -3))


@formula("mm", Text("Equivalent width", "Equivalente breedte"), _CLAUSE.unconfirmed)
def b_eff(b: float, h: float) -> float:
    """`b` is the shorter side. For a circle both are the diameter, and so is the result."""
    return smaller(2 * b * smaller(h, 1.5 * b) / (b + smaller(h, 1.5 * b)), MOST_B)


@formula("", Text("Term for the width", "Term voor de breedte"), _CLAUSE)
def R_b(b_eff: float) -> float:
    return 0.09 * b_eff


@formula("min", Text("Fire resistance", "Brandwerendheid"), _CLAUSE)
def R(R_eta_fi: float, R_a: float, R_l: float, R_b: float, R_n: float) -> float:
    return 120 * power(larger(R_eta_fi + R_a + R_l + R_b + R_n, 0) / 120, 1.8)


def sum_needed(minutes: float) -> float:
    """The sum of the terms that gives this duration."""
    return 120 * power(minutes / 120, 1 / 1.8)


@formula("mm", A_FIRE.label, _CLAUSE)
def a_fire(t: float, R_eta_fi: float, R_l: float, R_b: float, R_n: float) -> float:
    return larger(30 + (sum_needed(t) - R_eta_fi - R_l - R_b - R_n) / 1.6, LEAST_A)


TERMS: tuple[Quantity, ...] = (R_eta_fi, R_a, R_l, R_b, R_N)


class Equation(Eurocode):
    def __init__(self, member: Member, sheet: Sheet) -> None:
        super().__init__(member, sheet)
        self.require_equation_range()
        geometry = member.geometry
        self._sides = sorted((geometry.outline.width, geometry.outline.height))
        self.b_eff = b_eff(*self._sides)
        if member.a < LEAST_A:
            problem = Text(
                "The axis distance is {a} mm; the equation needs at least 25 mm.",
                "De wapeningsafstand is {a} mm; de vergelijking vraagt ten minste 25 mm.",
            )
            raise beyond("bars", problem(a=member.a))
        if self.b_eff < LEAST_B - 1e-9:
            problem = Text(
                "The equivalent width is {b} mm; the equation needs at least 200 mm.",
                "De equivalente breedte is {b} mm; de vergelijking vraagt ten minste 200 mm.",
            )
            raise beyond("section", problem(b=self.b_eff))
        self._steel = (geometry.A_s, member.steel.f_yd, geometry.outline.area, member.concrete.f_cd)
        self._alpha_cc = sheet.national(ALPHA_CC)
        self._warn_of_cuts(sheet)

    def _warn_of_cuts(self, sheet: Sheet) -> None:
        member, (b, h) = self.member, self._sides
        limits = (
            (member.a > MOST_A, Text.same("a = 80 mm")),
            (member.l_0_fi < _LEAST_LENGTH, Text.same("l_0,fi = 2 m")),
            (h > 1.5 * b, Text("longer side 1.5 times the shorter", "lange zijde 1,5 maal de korte")),
            (self.b_eff == MOST_B and h > MOST_B, Text.same("b_eff = 450 mm")),
        )
        if cuts := [cut for applies, cut in limits if applies]:
            sheet.warn(_CUT(cuts=cuts))
        sheet.assume(
            Text("The ranges of equation (5.7)", "De grenzen van vergelijking (5.7)"), _CLAUSE.unconfirmed
        )

    def terms(self, level: float, trace: Trace = SILENT) -> tuple[float, float, float, float, float]:
        member = self.member
        return (
            trace(R_eta_fi, level, trace(OMEGA, *self._steel), self._alpha_cc),
            trace(R_a, member.a),
            trace(R_l, member.l_0_fi),
            trace(R_b, trace(b_eff, *self._sides)),
            trace.value(R_N, 12.0 if len(member.geometry.bars) > 4 else 0.0),
        )

    def axis_distance(self, minutes: int, size: float) -> float | None:
        """`size` is the equivalent width."""
        load, _, length, _, bars = self.terms(self.mu_fi)
        needed = a_fire(minutes, load, length, R_b(min(size, MOST_B)), bars)
        return needed if size >= LEAST_B and needed <= MOST_A else None

    def check(self, minutes: int, sheet: Sheet) -> None:
        for load, level in self.levels:
            lasts = R(*self.terms(level))
            sheet.check(FIRE_DURATION, minutes, lasts, load, note=None if lasts else _NONE_LEFT)

    def report(self, sheet: Sheet, trace: Trace) -> None:
        super().report(sheet, trace)
        load, axis, length, width, bars = self.terms(self.mu_fi, trace)
        trace(R, load, axis, length, width, bars)
        minutes = self.member.given.fire
        if a_fire(minutes, load, length, width, bars) > MOST_A:
            trace.missing(a_fire, Text("even 80 mm is not enough", "zelfs 80 mm is niet genoeg"))
        else:
            trace(a_fire, minutes, load, length, width, bars)
