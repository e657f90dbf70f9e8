"""The figures of a punching result."""

from collections.abc import Callable

from betoncheck.core.checks import Outcome
from betoncheck.core.editions import Code
from betoncheck.core.inputs import need
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text
from betoncheck.figures import style
from betoncheck.figures.figure import Chart

from .footing import FirstFoundation, v_Rd
from .inputs import Inputs
from .results import WITHOUT
from .scene import Scene, plan, section

Run = Callable[[Inputs, Sheet], None]
_UNITY = Text("Unity without reinforcement", "Unity check zonder ponswapening")
_EDITIONS: dict[Code, Text] = {
    "ec2-2004": Text.same("2004"),
    "pren-2021": Text("2021 draft", "ontwerp 2021"),
    "ec2-2023": Text.same("2023"),
}


def add(sheet: Sheet, scene: Scene, run: Run) -> None:
    load, connection = scene.rating.load, scene.connection
    sheet.draw(
        "plan",
        Text("Plan", "Plattegrond"),
        lambda: plan(scene),
        caption=Text("To scale, under {load}.", "Op schaal, bij {load}.", load=load.title),
    )
    sheet.draw(
        "section",
        Text("Section along z", "Doorsnede in z-richting"),
        lambda: section(scene),
        caption=Text("To scale, with d = {d} mm.", "Op schaal, met d = {d} mm.", d=scene.support.d),
    )
    if isinstance(connection, FirstFoundation) and connection.control.strength:
        title = Text("Unity against distance", "Unity check als functie van de afstand")
        sheet.draw("search", title, lambda: _search(connection, scene))
    sheet.draw(
        "editions",
        Text("The editions side by side", "De edities naast elkaar"),
        lambda: _editions(sheet, load.index, run),
        caption=Text(
            "Under {load}. The forces are V_Rd,c, before β. An edition that refuses this input has no bar.",
            "Bij {load}. De krachten zijn V_Rd,c, zonder β. Een editie die deze invoer weigert, blijft leeg.",
            load=load.title,
        ),
    )


def _search(foundation: FirstFoundation, scene: Scene) -> Chart:
    at, rating = foundation.control, scene.rating
    chart = Chart(
        Text("Distance from the face a (mm)", "Afstand tot de kolomrand a (mm)"),
        Text("Unity", "Unity check"),
        from_zero=True,
    )
    curve = [
        (a, stress / v_Rd(at.strength, at.slab.d, a))
        for a, stress in foundation.stresses(rating.load, rating.factor.beta)
    ]
    chart.line(
        [(0, 1), (curve[-1][0], 1)], Text("Limit", "Grenswaarde"), colour=style.MUTED, width=1, dash="dash"
    )
    chart.line(curve, Text.same("v_Ed / v_Rd"), colour=style.ACCENT, width=2)
    chart.markers(
        [(rating.shear.a, rating.shear.stress / rating.shear.strength)], Text("Governs", "Maatgevend")
    )
    return chart


def _under(code: Code, sheet: Sheet, index: int, run: Run) -> Outcome | None:
    _, raw = need(need(sheet.reading).root)
    other = Sheet(code, sheet.chosen_annex, sheet.parameters, detailed=False)
    try:
        run(other.read(Inputs, raw | {"loads": [raw["loads"][index]]}), other)
    except Refusal:
        return None
    return other.outcomes[WITHOUT.name]


def _editions(sheet: Sheet, index: int, run: Run) -> Chart:
    outcomes = {code: _under(code, sheet, index, run) for code in _EDITIONS}
    unities = {code: outcome and outcome.unity for code, outcome in outcomes.items()}
    longest = max(1.0, *(unity or 0 for unity in unities.values()))
    chart = Chart(_UNITY, None, x_range=(0, 1.08 * longest), aspect=0.45)
    for chosen, colour in ((True, style.ACCENT_FILL), (False, style.CONCRETE)):
        bars = [unity if (code == sheet.code) == chosen else None for code, unity in unities.items()]
        chart.bars(bars, colour=colour, horizontal=True)
    chart.categories(list(_EDITIONS.values()), horizontal=True)
    chart.line([(1, -0.6), (1, 2.6)], colour=style.MUTED, width=1, dash="dash")
    for row, outcome in enumerate(outcomes.values()):
        if outcome and outcome.unity and outcome.force:
            words = Text.same("{unity:.2f} · {force:.0f} kN", unity=outcome.unity, force=outcome.force[0])
            chart.label((0, row), words, "right")
    return chart
