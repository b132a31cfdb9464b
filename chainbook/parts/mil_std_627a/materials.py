"""Tables XXVI to XXVIII: taper-lock bushings, and material and hardness."""

from ... import data
from ...core.units import from_api, to_api
from ...core.values import Value, missing


def materials(velocity: float, teeth: float, service: str = "normal", grade: str = "precision") -> list[data.Row]:
    """The materials that the tables allow; none above their speeds."""
    speed = round(from_api(velocity, "ft/min"), 6)
    return [
        row for row in data.rows("mil_std_627a/materials")
        if (row["grade"], row["service"]) == (grade, service)
        and (float(row["above"]) < speed or row["above"] == "0") and speed <= float(row["up_to"] or "inf")
        and float(row["teeth_from"]) <= teeth <= float(row["teeth_to"] or "inf")
    ]  # fmt: skip


def bushing_names() -> list[str]:
    return list(data.listed("mil_std_627a/bushings"))


def bushing_tests(name: str) -> list[tuple[float, float]]:
    """The legible pairs of shaft diameter and slipping torque."""
    rows = (row for row in data.rows("mil_std_627a/bushings") if name in row["bushings"].split() and row["shaft"])
    return [(to_api(float(row["shaft"]), "in"), to_api(float(row["torque"]), "lbf·in")) for row in rows]


def slipping_torque(name: str, shaft: float) -> Value[float | None]:
    label, tests = "Average slipping torque, without a key", bushing_tests(name)
    printed = next((size for size, _ in tests if abs(size - shaft) < 0.02), shaft)  # 0.938 is 15/16
    around = data.neighbours([size for size, _ in tests], printed)
    if not around:
        return missing(label, "torque", "This shaft is outside the legible tests of Table XXVI.")
    note = "A test average: reduce it for design." + (
        " Interpolated between two tested shafts." if len(around) > 1 else ""
    )
    torque = sum(tests[index][1] * weight for index, weight in around)
    return Value(label, torque, "torque", "MIL-STD-627A, Table XXVI", "T", note, "estimate" if len(around) > 1 else "")
