"""The base of every object that reports results: each is declared once, with ``@result``."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cache
from typing import Any, Generic, overload

from . import markup
from .checks import Check
from .reading import read_choice
from .table import Column, Table
from .units import KINDS, system
from .values import NOT_APPLICABLE, T_co, Value
from .worked import checks_html


class result(Generic[T_co]):
    """Turns a method that returns a ``Value`` into an attribute that holds its plain number."""

    def __init__(self, method: Callable[[Any], Value[T_co]]) -> None:
        self.method = method
        self.__doc__ = method.__doc__

    def of(self, part: Part) -> Value[T_co]:
        known: dict[object, Value[T_co]] = vars(part).setdefault("_known", {})
        key = self.method.__qualname__
        if key not in known:
            known[key] = self.method(part)
        return known[key]

    @overload
    def __get__(self, part: None, owner: type) -> result[T_co]: ...
    @overload
    def __get__(self, part: Part, owner: type) -> T_co: ...
    def __get__(self, part: Part | None, owner: type) -> result[T_co] | T_co:
        return self if part is None else self.of(part).value


def _declared(cls: type) -> dict[str, result[Any]]:
    """A class's results, in the order in which its bases first declare them."""
    names = dict.fromkeys(name for base in reversed(cls.__mro__) for name in vars(base))
    return {name: found for name in names if isinstance(found := getattr(cls, name, None), result)}


_results: Callable[[type], dict[str, result[Any]]] = cache(_declared)


class Part:
    """Results as attributes, each of which can explain itself; checks; and display as a table."""

    @property
    def title(self) -> str:
        raise NotImplementedError

    def _checks(self) -> Iterable[Check]:
        return ()

    def explain(self, name: str) -> Value[Any]:
        """One result with its symbols, numbers and clause."""
        results = _results(type(self))
        known = name if isinstance(name, str) and name in results else read_choice(name, "result", results)
        return results[known].of(self)

    def limits(self, name: str) -> tuple[float, float] | None:
        """The lowest and highest allowed value of a result, or ``None`` where no tolerance is available."""
        return self.explain(name).limits

    def values(self, *names: str) -> list[Value[Any]]:
        """The named results, or all of them, as ``explain`` gives each; but none that does not apply."""
        return [v for name in names or _results(type(self)) if (v := self.explain(name)).flag != NOT_APPLICABLE]

    @property
    def checks(self) -> tuple[Check, ...]:
        """The part's own rules, then any input outside a formula's range that they do not cover."""
        checks = list(self._checks())
        for check in (check for value in self.values() for check in value.checks):
            if not any(check.name == other.name and other.status != "pass" for other in checks):
                checks.append(check)
        return tuple(checks)

    @property
    def ok(self) -> bool:
        """No check fails. Advice may remain."""
        return all(check.ok for check in self.checks)

    def table(self, units: str = "mm") -> Table:
        """Every result with its limits and source, in "mm" or "in"."""
        units = system(units)
        rows = [
            (v.label, markup.symbol_text(v.symbol), v.shown(units), v.shown_limits(units), v.source or v.note)
            for v in self.values()
        ]
        keep = [i for i in range(5) if any(row[i] for row in rows)]
        labels = ("Quantity", "Symbol", "Value", "Limits", "Source")
        return Table(
            self.title, [Column(labels[i]) for i in keep], [[row[i] for i in keep] for row in rows], units=units
        )

    def to_dict(self) -> dict[str, Any]:
        """The results (in API units) and checks as plain data, ready for JSON."""
        results = {
            name: {
                "value": v.value,
                "unit": KINDS[v.kind].api,
                "limits": v.limits,
                "source": v.source,
                "flag": v.flag,
                "note": markup.plain(v.note),
            }
            for name in _results(type(self))
            if (v := self.explain(name)).flag != NOT_APPLICABLE
        }
        return {"title": self.title, "results": results, "checks": [dict(vars(c)) for c in self.checks], "ok": self.ok}

    def __repr__(self) -> str:
        return f"<{self.title}>"

    def _repr_html_(self) -> str:
        return self.table()._repr_html_() + checks_html(self.checks, "mm")
