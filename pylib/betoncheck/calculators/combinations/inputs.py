"""The inputs of the combinations calculator."""

from betoncheck.codes.actions import Action, FactorInputs, actions_input, effect_input
from betoncheck.core.inputs import Group, number, sequence
from betoncheck.core.text import Text

MOST_SPANS = 6


class AnyAction(Action):
    q: float = effect_input("q", help=Text("Downward is positive.", "Omlaag is positief."))
    N: float = effect_input("N", help=Text("Compression is positive.", "Druk is positief."))
    M_y: float = effect_input(
        "M_y", help=Text("Positive compresses the +z face.", "Positief geeft druk aan de +z-zijde.")
    )
    V: float = effect_input("V", folded=True)
    M_z: float = effect_input(
        "M_z",
        folded=True,
        help=Text("Positive compresses the +y face.", "Positief geeft druk aan de +y-zijde."),
    )
    H_y: float = effect_input("H_y", folded=True)
    H_z: float = effect_input("H_z", folded=True)


class Inputs(FactorInputs):
    actions: tuple[AnyAction, ...] = actions_input(
        AnyAction,
        Text(
            "Characteristic values; keep loads from one source in one action. Reinforced concrete weighs 25 kN/m³. "
            "Belgian imposed loads in kN/m²: dwellings 2, stairs and offices 3, balconies 4, crowds and shops 5, "
            "storage 7.5, car parks 2.5.",
            "Karakteristieke waarden; houd belastingen uit één bron bijeen. Gewapend beton weegt 25 kN/m³. "
            "Belgische opgelegde belastingen in kN/m²: woningen 2, trappen en kantoren 3, balkons 4, menigten en "
            "winkels 5, opslag 7,5, garages 2,5.",
        ),
    )
    spans: tuple[float, ...] | None = sequence(
        Text("Spans", "Overspanningen"),
        number(Text("Span", "Overspanning"), "mm", min=100, max=100_000),
        most=MOST_SPANS,
        default=None,
        help=Text(
            "Of a continuous beam on simple supports, loaded by q.",
            "Van een doorgaande ligger op scharnierende steunpunten, belast door q.",
        ),
    )

    layout = (
        Group(Text("Actions", "Belastingen"), "actions"),
        Group(Text("Continuous beam", "Doorgaande ligger"), "spans"),
        Group(Text("Load factors", "Belastingfactoren"), "consequence_class", "expression"),
    )
