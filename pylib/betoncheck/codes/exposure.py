"""Exposure classes, and the Belgian environment classes that stand in for them."""

from collections.abc import Sequence
from typing import Any, NamedTuple, Unpack

from betoncheck.core.inputs import Option, choices
from betoncheck.core.inputs.field import Common
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

_CORROSION = ("X0", "XC1", "XC2", "XC3", "XC4", "XD1", "XD2", "XD3", "XS1", "XS2", "XS3")
_ATTACK = ("XF1", "XF2", "XF3", "XF4", "XA1", "XA2", "XA3")


class Environment(NamedTuple):
    """A Belgian class. Its concrete type is T(`water_cement`); `cement` is in kg/m³."""

    exposure: str | None
    water_cement: float
    cement: float
    concrete: str
    with_air: str | None = None
    """The least strength class with entrained air, where that is lower."""

    @property
    def least_concrete(self) -> str:
        if self.with_air is None:
            return self.concrete
        either = Text("{a}, or {b} with entrained air", "{a}, of {b} met luchtbelvormer")
        return either(a=self.concrete, b=self.with_air)


ENVIRONMENTS = {
    "EI": Environment("XC1", 0.65, 260, "C16/20"),
    "EE1": Environment("XC2", 0.60, 280, "C20/25"),
    "EE2": Environment("XC3", 0.55, 300, "C25/30"),
    "EE3": Environment("XC4", 0.50, 320, "C30/37"),
    "EE4": Environment("XD3", 0.45, 340, "C35/45", "C30/37"),
    "ES1": Environment("XS2", 0.50, 320, "C30/37"),
    "ES2": Environment("XS1", 0.50, 320, "C30/37"),
    "ES3": Environment("XS2", 0.45, 340, "C35/45"),
    "ES4": Environment("XS3", 0.45, 340, "C35/45", "C30/37"),
    "EA1": Environment(None, 0.55, 300, "C25/30"),
    "EA2": Environment(None, 0.50, 320, "C30/37"),
    "EA3": Environment(None, 0.45, 340, "C35/45"),
}


def exposure_input(**common: Unpack[Common]) -> Any:
    """A tuple of class names. Required, unless you pass `default`."""
    options = (Option(name, Text.same(name)) for name in (*_CORROSION, *_ATTACK, *ENVIRONMENTS))
    help = Text(
        "Tick all that apply. XC carbonation, XD chlorides, XS sea, XF frost, XA chemicals. "
        "Belgian annex: EI indoors, EE outdoors, ES sea, EA chemicals.",
        "Kies alle die gelden. XC carbonatatie, XD chloriden, XS zee, XF vorst, XA chemisch. "
        "Belgische bijlage: EI binnen, EE buiten, ES zee, EA chemisch.",
    )
    common.setdefault("help", help)
    return choices(Text("Exposure classes", "Milieuklassen"), *options, **common)


def corrosion_classes(sheet: Sheet, exposure: Sequence[str]) -> dict[str, str]:
    """The listed classes that bear on corrosion, each with the X class that it counts as. Refuses none."""
    belgian = {name: x for name in exposure if name in ENVIRONMENTS and (x := ENVIRONMENTS[name].exposure)}
    if belgian and sheet.chosen_annex != "BE":
        message = Text(
            "The environment class {name} belongs to the Belgian annex. Choose that annex, or a class such as {x}.",
            "De omgevingsklasse {name} hoort bij de Belgische bijlage. Kies die bijlage, of een klasse zoals {x}.",
        )
        name, equivalent = next(iter(belgian.items()))
        raise Refusal("exposure", message(name=name, x=equivalent))
    classes = {name: belgian.get(name, name) for name in exposure if name in belgian or name in _CORROSION}
    if not classes:
        message = Text(
            "Frost and chemical attack do not set the cover. Add a class for corrosion: X0, XC, XD or XS, "
            "or in Belgium EI, EE or ES.",
            "Vorst en chemische aantasting bepalen de dekking niet. Voeg een klasse voor corrosie toe: X0, XC, "
            "XD of XS, of in België EI, EE of ES.",
        )
        raise Refusal("exposure", message)
    return classes
