import pytest

from betoncheck.core.text import Text
from betoncheck.project.csv_export import csv_text

ROWS = [[Text("Depth", "Hoogte"), "a;b", "c,d"], [-1.5, None, float("inf")], [True, 350, 0.1 + 0.2]]


def test_each_language_has_its_separator_and_decimal_mark():
    assert csv_text(ROWS, "en") == '\ufeffDepth,a;b,"c,d"\r\n-1.5,,\r\n1,350,0.3\r\n'
    assert csv_text(ROWS, "nl") == '\ufeffHoogte;"a;b";c,d\r\n-1,5;;\r\n1;350;0,3\r\n'


@pytest.mark.parametrize("words", ["=1+1", "+31", "-x", "@SUM(A1)", " =1+1", "\tx"])
def test_text_does_not_become_a_formula(words):
    assert csv_text([[words]]) == f"\ufeff'{words}\r\n"
