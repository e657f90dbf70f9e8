import math

import pytest

from betoncheck.core.clause import EC2_2004
from betoncheck.core.expression import cbrt, cos_deg, larger, scale, smaller
from betoncheck.core.formula import SILENT, Trace, formula
from betoncheck.core.numbers import show, show_unity
from betoncheck.core.text import ENGLISH, Text, Voice
from tests.support import evaluate

LABEL = Text("Label", "Naam")


def printed(function, *arguments, voice=ENGLISH):
    declared, trace = formula("", LABEL, EC2_2004("6.4.4(1)", "6.47"))(function), Trace(LABEL)
    assert trace(declared, *arguments) == SILENT(declared, *arguments) == function(*arguments)
    return trace.steps[0].describe(voice)


def test_one_expression_gives_all_four():
    def v_Rd_c(k, rho_l, f_ck, v_min):
        return larger(0.12 * k * cbrt(100 * rho_l * f_ck), v_min)

    step = printed(v_Rd_c, 2.0, 0.01, 30.0, 0.542)
    assert step["symbol"] == "v_Rd,c"
    assert step["formula"] == "max(0.12 · k · ∛(100 · ρ_l · f_ck); v_min)"
    assert step["numbers"] == "max(0.12 · 2 · ∛(100 · 0.01 · 30); 0.542)"
    assert (step["shown"], step["clause"]) == ("0.7457", "EN 1992-1-1:2004, 6.4.4(1), (6.47)")
    marked = printed(v_Rd_c, 1.0, 0.001, 30.0, 0.542, voice=Voice("nl", html=True))
    assert marked["numbers"].endswith('; <b class="governs">0,542</b>)')


@pytest.mark.parametrize(
    ("function", "symbolic"),
    [
        (lambda a, b: a - (b - 1), "a − (b − 1)"),
        (lambda a, b: a / (2 * b), "a/(2 · b)"),
        (lambda a, b: -(a + b) * b, "(−(a + b)) · b"),
        (lambda a, b: (a * b) ** 2 + b**2, "(a · b)^2 + b^2"),
        (lambda a, b: 2 * math.pi * a + math.pi / 4 * b, "2π · a + π/4 · b"),
        (lambda a, b: a / (2 / 3) + b / math.pi**2, "a/(2/3) + b/π²"),
        (lambda a, b: a / scale(abs(b), 3), "a/|b|"),
        (lambda a, b: sum((a, b)) * cos_deg(b), "(a + b) · cos(b)"),
    ],
)
@pytest.mark.parametrize("voice", [ENGLISH, Voice(html=True)])
def test_brackets_and_constants(function, symbolic, voice):
    assert printed(function, 3.5, -2.25)["formula"] == symbolic
    assert evaluate(printed(function, 3.5, -2.25, voice=voice)["numbers"]) == pytest.approx(
        function(3.5, -2.25)
    )


def test_cancellation_gets_more_figures():
    assert printed(lambda a, b: a - b, 1.234567, 1.234)["numbers"] == "1.234567 − 1.234"


def test_nan_is_never_dropped():
    assert all(
        math.isnan(pick(*pair)) for pick in (larger, smaller) for pair in ((1, math.nan), (math.nan, 1))
    )


def test_numbers():
    shown = [show(value) for value in (0, -0.5, 1234.56, 123456.7, 3.98e7, 2e-6, None)]
    assert shown == ["0", "−0.5", "1235", "123457", "3.98·10⁷", "2·10⁻⁶", "–"]


def test_a_failing_unity_never_reads_as_one():
    assert (show_unity(1.0002, False), show_unity(0.9998, True, "nl")) == ("1.0002", "1,00")


def test_users_text_stays_text():
    text = Text("σ_n < 1 for {name}", "σ_n < 1 bij {name}", name="<b>x_1</b> {a} $x$")
    assert text == "σ_n < 1 for <b>x_1</b> {a} $x$"
    assert Voice("nl", html=True)(text) == "σ<sub>n</sub> &lt; 1 bij &lt;b&gt;x_1&lt;/b&gt; {a} &#36;x&#36;"
