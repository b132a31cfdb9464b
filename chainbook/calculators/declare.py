"""How a calculator, a figure or a table is declared. Both front ends run what is declared here."""

import importlib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple

from ..core.checks import Check
from ..core.errors import ChainbookError
from ..core.figure import Figure
from ..core.markup import plain
from ..core.plot import plot
from ..core.table import Table
from ..core.units import system
from ..core.values import Value
from ..core.worked import checks_html, checks_text, values_html, values_text
from .fields import Field


class Download(NamedTuple):
    """A file that is made only when asked for, in the reader's units."""

    label: str
    filename: str
    make: Callable[[str], str]


class Answer(NamedTuple):
    values: Sequence[Value[Any]] = ()
    checks: Sequence[Check] = ()
    figure: Figure | None = None
    tables: Sequence[Table] = ()
    downloads: Sequence[Download] = ()


@dataclass(frozen=True)
class Calculator:
    """A figure is a calculator without fields; an exercise is one between a question and a solution."""

    name: str
    title: str
    fields: Sequence[Field]
    function: Callable[..., Answer]
    module: str
    units: str = "mm"
    role: str = "calculator"
    before: Callable[[], str] = str
    after: Callable[[], str] = str

    def answer(self, inputs: Mapping[str, str], units: str) -> Answer:
        return self.function(**{f.name: f.read(inputs.get(f.name, f.default), units) for f in self.fields})

    def reply(self, inputs: Mapping[str, str], units: str, *, text: bool = True) -> dict[str, Any]:
        """All that a front end shows for these inputs, as plain data. Bad input gives an ``error``."""
        reply: dict[str, Any] = {"fields": {}, "error": "", "html": "", "text": "", "figure": None, "downloads": []}
        try:
            units = system(units)
            for field in self.fields:
                reply["invalid"] = field.name
                reply["fields"][field.name] = field.shown(inputs.get(field.name, field.default), units)
            reply["invalid"] = None
            answer = self.answer(inputs, units)
        except ChainbookError as error:
            return reply | {"error": plain(str(error)), "text": plain(str(error))}
        tables = [table.in_units(units) for table in answer.tables]
        return reply | {
            "html": "".join(
                [
                    *(table._repr_html_() for table in tables),
                    values_html(answer.values, units),
                    checks_html(answer.checks, units),
                ]
            ),
            "text": "\n".join(
                [*map(repr, tables), *values_text(answer.values, units), *checks_text(answer.checks, units)]
            )
            if text
            else "",
            "figure": answer.figure and plot(answer.figure, units),
            "downloads": [download.label for download in answer.downloads],
        }

    def download(self, inputs: Mapping[str, str], units: str, index: int) -> dict[str, str]:
        try:
            wanted = self.answer(inputs, units).downloads[index]
            return {"filename": wanted.filename, "content": wanted.make(units)}
        except ChainbookError as error:
            return {"error": plain(str(error))}


CALCULATORS: dict[str, Calculator] = {}
TABLES: dict[str, Callable[[], Table]] = {}


def register(declared: Calculator) -> Calculator:
    if CALCULATORS.setdefault(declared.name, declared) is not declared:
        raise ValueError(f"{declared.name!r} is declared twice")
    return declared


def calculator(
    name: str, title: str, *fields: Field, units: str = "mm"
) -> Callable[[Callable[..., Answer]], Calculator]:
    """Its name and its fields' names appear in links, so they never change."""
    return lambda function: register(Calculator(name, title, fields, function, function.__module__, units))


def figure(name: str, title: str, units: str = "mm") -> Callable[[Callable[[], Figure]], Calculator]:
    return lambda draw: register(
        Calculator(name, title, (), lambda: Answer(figure=draw()), draw.__module__, units, "figure")
    )


def table(name: str) -> Callable[[Callable[[], Table]], Callable[[], Table]]:
    return lambda build: TABLES.setdefault(name, build)


@cache
def discover(package: str) -> None:
    """Imports every module of a package, so that what they declare is registered."""
    import pkgutil

    for module in pkgutil.walk_packages(importlib.import_module(package).__path__, package + "."):
        importlib.import_module(module.name)
