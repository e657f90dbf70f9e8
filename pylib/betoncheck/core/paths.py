"""Paths into JSON data, such as `loads.0.N_Ed`."""

from collections.abc import Mapping
from typing import Any


def get_at(data: Any, path: str, default: Any = None) -> Any:
    for key in path.split("."):
        if isinstance(data, list) and key.isdecimal() and int(key) < len(data):
            data = data[int(key)]
        elif isinstance(data, Mapping) and key in data:
            data = data[key]
        else:
            return default
    return data


def changed(data: Any, changes: Mapping[str, Any]) -> Any:
    """A copy with new values at these paths; `None` removes a key. What is untouched is shared."""
    for path, value in changes.items():
        data = _with(data, path.split("."), value)
    return data


def _with(data: Any, keys: list[str], value: Any) -> Any:
    if not keys:
        return value
    key, *rest = keys
    if isinstance(data, list):
        return [_with(item, rest, value) if index == int(key) else item for index, item in enumerate(data)]
    copy = dict(data) if isinstance(data, Mapping) else {}
    copy[key] = _with(copy.get(key), rest, value)
    if copy[key] is None:
        del copy[key]
    return copy


def expand(data: Any, pattern: str) -> list[str]:
    """The paths that exist in `data` and match `pattern`, in which `*` stands for every list index."""
    before, star, after = pattern.partition(".*")
    if not star:
        return [] if get_at(data, pattern) is None else [pattern]
    items = get_at(data, before)
    count = len(items) if isinstance(items, list) else 0
    return [path for index in range(count) for path in expand(data, f"{before}.{index}{after}")]
