"""The section of the core or walls, and its modulus."""

from typing import NamedTuple

from betoncheck import section as engine
from betoncheck.codes.materials import Concrete, Steel
from betoncheck.codes.sections import Rectangle, Shape, outline_of
from betoncheck.core.clause import EC2_2004, GEOMETRY, Clause
from betoncheck.core.expression import scale
from betoncheck.core.formula import Quantity, Trace, formula
from betoncheck.core.inputs import Option, Record, number
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

A = Quantity("A_m2", "m²", Text("Area", "Oppervlakte"), GEOMETRY, symbol="A")
I = Quantity("I_m4", "m⁴", Text("Second moment of area", "Traagheidsmoment"), GEOMETRY, symbol="I")
W = Quantity("W_m3", "m³", Text("Section modulus", "Weerstandsmoment"), GEOMETRY, symbol="W")
E = Quantity("E", "MPa", Text("Modulus of the bracing", "Modulus van de kern of wanden"))

_DUTCH_TABLE = Clause(Text.same("NEN-EN 1992-1-1/NB")).table("NB-1").unconfirmed
_ANNEX_H = EC2_2004("H.1.2").unconfirmed
_LARGEST_ALPHA_N = 0.45


class Box(Record):
    tag = Option("box", Text("Box", "Koker"))

    b: float = number(
        Text("Width", "Breedte"),
        "mm",
        min=50,
        help=Text("Outside, across the wind.", "Uitwendig, dwars op de wind."),
    )
    h: float = number(
        Text("Depth", "Diepte"),
        "mm",
        min=50,
        help=Text("Outside, along the wind.", "Uitwendig, in de windrichting."),
    )
    t: float = number(
        Text("Wall thickness", "Wanddikte"),
        "mm",
        min=20,
        help=Text("Of all four walls.", "Van alle vier de wanden."),
    )


class Properties(Record):
    tag = Option("properties", Text("Properties", "Grootheden"))

    A_m2: float = number(
        A.label,
        "m²",
        above=0,
        max=1e5,
        symbol="A",
        help=Text("Of the gross section.", "Van de bruto doorsnede."),
    )
    I_m4: float = number(
        I.label,
        "m⁴",
        above=0,
        max=1e9,
        symbol="I",
        help=Text("For bending along the wind.", "Voor buiging in de windrichting."),
    )
    W_m3: float = number(
        W.label,
        "m³",
        above=0,
        max=1e7,
        symbol="W",
        help=Text("The smaller of the two faces.", "Het kleinste van de twee zijden."),
    )


BracingShape = Shape | Box | Properties


class Bracing(NamedTuple):
    """In metres. `faces` are the places of the two outer fibres, from the centroid."""

    A: float
    I: float
    W: float
    faces: tuple[float, float]
    skew: bool = False
    """The wind axis is not a principal axis."""


def bracing_of(shape: BracingShape, trace: Trace) -> Bracing:
    if isinstance(shape, Properties):
        reach = shape.I_m4 / shape.W_m3
        bracing = Bracing(shape.A_m2, shape.I_m4, shape.W_m3, (-reach, reach))
    else:
        outline = _box(shape) if isinstance(shape, Box) else outline_of(shape)[0]
        low, high = (level / 1e3 for level in outline.extent(0))
        inertia, skew = outline.I_y / 1e12, outline.I_yz**2 > 1e-3 * outline.I_y * outline.I_z
        bracing = Bracing(outline.area / 1e6, inertia, inertia / max(-low, high), (low, high), skew)
    trace.value(A, bracing.A)
    trace.value(I, bracing.I)
    trace.value(
        W, bracing.W, Text("to the farthest fibre, for both faces", "tot de verste vezel, voor beide zijden")
    )
    return bracing


def _box(shape: Box) -> engine.Polygon:
    if 2 * shape.t >= min(shape.b, shape.h):
        message = Text(
            "The walls fill the box. Enter a thinner wall, or choose a rectangle.",
            "De wanden vullen de koker. Vul een dunnere wand in, of kies een rechthoek.",
        )
        raise Refusal(shape.at("t"), message)
    return engine.box(shape.b, shape.h, shape.t)


@formula("MPa", Text("Modulus, cracked", "Modulus, gescheurd"), _ANNEX_H, name="E")
def cracked_modulus(E_cd: float) -> float:
    return 0.4 * E_cd


@formula("MPa", Text("Modulus, uncracked", "Modulus, ongescheurd"), _ANNEX_H, name="E")
def uncracked_modulus(E_cd: float) -> float:
    return 0.8 * E_cd


@formula("", Text("Relative axial force", "Relatieve normaalkracht"), _DUTCH_TABLE)
def alpha_n(N_min: float, A: float, f_cd: float, rho: float, f_yd: float) -> float:
    return N_min / (A * scale(f_cd + rho * f_yd, 3))


@formula("MPa", Text("Fictitious modulus", "Fictieve elasticiteitsmodulus"), _DUTCH_TABLE, name="E")
def fictitious_modulus(K: float, rho: float, alpha_n: float) -> float:
    return 1000 * (0.85 + 0.03 * K + (395 + K) * rho + (1.5 + 0.5 * K - (85 + 3 * K) * rho) * alpha_n)


def fictitious(
    sheet: Sheet,
    shape: BracingShape,
    materials: tuple[Concrete, Steel],
    rho: float,
    N_min: float,
    area: float,
    trace: Trace,
) -> float:
    concrete, steel = materials
    if sheet.annex != "NL":
        raise _outside_table(Text("belongs to the Dutch annex", "hoort bij de Nederlandse bijlage"))
    K = concrete.f_ck_cube
    if K is None:
        raise _outside_table(
            Text("needs a strength class or a cube strength", "vraagt een sterkteklasse of kubusdruksterkte")
        )
    if not 25 <= K <= 55:
        raise _outside_table(
            Text(
                "covers cube strengths from 25 to 55 MPa",
                "geldt voor kubusdruksterkten van 25 tot en met 55 MPa",
            )
        )
    relative = sheet.values["alpha_n"] = trace(alpha_n, N_min, area, concrete.f_cd, rho, steel.f_yd)
    if relative > _LARGEST_ALPHA_N:
        why = Text(
            "holds up to α_n = {most}, and here α_n = {value}",
            "geldt tot α_n = {most}, en hier is α_n = {value}",
        )
        raise _outside_table(why(most=_LARGEST_ALPHA_N, value=relative))
    if not isinstance(shape, Rectangle):
        sheet.warn(
            Text(
                "The table of the fictitious modulus assumes a rectangle; this section is not one.",
                "De tabel van de fictieve elasticiteitsmodulus gaat uit van een rechthoek; deze doorsnede is dat niet.",
            )
        )
    modulus = trace(fictitious_modulus, K, rho, relative)
    trace.remark(Text("K is the cube strength", "K is de kubusdruksterkte"))
    return modulus


def _outside_table(why: Text) -> Refusal:
    message = Text(
        "The fictitious modulus {why}. Choose “cracked”, or enter a modulus.",
        "De fictieve elasticiteitsmodulus {why}. Kies “gescheurd”, of vul een modulus in.",
    )
    return Refusal("stiffness", message(why=why))
