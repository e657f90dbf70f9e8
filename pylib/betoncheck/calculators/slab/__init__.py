"""Slabs: a strip of one metre, or one rib, checked as a beam."""
