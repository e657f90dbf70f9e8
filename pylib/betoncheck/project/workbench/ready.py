"""The ready studies that a calculator ships in its module `studies`."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from importlib import import_module
from importlib.util import find_spec
from typing import Any

from betoncheck import calculators
from betoncheck.core.inputs import Record
from betoncheck.core.inputs.scalars import Choice
from betoncheck.core.refusal import InputError, Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.studies import Curve, ReadyStudy
from betoncheck.core.text import Text, Voice

from .entries import amount, entries
from .plot import Line, Plot, Point
from .variables import Variable, variable_of
from .work import Work


def ready_studies(kind: str) -> dict[str, ReadyStudy[Any]]:
    package = f"{calculators.__name__}.{kind.replace('-', '_')}"
    if find_spec(f"{package}.studies") is None:
        return {}
    return {study.key: study for study in import_module(f"{package}.studies").STUDIES}


def settings_of(study: ReadyStudy[Any], settings: Mapping[str, Any]) -> list[Variable]:
    """The numbers that the study rests on. Each can be the one that varies."""
    found = map(variable_of, entries(study.settings, settings, ["ec2-2004"], "EN"))
    return [replace(v, span=study.span) if v.path == study.varied else v for v in found if v]


def describe_study(study: ReadyStudy[Any], voice: Voice) -> dict[str, Any]:
    return {
        "key": study.key,
        "title": voice.plain(study.title),
        "group": voice.plain(study.group),
        "caption": voice(study.caption),
        "varied": study.varied,
        "variables": [variable.describe(voice) for variable in settings_of(study, {})],
        "choices": [
            {"path": key, "label": voice.plain(field.label), "present": field.default}
            | {"options": [option.describe(voice) for option in field.options.values()]}
            for key, field in study.settings.fields.items()
            if isinstance(field, Choice)
        ],
    }


def read_settings(study: ReadyStudy[Any], settings: Mapping[str, Any]) -> Record:
    """A refusal names the setting in its message."""
    try:
        read: Record = Sheet("ec2-2004", "EN").read(study.settings, dict(settings))
    except Refusal as refusal:
        raise Refusal(refusal.errors[0].field, _named(study, refusal.errors[0])) from None
    return read


def _named(study: ReadyStudy[Any], error: InputError) -> Text:
    field = study.settings.fields.get(error.field)
    return Text.same("{label}: {why}", label=field.label, why=error.message) if field else error.message


def draw(
    study: ReadyStudy[Any], settings: Mapping[str, Any], variable: Variable, xs: Sequence[float]
) -> Work[Plot]:
    lines = []
    for done, curve in enumerate(study.curves):
        points = []
        for x in xs:
            points.append(_point(study, curve, {**settings, **variable.change(x)}))
            yield done / len(study.curves)
        lines.append(Line(curve.name, points, _point(study, curve, settings).y, curve.colour, curve.dash))
    base = Text("Base case, at {x}", "Basisgeval, bij {x}", x=amount(variable.present, variable.unit))
    return Plot(variable, xs, study.axis, lines, base)


def _point(study: ReadyStudy[Any], curve: Curve[Any], settings: Mapping[str, Any]) -> Point:
    try:
        return Point(curve.value(read_settings(study, settings)))
    except Refusal as refusal:
        return Point(None, refusal.errors[0].message)
