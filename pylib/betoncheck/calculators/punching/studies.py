"""The ready studies of punching: 2004 against the 2021 draft, as numbered in appendix 4 of A. Groos's thesis."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from betoncheck.core.studies import Curve, ReadyStudy
from betoncheck.core.text import Text

from .study_model import (
    Base,
    Legs,
    Plain,
    Reinforced,
    Shares,
    TwoColumns,
    control,
    draft,
    reinforced_strength,
    steel_share,
    steel_stress,
)

Curves = Sequence[Curve[Any]]

_FORCE = Text("Capacity (kN)", "Capaciteit (kN)")
_STRESS = Text("Strength (MPa)", "Ponssterkte (MPa)")
_DRAFT = Text("draft, d_dg = {d_dg}", "ontwerp, d_dg = {d_dg}")
_EDITIONS: dict[float | None, Text] = {None: Text.same("2004"), 4: _DRAFT(d_dg=20), 24: _DRAFT(d_dg=40)}
"""By the largest aggregate."""

_BASIS = Text(
    "An interior column with β = 1, after A. Groos (2023). The 2021 draft is drawn for aggregate of 4 and 24 mm. "
    "Capacity is strength × control perimeter × d; the strut at the column face is not checked.",
    "Een middenkolom met β = 1, naar A. Groos (2023). Het ontwerp van 2021 is getekend voor korrels van 4 en 24 mm. "
    "De capaciteit is sterkte × controle-omtrek × d; de drukdiagonaal aan de kolomrand is niet getoetst.",
)
_OTHER_PERIMETERS = Text(
    "{basis} The stresses act on different perimeters, so they do not tell which edition carries more.",
    "{basis} De spanningen werken op verschillende omtrekken en zeggen dus niet welke editie meer draagt.",
)
_WITH_LEGS = Text(
    "{basis} 2004 takes the number of legs and the draft their tangential spacing, so the amounts differ. The upper "
    "limits apply; the outer perimeter and detailing are not checked.",
    "{basis} 2004 rekent met het aantal staven en het ontwerp met hun tangentiële afstand, zodat de hoeveelheden "
    "verschillen. De bovengrenzen gelden; de buitenste omtrek en de detaillering zijn niet getoetst.",
    basis=_BASIS,
)
_BENT_UP = Text(
    "{basis} The draft has ρ_w = A·sin α / (d·s_t) here; the curve of 2004 is that of distributed legs.",
    "{basis} Het ontwerp heeft hier ρ_w = A·sin α / (d·s_t); de lijn van 2004 is die van verdeelde staven.",
    basis=_WITH_LEGS,
)
_TERMS = Text(
    "The terms of τ_Rd,cs = η_c·τ_Rd,c + η_s·ρ_w·f_ywd in the 2021 draft, after A. Groos (2023). η_s is at most 0.8.",
    "De termen van τ_Rd,cs = η_c·τ_Rd,c + η_s·ρ_w·f_ywd in het ontwerp van 2021, naar A. Groos (2023). η_s is ten "
    "hoogste 0,8.",
)


def _without(given: Plain, d_g: float | None, force: bool) -> float:
    at = control(given, d_g)
    return at.force(at.strength) if force else at.strength


def _other_column(given: TwoColumns, d_g: float | None, force: bool) -> float:
    return _without(given.replace(c=given.c_other), d_g, force)


def _with(given: Reinforced, d_g: float | None, force: bool, bent_up: bool = False) -> float:
    at = control(given, d_g)
    strength = reinforced_strength(given, at, bent_up)
    return at.force(strength) if force else strength


def _editions(value: Callable[..., float], force: bool) -> Curves:
    return [
        Curve(name, partial(value, d_g=d_g, force=force), colour)
        for colour, (d_g, name) in enumerate(_EDITIONS.items())
    ]


def _both_columns(force: bool) -> Curves:
    other = Text("{name}, other column", "{name}, andere kolom")
    dashed = [Curve(other(name=c.name), c.value, c.colour, 1) for c in _editions(_other_column, force)]
    return [*_editions(_without, force), *dashed]


def _eta_s(given: Legs, d_g: float, eta_c: float) -> float:
    return steel_share(given, draft(given, d_g), eta_c)


def _steel(given: Legs) -> float:
    """The aggregate plays no part in it."""
    return steel_stress(given, draft(given, 16))


def _product(given: Legs, d_g: float, eta_c: float) -> float:
    return _eta_s(given, d_g, eta_c) * _steel(given)


def _by_eta_c(value: Callable[..., float]) -> Curves:
    name = Text.same("η_c = {eta_c}; d_dg = {d_dg}")
    return [
        Curve(name(eta_c=eta_c, d_dg=d_dg), partial(value, d_g=d_g, eta_c=eta_c), colour, dash)
        for dash, (d_g, d_dg) in enumerate(((24, 40), (4, 20)))
        for colour, eta_c in enumerate((0.5, 0.75, 1))
    ]


_AGAINST_ETA_C: Sequence[Curve[Shares]] = (
    Curve(Text.same("η_s"), lambda s: _eta_s(s, s.d_g, s.eta_c), 0, 1),
    Curve(Text.same("ρ_w·f_ywd"), _steel, 1),
    Curve(Text.same("η_s·ρ_w·f_ywd"), lambda s: _product(s, s.d_g, s.eta_c), 2),
    Curve(Text.same("η_c·τ_Rd,c"), lambda s: s.eta_c * draft(s, s.d_g).tau_Rd_c, 3),
)

_GROUPS: dict[type[Base], Text] = {
    **dict.fromkeys((Plain, TwoColumns), Text("Without punching reinforcement", "Zonder ponswapening")),
    Reinforced: Text("With punching reinforcement", "Met ponswapening"),
    **dict.fromkeys((Legs, Shares), Text("The factors of the draft", "De factoren van het ontwerp")),
}
_SPANS = {"d": (100, 1000), "f_ck": (12, 60), "rho_l": (0.001, 0.04), "dia": (6, 24), "eta_c": (0.1, 1)}
_SPANS |= {"s_r": (50, 500), "s_t": (50, 500), "angle": (45, 90)}


def _study(
    number: int,
    title: Text,
    settings: type[Base],
    varied: str,
    curves: Curves,
    axis: Text = _FORCE,
    caption: Text | None = None,
    span: tuple[float, float] | None = None,
) -> ReadyStudy[Any]:
    caption = caption or (_WITH_LEGS if settings is Reinforced else _BASIS)
    return ReadyStudy(
        str(number),
        Text.same("{number}. {title}", number=number, title=title),
        settings,
        varied,
        span or _SPANS[varied],
        axis,
        curves,
        _GROUPS[settings],
        _OTHER_PERIMETERS(basis=caption) if axis is _STRESS else caption,
    )


_CONCRETE = Text("Concrete strength", "Betonsterkte")
_RATIO = Text("Flexural steel", "Buigwapening")
_DEPTH = Text("Depth, in {unit}", "Nuttige hoogte, in {unit}")
_COLUMNS = Text("Depth for two columns, in {unit}", "Nuttige hoogte bij twee kolommen, in {unit}")
_LEGS = Text("{title}, with legs", "{title}, met ponswapening")
_TERM = Text("{term} against depth", "{term} tegen de nuttige hoogte")
_BARE, _ARMED = _editions(_without, True), _editions(_with, True)

STUDIES = (
    _study(1, _CONCRETE, Plain, "f_ck", _BARE),
    _study(2, _RATIO, Plain, "rho_l", _BARE),
    _study(3, _DEPTH(unit="kN"), Plain, "d", _BARE),
    _study(4, _DEPTH(unit="MPa"), Plain, "d", _editions(_without, False), _STRESS),
    _study(5, _COLUMNS(unit="kN"), TwoColumns, "d", _both_columns(True)),
    _study(6, _COLUMNS(unit="MPa"), TwoColumns, "d", _both_columns(False), _STRESS),
    _study(7, _LEGS(title=_CONCRETE), Reinforced, "f_ck", _ARMED),
    _study(8, _LEGS(title=_RATIO), Reinforced, "rho_l", _ARMED, span=(0.001, 0.06)),
    _study(9, _LEGS(title=_DEPTH(unit="kN")), Reinforced, "d", _ARMED),
    _study(10, _LEGS(title=_DEPTH(unit="MPa")), Reinforced, "d", _editions(_with, False), _STRESS),
    _study(11, Text("Leg diameter", "Staafdiameter"), Reinforced, "dia", _ARMED),
    _study(12, Text("Radial spacing", "Radiale afstand"), Reinforced, "s_r", _ARMED),
    _study(13, Text("Tangential spacing", "Tangentiële afstand"), Reinforced, "s_t", _ARMED),
    _study(14, _TERM(term="η_s"), Legs, "d", _by_eta_c(_eta_s), Text.same("η_s"), _TERMS),
    _study(15, _TERM(term="ρ_w·f_ywd"), Legs, "d", _AGAINST_ETA_C[1:2], Text.same("ρ_w·f_ywd (MPa)"), _TERMS),
    _study(
        16,
        _TERM(term="η_s·ρ_w·f_ywd"),
        Legs,
        "d",
        _by_eta_c(_product),
        Text.same("η_s·ρ_w·f_ywd (MPa)"),
        _TERMS,
    ),
    _study(
        17,
        Text("The terms against η_c", "De termen tegen η_c"),
        Shares,
        "eta_c",
        _AGAINST_ETA_C,
        Text("Stress (MPa), or η_s", "Spanning (MPa), of η_s"),
        _TERMS,
    ),
    _study(18, Text("Angle of distributed legs", "Hoek van verdeelde staven"), Reinforced, "angle", _ARMED),
    _study(
        19,
        Text("Angle of bent-up bars", "Hoek van opgebogen staven"),
        Reinforced,
        "angle",
        _editions(partial(_with, bent_up=True), True),
        caption=_BENT_UP,
    ),
)
