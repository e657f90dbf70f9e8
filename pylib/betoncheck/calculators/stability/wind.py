"""Wind on a building on flat ground, uniform over its height."""

from typing import NamedTuple

from betoncheck.codes.interpolation import interpolate
from betoncheck.core.clause import MECHANICS, Clause
from betoncheck.core.expression import larger, ln, power, scale
from betoncheck.core.formula import Quantity, Trace, formula
from betoncheck.core.inputs import OneOf, Option, Record, absent, choice, need, number
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

_WIND = Clause(Text.same("EN 1991-1-4"))
_AREAS = {"I": 29.5, "II": 27.0, "III": 24.5}
_TERRAINS = {
    "coast": (0.005, 1, Text("Dutch: sea or coast", "Nederland: zee of kust")),
    "open": (0.2, 4, Text("Dutch: open", "Nederland: onbebouwd")),
    "built": (0.5, 7, Text("Dutch: built up", "Nederland: bebouwd")),
    "0": (0.003, 1, Text("EN 0: sea or coast", "EN 0: zee of kust")),
    "I": (0.01, 1, Text("EN I: lakes, bare plains", "EN I: meren, kale vlakten")),
    "II": (0.05, 2, Text("EN II: low vegetation", "EN II: lage begroeiing")),
    "III": (0.3, 5, Text("EN III: villages, forest", "EN III: dorpen, bos")),
    "IV": (1.0, 10, Text("EN IV: cities", "EN IV: steden")),
}
"""z_0 and z_min, in metres."""
_FORCE_COEFFICIENTS = ((0.25, 1.0), (1, 1.3), (5, 1.5))

_VELOCITY = Text("Basic wind velocity", "Basiswindsnelheid")
_PRESSURE = Text("Peak velocity pressure", "Extreme stuwdruk")
_LINE_LOAD = Text("Wind per metre of height", "Wind per meter hoogte")
_V_B = Quantity("v_b", "m/s", _VELOCITY, _WIND("4.2"))
C_F = Quantity("c_f", "", Text("Force coefficient", "Krachtcoëfficiënt"), _WIND.table("7.1"))


class Wind(Record):
    area: str | None = choice(
        Text("Dutch wind area", "Windgebied"),
        *(Option(area, Text.same("{area}: {v} m/s", area=area, v=v_b)) for area, v_b in _AREAS.items()),
        help=Text("From the map in the Dutch annex.", "Volgens de kaart in de Nederlandse bijlage."),
    )
    v_b: float | None = number(
        _VELOCITY,
        "m/s",
        min=0,
        max=100,
        help=Text("From the national annex.", "Volgens de nationale bijlage."),
    )
    q_p: float | None = number(
        _PRESSURE, "kN/m²", min=0, max=100, action=True, help=Text("At roof level.", "Op dakhoogte.")
    )
    q: float | None = number(
        _LINE_LOAD,
        "kN/m",
        min=0,
        max=1e5,
        action=True,
        symbol="q_w",
        help=Text("Characteristic, with all its factors.", "Karakteristiek, met alle factoren."),
    )
    terrain: str | None = choice(
        Text("Terrain", "Terreincategorie"),
        *(Option(name, label) for name, (_, _, label) in _TERRAINS.items()),
        when=absent("q_p", "q"),
        help=Text("The smoothest that lies upwind.", "Het gladste terrein bovenwinds."),
    )
    c_f: float | None = number(
        C_F.label,
        above=0,
        max=10,
        default=None,
        default_text=Text("by H/depth", "naar H/diepte"),
        when=absent("q"),
        folded=True,
        help=Text("Pressure and suction together.", "Druk en zuiging samen."),
    )
    c_s_c_d: float = number(
        Text("Structural factor", "Bouwwerkfactor"),
        above=0,
        max=10,
        default=1.0,
        symbol="c_sd",
        when=absent("q"),
        folded=True,
        help=Text(
            "c_s·c_d; work it out for a tall or slender building.",
            "c_s·c_d; bereken hem voor een hoog of slank gebouw.",
        ),
    )
    F: float = number(
        Text("Extra wind force", "Extra windkracht"),
        "kN",
        min=0,
        default=0,
        action=True,
        folded=True,
        help=Text(
            "Characteristic: the wind on the side of an extension, in a calculation of the other axis.",
            "Karakteristiek: de wind op de zijkant van een uitkraging, in een berekening van de andere as.",
        ),
    )
    level_m: float | None = number(
        Text("Level of that force", "Hoogte van die kracht"),
        "m",
        min=0,
        max=200,
        default=None,
        symbol="h_F",
        folded=True,
        help=Text("Above the foundation.", "Boven de fundering."),
    )

    alternatives = (
        OneOf(
            Text("Wind given by", "Wind opgegeven als"),
            {
                Text("Dutch area", "Windgebied"): ("area",),
                Text("Velocity", "Snelheid"): ("v_b",),
                Text("Pressure", "Stuwdruk"): ("q_p",),
                Text("Line load", "Lijnlast"): ("q",),
            },
        ),
    )


@formula(
    "",
    Text("Logarithm of the relative height", "Logaritme van de relatieve hoogte"),
    _WIND("4.3.2"),
    name="l",
)
def _profile(H: float, z_min: float, z_0: float) -> float:
    return ln(larger(H, z_min) / z_0)


@formula("m/s", Text("Mean wind velocity", "Gemiddelde windsnelheid"), _WIND("4.3.1"))
def v_m(z_0: float, l: float, v_b: float) -> float:
    return 0.19 * power(z_0 / 0.05, 0.07) * l * v_b


@formula("kN/m²", _PRESSURE, _WIND("4.5"))
def q_p(l: float, v_m: float) -> float:
    return scale((1 + 7 / l) * 0.625 * v_m**2, -3)


@formula("kN/m²", Text("Wind pressure", "Winddruk"), _WIND("5.3"))
def p_w(c_sd: float, c_f: float, q_p: float) -> float:
    return c_sd * c_f * q_p


@formula("kN/m", _LINE_LOAD, _WIND("5.3"))
def q_w(p_w: float, b: float) -> float:
    return p_w * b


@formula("kN", Text("Wind on the side face", "Wind op de zijgevel"), _WIND("5.3"))
def F_side(p_w: float, L: float, h_s: float) -> float:
    return p_w * L * h_s


@formula("kNm", Text("Its moment at the foot", "Het moment daarvan aan de voet"), MECHANICS)
def M_side(gamma_Q: float, F_side: float, z: float) -> float:
    return gamma_Q * F_side * z


@formula("kNm", Text("Its torsion on the bracing", "De wringing daarvan op de kern"), MECHANICS)
def T_side(gamma_Q: float, F_side: float, e: float, L: float) -> float:
    return gamma_Q * F_side * (e + L / 2)


class WindLoad(NamedTuple):
    """Characteristic. There is no pressure `p_w` where a line load was entered."""

    q_w: float
    p_w: float | None
    F: float
    h_F: float


def wind_load(sheet: Sheet, wind: Wind, H: float, width: float | None, depth: float | None) -> WindLoad:
    trace, pressure = sheet.trace(Text.same("Wind")), None
    if wind.q is not None:
        line_load = trace.value(Quantity("q_w", "kN/m", _LINE_LOAD), wind.q)
        sheet.values |= {"q_p": None, "c_f": None}
    else:
        peak, c_f = _peak_pressure(wind, H, trace), _force_coefficient(wind, H, depth, trace)
        pressure = trace(p_w, wind.c_s_c_d, c_f, peak)
        line_load = trace(q_w, pressure, need(width))
        sheet.values |= {"q_p": peak, "c_f": c_f}
    sheet.values["q_w"] = line_load
    return WindLoad(line_load, pressure, wind.F, _force_level(wind, H) if wind.F else 0.0)


def _peak_pressure(wind: Wind, H: float, trace: Trace) -> float:
    if wind.q_p is not None:
        return trace.value(Quantity("q_p", "kN/m²", _PRESSURE), wind.q_p)
    if wind.area == "III" and wind.terrain == "coast":
        raise Refusal(
            wind.at("terrain"), Text("Wind area III has no coast.", "Windgebied III heeft geen kust.")
        )
    z_0, z_min, terrain = _TERRAINS[need(wind.terrain)]
    v_b = trace.value(_V_B, _AREAS[wind.area] if wind.area else need(wind.v_b))
    l = trace(_profile, H, z_min, z_0)
    trace.remark(terrain)
    return trace(q_p, l, trace(v_m, z_0, l, v_b))


def _force_coefficient(wind: Wind, H: float, depth: float | None, trace: Trace) -> float:
    if wind.c_f is not None:
        return trace.value(Quantity("c_f", "", C_F.label), wind.c_f)
    if depth is None:
        message = Text(
            "Required: the force coefficient depends on the depth of the building. Or enter the coefficient itself.",
            "Verplicht: de krachtcoëfficiënt hangt af van de diepte van het gebouw. Of vul de coëfficiënt zelf in.",
        )
        raise Refusal("depth_m", message)
    note = Text(
        "zones D and E at H/depth = {ratio}, not reduced for lack of correlation",
        "zones D en E bij H/diepte = {ratio}, zonder reductie voor gebrek aan correlatie",
    )
    return trace.value(C_F, interpolate(H / depth, _FORCE_COEFFICIENTS), note(ratio=H / depth))


def _force_level(wind: Wind, H: float) -> float:
    if wind.level_m is None or wind.level_m > H:
        message = Text(
            "Enter the level of the extra wind force, from 0 to the roof ({H} m).",
            "Vul de hoogte van de extra windkracht in, van 0 tot en met het dak ({H} m).",
        )
        raise Refusal(wind.at("level_m"), message(H=H))
    return wind.level_m
