"""Exercises on ISO 606."""

import math

from ..core.units import write
from ..core.values import Value
from ..parts.catalogue import sprocket
from ..parts.iso_606.chain import RollerChain, annex_c_strength
from ..parts.iso_606.fits import bore as fitted_bore
from .declare import MARGIN, Problem, exercise, length, margin

_B = ("16B", "08B", "10B", "12B", "20B")
_ODD = (19, 17, 21, 23, 25, 27)


@exercise("iso-guard-width", "Room in the guard", number=_B, strands=(2, 3))
def guard_width(number: str, strands: int) -> Problem:
    chain = RollerChain(number, strands)
    return Problem(
        f"A guard must clear a riveted {chain.name} chain whose connecting link has a fastener on one side. What overall width must you allow?",
        chain.overall_width(),
        chain.values("width", "fastener_width"),
        [(chain.width or 0, "That is the width over the pins: add the fastener.")],
        within=0.05,
    )


@exercise("iso-preload", "Setting the preload rig", number=("12B", "08B", "10B", "60", "80"), strands=(2, 3, 1))
def preload(number: str, strands: int) -> Problem:
    chain = RollerChain(number, strands)
    return Problem(
        f"Your factory makes {chain.name} chain. What is the least force at which you must preload it?",
        chain.explain("preload"),
        chain.values("tensile_strength"),
        [(chain.measuring_force or 0, "That is the measuring force, which is far smaller.")],
    )


@exercise("iso-new-length", "A delivery of chain", number=_B, links=(50, 96, 100, 120), excess=(0.2, 0.05, 0.1, 0.25))
def new_length(number: str, links: int, excess: float) -> Problem:
    chain = RollerChain(number)
    links = max(links, 2 * math.ceil(chain.measuring_length / chain.pitch / 2))
    reading, longest = round(links * chain.pitch * (1 + excess / 100), 1), chain.longest(links * chain.pitch)
    return Problem(
        f"Under its measuring force, {links} pitches of new {number} measure {write(reading)}. How far is that below the greatest allowed length (negative if above)? Do you accept it?",
        length("Margin", longest.value - reading),
        [longest],
        [(chain.longest(links * chain.pitch, True).value - reading, "That tolerance is for chain with attachments.")],
        "Accept it." if reading <= longest.value else "It is too long: send it back.",
        within=0.02,
    )


@exercise(
    "iso-slat-holes", "Drilling a slat", number=("50", "40", "60", "80", "10B", "16B"), apart=(300, 250, 400, 450)
)
def slat_holes(number: str, apart: int) -> Problem:
    plate = RollerChain(number).attachment("K1")
    offset = plate.hole_offset or 0
    return Problem(
        f"A slat spans two {number} chains whose centres are {apart} mm apart. Each has K1 plates on both sides. How far apart are the slat's two outermost holes?",
        length("Between the outer holes", apart + 2 * offset),
        plate.values("hole_offset"),
        [(apart + 4 * offset, "f spans both sides of one chain: each hole is f/2 from its centre.")],
        within=0.1,
    )


@exercise("iso-slat-height", "The height of the slats", number=("60", "40", "50", "80", "12B"), teeth=_ODD)
def slat_height(number: str, teeth: int) -> Problem:
    plate, wheel = RollerChain(number).attachment("K1"), sprocket(number, teeth, form="iso")
    height = plate.height or 0
    return Problem(
        f"Slats rest on the K plates of a {number} chain that runs level off a {teeth}-tooth sprocket. At most, how high is their underside above the shaft's centre?",
        length("Height", wheel.pitch_diameter / 2 + height),
        [wheel.explain("pitch_diameter"), *plate.values("height")],
        [(wheel.outside_diameter / 2 + height, "The pins run on the pitch circle, not at the tips.")],
        within=0.1,
    )


@exercise("iso-pin-reach", "Will the pin reach?", number=("60", "40", "50", "80"), share=(1.2, 0.8, 0.9, 1.1))
def pin_reach(number: str, share: float) -> Problem:
    x, y = (RollerChain(number).attachment(kind) for kind in "XY")
    needed = round((y.extension or 0) * share)
    spare = (y.extension or 0) - needed
    return Problem(
        f"A pusher needs {needed} mm of free pin on a {number} chain. At best, how much does a type Y pin leave to spare (negative if short)? Which type would you order?",
        length("Spare", spare),
        y.values("extension"),
        [((x.extension or 0) - needed, "That is the type X pin.")],
        "Type Y can do, but these are greatest sizes: check the maker's."
        if spare >= 0
        else f"Order type X, which extends up to {write(x.extension or 0)}.",
        within=0.05,
    )


@exercise("iso-pitch-circle", "A pitch circle", number=("10B", "08B", "12B", "16B"), teeth=(13, 11, 12, 14, 15, 17))
def pitch_circle(number: str, teeth: int) -> Problem:
    wheel = sprocket(number, teeth)
    pitch = wheel.chain.pitch
    return Problem(
        f"You are laying out a {teeth}-tooth sprocket for {number} chain (pitch {write(pitch)}). What is its pitch diameter?",
        wheel.explain("pitch_diameter"),
        mistakes=[
            (teeth * pitch / math.pi, "That is the pulley formula. Links are chords, not arcs."),
            (pitch / math.sin(180 / teeth), "Your calculator is in radians."),
        ],
        within=0.02,
    )


@exercise("iso-over-pins", "Setting the micrometer", number=_B, teeth=_ODD)
def over_pins(number: str, teeth: int) -> Problem:
    wheel = sprocket(number, teeth)
    return Problem(
        f"What should a micrometer read, at most, over pins in a {teeth}-tooth {number} sprocket?",
        wheel.explain("over_pins"),
        wheel.values("pitch_diameter", "gauge_pin"),
        [
            (
                wheel.pitch_diameter + wheel.gauge_pin,
                "That is the formula for an even count. Here no two gaps are opposite.",
            )
        ],
        within=0.02,
    )


@exercise(
    "iso-ship-it",
    "Ship it?",
    number=("12B", "08B", "10B", "16B"),
    teeth=(23, 19, 25, 38, 57),
    off=(-0.34, -0.2, -0.08, 0.07),
)
def ship_it(number: str, teeth: int, off: float) -> Problem:
    wheel = sprocket(number, teeth)
    reading = round(wheel.over_pins + off, 2)
    answer, verdict = margin(wheel.explain("over_pins"), reading)
    return Problem(
        f"A {teeth}-tooth {number} sprocket measures {write(reading)} over pins. {MARGIN}",
        answer,
        wheel.values("root_diameter", "over_pins"),
        verdict=verdict,
        within=0.01,
    )


@exercise("iso-end-mill", "Choosing an end mill", number=_B)
def end_mill(number: str) -> Problem:
    wheel = sprocket(number, 17, gap="maximum")
    seat = wheel.explain("seating_radius")
    return Problem(
        f"You will mill the gaps of a {number} sprocket. What is the largest cutter diameter that still leaves a legal seat?",
        length("Cutter diameter", 2 * seat.value),
        [seat],
        [
            (seat.value, "That is the radius."),
            (1.01 * wheel.gauge_pin, "That is the minimum gap form; the maximum allows more."),
        ],
        within=0.02,
    )


@exercise("iso-blank", "Turning the blank", number=_B, teeth=_ODD)
def turned_blank(number: str, teeth: int) -> Problem:
    wheel = sprocket(number, teeth)
    return Problem(
        f"What is the smallest diameter to which you may turn the blank for a {teeth}-tooth {number} sprocket?",
        wheel.explain("smallest_tip"),
        wheel.values("pitch_diameter"),
        [(wheel.explain("largest_tip").value, "That is the largest tip diameter.")],
        within=0.03,
    )


@exercise(
    "iso-stock-disc",
    "A disc from the rack",
    number=("08B", "10B", "12B"),
    teeth=(25, 17, 19, 21, 23),
    off=(-3, 0, 1, 4),
)
def stock_disc(number: str, teeth: int, off: int) -> Problem:
    wheel = sprocket(number, teeth)
    disc = round(wheel.outside_diameter) + off
    answer, verdict = margin(wheel.explain("outside_diameter"), disc)
    return Problem(
        f"You have a disc of {disc} mm for a {teeth}-tooth {number} sprocket. How far is it inside the nearer limit on the tip diameter (negative if outside)? Can you use it?",
        answer,
        wheel.values("smallest_tip", "largest_tip"),
        verdict="Use it as it is."
        if answer.value >= 0
        else verdict.replace("cut again", "turned down").replace("scrap it", "find another"),
        within=0.02,
    )


@exercise("iso-duplex-width", "Stock for a wide rim", number=_B, strands=(3, 2))
def duplex_width(number: str, strands: int) -> Problem:
    wheel = sprocket(f"{number}-{strands}", 21)
    return Problem(
        f"How wide is the rim of a sprocket for {wheel.chain.name}, over all its teeth?",
        wheel.explain("face_width"),
        [wheel.chain.explain("transverse_pitch"), wheel.explain("tooth_width")],
        [
            (
                strands * (wheel.chain.transverse_pitch or 0),
                "Between the first and the last row there is one transverse pitch fewer than there are strands.",
            )
        ],
        within=0.03,
    )


@exercise(
    "iso-hub-clearance", "Does the hub clear?", number=("10B", "08B", "12B"), teeth=(13, 15, 17, 19), off=(3, -4, -2, 2)
)
def hub_clearance(number: str, teeth: int, off: int) -> Problem:
    wheel = sprocket(number, teeth)
    limit = wheel.max_hub_diameter or 0
    hub = round(limit) + off
    return Problem(
        f"You want to weld a {teeth}-tooth {number} plate to a hub of {hub} mm. How much smaller is the hub than the largest allowed (negative if larger)? Will it work?",
        length("Margin", limit - hub),
        wheel.values("max_hub_diameter"),
        [((wheel.root_diameter or 0) - hub, "The plates reach below the root circle.")],
        "It clears, if the weld does too." if hub <= limit else "The plates would ride on the hub: turn it down.",
        within=0.03,
    )


@exercise("iso-bore-gauge", "The bore gauge", size=(35, 20, 25, 40, 55), over=(0.05, 0.01, 0.02, 0.06))
def bore_gauge(size: int, over: float) -> Problem:
    bore = fitted_bore(size)
    answer, verdict = margin(bore, size + over)
    return Problem(
        f"A bore of nominally {size} mm measures {write(size + over)}. {MARGIN}",
        answer,
        [bore],
        verdict=verdict.replace("it can be cut again", "scrap it, or fit a bush"),
        within=0.001,
    )


@exercise("iso-annex-c", "The formula at work", number=("50", "40", "60", "80", "100"))
def annex_c(number: str) -> Problem:
    chain = RollerChain(number)
    return Problem(
        f"A test house needs the dynamic strength of No. {number} (pitch {write(chain.pitch)}). What does Annex C.1 give?",
        annex_c_strength(chain.pitch),
        mistakes=[(annex_c_strength(chain.pitch / 25.4).value, "The formula takes the pitch in millimetres.")],
    )


@exercise("iso-upsize", "One size up", pair=(("40", "50"), ("50", "60"), ("60", "80"), ("80", "100")))
def upsize(pair: tuple[str, str]) -> Problem:
    small, large = (RollerChain(number).explain("dynamic_strength") for number in pair)
    return Problem(
        f"Plates of a No. {pair[0]} chain keep cracking. By what factor does No. {pair[1]} raise the dynamic strength?",
        Value("Factor", large.value / small.value),
        [small, large],
        [
            (
                RollerChain(pair[1]).pitch / RollerChain(pair[0]).pitch,
                "Strength goes with the plate's section, nearly the square of the pitch.",
            )
        ],
        tolerance=0.01,
    )


@exercise("iso-false-safety", "A comfortable safety factor?", number=_B, factor=(5, 4, 6, 9, 12))
def false_safety(number: str, factor: int) -> Problem:
    chain = RollerChain(number)
    pull = round((chain.tensile_strength or 0) / factor, -2)
    ratio = (chain.dynamic_strength or 0) / pull
    return Problem(
        f"A colleague loads a {number} chain with {write(pull, 'force')} on every pass: 'a safety factor of {factor}'. What is the dynamic strength divided by that load? Do you agree?",
        Value("Ratio", ratio),
        chain.values("dynamic_strength"),
        [((chain.tensile_strength or 0) / pull, "That is against breaking in one pull. Use the dynamic strength.")],
        "It is above even the test load: expect fatigue."
        if ratio < 1
        else "It is under the test load, but that is no working load: check the rating.",
        tolerance=0.01,
    )
