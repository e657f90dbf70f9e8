"""Shear at the joint between concretes cast at different times."""
