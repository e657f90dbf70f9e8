"""Checks each pile under each load, and finds the reserves of the group."""

from collections.abc import Sequence
from typing import Any

from betoncheck.codes.feasibility import FEASIBILITY
from betoncheck.codes.loads import checked_loads
from betoncheck.core.checks import passes, worst
from betoncheck.core.clause import MECHANICS
from betoncheck.core.exhibits import Handover, Table
from betoncheck.core.expression import ceil, larger
from betoncheck.core.formula import Trace, formula
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from . import checks, figures
from .cap import COUNT, C_y, C_z, Cap
from .checks import COMPRESSION, P_MAX, P_MIN, TENSION, most_compressed, most_pulled, pile_unity
from .inputs import CapLoad, Inputs
from .piles import Pile, place, spring
from .staging import Stages

_LONGEST_NAME = 180


@formula("kN", Text("Axial reserve", "Normaalkrachtreserve"), MECHANICS)
def N_res(R_c: float, P_i: float, sum_k: float, k: float) -> float:
    return (R_c - P_i) * sum_k / k


@formula(
    "", Text("Extra piles, jacked to an equal share", "Extra palen, gevijzeld tot een gelijk deel"), MECHANICS
)
def n_extra(N: float, R_c: float, n: float) -> float:
    return larger(0, ceil(N / R_c - n))


@formula("", Text("Extra piles, not jacked", "Extra palen, niet gevijzeld"), MECHANICS)
def n_extra_unjacked(N: float, N_0: float, R_c: float, n: float) -> float:
    return larger(0, ceil((N - N_0) / (R_c - N_0 / n) - n))


CHECKS = (COMPRESSION, TENSION)
VALUES = (
    *(COUNT, spring, C_y, C_z, P_MAX, P_MIN, N_res, n_extra, n_extra_unjacked),
    *checks.MOMENT_RESERVES["y"],
    *checks.MOMENT_RESERVES["z"],
)


def run(given: Inputs, sheet: Sheet) -> None:
    loads = checked_loads(sheet, given.loads)
    trace = sheet.trace(Text("The group", "De paalgroep"))
    piles = place(sheet, given.pile, given.piles, trace)
    cap = Cap(piles, trace)
    stages = Stages(sheet, given, piles, cap)
    highest, lowest = _check_loads(sheet, stages, loads)
    sheet.values |= {"n": len(piles), "k": piles[0].k, "C_y": cap.C_y, "C_z": cap.C_z}
    sheet.note(FEASIBILITY)
    sheet.not_checked(*checks.NOT_CHECKED)
    if sheet.detailed:
        _explain(sheet, stages, loads)
        sheet.tables += [_springs(cap), _envelope(piles, highest, lowest)]
    trace = sheet.trace(
        Text("Extremes and reserves, over all loads", "Uitersten en reserves, over alle belastingen")
    )
    sheet.values |= {"P_max": trace.value(P_MAX, max(highest)), "P_min": trace.value(P_MIN, min(lowest))}
    sheet.values |= checks.moment_reserves(cap, "y", highest, lowest, trace)
    sheet.values |= checks.moment_reserves(cap, "z", highest, lowest, trace)
    terms = [(pile.R_c, force, cap.sum_k, pile.k) for pile, force in zip(piles, highest, strict=True)]
    sheet.values["N_res"] = trace(N_res, *min(terms, key=lambda term: N_res(*term)))
    trace.remark(Text("for a load at the centre of stiffness", "voor een last in het stijfheidscentrum"))
    _extra_piles(sheet, given, piles, max(load.N_Ed for load in loads), trace)
    label = Text(
        "Send the pile forces to a pile calculation", "Stuur de paalkrachten naar een paalberekening"
    )
    sheet.handovers.append(Handover(label, "pile", lambda: {"loads": _pile_loads(stages, loads)}))


def _check_loads(sheet: Sheet, stages: Stages, loads: Sequence[CapLoad]) -> tuple[list[float], list[float]]:
    """Enter both checks for each load, and return the highest and the lowest force in each pile."""
    piles = stages.cap.piles
    highest = lowest = stages.forces(loads[0])
    for load in sheet.each(loads):
        forces = stages.forces(load)
        highest = [a if a > b else b for a, b in zip(highest, forces, strict=True)]
        lowest = [a if a < b else b for a, b in zip(lowest, forces, strict=True)]
        _, pressure, R_c = most_compressed(piles, forces)
        _, pull, R_t = most_pulled(piles, forces)
        sheet.check(COMPRESSION, pressure, R_c, load)
        sheet.check(TENSION, pull, R_t, load, note=checks.NO_TENSILE_RESISTANCE if pull and not R_t else None)
    return highest, lowest


def _explain(sheet: Sheet, stages: Stages, loads: Sequence[CapLoad]) -> None:
    piles = stages.cap.piles
    for check, find in ((COMPRESSION, most_compressed), (TENSION, most_pulled)):
        load = sheet.shown(check, loads)
        pile = piles[find(piles, stages.forces(load)).pile]
        heading = Text.same("{check} ({pile}, {load})", check=check.label, pile=pile.label, load=load.title)
        stages.explain(sheet, heading, pile, load)
    tension_governs = sheet.outcomes[COMPRESSION.name].unity != sheet.unity
    load = sheet.shown(TENSION if tension_governs else COMPRESSION, loads)
    forces = stages.forces(load)
    figures.add_plan(sheet, piles, forces, load.title)
    figures.add_profiles(sheet, piles, forces, load.title)


def _extra_piles(sheet: Sheet, given: Inputs, piles: Sequence[Pile], N: float, trace: Trace) -> None:
    sheet.values |= {"n_extra": None, "n_extra_unjacked": None}
    if any(pile.new for pile in piles) or len({(pile.k, pile.R_c) for pile in piles}) > 1:
        return
    n, R_c = len(piles), piles[0].R_c
    sheet.values["n_extra"] = int(trace(n_extra, N, R_c, n))
    trace.remark(
        Text(
            "for the largest axial force; moments are ignored",
            "voor de grootste normaalkracht; zonder momenten",
        )
    )
    if given.preload is None:
        return
    if given.preload.N_Ed / n >= R_c:
        why = Text("the old piles have nothing left", "de oude palen hebben niets meer over")
        trace.missing(n_extra_unjacked, why)
        return
    sheet.values["n_extra_unjacked"] = int(trace(n_extra_unjacked, N, given.preload.N_Ed, R_c, n))
    trace.remark(Text("elastic, and so an upper bound", "elastisch, en dus een bovengrens"))


def _springs(cap: Cap) -> Table:
    columns = [COUNT.label, Text.same("C_y (kNm/rad)"), Text.same("C_z (kNm/rad)")]
    title = Text("Rotation stiffness", "Rotatiestijfheid")
    return Table(title, columns, [(len(cap.piles), cap.C_y, cap.C_z)], caption=FEASIBILITY, main=True)


def _envelope(piles: Sequence[Pile], highest: Sequence[float], lowest: Sequence[float]) -> Table:
    largest = max(highest)
    rows, failing = [], []
    for index, (pile, *extremes) in enumerate(zip(piles, highest, lowest, strict=True)):
        unity = worst(pile_unity(pile, force, largest) for force in extremes)
        name = Text("{pile} (new)", "{pile} (nieuw)", pile=pile.label) if pile.new else pile.label
        rows.append(
            [name, pile.y, pile.z, *(round(force, 1) for force in extremes), unity and round(unity, 3)]
        )
        failing += [] if passes(unity) else [index]
    sizes = map(Text.same, ("y (m)", "z (m)", "P_max (kN)", "P_min (kN)"))
    return Table(
        Text("Force in each pile", "Kracht per paal"),
        [Text("Pile", "Paal"), *sizes, Text("Unity", "Unity check")],
        rows,
        failing=failing,
        caption=Text("Over all loads. Compression is positive.", "Over alle belastingen. Druk is positief."),
    )


def _pile_loads(stages: Stages, loads: Sequence[CapLoad]) -> list[dict[str, Any]]:
    """The largest and the smallest force of each pile: no load in between can govern its section."""
    highest = [(force, loads[0]) for force in stages.forces(loads[0])]
    lowest = list(highest)
    for load in loads[1:]:
        for index, force in enumerate(stages.forces(load)):
            if force > highest[index][0]:
                highest[index] = force, load
            elif force < lowest[index][0]:
                lowest[index] = force, load
    return [
        {"name": _named(pile, load), "pile": pile.label, "N_Ed": round(force, 3) + 0.0}
        for pile, *extremes in zip(stages.cap.piles, highest, lowest, strict=True)
        for force, load in dict.fromkeys(extremes)
    ]


def _named(pile: Pile, load: CapLoad) -> Text:
    title = load.name[:_LONGEST_NAME] if load.name else load.title
    return Text.same("{pile}, {load}", pile=pile.label, load=title)
