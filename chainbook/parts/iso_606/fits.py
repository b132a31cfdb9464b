"""The ISO 286 tolerances that ISO 606 calls for."""

from ... import data
from ...core.values import Value


def standard_tolerance(size: float, grade: int) -> float | None:
    """IT8, IT11 or IT14 in mm, or ``None`` beyond the table."""
    row = next((row for row in data.rows("iso_606/iso_286") if size <= float(row["up_to_incl_mm"])), None)
    return int(row[f"IT{grade}_um"]) / 1000 if row else None


def root_tolerance(root: float) -> float | None:
    """Table 6: the minus tolerance on the root diameter."""
    row = next((row for row in data.rows("iso_606/root_tolerance") if root <= float(row["up_to"])), None)
    return float(row["minus"]) if row else standard_tolerance(root, 11)


def bore(size: float) -> Value[float]:
    """5.11: a bore is H8 unless agreed otherwise."""
    value, plus = Value("Bore", size, "length", "as given"), standard_tolerance(size, 8)
    return value.toleranced(None if plus is None else 0, plus or 0, source="H8: ISO 606:2015, 5.11")
