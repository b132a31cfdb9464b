"""Exercises on MIL-STD-627A."""

import math
from functools import partial

from ..core.units import INCH, to_api, write
from ..core.values import Value
from ..generated import drives
from ..generated import mil_std_627a as mil
from ..parts.catalogue import chain, sprocket
from ..parts.mil_std_627a.materials import bushing_tests, materials, slipping_torque
from ..parts.mil_std_627a.tools import cutter_range, hob_values
from . import declare
from .declare import MARGIN, Problem, length, margin

exercise = partial(declare.exercise, units="in")
inches = partial(write, kind="length", units="in")
_ANSI = ("60", "40", "50", "80", "100")
_BUSHINGS = ("1610", "1210", "1310", "3020", "3535")
_THOU = INCH / 1000


@exercise("mil-slip", "When does it slip?", name=_BUSHINGS, test=(1, 0, 2))
def slip(name: str, test: int) -> Problem:
    shaft, torque = bushing_tests(name)[test]
    return Problem(
        f"A {name} bushing grips a {inches(shaft)} shaft without a key. At what torque, in lbf·in, did such bushings slip on average?",
        slipping_torque(name, shaft),
        mistakes=[(torque / 12, "That is in lbf·ft.")],
    )


@exercise("mil-slip-pull", "The pull that slips it", name=_BUSHINGS[:3], number=_ANSI[:3], teeth=(25, 21, 30, 35))
def slip_pull(name: str, number: str, teeth: int) -> Problem:
    (shaft, torque), wheel = bushing_tests(name)[1], sprocket(number, teeth)
    pull = 2000 * torque / wheel.pitch_diameter
    return Problem(
        f"A {teeth}-tooth No. {number} sprocket sits on a {name} bushing and a {inches(shaft)} shaft. What chain pull, in lbf, reaches the average slipping torque?",
        Value("Pull: torque over pitch radius", pull, "force"),
        [slipping_torque(name, shaft), wheel.explain("pitch_diameter")],
        [(pull / 2, "Divide by the radius, not the diameter.")],
    )


@exercise("mil-key-or-not", "Leave out the key?", name=_BUSHINGS[:3], power=(5, 2, 3, 7.5), speed=(250, 150, 350, 900))
def key_or_not(name: str, power: float, speed: int) -> Problem:
    shaft, torque = bushing_tests(name)[2]
    running = Value(
        "Running torque: power over angular speed", to_api(power, "hp") * 1000 / (speed * math.pi / 30), "torque"
    )
    ratio = torque / running.value
    return Problem(
        f"A {inches(shaft)} shaft carries {power:g} hp at {speed} rev/min through a {name} bushing. What is the slipping torque over the running torque? Your shop's rule asks for 3: can you leave out the key?",
        Value("Ratio", ratio),
        [slipping_torque(name, shaft), running],
        [(ratio * math.pi / 30, "Turn rev/min into rad/s first.")],
        "The rule is met." if ratio >= 3 else "Fit the key.",
        tolerance=0.01,
    )


@exercise("ansi-blank", "The blank", number=_ANSI, teeth=(15, 13, 17, 21, 24))
def ansi_blank(number: str, teeth: int) -> Problem:
    wheel = sprocket(number, teeth)
    pitch = wheel.chain.pitch
    return Problem(
        f"To what outside diameter, in inches, do you turn the blank of a {teeth}-tooth No. {number} sprocket?",
        wheel.explain("outside_diameter"),
        mistakes=[
            (pitch * (0.6 + 1 / math.tan(180 / teeth)), "Your calculator is in radians."),
            (wheel.pitch_diameter + 0.6 * pitch, "The formula has the cotangent, not the pitch diameter."),
        ],
        within=2 * _THOU,
    )


@exercise("ansi-topping", "Drawing the topping curve", number=_ANSI, teeth=(12, 10, 15, 20))
def ansi_topping(number: str, teeth: int) -> Problem:
    wheel = sprocket(number, teeth)
    return Problem(
        f"You are drawing a {teeth}-tooth No. {number} sprocket (roller {inches(wheel.gauge_pin)}) in CAD. What is the radius F of the topping curve, in inches?",
        wheel.explain("topping_radius"),
        mistakes=[(wheel.explain("working_radius").value, "That is E, the working curve's radius.")],
        within=_THOU,
    )


@exercise("ansi-grade", "Precision or commercial?", number=_ANSI, teeth=(21, 17, 25, 35), under=(9, 3, 5, 11))
def ansi_grade(number: str, teeth: int, under: int) -> Problem:
    wheel = sprocket(number, teeth)
    reading = round((wheel.caliper_diameter or 0) / INCH - under / 1000, 3) * INCH
    answer, verdict = margin(wheel.explain("caliper_diameter"), reading)
    commercial = wheel.explain("commercial_tolerance")
    if answer.value < 0 and (wheel.caliper_diameter or 0) - reading <= commercial.value:
        verdict = "It fails the military grade, but passes as a commercial sprocket."
    return Problem(
        f"The caliper diameter of a {teeth}-tooth No. {number} sprocket for a military order is {inches(reading)}. {MARGIN}",
        answer,
        [*wheel.values("caliper_diameter", "precision_tolerance"), commercial],
        verdict=verdict,
        within=0.3 * _THOU,
    )


@exercise("mil-factor", "Which form does the cutter leave?", teeth=(15, 8, 10, 13, 20))
def factor(teeth: int) -> Problem:
    form = sprocket("2080", teeth).explain("form_teeth")
    return Problem(
        f"You are drawing a space-cut, single-cut 2080 sprocket with {teeth} teeth. What is the angle C, in degrees?",
        Value("C = 180° / NEx", 180 / form.value, "angle"),
        [form],
        [
            (180 / teeth, "Use the factor NEx of Table VIII, not the count itself."),
            (90 / teeth, "That is the angle for a hobbed wheel."),
        ],
        within=0.05,
    )


@exercise("mil-hobbed-size", "Not quite the base sprocket", number=("2080", "2040", "2060"), teeth=(9, 7, 8, 10, 12))
def hobbed_size(number: str, teeth: int) -> Problem:
    double, base = sprocket(number, teeth, cut="double"), sprocket(number[2:], 2 * teeth)
    return Problem(
        f"A stock No. {number[2:]} sprocket has {2 * teeth} teeth. By how much, in inches, is the pitch diameter of a true {teeth}-tooth {number} sprocket larger?",
        length("Difference", double.pitch_diameter - base.pitch_diameter),
        [double.explain("pitch_diameter"), base.explain("pitch_diameter")],
        [(0, "A long link cuts across the polygon, so it needs a larger circle.")],
        "The stock wheel is too small for the chain to seat properly.",
        within=2 * _THOU,
    )


@exercise("mil-thin-flange", "A thin flange", number=("C2060", "C2040", "C2080"), under=(20, 5, 25, 30))
def thin_flange(number: str, under: int) -> Problem:
    wheel = sprocket(number, 15)
    reading, allowed = (
        round(wheel.tooth_width / INCH - under / 1000, 3) * INCH,
        wheel.explain("precision_width_tolerance"),
    )
    spare = reading - (wheel.tooth_width - allowed.value)
    return Problem(
        f"A machined {number} sprocket has teeth {inches(reading)} thick. How far is that above the military lower limit, in inches (negative if below)? Who would accept it?",
        length("Margin", spare),
        [wheel.explain("tooth_width"), allowed],
        [(reading - (wheel.limits("tooth_width") or (0,))[0], "That is the wider tolerance of ASME B29.100.")],
        "Both standards accept it." if spare >= 0 else "ASME B29.100 accepts it; MIL-STD-627A does not.",
        within=0.3 * _THOU,
    )


@exercise("offset-face", "The working face", pitch=(3.5, 3, 4, 4.5), teeth=(14, 10, 12, 18))
def offset_face(pitch: float, teeth: int) -> Problem:
    face = mil.working_face.work(P=pitch * INCH, N=teeth)
    return Problem(
        f"You are making the template for a flame-cut sprocket of {pitch:g} in pitch with {teeth} teeth. How long is its straight working face, in inches?",
        face,
        mistakes=[(0.1 * pitch * INCH, "That is the pitch-line clearance.")],
    )


@exercise("offset-caliper", "Across the pockets", pitch=(3, 3.5, 4), teeth=(11, 9, 13, 15))
def offset_caliper(pitch: float, teeth: int) -> Problem:
    across, pocket, roller = (
        mil.pitch_diameter.work(P=pitch * INCH, N=teeth),
        mil.pocket_angle.work(N=teeth),
        1.25 * INCH,
    )
    return Problem(
        f"An offset-sidebar sprocket has {teeth} teeth, {pitch:g} in pitch and 1.25 in rollers. What is its caliper diameter, in inches?",
        mil.offset_caliper_odd.work(PD=across.value, N=teeth, Z=pocket.value, D=roller).but(flag="reconstructed"),
        [across, pocket],
        [(mil.caliper_odd(PD=across.value, N=teeth, D=roller), "That ignores the pitch-line clearance.")],
        within=3 * _THOU,
    )


@exercise("offset-hub", "Reusing a hub", teeth=(10, 9, 11, 12), hub=(7.5, 6, 7, 8.5))
def offset_hub(teeth: int, hub: float) -> Problem:
    limit = mil.clearance_circle.work(P=3 * INCH, N=teeth, U=1.75 * INCH)
    spare = limit.value - hub * INCH
    return Problem(
        f"A {teeth}-tooth rim for 3 in chain, 1.75 in high, is to go on a hub of {hub:g} in. By how much, in inches, is the hub inside the clearance circle's diameter (negative if outside)? Will it do?",
        length("Margin", spare),
        [limit],
        verdict="It clears the sidebars." if spare >= 0 else "The sidebars would ride on it.",
        within=3 * _THOU,
    )


@exercise("cutter-middle", "What is the cutter drawn for?", teeth=(20, 10, 15, 30))
def cutter_middle(teeth: int) -> Problem:
    row = cutter_range(teeth)
    low, high = int(row["from"]), int(row["to"])
    return Problem(
        f"You will cut {teeth} teeth with a standard space cutter. For what (fractional) number of teeth is that cutter's form drawn?",
        mil.cutter_teeth.work(N_1=low, N_2=high),
        [f"The cutter for {low} to {high} teeth."],
        [((low + high) / 2, "That is the plain average. The angles go with 1/N, so average that.")],
        tolerance=0.003,
    )


@exercise("hob-angle", "Setting the hob head", number=_ANSI, bore=(1.25, 1, 1.5))
def hob_angle(number: str, bore: float) -> Problem:
    wheel = sprocket(number, 17)
    normal, outside, middle, angle, *_ = hob_values(wheel.chain.pitch, wheel.gauge_pin, bore * INCH)
    return Problem(
        f"A hob for No. {number} chain has a {bore:g} in bore. To what lead angle, in degrees, do you set the head?",
        angle,
        [normal, outside, middle],
        [
            (math.radians(angle.value), "That is in radians."),
            (
                mil.hob_lead_angle(P_n=normal.value, D_h=outside.value),
                "Use the hob's pitch diameter, not its outside diameter.",
            ),
        ],
        within=0.03,
    )


@exercise("hob-arbor", "Will the hob fit?", number=("100", "80", "120", "140"), room=(4.25, 3.5, 5, 5.5))
def hob_arbor(number: str, room: float) -> Problem:
    wheel = sprocket(number, 17)
    width = mil.hob_width.work(d=1.25 * INCH, D=wheel.gauge_pin, P=wheel.chain.pitch)
    spare = room * INCH - width.value
    return Problem(
        f"Your 1.25 in arbor takes a hob up to {room:g} in wide. How much room, in inches, does the narrowest No. {number} hob leave (negative if it does not fit)? Can you take the job?",
        length("Room", spare),
        [width],
        [((room - 2.5) * INCH, "The width is the greatest of three limits.")],
        "It fits." if spare >= 0 else "Not with a hob: use a space cutter.",
        within=5 * _THOU,
    )


@exercise(
    "mil-chain-speed", "Which row of the table?", number=_ANSI, teeth=(19, 15, 21, 25), speed=(700, 300, 500, 1150)
)
def chain_speed(number: str, teeth: int, speed: int) -> Problem:
    velocity = drives.chain_speed.work(z=teeth, p=chain(number).pitch, n=speed)
    return Problem(
        f"A {teeth}-tooth No. {number} sprocket turns at {speed} rev/min in normal service. What is the chain speed, in ft/min, and how hard must the teeth be?",
        velocity,
        mistakes=[(12 * velocity.value, "That is in inches a minute.")],
        verdict=f"Steel, with teeth of at least {materials(velocity.value, teeth)[0]['face']}.",
    )


@exercise("mil-soft-limit", "How fast without hardening?", number=_ANSI, teeth=(21, 15, 17, 25))
def soft_limit(number: str, teeth: int) -> Problem:
    fastest = to_api(600, "ft/min") / drives.chain_speed(z=teeth, p=chain(number).pitch, n=1)
    return Problem(
        f"You have an unhardened steel No. {number} sprocket with {teeth} teeth. Up to what shaft speed does Table XXVII allow it in normal service?",
        Value("Shaft speed", fastest, "speed"),
        ["With 25 teeth or fewer, soft teeth serve up to 600 ft/min. Solve the chain speed for the shaft speed."],
        [(5 * fastest, "3000 ft/min is for 26 teeth and more.")],
    )


@exercise("mil-tip-size", "Tips off size", number=_ANSI, teeth=(30, 20, 24, 40), off=(-45, -20, 15, 40))
def tip_size(number: str, teeth: int, off: int) -> Problem:
    wheel = sprocket(number, teeth)
    reading = round(wheel.outside_diameter / INCH + off / 1000, 3) * INCH
    answer, verdict = margin(wheel.explain("outside_diameter"), reading)
    return Problem(
        f"A cut-tooth No. {number} sprocket with {teeth} teeth is {inches(reading)} over the tips. {MARGIN}",
        answer,
        wheel.values("outside_diameter"),
        verdict=verdict,
        within=0.6 * _THOU,
    )
