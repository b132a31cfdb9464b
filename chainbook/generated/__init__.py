"""Plain functions written by sympy from ``formulas``, a module for each of its modules."""

import importlib
from typing import Any

from ..core.formula import Formula


def every_formula() -> dict[str, Formula[Any]]:
    """All formulas, by names such as ``"iso_606.pitch_diameter"``."""
    import pkgutil

    modules = (importlib.import_module(f"{__name__}.{module.name}") for module in pkgutil.iter_modules(__path__))
    return {found.name: found for module in modules for found in vars(module).values() if isinstance(found, Formula)}
