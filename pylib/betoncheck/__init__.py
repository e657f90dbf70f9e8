"""Checks reinforced concrete to Eurocode 2."""
