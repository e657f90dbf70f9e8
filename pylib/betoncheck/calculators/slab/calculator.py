"""The slab calculator: its examples and declaration."""

from betoncheck.calculators.beam import method as beam
from betoncheck.calculators.beam.levers import MEMBER_LEVERS
from betoncheck.codes.materials import STRONGER_CONCRETE
from betoncheck.core.calculator import Calculator, Example
from betoncheck.core.editions import EUROCODES
from betoncheck.core.levers import stepping
from betoncheck.core.text import Text

from . import method, spacing
from .inputs import Inputs

_ULTIMATE = Text("ultimate", "UGT")
_PERMANENT = Text("quasi-permanent", "quasi-blijvend")

EXAMPLES = (
    Example(
        Text("One-way floor slab", "In één richting dragende vloer"),
        {
            "concrete": "C30/37",
            "h": 220,
            "span": 5400,
            "cover": 25,
            "bars": [{"face": "bottom", "dia": 12, "spacing": 150}],
            "loads": [
                {"name": _ULTIMATE, "q": 13.2},
                {"name": _PERMANENT, "state": "quasi-permanent", "q": 7.8},
            ],
        },
        annex="BE",
    ),
    Example(
        Text("Two-way slab on four walls", "Vloer op vier wanden"),
        {
            "member": "two-way",
            "concrete": "C25/30",
            "h": 180,
            "span": 4800,
            "span_2": 6000,
            "cover": 25,
            "bars": [{"face": "bottom", "dia": 10, "spacing": 150}],
            "loads": [
                {"name": _ULTIMATE, "q": 12},
                {"name": _PERMANENT, "state": "quasi-permanent", "q": 6.7},
            ],
        },
        annex="BE",
    ),
    Example(
        Text("Column strip of a flat slab", "Kolomstrook van een vlakke plaatvloer"),
        {
            "member": "flat",
            "strip": "column",
            "concrete": "C30/37",
            "h": 280,
            "span": 7200,
            "span_2": 6600,
            "cover": 30,
            "bars": [
                {"face": "top", "dia": 16, "spacing": 150},
                {"face": "bottom", "dia": 12, "spacing": 150},
            ],
            "loads": [
                {"name": Text("support", "steunpunt"), "M_Edy": -490, "V_Ed": 385},
                {"name": Text("span", "veld"), "M_Edy": 340},
                {
                    "name": Text("support in service", "steunpunt in gebruik"),
                    "state": "quasi-permanent",
                    "M_Edy": -285,
                },
            ],
        },
        annex="BE",
    ),
    Example(
        Text("Ribbed floor", "Ribbenvloer"),
        {
            "member": "ribbed",
            "concrete": "C30/37",
            "h": 375,
            "ribs": {"spacing": 600, "b_w": 150, "h_f": 75},
            "span": 7000,
            "cover": 30,
            "bars": [{"face": "bottom", "n": 2, "dia": 16}],
            "loads": [
                {"name": _ULTIMATE, "q": 11.5},
                {"name": _PERMANENT, "state": "quasi-permanent", "q": 6.4},
            ],
        },
        annex="BE",
    ),
)

CALCULATOR = Calculator(
    kind="slab",
    title=Text("Slab", "Vloer"),
    summary=Text(
        "One-way, two-way, flat and ribbed slabs, per metre of width.",
        "Lijnvormig ondersteunde vloeren, vlakke plaatvloeren en ribbenvloeren, per meter breedte.",
    ),
    category="floors",
    order=30,
    codes=EUROCODES,
    inputs=Inputs,
    run=method.run,
    parameters=beam.PARAMETERS,
    checks=(*beam.CHECKS, spacing.BAR_SPACING_MAX),
    values=(*beam.VALUES, *spacing.VALUES),
    examples=EXAMPLES,
    levers=(
        *MEMBER_LEVERS,
        stepping(Text("A thicker slab", "Een dikkere vloer"), "h", step=10, count=30),
        stepping(Text("Wider ribs", "Bredere ribben"), "ribs.b_w", step=25, count=8),
        stepping(Text("A thicker flange", "Een dikkere spiegel"), "ribs.h_f", step=10, count=10),
        STRONGER_CONCRETE,
    ),
)
