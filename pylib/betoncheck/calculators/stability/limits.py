"""What the model leaves out, and the warnings for input near its edge."""

from betoncheck.calculators.pile_group import checks as piles
from betoncheck.codes.feasibility import FEASIBILITY
from betoncheck.codes.materials import Concrete
from betoncheck.core.inputs import need
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from .bracing import cracked_modulus
from .extension import Cantilever, Extension
from .inputs import Inputs
from .model import Building, State

_NOT_CHECKED = (
    Text("Shear and torsion", "Dwarskracht en wringing"),
    Text("Lintels and openings", "Lateien en sparingen"),
    Text("Shear deformation", "Afschuifvervorming"),
    Text("Local buckling of walls", "Plaatselijke knik van wanden"),
    Text("Corner stress from bending about both axes", "Hoekspanningen door dubbele buiging"),
    Text("Storey drift", "Uitbuiging per bouwlaag"),
    Text("Vibration", "Trillingen"),
    Text("The extension itself and its connections", "De uitkraging zelf en haar verbindingen"),
    Text("Wind along the other axis", "Wind in de andere richting"),
)


def state_scope(sheet: Sheet, building: Building) -> None:
    sheet.note(FEASIBILITY)
    sheet.note(
        Text(
            "The bracing is one uniform cantilever. A tube on transfer columns or a strongly stepped core is outside the model.",
            "De kern of wanden zijn één prismatische ingeklemde staaf. Een gevelbuis op overdrachtskolommen of een sterk "
            "verspringende kern valt buiten het model.",
        )
    )
    sheet.note(
        Text(
            "The load factors are those for new buildings. Enter lower ones for alterations (NEN 8700) as parameters.",
            "De belastingfactoren zijn die voor nieuwbouw. Vul de lagere voor verbouw (NEN 8700) in als parameters.",
        )
    )
    sheet.not_checked(*_NOT_CHECKED)
    sheet.not_checked(*piles.NOT_CHECKED if building.foundation else [Text("The foundation", "De fundering")])
    if (extension := building.extension) and extension.system != "5":
        if not extension.column:
            sheet.not_checked(Text("The facade columns", "De gevelkolommen"))
        if not extension.cap:
            sheet.not_checked(Text("The piles of the facade columns", "De palen van de gevelkolommen"))


def warn_of_input(sheet: Sheet, given: Inputs, building: Building) -> None:
    H = given.height_m
    slender = given.depth_m is not None and 4 * given.depth_m < H
    if (slender or H > 100) and not given.wind.was_given("c_s_c_d"):
        sheet.warn(
            Text(
                "The building is over 100 m tall or four times its depth, so the structural factor c_s·c_d may exceed 1. "
                "Work it out and enter it, or include it in the line load.",
                "Het gebouw is hoger dan 100 m of viermaal zijn diepte, dus de bouwwerkfactor c_s·c_d kan groter zijn dan 1. "
                "Bereken hem en vul hem in, of verwerk hem in de lijnlast.",
            )
        )
    if H > 70 and sheet.annex == "NL" and given.consequence_class != "CC3":
        sheet.warn(
            Text(
                "A Dutch building over 70 m tall is likely to be in consequence class CC3.",
                "Een Nederlands gebouw hoger dan 70 m valt waarschijnlijk in gevolgklasse CC3.",
            )
        )
    if building.bracing.skew:
        sheet.warn(
            Text(
                "The wind axis is not a principal axis of this section. Unless other walls hold it sideways, its true "
                "stresses and deflection are larger.",
                "De windrichting is geen hoofdas van deze doorsnede. Als andere wanden haar niet zijdelings steunen, zijn "
                "de werkelijke spanningen en uitbuiging groter.",
            )
        )
    if given.cantilever:
        _warn_of_extension(sheet, given.cantilever, given.E_sls)


def _warn_of_extension(sheet: Sheet, given: Cantilever, E_sls: float | None) -> None:
    if given.k_columns == "rigid":
        sheet.warn(
            Text(
                "The facade columns are taken as rigid. Real columns shorten, which can reverse the moment on the "
                "bracing: enter their spring.",
                "De gevelkolommen zijn star genomen. Echte kolommen verkorten, waardoor het moment op de kern kan "
                "omkeren: vul hun veerstijfheid in.",
            )
        )
    total = sum(support.share for support in given.supports or ())
    if given.supports and abs(total - 1) > 0.002:
        message = Text(
            "The shares of the facade columns add up to {total}, not to 1.",
            "De aandelen van de gevelkolommen zijn samen {total}, niet 1.",
        )
        sheet.warn(message(total=total))
    if E_sls is not None:
        sheet.warn(
            Text(
                "The permanent moment of the extension creeps: the modulus for deflection has to allow for that.",
                "Het blijvende moment van de uitkraging geeft kruip: de modulus voor de uitbuiging moet dat meenemen.",
            )
        )


def warn_of_state(
    sheet: Sheet, given: Inputs, concrete: Concrete, extension: Extension | None, state: State
) -> None:
    if state.loading.n < 4:
        message = Text(
            "The buckling load is only {n} times the load. The magnifier is safe for wind; it underrates the moment "
            "of an extension: by up to 7% at 4 times, and by more below that.",
            "De kniklast is maar {n} maal de belasting. De vergrotingsfactor is veilig voor wind, maar te laag voor het "
            "moment van een uitkraging: tot 7% bij 4 maal, en daaronder meer.",
        )
        sheet.warn(message(n=state.loading.n))
    if (R_min := min(case.R for case in state.cases)) < 0:
        message = Text(
            "The extension can lift the facade columns by {R} kN. That uplift is not checked.",
            "De uitkraging kan met {R} kN aan de gevelkolommen trekken. Die opwaartse kracht is niet getoetst.",
        )
        sheet.warn(message(R=-R_min))
    if extension and state.R_max > 0 and not (extension.column or extension.cap):
        message = Text(
            "The facade columns and their piles receive {R} kN and often give way first. Enter their reserves to check them.",
            "De gevelkolommen en hun palen krijgen {R} kN en zijn vaak maatgevend. Vul hun reserves in om ze te toetsen.",
        )
        sheet.warn(message(R=state.R_max))
    if sheet.values["cracked"] and (given.E_sls or need(sheet.values["E"])) > cracked_modulus(concrete.E_cd):
        sheet.warn(
            Text(
                "The bracing cracks, but its modulus is above the cracked value 0.4·E_cd: deflection and second order "
                "are too low.",
                "De kern of wanden scheuren, maar de modulus ligt boven de gescheurde waarde 0,4·E_cd: uitbuiging en "
                "tweede orde zijn te laag.",
            )
        )
