"""The national values of the materials, and others that several calculators share."""

from betoncheck.core.clause import EC2_2004, EC2_2023
from betoncheck.core.editions import EUROCODES, FIRST_GENERATION, SECOND_GENERATION
from betoncheck.core.national import National
from betoncheck.core.text import Text

GAMMA_C = National(
    "gamma_c",
    "",
    Text("Partial factor for concrete", "Partiële factor voor beton"),
    EC2_2004("2.4.2.4(1)"),
    values={"EN": 1.5},
    second_generation=(1.5, EC2_2023("4.3.3")),
    codes=EUROCODES,
    limits=(1, 3),
)
GAMMA_S = National(
    "gamma_s",
    "",
    Text("Partial factor for reinforcement", "Partiële factor voor betonstaal"),
    EC2_2004("2.4.2.4(1)"),
    values={"EN": 1.15},
    second_generation=(1.15, EC2_2023("4.3.3")),
    codes=EUROCODES,
    limits=(1, 2),
)
GAMMA_V = National(
    "gamma_V",
    "",
    Text("Partial factor for shear without links", "Partiële factor voor dwarskracht zonder beugels"),
    EC2_2023("4.3.3"),
    values={"EN": 1.4},
    codes=SECOND_GENERATION,
    limits=(1, 3),
)
GAMMA_C_ACCIDENTAL = National(
    "gamma_c_acc",
    "",
    Text("Partial factor for concrete, accidental", "Partiële factor voor beton, buitengewoon"),
    EC2_2004("2.4.2.4(1)"),
    values={"EN": 1.2},
    second_generation=(1.15, EC2_2023("4.3.3").unconfirmed),
)
GAMMA_S_ACCIDENTAL = National(
    "gamma_s_acc",
    "",
    Text("Partial factor for reinforcement, accidental", "Partiële factor voor betonstaal, buitengewoon"),
    EC2_2004("2.4.2.4(1)"),
    values={"EN": 1.0},
    second_generation=(1.0, EC2_2023("4.3.3").unconfirmed),
)
GAMMA_V_ACCIDENTAL = National(
    "gamma_V_acc",
    "",
    Text("Partial factor for shear, accidental", "Partiële factor voor dwarskracht, buitengewoon"),
    EC2_2023("4.3.3").unconfirmed,
    values={"EN": 1.15},
)
ALPHA_CC = National(
    "alpha_cc",
    "",
    Text("Long-term factor in bending and compression", "Langeduurfactor bij buiging en druk"),
    EC2_2004("3.1.6(1)"),
    values={"EN": 1.0, "BE": 0.85},
    codes=FIRST_GENERATION,
    limits=(0.5, 1),
)
ALPHA_CC_SHEAR = National(
    "alpha_cc_shear",
    "",
    Text("Long-term factor in shear", "Langeduurfactor bij afschuiving"),
    EC2_2004("3.1.6(1)"),
    symbol="alpha_cc_v",
    values={"EN": 1.0},
    codes=FIRST_GENERATION,
    limits=(0.5, 1),
)
ALPHA_CT = National(
    "alpha_ct",
    "",
    Text("Long-term factor in tension", "Langeduurfactor bij trek"),
    EC2_2004("3.1.6(2)"),
    values={"EN": 1.0},
    codes=FIRST_GENERATION,
    limits=(0.5, 1),
)
K_TC = National(
    "k_tc",
    "",
    Text("Factor for sustained load and age", "Factor voor langdurige belasting en ouderdom"),
    EC2_2023("5.1.6(1)"),
    values={"EN": 1.0},
    codes=SECOND_GENERATION,
    limits=(0.5, 1),
    presets=(1.0, 0.85),
    help=Text(
        "k_tc = 1.0 presumes that the design load comes after three months at the earliest, and that the class "
        "gives the 28-day strength (56-day with slow cement). If either is untrue, set 0.85.",
        "k_tc = 1,0 veronderstelt een sterkte die na 28 dagen is vastgelegd (56 bij traag cement) en geen "
        "rekenbelasting in de eerste drie maanden; kies anders 0,85.",
    ),
)
F_CK_REF = National(
    "f_ck_ref",
    "MPa",
    Text("Reference strength for brittleness", "Referentiesterkte voor brosheid"),
    EC2_2023("5.1.6(1)"),
    values={"EN": 40},
    codes=SECOND_GENERATION,
    limits=(20, 100),
)
GAMMA_CE = National(
    "gamma_cE",
    "",
    Text("Partial factor for the modulus of concrete", "Partiële factor voor de E-modulus van beton"),
    EC2_2004("5.8.6(3)"),
    values={"EN": 1.2},
    codes=EUROCODES,
    limits=(1, 2),
)
THETA_0 = National(
    "theta_0",
    "",
    Text("Basic inclination", "Basiswaarde van de scheefstand"),
    EC2_2004("5.2(5)"),
    values={"EN": 1 / 200, "NL": 1 / 300},
    second_generation=(1 / 200, EC2_2023("7.2.1").unconfirmed),
    codes=EUROCODES,
    limits=(0.001, 0.02),
)
ULTIMATE_STRAIN_SHARE = National(
    "eps_ud_share",
    "",
    Text("Share of ε_uk that bars may reach", "Toelaatbaar deel van ε_uk"),
    EC2_2004("3.2.7(2)"),
    symbol="k_ud",
    values={"EN": 0.9, "BE": 0.8},
    status={"BE": "unconfirmed"},
)
COT_THETA_MAX = National(
    "cot_theta_max",
    "",
    Text("Flattest strut", "Flauwste drukdiagonaal"),
    EC2_2004("6.2.3(2)"),
    values={"EN": 2.5, "BE": 2.0},
    second_generation=(2.5, EC2_2023("8.2.3(4)")),
)

MATERIAL_PARAMETERS = (
    GAMMA_C,
    GAMMA_S,
    GAMMA_V,
    ALPHA_CC,
    ALPHA_CC_SHEAR,
    ALPHA_CT,
    K_TC,
    F_CK_REF,
    GAMMA_CE,
    THETA_0,
)
"""Every calculator with concrete accepts these, so that one set of overrides can serve a whole project."""
