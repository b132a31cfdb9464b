"""Plane geometry on an outline's public vertices, written apart from the package's own."""

import cmath
import math


def pieces(vertices):
    """Each edge as (start, end, centre or None, sweep)."""
    found = []
    for (x, y, bulge), (u, v, _) in zip(vertices, [*vertices[1:], vertices[0]], strict=True):
        start, end, sweep = complex(x, y), complex(u, v), 4 * math.atan(bulge)
        turn = cmath.rect(1, sweep)
        found.append((start, end, (end - start * turn) / (1 - turn) if bulge else None, sweep))
    return found


def tangents(piece):
    start, end, centre, sweep = piece
    if centre is None:
        return end - start, end - start
    return (start - centre) * 1j * sweep, (end - centre) * 1j * sweep


def distance(point, edges):
    def to(start, end, centre, sweep):
        if centre is None:
            share = ((point - start) / (end - start)).real
            if 0 <= share <= 1:
                return abs(point - start - share * (end - start))
        elif (math.copysign(1, sweep) * cmath.phase((point - centre) / (start - centre))) % math.tau <= abs(sweep):
            return abs(abs(point - centre) - abs(start - centre))
        return min(abs(point - start), abs(point - end))

    return min(to(*edge) for edge in edges)


def samples(edges, count=8):
    for start, end, centre, sweep in edges:
        for i in range(count + 1):
            yield (
                start + (end - start) * i / count
                if centre is None
                else centre + (start - centre) * cmath.rect(1, sweep * i / count)
            )


def first_gap(sprocket):
    """The edges within a tooth of the gap on the x axis."""
    edges = pieces(sprocket.outline().vertices())
    each = len(edges) // sprocket.gaps
    return edges[-each:] + edges[: each + 1]


def half_gap(edges, radius):
    """The angle from the x axis at which a circle first meets the edge."""
    angles = []
    for start, _, centre, sweep in edges:
        if centre is not None and abs(centre) > 1e-6:
            cosine = (radius**2 + abs(centre) ** 2 - abs(start - centre) ** 2) / (2 * radius * abs(centre))
            for way in (1, -1) if abs(cosine) <= 1 else ():
                angle = cmath.phase(centre) + way * math.acos(cosine)
                if angle > 0 and distance(cmath.rect(radius, angle), [(start, _, centre, sweep)]) < 1e-7:
                    angles.append(angle)
    return min(angles, default=None)


def push_in(edges, diameter, outside):
    """The radius at which a pin, pushed in along the x axis, first touches."""
    radius = outside + diameter
    while (room := distance(complex(radius), edges) - diameter / 2) > 1e-10:
        radius -= room
    return radius
