"""A drawing as inline SVG, for pages that must print without scripts."""

import cmath
import re

from .figure import COLOURS, Figure, tint
from .markup import escape, plain

_DASHES = {"dash": "6 4", "dot": "2 3", "centre": "12 3 2 3"}
_TEXT = 12


def svg(figure: Figure, units: str, width: int, height: int) -> str:
    low, high = figure.bounds()
    scale = min((width - 4 * _TEXT) / (high - low).real, (height - 2 * _TEXT) / (high - low).imag)

    def place(point: complex) -> complex:
        return (point - (low + high) / 2).conjugate() * scale + complex(width, height) / 2

    def pair(point: complex) -> str:
        return f"{point.real:.2f},{point.imag:.2f}"

    marks = []
    for stroke in figure.strokes:
        colour = COLOURS["steel" if stroke.colour == "paper" else stroke.colour]
        if stroke.style == "dots":
            path = "".join(f"M{pair(place(point))}h0" for point in stroke.paths[0])
        else:
            path = "".join("M" + " ".join(pair(place(point)) for point in points) for points in stroke.paths)
        marks.append(
            f'<path d="{path}" fill="{tint(stroke.colour) if stroke.style == "fill" else "none"}" stroke="{colour}" '
            f'stroke-width="{0.7 * stroke.width:.2f}" stroke-dasharray="{_DASHES.get(stroke.style, "none")}" stroke-linecap="round"/>'
        )
    for arrow in figure.arrows:
        tip, back = place(arrow.tip), -7 * (arrow.direction / (abs(arrow.direction) or 1)).conjugate()
        corners = (tip, tip + back * cmath.rect(1, 0.3), tip + back * cmath.rect(1, -0.3))
        marks.append(f'<path d="M{" ".join(map(pair, corners))}z" fill="{COLOURS[arrow.colour]}"/>')
    for label in figure.labels:
        side = label.side / (abs(label.side) or 1)
        at = place(label.at) + complex(4 * side.real, _TEXT * (0.35 - 0.8 * side.imag))
        anchor = "start" if side.real > 0.4 else "end" if side.real < -0.4 else "middle"
        text = re.sub(
            r"_\{(.*?)\}", r'<tspan baseline-shift="sub" font-size="75%">\1</tspan>', escape(label.written(units))
        )
        marks.append(
            f'<text x="{at.real:.1f}" y="{at.imag:.1f}" text-anchor="{anchor}" fill="{COLOURS[label.colour]}">{text}</text>'
        )
    style = f"font-size:{_TEXT}px;paint-order:stroke;overflow:visible"
    return f'<svg viewBox="0 0 {width} {height}" role="img" aria-label="{escape(plain(figure.alt))}" style="{style}">{"".join(marks)}</svg>'
