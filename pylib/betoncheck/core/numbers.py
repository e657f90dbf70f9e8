"""Numbers as they are shown. Nothing else in the package rounds."""

import math
from typing import Literal

Lang = Literal["en", "nl"]
LANGUAGES: tuple[Lang, ...] = ("en", "nl")

DIGITS = 4
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def _is_large_or_small(value: float) -> bool:
    return not 1e-5 <= abs(value) < 1e7


def rounded(value: float, digits: int = DIGITS) -> float:
    """The value that `show` prints: `digits` significant figures, but ordinary whole numbers in full."""
    if value == 0 or not math.isfinite(value):
        return float(value)
    decimals = digits - 1 - math.floor(math.log10(abs(value)))
    return round(float(value), decimals if _is_large_or_small(value) else max(decimals, 0))


def power_of_ten(exponent: int) -> str:
    return "10" + str(exponent).translate(_SUPERSCRIPTS)


def localise(number: str, lang: Lang) -> str:
    """Give a formatted number a true minus sign and the language's decimal mark."""
    number = number.replace("-", "−")
    return number.replace(".", ",") if lang == "nl" else number


def show(value: float | None, lang: Lang = "en", digits: int = DIGITS) -> str:
    """A number without trailing zeros or thousands separators; a dash where there is none."""
    if value is None or not math.isfinite(value):
        return "–"
    if value == 0:
        return "0"
    if _is_large_or_small(value):
        mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
        return f"{localise(_trimmed(mantissa), lang)}·{power_of_ten(int(exponent))}"
    decimals = max(digits - 1 - math.floor(math.log10(abs(value))), 0)
    return localise(_trimmed(f"{value:.{decimals}f}"), lang)


def show_unity(unity: float | None, ok: bool, lang: Lang = "en") -> str:
    """Two decimals, and more where those would make a failing check read as 1.00."""
    if unity is None or unity >= 1e4:
        return show(unity, lang)
    decimals = 2
    while not ok and unity > 1 and round(unity, decimals) <= 1:
        decimals += 1
    return localise(f"{unity:.{decimals}f}", lang)


def _trimmed(number: str) -> str:
    return number.rstrip("0").rstrip(".") if "." in number else number
