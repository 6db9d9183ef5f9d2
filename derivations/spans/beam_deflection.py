"""Deflections of a reinforced span, with the stiffness of its cracked section."""

from rckern.derivations.beams.bending import bend, state_section
from rckern.derivations.language import INERTIA, STRESS, Page
from rckern.derivations.spans import elastic_lines

page = Page(
    "beam_deflection",
    "Elastic line and greatest deflection of a cracked rectangle or T",
    notes=f"""
        {elastic_lines.NOTES} The section is taken as cracked all along, with As_bot as its tension
        steel: give a cantilever's section upside down. Creep enters only through Ec and n.
    """,
    source="Theory of calculation, eqs. 655-664 and table 85",
)

section = state_section(page, rare=False)
Ec = page.given("Ec", STRESS, "modulus of the concrete, which n refers to", above=0)
bent = bend(page, section)
# I already counts the steel n times, so Ec is not raised for it again as in eq. 663.
elastic_lines.derive_line(page, Ec * bent.I)
page.output("I", INERTIA, bent.I, "second moment of the transformed section, in concrete")

page.example(
    b=300,
    h=500,
    As_bot=1500,
    a_bot=50,
    n=15,
    Ec=14000,
    case="simple_uniform",
    span=6000,
    W=1.2e5,
    a_ratio=0.3,
)

page.agrees_with(
    "elastic_line", "it is a span of the stiffness Ec I", "delta x_delta y", EI=Ec * bent.I
)
