"""Exposure classes, and the Belgian environment classes that stand in for them."""

from collections.abc import Sequence
from typing import Any, NamedTuple, Unpack

from betoncheck.core.inputs import Option, choices
from betoncheck.core.inputs.field import Common
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

_CORROSION = {
    "X0": Text("no risk of corrosion", "geen risico op corrosie"),
    "XC1": Text("dry, or always wet", "droog of blijvend nat"),
    "XC2": Text("wet, rarely dry", "nat, zelden droog"),
    "XC3": Text("moderately humid", "matig vochtig"),
    "XC4": Text("wet and dry in turn", "wisselend nat en droog"),
    "XD1": Text("chlorides, moderately humid", "chloriden, matig vochtig"),
    "XD2": Text("chlorides, wet", "chloriden, nat"),
    "XD3": Text("chlorides, wet and dry", "chloriden, nat en droog"),
    "XS1": Text("sea air", "zeelucht"),
    "XS2": Text("under sea water", "onder zeewater"),
    "XS3": Text("tidal and splash zone", "getijde- en spatzone"),
}
_ATTACK = {
    "XF1": Text("frost", "vorst"),
    "XF2": Text("frost and salt", "vorst en dooizout"),
    "XF3": Text("frost, saturated", "vorst, verzadigd"),
    "XF4": Text("frost and salt, saturated", "vorst en dooizout, verzadigd"),
    "XA1": Text("slight chemical attack", "zwak agressief"),
    "XA2": Text("moderate chemical attack", "matig agressief"),
    "XA3": Text("strong chemical attack", "sterk agressief"),
}


class Environment(NamedTuple):
    """A Belgian class. Its concrete type is T(`water_cement`); `cement` is in kg/m³."""

    label: Text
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
    "EI": Environment(Text("indoors", "binnen"), "XC1", 0.65, 260, "C16/20"),
    "EE1": Environment(Text("outdoors, no frost", "buiten, geen vorst"), "XC2", 0.60, 280, "C20/25"),
    "EE2": Environment(Text("frost, no rain", "vorst, geen regen"), "XC3", 0.55, 300, "C25/30"),
    "EE3": Environment(Text("frost and rain", "vorst en regen"), "XC4", 0.50, 320, "C30/37"),
    "EE4": Environment(_ATTACK["XF2"], "XD3", 0.45, 340, "C35/45", "C30/37"),
    "ES1": Environment(Text("coast, no frost", "kust, geen vorst"), "XS2", 0.50, 320, "C30/37"),
    "ES2": Environment(Text("coast, frost", "kust, vorst"), "XS1", 0.50, 320, "C30/37"),
    "ES3": Environment(_CORROSION["XS2"], "XS2", 0.45, 340, "C35/45"),
    "ES4": Environment(_CORROSION["XS3"], "XS3", 0.45, 340, "C35/45", "C30/37"),
    "EA1": Environment(_ATTACK["XA1"], None, 0.55, 300, "C25/30"),
    "EA2": Environment(_ATTACK["XA2"], None, 0.50, 320, "C30/37"),
    "EA3": Environment(_ATTACK["XA3"], None, 0.45, 340, "C35/45"),
}


def exposure_input(**common: Unpack[Common]) -> Any:
    """A tuple of class names. Required, unless you pass `default`."""
    belgian = {name: Text.same("{x} (BE)", x=environment.label) for name, environment in ENVIRONMENTS.items()}
    options = (
        Option(name, Text.same("{name}: {label}", name=name, label=label))
        for name, label in (_CORROSION | _ATTACK | belgian).items()
    )
    help = Text(
        "Choose all that apply; the worst governs. The E classes go with the Belgian annex.",
        "Kies alle klassen die gelden; de zwaarste is maatgevend. De E-klassen horen bij de Belgische bijlage.",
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
