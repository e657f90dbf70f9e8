"""Every check of a cage. One cage and the search for the lightest both go through here."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from betoncheck.codes.cover import C_MIN_DUR, C_NOM
from betoncheck.codes.loads import SERVICE_STATES, titles
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from . import bending, detailing, fatigue, fatigue_strength, service, shear
from .cage import A_s, Cage, Ring, mass
from .fatigue import Fatigue, block_of
from .inputs import ULTIMATE_STATES, PileLoad
from .pile import D_calc, Pile
from .service import Service

CHECKS = (*bending.CHECKS, *shear.CHECKS, *service.CHECKS, *fatigue.CHECKS, *detailing.CHECKS)
VALUES = (
    *(D_calc, C_MIN_DUR, C_NOM, A_s, mass),
    *(*bending.VALUES, *shear.VALUES, *service.VALUES, *fatigue_strength.VALUES, *detailing.VALUES),
)

_STRAINED = Text(
    "At the moment resistance under {loads}, a bar is strained beyond ε_ud. The horizontal branch allows that; "
    "the inclined branch keeps to the limit.",
    "Bij het bezwijkmoment onder {loads} rekt een staaf verder dan ε_ud. De horizontale tak staat dat toe; "
    "de hellende tak houdt zich aan de grens.",
)
_SEGMENT = Text(
    "Under {loads} the shear rests on V_Rd,c of the segment and exceeds 65% of it. The rectangle inside the links, "
    "like IDEA StatiCa, may ask for links here.",
    "Bij {loads} steunt de dwarskracht op V_Rd,c van het segment en is zij groter dan 65% daarvan. De rechthoek binnen "
    "de beugels kan hier, net als IDEA StatiCa, beugels vragen.",
)
_BRITTLE = Text(
    "There is tension under {loads}, and the bars are weaker than the uncracked concrete: they yield at the first crack.",
    "Er is trek bij {loads}, en de staven zijn zwakker dan het ongescheurde beton: ze vloeien bij de eerste scheur.",
)
_LESS_COVER = Text(
    "The required cover that was entered, {entered} mm, is less than the computed {computed} mm.",
    "De opgegeven vereiste dekking, {entered} mm, is kleiner dan de berekende {computed} mm.",
)


class Task(NamedTuple):
    """Some checks. Unless it `needs_spacing`, they come out the same for all cages with one ring."""

    run: Callable[[Cage], object]
    needs_spacing: bool = False


class Checker:
    """Enters checks on one sheet."""

    def __init__(self, pile: Pile, sheet: Sheet) -> None:
        self.pile, self.sheet = pile, sheet
        self.service = Service(pile, sheet)
        self._flagged: dict[Text, list[PileLoad]] = {}

    def tasks(self, loads: Sequence[PileLoad]) -> list[Task]:
        """With `detailing.check_cage`, these are all the checks."""
        sheet = self.sheet
        tasks = [task for load in loads for task in self._tasks_of(load)]
        if cycles := self.fatigue(loads):
            tasks += [
                Task(lambda cage: cycles.check_steel(sheet, cage.ring)),
                Task(lambda cage: cycles.check_concrete(sheet, cage.ring)),
                Task(lambda cage: cycles.check_shear(sheet, cage.ring)),
            ]
        return [*tasks, Task(lambda cage: detailing.check_least_steel(sheet, cage.ring, loads))]

    def _tasks_of(self, load: PileLoad) -> list[Task]:
        sheet = self.sheet
        if load.state in SERVICE_STATES:
            return [Task(lambda cage: self.service.check(cage.ring, load))]
        if load.state not in ULTIMATE_STATES:
            return []
        tasks = [
            Task(lambda cage: bending.check_bending(sheet, cage.ring, load)),
            Task(lambda cage: bending.check_interaction(sheet, cage.ring, load)),
        ]
        if bending.limits_the_depth(self.pile, load):
            tasks.append(Task(lambda cage: bending.check_depth(sheet, cage.ring, load)))
        if load.V_Ed:
            tasks.append(Task(lambda cage: shear.check_shear(sheet, cage, load), needs_spacing=True))
        return tasks

    def fatigue(self, loads: Sequence[PileLoad]) -> Fatigue | None:
        cyclic = [load for load in loads if load.state == "fatigue"]
        return Fatigue(self.pile, cyclic) if cyclic else None

    def check(self, cage: Cage, loads: Sequence[PileLoad]) -> None:
        """Enter every check, and note what deserves a warning."""
        for task in self.pile.each(self.tasks(loads)):
            task.run(cage)
        detailing.check_cage(self.sheet, cage)
        for load in self.pile.each(loads):
            for warning in self._warnings(cage, load):
                self._flagged.setdefault(warning, []).append(load)

    def _warnings(self, cage: Cage, load: PileLoad) -> list[Text]:
        pile, ring = self.pile, cage.ring
        found = []
        if load.state in ULTIMATE_STATES:
            unlimited = pile.given.steel_branch == "horizontal"
            if unlimited and bending.limits(ring, load)[0].eps_s > pile.situation(load).steel.eps_ud:
                found.append(_STRAINED)
            if shear.leans_on_the_segment(cage, load):
                found.append(_SEGMENT)
        least = min(end.N for end in block_of(load).ends) if load.state == "fatigue" else load.N_Ed
        if least < 0 and ring.A_s * pile.steel.f_yk < pile.outline.area * pile.concrete.f_ctm:
            found.append(_BRITTLE)
        return found

    def warn(self) -> None:
        """Call it once, after the last `check`."""
        self.service.limits.warn()
        for warning, loads in self._flagged.items():
            self.sheet.warn(warning(loads=titles(loads)))

    def report(self, cage: Cage, loads: Sequence[PileLoad]) -> None:
        """The values and the steps of a cage that has been checked."""
        sheet, ring = self.sheet, cage.ring
        self._report_section(cage)
        if any(load.state in ULTIMATE_STATES for load in loads):
            bending.report(sheet, ring, loads)
        shear.report(sheet, cage, loads)
        self.service.report(ring, loads)
        if cycles := self.fatigue(loads):
            cycles.report(sheet, ring)
        trace = sheet.trace(Text("Detailing", "Detaillering"))
        sheet.values["A_s_min"] = detailing.check_least_steel(sheet, ring, loads, trace)
        sheet.values.update(detailing.check_cage(sheet, cage, trace))

    def _report_section(self, cage: Cage) -> None:
        sheet, pile, ring = self.sheet, self.pile, cage.ring
        self._report_cover(ring)
        trace = sheet.trace(
            Text("Section with the cage {cage}", "Doorsnede met de korf {cage}", cage=cage.name)
        )
        sheet.values["D_calc"] = pile.diameter(trace)
        _, _, sheet.values["A_s"] = ring.sizes(trace)
        sheet.values["mass"] = cage.mass(trace)

    def _report_cover(self, ring: Ring) -> None:
        sheet = self.sheet
        cover = self.pile.required_cover(ring.dia, ring.link_dia, sheet.trace(Text("Cover", "Dekking")))
        sheet.values.update(c_min_dur=cover.c_min_dur, c_nom=cover.c_nom)
        if cover.c_nom is None:
            sheet.not_checked(
                Text(
                    "The cover: enter the required cover to check it",
                    "De dekking: vul daarvoor de vereiste dekking in",
                )
            )
        elif cover.computed is not None and cover.c_nom < cover.computed:
            sheet.warn(_LESS_COVER(entered=cover.c_nom, computed=cover.computed))
