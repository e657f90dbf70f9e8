"""The footing from its actions to its checks."""

from betoncheck.codes.actions import CHARACTERISTIC, Characteristic, characteristic_actions, set_b_rules
from betoncheck.codes.materials import Concrete, Steel
from betoncheck.core.formula import Quantity
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from . import base, concrete, figures, ground, plain, punching, top_face
from .approaches import contacts, situations
from .base import COLUMN_EFFECTS, Footing, Shape
from .inputs import Inputs

CHECKS = (*ground.CHECKS, *concrete.CHECKS, punching.PUNCHING, plain.PLAIN, top_face.TOP_FACE)
VALUES: tuple[Quantity, ...] = (*ground.VALUES, *concrete.VALUES, *punching.VALUES, *plain.VALUES)


def run(given: Inputs, sheet: Sheet) -> None:
    shape = base.shape_of(given)
    _check_scope(given, sheet, shape)
    layers = concrete.layers(given, shape)
    footing = _with_actions(given, sheet, shape)
    set_b = contacts(sheet, footing, *set_b_rules(sheet, given))
    characteristic = contacts(sheet, footing, CHARACTERISTIC)
    ground.check_overturning(sheet, footing)
    ground.report_kern(sheet, footing, characteristic)
    on_ground = situations(given, sheet, footing, set_b, characteristic)
    governing = ground.check_bearing(sheet, footing, on_ground, set_b)
    ground.check_sliding(sheet, footing, on_ground)
    figures.add(sheet, footing, layers, governing, on_ground, set_b)

    material = Concrete(sheet, given.concrete, strongest=50)
    if not isinstance(given.concrete, str) and given.concrete.was_given("eps_c3"):
        sheet.warn(_PEAK_STRAIN_UNUSED)
    steel = Steel(sheet, given.steel) if layers else None
    if not governing.contact.stands:
        sheet.warn(_NO_EQUILIBRIUM)
        return
    top_face.check(sheet, footing, material, set_b)
    if steel is None:
        plain.check_plain(given, sheet, footing, material, set_b)
        return
    reinforced = concrete.Reinforced(given, sheet, footing, material, steel)
    for layer in layers:
        reinforced.check(layer, set_b)
    if not shape.strip:
        punching.check(given, sheet, footing, layers, set_b)


def _with_actions(given: Inputs, sheet: Sheet, shape: Shape) -> Footing:
    """The weight is one more permanent action, with its own factor."""
    entered = characteristic_actions(sheet, given.actions, COLUMN_EFFECTS)
    trace = sheet.trace(Text("Weight (lengths in m)", "Gewicht (lengten in m)"))
    soil = given.soil
    weight = sheet.values["weight"] = trace(
        base.weight, shape.b, shape.l, shape.h, shape.depth, soil.gamma, soil.submerged
    )
    own = Characteristic(Text("weight", "gewicht"), (*(0.0 for _ in COLUMN_EFFECTS), weight))
    return Footing(shape, [*(action._replace(effects=(*action.effects, 0.0)) for action in entered), own])


def _check_scope(given: Inputs, sheet: Sheet, shape: Shape) -> None:
    for action in given.actions if shape.strip else ():
        for key in ("M_z", "H_y"):
            if getattr(action, key):
                raise Refusal(action.at(key), _ALONG_THE_WALL)
    pushed = any(action.H_y or action.H_z for action in given.actions)
    calculated = given.soil.phi is not None or given.soil.c_u is not None
    if calculated and sheet.annex == "NL":
        if pushed:
            raise Refusal("soil", _DUTCH_INCLINATION)
        sheet.warn(_DUTCH_LAYERS)
    if pushed and not calculated:
        sheet.warn(_NO_SLIDING)
    sheet.note(_ASSUMED)
    if shape.strip:
        sheet.note(
            Text(
                "Loads and results are per metre of wall.", "Belastingen en resultaten gelden per meter wand."
            )
        )
    sheet.not_checked(
        Text(
            "Settlement: it often governs, and soft clay always calls for a calculation",
            "Zetting, die vaak maatgevend is en op slappe klei berekend moet worden",
        ),
        Text("Frost depth", "Vorstvrije aanleg"),
        Text(
            "Cracking, bar spacing and the cover required",
            "Scheurvorming, staafafstand en de vereiste dekking",
        ),
        Text("Anchorage of the bars (9.8.2.2)", "Verankering van de staven (9.8.2.2)"),
        Text("Pile caps and rafts", "Paalpoeren en funderingsplaten"),
    )


_ALONG_THE_WALL = Text(
    "A strip takes no moment or force along its wall. Remove it, or enter a pad.",
    "Een strook neemt geen moment of kracht in de richting van de wand op. Verwijder die, of kies een poer.",
)
_DUTCH_INCLINATION = Text(
    "With a horizontal force, NEN 9997-1 has its own inclination factors. "
    "Enter the design resistance q_Rd from the ground report.",
    "Bij een horizontale kracht heeft NEN 9997-1 eigen hellingsfactoren. Vul de rekenwaarde q_Rd uit het grondrapport in.",
)
_DUTCH_LAYERS = Text(
    "The rules of NEN 9997-1 for layered soil are not applied.",
    "De regels van NEN 9997-1 voor gelaagde grond zijn niet toegepast.",
)
_NO_SLIDING = Text(
    "There is a horizontal force, but sliding is not checked: that needs the strength of the soil.",
    "Er is een horizontale kracht, maar glijden is niet getoetst: daarvoor is de sterkte van de grond nodig.",
)
_PEAK_STRAIN_UNUSED = Text(
    "The strain at peak stress (eps_c3) is not used: it matters only in full compression.",
    "De stuik bij de grootste spanning (eps_c3) is niet gebruikt: die telt alleen bij volledige druk.",
)
_NO_EQUILIBRIUM = Text(
    "The concrete is not checked, because the footing does not stand under every combination.",
    "Het beton is niet getoetst, omdat de fundering niet bij elke combinatie blijft staan.",
)
_ASSUMED = Text(
    "The footing is rigid, and the ground level and uniform. Water is at ground level if you say so, and otherwise "
    "deeper than one width below the base.",
    "De fundering is star en de grond vlak en homogeen. Het grondwater staat op maaiveld als u dat opgeeft, en anders "
    "meer dan één breedte onder de zool.",
)
