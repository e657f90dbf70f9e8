"""Checks the final deflection and what comes after the partitions."""

import math

from betoncheck.calculators.beam.stresses import I_II
from betoncheck.core.checks import Check
from betoncheck.core.clause import EC2_2004, GEOMETRY, OUR_RULE
from betoncheck.core.formula import formula
from betoncheck.core.inputs import need
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from . import ageing, figures, history, stiffness
from .history import History, State
from .inputs import Inputs
from .line import unit_moment

DEFLECTION = Check(
    "deflection", Text("Final deflection", "Einddoorbuiging"), "mm", "service", EC2_2004("7.4.1(4)")
)
INCREMENT = Check(
    "increment",
    Text("Deflection after the partitions", "Bijkomende doorbuiging"),
    "mm",
    "service",
    EC2_2004("7.4.1(5)"),
)


@formula("mm", INCREMENT.label, EC2_2004("7.4.1(5)"), symbol="delta_u")
def increment(u: float, u_0: float) -> float:
    return u - u_0


@formula("mm", Text("Deflection less the camber", "Doorbuiging min de zeeg"), GEOMETRY)
def u_net(u: float, u_c: float) -> float:
    return u - u_c


@formula("mm", Text("Permitted deflection", "Toelaatbare doorbuiging"), EC2_2004("7.4.1"))
def u_max(l: float, n: float) -> float:
    return l / n


ELASTIC_BARS = Check(
    "steel_stress", Text("Bars stay elastic", "Wapening blijft elastisch"), "MPa", "service", OUR_RULE
)
"""Entered only where they do not, as the deflection then means nothing."""
CHECKS = (DEFLECTION, INCREMENT, ELASTIC_BARS)
VALUES = (
    *(ageing.creep, history.E_eff, ageing.eps_cd_0, ageing.eps_cs, history.h_0, history.F_CT),
    *(stiffness.X_I, stiffness.I_I, stiffness.X_II, I_II, stiffness.M_cr, stiffness.zeta),
    *(history.M_SUPPORT, history.DEFLECTION, increment),
)


def run(given: Inputs, sheet: Sheet) -> None:
    member = History(sheet, given)
    _refuse_outside_scope(member)
    trace = sheet.trace(Text("Final state", "Eindtoestand"))
    final = need(member.at(math.inf, trace))
    sheet.values.update(final.values, deflection=final.deflection)
    sheet.values.update(eps_cd_0=member.ageing.eps_cd_0, h_0=member.h_0, f_ct=member.f_ct)
    span = given.span
    if sheet.annex == "NL" and given.system == "cantilever":
        span *= 2
        sheet.assume(
            Text(
                "Dutch annex: the span of a cantilever counts double",
                "Nederlandse bijlage: de lengte van een uitkraging telt dubbel",
            ),
            EC2_2004("7.4.1"),
        )
    net = trace(u_net, final.deflection, given.camber) if given.camber else final.deflection
    limit = trace(u_max, span, given.limit_total)
    sheet.check(DEFLECTION, max(net, 0.0), limit)
    if given.partition_age is not None:
        _check_increment(sheet, member, final, given.partition_age, span)
    if (stress := _largest_steel_stress(member, final)) > member.steel.f_yk:
        sheet.warn(_YIELDS(stress=stress))
        sheet.check(ELASTIC_BARS, stress, member.steel.f_yk)
    _warn(sheet, member, final)
    figures.add(sheet, member, final, limit + given.camber)


def _refuse_outside_scope(member: History) -> None:
    given = member.given
    if given.method == "simplified" and given.system not in ("simple", "cantilever"):
        message = Text(
            "One section will do only for a simple span or a cantilever. Integrate the curvature.",
            "Eén doorsnede volstaat alleen bij een vrij opgelegde ligger of een uitkraging. Integreer de kromming.",
        )
        raise Refusal("method", message)
    if given.camber > given.span / 250:
        message = Text(
            "Enter at most the span over 250: {most} mm.",
            "Vul ten hoogste de overspanning gedeeld door 250 in: {most} mm.",
        )
        raise Refusal("camber", message(most=given.span / 250))
    member.section.stretched(given.system != "cantilever", Text("these loads", "deze belastingen"))
    if member.fixed:
        member.section.stretched(False, Text("the support moment", "het steunpuntsmoment"))


def _check_increment(sheet: Sheet, member: History, final: State, age: float, span: float) -> None:
    trace = sheet.trace(
        Text(
            "When the partitions are built, at {t} days",
            "Bij het plaatsen van de wanden, na {t} dagen",
            t=age,
        )
    )
    before = member.at(age, trace)
    if before is None:
        sheet.warn(_NO_EARLIER_LOAD)
    elif member.given.creep or member.given.eps_cs:
        sheet.warn(_NO_GROWTH)
    growth = sheet.values["increment"] = trace(
        increment, final.deflection, before.deflection if before else 0.0
    )
    sheet.check(INCREMENT, max(growth, 0.0), trace(u_max, span, member.given.limit_increment))
    if sheet.annex == "NL":
        sheet.note(_DUTCH_INCREMENT)


def _largest_steel_stress(member: History, final: State) -> float:
    """Under the largest load, at the support and at the peak of the span."""
    given = member.given
    total = sum(stage.q for stage in member.stages)
    moment = final.span.moment * max(1.0, (given.q_max or 0.0) / total)
    peak = 0.5 + final.fixing if given.system == "end" else 0.5
    units = (unit_moment(given.system, final.fixing, at) for at in (0.0, peak))
    return max(final.span.bent(unit > 0).steel_stress(abs(unit) * moment) for unit in units if unit)


def _warn(sheet: Sheet, member: History, final: State) -> None:
    given = member.given
    for quantity, entered in ((ageing.creep, given.creep), (ageing.eps_cs, given.eps_cs)):
        if entered is not None:
            sheet.override(quantity, entered)
    if given.q_max is not None and given.q_max < sum(stage.q for stage in member.stages) - 1e-9:
        sheet.warn(_SMALL_Q_MAX)
    unit = unit_moment(given.system, final.fixing, 0.0 if given.system == "cantilever" else 0.5)
    if 0.85 < (share := abs(unit) * final.span.cracking / final.values["M_cr"]) <= 1:
        sheet.warn(_NEARLY_CRACKS(percent=100 * share))
    if member.fixed and given.fixity == 1:
        sheet.warn(_FULL_FIXITY)
    if given.system == "cantilever":
        sheet.warn(_ROOT_ROTATION)
    shape = member.section.shape
    if shape.b_w == 1000 and not shape.flanged and shape.h <= 600:
        sheet.note(_FLAT_SLAB)
        if given.h_0 is None:
            sheet.note(_NOTIONAL_SIZE)
    sheet.note(_SCATTER)
    sheet.not_checked(
        Text(
            "Strength, crack width and detailing: use the beam or slab calculator",
            "Sterkte, scheurwijdte en detaillering: gebruik de balk- of vloerberekening",
        ),
        Text("Shear deformation and vibration", "Dwarskrachtvervorming en trillingen"),
    )


_NO_EARLIER_LOAD = Text(
    "No load stage comes before the partitions, so the whole deflection counts as the increment.",
    "Geen enkele belastingfase komt vóór de wanden, zodat de hele doorbuiging als bijkomend telt.",
)
_NO_GROWTH = Text(
    "Creep or shrinkage that you enter also holds when the partitions are built, so the increment lacks its later "
    "growth and is too small. Leave both to be computed.",
    "Een opgegeven kruip of krimp geldt ook al bij het plaatsen van de wanden. De bijkomende doorbuiging mist dan de "
    "latere toename en is te klein. Laat beide berekenen.",
)
_DUTCH_INCREMENT = Text(
    "The Dutch limits on the increment include the variable part of the frequent load: add it as a stage.",
    "De Nederlandse grenzen voor de bijkomende doorbuiging omvatten het veranderlijke deel van de "
    "frequente belasting: voeg dat toe als fase.",
)
_YIELDS = Text(
    "The bars yield: their elastic stress would be {stress:.0f} MPa. This deflection presumes elastic "
    "bars and is too small. Check the strength first.",
    "De wapening vloeit: de elastische spanning zou {stress:.0f} MPa zijn. Deze doorbuiging gaat uit "
    "van elastisch staal en is te klein. Toets eerst de sterkte.",
)
_NEARLY_CRACKS = Text(
    "The member is close to cracking, at {percent:.0f}% of its cracking moment. A little more load, or "
    "weaker concrete, would raise the deflection sharply.",
    "Het element scheurt bijna: het zit op {percent:.0f}% van het scheurmoment. Iets meer belasting of "
    "zwakker beton vergroot de doorbuiging sterk.",
)
_SMALL_Q_MAX = Text(
    "The largest total load is less than the sum of the stages, so the sum is used.",
    "De grootste totale belasting is kleiner dan de som van de fasen; met die som is gerekend.",
)
_FULL_FIXITY = Text(
    "Full fixity suits only similar, equally loaded spans. Otherwise lower the degree of fixity.",
    "Volledige inklemming past alleen bij gelijksoortige, gelijk belaste velden. Verlaag anders de inklemmingsgraad.",
)
_ROOT_ROTATION = Text(
    "The rotation of the cantilever's root is not included, and can add much to its deflection.",
    "De hoekverdraaiing van de inklemming is niet meegerekend en kan de doorbuiging sterk vergroten.",
)
_FLAT_SLAB = Text(
    "For a flat slab, add the mean deflection of two parallel column strips to that of the middle strip across them.",
    "Tel bij een vlakke plaatvloer de gemiddelde doorbuiging van twee evenwijdige kolomstroken op bij "
    "die van de middenstrook dwars daarop.",
)
_NOTIONAL_SIZE = Text(
    "The notional size is that of a beam that dries on all sides. For a strip of a slab, enter its thickness as h_0.",
    "De fictieve dikte is die van een balk die rondom droogt. Vul voor een strook van een vloer de dikte in als h_0.",
)
_SCATTER = Text(
    "The real deflection may differ from the calculated one by +15% to −30%.",
    "De werkelijke doorbuiging kan +15% tot −30% van de berekende afwijken.",
)
