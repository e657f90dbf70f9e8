"""From the input to a `Building`, tracing all that does not depend on the extension's length."""

from betoncheck.calculators.pile_group.cap import Cap
from betoncheck.calculators.pile_group.piles import place
from betoncheck.codes import imperfection
from betoncheck.codes.load_factors import SetB
from betoncheck.codes.materials import Concrete, Steel
from betoncheck.codes.national import THETA_0
from betoncheck.core.formula import Quantity, Trace
from betoncheck.core.inputs import need
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from . import bracing, formulas
from .extension import Extension, extension_of
from .foundation import Foundation
from .frame import Frame
from .inputs import SPRING, Inputs
from .model import Building, Limits, Weights
from .wind import wind_load

C = Quantity("C", "kNm/rad", SPRING)


def building_of(sheet: Sheet, given: Inputs, concrete: Concrete) -> Building:
    _refuse_contradictions(given)
    H, steel, factors = given.height_m, Steel(sheet, given.steel), SetB(sheet, given.consequence_class)
    extension = extension_of(given.cantilever, H) if given.cantilever else None
    trace = sheet.trace(Text("Section and vertical loads", "Doorsnede en verticale belastingen"))
    section = bracing.bracing_of(given.section, trace)
    sheet.values |= {"A_m2": section.A, "I_m4": section.I, "W_m3": section.W}
    weights = _weights(sheet, given, factors, extension, trace)
    sigma_t_Rd = trace(formulas.sigma_t_Rd, given.rho, steel.f_yd)
    wind = wind_load(sheet, given.wind, H, given.width_m, given.depth_m)
    trace = sheet.trace(
        Text("Imperfection and extra force", "Scheefstand en extra kracht")
        if wind.F
        else Text("Imperfection", "Scheefstand")
    )
    theta_i = _inclination(sheet, given, trace)
    M_F = trace(formulas.M_F, factors.gamma_Q, wind.F, wind.h_F) if wind.F else 0.0
    foundation, f_C = _foundation(sheet, given)

    trace = sheet.trace(Text("Stiffness and buckling load", "Stijfheid en kniklast"))
    E = sheet.values["E"] = _modulus(sheet, given, (concrete, steel), weights.N_min, section.A, trace)
    ultimate = service = Frame(E, section, H, given.storeys, f_C, extension, trace)
    k_1 = 0.62 if given.stiffness == "uncracked" else 0.31
    sheet.values["F_V_B"] = ultimate.F_V_B
    sheet.values["F_V_lim"] = trace(formulas.F_V_lim, k_1, given.storeys, concrete.E_cd, section.I, H)
    trace.remark(
        Text("for information: it assumes a rigid base", "ter informatie: zij gaat uit van een starre voet")
    )

    trace = sheet.trace(Text("Stiffness in service", "Stijfheid in de BGT"))
    if given.E_sls is not None:
        service = Frame(_service_modulus(given.E_sls, E), section, H, given.storeys, f_C, extension, trace)
    return Building(
        H=H,
        storeys=given.storeys,
        bracing=section,
        extension=extension,
        foundation=foundation,
        weights=weights,
        wind=wind,
        gamma_Q=factors.gamma_Q,
        M_F=M_F,
        theta_i=theta_i,
        q_i=given.q_i,
        amplify=given.amplify,
        ultimate=ultimate,
        service=service,
        u_w=trace(formulas.u_w, wind.q_w, wind.F, wind.h_F, H, service.EI, f_C),
        f_t=trace(formulas.f_t, extension.z if extension else H, H, service.EI, f_C),
        limits=Limits(
            concrete.f_cd,
            sigma_t_Rd,
            concrete.f_ctm if given.stiffness == "uncracked" else None,
            trace(formulas.u_lim, H, given.drift_limit),
        ),
    )


def _refuse_contradictions(given: Inputs) -> None:
    for key, total, part in (("G_total", given.G_total, given.G), ("Q_total", given.Q_total, given.Q)):
        if total is not None and total < part:
            message = Text(
                "The whole building includes the bracing: enter at least {part} kN.",
                "Het hele gebouw omvat de kern of wanden: vul ten minste {part} kN in.",
            )
            raise Refusal(key, message(part=part))
    if given.cantilever and given.wind.F:
        message = Text(
            "An extra wind force does not go with an extension. Check the other axis in a second calculation.",
            "Een extra windkracht gaat niet samen met een uitkraging. Toets de andere as in een tweede berekening.",
        )
        raise Refusal("wind.F", message)


def _weights(
    sheet: Sheet, given: Inputs, factors: SetB, extension: Extension | None, trace: Trace
) -> Weights:
    unfavourable = factors.gamma_G_a, factors.gamma_G_b, factors.gamma_Q, given.psi_0
    Q_total = given.Q if given.Q_total is None else given.Q_total
    N_max = trace(formulas.high, *unfavourable, given.G, given.Q)
    N_min = trace(formulas.low, factors.gamma_G_inf, given.G)
    total = trace(formulas.F_BUILDING, *unfavourable, given.G_total, Q_total)
    w_max = trace(formulas.w_max, *unfavourable, extension.g, extension.q) if extension else 0.0
    w_min = trace(formulas.w_min, factors.gamma_G_inf, extension.g) if extension else 0.0
    sheet.values |= {"N_max": N_max, "N_min": N_min}
    return Weights(N_max, N_min, total, given.G_total + Q_total, w_max, w_min)


def _inclination(sheet: Sheet, given: Inputs, trace: Trace) -> float:
    sheet.values["theta_i"] = None
    if given.q_i is not None:
        sheet.override(formulas.q_i, given.q_i)
        return 0.0
    reductions = trace(imperfection.alpha_h, given.height_m), trace(imperfection.alpha_m, given.m)
    theta_i = sheet.values["theta_i"] = trace(imperfection.theta_i, sheet.national(THETA_0), *reductions)
    return theta_i


def _foundation(sheet: Sheet, given: Inputs) -> tuple[Foundation | None, float]:
    """The piles, if there are any, and the flexibility of the rotation spring."""
    trace, foundation = sheet.trace(Text("Foundation", "Fundering")), None
    if given.piles:
        foundation = Foundation(Cap(place(sheet, need(given.pile), given.piles, trace), trace))
    if isinstance(given.C, str):
        sheet.values["C"] = None
        return foundation, trace.value(formulas.f_C, 0.0, Text("rigid", "star"))
    spring = given.C or (foundation.cap.C_y if foundation else None)
    if spring is None:
        message = Text(
            "Required without piles: enter the rotation spring of the foundation, or choose “rigid”.",
            "Verplicht zonder palen: vul de rotatieveer van de fundering in, of kies “star”.",
        )
        raise Refusal("C", message)
    sheet.values["C"] = trace.value(C, spring)
    return foundation, trace(formulas.f_C, spring)


def _modulus(
    sheet: Sheet, given: Inputs, materials: tuple[Concrete, Steel], N_min: float, area: float, trace: Trace
) -> float:
    if not isinstance(given.stiffness, str):
        return trace.value(bracing.E, given.stiffness)
    if given.stiffness == "fictitious":
        return bracing.fictitious(sheet, given.section, materials, given.rho, N_min, area, trace)
    modulus = bracing.cracked_modulus if given.stiffness == "cracked" else bracing.uncracked_modulus
    return trace(modulus, materials[0].E_cd)


def _service_modulus(E_sls: float, E: float) -> float:
    if E_sls < E:
        message = Text(
            "Enter at least the modulus for strength ({E} MPa).",
            "Vul ten minste de modulus voor sterkte in ({E} MPa).",
        )
        raise Refusal("E_sls", message(E=E))
    return E_sls
