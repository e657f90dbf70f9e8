"""Columns and walls in the standard fire."""
