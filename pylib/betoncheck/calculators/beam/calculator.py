"""The beam calculator: its examples and declaration."""

from betoncheck.codes.materials import STRONGER_CONCRETE
from betoncheck.core.calculator import Calculator, Example
from betoncheck.core.editions import EUROCODES
from betoncheck.core.text import Text

from . import method
from .inputs import Inputs
from .levers import MEMBER_LEVERS, SIZE_LEVERS

EXAMPLES = (
    Example(
        Text("Simply supported floor beam", "Vrij opgelegde vloerbalk"),
        {
            "concrete": "C30/37",
            "section": {"shape": "rectangle", "b": 300, "h": 550},
            "span": 6500,
            "cover": 30,
            "bars": [
                {"face": "bottom", "n": 4, "dia": 20},
                {"face": "top", "n": 2, "dia": 16},
            ],
            "links": {"dia": 8, "spacing": 200},
            "loads": [
                {"name": Text("ultimate", "UGT"), "q": 42},
                {"name": Text("characteristic", "karakteristiek"), "state": "characteristic", "q": 30},
                {"name": Text("quasi-permanent", "quasi-blijvend"), "state": "quasi-permanent", "q": 23},
            ],
        },
        annex="BE",
    ),
    Example(
        Text("End span of a continuous tee beam", "Eindveld van een doorgaande T-balk"),
        {
            "concrete": "C30/37",
            "section": {"shape": "tee", "b_w": 300, "h": 600, "h_f": 160, "b_eff": 1200},
            "span": 7200,
            "system": "end",
            "cover": 30,
            "bars": [
                {"face": "bottom", "n": 4, "dia": 20},
                {"face": "top", "n": 8, "dia": 16},
            ],
            "links": {"dia": 10, "spacing": 150},
            "a_sf": 524,
            "loads": [
                {"name": Text("span", "veld"), "M_Edy": 255, "V_Ed": 165},
                {"name": Text("support", "steunpunt"), "M_Edy": -305, "V_Ed": 255, "delta": 0.85},
                {
                    "name": Text("span in service", "veld in gebruik"),
                    "state": "quasi-permanent",
                    "M_Edy": 135,
                },
                {
                    "name": Text("support in service", "steunpunt in gebruik"),
                    "state": "quasi-permanent",
                    "M_Edy": -195,
                },
            ],
            "fire": 60,
        },
        annex="BE",
    ),
)

CALCULATOR = Calculator(
    kind="beam",
    title=Text("Beam", "Balk"),
    summary=Text(
        "Rectangles and tees in bending and shear, with cracking, span over depth and fire.",
        "Rechthoekige en T-balken op buiging en dwarskracht, met scheurvorming, slankheid en brand.",
    ),
    category="floors",
    order=20,
    codes=EUROCODES,
    inputs=Inputs,
    run=method.run,
    parameters=method.PARAMETERS,
    checks=method.CHECKS,
    values=method.VALUES,
    examples=EXAMPLES,
    levers=(*MEMBER_LEVERS, *SIZE_LEVERS, STRONGER_CONCRETE),
)
