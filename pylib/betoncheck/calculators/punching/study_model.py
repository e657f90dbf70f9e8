"""The interior square column of the ready studies: its settings, and its capacity in each edition."""

from typing import Any, cast

from betoncheck.codes.areas import bar_area
from betoncheck.codes.materials import Concrete, Steel
from betoncheck.core.editions import ANNEX_NAMES, Annex, Code
from betoncheck.core.expression import sin_deg
from betoncheck.core.formula import SILENT
from betoncheck.core.inputs import Option, Record, choice, need, number
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from . import second_generation as second
from .control import Control, Layout
from .first_generation import FirstControl
from .inputs import LARGEST_RATIO, Inputs
from .slab import Slab, read_slab
from .support import Support, column_support


def _length(label: Text, default: float, least: float = 1) -> Any:
    return number(label, "mm", min=least, max=10_000, default=default)


class Base(Record):
    d: float = _length(Text("Effective depth", "Nuttige hoogte"), 350, least=50)
    c: float = _length(Text("Side of the column", "Zijde van de kolom"), 400, least=50)
    f_ck: float = number(Text("Cylinder strength", "Cilinderdruksterkte"), "MPa", min=12, max=100, default=35)
    rho_l: float = number(
        Text("Reinforcement ratio", "Wapeningsverhouding"), above=0, max=LARGEST_RATIO, default=0.02
    )


class Plain(Base):
    annex: Annex = choice(
        Text("Annex for 2004", "Bijlage voor 2004"),
        *(Option(annex, name) for annex, name in ANNEX_NAMES.items()),
        default="NL",
    )


class TwoColumns(Plain):
    c_other: float = _length(Text("Side of the other column", "Zijde van de andere kolom"), 200, least=50)


class Legs(Base):
    dia: float = number(Text("Leg diameter", "Staafdiameter"), "mm", min=1, max=100, default=12)
    s_r: float = _length(Text("Radial spacing", "Radiale afstand"), 200)
    s_t: float = _length(Text("Tangential spacing, draft", "Tangentiële afstand, ontwerp"), 200)
    angle: float = number(
        Text("Angle to the slab", "Hoek met het vloervlak"), "°", min=30, max=90, default=90
    )


class Shares(Legs):
    eta_c: float = number(
        Text("Share of the concrete, η_c", "Aandeel van het beton, η_c"), above=0, max=1, default=1
    )
    d_g: float = number(Text("Largest aggregate", "Grootste korrel"), "mm", min=4, max=63, default=24)


class Reinforced(Legs, Plain):
    n: float = number(
        Text("Legs on a perimeter, 2004", "Staven per omtrek, 2004"), min=1, max=1000, default=10
    )
    capacity: str = choice(
        Text("Capacity of the draft", "Capaciteit volgens het ontwerp"),
        Option("iterated", Text("true, by iteration", "werkelijk, door iteratie")),
        Option("thesis", Text("with η_c = 1, too high", "met η_c = 1, te hoog")),
        default="iterated",
    )


def _parts(given: Base, code: Code, annex: Annex, more: dict[str, float]) -> tuple[Slab, Support, Sheet]:
    sheet = Sheet(code, annex, detailed=False)
    raw = {
        "concrete": {"f_ck": given.f_ck},
        "section": {"shape": "rectangle", "b": given.c, "h": given.c},
        "d": given.d,
        "rho_l": given.rho_l,
        "loads": [{"V_Ed": 1}],  # required, but no capacity depends on it
    }
    read = sheet.read(Inputs, raw | more)
    slab = read_slab(read, Concrete(sheet, read.concrete), Steel(sheet, read.steel), sheet, SILENT)
    return slab, column_support(read, slab.d, sheet.second_generation), sheet


def draft(given: Base, d_g: float) -> second.SecondControl:
    slab, support, _ = _parts(given, "pren-2021", "EN", {"d_g": d_g})
    return second.SecondControl(slab, support, SILENT)


def control(given: Plain, d_g: float | None) -> Control:
    """To 2004 without `d_g`, and to the draft with it."""
    return (
        FirstControl(*_parts(given, "ec2-2004", given.annex, {}), SILENT)
        if d_g is None
        else draft(given, d_g)
    )


def _ratio_of_one_leg(given: Legs, at: Control) -> float:
    return second.rho_w(1, given.dia, given.angle, given.s_r, at.length)


def _draft_legs(given: Legs, at: Control, bent_up: bool) -> float:
    """The number on one perimeter; for bent-up bars, the number of legs with the same ρ_w."""
    if not bent_up:
        return at.length / given.s_t
    rho_w = bar_area(given.dia) * sin_deg(given.angle) / (given.d * given.s_t)
    return rho_w / _ratio_of_one_leg(given, at)


def reinforced_strength(given: Reinforced, at: Control, bent_up: bool = False) -> float:
    """The largest stress that passes: within the upper limit, and no less than without legs."""
    links = at.links(Layout("links", given.dia, given.s_r / 2, given.s_r, given.angle, 0), SILENT)
    if isinstance(at, FirstControl):
        strength = links.capacity(given.n)
    elif given.capacity == "iterated":
        strength = links.capacity(_draft_legs(given, at, bent_up))
    else:
        stress = cast(second.SecondControl, at).tau_Rd_c  # at which η_c is 1
        strength = links.strength(stress, _draft_legs(given, at, bent_up), SILENT)
    return max(at.strength, min(strength, links.maximum))


def steel_share(given: Legs, at: second.SecondControl, eta_c: float) -> float:
    """η_s."""
    return second.eta_s(given.d, given.dia, need(at.slab.d_dg), eta_c, at.k_pb, at.k_pp)


def steel_stress(given: Legs, at: Control) -> float:
    """ρ_w·f_ywd."""
    return _draft_legs(given, at, False) * _ratio_of_one_leg(given, at) * at.slab.steel.f_yd
