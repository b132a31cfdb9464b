"""A calculator's inputs. Every field's state is text, which is what a link carries."""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any

from ..core.errors import ChainbookError
from ..core.reading import read, read_choice, read_count, read_text
from ..core.units import digits, from_api, to_api, unit_of, with_unit
from ..parts.catalogue import chain, chains


class Field:
    """Free text. Subclasses add a slider (``stops``) or a menu (``options``) beside it."""

    typed = True  # whether it has a box to type in
    wide = True  # whether it takes a whole row
    play = False  # whether a button runs its slider

    def __init__(self, name: str, label: str, default: str = "", *, hint: str = "") -> None:
        self.name, self.label, self.default, self.hint = name, label, default, hint

    def read(self, text: str, units: str) -> Any:
        return read_text(text, self.label)

    def shown(self, text: str, units: str) -> tuple[str, str, int | None]:
        """For legal text: the state to keep, the text to show and the slider's position."""
        return text, text, None

    def options(self) -> Sequence[str]:
        return ()

    def stops(self, units: str) -> tuple[int, Sequence[str]]:
        """The slider's first position, and the text at each position."""
        return 0, ()


class Choice(Field):
    """One of a few options; the first is the default."""

    typed = wide = False

    def __init__(self, name: str, label: str, *options: str) -> None:
        super().__init__(name, label, options[0])
        self._options = options

    def read(self, text: str, units: str) -> str:
        return read_choice(text, self.label, self._options)

    def shown(self, text: str, units: str) -> tuple[str, str, int | None]:
        return super().shown(self.read(text, units), units)

    def options(self) -> Sequence[str]:
        return self._options


class ChainName(Field):
    """A chain of the given families (or any), from a menu or as people type it."""

    wide = False

    def __init__(self, default: str, *families: str, where: Callable[[Any], object] = bool) -> None:
        super().__init__("chain", "Chain", default)
        self._families, self._where = families, where

    def _suits(self, found: Any) -> bool:
        return (not self._families or found.family in self._families) and bool(self._where(found))

    def read(self, text: str, units: str) -> Any:
        found = chain(text)
        if not self._suits(found):
            raise ChainbookError(
                f"This calculator does not cover chain {found.name}: choose one from its menu, such as {self.default}."
            )
        return found

    def shown(self, text: str, units: str) -> tuple[str, str, int | None]:
        return super().shown(chain(text).name, units)

    def options(self) -> Sequence[str]:
        return [found.name for found in chains() if self._suits(found)]


class Count(Field):
    """A whole (or half) number. The slider covers the usual range; typing may go beyond it."""

    wide = False

    def __init__(
        self,
        name: str,
        label: str,
        default: float,
        low: int,
        high: int,
        *,
        halves: bool = False,
        play: bool = False,
        strict: bool = False,
    ) -> None:
        super().__init__(name, label, f"{default:g}")
        self._teeth = (
            not strict and "teeth" in label.lower()
        )  # half teeth may be typed; the chain decides if they are legal
        self._low, self._high, self._per, self.play, self._strict = low, high, 2 if halves else 1, play, strict

    def read(self, text: str, units: str) -> float:
        low, high = (self._low, self._high) if self._strict else (0, 1e6)
        if self._teeth:
            with suppress(ChainbookError):
                return read_count(text, self.label, low, high, halves=True)
        return read_count(text, self.label, low, high, halves=self._per == 2)

    def shown(self, text: str, units: str) -> tuple[str, str, int | None]:
        number = self.read(text, units)
        return f"{number:.10g}", f"{number:.10g}", round(min(max(number, self._low), self._high) * self._per)

    def stops(self, units: str) -> tuple[int, Sequence[str]]:
        first = self._low * self._per
        return first, [f"{i / self._per:g}" for i in range(first, self._high * self._per + 1)]


class Number(Field):
    """A quantity. ``span`` is the slider's range in API units; with no default it may be left blank."""

    wide = False

    def __init__(
        self,
        name: str,
        label: str,
        default: str,
        kind: str,
        span: tuple[float, float] | None = None,
        *,
        hint: str = "",
        play: bool = False,
    ) -> None:
        super().__init__(name, label, default, hint=hint)
        self._kind, self._span, self.play = kind, span, play

    def read(self, text: str, units: str) -> float | None:
        if not text.strip() and (self.hint or not self.default):
            return None
        return read(text, self._kind, self.label, low=-1e9, unit=unit_of(self._kind, units))

    def shown(self, text: str, units: str) -> tuple[str, str, int | None]:
        value, unit = self.read(text, units), unit_of(self._kind, units)
        if value is None:
            return "", "", None
        number, stops = from_api(value, unit), self._numbers(unit)
        nearest = min(range(len(stops)), key=lambda i: abs(stops[i] - number), default=None)
        bare = text.strip()[-1].isdigit() or text.strip()[-1] in ".,¼½¾⅛⅜⅝⅞"
        return (
            with_unit(f"{number:.12g}", unit) if bare else text.strip(),
            with_unit(digits(number, unit), unit),
            nearest,
        )

    def stops(self, units: str) -> tuple[int, Sequence[str]]:
        unit = unit_of(self._kind, units)
        return 0, [with_unit(f"{number:g}", unit) for number in self._numbers(unit)]

    def _numbers(self, unit: str) -> list[float]:
        """Round numbers across the span: evenly spaced, or in even ratios where it is wide."""
        if self._span is None:
            return []
        low, high = (from_api(end, unit) for end in self._span)
        if low > 0 and high > 30 * low:
            powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
            numbers = [mantissa * 10.0**power for power in powers for mantissa in _MANTISSAS]
        else:
            power = 10.0 ** math.floor(math.log10((high - low) / 40))
            step = max(m * power for m in (1, 2, 5) if m * power <= (high - low) / 40 * (1 + 1e-9))
            numbers = [i * step for i in range(math.floor(low / step), math.ceil(high / step) + 1)]
        return [round(n, 9) for n in numbers if self._span[0] - 1e-9 <= to_api(n, unit) <= self._span[1] + 1e-9]


_MANTISSAS = (1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.8, 2, 2.2, 2.5, 2.8, 3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5, 7, 7.5, 8, 9)
