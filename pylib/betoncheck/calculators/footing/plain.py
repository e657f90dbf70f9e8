"""A footing without bars (12.9.3)."""

from collections.abc import Sequence

from betoncheck.codes.materials import F_CTD, Concrete
from betoncheck.core.checks import Check
from betoncheck.core.clause import EC2_2004
from betoncheck.core.expression import scale, sqrt
from betoncheck.core.formula import Trace, formula
from betoncheck.core.national import National
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from . import base
from .base import Contact, Footing
from .concrete import cantilevers, overhang
from .inputs import Inputs

_PLAIN = EC2_2004("12.9.3", "12.13")
PLAIN = Check(
    "plain", Text("Thickness of a plain footing", "Dikte van een ongewapende fundering"), "mm", clause=_PLAIN
)
_ALPHA_CT_PL = National(
    "alpha_ct_pl",
    "",
    Text("Factor for plain concrete in tension", "Factor voor ongewapend beton onder trek"),
    EC2_2004("12.3.1(1)"),
    values={"EN": 0.8},
    status={"NL": "unconfirmed"},
)
_TWICE_THE_OVERHANG = Text(
    "As a simplification, 12.9.3(2) also accepts a plain footing twice as thick as its overhang: here {h} mm.",
    "Als vereenvoudiging aanvaardt 12.9.3(2) ook een ongewapende fundering met tweemaal het overstek als dikte: hier {h} mm.",
)


@formula(
    "MPa",
    Text("Design tensile strength, plain", "Rekenwaarde van de treksterkte, ongewapend"),
    EC2_2004("12.3.1"),
)
def f_ctd_pl(alpha_ct_pl: float, f_ctm: float, gamma_c: float) -> float:
    return F_CTD(alpha_ct_pl, f_ctm, gamma_c)


@formula("MPa", Text("Design ground pressure", "Rekenwaarde van de gronddruk"), _PLAIN)
def sigma_gd(V: float, A_eff: float) -> float:
    return scale(base.q_Ed(V, A_eff), -3)


@formula("mm", Text("Thickness required", "Benodigde dikte"), _PLAIN)
def h_req(a: float, sigma_gd: float, f_ctd_pl: float) -> float:
    return scale(a, 3) / 0.85 * sqrt(3 * sigma_gd / f_ctd_pl)


VALUES = (f_ctd_pl, sigma_gd, h_req)


def tensile_strength(sheet: Sheet, trace: Trace, concrete: Concrete) -> float:
    return trace(f_ctd_pl, sheet.national(_ALPHA_CT_PL), concrete.f_ctm, concrete.gamma_c)


def check_plain(
    given: Inputs, sheet: Sheet, footing: Footing, concrete: Concrete, set_b: Sequence[Contact]
) -> None:
    worst = max(set_b, key=lambda found: base.q_Ed(found.V, found.area))
    longer = max(cantilevers(footing.shape), key=lambda cantilever: cantilever.a)
    trace = sheet.trace(PLAIN.label)
    footing.retrace(trace, worst)
    pressure = trace(sigma_gd, worst.V, trace(base.A_eff, worst.b_eff, worst.l_eff))
    strength = tensile_strength(sheet, trace, concrete)
    required = trace(h_req, trace(overhang, longer.side, longer.column), pressure, strength)
    sheet.values.update(f_ctd_pl=strength, sigma_gd=pressure, h_req=required)
    footing.enter(sheet, PLAIN, required, given.h, worst)
    sheet.note(_TWICE_THE_OVERHANG(h=2000 * longer.a))
