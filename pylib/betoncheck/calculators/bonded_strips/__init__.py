"""Strips glued to a core or wall, for a moment above its present resistance."""
