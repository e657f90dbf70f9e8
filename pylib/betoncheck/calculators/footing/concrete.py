"""The overhangs as cantilevers: their bending and shear."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from betoncheck.codes import flexure, shear
from betoncheck.codes.areas import bar_area
from betoncheck.codes.materials import Concrete, Steel
from betoncheck.codes.resistance import Laws, concrete_law, steel_law
from betoncheck.codes.shear import tension_ratio
from betoncheck.core.checks import Check
from betoncheck.core.clause import EC2_2004, GEOMETRY, MECHANICS
from betoncheck.core.expression import larger, scale, smaller
from betoncheck.core.formula import SILENT, Quantity, Trace, formula
from betoncheck.core.national import National
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text
from betoncheck.section import rectangle

from .base import Contact, Footing, Shape
from .inputs import Bars, Inputs

Axis = Literal["z", "y"]
AXES: tuple[Axis, ...] = ("z", "y")
_XI_LIM = 0.448
_LEAST_DEPTH = 50

K_SHEAR = National(
    "k_shear_footing",
    "",
    Text(
        "Factor on the shear resistance of a footing", "Factor op de dwarskrachtweerstand van een fundering"
    ),
    EC2_2004("6.2.2(1)").our_choice,
    symbol="k_v",
    values={"EN": 1.0},
    limits=(1, 1.25),
    help=Text(
        "The Belgian guide takes 1.25, which the annex gives to slabs supported on their edges.",
        "De Belgische gids neemt 1,25, wat de bijlage toekent aan platen die op hun randen zijn opgelegd.",
    ),
)


@formula("m", Text("Overhang", "Overstek"), GEOMETRY, name="a")
def overhang(l: float, c: float) -> float:
    return (l - c) / 2


@formula("mm", Text("Effective depth", "Nuttige hoogte"), GEOMETRY, name="d")
def effective_depth(h: float, c: float, dia_below: float, dia: float) -> float:
    return (h - c - dia_below if dia_below else h - c) - dia / 2


@formula("mm²", Text("Bars over the full width", "Wapening over de volle breedte"), GEOMETRY)
def A_s(dia: float, b: float, s: float) -> float:
    return bar_area(dia) * b / s


@formula("kN/m", Text("Upward load of the ground", "Opwaartse belasting door de grond"), MECHANICS)
def P(V: float, l_eff: float) -> float:
    return V / l_eff


@formula("kN/m", Text("Downward load of the weight", "Neerwaartse belasting door het gewicht"), MECHANICS)
def w(W_d: float, l: float) -> float:
    return W_d / l


@formula("kNm", Text("Moment at the face", "Moment in de dag"), MECHANICS)
def M_face(P: float, w: float, a: float, l_eff: float) -> float:
    loaded = smaller(a, l_eff)
    return P * loaded * (a - loaded / 2) - w * a**2 / 2


@formula("kNm", Text("Hogging moment at the face", "Negatief moment in de dag"), MECHANICS)
def M_top(P: float, w: float, a: float, l: float, l_eff: float) -> float:
    return w * a**2 / 2 - P * larger(0, a - (l - l_eff)) ** 2 / 2


@formula("mm", Text("Compression depth", "Drukzonehoogte"), EC2_2004("3.1.7(3)"), name="x")
def compression_depth(A_s: float, f_yd: float, b: float, f_cd: float, xi_lim: float, d: float) -> float:
    """It counts no more steel than yields within the limit."""
    return smaller(A_s * f_yd / (0.8 * b * f_cd), xi_lim * d)


@formula("kNm", Text("Moment resistance", "Opneembaar moment"), EC2_2004("6.1"))
def M_Rd(x: float, b: float, f_cd: float, d: float) -> float:
    return scale(0.8 * x * b * f_cd * (d - 0.4 * x), -6)


@formula(
    "m",
    Text("Overhang beyond d from the face", "Overstek voorbij d uit de dag"),
    EC2_2004("6.2.1(8)"),
    name="t",
)
def shear_length(a: float, d: float) -> float:
    return larger(0, a - scale(d, -3))


@formula("kN", Text("Shear at d from the face", "Dwarskracht op d uit de dag"), MECHANICS)
def V_Ed(P: float, w: float, t: float, l_eff: float) -> float:
    return P * smaller(t, l_eff) - w * t


rho_l = tension_ratio.variant(label=Text("Reinforcement ratio", "Wapeningsverhouding"))


@formula(
    "kN", Text("Raised shear resistance", "Verhoogde dwarskrachtweerstand"), EC2_2004("6.2.2(1)"), name="V_Rd"
)
def raised(k_v: float, V_Rd_c: float) -> float:
    return k_v * V_Rd_c


def _along(label: Text, axis: Axis) -> Text:
    return Text("{label}, bars along {axis}", "{label}, staven in {axis}-richting", label=label, axis=axis)


def _checks(axis: Axis) -> tuple[Check, Check, Check]:
    least = _along(flexure.A_s_min.label, axis)
    return (
        Check(f"bending_{axis}", _along(Text("Bending", "Buiging"), axis), "kNm", clause=EC2_2004("6.1")),
        Check(f"shear_{axis}", _along(Text("Shear", "Dwarskracht"), axis), "kN", clause=EC2_2004("6.2.2")),
        Check(f"A_s_min_{axis}", least, "mm²", "detailing", EC2_2004("9.2.1.1(1)"), bound="least"),
    )


CHECKS = (*_checks("z"), *_checks("y"))
_PER_AXIS: tuple[Quantity, ...] = (
    effective_depth,
    A_s,
    M_face,
    M_Rd,
    flexure.A_s_req,
    flexure.A_s_min,
    V_Ed,
    shear.V_Rd_c,
)
VALUES = tuple(
    value.variant(f"{value.name}_{axis}", label=_along(value.label, axis))
    for axis in AXES
    for value in _PER_AXIS
)


class Cantilever(NamedTuple):
    """The overhangs in one direction. `side` and `column` are in m, and `width`, across them, in mm."""

    axis: Axis
    side: float
    column: float
    width: float

    @property
    def a(self) -> float:
        return overhang(self.side, self.column)

    def loads(self, found: Contact, trace: Trace = SILENT) -> tuple[float, float, float]:
        """The load upward and downward, and the length over which the ground pushes."""
        length = found.l_eff if self.axis == "z" else found.b_eff
        return trace(P, found.V, length), trace(w, found.combination.effects[-1], self.side), length

    def moment(self, found: Contact, trace: Trace = SILENT) -> float:
        up, down, length = self.loads(found, trace)
        return trace(M_face, up, down, trace(overhang, self.side, self.column), length)

    def shear(self, found: Contact, t: float, trace: Trace = SILENT) -> float:
        up, down, length = self.loads(found, trace)
        return trace(V_Ed, up, down, t, length)

    def hogging(self, found: Contact, trace: Trace = SILENT) -> float:
        """By how much the weight of the light side outdoes the ground under it."""
        up, down, length = self.loads(found, trace)
        return trace(M_top, up, down, trace(overhang, self.side, self.column), self.side, length)


def cantilevers(shape: Shape) -> list[Cantilever]:
    along_z = Cantilever("z", shape.l, shape.c_z, 1000 * shape.b)
    return [along_z] if shape.strip else [along_z, Cantilever("y", shape.b, shape.c_y, 1000 * shape.l)]


class Layer(NamedTuple):
    """Bars in mm, lying on `below` mm of other bars."""

    cantilever: Cantilever
    bars: Bars
    below: float
    d: float


def layers(given: Inputs, shape: Shape) -> list[Layer]:
    """The lowest first; none for a plain footing."""
    entered = [given.bars_z] if shape.strip else [given.bars_z, given.bars_y]
    found: list[Layer] = []
    for cantilever, bars in zip(cantilevers(shape), entered, strict=True) if any(entered) else ():
        if bars is None:
            raise Refusal(f"bars_{cantilever.axis}", _BOTH_WAYS)
        if bars.spacing <= bars.dia:
            raise Refusal(bars.at("spacing"), _OVERLAP)
        below = sum(layer.bars.dia for layer in found)
        found.append(Layer(cantilever, bars, below, effective_depth(given.h, given.cover, below, bars.dia)))
        if found[-1].d < _LEAST_DEPTH:
            raise Refusal("cover", _TOO_SHALLOW(d=_LEAST_DEPTH))
    return found


class Reinforced:
    def __init__(
        self, given: Inputs, sheet: Sheet, footing: Footing, concrete: Concrete, steel: Steel
    ) -> None:
        self._given, self._sheet, self._footing = given, sheet, footing
        self._concrete, self._steel = concrete, steel

    def check(self, layer: Layer, set_b: Sequence[Contact]) -> None:
        axis = layer.cantilever.axis
        bending, shearing, least = _checks(axis)
        found = self._bend(layer, set_b, bending, least)
        found |= self._shear(
            layer, set_b, shearing, rho_l(found["A_s"] or 0.0, layer.cantilever.width, layer.d)
        )
        self._sheet.values.update({f"{name}_{axis}": value for name, value in found.items()})

    def _bend(
        self, layer: Layer, set_b: Sequence[Contact], check: Check, least: Check
    ) -> dict[str, float | None]:
        sheet, concrete, steel, h = self._sheet, self._concrete, self._steel, self._given.h
        cantilever, bars, b = layer.cantilever, layer.bars, layer.cantilever.width
        worst = max(set_b, key=cantilever.moment)
        trace = sheet.trace(check.label)
        self._footing.retrace(trace, worst)
        moment = cantilever.moment(worst, trace)
        sagging = max(moment, 0.0)
        d = trace(effective_depth, h, self._given.cover, layer.below, bars.dia)
        area = trace(A_s, bars.dia, b, bars.spacing)
        laws = Laws(concrete_law(sheet, concrete, "rectangle"), steel_law(steel))
        xi_lim = min(_XI_LIM, concrete.eps_cu3 / (concrete.eps_cu3 + steel.eps_yd))
        x = trace(compression_depth, area, steel.f_yd, b, concrete.f_cd, xi_lim, d)
        resistance = trace(M_Rd, x, b, concrete.f_cd, d)
        design = flexure.Flexure(
            laws.section(rectangle(b, h), ()), f_cd=concrete.f_cd, b=b, d=d, xi_lim=xi_lim
        )
        required = design.required(sagging, trace).A_s_req
        minimum = flexure.least_steel(
            sheet, trace, concrete, steel, design, b_t=b, W=b * h**2 / 6, M_Ed=sagging
        )
        self._footing.enter(sheet, check, sagging, resistance, worst)
        sheet.check(least, minimum, area)
        return {
            "d": d,
            "A_s": area,
            "M_face": moment,
            "M_Rd": resistance,
            "A_s_req": required,
            "A_s_min": minimum,
        }

    def _shear(self, layer: Layer, set_b: Sequence[Contact], check: Check, ratio: float) -> dict[str, float]:
        sheet, cantilever = self._sheet, layer.cantilever
        trace = sheet.trace(check.label)
        t = trace(shear_length, cantilever.a, layer.d)
        worst = max(set_b, key=lambda found: cantilever.shear(found, t))
        self._footing.retrace(trace, worst)
        force = cantilever.shear(worst, t, trace)
        trace.value(rho_l, ratio)
        resistance = shear.shear_without_links(
            sheet, trace, self._concrete, self._steel, None, b_w=cantilever.width, d=layer.d, rho_l=ratio
        ).V_Rd_c
        if (factor := sheet.national(K_SHEAR)) > 1:
            resistance = trace(raised, factor, resistance)
            sheet.warn(_RAISED(k=factor))
        self._footing.enter(sheet, check, abs(force), resistance, worst)
        return {"V_Ed": force, "V_Rd_c": resistance}


_BOTH_WAYS = Text(
    "A reinforced pad needs bars in both directions. Enter these too, or neither for a plain pad.",
    "Een gewapende poer heeft staven in beide richtingen nodig. Vul ook deze in, of geen van beide voor ongewapend.",
)
_OVERLAP = Text(
    "The bars overlap: enter more than their diameter.", "De staven overlappen: vul meer dan hun diameter in."
)
_TOO_SHALLOW = Text(
    "The cover and bars leave less than {d} mm of effective depth. Enter less cover, or a thicker footing.",
    "Dekking en staven laten minder dan {d} mm nuttige hoogte over. Kies minder dekking of een dikkere fundering.",
)
_RAISED = Text(
    "The shear resistance is raised by {k}. The Belgian annex gives that to slabs supported on their "
    "edges, which a footing is not.",
    "De dwarskrachtweerstand is verhoogd met {k}. De Belgische bijlage geeft dat aan platen die op hun randen zijn "
    "opgelegd, en dat is een fundering niet.",
)
