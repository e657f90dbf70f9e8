"""The stress-strain laws of each edition, and the printed steps of a limit state."""

from collections.abc import Iterable
from math import cos, degrees, isfinite, remainder, sin, tau
from typing import Any, Literal, NamedTuple

from betoncheck.core.clause import EC2_2004, EC2_2023, MECHANICS, VBC, Clause
from betoncheck.core.editions import EUROCODES, FIRST_GENERATION, NEN_6720
from betoncheck.core.exhibits import Table
from betoncheck.core.formula import Quantity, Trace, formula
from betoncheck.core.inputs import Option, Record, choice, flag
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text
from betoncheck.section import Bar, ConcreteLaw, Forces, Outline, Section, State, SteelLaw

from .materials import Concrete, Steel

StressBlock = Literal["parabola", "bilinear", "rectangle"]
SteelBranch = Literal["horizontal", "inclined"]

_BY_EDITION = Text("by edition", "volgens de editie")


def stress_block_input() -> Any:
    """Reads as `None` where the edition's default applies."""
    return choice(
        Text("Stress block", "Spanning-rekdiagram van beton"),
        Option("parabola", Text("Parabola-rectangle", "Parabool-rechthoek"), EUROCODES),
        Option("bilinear", Text("Bilinear", "Bilineair"), FIRST_GENERATION + NEN_6720),
        Option("rectangle", Text("Rectangle", "Rechthoek"), EUROCODES),
        default=None,
        default_text=_BY_EDITION,
        help=Text(
            "By default the parabola; NEN 6720 has only the bilinear one.",
            "Standaard de parabool; NEN 6720 kent alleen het bilineaire diagram.",
        ),
    )


def displace_input() -> Any:
    return flag(
        Text("Bars displace concrete", "Staven verdringen beton"),
        default=False,
        help=Text("Deducts the concrete stress at each bar.", "Trekt bij elke staaf de betonspanning af."),
    )


class ResistanceInputs(Record):
    stress_block: StressBlock | None = stress_block_input()
    steel_branch: SteelBranch = choice(
        Text("Steel after yielding", "Staal na het vloeien"),
        Option("horizontal", Text("Horizontal branch", "Horizontale tak")),
        Option("inclined", Text("Inclined branch", "Hellende tak"), EUROCODES),
        default="horizontal",
        help=Text(
            "The inclined branch hardens, but has a strain limit.",
            "De hellende tak verstevigt, maar heeft een grensrek.",
        ),
    )
    pivot: bool | None = flag(
        Text("Lower strain limit in full compression", "Lagere grensstuik bij volledige druk"),
        default=None,
        default_text=_BY_EDITION,
        help=Text(
            "With this pivot, uniform compression ends at ε_c. By default only in the 2004 edition.",
            "Met dit draaipunt eindigt centrische druk bij ε_c. Standaard alleen in de editie van 2004.",
        ),
    )
    bars_displace_concrete: bool = displace_input()


class Laws(NamedTuple):
    concrete: ConcreteLaw
    steel: SteelLaw
    pivot: bool = False
    displace: bool = False

    def section(self, outline: Outline, bars: Iterable[Bar]) -> Section:
        return Section(outline, bars, self.concrete, self.steel, pivot=self.pivot, displace=self.displace)


def concrete_law(sheet: Sheet, concrete: Concrete, block: StressBlock | None) -> ConcreteLaw:
    f_cd = concrete.f_cd
    if sheet.code == "nen6720" or (block == "bilinear" and not sheet.second_generation):
        return ConcreteLaw(f_cd, concrete.eps_c3, concrete.eps_cu3, 1.0)
    if block != "rectangle":
        return ConcreteLaw(f_cd, concrete.eps_c2, concrete.eps_cu2, concrete.n)
    if sheet.second_generation:
        sheet.assume(_NARROWING, EC2_2023("8.1.2").our_choice)
        return ConcreteLaw(concrete.eta * f_cd, concrete.eps_c2, concrete.eps_cu2, block=concrete.lambda_)
    return ConcreteLaw(concrete.eta * f_cd, concrete.eps_c3, concrete.eps_cu3, block=concrete.lambda_)


def steel_law(steel: Steel, branch: SteelBranch = "horizontal") -> SteelLaw:
    if branch == "inclined":
        return SteelLaw.inclined(steel.f_yd, steel.E_s, steel.k, steel.eps_uk, steel.eps_ud)
    return SteelLaw(steel.f_yd, steel.E_s)


def design_laws(sheet: Sheet, concrete: Concrete, steel: Steel, given: ResistanceInputs) -> Laws:
    """The laws that the user chose, with the edition's defaults for the rest."""
    pivot = sheet.code == "ec2-2004" if given.pivot is None else given.pivot
    if sheet.code == "ec2-2004" and not pivot:
        sheet.warn(_NO_PIVOT)
    if sheet.second_generation and not pivot:
        sheet.assume(_FULL_STRAIN, EC2_2023("8.1").unconfirmed)
    laws = concrete_law(sheet, concrete, given.stress_block), steel_law(steel, given.steel_branch)
    return Laws(*laws, pivot, given.bars_displace_concrete)


def resistance_clause(sheet: Sheet) -> Clause:
    return VBC if sheet.code == "nen6720" else EC2_2023("8.1") if sheet.second_generation else EC2_2004("6.1")


_NARROWING = Text(
    "The rectangular block loses 10% where the compression zone narrows",
    "Het rechthoekige spanningsblok verliest 10% waar de drukzone smaller wordt",
)
_FULL_STRAIN = Text(
    "A wholly compressed section may reach ε_cu", "Een geheel gedrukte doorsnede mag ε_cu bereiken"
)
_NO_PIVOT = Text(
    "The lower strain limit in full compression (the pivot) is off, although 6.1(6) asks for it: the resistance of a "
    "wholly compressed section is overstated.",
    "De lagere grensstuik bij volledige druk (het draaipunt) staat uit, hoewel 6.1(6) die vraagt: de weerstand van een "
    "geheel gedrukte doorsnede wordt overschat.",
)

N_RD_MAX = Quantity("N_Rd_max", "kN", Text("Resistance to compression", "Opneembare drukkracht"))
N_RD_MIN = Quantity("N_Rd_min", "kN", Text("Resistance to tension", "Opneembare trekkracht"))
X_U = Quantity("x_u", "mm", Text("Depth of the neutral axis", "Hoogte van de drukzone"))
EPS_C_MAX = Quantity(
    "eps_c_max", "‰", Text("Strain of the most compressed fibre", "Stuik van de meest gedrukte vezel")
)
EPS_C_MIN = Quantity(
    "eps_c_min", "‰", Text("Strain of the opposite fibre", "Stuik van de overliggende vezel")
)
KAPPA_U = Quantity("kappa_u", "1/m", Text("Curvature at failure", "Kromming bij bezwijken"))
N_C = Quantity("N_c", "kN", Text("Force in the concrete", "Kracht in het beton"), MECHANICS)
_ANGLE = Quantity("theta", "°", Text("Compressed side, from +z toward +y", "Gedrukte zijde, van +z naar +y"))
_N_SC = Quantity(
    "N_sc", "kN", Text("Force in the compressed bars", "Kracht in de gedrukte staven"), MECHANICS
)
_N_ST = Quantity(
    "N_st", "kN", Text("Force in the stretched bars", "Kracht in de getrokken staven"), MECHANICS
)
_RESIDUAL = Quantity("delta_N", "kN", Text("Out of balance", "Afwijking van het evenwicht"), MECHANICS)
_M_C = Quantity("M_c", "kNm", Text("Moment of the concrete force", "Moment van de betonkracht"), MECHANICS)
_M_S = Quantity("M_s", "kNm", Text("Moment of the bar forces", "Moment van de staafkrachten"), MECHANICS)
_ABOUT_CENTROID = Text("about the centroid of the concrete", "om het zwaartepunt van het beton")


@formula("kNm", Text("Moment resistance", "Opneembaar moment"), MECHANICS)
def M_Rd(M_c: float, M_s: float) -> float:
    return M_c + M_s


M_RD = M_Rd


def trace_state(
    sheet: Sheet,
    trace: Trace,
    section: Section,
    state: State,
    N_Ed: float,
    direction: float,
    name: str = "M_Rd",
) -> Forces:
    """Print a solved state under `N_Ed` (kN), ending with its moment in `direction` (0: +M_y, π/2: +M_z)."""
    forces, clause = section.forces(state), resistance_clause(sheet)
    angle = round(degrees(remainder(state.angle, tau)), 6)
    if angle % 90:
        trace.value(
            _ANGLE,
            angle,
            Text(
                "turned until the moment has the load's direction",
                "gedraaid tot het moment de richting van de belasting heeft",
            ),
        )
    if isfinite(state.x):
        trace.value(
            X_U.variant(clause=clause),
            state.x,
            Text("solved from the balance of forces", "opgelost uit het krachtenevenwicht"),
        )
    trace.value(EPS_C_MAX, state.eps_top)
    trace.value(EPS_C_MIN, state.eps_bottom)
    trace.value(KAPPA_U, state.kappa)
    trace.value(N_C, forces.N_c / 1e3, _NARROWING if state.narrowed else None)
    trace.value(_N_SC, forces.compression / 1e3)
    trace.value(_N_ST, forces.tension / 1e3)
    residual = (forces.N_c + forces.compression - forces.tension) / 1e3 - N_Ed
    trace.value(_RESIDUAL, round(residual, 4), Text.same("N_c + N_sc − N_st − N_Ed"))
    c, s = cos(direction), sin(direction)
    M_c = (forces.M_cy * c + forces.M_cz * s) / 1e6
    M_s = sum(part.force * (part.bar.z * c + part.bar.y * s) for part in forces.bars) / 1e6
    trace.value(_M_C, M_c := round(M_c, 9), _ABOUT_CENTROID)
    trace.value(_M_S, M_s := round(M_s, 9), _ABOUT_CENTROID)
    trace(M_Rd.variant(name, clause=clause), M_c, M_s)
    return forces


def bar_table(forces: Forces) -> Table:
    """Each bar's strain, stress and force, the most compressed first."""
    columns = ("y (mm)", "z (mm)", "A_s (mm²)", "ε (‰)", "σ (MPa)", "F (kN)")
    rows = [
        [
            round(bar.y, 1),
            round(bar.z, 1),
            bar.area,
            round(strain, 3),
            round(stress, 1),
            round(force / 1e3, 1),
        ]
        for bar, _, strain, stress, force in sorted(forces.bars, key=lambda part: round(part.depth, 6))
    ]
    return Table(
        Text("Bar forces at failure", "Staafkrachten bij bezwijken"),
        [Text.same(column) for column in columns],
        rows,
        caption=Text(
            "Compression is positive; y and z run from the centroid of the concrete.",
            "Druk is positief; y en z zijn gemeten vanuit het zwaartepunt van het beton.",
        ),
    )
