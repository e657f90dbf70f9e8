"""A rigid pad under a column, or a strip under a wall."""
