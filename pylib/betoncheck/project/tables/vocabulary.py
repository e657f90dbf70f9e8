"""The English and Dutch words of headings and cells, as `fold` leaves them."""

import re
import unicodedata


def fold(text: str) -> str:
    """Small letters and digits only, so that MEd,y and m_edy are one word."""
    text = unicodedata.normalize("NFKD", text[:200]).lower().replace("σ", "sigma").replace("δ", "delta")
    return "".join(filter(str.isalnum, text))


def _meanings(**spellings: str) -> dict[str, str]:
    return {word: meaning for meaning, listed in spellings.items() for word in listed.split()}


OWN_NAMES = _meanings(
    N_Ed="ned",
    M_Edy="medy myed med",
    M_Edz="medz mzed",
    V_Ed="ved",
    V_y="vedy vyed",
    V_z="vedz vzed",
    T="ted",
)
"""These come in our units unless they say otherwise, and N with our sign."""

ACTIONS = OWN_NAMES | _meanings(
    N_Ed="n nx nd p axial axialforce axialload normalforce normaalkracht",
    M_Edy="my myy myd mdy m3 m33 m md moment momenty momentabouty momentomy bendingmoment buigendmoment",
    M_Edz="mz mzz mzd mdz m2 m22 momentz momentaboutz momentomz",
    V_Ed="v vd shear shearforce dwarskracht",
    V_y="vy vyd qy v3 sheary dwarskrachty",
    V_z="vz vzd qz v2 shearz dwarskrachtz",
    T="t mt mted mxed medx torsion torque torsie wringing wringendmoment torsionalmoment",
)

MEMBER_FORCES = _meanings(N_Ed="fx", V_y="fy", V_z="fz")
"""In a table of reactions the same headings follow the model's axes, so these need a program's signature."""
MODEL_AXES = frozenset({"fx", "fy", "fz", "rx", "ry", "rz", "px", "py", "pz", "f1", "f2", "f3"})

_LABELS = _meanings(
    member="member bar beam column element frame pile pier brace staaf ligger balk kolom paal onderdeel",
    case="case cases loadcase loadcases outputcase loadcasecombo combo combination loadcombination comb lc co "
    "load loading correspondingloadcases belasting belastinggeval belastingsgeval belastinggevallen "
    "belastingsgevallen bijbehorendebelastinggevallen combinatie belastingcombinatie belastingscombinatie bg bc",
    name="name naam label loadname description omschrijving",
    state="state limitstate grenstoestand toestand",
    storey="story storey floor level verdieping bouwlaag",
    position="x dx station location locationx position positionx node joint locatie locatiex positie positiex "
    "snede snedex knoop",
    aside="casetype steptype stepnumber uniquename elemstation no nr id",
)

LOAD_WORDS = ("load", "loading", "belasting")

STATES = _meanings(
    uls="uls ugt ultimate uiterste fundamental fundamenteel str",
    accidental="accidental buitengewoon",
    fatigue="fatigue vermoeiing",
    characteristic="characteristic karakteristiek char kar",
    frequent="frequent freq",
    service="sls bgt service serviceability bruikbaarheid",
) | dict.fromkeys(("quasipermanent", "quasiblijvend", "quasi", "qp"), "quasi-permanent")

ENVELOPE = re.compile(r"(?<![a-z])(max|min|(max|min)imum|env|envelope|omhullende?|extremen?)(?![a-z])", re.I)
ABOUT_UNITS = re.compile(r"\bunits?\b|eenhe|\bin (n|ton)\b|\[n\b|\bn, ?c?m", re.I)
SERVICE = re.compile(r"(?<![a-z])(sls|bgt)(?![a-z])", re.I)
SIGN_REMARK = re.compile(r"\btension|tensile|\btrek|negati[ev]|(compression|druk)\W{0,4}[-−–](?!\s?\w)", re.I)
"""Words that cast doubt on compression being positive."""
ANY_SIGN_REMARK = re.compile(rf"{SIGN_REMARK.pattern}|positi(ve|ef)", re.I)
LIKE_AN_ACTION = re.compile(
    r"[nmvfpqrh][xyz\d]{0,2}(ed|sd|[dku])?[xyz\d]?(max|min|top|bot)?(?![a-z])"
    r"|(?!unity|uc\b).*(moment|bending|buig|force|kracht|shear|axial|reacti|druk|trek|compression|tension)",
    re.I,
)


def label_of(word: str) -> str | None:
    """What a heading that is no force stands for. "Member No." and "Paalnummer" are members."""
    if word in _LABELS:
        return _LABELS[word]
    return _LABELS.get(re.sub(r"(no|nr|number|nummer|id|name|naam|label)$", "", word))


def state_of(cell: str) -> str | None:
    word = fold(cell)
    if word in STATES:
        return STATES[word]
    kind = STATES.get(re.sub(r"^(sls|bgt)|(sls|bgt)$", "", word))
    return None if kind == "uls" else kind


def is_compound_key(heading: str) -> bool:
    """Whether it reads like Member/Node/Case."""
    parts = [label_of(fold(part)) for part in heading.split("/")]
    return len(parts) > 1 and parts[0] in ("member", "position") and parts[-1] == "case"
