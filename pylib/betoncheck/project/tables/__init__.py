"""Load tables in and out.

`source` turns bytes into a grid of cells, `header` and `columns` find out what the columns hold, and `reading`
makes loads of the rows. `feeding` puts those in a calculation, and `results` lists what came of each.
"""
