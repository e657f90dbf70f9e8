"""The piles under the bracing, by the rules of the pile group."""

from collections.abc import Sequence

from betoncheck.calculators.pile_group.cap import Cap
from betoncheck.calculators.pile_group.checks import Use, most_compressed, most_pulled
from betoncheck.calculators.pile_group.piles import Pile
from betoncheck.core.refusal import Refusal
from betoncheck.core.text import Text


class Foundation:
    def __init__(self, cap: Cap) -> None:
        if cap.unresisted((0, 1, 0)) or cap.unresisted((1, 0, 0)):
            message = Text(
                "These piles cannot hold the building upright. Enter two rows or more, at different z, "
                "that do not all stand to one side in a line.",
                "Deze palen kunnen het gebouw niet overeind houden. Vul twee of meer rijen in, op verschillende z, "
                "die niet alle aan één kant op een lijn staan.",
            )
            raise Refusal("piles", message)
        self.cap = cap
        corners = cap.corners()
        self._piles = [cap.piles[index] for index in corners]
        self._influences = [cap.influences[index] for index in corners]

    def worst(self, feet: Sequence[tuple[float, float]]) -> tuple[Use, Use]:
        """In compression and in tension, over all loads. `locate` tells the pile and the load."""
        forces = [a * N + b * M for N, M in feet for a, b, _ in self._influences]
        piles = self._piles * len(feet)
        return most_compressed(piles, forces), most_pulled(piles, forces)

    def locate(self, use: Use) -> tuple[Pile, int]:
        load, corner = divmod(use.pile, len(self._piles))
        return self._piles[corner], load
