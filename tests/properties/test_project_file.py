"""Damaged project files are read or refused, and the worker answers whatever they hold."""

import json
from base64 import b64encode

from hypothesis import strategies as st

from betoncheck.calculators import kinds
from betoncheck.core.refusal import Refusal
from betoncheck.project.file import read_project
from betoncheck.project.run import run_unguarded
from betoncheck.worker import handle
from tests.properties.strategies import examples, holds_for, places_of, with_input
from tests.support import example, strict_json

FILE = json.dumps({"format": 1, "title": "Één", "calculations": [example("interface")]}, ensure_ascii=False)
SCALARS = st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=4)
JSON = st.recursive(
    SCALARS, lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=3), inner)
)


@holds_for(
    st.sampled_from(["utf-8", "utf-16", "cp1252"]),
    st.integers(0, 600),
    st.integers(0, 9),
    st.binary(max_size=4),
)
def test_damaged_file(encoding, at, lost, inserted):
    whole = FILE.encode(encoding)
    for data in (whole[:at] + inserted + whole[at + lost :], whole[:at]):
        answer = json.loads(
            handle(json.dumps({"op": "project.read", "data": b64encode(data).decode()}), print)
        )
        try:
            project = read_project(data)
        except Refusal as refusal:
            assert answer == {"error": refusal.errors[0].message}
        else:
            assert answer == {"value": project}


@holds_for(st.data(), JSON)
def test_any_json_anywhere(data, junk):
    for kind in kinds():
        calculation = examples(kind)[0]
        path = data.draw(st.sampled_from([path for path, _, _ in places_of(calculation)]))
        key = data.draw(st.sampled_from(["name", "kind", "code", "annex", "parameters", "input"]))
        for damaged in (with_input(calculation, {path: junk}), calculation | {key: junk}):
            result = run_unguarded(damaged, detailed=False)
            assert strict_json(result.to_dict())["ok"] is result.ok
