"""The names in a column's result."""

from betoncheck.codes import column_detailing, column_formulas, nen_column, resistance
from betoncheck.codes.bending import M_RD_MIN
from betoncheck.codes.materials import ETA_CC, F_CD, F_YD
from betoncheck.codes.required_steel import A_S_REQ
from betoncheck.core.formula import Quantity
from betoncheck.core.text import Text

from . import confinement
from . import formulas as f
from .steps import M_EDY, M_EDZ

NAMED_POINTS = {
    "decompression": Text("decompression", "decompressie"),
    "plastic": Text("concrete plastic", "beton plastisch"),
    "yield_compression": Text("bars yield in compression", "drukwapening vloeit"),
    "yield_tension": Text("bars yield in tension", "trekwapening vloeit"),
}
"""The points of the M-N-κ diagram."""

_PER_AXIS = (
    *(f.L_0, f.lambda_, f.lambda_lim, f.e_i, f.M_0e, f.M_2, f.M_design, f.K_r, f.K_phi, f.C_CURVATURE, f.N_B),
    *(column_formulas.e_min, nen_column.e_c, nen_column.xi, nen_column.e_t),
)
_ABOUT = Text("{what}, about {axis}", "{what}, om {axis}")
_MOMENT, _CURVATURE = (
    Text("Moment: {point}", "Moment: {point}"),
    Text("Curvature: {point}", "Kromming: {point}"),
)

VALUES: tuple[Quantity, ...] = (
    *(F_CD, F_YD, ETA_CC),
    Quantity("eps_c", "‰", Text("Strain at peak stress", "Stuik bij de grootste spanning")),
    Quantity("eps_cu", "‰", Text("Ultimate strain", "Grensstuik")),
    *(
        f.A_C,
        f.A_S,
        column_formulas.omega,
        f.n,
        resistance.N_RD_MAX,
        resistance.N_RD_MIN,
        M_EDY,
        M_EDZ,
        resistance.M_RD,
        M_RD_MIN,
    ),
    *(
        resistance.M_RD.variant(f"M_Rd{axis}", label=_ABOUT(what=resistance.M_RD.label, axis=axis))
        for axis in "yz"
    ),
    *(resistance.X_U, resistance.EPS_C_MAX, resistance.EPS_C_MIN, resistance.KAPPA_U),
    *(
        q.variant(f"{q.name}_{axis}", label=_ABOUT(what=q.label, axis=axis))
        for axis in "yz"
        for q in _PER_AXIS
    ),
    *(f.A_EXPONENT, f.biaxial_sum, f.alpha_n, nen_column.ALPHA, *confinement.VALUES),
    Quantity(
        "unity_unconfined", "", Text("Unity without confinement", "Unity check zonder omsnoering"), symbol=""
    ),
    Quantity("unity_confined", "", Text("Unity with confinement", "Unity check met omsnoering"), symbol=""),
    *(Quantity(f"M_{name}", "kNm", _MOMENT(point=point), symbol="M") for name, point in NAMED_POINTS.items()),
    *(
        Quantity(f"kappa_{name}", "1/m", _CURVATURE(point=point), symbol="kappa")
        for name, point in NAMED_POINTS.items()
    ),
    *(A_S_REQ, column_detailing.A_s_min, column_detailing.s_cl_max),
)
