"""Old and new piles under one cap: the new ones share only in what comes after they are connected."""

from collections.abc import Sequence

from betoncheck.core.clause import MECHANICS
from betoncheck.core.formula import formula
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from .cap import Cap, Resultant
from .inputs import Actions, Inputs
from .piles import Pile


@formula("kN", Text("Pile force, both stages", "Paalkracht, beide fasen"), MECHANICS, name="P")
def both_stages(P_old: float, P_added: float) -> float:
    return P_old + P_added


def _resultant(load: Actions) -> Resultant:
    return load.N_Ed, load.M_Edy, load.M_Edz


def _require_resisted(cap: Cap, resultant: Resultant, load: Actions) -> None:
    if moment := cap.unresisted(resultant):
        message = Text(
            "The piles that carry this load stand in one row or at one point, and cannot resist a moment about it. "
            "An axial force beside them causes such a moment too. Add a second row, or let a beam take the moment.",
            "De palen die deze belasting dragen, staan in één rij of op één punt en kunnen geen moment daarom opnemen. "
            "Ook een normaalkracht ernaast geeft zo'n moment. Voeg een tweede rij toe, of laat een balk het opnemen.",
        )
        raise Refusal(load.at(moment), message)


class Stages:
    def __init__(self, sheet: Sheet, given: Inputs, piles: Sequence[Pile], cap: Cap) -> None:
        self.cap = cap
        self._old: Cap | None = None
        self._preload: Resultant = (0.0, 0.0, 0.0)
        old = [pile for pile in piles if not pile.new]
        if not old:
            message = Text(
                "All piles are marked as new. For a new foundation, mark none.",
                "Alle palen zijn als nieuw aangemerkt. Merk bij een nieuwe fundering geen enkele paal aan.",
            )
            raise Refusal("piles", message)
        carried: dict[Pile, float] = {}
        if len(old) < len(piles):
            if given.preload is None:
                message = Text(
                    "Required with new piles: enter the load on the group at the time that they are joined to the cap.",
                    "Verplicht bij nieuwe palen: vul in wat de oude palen dragen als de nieuwe worden gekoppeld.",
                )
                raise Refusal("preload", message)
            self._old = Cap(old, sheet.trace(Text("The old piles alone", "Alleen de oude palen")))
            self._preload = _resultant(given.preload)
            _require_resisted(self._old, self._preload, given.preload)
            carried = dict(zip(old, self._old.forces(self._preload), strict=True))
        self._terms = [
            (carried.get(pile, 0.0), *influence)
            for pile, influence in zip(piles, cap.influences, strict=True)
        ]

    def _added(self, load: Actions) -> Resultant:
        N, M_y, M_z = self._preload
        return load.N_Ed - N, load.M_Edy - M_y, load.M_Edz - M_z

    def forces(self, load: Actions) -> list[float]:
        N, M_y, M_z = added = self._added(load)
        _require_resisted(self.cap, added, load)
        return [before + a * N + b * M_y + c * M_z for before, a, b, c in self._terms]

    def explain(self, sheet: Sheet, heading: Text, pile: Pile, load: Actions) -> None:
        """Trace the force in one pile."""
        if self._old is None:
            self.cap.force(pile, self._added(load), sheet.trace(heading))
            return
        before = 0.0
        if not pile.new:
            first = Text(
                "{heading}: before the new piles", "{heading}: vóór de nieuwe palen", heading=heading
            )
            before = self._old.force(pile, self._preload, sheet.trace(first))
        trace = sheet.trace(
            Text("{heading}: the added load", "{heading}: de extra belasting", heading=heading)
        )
        trace(both_stages, before, self.cap.force(pile, self._added(load), trace))
