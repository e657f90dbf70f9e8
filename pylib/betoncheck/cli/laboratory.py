"""Compares punching tests on interior columns without links with each edition: test over predicted."""

import argparse
import csv
import json
import statistics
import sys
from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from betoncheck.core.editions import FIRST_GENERATION, Code
from betoncheck.core.inputs import need
from betoncheck.core.text import ENGLISH, Text
from betoncheck.figures import style
from betoncheck.figures.figure import Chart
from betoncheck.project.run import run

Row = Mapping[str, str]
EDITIONS: tuple[Code, ...] = ("ec2-2004", "pren-2021", "ec2-2023")
_REQUIRED = ("column_shape", "c1_mm", "d_mm", "fc_MPa", "rho_percent", "V_test_kN")


class Specimen(NamedTuple):
    d: float
    ratios: Mapping[Code, float]


def _number(row: Row, column: str, blank: float | None = None) -> float:
    cell = (row.get(column) or "").strip()
    if not cell and blank is not None:
        return blank
    try:
        return float(cell)
    except ValueError:
        raise ValueError(f"no number in {column}") from None


def _calculation(row: Row, code: Code) -> dict[str, Any]:
    """With partial factors of 1, and the tested strengths in place of characteristic ones."""
    if row["column_shape"] not in ("circle", "square", "rectangle"):
        raise ValueError("an unknown column_shape")
    side = _number(row, "c1_mm")
    rectangle = {"shape": "rectangle", "b": side, "h": _number(row, "c2_mm", side)}
    given = {
        "concrete": {"f_ck": _number(row, "fc_MPa")},
        "steel": {"f_yk": 500, "f_yd": min(_number(row, "fy_MPa", 500), 800)},
        "section": {"shape": "circle", "D": side} if row["column_shape"] == "circle" else rectangle,
        "d": _number(row, "d_mm"),
        "rho_l": _number(row, "rho_percent") / 100,
        "d_g": max(_number(row, "dg_mm", 16), 4),
        "loads": [{"V_Ed": _number(row, "V_test_kN")}],
    }
    factors = {"gamma_c" if code in FIRST_GENERATION else "gamma_V": 1}
    return {"kind": "punching", "code": code, "parameters": factors, "input": given}


def specimen(row: Row) -> Specimen:
    """Raises `ValueError` with the reason if the row is incomplete or any edition refuses it."""
    ratios = {}
    for code in EDITIONS:
        result = run(_calculation(row, code), detailed=False)
        if result.errors:
            raise ValueError(f"{result.errors[0].field} out of range")
        ratios[code] = _number(row, "V_test_kN") / need(result.values["V_Rd_c"])
    return Specimen(_number(row, "d_mm"), ratios)


def summary(specimens: Sequence[Specimen]) -> list[str]:
    lines = [f"{'Edition':<10}{'Tests':>7}{'Mean':>8}{'CoV':>8}{'Lowest':>8}{'Below 1':>9}"]
    for code in EDITIONS:
        ratios = [one.ratios[code] for one in specimens]
        mean = statistics.mean(ratios)
        scatter, below = statistics.stdev(ratios) / mean, sum(ratio < 1 for ratio in ratios)
        lines.append(f"{code:<10}{len(ratios):>7}{mean:>8.3f}{scatter:>8.3f}{min(ratios):>8.2f}{below:>9}")
    return lines


def chart(specimens: Sequence[Specimen]) -> Chart:
    plot = Chart(Text.same("Effective depth d (mm)"), Text.same("Test / predicted"), from_zero=True)
    depths = [one.d for one in specimens]
    plot.line([(min(depths), 1), (max(depths), 1)], colour=style.MUTED, width=1, dash="dash")
    for code, colour in ((EDITIONS[0], style.SERIES[0]), (EDITIONS[-1], style.SERIES[1])):
        points = [(one.d, one.ratios[code]) for one in specimens]
        plot.markers(points, code, colour=colour, size=5, marker="circle-open")
    return plot


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m betoncheck.cli.laboratory", description=__doc__)
    parser.add_argument(
        "file", type=Path, help=f"CSV with {', '.join(_REQUIRED)}; optional: c2_mm, fy_MPa, dg_mm"
    )
    parser.add_argument("--least-depth", type=float, default=100, metavar="MM", help="default: 100")
    parser.add_argument(
        "--only",
        action="append",
        default=[],
        metavar="COLUMN=VALUE",
        help="keep rows with this value; may be repeated",
    )
    parser.add_argument("--each", action="store_true", help="also print the ratios of each test")
    parser.add_argument(
        "--plot", type=Path, metavar="JSON", help="write the ratios against the depth as a plotly figure"
    )
    return parser


def _read(path: Path, only: Sequence[str]) -> list[tuple[int, Row]]:
    """The rows that were asked for, each with its line number."""
    wanted = {column: value for column, _, value in (condition.partition("=") for condition in only)}
    with path.open(encoding="utf-8-sig", newline="") as file:
        reader = csv.DictReader(file)
        if missing := [column for column in (*_REQUIRED, *wanted) if column not in (reader.fieldnames or ())]:
            raise ValueError(f"it has no column {', '.join(missing)}")
        return [(reader.line_num, row) for row in reader if all(row[key] == wanted[key] for key in wanted)]


def _compare(rows: Sequence[tuple[int, Row]], least_depth: float, each: bool) -> list[Specimen]:
    specimens, left_out = [], Counter[str]()
    for line, row in rows:
        try:
            if _number(row, "d_mm") < least_depth:
                raise ValueError(f"d below {least_depth:g} mm")
            specimens.append(specimen(row))
        except ValueError as reason:
            left_out[str(reason)] += 1
            continue
        if each:
            print(f"line {line}:", *(f"{code} {ratio:.3f}" for code, ratio in specimens[-1].ratios.items()))
    for why, count in left_out.most_common():
        print(f"Left out: {count} with {why}")
    return specimens


def main(argv: Sequence[str] | None = None) -> int:
    arguments = _parser().parse_args(argv)
    try:
        specimens = _compare(_read(arguments.file, arguments.only), arguments.least_depth, arguments.each)
        if len(specimens) < 2:
            raise ValueError("fewer than two tests are left")
        print(*summary(specimens), sep="\n")
        if arguments.plot:
            arguments.plot.write_text(json.dumps(chart(specimens).to_json(ENGLISH)), encoding="utf-8")
    except (OSError, ValueError, csv.Error) as problem:
        print(f"{arguments.file}: {problem}", file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main())
