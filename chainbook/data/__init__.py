"""The tables: one CSV each, whose opening ``#`` lines give its source and units. A blank is unknown."""

import csv
import os
from functools import cache

FOLDER = os.path.dirname(__file__)
Row = dict[str, str]


@cache
def rows(name: str) -> tuple[Row, ...]:
    """The rows of a table such as ``"iso_606/chains"``, as printed."""
    with open(os.path.join(FOLDER, f"{name}.csv"), encoding="utf-8", newline="") as file:
        return tuple(csv.DictReader(line for line in file if not line.startswith("#")))


@cache
def keyed(name: str) -> dict[str, Row]:
    """The same rows, by their first column."""
    return {next(iter(row.values())): row for row in rows(name)}


def number(cell: str, factor: float = 1.0) -> float | None:
    """A cell as a float, or ``None`` where it is blank."""
    return round(float(cell) * factor, 9) if cell else None


def band(name: str, value: float) -> Row | None:
    """The last row whose first column is at most ``value``: for tables of ranges that start there."""
    return next((row for start, row in reversed(keyed(name).items()) if float(start) <= value), None)


@cache
def listed(name: str) -> dict[str, Row]:
    """The rows of a table whose first column names several things, by each name."""
    return {key: row for keys, row in keyed(name).items() for key in keys.split()}


def ranged(name: str, value: float) -> Row | None:
    """The first row whose ``from`` and ``to`` hold the value. A blank ``to`` has no end."""
    return next(
        (row for row in rows(name) if float(row["from"]) - 1e-9 <= value <= float(row["to"] or "inf") + 1e-9), None
    )


def banded(row: Row, value: float) -> float:
    """The cell of a row under the last numeric heading that is at most ``value``, or under the first."""
    starts = [key for key in row if key.isdigit()]
    return float(row[next((start for start in reversed(starts) if int(start) <= value), starts[0])])


def neighbours(stops: list[float], value: float) -> list[tuple[int, float]]:
    """For linear interpolation: the one or two stops around a value, as (index, weight); empty beyond the ends."""
    for index, stop in enumerate(stops):
        if abs(value - stop) <= 1e-9 * stop:
            return [(index, 1.0)]
        if index and stops[index - 1] < value < stop:
            share = (value - stops[index - 1]) / (stop - stops[index - 1])
            return [(index - 1, 1 - share), (index, share)]
    return []
