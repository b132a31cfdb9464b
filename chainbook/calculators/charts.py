"""The rating chart, shared by the chapters that rate a chain."""

from collections.abc import Callable, Iterable

from ..core.figure import Axis, Figure, spread
from ..parts.chain import Chain
from ..parts.drives.rating import rating


def curve(xs: Iterable[float], y: Callable[[float], float | None]) -> list[complex]:
    """The points of a function, where it has a value."""
    return [complex(x, value) for x in xs if (value := y(x)) is not None]


def rating_chart(alt: str, speeds: tuple[float, float], powers: tuple[float, float] | None = None) -> Figure:
    return Figure(
        alt,
        Axis("Speed of the small sprocket", "speed", True, speeds),
        Axis("Power", "power", True, powers),
        height=400,
    )


def add_rating(
    figure: Figure, chain: Chain, teeth: float, speeds: tuple[float, float], colour: str, count: int = 60
) -> None:
    """An estimated rating is dashed, and says so."""
    estimated = chain.family in ("b", "double-pitch")
    points = curve(spread(*speeds, count, log=True), lambda speed: rating(chain, teeth, speed).value)
    figure.line(
        points,
        colour=colour,
        style="dash" if estimated else "line",
        width=2,
        name=f"{chain.name}, {teeth:g} teeth{' (estimate)' * estimated}",
    )
