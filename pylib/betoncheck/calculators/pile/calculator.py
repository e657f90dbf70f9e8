"""The pile calculator: its examples, levers and declaration."""

from betoncheck.codes.cover import COVER_PARAMETERS
from betoncheck.codes.cracking import K_B, K_W
from betoncheck.codes.materials import STRONGER_CONCRETE
from betoncheck.codes.national import MATERIAL_PARAMETERS
from betoncheck.core.calculator import Calculator, Example
from betoncheck.core.editions import EUROCODES
from betoncheck.core.levers import BAR_DIAMETERS, SPACINGS, along, stepping
from betoncheck.core.text import Text

from . import checker, method, schedule
from .detailing import PILE_DIA_MIN, PILE_N_MIN
from .fatigue_strength import K_1_FAT
from .inputs import Inputs
from .pile import K_F

_STRENGTH, _STRESSES = Text("ULS", "UGT"), Text("SLS 1", "BGT 1")
_CRACKS, _WIND = Text("SLS 2", "BGT 2"), Text.same("wind")
_UNCASED = {"member": "uncased_pile", "section": {"shape": "circle", "D": 600}, "cover": 75}

# Each pile: N, M and V at the ultimate limit state, then N and M under the frequent load.
_PILES = {
    "P1": (1400, 120, 60, 950, 70),
    "P2": (900, 260, 110, 600, 150),
    "P3": (1800, 90, 45, 1250, 50),
    "P4": (-300, 90, 80, -150, 35),
    "P5": (-700, 150, 190, -350, 50),
    "P6": (450, 280, 140, 300, 140),
}

EXAMPLES = (
    Example(
        Text("Pile of 400 mm", "Paal van 400 mm"),
        {
            "member": "precast_pile",
            "section": {"shape": "circle", "D": 400},
            "concrete": "C30/37",
            "exposure": "XC4",
            "design_life": 100,
            "cover": 50,
            "c_nom": 50,
            "bars": [{"layout": "ring", "n": 6, "dia": 20}],
            "links": {"dia": 8, "spacing": 150},
            "stress_block": "bilinear",
            "loads": [
                {"name": _STRENGTH, "N_Ed": 500, "M_Edy": 80},
                {"name": _STRESSES, "state": "characteristic", "N_Ed": 500, "M_Edy": 80},
                {"name": _CRACKS, "state": "frequent", "duration": "short", "N_Ed": 500, "M_Edy": 80},
            ],
        },
        annex="NL",
    ),
    Example(
        Text("Uncased pile with shear and fatigue", "Boorpaal met dwarskracht en vermoeiing"),
        _UNCASED
        | {
            "concrete": "C35/45",
            "bars": [{"layout": "ring", "n": 10, "dia": 25}],
            "links": {"type": "spiral", "dia": 10, "spacing": 150},
            "bar_detail": "welded",
            "loads": [
                {"name": Text("ULS 1", "UGT 1"), "N_Ed": 1200, "M_Edy": 250, "V_Ed": 180},
                {"name": Text("ULS 2", "UGT 2"), "N_Ed": -400, "M_Edy": 120, "V_Ed": 90},
                {"name": _STRESSES, "state": "characteristic", "N_Ed": 900, "M_Edy": 170},
                {"name": _CRACKS, "state": "frequent", "N_Ed": -200, "M_Edy": 60},
                {
                    "name": _WIND,
                    "state": "fatigue",
                    "N_Ed": -100,
                    "M_Edy": 30,
                    "V_Ed": 15,
                    "to": {"N_Ed": 300, "M_Edy": -60, "V_Ed": -20},
                    "cycles": 200000,
                },
                {
                    "name": Text("traffic", "verkeer"),
                    "state": "fatigue",
                    "N_Ed": 100,
                    "M_Edy": 50,
                    "to": {"M_Edy": 70},
                    "cycles": 50000000,
                },
            ],
        },
        annex="NL",
    ),
    Example(
        Text("Cages for a table of piles", "Korven voor een tabel met palen"),
        _UNCASED
        | {
            "concrete": "C30/37",
            "links": {"type": "spiral"},
            "optimise": {"max_types": 3},
            "loads": [
                load
                for pile, (N, M, V, N_frequent, M_frequent) in _PILES.items()
                for load in (
                    {
                        "pile": pile,
                        "name": Text("{pile} ULS", "{pile} UGT", pile=pile),
                        "N_Ed": N,
                        "M_Edy": M,
                        "V_Ed": V,
                    },
                    {
                        "pile": pile,
                        "name": Text("{pile} SLS", "{pile} BGT", pile=pile),
                        "state": "frequent",
                        "N_Ed": N_frequent,
                        "M_Edy": M_frequent,
                    },
                )
            ],
        },
        annex="NL",
    ),
)

CALCULATOR = Calculator(
    kind="pile",
    title=Text("Pile", "Paal"),
    summary=Text(
        "A round pile or column, or the lightest cage for each pile of a table.",
        "Een ronde paal of kolom, of de lichtste korf voor elke paal uit een tabel.",
    ),
    category="foundations",
    order=10,
    codes=EUROCODES,
    inputs=Inputs,
    run=method.run,
    parameters=(*MATERIAL_PARAMETERS, K_F, *COVER_PARAMETERS, K_W, K_B, K_1_FAT, PILE_DIA_MIN, PILE_N_MIN),
    checks=(*checker.CHECKS, schedule.CAGE),
    values=(*checker.VALUES, *schedule.VALUES),
    examples=EXAMPLES,
    levers=(
        stepping(Text("More bars", "Meer staven"), "bars.0.n", step=1),
        along(Text("Thicker bars", "Dikkere staven"), "bars.0.dia", series=BAR_DIAMETERS),
        along(Text("Thicker links", "Dikkere beugels"), "links.dia", series=BAR_DIAMETERS[:6]),
        along(Text("Closer links", "Beugels dichter bijeen"), "links.spacing", series=SPACINGS),
        stepping(Text("More cover", "Meer dekking"), "cover", step=5, count=12),
        stepping(Text("A larger diameter", "Een grotere diameter"), "section.D", step=50, count=12),
        STRONGER_CONCRETE,
    ),
)
