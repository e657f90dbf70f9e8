"""Beams: bending, shear, service and detailing. Slabs and deflection build on this package."""
