"""Drawings and charts, as plain plotly JSON."""
