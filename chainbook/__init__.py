"""chainbook: chain drives and sprockets to ISO 606, ASME B29.2M, ASME B29.100 and MIL-STD-627A.

Values are floats in mm, N, kW, rev/min, m/s, kg and degrees. An argument may also be text with a unit, or a
pint quantity. What is named in ``__all__`` is public; the modules behind it are not.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .core.checks import Check
    from .core.errors import ChainbookError
    from .core.table import Table
    from .core.values import Value
    from .frontends.cells import calculator, exercise, figure, formula, say, table
    from .parts.asme_b29_100.conveyor import Conveyor, conveyor
    from .parts.attachment import Attachment
    from .parts.catalogue import chain, chains, sprocket
    from .parts.chain import Chain, custom_chain
    from .parts.drives.drive import Drive, drive
    from .parts.drives.layout import Layout, Wheel, layout
    from .parts.drives.rating import rated_power
    from .parts.drives.select import Selection, select
    from .parts.drives.service import service_factor
    from .parts.mil_std_627a.offset import offset_sidebar_sprocket
    from .parts.outline import Outline
    from .parts.sprocket import Sprocket
    from .parts.workshop.identify import Identification, identify
    from .parts.workshop.inspection import Inspection

__version__ = "1.0.0"

# Each name is imported on first use, so that a script or a page loads only what it needs.
_HOMES = {
    "parts.catalogue": "chain chains sprocket",
    "parts.chain": "custom_chain Chain",
    "parts.attachment": "Attachment",
    "parts.sprocket": "Sprocket",
    "parts.outline": "Outline",
    "parts.mil_std_627a.offset": "offset_sidebar_sprocket",
    "parts.drives.drive": "drive Drive",
    "parts.drives.rating": "rated_power",
    "parts.drives.service": "service_factor",
    "parts.drives.select": "select Selection",
    "parts.drives.layout": "layout Wheel Layout",
    "parts.asme_b29_100.conveyor": "conveyor Conveyor",
    "parts.workshop.identify": "identify Identification",
    "parts.workshop.inspection": "Inspection",
    "core.values": "Value",
    "core.checks": "Check",
    "core.table": "Table",
    "core.errors": "ChainbookError",
    "frontends.cells": "calculator figure table formula exercise say",
}
__all__ = [
    "Attachment", "Chain", "ChainbookError", "Check", "Conveyor", "Drive", "Identification", "Inspection", "Layout", "Outline",
    "Selection", "Sprocket", "Table", "Value", "Wheel", "calculator", "chain", "chains", "conveyor", "custom_chain", "drive",
    "exercise", "figure", "formula", "identify", "layout", "offset_sidebar_sprocket", "rated_power", "say", "select",
    "service_factor", "sprocket", "table",
]  # fmt: skip

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        for home, names in _HOMES.items():
            if name in names.split():
                return globals().setdefault(name, getattr(import_module(f"{__name__}.{home}"), name))
        raise AttributeError(f"module 'chainbook' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return __all__
