"""Concrete and reinforcement: their inputs, and their design properties under each edition.

A property is worked out when it is first read. So the steps, and the national values that a result
lists, are those that the calculator really used.
"""

from .aggregate import D_DG, AggregateInputs, d_g_input, roughness_size
from .concrete import ETA_CC, F_CD, F_CTD, Concrete
from .inputs import (
    CONCRETE_CLASSES,
    STRONGER_CONCRETE,
    ConcreteInput,
    MaterialInputs,
    SteelInput,
    concrete_input,
    steel_input,
)
from .steel import EPS_UD, F_YD, Steel

__all__ = [
    "CONCRETE_CLASSES",
    "D_DG",
    "EPS_UD",
    "ETA_CC",
    "F_CD",
    "F_CTD",
    "F_YD",
    "STRONGER_CONCRETE",
    "AggregateInputs",
    "Concrete",
    "ConcreteInput",
    "MaterialInputs",
    "Steel",
    "SteelInput",
    "concrete_input",
    "d_g_input",
    "roughness_size",
    "steel_input",
]
