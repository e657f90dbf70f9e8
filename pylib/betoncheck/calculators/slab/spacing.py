"""The bar spacing and the secondary steel of a solid slab (9.3.1.1)."""

from betoncheck.calculators.beam.member import Member
from betoncheck.core.checks import Check
from betoncheck.core.clause import EC2_2004, EC2_2023
from betoncheck.core.exhibits import Table
from betoncheck.core.expression import smaller
from betoncheck.core.formula import SILENT, Trace, formula
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

BAR_SPACING_MAX = Check(
    "bar_spacing_max",
    Text("Spacing of the main bars", "Afstand van de hoofdwapening"),
    "mm",
    "detailing",
    bound="most",
)

# A multiple of the thickness and an upper limit: at the peak moment, then elsewhere.
_MAIN = {"EN": ((2, 250), (3, 400)), "BE": ((1.5, 250), (2.5, 400)), "2023": ((3, 400), (3, 400))}
_SECONDARY = {"EN": ((3, 400), (3.5, 450)), "BE": ((2.5, 400), (3, 450))}
_SECONDARY_BARS = Text("Secondary bars", "Verdeelwapening")


@formula(
    "mm",
    Text("Largest spacing at the peak moment", "Grootste staafafstand bij het grootste moment"),
    EC2_2004("9.3.1.1(3)"),
)
def s_max(k: float, h: float, s_cap: float) -> float:
    return smaller(k * h, s_cap)


@formula(
    "mm²/m",
    Text("Secondary steel required", "Benodigde verdeelwapening"),
    EC2_2004("9.3.1.1(2)"),
    symbol="A_s_sec",
)
def A_s_secondary(A_s: float) -> float:
    return 0.2 * A_s


_S_SECONDARY = s_max.variant(
    "s_secondary_max",
    label=Text("Largest spacing of the secondary bars", "Grootste afstand van de verdeelwapening"),
    symbol="s_max_sec",
)
VALUES = (A_s_secondary, _S_SECONDARY)


def _main_limits(sheet: Sheet) -> tuple[tuple[float, float], ...]:
    return _MAIN["2023"] if sheet.second_generation else _MAIN.get(sheet.annex, _MAIN["EN"])


def widest_spacing(sheet: Sheet, h: float, trace: Trace = SILENT) -> float:
    """Of the main bars at the peak moment."""
    clause = (
        EC2_2023("12.4")
        if sheet.second_generation
        else EC2_2004("9.3.1.1(3)").unconfirmed
        if sheet.annex == "NL"
        else None
    )
    factor, cap = _main_limits(sheet)[0]
    return trace(s_max.variant(clause=clause), factor, h, cap)


def check(member: Member) -> None:
    sheet, h = member.sheet, member.shape.h
    trace = sheet.trace(Text("Bar spacing and secondary steel", "Staafafstand en verdeelwapening"))
    widest = widest_spacing(sheet, h, trace)
    for action in member.actions:
        sheet.check(BAR_SPACING_MAX, action.face.layers[0].pitch, widest, action.load)
    secondary = _SECONDARY.get(sheet.annex, _SECONDARY["EN"])
    factor, cap = secondary[0]
    sheet.values["A_s_secondary"] = trace(A_s_secondary, max(action.face.A_s for action in member.actions))
    sheet.values["s_secondary_max"] = trace(_S_SECONDARY, factor, h, cap)
    limits = {Text("Main bars", "Hoofdwapening"): _main_limits(sheet), _SECONDARY_BARS: secondary}
    columns = [
        Text("Bars", "Wapening"),
        Text("At the peak moment (mm)", "Bij het grootste moment (mm)"),
        Text("Elsewhere (mm)", "Elders (mm)"),
    ]
    rows: list[list[float | str]] = [
        [name, *(s_max(k, h, most) for k, most in pair)] for name, pair in limits.items()
    ]
    caption = Text(
        "Across the main bars, provide at least {area:.0f} mm²/m: 20% of the main steel.",
        "Leg dwars op de hoofdwapening ten minste {area:.0f} mm²/m: 20% van de hoofdwapening.",
        area=sheet.values["A_s_secondary"],
    )
    sheet.tables.append(
        Table(Text("Largest bar spacing", "Grootste staafafstand"), columns, rows, caption=caption)
    )
