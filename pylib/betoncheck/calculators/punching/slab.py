"""The slab over the column: its materials, depth and flexural steel."""

from dataclasses import dataclass, replace

from betoncheck.codes.areas import bar_area
from betoncheck.codes.materials import Concrete, Steel, roughness_size
from betoncheck.core.clause import EC2_2004, EC2_2023, GEOMETRY, OUR_RULE
from betoncheck.core.expression import sqrt
from betoncheck.core.formula import Trace, formula
from betoncheck.core.inputs import need
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from .inputs import LARGEST_RATIO, Inputs, Mesh

_DEPTH = Text("Effective depth", "Nuttige hoogte")
_RATIO = Text("Reinforcement ratio", "Wapeningsverhouding")


@formula("mm", _DEPTH, EC2_2004("6.4.2(1)", "6.32"), name="d")
def mean_depth(d_y: float, d_z: float) -> float:
    return (d_y + d_z) / 2


@formula("", _RATIO, GEOMETRY)
def _layer_ratio(dia: float, s: float, d: float) -> float:
    return bar_area(dia) / (s * d)


@formula("", _RATIO, EC2_2004("6.4.4(1)"), name="rho_l")
def mean_ratio(rho_ly: float, rho_lz: float) -> float:
    return sqrt(rho_ly * rho_lz)


@formula("mm", _DEPTH, EC2_2004("6.4.2"), name="d_H")
def _head_depth(d: float, h_H: float) -> float:
    return d + h_H


@formula("", _RATIO, OUR_RULE, name="rho_l_H")
def _head_ratio(rho_l: float, d: float, d_H: float) -> float:
    return rho_l * d / d_H


@dataclass(frozen=True)
class Slab:
    concrete: Concrete
    steel: Steel
    d: float
    rho_l: float
    stresses: tuple[float, float]
    """In its plane, along y and z."""
    d_dg: float | None
    a_p: float | None

    def with_head(self, h_H: float, trace: Trace) -> "Slab":
        d = trace(_head_depth, self.d, h_H)
        return replace(self, d=d, rho_l=trace(_head_ratio, self.rho_l, self.d, d))


def read_slab(given: Inputs, concrete: Concrete, steel: Steel, sheet: Sheet, trace: Trace) -> Slab:
    second = sheet.second_generation
    depth = mean_depth.variant(clause=EC2_2023("8.4.2", "8.91") if second else None)
    ratio = mean_ratio.variant(clause=EC2_2023("8.4.3") if second else None)
    if given.d is None:
        d_y, d_z = need(given.d_y), need(given.d_z)
        d = trace(depth, d_y, d_z)
    else:
        d = d_y = d_z = trace.value(depth, given.d)
    if given.rho_l is not None:
        rho_l = trace.value(ratio, given.rho_l)
    elif given.bars_y and given.bars_z:
        layers = (
            _from_bars("rho_ly", given.bars_y, d_y, trace),
            _from_bars("rho_lz", given.bars_z, d_z, trace),
        )
        rho_l = trace(ratio, *layers)
    else:
        rho_l = trace(ratio, need(given.rho_ly), need(given.rho_lz))
    d_dg = roughness_size(sheet, trace, given, concrete.f_ck) if second else None
    return Slab(concrete, steel, d, rho_l, (given.sigma_cy, given.sigma_cz), d_dg, given.a_p)


def _from_bars(name: str, bars: Mesh, d: float, trace: Trace) -> float:
    rho = trace(_layer_ratio.variant(name), bars.dia, bars.spacing, d)
    if rho > LARGEST_RATIO:
        message = Text(
            "These bars give a ratio of {rho}; at most {most} is accepted.",
            "Deze staven geven een verhouding van {rho}; ten hoogste {most} is toegestaan.",
        )
        raise Refusal(bars.path, message(rho=rho, most=LARGEST_RATIO))
    return rho
