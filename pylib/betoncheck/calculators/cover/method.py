"""The cover that is required, and the checks on the one provided."""

from betoncheck.codes import cover as rule
from betoncheck.codes import fire_tables
from betoncheck.codes.exposure import ENVIRONMENTS
from betoncheck.codes.fire_tables import FIRE_AXIS_DISTANCE, FIRE_SIZE, FireRequirement
from betoncheck.codes.materials import Concrete
from betoncheck.core.clause import EC2_FIRE, GEOMETRY
from betoncheck.core.exhibits import Table
from betoncheck.core.expression import larger
from betoncheck.core.formula import Quantity, Trace, formula
from betoncheck.core.inputs import need
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from . import figures
from .inputs import SLABS, Inputs

_REQUIRED = Text("Cover required", "Vereiste dekking")


@formula("mm", Text("Cover for fire", "Dekking voor brand"), EC2_FIRE("5.2"))
def c_fire(a_fire: float, dia_w: float, dia: float) -> float:
    """The axis distance is nominal, so no tolerance is added."""
    return a_fire - dia_w - dia / 2


@formula("mm", _REQUIRED, GEOMETRY)
def c_req(c_nom: float, c_fire: float) -> float:
    return larger(c_nom, c_fire)


@formula("mm", Text("Cover required at the side", "Vereiste dekking aan de zijkant"), GEOMETRY)
def c_req_side(c_nom: float, a_sd: float, dia_w: float, dia: float) -> float:
    return c_req(c_nom, c_fire(a_sd, dia_w, dia))


@formula("mm", Text("Axis distance provided", "Aanwezige wapeningsafstand"), GEOMETRY, name="a")
def axis_distance(c: float, dia_w: float, dia: float) -> float:
    return c + dia_w + dia / 2


_DURABILITY = (rule.STRUCTURAL_CLASS, rule.C_MIN_DUR, rule.C_MIN_B, rule.C_MIN, rule.C_NOM)
CHECKS = (rule.COVER, FIRE_SIZE, FIRE_AXIS_DISTANCE)
VALUES = (*_DURABILITY, c_req, fire_tables.SIZE_MIN, fire_tables.A_FIRE, fire_tables.A_SD, c_fire, c_req_side)


def run(given: Inputs, sheet: Sheet) -> None:
    f_ck = Concrete(sheet, given.concrete).f_ck
    cover = rule.nominal_cover(
        sheet,
        sheet.trace(Text("Durability and bond", "Duurzaamheid en aanhechting")),
        given,
        f_ck=f_ck,
        bar_dia=given.bar_dia,
        link_dia=given.link_dia,
        d_g=given.d_g,
        solid_slab=given.member in SLABS,
        cast_against=given.cast_against,
    )
    found: dict[str, float] = {quantity.name: getattr(cover, quantity.name) for quantity in _DURABILITY}
    found["c_req"] = cover.c_nom
    if given.cover is not None:
        sheet.check(rule.COVER, cover.c_nom, given.cover)
    if given.fire is None:
        sheet.not_checked(Text("Fire resistance", "Brandwerendheid"))
    else:
        found |= _fire(given, sheet, given.fire, f_ck, cover.c_nom)
    if given.cover is None:
        sheet.not_checked(
            Text("The cover provided: none is entered", "De toegepaste dekking: die is niet ingevuld")
        )
    sheet.not_checked(
        Text("Prestressing steel; columns and walls in fire", "Voorspanstaal; kolommen en wanden bij brand"),
        Text(
            "The concrete mix, against frost and chemical attack",
            "De betonsamenstelling, tegen vorst en chemische aantasting",
        ),
    )
    sheet.values.update(found)
    _add_tables(given, sheet, found)
    figures.add(sheet, given, cover, found)


def _fire(given: Inputs, sheet: Sheet, minutes: int, f_ck: float, c_nom: float) -> dict[str, float]:
    trace = sheet.trace(Text("Fire, {n} minutes", "Brand, {n} minuten", n=minutes))
    size, fire = _tabulated(given, sheet, trace, minutes, f_ck)
    bars = given.link_dia, given.bar_dia
    found = {"size_min": fire.size_min, "a_fire": fire.a_fire, "c_fire": trace(c_fire, fire.a_fire, *bars)}
    found["c_req"] = trace(c_req, c_nom, found["c_fire"])
    if fire.a_sd is not None:
        found |= {"a_sd": fire.a_sd, "c_req_side": trace(c_req_side, c_nom, fire.a_sd, *bars)}
    sheet.check(FIRE_SIZE, fire.size_min, size)
    if given.cover is not None:
        sheet.check(
            FIRE_AXIS_DISTANCE, max(fire.a_fire, fire.a_sd or 0), trace(axis_distance, given.cover, *bars)
        )
    return found


def _tabulated(
    given: Inputs, sheet: Sheet, trace: Trace, minutes: int, f_ck: float
) -> tuple[float, FireRequirement]:
    """The member's size, and what the table asks."""
    match given.member:
        case "beam" | "continuous_beam" | "waffle" as beam:
            return need(given.b), fire_tables.beam_in_fire(
                sheet, trace, minutes, beam, b=need(given.b), f_ck=f_ck
            )
        case slab:
            ratio = given.span_ratio
            return need(given.h), fire_tables.slab_in_fire(
                sheet, trace, minutes, slab, f_ck=f_ck, span_ratio=ratio
            )


def _add_tables(given: Inputs, sheet: Sheet, found: dict[str, float]) -> None:
    shown: tuple[Quantity, ...] = (rule.C_NOM, c_fire, c_req, c_req_side)
    rows = [(quantity.label, found[quantity.name]) for quantity in shown if quantity.name in found]
    columns = (Text("To the outside of the links", "Tot de buitenkant van de beugels"), Text.same("mm"))
    marked = [index for index, (label, _) in enumerate(rows) if label in (c_req.label, c_req_side.label)]
    sheet.tables.append(Table(_REQUIRED, columns, rows, marked, main=True))
    mixes = [
        (name, Text.same("T({ratio:.2f})", ratio=mix.water_cement), mix.cement, mix.least_concrete)
        for name, mix in ENVIRONMENTS.items()
        if name in given.exposure
    ]
    if mixes:
        headings = (
            Text("Class", "Klasse"),
            Text("Concrete type", "Betontype"),
            Text("Least cement (kg/m³)", "Minimaal cement (kg/m³)"),
            Text("Least strength class", "Minimale sterkteklasse"),
        )
        title = Text(
            "Concrete for this environment (NBN B 15-001)", "Beton voor deze omgeving (NBN B 15-001)"
        )
        sheet.tables.append(Table(title, headings, mixes))
