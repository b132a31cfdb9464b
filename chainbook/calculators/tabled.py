"""Tables of the book, made from parts or straight from the data."""

from collections.abc import Iterable, Mapping

from .. import data
from ..core.markup import symbol_text
from ..core.part import Part
from ..core.table import Cell, Column, Table
from ..core.units import UNITS, to_api


def of_parts(
    title: str, first: str, parts: Mapping[str, Part], headings: Mapping[str, str], note: str = "", units: str = "mm"
) -> Table:
    """A row for each part and a column for each named result. An empty heading means the result's symbol."""
    rows = {label: [part.explain(name) for name in headings] for label, part in parts.items()}
    columns = [Column(first)]
    for index, heading in enumerate(headings.values()):
        sample = next(
            (row[index] for row in rows.values() if row[index].value is not None), next(iter(rows.values()))[index]
        )
        columns.append(Column(heading or symbol_text(sample.symbol), sample.kind))
    cells = []
    for label, row in rows.items():
        flagged = [
            column.label
            for column, value in zip(columns[1:], row, strict=True)
            if value.flag in ("estimate", "reconstructed")
        ]
        cells.append([label, *(value.value for value in row), ", ".join(flagged)])
    if any(row[-1] for row in cells):
        return Table(title, [*columns, Column("Reconstructed")], cells, note, units)
    return Table(title, columns, [row[:-1] for row in cells], note, units)


def of_data(
    title: str, name: str, columns: Iterable[tuple[str, str, str | None]], note: str = "", units: str = "mm"
) -> Table:
    """A data file as printed. Each column is (its name in the file, its heading, its unit or None for text)."""
    columns = list(columns)

    def cell(text: str, unit: str | None) -> Cell:
        return None if not text else text if unit is None else to_api(float(text), unit)

    rows = [[cell(row[key], unit) for key, _, unit in columns] for row in data.rows(name)]
    return Table(title, [Column(heading, UNITS[unit or ""].kind) for _, heading, unit in columns], rows, note, units)
