"""Analysis programs whose headings give away their sign of N."""

from collections.abc import Sequence
from typing import NamedTuple

from .header import Heading
from .vocabulary import fold, is_compound_key, label_of

_MEMBER_KEY = "member/case"


class Program(NamedTuple):
    name: str
    positive: str
    """What a positive N is."""
    signature: tuple[str, ...]
    """Folded headings that must all be there; `|` parts alternatives. The first is that of N."""


ROBOT = Program("Robot", "compression", ("fx", _MEMBER_KEY, "my|mz"))
_PROGRAMS = (
    ROBOT,
    Program("SCIA Engineer", "tension", ("n", "dx", "case|belasting|bg", "vz", "my")),
    Program("ETABS / SAP2000", "tension", ("p", "outputcase|loadcasecombo", "m2", "m3")),
    Program("RFEM / RSTAB", "tension", ("n", "memberno|staafnr|staafno", "x|locationx", "mt", "my")),
)


def identify(headings: Sequence[Heading]) -> Program | None:
    present = {word for heading in headings for word in heading.readings}
    names = [name for heading in headings for name in heading.names]
    if any(is_compound_key(name) and label_of(fold(name.split("/")[0])) == "member" for name in names):
        present.add(_MEMBER_KEY)
    found = [p for p in _PROGRAMS if all(present.intersection(part.split("|")) for part in p.signature)]
    return found[0] if len(found) == 1 else None
