"""The section engine: geometry, stress-strain laws and strain-plane solvers. It knows no design code.

Units are N, mm and MPa; strains are in per mille, and angles in radians from +z toward +y. Compression is
positive. A positive M_y compresses the +z face and a positive M_z the +y face. A solver without a result
returns None.
"""

from .contour import moment_along
from .curvature import MomentCurvature, moment_curvature
from .curves import interaction_diagram, interaction_surface, moment_contour
from .elastic import ElasticSection, compression_depth
from .estimate import ESTIMATE_ERROR, Estimator
from .geometry import (
    Bar,
    Circle,
    Outline,
    Point,
    Polygon,
    bars_are_symmetric,
    box,
    rectangle,
    ring_of_bars,
    round_bar,
    tee,
)
from .laws import ConcreteLaw, SteelLaw
from .model import Section
from .radial import Radial, radial_resistance
from .ray import RaySolver, Resistance
from .roots import find_root, find_threshold
from .state import BarForce, Forces, State
from .validity import bar_outside, bars_overlapping, clear_gap, polygon_fault

__all__ = [
    "ESTIMATE_ERROR",
    "Bar",
    "BarForce",
    "Circle",
    "ConcreteLaw",
    "ElasticSection",
    "Estimator",
    "Forces",
    "MomentCurvature",
    "Outline",
    "Point",
    "Polygon",
    "Radial",
    "RaySolver",
    "Resistance",
    "Section",
    "State",
    "SteelLaw",
    "bar_outside",
    "bars_are_symmetric",
    "bars_overlapping",
    "box",
    "clear_gap",
    "compression_depth",
    "find_root",
    "find_threshold",
    "interaction_diagram",
    "interaction_surface",
    "moment_along",
    "moment_contour",
    "moment_curvature",
    "polygon_fault",
    "radial_resistance",
    "rectangle",
    "ring_of_bars",
    "round_bar",
    "tee",
]
