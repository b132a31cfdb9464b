"""Tables XXVII to XXIX."""

from ... import data
from ...core.figure import Axis, Figure, box
from ...core.reading import read
from ...core.table import Column, Table
from ...core.units import INCH, to_api
from ...core.values import Value, missing
from ...generated import drives
from ...parts.catalogue import read_teeth
from ...parts.chain import Chain
from ...parts.mil_std_627a.materials import materials
from ..declare import Answer, calculator, figure, table
from ..fields import ChainName, Choice, Count, Number
from ..tabled import of_data

_TOP, _MOST = to_api(4000, "ft/min"), 60


def _map(grade: str, service: str) -> Figure:
    """Each region of the table, labelled with the least hardness of a steel tooth."""
    top = _TOP if grade == "precision" else _TOP / 4
    drawn = Figure(
        f"The least hardness of steel teeth for {grade} sprockets in {service} service, by teeth and chain speed.",
        Axis("Teeth", span=(5, _MOST)),
        Axis("Chain speed", "velocity", span=(0, top)),
        height=340,
    )
    for row in data.rows("mil_std_627a/materials"):
        if (row["grade"], row["service"], row["material"]) == (grade, service, "steel"):
            low = complex(max(5, float(row["teeth_from"]) - 0.5), to_api(float(row["above"]), "ft/min"))
            high = complex(
                float(row["teeth_to"] or _MOST) + 0.5, to_api(float(row["up_to"]), "ft/min") if row["up_to"] else top
            )
            drawn.shape(box(low, high), colour="steel" if row["face"] == "131 BHN" else "roller", width=0.75)
            drawn.label((low + high) / 2, row["face"], 0)
    return drawn


@calculator(
    "mil-material",
    "Material and hardness",
    ChainName("60", "ansi", "double-pitch"),
    Count("teeth", "Teeth", 19, 7, 60),
    Number("speed", "Shaft speed", "900 rev/min", "speed", (10, 4000)),
    Choice("service", "Service", "normal", "severe"),
    Choice("grade", "Grade", "precision", "semi-precision"),
    units="in",
)
def material(chain: Chain, teeth: int, speed: float, service: str, grade: str) -> Answer:
    velocity = drives.chain_speed.work(z=read_teeth(chain, teeth), p=chain.pitch, n=read(speed, "speed", "shaft speed"))
    source = "MIL-STD-627A, Table " + ("XXVII" if grade == "precision" else "XXVIII")
    rows = materials(velocity.value, teeth, service, grade)
    found: list[Value[str | None]] = [
        Value(f"In {row['material']}, at least", f"teeth {row['face']}, body {row['body']}", source=source)
        for row in rows
    ]
    either = data.keyed("mil_std_627a/outside_tolerance")["A" if grade == "precision" else "C"]["tolerance"]
    outside = Value(
        "Outside diameter, plus or minus",
        float(either) * INCH,
        "length",
        "MIL-STD-627A, Table XXIX",
        note="The sign is not legible in our copy; we read it as ±.",
    )
    drawn = _map(grade, service)
    drawn.dots([complex(teeth, velocity.value)], colour="pin", size=11)
    return Answer(
        [
            velocity,
            *(found or [missing("Material", "number", f"{source} ends at 1000 ft/min: use a cut tooth.")]),
            outside,
        ],
        figure=drawn,
    )


@figure("mil-hardness-map", "Cast and flame-cut teeth in heavy duty", "in")
def hardness_map() -> Figure:
    return _map("semi-precision", "severe")


@table("mil-materials")
def material_table() -> Table:
    def span(low: str, high: str) -> str:
        return f"over {low}" if not high else f"up to {high}" if low == "0" else f"{low} to {high}"

    rows = [
        [
            r["grade"],
            r["service"],
            span(r["above"], r["up_to"]),
            f"up to {r['teeth_to']}" if r["teeth_to"] else f"{r['teeth_from']} or more",
            r["material"],
            r["face"],
            r["body"],
        ]
        for r in data.rows("mil_std_627a/materials")
    ]
    labels = ("Grade", "Service", "Chain speed, ft/min", "Teeth", "Material", "Tooth face", "Body")
    return Table("Least hardness (MIL-STD-627A, Tables XXVII and XXVIII)", [Column(label) for label in labels], rows)


@table("mil-outside-tolerances")
def outside_tolerances() -> Table:
    columns = [("grade", "Grade", None), ("description", "Made as", None), ("tolerance", "Plus or minus", "in")]
    return of_data(
        "Tolerance on the outside diameter (MIL-STD-627A, Table XXIX)",
        "mil_std_627a/outside_tolerance",
        columns,
        "The sign is not legible in our copy; we read it as ±.",
        "in",
    )
