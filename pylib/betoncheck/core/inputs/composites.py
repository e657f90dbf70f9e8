"""Fields that hold other fields."""

from collections.abc import Sequence
from typing import Any, Unpack

from betoncheck.core.text import Text, Voice

from .field import Common, Field, Reading
from .records import Record
from .scalars import Choice, one_of


class Nested(Field):
    type = "record"
    json_types = (dict,)

    def __init__(self, label: Text, record: "RecordClass", **common: Unpack[Common]) -> None:
        super().__init__(label, **common)
        self.record = record

    def accepts(self) -> Text:
        return Text("the values {keys}", "de waarden {keys}", keys=list(self.record.fields))

    def members(self, raw: object) -> dict[str, Field]:
        return self.record.fields

    def read(self, raw: object, path: str, reading: Reading) -> Record | None:
        if isinstance(raw, dict):
            return self.record.read(raw, path, reading)
        self.reject(path, reading)
        return None

    def describe(self, key: str, voice: Voice) -> dict[str, Any]:
        return super().describe(key, voice) | self.record.describe(voice)


class Variant(Field):
    """One of several records, named by the key `by`: a section's `shape`, a bar's `layout`."""

    type = "variant"
    json_types = (dict,)

    def __init__(
        self, label: Text, by: str, records: Sequence["RecordClass"], **common: Unpack[Common]
    ) -> None:
        super().__init__(label, **common)
        self.by = by
        self.records = {record.tag.value: record for record in records}
        self.selector = Choice(label, [record.tag for record in records])

    def accepts(self) -> Text:
        tags = one_of([record.tag for record in self.records.values()])
        return Text("values with as {by} {tags}", "waarden met als {by} {tags}", by=self.by, tags=tags)

    def members(self, raw: object) -> dict[str, Field]:
        tag = raw.get(self.by) if isinstance(raw, dict) else None
        record = self.records.get(tag) if isinstance(tag, str) else None
        return {self.by: self.selector} | (record.fields if record else {})

    def read(self, raw: object, path: str, reading: Reading) -> Record | None:
        if not isinstance(raw, dict):
            self.reject(path, reading)
            return None
        tag = self.selector.read(raw.get(self.by), f"{path}.{self.by}", reading)
        if tag is None:
            return None
        return self.records[tag].read({key: raw[key] for key in raw if key != self.by}, path, reading)

    def describe(self, key: str, voice: Voice) -> dict[str, Any]:
        variants = [record.tag.describe(voice) | record.describe(voice) for record in self.records.values()]
        return super().describe(key, voice) | {"by": self.by, "variants": variants}


class Listing(Field):
    """A list of like items, read as a tuple: rows of a table, numbers, or points."""

    type = "list"
    json_types = (list,)

    def __init__(
        self, label: Text, item: Field, least: int, most: int, names: Sequence[Text], **common: Unpack[Common]
    ) -> None:
        super().__init__(label, **common)
        self.item = item
        self.least = least
        self.most = most
        self.names = names

    def accepts(self) -> Text:
        if self.most == 1:
            return Text("a list of one item", "een lijst van één item")
        count = (
            self.most
            if self.least == self.most
            else Text("{a} to {b}", "{a} tot {b}", a=self.least, b=self.most)
        )
        return Text("a list of {count} items", "een lijst van {count} items", count=count)

    def read(self, raw: object, path: str, reading: Reading) -> tuple[Any, ...]:
        if not isinstance(raw, list | tuple) or not self.least <= len(raw) <= self.most:
            self.reject(path, reading)
            return ()
        items = tuple(self.item.read(item, f"{path}.{index}", reading) for index, item in enumerate(raw))
        for index, item in enumerate(items):
            if isinstance(item, Record):
                item.index = index
        return items

    def describe(self, key: str, voice: Voice) -> dict[str, Any]:
        return super().describe(key, voice) | {
            "item": self.item.describe("", voice),
            "least": self.least,
            "most": self.most,
            "names": [voice(name) for name in self.names],
        }


class Either(Field):
    """A value that may take forms of different JSON types, such as a class name or an object."""

    type = "either"
    json_types = ()

    def __init__(self, label: Text, forms: Sequence[Field], **common: Unpack[Common]) -> None:
        super().__init__(label, **common)
        self.forms = forms
        for form in forms:
            form.default = self.default  # so that a choice which an edition lacks can give way

    def accepts(self) -> Text:
        first, *others = (form.accepts() for form in self.forms)
        return Text("{first}; or {others}", "{first}; of {others}", first=first, others=others)

    def form_of(self, raw: object) -> Field | None:
        """The form that takes this JSON type. A choice takes numbers only where no other form does."""
        fitting = [form for form in self.forms if isinstance(raw, form.json_types)]
        return next(
            (form for form in fitting if not isinstance(form, Choice)), fitting[0] if fitting else None
        )

    def members(self, raw: object) -> dict[str, Field]:
        form = self.form_of(raw)
        return form.members(raw) if form else {}

    def read(self, raw: object, path: str, reading: Reading) -> Any:
        form = self.form_of(raw)
        if form is None or (isinstance(form, Choice) and raw not in tuple(form.options)):
            return self.reject(path, reading)
        return form.read(raw, path, reading)

    def describe(self, key: str, voice: Voice) -> dict[str, Any]:
        return super().describe(key, voice) | {"forms": [form.describe(key, voice) for form in self.forms]}


RecordClass = type[Record]
