"""The bracing of a building as a cantilever on a rotation spring, with a cantilevered extension."""
