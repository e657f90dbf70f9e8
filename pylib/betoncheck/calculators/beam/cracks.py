"""Crack control: the calculated width or the tables, and the least steel."""

from betoncheck.codes import cracking, flexure
from betoncheck.codes.cracking import CRACK_WIDTH, Cracking, TensionZone
from betoncheck.codes.interpolation import interpolate
from betoncheck.core.checks import Check, ratio, severity
from betoncheck.core.clause import EC2_2004, EC2_2023, GEOMETRY, OUR_RULE
from betoncheck.core.expression import larger, smaller
from betoncheck.core.formula import SILENT, Quantity, Trace, formula
from betoncheck.core.refusal import Refusal
from betoncheck.core.text import Text

from . import figures
from .geometry import Face
from .member import Action, Member
from .stresses import Stresses

A_S_MIN_CRACK = Check(
    "A_s_min_crack",
    Text("Least steel for crack control", "Minimumwapening voor scheurbeheersing"),
    "mm²",
    "detailing",
    EC2_2004("7.3.2(2)"),
    bound="least",
)
_BY_TABLES = Check(
    CRACK_WIDTH.name,
    Text("Crack control by the tables", "Scheurbeheersing met de tabellen"),
    "mm",
    "service",
    EC2_2004("7.3.3"),
)

# Tables 7.2N and 7.3N by crack width, at these steel stresses.
_STRESSES = (160, 200, 240, 280, 320, 360, 400, 450)
_DIAMETERS = {
    0.4: (40, 32, 20, 16, 12, 10, 8, 6),
    0.3: (32, 25, 16, 12, 10, 8, 6, 5),
    0.2: (25, 16, 12, 8, 6, 5, 4),
}
_SPACINGS = {
    0.4: (300, 300, 250, 200, 150, 100),
    0.3: (300, 250, 200, 150, 100, 50),
    0.2: (200, 150, 100, 50),
}
_SIZE_FACTORS = ((300, 1.0), (800, 0.65))

_A_C_EFF = Quantity("A_c_eff", "mm²", Text("Effective tension area", "Effectief trekgebied"), GEOMETRY)
_DIA_EQ = Quantity(
    "dia_eq", "mm", Text("Equivalent diameter", "Equivalente diameter"), EC2_2004("7.3.4(3)", "7.12")
)
_DIA_STAR = Quantity(
    "dia_star", "mm", Text("Tabulated diameter", "Diameter uit de tabel"), EC2_2004.table("7.2N")
)
_SPACING_MAX = Quantity(
    "spacing_max",
    "mm",
    Text("Largest bar spacing", "Grootste staafafstand"),
    EC2_2004.table("7.3N"),
    symbol="s_max",
)
_POOR_BOND = Text("Top bars have poor bond", "Bovenstaven hebben een slechte aanhechting")
_FOR_COMPARISON = Text("For comparison: the crack width", "Ter vergelijking: de scheurwijdte")
_BEYOND = Text("The steel stress is beyond both tables.", "De staalspanning valt buiten beide tabellen.")


@formula("mm", cracking.H_C_EFF.label, EC2_2023("9.2.3"), name="h_c_eff")
def h_c_eff_2023(a_y: float, dia: float, s_y: float, h: float, x: float) -> float:
    """`s_y` is the distance from the outer to the inner tension row."""
    return smaller(smaller(a_y + 5 * dia, 10 * dia, 3.5 * a_y) + s_y, h - x, h / 2)


@formula("mm²", _A_C_EFF.label, EC2_2023("9.2.3"), name="A_c_eff")
def area_round_bars(A_c_eff: float, dia: float, s: float) -> float:
    return A_c_eff * 10 * dia / s


@formula("mm", Text("Largest bar diameter", "Grootste staafdiameter"), EC2_2004("7.3.3(2)", "7.6N"))
def dia_max(dia_star: float, f_ctm: float, h_cr: float, h: float, d: float) -> float:
    return dia_star * f_ctm / 2.9 * 0.4 * h_cr / (2 * (h - d))


@formula("mm²", A_S_MIN_CRACK.label, EC2_2004("7.3.2(2)", "7.1"), symbol="A_s_min")
def A_s_min_crack(k: float, b_w: float, h_cr: float, f_ctm: float, f_yk: float) -> float:
    return 0.4 * k * b_w * h_cr * f_ctm / f_yk


@formula(
    "",
    Text("Stress distribution in the flange", "Spanningsverdeling in de flens"),
    EC2_2004("7.3.2(2)", "7.3"),
)
def k_c(t: float, h_cr: float) -> float:
    return larger(0.5, 0.9 * (1 - t / (2 * h_cr)))


@formula(
    "mm²",
    Text("The same with the flange", "Idem met de flens"),
    EC2_2004("7.3.2(2)", "7.1"),
    symbol="A_s_min",
)
def with_flange(
    A_s_web: float, k_c: float, k: float, b_eff: float, b_w: float, t: float, f_ctm: float, f_yk: float
) -> float:
    return A_s_web + k_c * k * (b_eff - b_w) * t * f_ctm / f_yk


_SEVERAL_ROWS = h_c_eff_2023.variant(clause=EC2_2023("9.2.3").unconfirmed)

CHECKS = (CRACK_WIDTH, A_S_MIN_CRACK)
VALUES = (flexure.M_cr, *cracking.CRACK_VALUES, A_s_min_crack, dia_max, _SPACING_MAX)


def check(member: Member, stresses: Stresses, c_nom: float | None) -> None:
    sheet, given = member.sheet, member.given
    if not cracking.crack_loads_or_warn(sheet, given.loads):
        return
    actions = [action for action in member.actions if action.load.state == cracking.crack_state(sheet)]
    rule = Cracking(
        sheet,
        member.concrete,
        member.steel,
        given,
        given.exposure,
        member.cross_section.cover_provided,
        c_nom,
    )
    (_check_tables if given.crack_method == "tables" else _check_width)(member, stresses, rule, actions)
    if not sheet.second_generation:
        _check_least_steel(member, actions)


def _start_steps(member: Member, stresses: Stresses, actions: list[Action]) -> tuple[Action, Trace]:
    action = member.shown(CRACK_WIDTH, actions)
    trace = member.trace(CRACK_WIDTH.label, action)
    member.sheet.values["M_cr"] = trace(flexure.M_cr, member.concrete.f_ctm, action.face.W)
    stresses.trace_section(action, trace)
    return action, trace


def _check_width(member: Member, stresses: Stresses, rule: Cracking, actions: list[Action]) -> None:
    for action in member.sheet.each(actions):
        found = rule.width(_zone(member, stresses, action, SILENT), action.load.long_term)
        rule.check(action.load, found["w_k"], found["sigma_s"])
    _report_width(member, stresses, rule, *_start_steps(member, stresses, actions))


def _report_width(member: Member, stresses: Stresses, rule: Cracking, shown: Action, trace: Trace) -> None:
    sheet = member.sheet

    def width(M: float, trace: Trace = SILENT) -> dict[str, float]:
        return rule.width(_zone(member, stresses, shown._replace(M=M), trace), shown.load.long_term, trace)

    sheet.values.update(
        dict.fromkeys(("k_fl", "k_1_r", "s_r_m") if sheet.second_generation else ("s_r_max",))
    )
    sheet.values.update(width(shown.M, trace) | rule.limits(trace))
    M_yield = member.steel.f_yk / stresses.section(shown).steel_stress(1.0, shown.face.d)
    figures.add_cracks(sheet, shown, lambda M: width(M)["w_k"], rule.allowed, M_yield)


def _zone(member: Member, stresses: Stresses, action: Action, trace: Trace) -> TensionZone:
    sheet, face, h = member.sheet, action.face, member.shape.h
    cracked, outer = stresses.section(action), face.layers[0]
    x, stress = cracked.x, cracked.steel_stress(action.M, face.d, trace)
    dia = trace.value(_DIA_EQ, face.dia) if len(face.layers) > 1 else face.dia
    if sheet.second_generation:
        between = face.layers[-1].axis - outer.axis
        depth = trace(_SEVERAL_ROWS if between else h_c_eff_2023, outer.axis, dia, between, h, x)
    else:
        depth = trace(cracking.h_c_eff, h, face.d, x)
    area = trace.value(_A_C_EFF, face.area_within(depth))
    if sheet.second_generation and outer.pitch > 10 * dia:
        area = trace(area_round_bars, area, dia, outer.pitch)
    if sheet.second_generation and not face.sagging:
        sheet.assume(_POOR_BOND, OUR_RULE)
    per_depth = 1e3 * stress / member.steel.E_s / (face.d - x)
    return TensionZone(
        stress,
        dia,
        c=outer.axis - outer.dia / 2,
        s=outer.pitch,
        h=h,
        x=x,
        h_c_eff=depth,
        rho_p_eff=trace(cracking.rho_p_eff, face.A_s, area),
        h_cr=face.h_cr,
        eps_edge=per_depth * (h - x),
        eps_bar=per_depth * (h - outer.axis - x),
        k_b=0.9 if face.sagging else 1.2,
    )


def _check_tables(member: Member, stresses: Stresses, rule: Cracking, actions: list[Action]) -> None:
    sheet, w_max = member.sheet, rule.w_max
    if w_max not in _DIAMETERS:
        message = Text(
            "The tables hold for 0.2, 0.3 and 0.4 mm. For another limit, calculate the width.",
            "De tabellen gelden voor 0,2, 0,3 en 0,4 mm. Bereken bij een andere grens de scheurwijdte.",
        )
        raise Refusal("w_max", message)
    for action in sheet.each(actions):
        found, face = _tabulated(member, stresses, action, w_max), action.face
        options = ((face.dia, found["dia_max"]), (face.layers[0].pitch, found["spacing_max"]))
        size, limit = min(options, key=lambda option: severity(ratio(*option)))
        if found["sigma_s"] > member.steel.f_yk:
            sheet.check(_BY_TABLES, size, limit, action.load, unity=None, note=cracking.YIELDED)
        else:
            sheet.check(_BY_TABLES, size, limit, action.load, note=None if limit else _BEYOND)
    shown, trace = _start_steps(member, stresses, actions)
    sheet.values.update(_tabulated(member, stresses, shown, w_max, trace))
    trace.remark(
        Text("either the diameter or the spacing must comply", "de diameter of de afstand moet voldoen")
    )
    _report_width(member, stresses, rule, shown, member.trace(_FOR_COMPARISON, shown))


def _look_up(column: tuple[int, ...], stress: float) -> float:
    rows = list(zip(_STRESSES, column, strict=False))
    return 0.0 if stress > rows[-1][0] else interpolate(stress, rows)


def _tabulated(
    member: Member, stresses: Stresses, action: Action, w_max: float, trace: Trace = SILENT
) -> dict[str, float]:
    face, cracked = action.face, stresses.section(action)
    stress = cracked.steel_stress(action.M, face.d, trace)
    trace.value(cracking.W_MAX, w_max)
    listed = trace.value(_DIA_STAR, _look_up(_DIAMETERS[w_max], stress))
    return {
        "sigma_s": stress,
        "dia_max": trace(dia_max, listed, member.concrete.f_ctm, face.h_cr, member.shape.h, face.d),
        "spacing_max": trace.value(_SPACING_MAX, _look_up(_SPACINGS[w_max], stress)),
    }


def _check_least_steel(member: Member, actions: list[Action]) -> None:
    sheet = member.sheet
    least = {face: _least_steel(member, face) for face in dict.fromkeys(action.face for action in actions)}
    for action in actions:
        sheet.check(A_S_MIN_CRACK, least[action.face], action.face.A_s, action.load)
    sheet.values["A_s_min_crack"] = least[member.shown(CRACK_WIDTH, actions).face]
    shown = member.shown(A_S_MIN_CRACK, actions)
    _least_steel(member, shown.face, member.trace(A_S_MIN_CRACK.label, shown))


def _least_steel(member: Member, face: Face, trace: Trace = SILENT) -> float:
    shape, strengths = member.shape, (member.concrete.f_ctm, member.steel.f_yk)
    web = trace(A_s_min_crack, interpolate(shape.h, _SIZE_FACTORS), shape.b_w, face.h_cr, *strengths)
    if face.sagging or not shape.flanged:
        return web
    t, k = min(shape.h_f, face.h_cr), interpolate(shape.b_eff, _SIZE_FACTORS)
    return trace(with_flange, web, trace(k_c, t, face.h_cr), k, shape.b_eff, shape.b_w, t, *strengths)
