"""Sizes and checks the jacket."""

from math import pi

from betoncheck.codes.feasibility import FEASIBILITY
from betoncheck.codes.materials import Concrete
from betoncheck.codes.national import GAMMA_CE
from betoncheck.codes.sections import Circle
from betoncheck.core.clause import GEOMETRY, OUR_RULE
from betoncheck.core.exhibits import Table
from betoncheck.core.formula import Trace
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from . import figures, model
from .inputs import THICKNESS, Inputs
from .model import CAPACITY, SHARING, Column

CHECKS = (SHARING, CAPACITY)
VALUES = (
    *(model.chosen_thickness, model.t_req, model.A_j, model.dN_column, model.N_jacket),
    *(model.eps_0, model.sigma_j, model.N_Rd_total, model.l_transfer),
)


def run(given: Inputs, sheet: Sheet) -> None:
    _refuse_impossible_loads(given)
    concrete = Concrete(sheet, given.concrete)
    column = _column(sheet, given, concrete)
    trace = sheet.trace(Text("Thickness", "Dikte"))
    required = column.required_thickness(trace)
    if given.t is not None:
        t = trace.value(model.chosen_thickness.variant(clause=GEOMETRY), given.t)
    elif required is None:
        t = trace.value(model.chosen_thickness, model.THINNEST)
    else:
        t = trace(model.chosen_thickness, required)
    trace = sheet.trace(Text("Sharing and resistance", "Verdeling en weerstand"))
    shares = column.shares(t, trace)
    sheet.values |= shares._asdict() | {"t": t, "t_req": required}
    sheet.values["l_transfer"] = trace(model.l_transfer, shares.N_jacket, column.u, concrete.f_ctd)
    trace.remark(Text("rough surface; reported, not checked", "ruw oppervlak; vermeld, niet getoetst"))
    sheet.check(SHARING, shares.dN_column, column.reserve)
    sheet.check(CAPACITY, column.N_total, shares.N_Rd_total)
    _state_limits(sheet, given, t, required)
    columns = [Text("Required (mm)", "Benodigd (mm)"), Text("Checked (mm)", "Getoetst (mm)")]
    sheet.tables.append(Table(THICKNESS, columns, [(required, t)], caption=FEASIBILITY, main=True))
    figures.add(sheet, given.section, column, t, required)


def _refuse_impossible_loads(given: Inputs) -> None:
    if given.N_Rd <= given.N_existing:
        message = Text(
            "The present resistance must exceed the existing load ({N} kN): this model needs a column with a reserve.",
            "De huidige weerstand moet groter zijn dan de bestaande belasting ({N} kN): dit model vraagt een reserve.",
        )
        raise Refusal("N_Rd", message(N=given.N_existing))
    if given.N_0 is not None and given.N_existing < given.N_0:
        message = Text(
            "Enter a load from 0 to the existing load ({N} kN).",
            "Vul een belasting in van 0 tot en met de bestaande belasting ({N} kN).",
        )
        raise Refusal("N_0", message(N=given.N_existing))


def _geometry(given: Inputs, trace: Trace) -> tuple[float, float, float]:
    section = given.section
    if isinstance(section, Circle):
        return trace(model.circle_area, section.D), trace(model.circle_perimeter, section.D), pi
    sizes = section.b, section.h
    return trace(model.rectangle_area, *sizes), trace(model.rectangle_perimeter, *sizes), 4.0


def _column(sheet: Sheet, given: Inputs, concrete: Concrete) -> Column:
    trace, jacket = sheet.trace(Text("Column and jacket", "Kolom en mantel")), given.jacket
    A, u, kappa = _geometry(given, trace)
    reserve = trace(model.r, given.N_Rd, given.N_existing)
    E_j = trace(model.E_j, jacket.E_cm, jacket.creep)
    N_0 = given.N_existing if given.N_0 is None else given.N_0
    eps_0 = trace(model.eps_0, concrete.eps_c2, N_0, given.N_Rd, concrete.n)
    strength = trace(model.f_cd_j, jacket.f_ck, concrete.gamma_c)
    stress = trace(
        model.sigma_j, strength, E_j, sheet.national(GAMMA_CE), concrete.eps_c2, eps_0, jacket.eps_cs
    )
    sheet.values |= {"eps_0": eps_0, "sigma_j": stress}
    if not (jacket.was_given("creep") and jacket.was_given("eps_cs")):
        defaults = Text("Default creep and shrinkage of the jacket", "Standaardkruip en -krimp van de mantel")
        sheet.assume(defaults, OUR_RULE.unconfirmed)
    loads = given.N_Rd, given.N_existing, given.N_added
    return Column(A, u, kappa, concrete.E_cm, E_j, stress, *loads, reserve)


def _state_limits(sheet: Sheet, given: Inputs, t: float, required: float | None) -> None:
    if required is None:
        sheet.warn(
            Text(
                "No thickness is enough: the old column reaches its peak strain before the jacket carries load. "
                "Give the true load while the jacket hardens, N_0, or relieve the column by jacking.",
                "Geen dikte volstaat: de oude kolom bereikt zijn piekstuik voordat de mantel gaat dragen. "
                "Geef de werkelijke belasting tijdens het verharden op, N_0, of ontlast de kolom met vijzels.",
            )
        )
    section = given.section
    least = section.D if isinstance(section, Circle) else min(section.b, section.h)
    if t > least / 2:
        message = Text(
            "The jacket ({t} mm) is thicker than half the least size of the column ({least} mm): consider a new column.",
            "De mantel ({t} mm) is dikker dan de halve kleinste kolommaat ({least} mm): overweeg een nieuwe kolom.",
        )
        sheet.warn(message(t=t, least=least))
    sheet.warn(_PRELIMINARY)
    sheet.note(FEASIBILITY)
    sheet.not_checked(
        Text("Bending and buckling of the jacketed column", "Buiging en knik van de ommantelde kolom"),
        Text("Cracking from restrained shrinkage", "Scheurvorming door verhinderde krimp"),
        Text("Fire", "Brand"),
        Text(
            "The path of the force through the floors into the cap",
            "De krachtsafdracht door de vloeren naar de poer",
        ),
    )


_PRELIMINARY = Text(
    "Preliminary design: the model takes axial force only, and is not a code rule. Check separately how the force "
    "passes the floors and reaches the cap, whether shrinkage cracks the jacket, and bending, buckling and fire. "
    "No gain from confinement is counted.",
    "Voorlopig ontwerp: dit is een normaalkrachtmodel, geen normregel. Buiging en knik van de ommantelde kolom, "
    "scheuren door verhinderde krimp, brand en de krachtsafdracht door de vloeren naar de poer vragen een eigen toets. "
    "Omsnoering is verwaarloosd.",
)
