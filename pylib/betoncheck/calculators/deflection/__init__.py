"""The calculated long-term deflection of a beam or slab."""
