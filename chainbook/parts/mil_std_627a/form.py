"""The ANSI tooth form: seating, working and topping curves, with one straight part."""

import cmath
import math
from typing import NamedTuple

from ...generated import mil_std_627a as mil
from ..outline import Segment


class Form(NamedTuple):
    """One flank of the gap on the x axis, with the standard's letters for its points."""

    a: complex  # centre of the seating curve
    b: complex  # centre of the topping curve
    c: complex  # centre of the working curve
    x: complex
    y: complex
    z: complex
    flank: list[Segment]


def form(root: float, roller: float, teeth: float, tilt: float | None = None) -> Form:
    """The form drawn for ``teeth``, on this root diameter. ``tilt`` is the angle of ab, normally 180°/teeth."""
    seat = mil.seating_diameter(D=roller) / 2
    tilt = 180 / teeth if tilt is None else tilt
    angle_a, angle_b = mil.angle_a(N=teeth), mil.angle_b(N=teeth)
    a = complex(root / 2 + seat)
    c = a + complex(mil.offset_t(D=roller, A=angle_a), -mil.offset_m(D=roller, A=angle_a))
    b = a + complex(-mil.offset_v(D=roller, C=tilt), mil.offset_w(D=roller, C=tilt))
    seating = Segment.about(a, root / 2, math.radians(angle_a - 90))
    working = Segment.about(c, seating.end, -math.radians(angle_b))
    z = b + 1j * -working.heading(1) * mil.cutter_topping_radius(D=roller, N=teeth, C=tilt)
    topping = Segment.about(b, z, cmath.phase(b / (z - b)))  # as far as its highest point
    return Form(a, b, c, seating.end, working.end, z, [seating, working, Segment(working.end, z), topping])
