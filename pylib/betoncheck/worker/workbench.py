"""Operations of the workbench. Those that take `patient` answer in slices."""

from typing import Any

from betoncheck.core.editions import Code
from betoncheck.core.result import Result
from betoncheck.core.sheet import Progress
from betoncheck.project.workbench import ready
from betoncheck.project.workbench.advice import advise
from betoncheck.project.workbench.compare import EDITION_NAMES, compare, describe_comparison
from betoncheck.project.workbench.plot import Plot
from betoncheck.project.workbench.study import Sweep, sweep
from betoncheck.project.workbench.variables import variables
from betoncheck.project.workbench.work import Design, Work

from . import Request
from .slices import Job

Answer = dict[str, Any]

_advice: Job[Answer] = Job()
_comparison: Job[dict[Code, Result]] = Job()
_study: Job[Sweep] = Job()
_example: Job[Plot] = Job()


def advice(request: Request, calculation: Answer, patient: bool) -> Answer:
    return _advice.advance(
        request,
        {"calculation": calculation, "voice": request.voice},
        lambda progress: advise(Design(calculation, progress), request.voice),
        dict,
        patient,
    )


def comparison(request: Request, calculation: Answer, patient: bool) -> Answer:
    return _comparison.advance(
        request,
        calculation,
        lambda progress: compare(Design(calculation, progress)),
        lambda results: describe_comparison(Design(calculation), results, request.voice),
        patient,
    )


def study_options(request: Request, calculation: Answer) -> Answer:
    """What a study of this valid calculation can vary, and under which editions."""
    design, voice = Design(calculation), request.voice
    return {
        "editions": [{"value": code, "label": voice.plain(EDITION_NAMES[code])} for code in design.editions],
        "variables": [
            variable.describe(voice) | {"group": voice.plain(group)}
            for group, members in variables(design)
            for variable in members
        ],
    }


def study(
    request: Request, calculation: Answer, varied: Answer, codes: list[Code], output: str, patient: bool
) -> Answer:
    """`varied` holds `path`, `span` and `count`. An `output` that no point has gives way to the first."""

    def start(progress: Progress) -> Work[Sweep]:
        design = Design(calculation, progress)
        variable = {v.path: v for _, members in variables(design) for v in members}[varied["path"]]
        return (yield from sweep(design, variable, variable.values(varied["span"], varied["count"]), codes))

    def describe(found: Sweep) -> Answer:
        outputs, plain = found.outputs(), request.voice.plain
        shown = output if output in outputs else next(iter(outputs))
        listed = [{"value": k, "label": plain(o.label), "group": plain(o.group)} for k, o in outputs.items()]
        return found.plot(shown).describe(request.voice) | {"output": shown, "outputs": listed}

    question = {"calculation": calculation, "varied": varied, "codes": codes}
    return _study.advance(request, question, start, describe, patient)


def examples(request: Request, kind: str) -> list[Answer]:
    """The ready studies of a calculator."""
    return [ready.describe_study(found, request.voice) for found in ready.ready_studies(kind).values()]


def example(request: Request, kind: str, key: str, settings: Answer, varied: Answer, patient: bool) -> Answer:
    """A ready study with these settings in place of its own."""
    found = ready.ready_studies(kind)[key]

    def start(_: Progress) -> Work[Plot]:
        ready.read_settings(found, settings)
        variable = {v.path: v for v in ready.settings_of(found, settings)}[varied["path"]]
        xs = variable.values(varied["span"], varied["count"])
        return (yield from ready.draw(found, settings, variable, xs))

    question = {"kind": kind, "key": key, "settings": settings, "varied": varied}
    return _example.advance(request, question, start, lambda plot: plot.describe(request.voice), patient)
