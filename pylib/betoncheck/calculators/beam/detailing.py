"""The checks that no load decides: cover, the most steel, and the gaps between bars."""

from itertools import pairwise

from betoncheck.codes.column_detailing import A_S_MAX, BAR_GAP_MIN, A_s_max, a_min
from betoncheck.codes.cover import C_MIN_DUR, C_NOM, COVER, nominal_cover
from betoncheck.codes.exposure import corrosion_classes
from betoncheck.core.checks import ratio, severity
from betoncheck.core.clause import EC2_2004, GEOMETRY
from betoncheck.core.formula import Trace, formula
from betoncheck.core.text import Text

from .member import Member

CHECKS = (COVER, A_S_MAX, BAR_GAP_MIN)
VALUES = (C_MIN_DUR, C_NOM)

_MOST_STEEL = A_s_max.variant(clause=EC2_2004("9.2.1.1(3)"))


@formula("mm", BAR_GAP_MIN.label, GEOMETRY, symbol="a")
def clear_gap(s: float, dia: float) -> float:
    return s - dia


def check_cover(member: Member) -> float | None:
    """Returns c_nom, which the second generation has only if it is given."""
    sheet, given, section = member.sheet, member.given, member.cross_section
    corrosion_classes(sheet, given.exposure)
    trace, required = sheet.trace(COVER.label), given.c_nom
    if not sheet.second_generation:
        computed = nominal_cover(
            sheet,
            trace,
            given,
            f_ck=member.concrete.f_ck,
            bar_dia=max(layer.dia for layer in section.layers),
            link_dia=section.link_dia,
            d_g=given.d_g,
            solid_slab=member.solid_slab,
            cast_against=given.cast_against,
        )
        sheet.values["c_min_dur"] = computed.c_min_dur
        required = required or computed.c_nom
        if required < computed.c_nom:
            sheet.warn(_LESS_THAN_COMPUTED(given=required, computed=computed.c_nom))
    if required is None:
        sheet.warn(_NOT_CHECKED)
        return None
    if given.c_nom is not None:
        sheet.override(C_NOM, trace.value(C_NOM, required, Text("as entered", "zoals opgegeven")))
    sheet.values["c_nom"] = required
    provided = section.cover_provided
    note = _LEAVES_LESS if provided < given.cover else None
    sheet.check(COVER, required, max(provided, 0.0), note=note)
    return required


def check_bars(member: Member) -> None:
    sheet = member.sheet
    trace = sheet.trace(Text("Detailing of the bars", "Detaillering van de staven"))
    most = trace(_MOST_STEEL, member.shape.outline.area)
    for face in member.cross_section.faces.values():
        sheet.check(A_S_MAX, face.A_s, most)
    _check_gaps(member, trace)
    if member.kind == "beam" and member.shape.h >= 1000:
        sheet.warn(_SKIN_STEEL)


def _check_gaps(member: Member, trace: Trace) -> None:
    sheet, section, d_g = member.sheet, member.cross_section, member.given.d_g
    tightest = max(
        section.layers, key=lambda row: severity(ratio(a_min(row.dia, d_g), clear_gap(row.pitch, row.dia)))
    )
    least, gap = trace(a_min, tightest.dia, d_g), trace(clear_gap, tightest.pitch, tightest.dia)
    trace.remark(tightest.name)
    sheet.check(BAR_GAP_MIN, least, max(gap, 0.0), note=None if gap > 0 else _NO_GAP)
    for lower, upper in pairwise(sorted(section.layers, key=section.level)):
        between = section.level(upper) - section.level(lower) - (lower.dia + upper.dia) / 2
        needed = a_min(max(lower.dia, upper.dia), d_g)
        if between < needed - 1e-9:
            sheet.warn(_ROWS_TOO_CLOSE(a=lower.name, b=upper.name, gap=max(between, 0.0), least=needed))


_LESS_THAN_COMPUTED = Text(
    "The required cover that you entered, {given} mm, is less than the computed {computed} mm.",
    "De vereiste dekking die u hebt ingevuld, {given} mm, is kleiner dan de berekende {computed} mm.",
)
_NOT_CHECKED = Text(
    "The cover is not checked: under the second generation, enter the required cover.",
    "De dekking is niet getoetst: vul bij de tweede generatie de vereiste dekking in.",
)
_LEAVES_LESS = Text(
    "The axis distance of a row leaves less than the cover entered.",
    "De wapeningsafstand van een rij laat minder over dan de opgegeven dekking.",
)
_NO_GAP = Text(
    "The bars of a row do not fit inside the links.", "De staven van een rij passen niet binnen de beugels."
)
_ROWS_TOO_CLOSE = Text(
    "The rows {a} and {b} are {gap} mm apart, less than {least} mm. A second layer needs its own axis distance.",
    "Tussen de rijen {a} en {b} zit {gap} mm, minder dan {least} mm. Een tweede laag heeft een eigen "
    "wapeningsafstand nodig.",
)
_SKIN_STEEL = Text(
    "A beam of 1000 mm or deeper needs skin steel in its side faces, 7.3.3(3).",
    "Een balk van 1000 mm of hoger heeft flankwapening nodig, 7.3.3(3).",
)
