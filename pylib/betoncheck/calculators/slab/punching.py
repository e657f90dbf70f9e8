"""The input that a flat slab hands to the punching calculator."""

from typing import Any

from betoncheck.calculators.beam.member import Member
from betoncheck.core.inputs import Record, need
from betoncheck.core.text import Text

from .inputs import Inputs

_ESTIMATE = Text("estimate: enter the column and its reaction", "schatting: vul de kolom en haar reactie in")


def _as_entered(material: str | Record) -> str | dict[str, Any]:
    if isinstance(material, str):
        return material
    return {key: material.peek(key) for key in material.fields if material.was_given(key)}


def punching_input(member: Member, given: Inputs) -> dict[str, Any]:
    """Presumes the same top bars both ways, and an inner column that takes this shear from both sides.

    Steel or a load that the slab does not give is left empty, so that the user has to enter it.
    """
    faces = member.cross_section.faces
    top = faces.get("top")
    face = top or faces["bottom"]
    prefilled: dict[str, Any] = {"concrete": _as_entered(given.concrete), "steel": _as_entered(given.steel)}
    for axis, d in (("y", face.d), ("z", max(face.d - face.layers[0].dia, 1.0))):
        prefilled |= {f"d_{axis}": round(d, 1), f"rho_l{axis}": top and round(top.A_s / (1000 * d), 5)}
    prefilled |= dict.fromkeys(("d", "rho_l", "bars_y", "bars_z"))  # the other ways to give the same
    reaction = 2 * max((action.V for action in member.ultimate), default=0.0) * need(given.span_2) / 1000
    return prefilled | {"loads": [{"name": _ESTIMATE, "V_Ed": round(reaction, 1)} if reaction else {}]}
