"""Reading a series of counts from a file. Each stage guesses what the recipe leaves open.

`Importer.table` takes bytes to a grid of text (`formats`), and the grid to a table with named columns (`table`).
`assembly.read_series` lists the passes that take the table to a series.
"""
