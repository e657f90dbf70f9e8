"""Columns and walls: a section under axial force and bending, and the member with its second-order moment."""
