"""Text in English and Dutch, and the voice that prints it plainly or as safe markup."""

import re
from dataclasses import dataclass
from functools import cache
from string import Formatter
from typing import Any, Self

from .numbers import Lang, localise, show
from .symbols import symbol_html, symbol_text

# `$` and `%` mean something to plotly: TeX and hover templates.
_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&#34;", "$": "&#36;", "%": "&#37;"})
_SYMBOL = re.compile(r"(?<!\w)([ΔΣ]?[^\W\d_]\*?)_([^\W_]+(?:,[^\W_]+)*)(?!\w)")


def escape(text: str) -> str:
    """Markup that shows exactly `text`, in a page and in a chart."""
    return text.translate(_ESCAPES)


@cache
def _pieces(template: str, html: bool) -> tuple[tuple[str, str | None, str], ...]:
    return tuple(
        (_SYMBOL.sub(r"\1<sub>\2</sub>", escape(literal)) if html else literal, name, spec or "")
        for literal, name, spec, _ in Formatter().parse(template)
    )


class Text(str):
    """A phrase in both languages. As a string it is the English one.

    Placeholders are filled by keyword, here or by calling the text later:
    `Text("Limited to {limit} MPa", "Begrensd op {limit} MPa", limit=12.0)`. Numbers get the
    language's decimal mark, a list is joined with commas, and a plain string is taken as the
    user's own words. In the templates, `σ_n` and `v_Rd,c` print with a subscript.
    """

    _templates: dict[Lang, str]
    _arguments: dict[str, object]

    def __new__(cls, en: str, nl: str, /, **arguments: object) -> Self:
        text = super().__new__(cls, ENGLISH.fill(en, arguments) if arguments else en)
        text._templates = {"en": en, "nl": nl}
        text._arguments = arguments
        return text

    def __call__(self, **arguments: object) -> "Text":
        return Text(self._templates["en"], self._templates["nl"], **self._arguments, **arguments)

    def __getnewargs_ex__(self) -> tuple[tuple[str, str], dict[str, object]]:
        return (self._templates["en"], self._templates["nl"]), self._arguments

    @staticmethod
    def same(template: str, /, **arguments: object) -> "Text":
        """A text without words, such as `Text.same("u_1 = {u} mm", u=u)`."""
        return Text(template, template, **arguments)


@dataclass(frozen=True)
class Voice:
    """How output is printed: in which language, and as plain text or as markup.

    Markup holds only the tags that this package writes; everything else in it is escaped.
    """

    lang: Lang = "en"
    html: bool = False

    def __call__(self, value: object, spec: str = "") -> str:
        """Print a `Text`, a number, a list of those, or the user's own words."""
        if isinstance(value, Text):
            return self.fill(value._templates[self.lang], value._arguments)
        if isinstance(value, str):
            return escape(value) if self.html else value
        if isinstance(value, list | tuple):
            decimal_commas = self.lang == "nl" and any(isinstance(item, float) for item in value)
            return ("; " if decimal_commas else ", ").join(self(item, spec) for item in value)
        if isinstance(value, int | float):
            return localise(format(value, spec), self.lang) if spec else show(value, self.lang)
        return "–" if value is None else self(str(value))

    def fill(self, template: str, arguments: dict[str, object]) -> str:
        return "".join(
            literal if name is None else literal + self(arguments[name], spec)
            for literal, name, spec in _pieces(template, self.html)
        )

    def optional(self, text: str | None) -> str | None:
        return None if text is None else self(text)

    def plain(self, text: str | None) -> str | None:
        """In this language, but never as markup: for names and units that the page sets as text."""
        return Voice(self.lang).optional(text)

    def symbol(self, name: str) -> str:
        return symbol_html(name) if self.html else symbol_text(name)

    def deep(self, data: Any) -> Any:
        """JSON data with each `Text` in it printed. Other strings are left as they are."""
        if isinstance(data, Text):
            return self(data)
        if isinstance(data, dict):
            return {key: self.deep(value) for key, value in data.items()}
        if isinstance(data, list | tuple):
            return [item if type(item) is float else self.deep(item) for item in data]
        return data


ENGLISH = Voice()
