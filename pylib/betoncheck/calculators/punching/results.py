"""The checks and values of a punching result."""

from betoncheck.codes import shear
from betoncheck.codes.materials import D_DG
from betoncheck.core.checks import Check, passes
from betoncheck.core.clause import GEOMETRY
from betoncheck.core.formula import Quantity, Trace
from betoncheck.core.reported import Reported
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from . import beta_2004, connection, control, detailing, footing, slab
from . import first_generation as first
from . import second_generation as second

WITHOUT = Check(
    "without_reinforcement", Text("Punching without reinforcement", "Pons zonder ponswapening"), "MPa"
)
STRUT = Check("strut", Text("Strut at the column face", "Drukdiagonaal aan de kolomrand"), "MPa")
MAXIMUM = Check("maximum", Text("Upper limit with reinforcement", "Bovengrens met ponswapening"), "MPa")
WITH = Check("with_reinforcement", Text("Punching with reinforcement", "Pons met ponswapening"), "MPa")
OUTER = Check("outer_perimeter", Text("Outer perimeter", "Buitenste omtrek"), "mm")
DETAILING = Check("detailing", Text("Layout of the legs", "Plaatsing van de ponswapening"), group="detailing")
INSIDE_HEAD = Check("inside_head", Text("Punching inside the head", "Pons binnen de kolomkop"), "MPa")
CHECKS = (WITHOUT, STRUT, MAXIMUM, WITH, OUTER, DETAILING, INSIDE_HEAD)
NO_STRENGTH = Text(
    "In-plane tension leaves no strength.", "Door trek in het vloervlak blijft geen sterkte over."
)

A_OUT = Quantity(
    "a_out", "mm", Text("Its distance from the face", "Afstand daarvan tot de kolomrand"), GEOMETRY
)
VALUES = (
    *(slab.mean_depth, slab.mean_ratio, connection.GIVEN_BETA, control.V_Rd_c),
    *(first.U_0, first.U_1, first.size_factor, shear.v_min, first.v_Rd_c, first.v_Ed, first.v_Ed_0),
    *(first.v_Rd_max, beta_2004.u_1_star, beta_2004.W_1),
    *(D_DG, second.B_0, second.B_0_5, second.k_pb, second.k_pp, second.a_pd, second.tau_Rd_c),
    *(shear.tau_Rdc_min, second.tau_Ed, second.e_b, second.b_b),
    *(first.A_sw_req, A_OUT, detailing.perimeters_req, detailing.n_req, detailing.N_OUTER_REQ, control.n_eff),
    *(first.f_ywd_ef, first.u_out, first.v_Rd_cs),
    *(second.eta_c, second.eta_s, second.eta_sys, second.tau_Rd_max, second.rho_w_req, second.d_v_out),
    *(second.b_0_5_out, second.rho_w, second.tau_Rd_cs),
    *(footing.V_Ed_red, footing.A_CRIT, footing.U_CRIT, footing.v_Rd),
)


def reported(sheet: Sheet, heading: Text) -> Trace:
    return Reported(sheet, heading, VALUES)


def beyond_links(sheet: Sheet) -> bool:
    """A check fails that no punching reinforcement can mend."""
    return not all(passes(sheet.outcomes[c.name].unity) for c in (MAXIMUM, STRUT) if c.name in sheet.outcomes)
