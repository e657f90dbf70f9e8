"""The aggregate, and the roughness that it gives a crack in the second generation."""

from typing import Any

from betoncheck.core.clause import EC2_2023
from betoncheck.core.editions import EUROCODES, SECOND_GENERATION, Code
from betoncheck.core.expression import power, smaller
from betoncheck.core.formula import Trace, formula
from betoncheck.core.inputs import Record, number
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text


def d_g_input(codes: tuple[Code, ...] = EUROCODES) -> Any:
    return number(
        Text("Largest aggregate", "Grootste korrel"),
        "mm",
        min=4,
        max=63,
        default=16,
        codes=codes,
        help=Text("Nominal size of the coarsest grains.", "Nominale afmeting van de grofste korrels."),
    )


class AggregateInputs(Record):
    d_g: float = d_g_input()
    D_lower: float | None = number(
        Text("Least permitted sieve size", "Kleinste toegestane zeefmaat"),
        "mm",
        min=4,
        max=63,
        default=None,
        default_text=Text("largest aggregate", "grootste korrel"),
        codes=SECOND_GENERATION,
        help=Text(
            "The smallest upper sieve size that the specification allows for the coarsest fraction.",
            "De kleinste bovenste zeefmaat die het bestek voor de grofste fractie toestaat.",
        ),
    )


@formula("mm", Text("Roughness of the failure zone", "Ruwheid van het breukvlak"), EC2_2023("8.2.1(4)"))
def d_dg(D_lower: float, f_ck: float, p: float) -> float:
    return smaller(40, 16 + D_lower * power(smaller(1, 60 / f_ck), p))


D_DG = d_dg


def roughness_size(sheet: Sheet, trace: Trace, given: AggregateInputs, f_ck: float) -> float:
    """d_dg. Its exponent is the one numerical difference between the 2021 draft and the final text."""
    D_lower = given.d_g if given.D_lower is None else given.D_lower
    if given.was_given("d_g") and D_lower > given.d_g:
        message = Text(
            "Enter at most the largest aggregate, {d_g} mm.",
            "Vul ten hoogste de grootste korrel in, {d_g} mm.",
        )
        raise Refusal(given.at("D_lower"), message(d_g=given.d_g))
    if D_lower < 8:
        sheet.warn(
            Text(
                "D_lower is below 8 mm, outside the range that the second generation covers.",
                "D_lower is kleiner dan 8 mm en valt buiten het toepassingsgebied van de tweede generatie.",
            )
        )
    return trace(d_dg, D_lower, f_ck, 4 if sheet.code == "pren-2021" else 2)
