"""Punching to EN 1992-1-1:2004, without and with reinforcement."""

from typing import Any

from betoncheck.codes import shear
from betoncheck.codes.areas import bar_area
from betoncheck.core.clause import EC2_2004, OUR_RULE, Clause
from betoncheck.core.editions import FIRST_GENERATION
from betoncheck.core.expression import sin_deg, smaller
from betoncheck.core.formula import SILENT, Quantity, Trace, formula
from betoncheck.core.national import National
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from . import beta_2004, control
from .control import Control, Layout, Links, shear_stress
from .slab import Slab
from .support import Support, one_edge


def _national(name: str, label: Text, clause: Clause, **more: Any) -> National:
    return National(name, "", label, clause, codes=FIRST_GENERATION, **more)


K_1 = _national(
    "k_1",
    Text("Factor on in-plane stress", "Factor op de normaalspanning"),
    EC2_2004("6.4.4(1)"),
    values={"EN": 0.1},
    status={"BE": "unconfirmed"},
    limits=(0, 0.3),
)
K_STRUT = _national(
    "k_strut",
    Text("Factor on the strut at the column face", "Factor op de drukdiagonaal aan de kolomrand"),
    EC2_2004("6.4.5(3)"),
    values={"EN": 0.4},
    status={"BE": "unconfirmed"},
    limits=(0.1, 1),
)
K_MAX = _national(
    "k_max",
    Text("Largest gain from reinforcement", "Grootste winst door ponswapening"),
    EC2_2004("6.4.5(1)"),
    values={"EN": 1.5, "NL": 1.6},
    status={"BE": "unconfirmed"},
    limits=(1, 3),
)
K_OUT = _national(
    "k_out",
    Text("Last legs to outer perimeter, over d", "Laatste staven tot buitenste omtrek, gedeeld door d"),
    EC2_2004("6.4.5(4)"),
    values={"EN": 1.5},
    status={"NL": "unconfirmed"},
    limits=(0, 2),
)
PARAMETERS = (K_1, K_STRUT, K_MAX, K_OUT)

_FACE = Text("Perimeter at the column face", "Omtrek aan de kolomrand")
_SLAB = EC2_2004("6.4.4(1)")
U_1 = Quantity("u_1", "mm", control.CONTROL, EC2_2004("6.4.2"))
U_0 = Quantity("u_0", "mm", _FACE, EC2_2004("6.4.5(3)"))
size_factor = shear.size_factor.variant(clause=_SLAB)
v_Rd_c = shear.v_Rd_c.variant(label=control.STRENGTH, clause=EC2_2004("6.4.4(1)", "6.47"))
_COUNTED_RATIO = Quantity("rho_l", "", Text("Ratio that counts", "Verhouding die meetelt"), _SLAB)


@formula("MPa", control.ACTING, EC2_2004("6.4.3(3)", "6.38"))
def v_Ed(beta: float, V_Ed: float, u_1: float, d: float) -> float:
    return shear_stress(beta, V_Ed, u_1, d)


@formula(
    "MPa", Text("Stress at the column face", "Schuifspanning aan de kolomrand"), EC2_2004("6.4.5(3)", "6.53")
)
def v_Ed_0(beta: float, V_Ed: float, u_0: float, d: float) -> float:
    return shear_stress(beta, V_Ed, u_0, d)


@formula("MPa", Text("Mean in-plane stress", "Gemiddelde normaalspanning"), _SLAB.our_choice)
def sigma_cp(sigma_cy: float, sigma_cz: float, f_cd: float) -> float:
    return smaller((sigma_cy + sigma_cz) / 2, 0.2 * f_cd)


@formula("mm", _FACE, EC2_2004("6.4.5(3)").unconfirmed, name="u_0")
def _edge_face(c_1: float, c_2: float, d: float) -> float:
    return c_2 + smaller(3 * d, 2 * c_1)


@formula("mm", _FACE, EC2_2004("6.4.5(3)").unconfirmed, name="u_0")
def _corner_face(b: float, h: float, d: float) -> float:
    return smaller(3 * d, b + h)


@formula("mm", Text("The same, with openings", "Idem, met sparingen"), OUR_RULE, name="u_0")
def _broken_face(r: float, u_0: float) -> float:
    return r * u_0


@formula("MPa", Text("Strength of the strut", "Sterkte van de drukdiagonaal"), EC2_2004("6.4.5(3)"))
def v_Rd_max(k_strut: float, nu: float, f_cd: float) -> float:
    return k_strut * nu * f_cd


@formula(
    "MPa",
    Text("Effective strength of the legs", "Effectieve sterkte van de ponswapening"),
    EC2_2004("6.4.5(1)"),
)
def f_ywd_ef(d: float, f_ywd: float) -> float:
    return smaller(250 + 0.25 * d, f_ywd)


@formula("MPa", control.CEILING, EC2_2004("6.4.5(1)"))
def v_Rd_cs_max(k_max: float, v_Rd_c: float) -> float:
    return k_max * v_Rd_c


@formula("mm²", Text("Leg area on a perimeter", "Doorsnede per omtrek"), EC2_2004("6.4.5(1)"))
def A_sw(n_eff: float, dia: float) -> float:
    return n_eff * bar_area(dia)


@formula("MPa", control.REINFORCED, EC2_2004("6.4.5(1)", "6.52"))
def v_Rd_cs(
    v_Rd_c: float, A_sw: float, f_ywd_ef: float, alpha: float, s_r: float, u_1: float, v_Rd_cs_max: float
) -> float:
    return smaller(0.75 * v_Rd_c + 1.5 * A_sw * f_ywd_ef * sin_deg(alpha) / (s_r * u_1), v_Rd_cs_max)


@formula("mm²", control.AREA_REQUIRED, EC2_2004("6.4.5(1)", "6.52"))
def A_sw_req(
    v_Ed: float, v_Rd_c: float, s_r: float, u_1: float, f_ywd_ef: float, alpha: float, r: float
) -> float:
    return (v_Ed - 0.75 * v_Rd_c) * s_r * u_1 / (1.5 * f_ywd_ef * sin_deg(alpha) * r)


@formula("mm", control.OUTER, EC2_2004("6.4.5(4)", "6.54"))
def u_out(v_Ed: float, u_1: float, v_Rd_c: float) -> float:
    return v_Ed * u_1 / v_Rd_c


@formula("mm", control.REACH, EC2_2004("6.4.5(4)"), name="x")
def _reach(k_out: float, d: float) -> float:
    return k_out * d


class FirstControl(Control):
    PERIMETER = U_1
    STRESS = v_Ed
    SIMPLIFIED = EC2_2004("6.4.3(6)").figure("6.21N")
    DISTANCE = 2.0

    def __init__(self, slab: Slab, support: Support, sheet: Sheet, trace: Trace) -> None:
        super().__init__(slab, support, trace)
        self.sheet = sheet
        self.strength = max(self._concrete_strength(trace), 0.0)
        self.u_0 = self._face_length(trace)
        nu = trace(shear.nu, slab.concrete.f_ck)
        self.strut = trace(v_Rd_max, sheet.national(K_STRUT), nu, slab.concrete.f_cd_shear)

    def _concrete_strength(self, trace: Trace) -> float:
        slab, concrete = self.slab, self.slab.concrete
        rho_l = (
            slab.rho_l
            if slab.rho_l <= shear.LARGEST_RHO_L
            else trace.value(_COUNTED_RATIO, shear.LARGEST_RHO_L)
        )
        k = trace(size_factor, slab.d)
        least = trace(shear.v_min, k, concrete.f_ck)
        axial = trace(sigma_cp, *slab.stresses, concrete.f_cd_shear) if any(slab.stresses) else 0.0
        coefficient = trace(shear.C_Rd_c, concrete.gamma_c)
        return trace(v_Rd_c, coefficient, k, rho_l, concrete.f_ck, least, self.sheet.national(K_1), axial)

    def _face_length(self, trace: Trace) -> float:
        area, d = self.support.area, self.slab.d
        if not self.form.number:
            length = self.support.whole_length(U_0, 0, trace, self.form)
        else:
            area = beta_2004.as_rectangle(area, trace)
            if self.form.number == 2:
                length = trace(_corner_face, area.b, area.h, d)
            else:
                c_1, c_2, _ = one_edge(area, self.form)
                length = trace(_edge_face, c_1, c_2, d)
        return trace(_broken_face, self.share(trace), length) if self.perimeter.dropped else length

    def face_stress(self, beta: float, V_Ed: float, trace: Trace) -> float:
        return trace(v_Ed_0, beta, V_Ed, self.u_0, self.slab.d)

    def calculated_beta(self, e_y: float, e_z: float, trace: Trace) -> float:
        return beta_2004.calculated(self.support.area, self.form, self.gross, self.slab.d, e_y, e_z, trace)

    def links(self, layout: Layout, trace: Trace) -> Links:
        return FirstLinks(self, layout, trace)


class FirstLinks(Links):
    def __init__(self, at: FirstControl, layout: Layout, trace: Trace) -> None:
        self._at = at
        self._layout = layout
        self.maximum = trace(v_Rd_cs_max, at.sheet.national(K_MAX), at.strength)
        self._f_ywd_ef = trace(f_ywd_ef, at.slab.d, at.slab.steel.f_yd)
        self._share = at.share(trace)
        self.reach = trace(_reach, at.sheet.national(K_OUT), at.slab.d)

    def required_area(self, stress: float, trace: Trace) -> float:
        at, layout = self._at, self._layout
        return trace(
            A_sw_req, stress, at.strength, layout.s_r, at.length, self._f_ywd_ef, layout.angle, self._share
        )

    def outer_length(self, stress: float, trace: Trace) -> float:
        return trace(u_out, stress, self._at.length, self._at.strength)

    def strength(self, stress: float, n: float, trace: Trace) -> float:
        at, layout = self._at, self._layout
        area = trace(A_sw, trace(control.n_eff, self._share, n), layout.dia)
        return trace(
            v_Rd_cs, at.strength, area, self._f_ywd_ef, layout.angle, layout.s_r, at.length, self.maximum
        )

    def capacity(self, n: float) -> float:
        return self.strength(0, n, SILENT)
