"""Traced formulas, input declarations, checks and results: what every calculator is made of."""
