"""A drawing to scale or a chart, built from points x + iy in API units."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from .markup import symbol_text
from .values import Value

# One colour a quantity, all through the book. The numbered ones are for a chart's series.
COLOURS = {
    "ink": "#2b3440", "faint": "#9aa3ad", "steel": "#4a5868", "plate": "#5b7fa6", "paper": "#ffffff",
    "pitch": "#1668c7", "root": "#0b8060", "tip": "#8b3fc0", "roller": "#c26200", "pin": "#c2255c",
    "hub": "#7d6b12", "good": "#0b8060", "bad": "#cf222e",
    "1": "#1668c7", "2": "#c26200", "3": "#0b8060", "4": "#8b3fc0", "5": "#c2255c", "6": "#7d6b12", "7": "#0a8296", "8": "#4a5868",
}  # fmt: skip

Path = Sequence[complex]


class Axis(NamedTuple):
    title: str
    kind: str = "number"
    log: bool = False
    span: tuple[float, float] | None = None


class Stroke(NamedTuple):
    """Paths in one style: "line", "dash", "dot", "centre" (dash and dot), "fill" or "dots"."""

    paths: Sequence[Path]
    style: str
    colour: str
    width: float
    name: str


class Label(NamedTuple):
    at: complex
    text: str | Value[Any]
    side: complex  # the direction from the point to the text; 0 centres it
    colour: str

    def written(self, units: str) -> str:
        if isinstance(self.text, str):
            return self.text
        return f"{symbol_text(self.text.symbol)} {self.text.shown(units)}".strip()


class Arrow(NamedTuple):
    tip: complex
    direction: complex
    colour: str


class Shading(NamedTuple):
    """A map of one number over a chart's two axes, a row of ``values`` for each y."""

    x: Sequence[float]
    y: Sequence[float]
    values: Sequence[Sequence[float | None]]
    name: str
    step: float  # between contours


class Figure:
    """Without axes, a drawing with equal scales. ``alt`` says in words what it shows.

    Later marks cover earlier ones. A mark with a ``name`` is listed in the legend.
    """

    def __init__(self, alt: str, x: Axis | None = None, y: Axis | None = None, *, height: int = 380) -> None:
        self.alt, self.height = alt, height
        self.axes = (x, y) if x and y else None
        self.strokes: list[Stroke] = []
        self.labels: list[Label] = []
        self.arrows: list[Arrow] = []
        self.shading: Shading | None = None
        self.window: tuple[complex, complex] | None = None

    def line(self, *paths: Path, colour: str = "ink", style: str = "line", width: float = 1.5, name: str = "") -> None:
        self.strokes.append(Stroke(paths, style, colour, width, name))

    def shape(self, *paths: Path, colour: str = "steel", width: float = 1.25, name: str = "") -> None:
        """Closed, filled shapes. The colour "paper" makes a hole."""
        self.line(*([*path, path[0]] for path in paths), colour=colour, style="fill", width=width, name=name)

    def dots(self, points: Iterable[complex], *, colour: str = "ink", size: float = 6, name: str = "") -> None:
        self.line(list(points), colour=colour, style="dots", width=size, name=name)

    def label(self, at: complex, text: str | Value[Any], side: complex = 1j, *, colour: str = "ink") -> None:
        """Text beside a point. A ``Value`` is written as its symbol and size, in the reader's units."""
        self.labels.append(Label(at, text, side, colour))

    def arrow(self, tail: complex, tip: complex, *, colour: str = "ink", width: float = 1.5) -> None:
        self.line([tail, tip], colour=colour, width=width)
        self.arrows.append(Arrow(tip, tip - tail, colour))

    def dimension(
        self,
        a: complex,
        b: complex,
        text: str | Value[Any],
        offset: complex = 0,
        *,
        side: complex | None = None,
        along: float = 0.5,
        colour: str = "ink",
    ) -> None:
        """The distance from a to b, drawn ``offset`` away, labelled at the fraction ``along`` it."""
        start, end = a + offset, b + offset
        self.line([start, end], *([(a, start), (b, end)] if offset else []), colour=colour, width=0.75)
        self.arrows += [Arrow(start, a - b, colour), Arrow(end, b - a, colour)]
        self.label(
            start + (end - start) * along, text, (offset or (b - a) * 1j) if side is None else side, colour=colour
        )

    def view(self, low: complex, high: complex) -> None:
        """Show this window of a drawing, from its lower left to its upper right corner."""
        self.window = low, high

    def bounds(self) -> tuple[complex, complex]:
        """The window, or all that is drawn with some room for labels."""
        if self.window:
            return self.window
        points = [p for stroke in self.strokes for path in stroke.paths for p in path] + [
            label.at for label in self.labels
        ]
        xs, ys = [p.real for p in points] or [0.0], [p.imag for p in points] or [0.0]
        room = 0.04 * (max(max(xs) - min(xs), max(ys) - min(ys)) or 1) * (1 + 1j)
        return complex(min(xs), min(ys)) - room, complex(max(xs), max(ys)) + room


def tint(colour: str) -> str:
    """The pale fill that goes with a colour."""
    return "#" + "".join(f"{round(255 - 0.2 * (255 - c)):02x}" for c in bytes.fromhex(COLOURS[colour][1:]))


def arc(centre: complex, radius: float, start: float, end: float, step: float = 6) -> list[complex]:
    """Points on an arc between two angles in degrees, about ``step`` degrees apart."""
    count = max(2, math.ceil(abs(end - start) / step))
    return [centre + cmath.rect(radius, math.radians(start + (end - start) * i / count)) for i in range(count + 1)]


def circle(centre: complex, diameter: float, step: float = 6) -> list[complex]:
    return arc(centre, diameter / 2, 0, 360, step)


def box(a: complex, b: complex) -> list[complex]:
    """The rectangle with these opposite corners."""
    return [a, complex(b.real, a.imag), b, complex(a.real, b.imag), a]


def spread(low: float, high: float, count: int = 60, *, log: bool = False) -> list[float]:
    """Evenly spaced numbers, both ends included."""
    shares = (i / (count - 1) for i in range(count))
    return [low * (high / low) ** share if log else low + (high - low) * share for share in shares]
