"""Circular piles and round columns, and the lightest cage for each pile of a table."""
