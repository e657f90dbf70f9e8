"""Input declarations. One declaration gives the validation, the form field and the reference page.

    class Links(Record):
        dia: float = number(Text("Diameter", "Diameter"), "mm", above=0, default=10)

A field without `default` is required; `default=None` makes it optional.
"""

from .conditions import absent, equals, given
from .declare import choice, choices, either, flag, integer, number, record, sequence, table, text, variant
from .field import Field, Reading
from .records import Group, OneOf, Record, need
from .scalars import Option

__all__ = [
    "Field",
    "Group",
    "OneOf",
    "Option",
    "Reading",
    "Record",
    "absent",
    "choice",
    "choices",
    "either",
    "equals",
    "flag",
    "given",
    "integer",
    "need",
    "number",
    "record",
    "sequence",
    "table",
    "text",
    "variant",
]
