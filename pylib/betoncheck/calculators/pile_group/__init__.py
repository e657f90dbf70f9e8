"""Pile forces under a rigid cap, and the rotation stiffness of the group."""
