"""Helpers for the tests of all calculators."""

import html
import json
import math
import re

from betoncheck.calculators import calculator
from betoncheck.core.paths import changed
from betoncheck.core.text import ENGLISH
from betoncheck.project.run import run_unguarded


def example(kind, changes=None, index=0, **top):
    """An example, with changes by input path (`None` removes) and new top-level entries such as `code`."""
    calculation = calculator(kind).examples[index].calculation(kind, ENGLISH)
    return calculation | {"input": changed(calculation["input"], changes or {})} | top


def run(kind, changes=None, index=0, **top):
    return run_unguarded(example(kind, changes, index, **top))


def warns(result, words):
    assert not result.errors, result.errors
    return any(words in warning for warning in result.warnings)


def refused(result):
    """The field that a refusal names."""
    assert result.errors, "not refused"
    assert not result.ok and result.unity is None
    return result.errors[0].field


def reasons(result):
    """Why a result fails, in words."""
    assert not result.ok
    return " ".join(result.to_dict()["verdict"]["reasons"])


def strict_json(data):
    return json.loads(json.dumps(data, allow_nan=False))


def _cos(degrees):
    return round(math.cos(math.radians(degrees)), 15)


_NAMES = {name: getattr(math, name) for name in "sqrt cbrt exp sin cos tan asin acos atan pi".split()}  # noqa: SIM905
_NAMES |= {"ln": math.log, "log": math.log10, "ceil": lambda x: math.ceil(x - 1e-9), "cos_deg": _cos}
_NAMES |= {"sin_deg": lambda x: math.sin(math.radians(x)), "tan_deg": lambda x: math.tan(math.radians(x))}
_SUPERSCRIPTS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_REWRITES = (
    (r'<span class="frac"><span>(.*?)</span><span>(.*?)</span></span>', r"((\1)/(\2))"),
    (r"<sup>", "**("),
    (r"</sup>", ")"),
    (r"</?b[^>]*>", ""),
    (r"[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda match: f"**({match[0].translate(_SUPERSCRIPTS)})"),
    (r"(\d)π", r"\1*π"),
    (r"([√∛])([\d.]+|π)", r"\1(\2)"),
    (r"\b(sin|cos|tan)\((\([^()]*(?:\([^()]*\)[^()]*)*\)|[^()]*)°\)", r"\1_deg(\2)"),
    (r"(^|[(\s/√∛^;|])\|(?=[^\s)/])", r"\1abs("),
    (r"\|", ")"),
    (r"([√∛])((?:abs|max|min)\([^()]*\))", r"\1(\2)"),
)
_SIGNS = {
    "−": "-",
    "·": "*",
    "^": "**",
    ";": ",",
    "√": "sqrt",
    "∛": "cbrt",
    "π": "pi",
    "⌈": "ceil(",
    "⌉": ")",
}


def evaluate(printed):
    """The value of a printed line with numbers, as text or markup, read without the product's help."""
    for pattern, replacement in _REWRITES:
        printed = re.sub(pattern, replacement, printed)
    return eval(html.unescape(printed).translate(str.maketrans(_SIGNS)), dict(_NAMES))
