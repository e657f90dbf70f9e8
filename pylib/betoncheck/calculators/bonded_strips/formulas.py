"""The formulas for bonded strips. Strains are in ‰."""

from betoncheck.core.clause import GEOMETRY, MECHANICS, OUR_RULE, Clause
from betoncheck.core.expression import ceil, larger, scale, smaller, sqrt
from betoncheck.core.formula import Quantity, formula
from betoncheck.core.text import Text

from .inputs import STRIP_COUNT

_ACI = Clause(Text.same("ACI 440.2R"))
_FIB = Clause(Text.same("fib bulletin 14"))
_THESIS = Clause(Text("Huisman and Moerkerke (2014)", "Huisman en Moerkerke (2014)"))

LARGEST_STRAIN = 5
COUNT = Quantity("n", "", STRIP_COUNT)
BOND_LIMIT = Quantity("eps_lim", "‰", Text("Bond limit", "Aanhechtingsgrens"))


@formula("‰", Text("Yield of the strip", "Vloeien van de strip"), MECHANICS, name="eps_u")
def eps_yield(f_k: float, E: float) -> float:
    return scale(f_k / E, 3)


@formula("‰", Text("Rupture of the strip", "Breuk van de strip"), OUR_RULE.unconfirmed, name="eps_u")
def eps_rupture(f_k: float, E: float) -> float:
    return scale(0.7 * f_k / (1.3 * E), 3)


@formula("‰", Text("Debonding at cracks", "Onthechten bij scheuren"), _ACI.our_choice)
def eps_debond(f_ck: float, E: float, t: float) -> float:
    return scale(0.41 * sqrt(f_ck / (E * t)) / 1.5, 3)


@formula("‰", BOND_LIMIT.label, _THESIS)
def eps_lim(eps_debond: float) -> float:
    return smaller(LARGEST_STRAIN, eps_debond)


@formula("‰", Text("Design strain", "Rekenwaarde van de rek"), MECHANICS)
def eps_fd(eps_u: float, eps_lim: float) -> float:
    return smaller(eps_u, eps_lim)


@formula("MPa", Text("Design stress in the strips", "Rekenspanning in de strippen"), MECHANICS)
def sigma_fd(E: float, eps_fd: float) -> float:
    return E * scale(eps_fd, -3)


@formula(
    "", Text("Share of the old resistance that is reached", "Bereikt deel van de oude weerstand"), OUR_RULE
)
def k_s(eps_fd: float, eps_yd: float) -> float:
    return smaller(1, eps_fd / eps_yd)


@formula("mm²", Text("Area required", "Benodigde oppervlakte"), _THESIS)
def A_req(M_Ed: float, k_s: float, M_Rd: float, d: float, sigma_fd: float) -> float:
    return scale(M_Ed - k_s * M_Rd, 6) / (0.9 * d * sigma_fd)


@formula("", Text("Strips required", "Benodigde strippen"), GEOMETRY)
def n_req(A_req: float, b: float, t: float) -> float:
    return ceil(A_req / (b * t))


@formula("kNm", Text("Resistance with the strips", "Weerstand met de strippen"), MECHANICS)
def M_Rd_total(M_Rd: float, k_s: float, d: float, sigma_fd: float, n: float, b: float, t: float) -> float:
    return larger(M_Rd, k_s * M_Rd + scale(0.9 * d * sigma_fd * n * b * t, -6))


@formula(
    "kN",
    Text("Most that one glued end can anchor", "Maximale verankering van één gelijmd einde"),
    _FIB.unconfirmed,
)
def F_anchor(b: float, E: float, t: float, f_ctm: float) -> float:
    return scale(0.9 * 0.64 * b * sqrt(E * t * f_ctm) / 1.5, -3)


@formula("mm", Text("Bond length for that force", "Aanhechtlengte voor die kracht"), _FIB)
def l_b(E: float, t: float, f_ctm: float) -> float:
    return sqrt(E * t / (2 * f_ctm))


@formula("kN", Text("Design force in one strip", "Rekenwaarde van de kracht in één strip"), MECHANICS)
def F_strip(sigma_fd: float, b: float, t: float) -> float:
    return scale(sigma_fd * b * t, -3)
