"""Shear between the web and the flange of a tee (6.2.4)."""

from betoncheck.codes.shear import strut_factor
from betoncheck.codes.truss import slope_for_strut
from betoncheck.core.checks import Check
from betoncheck.core.clause import EC2_2004
from betoncheck.core.editions import FIRST_GENERATION
from betoncheck.core.expression import scale
from betoncheck.core.formula import SILENT, Quantity, Trace, formula
from betoncheck.core.national import National
from betoncheck.core.text import Text

from .member import Action, Member

FLANGE_STRUT = Check(
    "flange_strut",
    Text("Strut in the flange", "Drukdiagonaal in de flens"),
    "MPa",
    clause=EC2_2004("6.2.4(4)"),
)
FLANGE_STEEL = Check(
    "flange_steel",
    Text("Steel across the flange joint", "Dwarswapening in de flens"),
    "mm²/m",
    clause=EC2_2004("6.2.4(4)"),
)
K_FLANGE = National(
    "k_flange",
    "",
    Text(
        "Flange shear without steel, over f_ctd",
        "Afschuiving in de flens zonder wapening, gedeeld door f_ctd",
    ),
    EC2_2004("6.2.4(6)"),
    values={"EN": 0.4},
    status={"NL": "our_choice", "BE": "our_choice"},
    codes=FIRST_GENERATION,
    limits=(0, 1),
)
_COT_THETA_F = Quantity(
    "cot_theta_f",
    "",
    Text("Strut slope in the flange", "Helling van de drukdiagonaal in de flens"),
    EC2_2004("6.2.4(4)", "6.22"),
)
_CRUSHES = Text(
    "The strut in the flange crushes at any slope.", "De drukdiagonaal in de flens bezwijkt bij elke helling."
)


@formula(
    "MPa",
    Text("Shear stress at the flange", "Schuifspanning langs de flens"),
    EC2_2004("6.2.4(3)", "6.20"),
    symbols={"V_flange": "V_f"},
)
def v_Ed_f(V_flange: float, z: float, h_f: float, b_out: float, b_eff: float) -> float:
    return scale(V_flange, 3) / (z * h_f) * b_out / b_eff


@formula("MPa", Text("Strength of the strut", "Sterkte van de drukdiagonaal"), EC2_2004("6.2.4(4)", "6.22"))
def v_Rd_max_f(nu: float, f_cd: float) -> float:
    return 0.5 * nu * f_cd


@formula(
    "MPa",
    Text("Flange shear that needs no steel", "Schuifspanning die geen wapening vraagt"),
    EC2_2004("6.2.4(6)"),
)
def v_Rd_c_f(k_flange: float, f_ctd: float) -> float:
    return k_flange * f_ctd


@formula(
    "mm²/m",
    Text("Steel required across the flange joint", "Benodigde dwarswapening in de flens"),
    EC2_2004("6.2.4(4)", "6.21"),
)
def a_sf_req(v_Ed_f: float, h_f: float, f_yd: float, cot_theta_f: float) -> float:
    return scale(v_Ed_f * h_f / (f_yd * cot_theta_f), 3)


CHECKS = (FLANGE_STRUT, FLANGE_STEEL)
VALUES = (v_Ed_f, v_Rd_c_f, _COT_THETA_F, a_sf_req)


def check(member: Member) -> None:
    sheet, provided = member.sheet, member.given.a_sf
    unchecked = 0.0
    for action in sheet.each(member.ultimate):
        found, strut = _design(member, action)
        sheet.check(FLANGE_STRUT, found["v_Ed_f"], strut, action.load)
        required = found["a_sf_req"]
        if provided is None:
            unchecked = max(unchecked, required or 0.0)
        else:
            note = _CRUSHES if required is None else _NO_STEEL if required and not provided else None
            sheet.check(FLANGE_STEEL, required, provided, action.load, note=note)
    action = member.shown(FLANGE_STRUT, member.ultimate)
    sheet.values.update(
        _design(member, action, member.trace(Text("Flange shear", "Afschuiving in de flens"), action))[0]
    )
    if provided is not None and (other := member.shown(FLANGE_STEEL, member.ultimate)) is not action:
        _design(member, other, member.trace(FLANGE_STEEL.label, other))
    if unchecked:
        sheet.warn(_UNCHECKED(area=unchecked))
    sheet.note(_TRANSVERSE_BENDING)


def _design(member: Member, action: Action, trace: Trace = SILENT) -> tuple[dict[str, float | None], float]:
    """The values by their names in the result, and the strength of the strut."""
    sheet, shape, concrete = member.sheet, member.shape, member.concrete
    force = abs(member.statics.flange_shear(action.load))
    stress = trace(v_Ed_f, force, member.lever_arm(action.face), shape.h_f, shape.b_out, shape.b_eff)
    strut = trace(v_Rd_max_f, strut_factor(sheet, SILENT, concrete.f_ck), concrete.f_cd_shear)
    unreinforced = trace(v_Rd_c_f, sheet.national(K_FLANGE), concrete.f_ctd)
    slope = slope_for_strut(stress / (2 * strut), 0.0, 2.0 if action.face.sagging else 1.25)
    required = None
    if slope is None:
        trace.missing(a_sf_req, _CRUSHES)
    elif stress <= unreinforced:
        required = trace.value(
            a_sf_req, 0.0, Text("the concrete carries the stress", "het beton draagt de spanning")
        )
    else:
        required = trace(a_sf_req, stress, shape.h_f, member.steel.f_yd, trace.value(_COT_THETA_F, slope))
    return {"v_Ed_f": stress, "v_Rd_c_f": unreinforced, "cot_theta_f": slope, "a_sf_req": required}, strut


_NO_STEEL = Text("The flange needs steel, and has none.", "De flens heeft wapening nodig, en die ontbreekt.")
_UNCHECKED = Text(
    "The flange needs {area:.0f} mm²/m across its joint with the web. Enter the steel that is there to have it checked.",
    "De flens heeft {area:.0f} mm²/m dwarswapening nodig. Vul de aanwezige wapening in om die te laten toetsen.",
)
_TRANSVERSE_BENDING = Text(
    "Under transverse bending, give the slab its bending steel plus half of a_sf,req, and at least a_sf,req.",
    "Bij dwarsbuiging heeft de plaat het grootste nodig van a_sf,req en de helft daarvan plus haar buigwapening.",
)
