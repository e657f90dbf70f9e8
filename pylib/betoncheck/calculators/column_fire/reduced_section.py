"""NEN 6071: the full section with reduced strengths, on shortened lever arms."""

from collections.abc import Iterator, Sequence
from math import pi
from typing import NamedTuple

from betoncheck.codes import nen_column
from betoncheck.codes.bending import AXIAL, BENDING, BEYOND_AXIAL, MIN_ECCENTRICITY, Rating, Resistances
from betoncheck.codes.column_inputs import Geometry
from betoncheck.codes.interpolation import interpolate
from betoncheck.codes.required_steel import A_S_REQ, required_steel
from betoncheck.codes.resistance import M_RD, N_RD_MAX, X_U, Laws, trace_state
from betoncheck.codes.sections import Rectangle
from betoncheck.core.checks import governing, worst
from betoncheck.core.clause import OUR_RULE, Clause
from betoncheck.core.exhibits import Table
from betoncheck.core.expression import scale
from betoncheck.core.formula import SILENT, Quantity, Trace, formula
from betoncheck.core.inputs import need
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text
from betoncheck.section import ConcreteLaw, SteelLaw

from .inputs import FireLoad, Inputs
from .member import Member, Method

NEN_6071 = Clause(Text.same("NEN 6071"))
LOST_LAYER = {30: 5.0, 60: 20.0, 90: 38.0, 120: 57.0}
_AXIS_DISTANCES = (30, 35, 40, 45, 50, 55, 60)
_STEEL_FACTORS = {
    30: (1.00, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00),
    60: (0.62, 0.73, 0.83, 0.93, 1.00, 1.00, 1.00),
    90: (0.36, 0.45, 0.55, 0.64, 0.73, 0.82, 0.91),
    120: (0.10, 0.20, 0.31, 0.42, 0.48, 0.55, 0.62),
}
_NEXT_TO_NONE = 1e-6
"""MPa. The section engine needs a strength, also where a factor is entered as 0."""

V_M = Quantity("v_m", "mm", Text("Layer lost on each face", "Verloren laag aan elke zijde"), NEN_6071)
K_S = Quantity("k_s", "", Inputs.fields["k_s"].label, NEN_6071)
_ABOUT = Text("{what}, about {axis}", "{what}, om {axis}")
_FULL = Text("Moment on the full section", "Moment op de volle doorsnede")


@formula("mm", Text("Reduced width", "Gereduceerde breedte"), NEN_6071)
def b_fi(b: float, v_m: float) -> float:
    return b - 2 * v_m


h_fi = formula("mm", Text("Reduced depth", "Gereduceerde hoogte"), NEN_6071, name="h_fi", symbols={"b": "h"})(
    b_fi.function
)


@formula("", Inputs.fields["k_b"].label, NEN_6071)
def k_b(b_fi: float, h_fi: float, b: float, h: float) -> float:
    return 0.68 * b_fi * h_fi / (b * h)


@formula("MPa", Text("Concrete strength in fire", "Betonsterkte bij brand"), NEN_6071)
def f_cd_fi(k_b: float, f_ck_cube: float) -> float:
    return k_b * f_ck_cube


@formula("MPa", Text("Steel strength in fire", "Staalsterkte bij brand"), NEN_6071)
def f_yd_fi(k_s: float, f_yk: float) -> float:
    return k_s * f_yk


@formula("kN", N_RD_MAX.label, NEN_6071)
def N_Rd_max(b: float, h: float, f_cd_fi: float, A_s: float, f_yd_fi: float) -> float:
    return scale(b * h * f_cd_fi + A_s * f_yd_fi, -3)


@formula("kNm", M_RD.label, NEN_6071)
def M_Rd(M_u: float, h_fi: float, h: float) -> float:
    return M_u * h_fi / h


def _per_axis(axis: str) -> Iterator[Quantity]:
    for quantity, name in (
        (X_U, "x_u_"),
        (M_Rd, "M_Rd"),
        (nen_column.e_t, "e_t_"),
        (nen_column.e_min, "e_min_"),
    ):
        yield quantity.variant(name + axis, label=_ABOUT(what=quantity.label, axis=axis))
    yield Quantity(f"M_u{axis}", "kNm", _ABOUT(what=_FULL, axis=axis))


VALUES: tuple[Quantity, ...] = (
    V_M,
    b_fi,
    h_fi,
    k_b,
    K_S,
    f_cd_fi,
    f_yd_fi,
    N_Rd_max,
    *_per_axis("y"),
    *_per_axis("z"),
    nen_column.ALPHA,
    A_S_REQ,
)


class Rated(NamedTuple):
    axial: float | None
    bent: nen_column.Bent
    least: Rating

    @property
    def unity(self) -> float | None:
        return worst((self.axial, self.bent.rating.unity, self.least.unity))


class HotSection:
    """The column after some minutes of fire. Factors that were entered hold for the required duration only."""

    def __init__(self, member: Member, minutes: int, geometry: Geometry, trace: Trace = SILENT) -> None:
        given, concrete, steel = member.given, member.concrete, member.steel
        b, h = geometry.outline.width, geometry.outline.height
        v_m = trace.value(V_M, LOST_LAYER[minutes])
        width, depth = trace(b_fi, b, v_m), trace(h_fi, h, v_m)
        own_b, own_s = (given.k_b, given.k_s) if minutes == given.fire else (None, None)
        tabulated = interpolate(member.a, list(zip(_AXIS_DISTANCES, _STEEL_FACTORS[minutes], strict=True)))
        on_concrete = trace(k_b, width, depth, b, h) if own_b is None else trace.value(k_b, own_b)
        on_steel = trace.value(K_S, tabulated if own_s is None else own_s)
        f_c, f_y = trace(f_cd_fi, on_concrete, need(concrete.f_ck_cube)), trace(f_yd_fi, on_steel, steel.f_yk)
        trace(N_Rd_max, b, h, f_c, geometry.A_s, f_y)
        laws = Laws(
            ConcreteLaw(max(f_c, _NEXT_TO_NONE), concrete.eps_c3, concrete.eps_cu3, 1.0),
            SteelLaw(max(f_y, _NEXT_TO_NONE), steel.E_s),
        )
        self.resistances = Resistances(
            laws.section(geometry.outline, geometry.bars), lever_arms=(depth / h, width / b)
        )
        self.axes = (
            nen_column.Axis("y", h, given.length, depth, member.l_0_fi),
            nen_column.Axis("z", b, given.length, width, member.l_0_fi),
        )
        self.e_min = tuple(map(nen_column.minimum_eccentricity, self.axes))

    def rate(self, load: FireLoad) -> Rated:
        return Rated(
            self.resistances.axial_unity(load.N_Ed),
            nen_column.rate_bending(self.resistances, self.axes, load),
            self.resistances.rate_eccentricity(load.N_Ed, *self.e_min),
        )


def least_side(minutes: int) -> float:
    return 290 if minutes == 120 else 200


class ReducedSection(Method):
    DURATIONS = tuple(LOST_LAYER)

    def __init__(self, member: Member, sheet: Sheet) -> None:
        self.member = member
        _refuse_outside_scope(member)
        _warn(member, sheet)

    def check(self, minutes: int, sheet: Sheet) -> None:
        member = self.member
        if member.size < least_side(minutes):
            sheet.check(AXIAL, None, None)
            return
        hot = HotSection(member, minutes, member.geometry)
        for load in sheet.each(member.loads):
            rated = hot.rate(load)
            sheet.check(AXIAL, load.N_Ed, hot.resistances.N_Rd_max, load)
            rated.bent.rating.enter(sheet, BENDING, load)
            rated.least.enter(sheet, MIN_ECCENTRICITY, load)

    def report(self, sheet: Sheet, trace: Trace) -> None:
        """The values are those of the governing load. A check that another load governs gets its steps too."""
        member = self.member
        hot = HotSection(member, member.given.fire, member.geometry, trace)
        shown = sheet.shown(need(governing(sheet.outcomes.values())).check, member.loads)
        sheet.values.update(_steps(hot, shown, sheet))
        others = {sheet.shown(check, member.loads): None for check in (BENDING, MIN_ECCENTRICITY)}
        for load in others if sheet.detailed else ():
            if load is not shown:
                _steps(hot, load, sheet)
        if member.given.design:
            self._report_required(sheet)

    def _report_required(self, sheet: Sheet) -> None:
        member = self.member

        def unities(A_s: float, loads: Sequence[FireLoad]) -> list[float | None]:
            hot = HotSection(member, member.given.fire, member.geometry.with_steel(A_s))
            return [hot.rate(load).unity for load in loads]

        title = Text("Required steel", "Benodigde wapening")
        required = required_steel(unities, member.loads, member.geometry.outline.area, sheet.trace(title))
        sheet.values[A_S_REQ.name] = required
        rows = [
            (Text("For the fire", "Benodigd bij brand"), required),
            (Text("Present", "Aanwezig"), member.geometry.A_s),
        ]
        sheet.tables.append(
            Table(title, (Text("Steel", "Wapening"), Text.same("A_s (mm²)")), rows, main=True)
        )


def _steps(hot: HotSection, load: FireLoad, sheet: Sheet) -> dict[str, float | None]:
    rated, N = hot.rate(load), load.N_Ed
    values: dict[str, float | None] = {"alpha": rated.bent.alpha}
    for axis, direction, unit in zip(hot.axes, (0.0, pi / 2), ((1.0, 0.0), (0.0, 1.0)), strict=True):
        name = axis.name
        trace = sheet.trace(
            Text("About {axis}, under {load}", "Om {axis}, bij {load}", axis=name, load=load.title)
        )
        found = hot.resistances.solver.resistance(1e3 * N, *unit) if hot.resistances.N_Rd_max > N else None
        if found:
            trace_state(sheet, trace, hot.resistances.section, found.state, N, direction, "M_u")
            M_u = found.far / 1e6
            values |= {f"x_u_{name}": found.state.x, f"M_u{name}": M_u}
            values[f"M_Rd{name}"] = trace(M_Rd, M_u, axis.h_c, axis.h)
        else:
            trace.missing(M_Rd, BEYOND_AXIAL)
            values |= dict.fromkeys((f"x_u_{name}", f"M_u{name}", f"M_Rd{name}"))
        values[f"e_min_{name}"] = nen_column.minimum_eccentricity(axis, trace)
        if rated.bent.alpha:
            trace.value(
                nen_column.ALPHA,
                rated.bent.alpha,
                Text("k is α about y, and α/(α − 1) about z", "k is α om y en α/(α − 1) om z"),
            )
        values[f"e_t_{name}"] = nen_column.eccentricities(axis, load, rated.bent.factors[name], trace).e_t
    for check, rating in ((MIN_ECCENTRICITY, rated.least), (BENDING, rated.bent.rating)):
        if rating.M:
            rating.trace(
                sheet.trace(
                    Text("{check}, under {load}", "{check}, bij {load}", check=check.label, load=load.title)
                )
            )
    return values


def _refuse_outside_scope(member: Member) -> None:
    geometry, minutes = member.geometry, member.given.fire
    longer = max(geometry.outline.width, geometry.outline.height)
    for field, refused, message in (
        (
            "fire",
            minutes not in LOST_LAYER,
            Text("NEN 6071 goes to 120 minutes.", "NEN 6071 gaat tot 120 minuten."),
        ),
        (
            "loads",
            not member.loads,
            Text(
                "NEN 6071 needs the loads of the fire combination.",
                "NEN 6071 vraagt de belastingen van de brandcombinatie.",
            ),
        ),
        (
            "section",
            not isinstance(geometry.shape, Rectangle) or longer > 2 * member.size,
            Text(
                "NEN 6071 covers rectangles with a side ratio of at most 2.",
                "NEN 6071 geldt voor rechthoeken met een zijdeverhouding van ten hoogste 2.",
            ),
        ),
        (
            "section",
            member.size < least_side(minutes),
            Text(
                "For {n} minutes NEN 6071 needs sides of at least {b} mm.",
                "Voor {n} minuten vraagt NEN 6071 zijden van ten minste {b} mm.",
                n=minutes,
                b=least_side(minutes),
            ),
        ),
        (
            "bars",
            member.a < _AXIS_DISTANCES[0],
            Text(
                "The axis distance is {a} mm; NEN 6071 needs at least 30 mm.",
                "De wapeningsafstand is {a} mm; NEN 6071 vraagt ten minste 30 mm.",
                a=member.a,
            ),
        ),
        (
            "bars",
            not geometry.doubly_symmetric,
            Text(
                "NEN 6071 needs bars that are symmetric about both axes.",
                "NEN 6071 vraagt dubbelsymmetrische wapening.",
            ),
        ),
    ):
        if refused:
            raise Refusal(field, message)


def _warn(member: Member, sheet: Sheet) -> None:
    b, h = member.geometry.outline.width, member.geometry.outline.height
    sheet.warn(
        Text(
            "NEN 6071 is withdrawn, and its hand method lets heat change neither E_s nor the strain limits. Use it to "
            "reassess older designs.",
            "NEN 6071 is ingetrokken, en deze handmethode houdt de koude E_s en betonstuiken aan. Gebruik haar om oudere "
            "ontwerpen te beoordelen.",
        )
    )
    if max(b, h) > 500:
        sheet.warn(
            Text(
                "A side exceeds 500 mm, where the table of k_b ends.",
                "Een zijde is groter dan 500 mm, waar de tabel van k_b eindigt.",
            )
        )
    if b != h:
        sheet.warn(
            Text(
                "The table of k_b lists square columns only.",
                "De tabel van k_b geeft alleen vierkante kolommen.",
            )
        )
    for quantity, entered in ((k_b, member.given.k_b), (K_S, member.given.k_s)):
        if entered is not None:
            sheet.override(quantity, entered)
    sheet.assume(
        Text("The added eccentricity is always applied", "De toeslagexcentriciteit wordt altijd toegepast"),
        OUR_RULE,
    )
