"""One calculation in the report."""

from dataclasses import dataclass

from betoncheck.calculators import calculator, kinds
from betoncheck.core.editions import ANNEX_NAMES, CODE_NAMES
from betoncheck.core.result import Result, describe, input_of, sheet_of
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text, Voice

from .drawings import drawings_html
from .inputs import inputs_html
from .markup import State, bullets, optional, part, stamp, tag
from .results import UNITY, Data, checks_html, premises_html, steps_html, table_html

MOST_LOADS, MOST_LOADS_IN_SHORT = 40, 10
_DRAWINGS_IN_SHORT = 2

_REFUSED = Text("Refused", "Geweigerd")
_NOTHING_CHECKED = Text(
    "The input was refused: nothing was checked.", "De invoer is geweigerd: er is niets getoetst."
)


@dataclass(frozen=True)
class Chapter:
    """`name` is plain text. The other texts are markup, and all but `body` also stand in the summary."""

    name: str
    state: State
    basis: str
    verdict: str
    unity: str
    finding: str
    warnings: int
    body: str


def chapter(result: Result, voice: Voice, *, short: bool) -> Chapter:
    sheet = sheet_of(result)
    title = calculator(result.kind).title if result.kind in kinds() else Text("Calculation", "Berekening")
    name = (result.name or "").strip() or Voice(voice.lang)(title)
    data = describe(result, voice, loads=False)
    state: State
    if sheet is None:
        state, word, unity, finding = "refused", voice(_REFUSED), "", voice(_NOTHING_CHECKED)
        basis = voice(title)
        body = bullets(
            [f"{tag('code', voice(e['field']))}: {e['message']}" for e in data["errors"]], "errors"
        )
    else:
        verdict = data["verdict"]
        state = "calculated" if not verdict["has_checks"] else "pass" if result.ok else "fail"
        word, unity = (
            verdict["word"],
            verdict["unity"] if verdict["check"] and result.unity is not None else "",
        )
        governing = " · ".join(filter(None, (verdict["check"], voice.optional(data["governing_load"]))))
        finding = "<br>".join(filter(None, (governing, *verdict["reasons"])))
        basis = f"{voice(title)} · {_edition(result, sheet, voice)}"
        body = _body(result, sheet, data, voice, short)
    banner = [
        stamp(state, word),
        optional("b", unity and f"{voice(UNITY)} {unity}"),
        optional("span", finding),
    ]
    opening = tag("p", basis, "basis") + tag("p", banner, "banner", state)
    return Chapter(name, state, basis, banner[0], unity, finding, len(result.warnings), opening + body)


def _edition(result: Result, sheet: Sheet, voice: Voice) -> str:
    """The code and annex in force, which need not be those asked for."""
    annex = ANNEX_NAMES[sheet.annex]
    if sheet.annex != "EN":
        annex = Text("National annex: {annex}", "Nationale bijlage: {annex}", annex=annex)
    names = [CODE_NAMES[sheet.code]] if calculator(str(result.kind)).follows_code else []
    return " · ".join(voice(name) for name in (names if sheet.code == "nen6720" else [*names, annex]))


def _body(result: Result, sheet: Sheet, data: Data, voice: Voice, short: bool) -> str:
    """The short form keeps all that qualifies the verdict, and drops how it was reached."""
    most_loads = MOST_LOADS_IN_SHORT if short else MOST_LOADS
    inputs = inputs_html(calculator(str(result.kind)).inputs, input_of(result), sheet, voice, most_loads)
    premises = [premise for premise in data["premises"] if not short or premise["status"] != "sourced"]
    drawings = (
        [d for d in sheet.drawings if not d.on_request][:_DRAWINGS_IN_SHORT] if short else sheet.drawings
    )
    # Where nothing is checked, the tables are the answer.
    all_tables = not short or not data["verdict"]["has_checks"]
    tables = [table_html(table, voice) for table in data["tables"] if table["main"] or all_tables]
    parts = [
        part(voice(Text("Input", "Invoer")), inputs),
        part(
            voice(Text("National values and assumptions", "Nationale waarden en aannames")),
            premises_html(premises, voice),
        ),
        part(voice(Text("Drawings and charts", "Tekeningen en grafieken")), drawings_html(drawings, voice)),
        part(voice(Text("Calculation", "Berekening")), "" if short else steps_html(data["steps"], voice)),
        part(voice(Text("Checks", "Toetsen")), checks_html(list(data["checks"].values()), voice)),
        *tables,
        part(voice(Text("Warnings", "Waarschuwingen")), bullets(data["warnings"], "warnings")),
        part(voice(Text("Conditions and remarks", "Voorwaarden en opmerkingen")), bullets(data["notes"])),
        part(voice(Text("Not checked", "Niet getoetst")), bullets(data["not_checked"])),
    ]
    return "".join(parts)
