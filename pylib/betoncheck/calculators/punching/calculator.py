"""The punching calculator: its examples, levers and declaration."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from betoncheck.codes.areas import bar_area
from betoncheck.codes.materials import STRONGER_CONCRETE
from betoncheck.codes.national import MATERIAL_PARAMETERS
from betoncheck.core.calculator import Calculator, Example
from betoncheck.core.editions import EUROCODES
from betoncheck.core.levers import BAR_DIAMETERS, SPACINGS, Change, Lever, along, stepping
from betoncheck.core.text import Text

from . import first_generation, method, results
from .inputs import Inputs

_MOST_SHEAR = Text("max shear", "max. dwarskracht")
_ULS = Text("ULS", "UGT")

EXAMPLES = (
    Example(
        Text("Column D15", "Kolom D15"),
        {
            "concrete": "C28/35",
            "section": {"shape": "rectangle", "b": 300, "h": 700},
            "d_y": 438,
            "d_z": 418,
            "rho_ly": 0.0083,
            "rho_lz": 0.0038,
            "loads": [
                {"name": _MOST_SHEAR, "V_Ed": 1873, "M_Edy": 325, "M_Edz": 65},
                {"name": Text("max moment", "max. moment"), "V_Ed": 1654, "M_Edy": 431, "M_Edz": 73},
            ],
        },
        annex="NL",
    ),
    Example(
        Text("Edge column", "Randkolom"),
        {
            "concrete": "C30/37",
            "section": {"shape": "rectangle", "b": 400, "h": 400},
            "position": "edge",
            "edge_z": 250,
            "d_y": 242,
            "d_z": 226,
            "bars_y": {"dia": 16, "spacing": 125},
            "bars_z": {"dia": 16, "spacing": 100},
            "loads": [{"name": _ULS, "V_Ed": 310, "M_Edy": 70, "M_Edz": 20}],
        },
    ),
    Example(
        Text("Studs beside an opening", "Deuvels naast een sparing"),
        {
            "concrete": "C30/37",
            "section": {"shape": "rectangle", "b": 400, "h": 400},
            "d": 250,
            "rho_l": 0.01,
            "openings": [{"y": 900, "z": 200, "b": 300, "h": 400}],
            "links": {
                "type": "studs",
                "dia": 12,
                "n": 14,
                "n_outer": 16,
                "perimeters": 4,
                "s_0": 100,
                "s_r": 180,
            },
            "loads": [{"name": _ULS, "V_Ed": 880, "M_Edy": 40}],
        },
        code="ec2-2023",
    ),
    Example(
        Text("Pad footing", "Poer op staal"),
        {
            "concrete": "C30/37",
            "section": {"shape": "rectangle", "b": 400, "h": 400},
            "d": 500,
            "rho_l": 0.004,
            "footing": {"b": 2600, "l": 2600},
            "loads": [{"name": _ULS, "V_Ed": 2200, "M_Edy": 150}],
        },
        annex="BE",
    ),
)


def _proposed_links(given: Mapping[str, Any], values: Mapping[str, Any]) -> Iterator[Change]:
    """The proposal; then the same with thinner legs, which a thin slab may need."""
    if not values.get("n_req"):
        return
    links = dict(given.get("links", {}))
    dia = links.get("dia", 10)
    counts = {
        "n": int(values["n_req"]),
        "n_outer": int(values["n_outer_req"]),
        "perimeters": int(values["perimeters_req"]),
    }
    yield {"links": links | {"dia": dia} | counts}
    for thinner in (size for size in reversed(BAR_DIAMETERS) if size < dia):
        n = max(counts["n"], math.ceil(values["A_sw_req"] / bar_area(thinner)))
        yield {"links": links | counts | {"dia": thinner, "n": n, "n_outer": max(n, counts["n_outer"])}}


def _permitted_spacings(given: Mapping[str, Any], values: Mapping[str, Any]) -> Iterator[Change]:
    """s_0 and s_r brought within their limits in steps of 5 mm; then with more perimeters, to reach as far."""
    links, d = given.get("links", {}), values["d"]
    change: Change = {}
    for key, least, most in (("s_0", 0.3 * d, 0.5 * d), ("s_r", 0, 0.75 * d)):
        if key in links and not least <= links[key] <= most:
            change[f"links.{key}"] = 5 * (math.ceil(least / 5) if links[key] < least else int(most / 5))
    if not change:
        return
    yield change
    if perimeters := int(links.get("perimeters", 0)):
        for more in range(perimeters + 1, 3 * perimeters + 1):
            yield change | {"links.perimeters": more}


CALCULATOR = Calculator(
    kind="punching",
    title=Text("Punching", "Pons"),
    summary=Text(
        "A flat slab or footing at a column, with edges, openings, heads and links.",
        "Een vlakke plaatvloer of fundering bij een kolom, met randen, sparingen, kolomkoppen en ponswapening.",
    ),
    category="floors",
    order=10,
    codes=EUROCODES,
    inputs=Inputs,
    run=method.run,
    parameters=(*MATERIAL_PARAMETERS, *first_generation.PARAMETERS),
    checks=results.CHECKS,
    values=results.VALUES,
    examples=EXAMPLES,
    levers=(
        Lever(Text("The proposed links", "De voorgestelde ponswapening"), _proposed_links),
        Lever(
            Text("Perimeters at permitted distances", "Omtrekken op toegestane afstanden"),
            _permitted_spacings,
        ),
        stepping(Text("A deeper slab", "Een dikkere vloer"), "d", "d_y", "d_z", step=10, count=50),
        stepping(
            Text("More flexural steel", "Meer buigwapening"),
            "rho_l",
            "rho_ly",
            "rho_lz",
            step=0.001,
            count=25,
        ),
        along(
            Text("Thicker flexural bars", "Dikkere buigwapening"),
            "bars_y.dia",
            "bars_z.dia",
            series=BAR_DIAMETERS,
        ),
        along(
            Text("Closer flexural bars", "Buigwapening dichter bijeen"),
            "bars_y.spacing",
            "bars_z.spacing",
            series=SPACINGS,
        ),
        stepping(
            Text("A larger column", "Een grotere kolom"), "section.b", "section.h", "section.D", step=50
        ),
        stepping(Text("A larger head", "Een grotere kolomkop"), "head.b", "head.h", "head.D", step=100),
        STRONGER_CONCRETE,
    ),
)
