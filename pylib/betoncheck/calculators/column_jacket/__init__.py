"""A concrete jacket around a column that is already loaded."""
