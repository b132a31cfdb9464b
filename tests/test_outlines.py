"""Properties of the drawn outline, for every chain."""

import cmath
import math
import random
from itertools import pairwise

import pytest

import chainbook as cb
from chainbook import data

from . import geometry

ROLLER = [c.name for c in cb.chains("ansi") + cb.chains("b")]
TEETH = (9, 10, 13, 17, 24, 38, 57, 95, 150)


def assert_sound(wheel, corners=2):
    """Closed, every tooth the same, mirror-symmetric, and smooth but for the tip's corners."""
    edges, size = geometry.pieces(wheel.outline().vertices()), wheel.outside_diameter
    each, turn = len(edges) // wheel.gaps, cmath.rect(1, math.tau / wheel.gaps)
    assert each * wheel.gaps == len(edges)
    for edge, later in zip(edges, edges[each:] + edges[:each], strict=True):
        assert abs(edge[0] * turn - later[0]) < 1e-9 * size
        assert edge[3] == pytest.approx(later[3], abs=1e-9)
    near = geometry.first_gap(wheel)
    for point in geometry.samples(edges[:each], 4):
        assert geometry.distance(point.conjugate(), near) < 1e-7 * size
    kinks = [
        (a[1], cmath.phase(geometry.tangents(b)[0] / geometry.tangents(a)[1])) for a, b in pairwise(edges[: each + 1])
    ]
    sharp = [(point, angle) for point, angle in kinks if abs(angle) > 1e-6]
    assert len(sharp) <= corners
    assert all(angle > 0 for _, angle in sharp)
    if wheel.root_diameter:
        assert all(abs(point) == pytest.approx(size / 2) for point, _ in sharp)
    assert max(map(abs, geometry.samples(edges[:each], 16))) == pytest.approx(size / 2, rel=1e-9)
    assert sum(edge[3] for edge in edges[:each]) + sum(angle for _, angle in kinks) == pytest.approx(
        math.tau / wheel.gaps
    )


def assert_seats(wheel):
    """A roller pushed into a gap stops on the circle on which the gaps' chord is one pitch."""
    radius = geometry.push_in(geometry.first_gap(wheel), wheel.gauge_pin, wheel.outside_diameter / 2)
    assert 2 * radius * math.sin(math.pi / wheel.teeth) == pytest.approx(wheel.chain.pitch, abs=1e-7)
    assert wheel.gauge_pin == pytest.approx(wheel.chain.roller_diameter, abs=0.01)  # inches against ISO's two places


@pytest.mark.parametrize("name", ROLLER)
def test_iso_outline(name):
    for teeth in TEETH:
        tight, mean, wide = (cb.sprocket(name, teeth, form="iso", gap=gap) for gap in ("minimum", "mean", "maximum"))
        for wheel in (tight, mean, wide):
            assert_sound(wheel)
            assert_seats(wheel)
        low, high = mean.root_diameter / 2, wide.outside_diameter / 2
        for share in (0.05, 0.2, 0.4, 0.6, 0.8, 0.98):
            a, b, c = (
                geometry.half_gap(geometry.first_gap(w), low + share * (high - low)) for w in (tight, mean, wide)
            )
            assert a < b < c


@pytest.mark.parametrize("name", [c.name for c in cb.chains("ansi")])
def test_ansi_outline(name):
    for teeth in (5, 7, *TEETH):
        wheel = cb.sprocket(name, teeth)
        assert wheel.form == "ansi"
        assert_sound(wheel)
        assert_seats(wheel)
        assert wheel.outside_diameter == pytest.approx(wheel.chain.pitch * (0.6 + 1 / math.tan(math.pi / teeth)))


@pytest.mark.parametrize("chain", cb.chains("double-pitch"), ids=lambda c: c.name)
def test_double_pitch_outline(chain):
    kinds = (
        [(0, {})]
        if chain.large_roller
        else [(0, {}), (0, {"cut": "double"}), (0.5, {}), (0.5, {"method": "space cutter"})]
    )
    for teeth in (5, 6, 9, 12, 18, 37, 60, 150):
        for half, options in kinds:
            wheel = cb.sprocket(chain, teeth + half, **options)
            assert wheel.gaps == (2 * (teeth + half) if half or options else teeth)
            assert_sound(wheel)
            assert_seats(wheel)


@pytest.mark.parametrize(
    ("name", "table", "scale"),
    [("SC808", "diameters", 1), ("SC304", "diameters", 0.375), ("SC0315", "small_diameters", 1)],
)
def test_a_pin_pushed_into_the_silent_outline_gives_the_printed_size(name, table, scale):
    for row in data.rows(f"asme_b29_2/{table}")[::3]:  # odd and even counts in turn
        for top in ("rounded", "square") if table == "diameters" else ("rounded",):
            teeth = int(row["N"])
            wheel = cb.sprocket(name, teeth, top=top)
            assert_sound(wheel)
            pin = 25.4 * (0.125 if table != "diameters" else 0.625 * scale)
            centre = geometry.push_in(geometry.first_gap(wheel), pin, wheel.outside_diameter / 2)
            over = abs(centre - cmath.rect(centre, math.tau * (teeth // 2) / teeth)) + pin
            if (name, teeth) not in (("SC808", 137), ("SC304", 137)):  # in the errata
                assert over / 25.4 == pytest.approx(float(row["over_pins"]) * scale, abs=0.002 * scale)


def test_silent_tops_cross_the_flank_at_the_square_diameter_and_the_face_ends_at_b():
    for row in data.rows("asme_b29_2/diameters")[::7]:
        teeth = int(row["N"])
        start, end, *_ = next(
            edge for edge in geometry.pieces(cb.sprocket("SC808", teeth).outline().vertices()) if edge[2] is None
        )
        assert 2 * abs(end) / 25.4 == pytest.approx(float(row["square"]), abs=0.005)
        assert 2 * abs(start) / 25.4 == pytest.approx(
            math.sqrt(1.515213 + (1 / math.tan(math.pi / teeth) - 1.1) ** 2), abs=1e-6
        )


def test_the_widest_gap_comes_to_a_point_and_says_so():
    wheel = cb.sprocket("25", 9, form="iso", gap="minimum", tip="maximum")
    assert wheel.outside_diameter < wheel.limits("outside_diameter")[1]
    assert "point" in " ".join(check.message for check in wheel.checks)
    assert_sound(wheel, corners=1)


def test_the_ansi_example_has_its_printed_points():
    """MIL-STD-627A 5.2: the arcs of the drawn outline have the printed centres and radii."""
    wheel = cb.sprocket("160", 10)
    seat, working, straight, topping = geometry.pieces(wheel.outline().vertices())[:4]
    a = seat[2]
    found = [
        abs(a),
        abs(seat[0] - a),
        (working[2] - a).real,
        -working[2].imag,
        abs(working[0] - working[2]),
        abs(working[1] - working[0]),
    ]
    found += [abs(straight[1] - straight[0]), (a - topping[2]).real, topping[2].imag, abs(topping[0] - topping[2])]
    assert [size / 25.4 for size in found] == pytest.approx(
        [3.2405, 0.567, 0.590, 0.679, 1.467, 0.317, 0.097, 0.487, 1.498, 0.960], abs=0.001
    )


@pytest.mark.parametrize("teeth", [6, 9, 12, 25, 60])
def test_offset_sidebar_outline(teeth):
    wheel = cb.offset_sidebar_sprocket(
        pitch=100, roller_diameter=45, chain_height=60, inner_width=50, teeth=teeth, pressure_angle=14
    )
    assert_sound(wheel, corners=1)
    edges = geometry.pieces(wheel.outline().vertices())
    pocket, face = edges[1][2], edges[2]
    assert (abs(pocket), 2 * pocket.imag) == pytest.approx((50 / math.sin(math.pi / teeth), 10))
    link = pocket * cmath.rect(1, math.tau / teeth) - pocket
    assert math.degrees(cmath.phase((face[0] - pocket) / link)) == pytest.approx(14)
    pockets = [p * cmath.rect(1, math.tau * (teeth // 2) / teeth) for p in (pocket, pocket.conjugate())]
    across = abs(pocket - pockets[1]) if teeth % 2 else abs(pocket - pockets[0])
    assert wheel.caliper_diameter == pytest.approx(across - 45)


def test_points_keep_their_tolerance():
    wheel = cb.sprocket("40", 17)
    edges = geometry.pieces(wheel.outline().vertices())
    for tolerance in (0.1, 0.001):
        points = [complex(*point) for point in wheel.outline().points(tolerance=tolerance)]
        assert len(set(points)) == len(points)
        assert abs(sum(points)) < 1e-6
        for a, b in list(zip(points, points[1:] + points[:1], strict=True))[-80:]:
            assert geometry.distance(a, edges) < 1e-9
            assert geometry.distance((a + b) / 2, edges) <= tolerance


def test_custom_chains_are_drawn_soundly_or_refused():
    draw, drawn = random.Random(1), 0
    for _ in range(150):
        pitch = draw.uniform(3, 120)
        chain = cb.custom_chain(pitch=pitch, roller_diameter=pitch * draw.uniform(0.05, 0.99), inner_width=pitch / 2)
        try:
            wheel = cb.sprocket(chain, draw.randint(5, 200), form=draw.choice(["iso", "ansi"]))
        except cb.ChainbookError:
            continue
        assert_sound(wheel)
        assert_seats(wheel)
        drawn += 1
    assert drawn > 100
