"""The printed steps and the values of one load."""

from math import atan2, copysign

from betoncheck.codes import column_formulas, nen_column
from betoncheck.codes.bending import M_RD_MIN, Rating
from betoncheck.codes.column_inputs import AxisName, larger_and_other
from betoncheck.codes.resistance import N_RD_MAX, N_RD_MIN, resistance_clause, trace_state
from betoncheck.core.clause import EC2_2004
from betoncheck.core.formula import SILENT, Quantity, Trace
from betoncheck.core.text import Text
from betoncheck.section import State

from . import formulas as f
from .column import LEAST_FORCE
from .judge import Judge, Rated
from .member import BUCKLES, Member

Values = dict[str, float | None]

M_EDY = Quantity("M_Edy", "kNm", Text("Design moment about y", "Rekenmoment om y"))
M_EDZ = Quantity("M_Edz", "kNm", Text("Design moment about z", "Rekenmoment om z"))
_ABOUT = Text("Member about {axis}, under {load}", "Staaf om {axis}, bij {load}")
_WORST_PAIR = Text("the worst of all pairs of moments", "het ongunstigste van alle momentenparen")


def state_of(rated: Rated, M_y: float, M_z: float) -> State | None:
    """The limit state in the direction of a pair of moments."""
    found = rated.resistances.solver.resistance(rated.load.N_Ed * 1e3, M_y, M_z)
    return found.state if found else None


def shown_pair(judge: Judge, rated: Rated) -> tuple[float, float]:
    """The moments whose strain plane is shown. The interaction formula has one for each axis: the worse."""
    _, M_y, M_z, *_ = rated.bending
    if not (judge.column.simplified and M_y and M_z):
        return M_y, M_z
    about_y, about_z = (rated.resistances.rate(rated.load.N_Ed, *pair).unity for pair in ((M_y, 0), (0, M_z)))
    return (0.0, M_z) if (about_z or 0) > (about_y or 0) else (M_y, 0.0)


def axial(judge: Judge, rated: Rated) -> Values:
    column, model, N = judge.column, rated.resistances, rated.load.N_Ed
    trace = column.sheet.trace(
        Text("Axial force under {load}", "Normaalkracht bij {load}", load=rated.load.title)
    )
    clause = resistance_clause(column.sheet)
    n = trace(f.n, N, column.geometry.outline.area, column.concrete.f_cd)
    end = model.section.on_path(2.0, 0.0).eps_top
    uniform = Text("at a uniform strain of {eps} ‰", "bij een gelijkmatige stuik van {eps} ‰", eps=end)
    trace.value(N_RD_MAX.variant(clause=clause), model.N_Rd_max, uniform)
    trace.value(N_RD_MIN.variant(clause=clause), model.N_Rd_min, Text("the bars alone", "alleen de wapening"))
    trace(f.axial_unity.variant(clause=clause), N, model.N_Rd_max if N >= 0 else model.N_Rd_min)
    values: Values = {"n": n, "N_Rd_max": model.N_Rd_max, "N_Rd_min": model.N_Rd_min}
    return values | ({"alpha_n": column.alpha_n(N, trace)} if column.nen else {})


def bending(judge: Judge, rated: Rated) -> Values:
    """The member steps, then the resistance in the direction of the governing pair."""
    column, rating, N = judge.column, rated.bending, rated.load.N_Ed
    values: Values = {"M_Edy": rating.M_y, "M_Edz": rating.M_z}
    if column.nen:
        values |= _nen_member(judge, rated)
    for member in judge.members:
        values |= _suffixed(_member(judge, rated, member), member.axis)
    signs = (copysign(1, values["M_Edy"] or 1), 0.0), (0.0, copysign(1, values["M_Edz"] or 1))
    about_y = rated.resistances.rate(N, *signs[0]).far
    about_z = None if column.geometry.wall else rated.resistances.rate(N, *signs[1]).far
    values |= {"M_Rdy": about_y, "M_Rdz": about_z, "M_Rd": rating.far, M_RD_MIN.name: rating.near}
    if column.simplified:
        values |= {"a": judge.exponent(N), "biaxial_sum": None}
    trace = column.sheet.trace(Text("Bending under {load}", "Buiging bij {load}", load=rated.load.title))
    if rating.note is BUCKLES:
        rating.trace(trace)
        return values | {"M_Edy": None, "M_Edz": None}
    trace.value(M_EDY, rating.M_y, _WORST_PAIR if judge.members else None)
    if not column.geometry.wall:
        trace.value(M_EDZ, rating.M_z)
    if column.simplified and about_y and about_z and rating.near == 0:
        return values | _simplified(judge, rated, about_y, about_z, trace)
    if rating.M_y and rating.M_z:
        trace(column_formulas.M_Ed, rating.M_y, rating.M_z)
    _resistance(judge, rated, rating, trace)
    return values


def eccentricity(judge: Judge, rated: Rated) -> Values:
    column, N, rating = judge.column, rated.load.N_Ed, rated.eccentricity
    heading = Text(
        "Minimum eccentricity under {load}", "Minimale excentriciteit bij {load}", load=rated.load.title
    )
    trace = column.sheet.trace(heading) if rating else SILENT
    worst: AxisName = "z" if rating and rating.M_z else "y"
    found: dict[AxisName, float] = {}
    for axis in column.geometry.axes:
        shown = trace if axis == worst else SILENT
        if column.nen:
            found[axis] = nen_column.minimum_eccentricity(judge.nen_axis(axis, N), shown)
        else:
            rule = (
                column_formulas.e_min.variant(clause=resistance_clause(column.sheet))
                if column.sheet.second_generation
                else column_formulas.e_min
            )
            found[axis] = shown(rule, column.geometry.depth(axis))
    if rating:
        trace(f.least_moment, N, found[worst])
        trace.remark(
            Text(
                "each axis alone, in both signs; {axis} governs",
                "elke as apart, met beide tekens; {axis} is maatgevend",
                axis=worst,
            )
        )
        _resistance(judge, rated, rating, trace)
    return {f"e_min_{axis}": value for axis, value in found.items()}


def _resistance(judge: Judge, rated: Rated, rating: Rating, trace: Trace) -> None:
    _state(judge, rated, rating.M_y, rating.M_z, trace, "M_Rd")
    rating.trace(trace)


def _state(judge: Judge, rated: Rated, M_y: float, M_z: float, trace: Trace, name: str) -> None:
    if trace is not SILENT and (state := state_of(rated, M_y, M_z)):
        direction = atan2(M_z, M_y + 0.0)
        trace_state(
            judge.column.sheet, trace, rated.resistances.section, state, rated.load.N_Ed, direction, name
        )


def _simplified(judge: Judge, rated: Rated, M_Rdy: float, M_Rdz: float, trace: Trace) -> Values:
    _, M_y, M_z, *_ = rated.bending
    _state(judge, rated, M_y or 1.0, 0.0, trace, "M_Rdy")
    _state(judge, rated, 0.0, M_z or 1.0, trace, "M_Rdz")
    a = judge.exponent(rated.load.N_Ed)
    share = judge.column.alpha_n(rated.load.N_Ed, SILENT)
    trace.value(f.A_EXPONENT, a, Text("at N_Ed/N_Rd = {share}", "bij N_Ed/N_Rd = {share}", share=share))
    total = trace(f.biaxial_sum, M_y, M_Rdy, M_z, M_Rdz, a)
    trace(f.biaxial_unity, total, a)
    return {"biaxial_sum": total}


def _suffixed(values: Values, axis: AxisName) -> Values:
    return {f"{name}_{axis}": value for name, value in values.items()}


def _member(judge: Judge, rated: Rated, member: Member) -> Values:
    """One axis with its imperfection; and without it or reversed, where that gives the governing moment."""
    column, load, axis = judge.column, rated.load, member.axis
    N = load.N_Ed
    values: Values = {"l_0": member.l_0, "lambda": member.slenderness, "e_i": member.e_i}
    if N <= LEAST_FORCE:
        return values | dict.fromkeys(("lambda_lim", "M_0e", "M_2", "M_design"))
    trace = column.sheet.trace(_ABOUT(axis=axis, load=load.title))
    if trace is not SILENT:
        Member(column, axis, trace)
    M_b, M_a, _ = larger_and_other(*load.end_moments(axis))
    trace.value(f.M_B, M_b)
    trace.value(f.M_A, M_a, Text("double curvature", "dubbele kromming") if M_a < 0 else None)
    ends = member.ends(N, M_b, M_a, trace)
    design = member.design(ends, True, trace)
    values |= {"lambda_lim": ends.lambda_lim, "M_0e": design.M_0e, "M_2": design.M_2}
    values["M_design"] = None if design.M_2 is None else design.M_design
    if member.by_stiffness:
        values["N_B"] = member.buckling_load(ends) if member.l_0 > 1e-6 else None
    else:
        values |= dict(zip(("K_r", "K_phi", "c"), (*member.curvature_factors(ends), ends.c), strict=True))
    if trace is not SILENT and design.M_2 is not None:
        _other_situation(judge, rated, member, M_b, M_a)
    return values


def _other_situation(judge: Judge, rated: Rated, member: Member, M_b: float, M_a: float) -> None:
    sheet, load, axis = judge.column.sheet, rated.load, member.axis
    N, M = load.N_Ed, rated.bending.M_y if axis == "y" else rated.bending.M_z
    moments = member.moments(N, *load.end_moments(axis))
    imperfect = moments is None or M in moments.imperfect
    if not imperfect and M:
        heading = Text(
            "About {axis}, with the imperfection on the other axis",
            "Om {axis}, met de imperfectie om de andere as",
            axis=axis,
        )
        member.design(member.ends(N, M_b, M_a), False, sheet.trace(heading))
        sheet.assume(_ONE_AXIS, EC2_2004("5.8.9(2)").our_choice)
    M_rev = f.M_rev(member.design(member.ends(N, 0.0, 0.0), imperfect).M_design, M_b, M_a)
    if M_b and (moments is None or abs(M) == abs(M_rev) > 0):
        heading = Text(
            "About {axis}, bowing against the end moments",
            "Om {axis}, uitbuigend tegen de eindmomenten in",
            axis=axis,
        )
        trace = sheet.trace(heading)
        bowed = member.design(member.ends(N, 0.0, 0.0, trace), imperfect, trace)
        if bowed.M_2 is not None:
            trace(f.M_rev, bowed.M_design, M_b, M_a)


def _nen_member(judge: Judge, rated: Rated) -> Values:
    column, load = judge.column, rated.load
    N = load.N_Ed
    axes = [judge.nen_axis(axis, N) for axis in column.geometry.axes]
    bent = nen_column.rate_bending(rated.resistances, axes, load)
    values: Values = {"alpha": bent.alpha}
    for axis in axes:
        trace = column.sheet.trace(_ABOUT(axis=axis.name, load=load.title))
        judge.nen_axis(axis.name, N, trace)
        if bent.alpha:
            trace.value(nen_column.ALPHA, bent.alpha, _SPLIT[axis.name])
        found = nen_column.eccentricities(axis, load, bent.factors[axis.name], trace)
        own: Values = {"e_c": found.e_c, "xi": found.xi, "e_t": found.e_t}
        if column.given.length is not None:
            l_c = column.effective_length(axis.name, SILENT)
            limit = f.lambda_lim_nen(column.alpha_n(N, SILENT)) if N > LEAST_FORCE else None
            own |= {"l_0": l_c, "lambda": f.lambda_nen(l_c, axis.h), "lambda_lim": limit}
        values |= _suffixed(own, axis.name)
        if bent.alpha:
            values[f"M_Ed{axis.name}"] = found.M
    return values


_ONE_AXIS = Text(
    "Both moments are always checked together, with the imperfection on one axis at a time",
    "Beide momenten worden altijd samen getoetst, met de imperfectie om één as tegelijk",
)
_SPLIT = {
    "y": Text("makes both ratios equal; here k = α", "maakt beide verhoudingen gelijk; hier is k = α"),
    "z": Text("here k = α/(α − 1)", "hier is k = α/(α − 1)"),
}
