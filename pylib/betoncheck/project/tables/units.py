"""The units that a heading may give, and their size in ours."""

import re
import unicodedata

_POUND = 4.4482216152605e-3
_GRAVITY = 9.80665

SIZES: dict[str, dict[str, float]] = {
    "kN": {"kN": 1, "N": 1e-3, "daN": 1e-2, "MN": 1e3, "kgf": _GRAVITY / 1e3, "tonf": _GRAVITY}
    | {"lbf": _POUND, "kip": 1e3 * _POUND},
    "kNm": {"kNm": 1, "kNcm": 1e-2, "kNmm": 1e-3, "Nm": 1e-3, "Ncm": 1e-5, "Nmm": 1e-6, "daNm": 1e-2}
    | {"MNm": 1e3, "kgf·m": _GRAVITY / 1e3, "tonf·m": _GRAVITY}
    | {
        "lbf·in": 0.0254 * _POUND,
        "lbf·ft": 0.3048 * _POUND,
        "kip·in": 25.4 * _POUND,
        "kip·ft": 304.8 * _POUND,
    },
    "MPa": {"MPa": 1, "N/mm²": 1, "kN/cm²": 10, "kPa": 1e-3, "kN/m²": 1e-3},
    "kN/m": {"kN/m": 1, "N/mm": 1, "N/m": 1e-3},
    "kN/m²": {"kN/m²": 1, "kPa": 1, "N/m²": 1e-3, "MPa": 1e3, "N/mm²": 1e3},
}
"""By our unit: the units that convert to it."""

MASSES = ("ton", "tons", "tonnes", "kg")
"""Not converted, as a ton has several sizes."""
_OTHERS = ("m", "cm", "mm", "ft", "in", "-", "%", "kNm/m", *MASSES)


def _folded(unit: str) -> str:
    unit = re.sub(r"(?<=.)[\s·⋅*.^-]", "", unicodedata.normalize("NFKC", unit).lower())
    return re.sub(r"^lbs?(?!f(?!t))", "lbf", re.sub(r"^tf", "tonf", unit.replace("kips", "kip")))


_SPELLINGS = {_folded(unit): unit for units in (*SIZES.values(), _OTHERS) for unit in units}


def known_unit(written: str) -> str | None:
    """Our spelling of a unit: kNm for KN-m."""
    return _SPELLINGS.get(_folded(written.strip("[]() "))) if len(written) < 20 else None


def is_action_unit(unit: str | None) -> bool:
    return unit == "kNm/m" or any(unit in units for units in SIZES.values())
