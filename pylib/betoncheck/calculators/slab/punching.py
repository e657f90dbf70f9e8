"""The input that a flat slab hands to the punching calculator."""

from typing import Any

from betoncheck.calculators.beam.member import Member
from betoncheck.core.inputs import Record, need
from betoncheck.core.text import Text

from .inputs import Inputs

_ESTIMATE = Text("estimate: enter the column's reaction", "schatting: vul de kolomreactie in")


def _as_entered(material: str | Record) -> str | dict[str, Any]:
    if isinstance(material, str):
        return material
    return {key: material.peek(key) for key in material.fields if material.was_given(key)}


def punching_input(member: Member, given: Inputs) -> dict[str, Any]:
    """The same top bars are assumed both ways, and an inner column that takes this shear from both sides."""
    prefilled: dict[str, Any] = {"concrete": _as_entered(given.concrete), "steel": _as_entered(given.steel)}
    faces = member.cross_section.faces
    face = faces.get("top") or faces["bottom"]
    inner = face.d - face.layers[0].dia
    prefilled |= {"d_y": round(face.d, 1), "d_z": round(inner, 1)}
    if "top" in faces:
        prefilled |= {
            "rho_ly": round(face.A_s / (1000 * face.d), 5),
            "rho_lz": round(face.A_s / (1000 * max(inner, 1.0)), 5),
        }
    if shear := max((action.V for action in member.ultimate), default=0.0):
        prefilled["loads"] = [{"name": _ESTIMATE, "V_Ed": round(2 * shear * need(given.span_2) / 1000, 1)}]
    return prefilled
