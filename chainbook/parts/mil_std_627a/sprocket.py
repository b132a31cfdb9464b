"""5.1 to 5.4: the sprocket with the ANSI tooth form."""

from collections.abc import Iterator
from dataclasses import dataclass

from ... import data
from ...core.checks import Check, within
from ...core.part import result
from ...core.units import INCH
from ...core.values import Value
from ...generated import mil_std_627a as mil
from ..iso_606.sprocket import rim_width, tooth_width
from ..outline import Segment, rise
from ..sprocket import RollerSprocket, room_for_hub
from .form import Form, form

MIL = "MIL-STD-627A, "


def outside_limits(outside: Value[float], nominal: float) -> Value[float]:
    """Table XXIX, for cut teeth."""
    either = float(data.keyed("mil_std_627a/outside_tolerance")["A"]["tolerance"]) * INCH
    return outside.but(limits=(nominal - either, nominal + either), limits_source=MIL + "Table XXIX, read as ±")


@dataclass(frozen=True, repr=False)
class AnsiSprocket(RollerSprocket):
    form = "ansi"
    standard = "MIL-STD-627A"

    @property
    def _form_roller(self) -> float:
        """Table I gives No. 41 the seat of No. 40, whose roller is a little larger."""
        return (
            float(data.keyed("mil_std_627a/seating")["40"]["D"]) * INCH if self.chain.number == "41" else self.gauge_pin
        )

    def _form(self) -> Form:
        return form(self.root_diameter, self._form_roller, self.teeth)

    def _nominal_tip(self) -> Value[float]:
        return mil.outside_diameter.work(P=self.chain.pitch, N=self.teeth)

    def _rise(self) -> list[Segment]:
        return rise(self._form().flank, self._nominal_tip().value / 2, self.gaps)

    def _checks(self) -> Iterator[Check]:
        yield from super()._checks()
        if not 9 <= self.teeth <= 150:
            yield within(
                "Number of teeth",
                self.teeth,
                low=9,
                high=150,
                source="By analogy with ISO 606:2015, 5.10",
                otherwise="Outside the usual range: ask the chain's maker.",
            )

    def _odd_caliper(self) -> Value[float]:
        return mil.caliper_odd.work(PD=self.pitch_diameter, N=self.teeth, D=self.gauge_pin)

    @result
    def pitch_diameter(self) -> Value[float]:
        return mil.pitch_diameter.work(P=self.chain.pitch, N=self.teeth)

    @result
    def outside_diameter(self) -> Value[float]:
        return outside_limits(self._drawn_tip(self._nominal_tip()), self._nominal_tip().value)

    @result
    def root_diameter(self) -> Value[float]:
        root = mil.bottom_diameter.work(PD=self.pitch_diameter, D=self.gauge_pin)
        return root.toleranced(self.precision_tolerance, source=MIL + "5.1.3")

    @result
    def gauge_pin(self) -> Value[float]:
        """The roller in inches, as this standard gives it; ISO 606 rounds it to 0.01 mm."""
        label = "Roller and measuring-pin diameter"
        if row := data.keyed("mil_std_627a/seating").get(self.chain.number.removesuffix("H")):
            return Value(label, float(row["D"]) * INCH, "length", MIL + "Table I", "D")
        return self.chain.explain("roller_diameter").but(label=label, symbol="D")

    @result
    def max_hub_diameter(self) -> Value[float | None]:
        return room_for_hub(mil.hub_diameter.work(P=self.chain.pitch, N=self.teeth))

    @result
    def tooth_width(self) -> Value[float]:
        if self.chain.strands > 1:
            return tooth_width(self.chain).but(
                note="By ISO 606: this standard's tables for more strands are not in our copy."
            )
        width, flag, note = self.chain.inner_width, "", "W is taken as the chain's inner width."
        if row := self.chain.family == "ansi" and data.listed("asme_b29_100/chains").get(
            f"C2{self.chain.number.removesuffix('H'):0>3}"
        ):
            width, note = float(row["W"]) * INCH, ""
        elif self.chain.family == "ansi":  # ASME B29.100, 1.9 a, read backwards
            width = round((width + 0.003 * self.chain.pitch) / INCH + 0.002, 3) * INCH
            flag, note = "reconstructed", "The nominal width W is worked back from the least width of ISO 606."
        thickness = mil.flange_thickness.work(W=width).but(flag=flag, note=note)
        return thickness.toleranced(mil.flange_tolerance(W=width), source=MIL + "Fig. 20, machined")

    @result
    def face_width(self) -> Value[float | None]:
        return rim_width(self.chain, self.tooth_width)

    @result
    def side_relief(self) -> Value[float]:
        return mil.chamfer_width.work(P=self.chain.pitch)

    @result
    def side_radius(self) -> Value[float]:
        return mil.chamfer_radius.work(P=self.chain.pitch)

    @result
    def chamfer_depth(self) -> Value[float]:
        return mil.chamfer_depth.work(P=self.chain.pitch)

    @result
    def precision_tolerance(self) -> Value[float]:
        return mil.caliper_tolerance.work(P=self.chain.pitch, N=self.teeth)

    @result
    def commercial_tolerance(self) -> Value[float]:
        return mil.commercial_tolerance.work(P=self.chain.pitch, N=self.teeth)

    @result
    def seating_diameter(self) -> Value[float]:
        note = "Table I gives No. 41 the seat of No. 40." if self.chain.number == "41" else ""
        seat = mil.seating_diameter.work(D=self._form_roller).but(note=note)
        return seat.toleranced(0, mil.seating_tolerance(D=self._form_roller), source=seat.source)

    @result
    def working_radius(self) -> Value[float]:
        return mil.working_radius.work(D=self._form_roller)

    @result
    def topping_radius(self) -> Value[float]:
        return mil.topping_radius.work(D=self._form_roller, N=self.teeth)

    @result
    def straight_part(self) -> Value[float]:
        return mil.straight_part.work(D=self._form_roller, N=self.teeth)

    @result
    def pressure_angle(self) -> Value[float]:
        return mil.new_pressure_angle.work(N=self.teeth)
