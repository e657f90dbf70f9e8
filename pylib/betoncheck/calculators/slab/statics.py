"""The actions on one metre of slab, or on one rib."""

from betoncheck.calculators.beam.inputs import MemberLoad
from betoncheck.calculators.beam.statics import M_ED, V_ED, Statics, support_shear
from betoncheck.codes.interpolation import interpolate
from betoncheck.core.clause import EC2_2004, GEOMETRY, MECHANICS
from betoncheck.core.expression import scale, smaller
from betoncheck.core.formula import SILENT, Quantity, Trace, formula
from betoncheck.core.inputs import need
from betoncheck.core.refusal import Refusal
from betoncheck.core.text import Text

from .inputs import Inputs

# The largest moments of Navier's series with Poisson's ratio 0.2, by the longer over the shorter span.
_RATIOS = (1.0, 1.1, 1.2, 1.3, 1.4, 1.5, 1.75, 2.0)
_SHORT_WAY = (0.0442, 0.0519, 0.0592, 0.0661, 0.0725, 0.0784, 0.0906, 0.0999)
_LONG_WAY = (0.0442, 0.0448, 0.0448, 0.0444, 0.0436, 0.0426, 0.0399, 0.0383)

_COEFFICIENT = Quantity(
    "alpha",
    "",
    Text("Moment coefficient of an elastic plate", "Momentcoëfficiënt van een elastische plaat"),
    MECHANICS,
)
_STRIPS = EC2_2004.annex("I").unconfirmed


@formula("kNm", M_ED.label, MECHANICS, name="M_Ed")
def plate_moment(alpha: float, q: float, l_short: float) -> float:
    return scale(alpha * q * l_short**2, -6)


@formula("mm", Text("Width of the column strip", "Breedte van de kolomstrook"), _STRIPS, name="b")
def column_strip(l: float, l_2: float) -> float:
    return smaller(l, l_2) / 2


@formula("mm", Text("Width of the middle strip", "Breedte van de middenstrook"), _STRIPS, name="b")
def middle_strip(l: float, l_2: float) -> float:
    return l_2 - column_strip(l, l_2)


@formula(
    "kNm",
    Text("Moment on one metre of the strip", "Moment op één meter van de strook"),
    _STRIPS,
    name="M_Ed",
    symbols={"share": "k"},
)
def strip_moment(share: float, M_tot: float, b: float) -> float:
    return scale(share * M_tot / b, 3)


@formula("kN", Text("Shear force on one metre", "Dwarskracht op één meter"), _STRIPS, name="V_Ed")
def strip_shear(V_tot: float, l_2: float) -> float:
    return scale(V_tot / l_2, 3)


@formula("kNm", Text("Moment on one rib", "Moment op één rib"), GEOMETRY, name="M_Ed")
def rib_moment(m: float, s: float) -> float:
    return scale(m * s, -3)


@formula("kN", Text("Shear force on one rib", "Dwarskracht op één rib"), GEOMETRY, name=V_ED.name)
def rib_shear(v: float, s: float) -> float:
    return rib_moment(v, s)


class TwoWay(Statics):
    """A uniform load on four simply supported edges, with the corners held down."""

    def __init__(self, given: Inputs) -> None:
        super().__init__(given)
        span, span_2 = need(given.span), need(given.span_2)
        self._short, self._ratio = min(span, span_2), max(span, span_2) / min(span, span_2)
        self._coefficient = interpolate(
            self._ratio, zip(_RATIOS, _SHORT_WAY if span <= span_2 else _LONG_WAY, strict=True)
        )

    def validate(self, load: MemberLoad) -> None:
        if load.q is not None and (self.given.system != "simple" or self._ratio > 2):
            message = Text(
                "A uniform load is for four simply supported edges and a span ratio up to 2. Enter the moment and "
                "the shear force, or take a long slab as spanning one way.",
                "Een gelijkmatige last geldt voor vier vrij opgelegde randen en een lengteverhouding tot 2. Vul moment "
                "en dwarskracht in, of beschouw een lange vloer als in één richting dragend.",
            )
            raise Refusal(load.at("q"), message)
        super().validate(load)

    def moment(self, load: MemberLoad, trace: Trace = SILENT) -> float:
        if load.q is None:
            return super().moment(load, trace)
        return trace(plate_moment, trace.value(_COEFFICIENT, self._coefficient), load.q, self._short)

    def shear(self, load: MemberLoad, trace: Trace = SILENT) -> float:
        return super().shear(load, trace) if load.q is None else trace(support_shear, load.q, self._short)


class Flat(Statics):
    given: Inputs

    def validate(self, load: MemberLoad) -> None:
        if load.q is not None:
            message = Text(
                "A flat slab needs moments and shear forces from an equivalent frame or a plate analysis.",
                "Een vlakke plaatvloer vraagt momenten en dwarskrachten uit een vervangend raamwerk of een plaatberekening.",
            )
            raise Refusal(load.at("q"), message)

    def moment(self, load: MemberLoad, trace: Trace = SILENT) -> float:
        given = self.given
        if given.strip is None:
            return super().moment(load, trace)
        share = given.share_sagging if load.M_Edy >= 0 else given.share_hogging
        at_columns = given.strip == "column"
        width = trace(column_strip if at_columns else middle_strip, need(given.span), need(given.span_2))
        return trace(strip_moment, share if at_columns else 1 - share, load.M_Edy, width)

    def shear(self, load: MemberLoad, trace: Trace = SILENT) -> float:
        if self.given.strip is None:
            return super().shear(load, trace)
        return trace(strip_shear, load.V_Ed, need(self.given.span_2))


class Ribbed(Statics):
    def __init__(self, given: Inputs) -> None:
        super().__init__(given)
        self._spacing = need(given.ribs).spacing

    def moment(self, load: MemberLoad, trace: Trace = SILENT) -> float:
        per_metre = super().moment(load, trace)
        trace.remark(_PER_METRE)
        return trace(rib_moment, per_metre, self._spacing)

    def shear(self, load: MemberLoad, trace: Trace = SILENT) -> float:
        per_metre = super().shear(load, trace)
        trace.remark(_PER_METRE)
        return trace(rib_shear, per_metre, self._spacing)

    def flange_shear(self, load: MemberLoad) -> float:
        return self.shear(load) if load.V_flange is None else rib_shear(load.V_flange, self._spacing)


_PER_METRE = Text("per metre", "per meter")


def statics_of(given: Inputs) -> Statics:
    return {"one-way": Statics, "two-way": TwoWay, "flat": Flat, "ribbed": Ribbed}[given.member](given)
