"""The fatigue strength of bars, of concrete in compression, and of concrete in shear."""

from betoncheck.codes.cement import HARDENING, beta_cc
from betoncheck.core.clause import EC2_2004, EC2_2023, MECHANICS, OUR_RULE
from betoncheck.core.editions import FIRST_GENERATION
from betoncheck.core.expression import smaller, sqrt
from betoncheck.core.formula import SILENT, Formula, P, Quantity, Trace, formula
from betoncheck.core.national import National
from betoncheck.core.text import Text

from .damage import SteelCurve
from .pile import Pile

K_1_FAT = National(
    "k_1_fat",
    "",
    Text("Factor on the fatigue strength of concrete", "Factor op de vermoeiingssterkte van beton"),
    EC2_2004("6.8.7(1)"),
    values={"EN": 0.85},
    status={"BE": "unconfirmed"},
    codes=FIRST_GENERATION,
    limits=(0.5, 1),
)
_GAMMA_S_FAT = 1.15

DELTA_SIGMA_S = Quantity(
    "delta_sigma_s",
    "MPa",
    Text("Largest stress range in a bar", "Grootste spanningsinterval in een staaf"),
    MECHANICS,
)
SIGMA_S_MAX = Quantity(
    "sigma_s_max", "MPa", Text("Largest stress in a bar", "Grootste spanning in een staaf"), MECHANICS
)
SIGMA_C_MAX = Quantity(
    "sigma_c_max", "MPa", Text("Highest stress in a cycle", "Hoogste spanning in een wisseling"), MECHANICS
)
SIGMA_C_MIN = Quantity(
    "sigma_c_min", "MPa", Text("Lowest stress in that cycle", "Laagste spanning in die wisseling"), MECHANICS
)
DAMAGE_S = Quantity(
    "damage_s",
    "",
    Text("Damage sum of the worst bar", "Schadesom van de ongunstigste staaf"),
    EC2_2004("6.8.4(2)"),
    symbol="D_s",
)
DAMAGE_C = Quantity(
    "damage_c", "", Text("Damage sum of the worst point", "Schadesom van het ongunstigste punt"), symbol="D_c"
)
FACTOR = Quantity(
    "unity",
    "",
    Text(
        "Factor on the fatigue strength that makes the damage 1",
        "Factor op de vermoeiingssterkte waarbij de schade 1 is",
    ),
    OUR_RULE,
    symbol="UC",
)
_RANGE = Quantity("delta_sigma_Rsk", "MPa", Text("Stress range at the knee", "Spanningsinterval bij de knik"))
_CURVE = Text("N* = {N}, slopes {k_1} and {k_2}", "N* = {N}, hellingen {k_1} en {k_2}")
_STRENGTH = Text("Fatigue strength of the concrete", "Vermoeiingssterkte van het beton")
_ALLOWED = Text("Permitted cyclic shear", "Toelaatbare wisselende dwarskracht")
_V_1 = Quantity("V_1", "kN", Text("Larger shear force", "Grootste dwarskracht"))


@formula(
    "MPa",
    Text("Design stress range at the knee", "Rekenwaarde van het interval bij de knik"),
    EC2_2004("6.8.4(1)"),
)
def delta_sigma_Rsd(delta_sigma_Rsk: float, gamma_s_fat: float) -> float:
    return delta_sigma_Rsk / gamma_s_fat


@formula("MPa", _STRENGTH, EC2_2004("6.8.7(1)", "6.76"))
def f_cd_fat(k_1_fat: float, beta_cc: float, f_cd: float, f_ck: float) -> float:
    return k_1_fat * beta_cc * f_cd * (1 - f_ck / 250)


@formula("MPa", _STRENGTH, EC2_2023("10", "10.5"), name="f_cd_fat")
def _f_cd_fat_2023(eta_cc: float, f_ck: float, gamma_c: float) -> float:
    return smaller(0.85 * eta_cc, 0.8) * f_ck / gamma_c


@formula("", Text("Stress level", "Spanningsniveau"), MECHANICS, name="E")
def stress_level(sigma_c_max: float, f_cd_fat: float) -> float:
    return sigma_c_max / f_cd_fat


@formula("", Text("Stress ratio", "Spanningsverhouding"), MECHANICS, name="R")
def stress_ratio(sigma_c_min: float, sigma_c_max: float) -> float:
    return sigma_c_min / sigma_c_max


@formula(
    "",
    Text("Figure for 10⁶ cycles, for information", "Toetswaarde voor 10⁶ wisselingen, ter informatie"),
    EC2_2004("6.8.7(1)", "6.72"),
)
def E_equ(E: float, R: float) -> float:
    return E + 0.43 * sqrt(1 - R)


@formula("kN", _ALLOWED, EC2_2004("6.8.7(4)", "6.78").unconfirmed, name="V_Rd_fat")
def _one_way(V_Rd_c: float, V_2: float, k: float) -> float:
    return smaller(0.5 * V_Rd_c + 0.45 * V_2, k * V_Rd_c)


@formula("kN", _ALLOWED, EC2_2004("6.8.7(4)", "6.79").unconfirmed, name="V_Rd_fat")
def _reversing(V_Rd_c: float) -> float:
    return 0.5 * V_Rd_c


@formula("kN", Text("Range of the shear force", "Interval van de dwarskracht"), MECHANICS)
def delta_V(V_1: float, V_2: float) -> float:
    return V_1 + V_2


_ANNEX_E = EC2_2023.annex("E")
_ONE_WAY_2023 = _one_way.variant(clause=EC2_2023("10", "10.6"))
_REVERSING_2023 = _reversing.variant(clause=EC2_2023("10", "10.7"))
_RANGES = {
    False: _RANGE.variant(clause=EC2_2004.table("6.3N")),
    True: _RANGE.variant(clause=EC2_2023.table("E.1")),
}
VALUES = (DELTA_SIGMA_S, delta_sigma_Rsd, DAMAGE_S, f_cd_fat, SIGMA_C_MAX, SIGMA_C_MIN, E_equ, DAMAGE_C)


def cited(pile: Pile, rule: Formula[P]) -> Formula[P]:
    """A rule that both generations have, with the clause of the one in force."""
    return rule.variant(clause=_ANNEX_E) if pile.sheet.second_generation else rule


def _tabulated(detail: str, dia: float, second_generation: bool) -> tuple[float, float, float, float]:
    """N*, k_1, k_2 and Δσ_Rsk."""
    if detail == "coupler":
        return 1e7, 3, 5, 35
    if not second_generation:
        return (1e7, 3, 5, 58.5) if detail == "welded" else (1e6, 5, 9, 162.5)
    if detail == "welded":
        return 2e6, 3, 5, 100 if dia <= 12 else 80
    return 2e6, 5, 9, 160 if dia <= 12 else 140 if dia <= 16 else 130


def steel_curve(pile: Pile, dia: float, trace: Trace = SILENT) -> SteelCurve:
    second_generation = pile.sheet.second_generation
    N_star, k_1, k_2, knee = _tabulated(pile.given.bar_detail, dia, second_generation)
    trace.value(
        _RANGES[second_generation], knee, _CURVE(N=N_star, k_1=k_1, k_2=k_2) if trace.heading else None
    )
    return SteelCurve(N_star, k_1, k_2, trace(cited(pile, delta_sigma_Rsd), knee, _GAMMA_S_FAT))


def concrete_strength(pile: Pile, trace: Trace = SILENT) -> float:
    concrete, given = pile.concrete, pile.given
    if pile.sheet.second_generation:
        return trace(_f_cd_fat_2023, concrete.eta_cc, concrete.f_ck, concrete.gamma_c)
    gain = trace(beta_cc, HARDENING[given.cement_class], given.t_0)
    return trace(f_cd_fat, pile.sheet.national(K_1_FAT), gain, concrete.f_cd, concrete.f_ck)


def cyclic_shear(
    pile: Pile, first: float, second: float, V_Rd_c: float, trace: Trace = SILENT
) -> tuple[float, float]:
    """The demand of a shear force that cycles between two values, and what the concrete allows."""
    second_generation = pile.sheet.second_generation
    V_2, V_1 = sorted((abs(first), abs(second)))
    if first * second < 0:
        return trace(delta_V, V_1, V_2), trace(_REVERSING_2023 if second_generation else _reversing, V_Rd_c)
    cap = 0.8 if pile.concrete.f_ck > 50 and not second_generation else 0.9
    return trace.value(_V_1, V_1), trace(_ONE_WAY_2023 if second_generation else _one_way, V_Rd_c, V_2, cap)
