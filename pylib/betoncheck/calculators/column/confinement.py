"""Concrete that the links confine: a higher strength, and in the core higher strains."""

from typing import NamedTuple

from betoncheck.codes.areas import bar_area
from betoncheck.codes.bars import Links
from betoncheck.codes.column_inputs import Geometry, inner_outline
from betoncheck.codes.materials import Concrete, Steel, roughness_size
from betoncheck.codes.sections import Circle, Polygon
from betoncheck.core.clause import EC2_2004, EC2_2023, GEOMETRY
from betoncheck.core.expression import larger, power, smaller
from betoncheck.core.formula import Quantity, Trace, formula
from betoncheck.core.inputs import need
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text
from betoncheck.section import ConcreteLaw, Outline

from .inputs import Confinement, Inputs

_STRENGTH = Text("Confined design strength", "Rekensterkte met omsnoering")
_PEAK = Text("Confined strain at peak stress", "Stuik bij de top, met omsnoering")
_ULTIMATE = Text("Confined ultimate strain", "Grensstuik met omsnoering")
_B_CS = Quantity("b_cs", "mm", Text("Width of the core", "Breedte van de kern"), GEOMETRY)
_H_CS = Quantity("h_cs", "mm", Text("Depth of the core", "Hoogte van de kern"), GEOMETRY)
_SQUARES = Text(
    "Sum of the squared distances between ties", "Som van de kwadraten van de afstanden tussen steunpunten"
)
MODEL_NAMES = Text("Unconfined", "Zonder omsnoering"), Text("Confined", "Met omsnoering")


class Confined(NamedTuple):
    """The concrete that carries load when confinement is counted, and its law."""

    outline: Outline
    law: ConcreteLaw


@formula("MPa", Text("Confining stress", "Omsnoeringsspanning"), EC2_2023("8.1.4", "8.11"))
def sigma_c2d(n_y: float, h_cs: float, n_z: float, b_cs: float, A_w: float, f_yd: float, s: float) -> float:
    return smaller(n_y / h_cs, n_z / b_cs) * A_w * f_yd / s


@formula("MPa", Text("Gain in strength", "Toename van de sterkte"), EC2_2023("8.1.4"))
def delta_f_cd(sigma_c2d: float, f_cd: float, d_dg: float) -> float:
    if sigma_c2d <= 0.6 * f_cd:
        return 4 * sigma_c2d * smaller(1, d_dg / 32)
    return 3.5 * power(sigma_c2d, 0.75) * power(f_cd, 0.25) * smaller(1, d_dg / 32)


@formula("mm²", _SQUARES, EC2_2023.table("8.1"), name="S_b")
def tie_squares(b_cs: float, n_z: float, h_cs: float, n_y: float) -> float:
    return 2 * b_cs**2 / (n_z - 1) + 2 * h_cs**2 / (n_y - 1)


@formula("", Text("Effectiveness in the section", "Effectiviteit in de doorsnede"), EC2_2023.table("8.1"))
def k_conf_b(b_cs: float, h_cs: float, S_b: float, b: float, h: float) -> float:
    return larger(0, b_cs * h_cs - S_b / 6) / (b * h)


@formula(
    "", Text("Effectiveness between the links", "Effectiviteit tussen de beugels"), EC2_2023.table("8.1")
)
def k_conf_s(s: float, b_cs: float, h_cs: float) -> float:
    return larger(0, 1 - s / (2 * b_cs)) * larger(0, 1 - s / (2 * h_cs))


@formula("MPa", _STRENGTH, EC2_2023("8.1.4", "8.15"))
def f_cd_c(f_cd: float, k_conf_b: float, k_conf_s: float, delta_f_cd: float) -> float:
    return f_cd + k_conf_b * k_conf_s * delta_f_cd


@formula("‰", _PEAK, EC2_2023("8.1.4", "8.16"))
def eps_c_c(eps_c: float, delta_f_cd: float, f_cd: float) -> float:
    return eps_c * (1 + 5 * delta_f_cd / f_cd)


@formula("‰", _ULTIMATE, EC2_2023("8.1.4", "8.17"))
def eps_cu_c(eps_cu: float, sigma_c2d: float, f_cd: float) -> float:
    return eps_cu + 200 * sigma_c2d / f_cd


@formula("", Text("Gain factor", "Vergrotingsfactor"), EC2_2004("3.1.9(2)"), name="g")
def gain_2004(sigma_2: float, f_ck: float) -> float:
    if sigma_2 <= 0.05 * f_ck:
        return 1 + 5 * sigma_2 / f_ck
    return 1.125 + 2.5 * sigma_2 / f_ck


@formula("MPa", _STRENGTH, EC2_2004("3.1.9(2)"), name="f_cd_c")
def f_cd_c_2004(g: float, f_cd: float) -> float:
    return g * f_cd


@formula("‰", _PEAK, EC2_2004("3.1.9(2)", "3.26"), name="eps_c_c")
def eps_c_c_2004(g: float, eps_c: float) -> float:
    return g**2 * eps_c


@formula("‰", _ULTIMATE, EC2_2004("3.1.9(2)", "3.27"), name="eps_cu_c")
def eps_cu_c_2004(eps_cu: float, sigma_2: float, f_ck: float) -> float:
    return eps_cu + 200 * sigma_2 / f_ck


VALUES = (sigma_c2d, delta_f_cd, k_conf_b, k_conf_s, f_cd_c, eps_c_c, eps_cu_c)


def confine(
    sheet: Sheet, given: Inputs, geometry: Geometry, law: ConcreteLaw, concrete: Concrete, steel: Steel
) -> Confined | None:
    """Reports the confined properties; None where confinement is not asked for, or cannot be counted."""
    options = given.confinement
    if options is None:
        return None
    if not sheet.second_generation and options.sigma_2 is None:
        sheet.warn(
            Text(
                "Confinement is ignored: the 2004 edition needs the lateral stress σ_2.",
                "De omsnoering is niet meegerekend: de editie van 2004 vraagt de zijdelingse spanning σ_2.",
            )
        )
        return None
    links, core = _links_and_core(given, geometry, law)
    trace = sheet.trace(Text("Confinement", "Omsnoering"))
    trace.value(_B_CS, core.width, Text("to the centre line of the links", "tot de hartlijn van de beugels"))
    trace.value(_H_CS, core.height)
    if sheet.second_generation:
        d_dg = options.d_dg or roughness_size(sheet, trace, given, concrete.f_ck)
        found = _second_generation(sheet, trace, options, links, geometry, core, law, steel.f_yd, d_dg)
    else:
        found = _first_generation(trace, need(options.sigma_2), concrete.f_ck, law)
    sheet.values.update(f_cd_c=found.f, eps_c_c=found.eps_c, eps_cu_c=found.eps_cu)
    sheet.assume(
        Text("The cover never gets the confined strains", "De dekking krijgt nooit de verhoogde grensstuik"),
        EC2_2023("8.1.4").unconfirmed if sheet.second_generation else EC2_2004("3.1.9").our_choice,
    )
    if sheet.second_generation and options.model == "smeared":
        return Confined(geometry.outline, law._replace(f=found.f))
    return Confined(core, found)


def _links_and_core(given: Inputs, geometry: Geometry, law: ConcreteLaw) -> tuple[Links, Outline]:
    if geometry.wall or isinstance(geometry.shape, Polygon):
        why = Text(
            "Confinement needs a rectangular or round column.",
            "Omsnoering vraagt een rechthoekige of ronde kolom.",
        )
    elif law.block:
        why = Text(
            "Confinement does not go with the rectangular stress block.",
            "Omsnoering gaat niet samen met het rechthoekige spanningsblok.",
        )
    elif given.links is None:
        why = Text("Confinement needs links.", "Omsnoering vraagt beugels.")
    elif given.links.spacing < given.links.dia:
        raise Refusal(
            "links.spacing",
            Text("At this spacing the links overlap.", "Bij deze afstand overlappen de beugels."),
        )
    elif core := inner_outline(geometry.outline, given.cover + given.links.dia / 2):
        return given.links, core
    else:
        why = Text("The cover and the links leave no core.", "De dekking en de beugels laten geen kern over.")
    raise Refusal("confinement", why)


def _first_generation(trace: Trace, sigma_2: float, f_ck: float, law: ConcreteLaw) -> ConcreteLaw:
    g = trace(gain_2004, sigma_2, f_ck)
    return law._replace(
        f=trace(f_cd_c_2004, g, law.f),
        eps_c=trace(eps_c_c_2004, g, law.eps_c),
        eps_cu=trace(eps_cu_c_2004, law.eps_cu, sigma_2, f_ck),
    )


def _second_generation(
    sheet: Sheet,
    trace: Trace,
    options: Confinement,
    links: Links,
    geometry: Geometry,
    core: Outline,
    law: ConcreteLaw,
    f_yd: float,
    d_dg: float,
) -> ConcreteLaw:
    b_cs, h_cs, round_column = core.width, core.height, isinstance(geometry.shape, Circle)
    A_w = trace(bar_area.variant("A_w"), links.dia)
    stress = trace(sigma_c2d, options.legs_y, h_cs, options.legs_z, b_cs, A_w, f_yd, links.spacing)
    gain = trace(delta_f_cd, stress, law.f, d_dg)
    if options.b_i or round_column:
        squares = trace.value(tie_squares, sum(distance**2 for distance in options.b_i or ()))
    else:
        squares = trace(tie_squares, b_cs, options.legs_z, h_cs, options.legs_y)
    if options.b_i and not round_column and sum(options.b_i) < b_cs + h_cs:
        sheet.warn(
            Text(
                "The distances between tied bars reach less than half way round the core: list all of them.",
                "De afstanden tussen gesteunde staven komen niet half rond de kern: geef ze allemaal op.",
            )
        )
    across = trace(k_conf_b, b_cs, h_cs, squares, geometry.outline.width, geometry.outline.height)
    between = k_conf_s.variant(clause=EC2_2023.table("8.1").unconfirmed) if round_column else k_conf_s
    along = trace(between, links.spacing, b_cs, h_cs)
    sheet.values.update(sigma_c2d=stress, delta_f_cd=gain, k_conf_b=across, k_conf_s=along)
    return law._replace(
        f=trace(f_cd_c, law.f, across, along, gain),
        eps_c=trace(eps_c_c, law.eps_c, gain, law.f),
        eps_cu=trace(eps_cu_c, law.eps_cu, stress, law.f),
    )
