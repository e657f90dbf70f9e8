"""What the column calculator refuses, and what it warns of."""

from collections.abc import Sequence
from math import hypot, sqrt

from betoncheck import section as engine
from betoncheck.codes.bars import Ring
from betoncheck.codes.nen_column import refuse_two_moments
from betoncheck.codes.sections import Circle, Rectangle
from betoncheck.core.clause import EC2_2004
from betoncheck.core.formula import SILENT
from betoncheck.core.refusal import Refusal
from betoncheck.core.text import Text

from . import formulas
from .column import Column
from .inputs import ColumnLoad
from .judge import Judge, Rated


def refuse_outside_scope(column: Column, loads: Sequence[ColumnLoad]) -> None:
    given, geometry = column.given, column.geometry
    plain = isinstance(geometry.shape, Rectangle) and geometry.doubly_symmetric
    if column.laws.concrete.block and not plain:
        message = Text(
            "The rectangular block needs a rectangle with doubly symmetric bars.",
            "Het rechthoekige spanningsblok vraagt een rechthoek met dubbelsymmetrische wapening.",
        )
        raise Refusal("stress_block", message)
    rings = all(isinstance(layout, Ring) and layout.n > 2 for layout in given.bars)
    if column.simplified and not (
        plain or (isinstance(geometry.shape, Circle) and (rings or geometry.doubly_symmetric))
    ):
        message = Text(
            "The interaction formula needs a doubly symmetric rectangle or circle. Choose the exact method.",
            "De interactieformule vraagt een dubbelsymmetrische rechthoek of cirkel. Kies de exacte methode.",
        )
        raise Refusal("biaxial", message)
    if given.length is not None:
        _refuse_member(column)
    if column.nen:
        refuse_two_moments(geometry, loads)


def _refuse_member(column: Column) -> None:
    outline = column.geometry.outline
    if abs(outline.I_yz) > 0.01 * sqrt(outline.I_y * outline.I_z):
        message = Text(
            "A member check needs y and z as principal axes. Turn the section, or leave the length out.",
            "Voor een staaftoets moeten y en z hoofdassen zijn. Draai de doorsnede, of laat de lengte weg.",
        )
        raise Refusal("length", message)
    if column.nen and not isinstance(column.geometry.shape, Rectangle):
        message = Text(
            "Under NEN 6720 only a rectangle can be checked as a member.",
            "Bij NEN 6720 kan alleen een rechthoek als staaf worden getoetst.",
        )
        raise Refusal("length", message)
    for axis in column.geometry.axes:
        buckling = column.given.buckling(axis)
        if not buckling.braced and column.nen:
            message = Text(
                "Under NEN 6720 only braced members are covered.",
                "Bij NEN 6720 zijn alleen geschoorde elementen mogelijk.",
            )
            raise Refusal(f"buckling_{axis}.braced", message)
        if not buckling.braced and buckling.l_0 is None and buckling.k_1 is None:
            message = Text(
                "An unbraced member needs its effective length, or the flexibility of both ends.",
                "Een ongeschoord element vraagt een kniklengte, of de flexibiliteit van beide einden.",
            )
            raise Refusal(f"buckling_{axis}", message)


def warn(judge: Judge, rated: Sequence[Rated]) -> None:
    column = judge.column
    sheet, geometry = column.sheet, column.geometry
    sides = sorted((geometry.outline.width, geometry.outline.height))
    if not geometry.wall and sides[1] > 4 * sides[0]:
        sheet.warn(
            Text(
                "One side is more than four times the other: the standard treats this as a wall.",
                "De ene zijde is meer dan viermaal de andere: de norm ziet dit als een wand.",
            )
        )
    if column.simplified and column.given.biaxial == "exact":
        sheet.warn(
            Text(
                "With the rectangular block, two moments are combined by the interaction formula (5.39).",
                "Bij het rechthoekige spanningsblok wordt dubbele buiging getoetst met de interactieformule (5.39).",
            )
        )
    _warn_of_cover(column)
    if column.given.length is not None:
        _warn_of_member(judge, any(one.slender for one in rated))
    _state_scope(column)


def _warn_of_cover(column: Column) -> None:
    given, geometry = column.given, column.geometry
    least = min(geometry.outline.clearance(bar.y, bar.z) - bar.dia / 2 for bar in geometry.bars)
    if given.links and least < given.cover + given.links.dia - 0.5:
        warning = Text(
            "A bar lies {least:.0f} mm from the face, which leaves no room for the cover and the links.",
            "Een staaf ligt {least:.0f} mm van de rand; daar is geen plaats voor de dekking en de beugels.",
        )
        column.sheet.warn(warning(least=least))


def _warn_of_member(judge: Judge, slender: bool) -> None:
    column = judge.column
    sheet, geometry, members = column.sheet, column.geometry, judge.members
    if column.nen:
        ratios = [
            formulas.lambda_nen(column.effective_length(a, SILENT), geometry.depth(a)) for a in geometry.axes
        ]
    else:
        ratios = [member.slenderness for member in members]
    if max(ratios) > (most := 40 if column.nen else 140):
        warning = Text(
            "The slenderness of {found:.0f} is above {most}, beyond the usual range of this method.",
            "De slankheid van {found:.0f} is groter dan {most} en valt buiten het gebruikelijke bereik van deze methode.",
        )
        sheet.warn(warning(found=max(ratios), most=most))
    if column.nen and not geometry.wall and column.given.rho_wall < 1:
        sheet.warn(_HELD_EDGES)
    if sheet.second_generation:
        sheet.warn(_ANNEX_O)
    if not all(member.braced for member in members):
        sheet.warn(_UNBRACED)
    if any(not member.braced and member.l_0 < (column.given.length or 0) for member in members):
        sheet.warn(_SHORT_SWAY)
    if not slender:
        return
    if not column.given.was_given("phi_ef"):
        sheet.warn(_DEFAULT_CREEP)
    if members[0].by_stiffness:
        if geometry.A_s < 0.002 * geometry.outline.area:
            sheet.warn(_LITTLE_STEEL)
        return
    if unequal := [member.axis for member in members if member.l_0 and not member.mirrored]:
        sheet.warn(_NOT_MIRRORED(axes=unequal))
    if column.given.c is None:
        sheet.assume(_CONSTANT_MOMENT, EC2_2004("5.8.8.2(4)").our_choice)


def warn_of_state(judge: Judge, rated: Rated, state: engine.State) -> None:
    """What depends on the strain plane at failure."""
    column, section = judge.column, rated.resistances.section
    if (
        column.confined
        and column.sheet.second_generation
        and section.concrete is column.confined.law
        and state.x < state.H
    ):
        column.sheet.warn(_PARTLY_CONFINED)
    outline = section.outline
    if isinstance(outline, engine.Polygon) and not outline.is_convex:
        thickness = 2 * outline.area / sum(hypot(y2 - y1, z2 - z1) for y1, z1, y2, z2 in outline.edges)
        if state.eps_top - state.kappa * thickness / 2 > section.concrete.eps_c:
            column.sheet.warn(_FLANGE)


def _state_scope(column: Column) -> None:
    sheet = column.sheet
    sheet.note(
        Text(
            "Bending is compared at a constant axial force. Its unity is no load factor, and rises fast near N_Rd,max.",
            "Buiging is getoetst bij gelijkblijvende normaalkracht. De unity check is geen belastingfactor: nabij "
            "N_Rd,max loopt hij snel op.",
        )
    )
    sheet.not_checked(
        Text("Shear and torsion", "Dwarskracht en wringing"),
        Text("Crack width", "Scheurwijdte"),
        Text("The cover that durability requires", "De dekking voor duurzaamheid"),
        Text("Fire", "Brand"),
        Text("Laps and anchorage", "Overlappingen en verankering"),
    )
    if column.given.length is None:
        sheet.not_checked(
            Text(
                "Imperfection and second order: no length is given",
                "Imperfectie en tweede orde: er is geen lengte opgegeven",
            )
        )


_ANNEX_O = Text(
    "Annex O is not implemented: imperfection and second order follow the 2004 formulas, with the 2023 materials.",
    "Bijlage O is niet verwerkt: imperfectie en tweede orde volgen de formules van 2004, met de materialen van 2023.",
)
_HELD_EDGES = Text(
    "The reduction for held edges is meant for walls, but is applied to this column.",
    "De reductie voor gesteunde randen is bedoeld voor wanden, maar is op deze kolom toegepast.",
)
_UNBRACED = Text(
    "The member is unbraced: the sway of the frame as a whole needs its own check.",
    "Het element is ongeschoord: de stabiliteit van het raamwerk als geheel vraagt een eigen toets.",
)
_SHORT_SWAY = Text(
    "An unbraced member cannot have an effective length below its clear length.",
    "Een ongeschoord element kan geen kniklengte hebben die kleiner is dan de vrije lengte.",
)
_DEFAULT_CREEP = Text(
    "The member is slender, and the effective creep ratio is still the default of 2.14. Enter the real value.",
    "Het element is slank en de effectieve kruipcoëfficiënt staat nog op de standaardwaarde 2,14. Vul de echte waarde in.",
)
_LITTLE_STEEL = Text(
    "The nominal stiffness presumes at least 0.2% of steel.",
    "De nominale stijfheid veronderstelt ten minste 0,2% wapening.",
)
_NOT_MIRRORED = Text(
    "The section is not symmetric about {axes}, so the curvature is not reduced for the axial force: K_r = 1.",
    "De doorsnede is niet symmetrisch om {axes}; de kromming is daarom niet verlaagd voor de normaalkracht: K_r = 1.",
)
_CONSTANT_MOMENT = Text(
    "c = 8 where the smaller end moment is at least 0.8 of the larger",
    "c = 8 als het kleinste eindmoment ten minste 0,8 maal het grootste is",
)
_PARTLY_CONFINED = Text(
    "The section is not wholly compressed, but the confinement factors are those for a member in compression.",
    "De doorsnede is niet geheel gedrukt, maar de omsnoeringsfactoren gelden voor een gedrukt element.",
)
_FLANGE = Text(
    "A flange may be in nearly uniform compression: the limit of 6.1(5) on its mean strain is not checked.",
    "Een flens kan vrijwel gelijkmatig gedrukt zijn: de grens van 6.1(5) voor haar gemiddelde stuik is niet getoetst.",
)
