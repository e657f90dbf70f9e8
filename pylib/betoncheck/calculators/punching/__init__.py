"""Punching of a slab or footing at a column."""
