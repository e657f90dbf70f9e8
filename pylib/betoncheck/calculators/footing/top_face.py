"""The top of a footing has no bars, so the concrete alone carries an overhang that hangs from the column."""

from collections.abc import Sequence
from itertools import product

from betoncheck.codes.materials import Concrete
from betoncheck.core.checks import Check
from betoncheck.core.clause import EC2_2004
from betoncheck.core.expression import scale
from betoncheck.core.formula import formula
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from .base import Contact, Footing
from .concrete import cantilevers
from .plain import tensile_strength

_AS_PLAIN = EC2_2004("12.9.3").our_choice
_LEAST_MOMENT = 1e-6

TOP_FACE = Check(
    "top_face", Text("Top face without bars", "Bovenzijde zonder wapening"), "kNm", clause=_AS_PLAIN
)

_PULLS = Text(
    "The column or wall pulls at the footing, which calls for top steel; the top is checked as plain concrete. "
    "The anchorage and the cone that it may tear out are not checked.",
    "De kolom of wand trekt aan de fundering, wat om bovenwapening vraagt; de bovenzijde is als ongewapend getoetst. "
    "De verankering en het uitbreken van een betonkegel zijn niet getoetst.",
)
_HOGS = Text(
    "The light side of the footing hangs from the column or wall, which calls for top steel. "
    "The top is checked as plain concrete.",
    "De licht belaste zijde hangt aan de kolom of wand, wat om bovenwapening vraagt. "
    "De bovenzijde is getoetst als ongewapend beton.",
)
_NEEDS_STEEL = Text(
    "The footing must be thicker, or have top steel, which is not designed here.",
    "De fundering moet dikker zijn of bovenwapening krijgen; die is hier niet berekend.",
)


@formula("kNm", Text("Moment resistance, plain", "Opneembaar moment, ongewapend"), _AS_PLAIN)
def M_Rd_pl(f_ctd_pl: float, b: float, h: float) -> float:
    return scale(f_ctd_pl * b * (0.85 * h) ** 2 / 6, -6)


def check(sheet: Sheet, footing: Footing, concrete: Concrete, set_b: Sequence[Contact]) -> None:
    pulls = any(found.combination.effects[0] < 0 for found in set_b)
    if pulls:
        sheet.warn(_PULLS)
    cantilever, worst = max(
        product(cantilevers(footing.shape), set_b), key=lambda pair: pair[0].hogging(pair[1]) / pair[0].width
    )
    if cantilever.hogging(worst) < _LEAST_MOMENT:
        return
    if not pulls:
        sheet.warn(_HOGS)
    trace = sheet.trace(TOP_FACE.label)
    footing.retrace(trace, worst)
    moment = cantilever.hogging(worst, trace)
    strength = tensile_strength(sheet, trace, concrete)
    resistance = trace(M_Rd_pl, strength, cantilever.width, 1000 * footing.shape.h)
    footing.enter(sheet, TOP_FACE, moment, resistance, worst, _NEEDS_STEEL)
