"""Fire resistance by the tables."""

from betoncheck.codes import fire_tables
from betoncheck.codes.fire_tables import FIRE_AXIS_DISTANCE, FIRE_SIZE, FireRequirement
from betoncheck.core.formula import Trace
from betoncheck.core.text import Text

from .member import Member

CHECKS = (FIRE_SIZE, FIRE_AXIS_DISTANCE)
VALUES = (fire_tables.SIZE_MIN, fire_tables.A_FIRE)

_CORNER = Text("The corner bar, from the side face.", "De hoekstaaf, vanaf het zijvlak.")
_FLANGE = Text("The flange, as a solid slab.", "De flens, als massieve plaat.")
_OLD_TABLES = Text(
    "Fire is checked by the tables of EN 1992-1-2:2004, also under the second generation.",
    "Brand is getoetst met de tabellen van EN 1992-1-2:2004, ook bij de tweede generatie.",
)
_NO_BOTTOM_BARS = Text(
    "Fire: there are no bottom bars, so no axis distance is checked.",
    "Brand: er is geen onderwapening, zodat geen wapeningsafstand is getoetst.",
)


def check(member: Member, span_ratio: float) -> None:
    sheet, minutes, shape = member.sheet, member.given.fire, member.shape
    if minutes is None:
        sheet.not_checked(Text("Fire resistance", "Brandwerendheid"))
        return
    if sheet.second_generation:
        sheet.warn(_OLD_TABLES)
    trace = sheet.trace(Text("Fire, {n} minutes", "Brand, {n} minuten", n=minutes))
    required = _look_up(member, trace, minutes, span_ratio)
    sheet.values.update(size_min=required.size_min, a_fire=required.a_fire)
    sheet.check(FIRE_SIZE, required.size_min, shape.h if member.solid_slab else shape.b_w)
    if member.kind == "ribbed":
        sheet.check(FIRE_SIZE, fire_tables.slab_thickness_in_fire(trace, minutes), shape.h_f, note=_FLANGE)
    section = member.cross_section
    bottom = section.faces.get("bottom")
    if bottom is None:
        sheet.warn(_NO_BOTTOM_BARS)
        return
    sheet.check(FIRE_AXIS_DISTANCE, required.a_fire, bottom.axis)
    if required.a_sd is not None and bottom.layers[0].axis + bottom.dia > bottom.layers[-1].axis:
        side = section.cover + section.link_dia + bottom.dia / 2
        sheet.check(FIRE_AXIS_DISTANCE, required.a_sd, side, note=_CORNER)


def _look_up(member: Member, trace: Trace, minutes: int, span_ratio: float) -> FireRequirement:
    sheet, kind, f_ck = member.sheet, member.kind, member.concrete.f_ck
    redistributed = any(action.load.delta < 0.85 for action in member.ultimate)
    if kind == "beam" or kind == "ribbed":
        continuous = member.given.system in ("end", "interior") and not redistributed
        table: fire_tables.Beam = "continuous_beam" if continuous else "beam"
        return fire_tables.beam_in_fire(sheet, trace, minutes, table, b=member.shape.b_w, f_ck=f_ck)
    return fire_tables.slab_in_fire(
        sheet, trace, minutes, kind, f_ck=f_ck, span_ratio=span_ratio, redistributed=redistributed
    )
