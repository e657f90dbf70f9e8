"""What the interface calculator refuses, and what it warns of."""

from collections.abc import Sequence

from betoncheck.codes.loads import titles
from betoncheck.core.clause import EC2_2004, OUR_RULE
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from .inputs import LARGEST_RATIO, Inputs, JointLoad
from .joint import Action, Joint


def permitted_angles(given: Inputs, sheet: Sheet) -> tuple[float, float]:
    if not sheet.second_generation:
        return 45, 90
    if given.anchorage != "full":
        return 90, 90
    return 35, 90 if given.roughness == "very_smooth" else 135


def refuse_outside_scope(joint: Joint, loads: Sequence[JointLoad], sheet: Sheet) -> None:
    given = joint.given
    if joint.rho_i > LARGEST_RATIO:
        message = Text(
            "These links give ρ_i = {rho}; the most is {most}.",
            "Deze beugels geven ρ_i = {rho}; het maximum is {most}.",
        )
        raise Refusal("links", message(rho=joint.rho_i, most=LARGEST_RATIO))
    if given.anchorage != "full" and (why := _against_short_bars(given, loads, sheet)):
        raise Refusal("anchorage", why)
    least, most = permitted_angles(given, sheet)
    if not least <= given.angle <= most:
        span = Text(
            "Enter an angle from {a}° to {b}°.", "Vul een hoek van {a}° tot en met {b}° in.", a=least, b=most
        )
        square = Text(
            "Bars without full anchorage stand at 90°.",
            "Staven zonder volledige verankering staan onder 90°.",
        )
        raise Refusal("angle", square if least == most else span)


def _against_short_bars(given: Inputs, loads: Sequence[JointLoad], sheet: Sheet) -> Text | None:
    if not sheet.second_generation:
        return Text(
            "The 2004 edition counts only fully anchored bars. Choose “full” and leave the other bars out.",
            "De editie van 2004 telt alleen volledig verankerde staven. Kies “volledig” en laat de andere staven weg.",
        )
    if given.roughness == "keyed":
        return Text(
            "A keyed joint has no factors for bars without full anchorage.",
            "Een geprofileerde voeg heeft geen factoren voor staven zonder volledige verankering.",
        )
    if any(load.sigma_n < 0 for load in loads):
        return Text(
            "Tension across the joint needs fully anchored bars.",
            "Trek op de voeg vraagt volledig verankerde staven.",
        )
    return None


def warn(joint: Joint, actions: Sequence[tuple[JointLoad, Action]], sheet: Sheet) -> None:
    given, limit = joint.given, 0.6 * joint.concrete.f_cd_shear
    if given.dynamic:
        sheet.warn(
            Text(
                "Only the cohesion is lowered, so this is not a fatigue check; for that, see 10.7 of the second "
                "generation. In a bridge, EN 1992-2 allows no cohesion at all.",
                "Dit is de statische toets met minder cohesie, geen vermoeiingstoets. De tweede generatie heeft die in "
                "10.7, en voor bruggen laat EN 1992-2 de cohesie geheel weg.",
            )
        )
    if limited := [load for load, action in actions if action.sigma_n > limit]:
        warning = Text(
            "σ_n is limited to 0.6 f_cd = {limit} MPa for {loads}.",
            "σ_n is begrensd op 0,6 f_cd = {limit} MPa bij {loads}.",
        )
        sheet.warn(warning(limit=limit, loads=titles(limited)))
    if joint.rho_i == 0:
        sheet.warn(
            Text(
                "No bars cross the joint, so bond alone holds it. Poor work or shrinkage can weaken that, and failure is "
                "sudden. Wide-slab floors are most at risk, where their plates meet; this check does not cover that detail.",
                "Er gaan geen staven door de voeg: zij steunt op aanhechting, bezwijkt zonder waarschuwing en is "
                "gevoelig voor uitvoering en krimp. Dat telt het zwaarst bij de plaatnaden van breedplaatvloeren, die "
                "hier niet zijn getoetst.",
            )
        )
    if given.angle != 90:
        _warn_of_angles(actions, sheet)
    _warn_of_edition(given, sheet)
    sheet.warn(
        Text(
            "Check the anchorage and spacing of connectors yourself. Vertical shear in the member is a separate check too.",
            "Toets de verankering, de afstand van de verbindingswapening en de dwarskracht in het element afzonderlijk.",
        )
    )
    sheet.note(
        Text(
            "The joint is taken to be clean and free of laitance.",
            "De voeg is schoon en vrij van cementhuid verondersteld.",
        )
    )
    sheet.not_checked(
        Text("Anchorage of the bars", "Verankering van de staven"),
        Text("Spacing of the connectors", "Onderlinge afstand van de verbindingswapening"),
        Text("The member's own vertical shear", "De dwarskracht in het element zelf"),
    )


def _warn_of_angles(actions: Sequence[tuple[JointLoad, Action]], sheet: Sheet) -> None:
    taken = [
        Text(
            "{angle} for {loads}",
            "{angle} bij {loads}",
            angle=Text("no bars", "geen staven") if angle is None else Text.same("{angle}°", angle=angle),
            loads=titles([load for load, action in actions if action.angle == angle]),
        )
        for angle in dict.fromkeys(action.angle for _, action in actions)
    ]
    warning = Text(
        "Inclined bars help one way only. Counted in shear: {taken}. If the shear can reverse, enter both signs.",
        "Schuine staven helpen maar in één richting. Geteld bij afschuiving: {taken}. Voer beide tekens in als de "
        "dwarskracht kan omkeren.",
    )
    sheet.warn(warning(taken=taken))
    if len(taken) > 1:
        rule = Text("The angle holds for positive shear", "De hoek geldt voor een positieve dwarskracht")
        sheet.assume(rule, OUR_RULE)


def _warn_of_edition(given: Inputs, sheet: Sheet) -> None:
    if sheet.second_generation:
        if given.roughness == "keyed":
            sheet.warn(
                Text(
                    "The factors of a keyed joint apply to the area of the keys only. Enter the width or length to match.",
                    "De factoren van een geprofileerde voeg gelden alleen voor de oppervlakte van de nokken. Stem de "
                    "breedte of lengte daarop af.",
                )
            )
        if given.t_min is not None:
            sheet.warn(
                Text(
                    "The edge reinforcement uses the weaker concrete: add to it if the thinner layer is the stronger.",
                    "De randwapening rekent met het zwakste beton: zij is te laag als de dunste laag de sterkste is.",
                )
            )
        return
    if given.roughness == "very_rough":
        sheet.warn(
            Text(
                "The 2004 edition has no very rough class: the joint is taken as rough.",
                "De editie van 2004 kent de klasse zeer ruw niet: de voeg is als ruw gerekend.",
            )
        )
        sheet.assume(Text("Very rough counts as rough", "Zeer ruw telt als ruw"), OUR_RULE)
    sheet.warn(_DIAPHRAGM)
    sheet.assume(
        Text("Limits for diaphragm joints", "Grenzen voor voegen in vloerschijven"),
        EC2_2004("10.9.3(12)").unconfirmed,
    )


_DIAPHRAGM = Text(
    "In a precast floor with diaphragm action, the joints between the units may carry less: 0.10 MPa if very smooth, "
    "0.15 MPa if smooth or rough.",
    "Voegen tussen prefab vloerelementen die als schijf werken hebben lagere grenzen: 0,10 MPa bij zeer glad, "
    "0,15 MPa bij glad of ruw.",
)
