"""From a load as entered to the moment and shear force in the section."""

from betoncheck.core.clause import MECHANICS
from betoncheck.core.expression import scale
from betoncheck.core.formula import SILENT, Quantity, Trace, formula
from betoncheck.core.inputs import need
from betoncheck.core.refusal import Refusal
from betoncheck.core.text import Text

from .inputs import MemberInputs, MemberLoad

M_ED = Quantity("M_Ed", "kNm", Text("Acting moment", "Optredend moment"))
V_ED = Quantity("V_Ed", "kN", Text("Acting shear force", "Optredende dwarskracht"))


@formula("kNm", M_ED.label, MECHANICS, name="M_Ed")
def midspan_moment(q: float, l: float) -> float:
    return scale(q * l**2 / 8, -6)


@formula("kNm", M_ED.label, MECHANICS, name="M_Ed")
def root_moment(q: float, l: float) -> float:
    return scale(-q * l**2 / 2, -6)


@formula("kN", V_ED.label, MECHANICS, name="V_Ed")
def support_shear(q: float, l: float) -> float:
    return scale(q * l / 2, -3)


@formula("kN", V_ED.label, MECHANICS, name="V_Ed")
def root_shear(q: float, l: float) -> float:
    return scale(q * l, -3)


class Statics:
    """The signed actions of a beam. A slab overrides what differs."""

    def __init__(self, given: MemberInputs) -> None:
        self.given = given

    def validate(self, load: MemberLoad) -> None:
        if load.q is None:
            return
        if load.M_Edy or load.V_Ed:
            message = Text(
                "Give a uniform load, or a moment and a shear force, but not both.",
                "Geef een gelijkmatige last op, of een moment en een dwarskracht, maar niet beide.",
            )
            raise Refusal(load.at("q"), message)
        if self.given.span is None:
            raise Refusal(
                "span",
                Text(
                    "A uniform load needs the span.", "Voor een gelijkmatige last is de overspanning nodig."
                ),
            )
        if self.given.system not in ("simple", "cantilever"):
            message = Text(
                "In a continuous member the actions depend on the other spans. Enter the moment and the shear "
                "force; the combinations calculator gives them.",
                "In een doorgaand element hangen de snedekrachten af van de andere velden. Vul moment en "
                "dwarskracht in; de berekening van combinaties geeft ze.",
            )
            raise Refusal(load.at("q"), message)

    def moment(self, load: MemberLoad, trace: Trace = SILENT) -> float:
        if load.q is None:
            return trace.value(M_ED, load.M_Edy)
        return trace(
            root_moment if self.given.system == "cantilever" else midspan_moment,
            load.q,
            need(self.given.span),
        )

    def shear(self, load: MemberLoad, trace: Trace = SILENT) -> float:
        if load.q is None:
            return trace.value(V_ED, load.V_Ed)
        return trace(
            root_shear if self.given.system == "cantilever" else support_shear, load.q, need(self.given.span)
        )

    def flange_shear(self, load: MemberLoad) -> float:
        return self.shear(load) if load.V_flange is None else load.V_flange
