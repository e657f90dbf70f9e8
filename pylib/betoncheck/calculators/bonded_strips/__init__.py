"""Strengthening a core or wall in bending with glued strips."""
