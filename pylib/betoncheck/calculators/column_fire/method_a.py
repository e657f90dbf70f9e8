"""EN 1992-1-2: the conditions of method A, and its tables for columns and walls."""

from abc import abstractmethod

from betoncheck.codes.fire_tables import A_FIRE, FIRE_AXIS_DISTANCE, FIRE_MINUTES, FIRE_SIZE, SIZE_MIN
from betoncheck.core.clause import EC2_FIRE, OUR_RULE, Clause
from betoncheck.core.editions import FIRST_GENERATION
from betoncheck.core.formula import Trace, formula
from betoncheck.core.national import National
from betoncheck.core.refusal import Refusal
from betoncheck.core.sheet import Sheet
from betoncheck.core.text import Text

from . import tables
from .inputs import FireLoad
from .member import Member, Method

CONDITIONS = EC2_FIRE("5.3.2(2)")
E_MAX = National(
    "e_max",
    "",
    Text("Largest eccentricity over the depth", "Grootste excentriciteit gedeeld door de hoogte"),
    CONDITIONS,
    values={"EN": 0.15, "BE": 0.4},
    status={"NL": "unconfirmed"},
    codes=FIRST_GENERATION,
    limits=(0.01, 0.4),
)
_TABLE_LENGTH, _EQUATION_LENGTH, _TABLE_LEVEL = 3000, 6000, 0.7
_BELGIAN = Clause(Text("EN 1992-1-2:2004, Belgian table", "EN 1992-1-2:2004, Belgische tabel"))

_OTHER_METHODS = Text(
    "Other methods reach further, but are not offered here: Method B, Annex B (500 °C isotherm, zones) and Annex C.",
    "Methode B, bijlage C, of de 500 °C-isotherm- en zonemethode van bijlage B reiken verder; die zitten hier niet in.",
)
_USE_EQUATION = Text(
    "Choose the equation, which reaches this length and load level.",
    "Kies de vergelijking; die geldt wel voor deze lengte en dit belastingniveau.",
)
_NO_LOADS = Text(
    "Without loads it is not verified that the eccentricity is at most {e_max} times the depth, as method A requires.",
    "Zonder belastingen is niet nagegaan of de excentriciteit ten hoogste {e_max} maal de hoogte is, zoals methode A eist.",
)
_SIZES = Text("A ratio of sizes, not of loads.", "Een verhouding van afmetingen, niet van belastingen.")
_NO_ENTRY = Text(
    "The table has no entry for this duration, load level and number of bars.",
    "De tabel heeft geen waarde voor deze tijdsduur, dit belastingniveau en dit aantal staven.",
)
_TOO_NARROW = Text(
    "The table has no axis distance at this width.", "De tabel heeft bij deze breedte geen wapeningsafstand."
)
_DURABILITY = Text(
    "The table asks an axis distance of only 10 mm: the cover for durability and bond will govern.",
    "De tabel vraagt een wapeningsafstand van slechts 10 mm: de dekking voor duurzaamheid en aanhechting is maatgevend.",
)


@formula("", Text("Load level", "Belastingniveau"), EC2_FIRE("5.3.2"))
def mu_fi(N_Ed_fi: float, N_Rd: float) -> float:
    return N_Ed_fi / N_Rd


def beyond(field: str, problem: Text, advice: Text = _OTHER_METHODS) -> Refusal:
    return Refusal(field, Text.same("{problem} {advice}", problem=problem, advice=advice))


class Eurocode(Method):
    DURATIONS = FIRE_MINUTES

    def __init__(self, member: Member, sheet: Sheet) -> None:
        self.member = member
        N_Rd = member.given.N_Rd
        self.levels: list[tuple[FireLoad | None, float]] = (
            [(load, mu_fi(load.N_Ed, N_Rd)) for load in member.loads]
            if N_Rd
            else [(None, member.given.mu_fi)]
        )
        """Each load with its load level, or the one level that was entered."""
        self.mu_fi = max(level for _, level in self.levels)
        if not member.geometry.wall:
            _require_conditions(member, sheet)
        if member.loads and not N_Rd:
            self._require_possible_level()

    def _require_possible_level(self) -> None:
        """No member resists more than its squash load, so that gives the lowest load level there can be."""
        member, geometry = self.member, self.member.geometry
        squash = (geometry.outline.area * member.concrete.f_cd + geometry.A_s * member.steel.f_yd) / 1e3
        least = mu_fi(max(load.N_Ed for load in member.loads), squash)
        if least > self.mu_fi + 1e-9:
            message = Text(
                "The load level is at least {least}, not {mu}: the section carries at most {N} kN at normal temperature.",
                "Het belastingniveau is ten minste {least}, niet {mu}: de doorsnede draagt koud ten hoogste {N} kN.",
            )
            raise Refusal("mu_fi", message(least=least, mu=self.mu_fi, N=squash))

    @abstractmethod
    def axis_distance(self, minutes: int, size: float) -> float | None:
        """What a member like this one needs at another size."""

    def report(self, sheet: Sheet, trace: Trace) -> None:
        if N_Rd := self.member.given.N_Rd:
            trace(mu_fi, max(load.N_Ed for load in self.member.loads), N_Rd)
        else:
            trace.value(mu_fi, self.mu_fi)

    def require_range(self, longest: float, highest: float) -> None:
        member = self.member
        wall = member.geometry.wall
        equation_fits = not wall and member.l_0_fi <= _EQUATION_LENGTH and self.mu_fi <= 1 + 1e-9
        advice = _USE_EQUATION if equation_fits else _OTHER_METHODS
        if not wall and member.l_0_fi > longest:
            problem = Text(
                "The effective length in fire is {l} mm; this method reaches {most} mm.",
                "De kniklengte bij brand is {l} mm; deze methode gaat tot {most} mm.",
            )
            raise beyond("l_0_fi", problem(l=member.l_0_fi, most=longest), advice)
        if self.mu_fi > highest + 1e-9:
            problem = Text(
                "The load level is {mu}; this method reaches {most}.",
                "Het belastingniveau is {mu}; deze methode gaat tot {most}.",
            )
            raise beyond("mu_fi", problem(mu=self.mu_fi, most=highest), advice)

    def require_equation_range(self) -> None:
        self.require_range(_EQUATION_LENGTH, 1)


def _require_conditions(member: Member, sheet: Sheet) -> None:
    geometry = member.geometry
    if len(geometry.bars) < 4:
        raise beyond(
            "bars", Text("Method A needs at least four bars.", "Methode A vraagt ten minste vier staven.")
        )
    if geometry.A_s >= 0.04 * geometry.outline.area:
        raise beyond(
            "bars", Text("Method A needs less than 4% of steel.", "Methode A vraagt minder dan 4% wapening.")
        )
    e_max = sheet.national(E_MAX)
    if not member.loads:
        sheet.warn(_NO_LOADS(e_max=e_max))
    for load in member.loads:
        for axis in geometry.axes:
            e, most = 1e3 * max(map(abs, load.end_moments(axis))) / load.N_Ed, e_max * geometry.depth(axis)
            if e > most * (1 + 1e-9):
                problem = Text(
                    "Under {load} the eccentricity is {e} mm; method A allows {most} mm.",
                    "Bij {load} is de excentriciteit {e} mm; methode A staat {most} mm toe.",
                )
                raise beyond("loads", problem(load=load.title, e=e, most=most))


class Tabulated(Eurocode):
    def __init__(self, member: Member, sheet: Sheet) -> None:
        super().__init__(member, sheet)
        self.require_range(_TABLE_LENGTH, _TABLE_LEVEL)
        self.one_side = member.given.heated == "one_side"
        self._belgian = sheet.annex == "BE"
        eight_bars = len(member.geometry.bars) >= 8
        self._columns = {
            minutes: tables.column_levels(minutes, self._belgian, eight_bars) for minutes in FIRE_MINUTES
        }
        if member.geometry.wall:
            rule = Text(
                "A wall is at most 40 times as high as it is thick.",
                "Een wand is ten hoogste 40 maal zo hoog als dik.",
            )
            sheet.assume(rule, EC2_FIRE("5.4").unconfirmed)
            if member.given.length > 40 * member.size:
                raise Refusal("length", rule)

    def requirement(self, minutes: int, level: float, size: float) -> tables.Requirement:
        if self.member.geometry.wall:
            return tables.wall(minutes, self.one_side, level)
        if self.one_side:
            return tables.column_on_one_side(minutes, self._belgian)
        return tables.column(self._columns[minutes], level, size)

    def axis_distance(self, minutes: int, size: float) -> float | None:
        size_min, a_fire = self.requirement(minutes, self.mu_fi, size)
        return a_fire if size_min and size >= size_min else None

    def check(self, minutes: int, sheet: Sheet) -> None:
        member = self.member
        for load, level in self.levels:
            size_min, a_fire = self.requirement(minutes, level, member.size)
            sheet.check(FIRE_SIZE, size_min, member.size, load, note=_SIZES if size_min else _NO_ENTRY)
            note = _SIZES if a_fire else _TOO_NARROW if size_min else _NO_ENTRY
            sheet.check(FIRE_AXIS_DISTANCE, a_fire, member.a, load, note=note)

    def report(self, sheet: Sheet, trace: Trace) -> None:
        super().report(sheet, trace)
        member, minutes, clause = self.member, self.member.given.fire, self._clause(sheet)
        size_min, a_fire = self.requirement(minutes, self.mu_fi, member.size)
        least_size = SIZE_MIN.variant(clause=clause, symbol="b_min")
        if size_min is None:
            trace.missing(least_size, _NO_ENTRY)
            sheet.warn(Text.same("{problem} {advice}", problem=_NO_ENTRY, advice=_OTHER_METHODS))
        else:
            trace.value(least_size, size_min)
        if a_fire is None:
            trace.missing(A_FIRE.variant(clause=clause), _TOO_NARROW if size_min else _NO_ENTRY)
        else:
            trace.value(A_FIRE.variant(clause=clause), a_fire, self._entries(minutes))
        if a_fire == 10:
            sheet.warn(_DURABILITY)
        if member.geometry.wall or not self.one_side:
            sheet.assume(
                Text("Linear interpolation in the table", "Lineaire interpolatie in de tabel"), OUR_RULE
            )

    def _entries(self, minutes: int) -> Text | None:
        """The cells that were read, so that the figure can be followed."""
        if self.member.geometry.wall or self.one_side:
            return None
        rows = [
            Text.same(
                "μ_fi = {level}: {pairs}", level=level, pairs=" ".join(f"{b:g}/{a:g}" for b, a in pairs)
            )
            for level, pairs in tables.around(self._columns[minutes], self.mu_fi).items()
        ]
        return Text("at b = {b} mm, from {rows}", "bij b = {b} mm, uit {rows}", b=self.member.size, rows=rows)

    def _clause(self, sheet: Sheet) -> Clause:
        minutes, highest = self.member.given.fire, self.mu_fi >= _TABLE_LEVEL - 1e-9
        if self.member.geometry.wall:
            table, sure = EC2_FIRE.table("5.4"), minutes < 240 or highest
        elif self._belgian:
            table, sure = _BELGIAN, True
        else:
            table = EC2_FIRE.table("5.2a")
            sure = sheet.annex == "EN" and (self.one_side or (highest and minutes in (60, 120)))
        return table if sure else table.unconfirmed
