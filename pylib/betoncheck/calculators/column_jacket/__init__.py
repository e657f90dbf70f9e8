"""A concrete jacket round a column that is already loaded."""
