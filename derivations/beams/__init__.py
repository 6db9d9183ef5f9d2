"""Rectangles and T sections at working stress, with the top compressed.

materials.py and outline.py state the inputs, bending.py analyses a given section, and design.py
solves the same equilibrium for its sizes. As in sections/elastic/, strains are multiplied by E_c.
"""

NOTES = """M compresses the top; turn a support section over. Without b_flange and h_flange the
section is a rectangle. Stresses that are found are positive in compression, and allowable ones are
all given as positive. Use any one consistent system of units."""
