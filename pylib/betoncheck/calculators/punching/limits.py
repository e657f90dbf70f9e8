"""The warnings and standing conditions of a punching result."""

from collections.abc import Sequence

from betoncheck.codes.loads import titles
from betoncheck.codes.shear import LARGEST_RHO_L
from betoncheck.core.clause import EC2_2004, EC2_2023, OUR_RULE
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from .beta_2004 import points_outward
from .connection import Connection, Rating
from .control import Control
from .footing import Foundation
from .inputs import ColumnLoad, Inputs
from .results import beyond_links
from .slab import Slab

_HOPELESS = Text(
    "No punching reinforcement can make this pass: the slab, the column or the flexural steel must change.",
    "Met ponswapening is dit niet op te lossen: de vloer, de kolom of de buigwapening moet veranderen.",
)
_MOMENTS_UNUSED = Text(
    "β is simplified or entered, so the moments of {loads} do not enter it.",
    "β is vereenvoudigd of opgegeven; de momenten van {loads} tellen daarin niet mee.",
)
_LARGE_BETA = Text(
    "The calculated β exceeds 2 for {loads}: the moment dominates, so check how the slab carries it.",
    "De berekende β is groter dan 2 bij {loads}: het moment overheerst; ga na hoe de vloer het opneemt.",
)
_INWARD = Text(
    "The slab bars must carry the inward moment of {loads}. It enters β only through the comparison with "
    "fewer free edges.",
    "De vloerwapening moet het naar binnen gerichte moment van {loads} opnemen. Het telt in β alleen mee via "
    "de vergelijking met minder vrije randen.",
)
_LIFTS = Text(
    "The pad lifts under {loads}: the eccentricity exceeds a sixth of its side.",
    "De poer komt los van de grond bij {loads}: de excentriciteit is groter dan een zesde van de zijde.",
)
_FAR_OPENINGS = Text(
    "Openings farther than 6d from the column are left out: number {numbers}.",
    "Sparingen verder dan 6d van de kolom zijn buiten beschouwing gelaten: nummer {numbers}.",
)
_OPENINGS = Text(
    "The openings shorten the perimeter, but β ignores them in this edition. Consider a larger β.",
    "De sparingen verkorten de omtrek, maar β houdt er in deze editie geen rekening mee. Overweeg een grotere β.",
)
_RATIO_LIMITED = Text("ρ_l is limited to 0.02.", "ρ_l is begrensd op 0,02.")
_STRESS_LIMITED = Text("σ_cp is limited to 0.2 f_cd.", "σ_cp is begrensd op 0,2 f_cd.")
_STRESS_LEFT_OUT = Text(
    "In-plane compression does not count in a footing.", "Druk in het vlak telt bij een fundering niet mee."
)
_LONG_COLUMN = Text(
    "A side of the support exceeds 3d or twice the other side. Shear gathers at the corners, which this "
    "edition ignores.",
    "Een zijde van de ondersteuning is groter dan 3d of dan tweemaal de andere. De dwarskracht concentreert zich "
    "bij de hoeken; deze editie houdt daar geen rekening mee.",
)
_NEAR_EDGE = Text(
    "The free edge is nearer than d: provide edge reinforcement (EN 1992-1-1:2004, 9.3.1.4).",
    "De vrije rand ligt dichterbij dan d: breng randwapening aan (EN 1992-1-1:2004, 9.3.1.4).",
)
_THIN = Text(
    "d is below 160 mm: a slab with punching reinforcement must be at least 200 mm thick.",
    "d is kleiner dan 160 mm: een vloer met ponswapening moet ten minste 200 mm dik zijn.",
)
_NOT_NEEDED = Text(
    "Punching reinforcement is entered but not needed, so it is not checked.",
    "Er is ponswapening ingevuld, maar die is niet nodig en daarom niet getoetst.",
)
_COLLAR = Text(
    "The head is taken as a rigid steel collar. The collar and its fixing need their own design.",
    "De kolomkop is opgevat als een stijve stalen kraag. De kraag en de bevestiging vragen een eigen berekening.",
)
_SIMPLIFIED = Text(
    "The simplified β presumes that stability does not depend on frame action, and that adjacent spans differ "
    "by at most 25%.",
    "De vereenvoudigde β veronderstelt dat de stabiliteit niet van raamwerkwerking afhangt en dat aangrenzende "
    "overspanningen ten hoogste 25% verschillen.",
)
_SIMPLIFIED_2023 = Text(
    "It also presumes distributed load only. At an edge or corner, the slab may pass no more than "
    "0.25·b_e·d²·f_cd to the column.",
    "Zij veronderstelt ook uitsluitend verdeelde belasting, en een moment op een rand- of hoekkolom van ten "
    "hoogste 0,25·b_e·d²·f_cd.",
)
_LEAST_MOMENT = Text(
    "β is measured from the centroid of the perimeter, so a moment toward it lowers β. Also enter the "
    "combination with the least such moment.",
    "β is bepaald vanuit het zwaartepunt van de omtrek; een moment in die richting verlaagt β. Vul ook de "
    "combinatie met het kleinste moment in.",
)
_VOIDS = Text(
    "A voided slab must be solid out to the outer perimeter.",
    "Een vloer met holle ruimten moet massief zijn tot aan de buitenste omtrek.",
)
_POINT_LOADS = Text(
    "(8.93) is not applied. It is needed if a point load reaches 0.2 V_Ed and lies within 3d of the control perimeter.",
    "Puntlasten van 0,2 V_Ed of meer binnen 3d van de controle-omtrek vragen (8.93); die is niet toegepast.",
)
_DRAFT = Text(
    "The final text is used for a_pd, k_pp, the 3d limit, the radial length s, footings and detailing.",
    "Voor a_pd, k_pp, de 3d-grens, de radiale lengte s, funderingen en detaillering is de definitieve tekst gebruikt.",
)
_HALF_PAD = Text(
    "For a pad, a_p may be taken as half its width, {a_p} mm. That can raise the strength.",
    "Bij een poer mag voor a_p de halve breedte worden genomen, {a_p} mm. Dat kan de sterkte verhogen.",
)


def warn_of_footing(given: Inputs, foundation: Foundation, loads: Sequence[ColumnLoad], sheet: Sheet) -> None:
    _warn_for(_LIFTS, [load for load in loads if foundation.lifts(load)], sheet)
    if foundation.pad and sheet.second_generation and given.a_p is None:
        sheet.note(_HALF_PAD(a_p=(foundation.pad[0] * foundation.pad[1]) ** 0.5 / 2))
    sheet.not_checked(
        Text(
            "One-way shear and bending of the footing, which are separate checks",
            "Dwarskracht en buiging van de fundering; dat zijn afzonderlijke toetsen",
        )
    )


def warn(
    given: Inputs, slab: Slab, connection: Connection, ratings: Sequence[Rating], needed: bool, sheet: Sheet
) -> None:
    support = connection.control.support
    _warn_of_beta(connection.control, ratings, sheet)
    if not sheet.second_generation:
        _warn_in_2004(given, slab, connection.control, ratings, sheet)
    far = [opening.index + 1 for opening in support.openings if opening not in support.near_openings]
    for applies, warning in (
        (beyond_links(sheet), _HOPELESS),
        (far, _FAR_OPENINGS(numbers=far)),
        (any(gap is not None and gap < slab.d for gap in support.edges), _NEAR_EDGE),
        (slab.d < 160 and (needed or given.links), _THIN),
        (given.links and not needed, _NOT_NEEDED),
        (given.head and given.head.h_H is None, _COLLAR),
        (not given.footing, _VOIDS),
        (sheet.second_generation, _POINT_LOADS),
    ):
        if applies:
            sheet.warn(warning)
    if sheet.code == "pren-2021":
        sheet.note(_DRAFT)
    _list_rules(connection.control, needed, sheet)
    sheet.not_checked(
        Text(
            "Bending of the slab and anchorage of its bars",
            "Buiging van de plaat en verankering van de wapening",
        ),
        Text("Wall ends and wall corners", "Wandeinden en wandhoeken"),
        Text(
            "Bent-up bars, cruciform layouts and stud rails to a product approval",
            "Opgebogen staven, kruisvormige patronen en deuvelstrips volgens een productgoedkeuring",
        ),
        Text("Lightweight concrete", "Lichtbeton"),
    )


def _warn_for(warning: Text, loads: Sequence[ColumnLoad], sheet: Sheet) -> None:
    if loads:
        sheet.warn(warning(loads=titles(loads)))


def _warn_of_beta(at: Control, ratings: Sequence[Rating], sheet: Sheet) -> None:
    _warn_for(
        _MOMENTS_UNUSED, [r.load for r in ratings if r.factor.calculated is None and r.load.has_moment], sheet
    )
    _warn_for(_LARGE_BETA, [r.load for r in ratings if (r.factor.calculated or 0) > 2], sheet)
    if any(rating.factor.simplified for rating in ratings):
        sheet.note(_SIMPLIFIED)
        if sheet.second_generation:
            sheet.note(_SIMPLIFIED_2023)
    calculated = [rating.load for rating in ratings if rating.factor.calculated is not None]
    if sheet.second_generation:
        off_centre = bool(calculated) and bool(at.form.number or at.support.sectors)
    else:
        off_centre = any(points_outward(at.form, load.M_Edz, load.M_Edy) for load in calculated)
    if off_centre:
        sheet.note(_LEAST_MOMENT)


def _warn_in_2004(given: Inputs, slab: Slab, at: Control, ratings: Sequence[Rating], sheet: Sheet) -> None:
    area, sigma_cp = at.support.area, sum(slab.stresses) / 2
    longer, shorter = max(area.b, area.h), min(area.b, area.h)
    inward = [r.load for r in ratings if points_outward(at.form, -r.load.M_Edz, -r.load.M_Edy)]
    _warn_for(_INWARD, inward, sheet)
    for applies, warning in (
        (at.support.sectors, _OPENINGS),
        (slab.rho_l > LARGEST_RHO_L, _RATIO_LIMITED),
        (sigma_cp > 0.2 * slab.concrete.f_cd_shear and not given.footing, _STRESS_LIMITED),
        (sigma_cp > 0 and given.footing, _STRESS_LEFT_OUT),
        (not area.round and (longer > 3 * slab.d or longer > 2 * shorter), _LONG_COLUMN),
    ):
        if applies:
            sheet.warn(warning)


def _list_rules(at: Control, needed: bool, sheet: Sheet) -> None:
    """The unconfirmed rules and choices that have no formula of their own."""
    support, second = at.support, sheet.second_generation
    for applies, rule, clause in (
        (
            support.edges.number,
            Text("A free edge never helps", "Een vrije rand werkt nooit gunstig"),
            OUR_RULE,
        ),
        (
            support.sectors,
            Text(
                "Widening of an opening that is longer radially", "Verbreding van een radiaal langere sparing"
            ),
            EC2_2004("6.4.2(3)").figure("6.14").unconfirmed,
        ),
        (
            second and support.sectors,
            Text("An opening never helps", "Een sparing werkt nooit gunstig"),
            OUR_RULE,
        ),
        (
            second and any(support.edges),
            Text("Half the overhang counts", "De helft van het overstek telt mee"),
            EC2_2023.figure("8.18").unconfirmed,
        ),
        (
            second and support.edges.number and support.unbroken(at.a, at.form).dropped,
            Text(
                "A straight to a free edge counts for 3d", "Een recht deel naar een vrije rand telt voor 3d"
            ),
            EC2_2023("8.4.2(3)").our_choice,
        ),
        (
            second and needed and any(at.slab.stresses),
            Text("k_pp is included in η_s", "k_pp telt mee in η_s"),
            EC2_2023("8.4.4", "8.106").our_choice,
        ),
        (
            second and needed,
            Text("Legs beyond 2d stand at most 2d apart", "Staven buiten 2d staan ten hoogste 2d uit elkaar"),
            EC2_2023("12.5.1").unconfirmed,
        ),
    ):
        if applies:
            sheet.assume(rule, clause)
