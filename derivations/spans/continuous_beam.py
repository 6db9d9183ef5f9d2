"""The three-moment equation, from the slopes of single spans."""

import sympy as sp

from rckern.derivations.language import FORCE, LENGTH, MOMENT, Page, either, is_on
from rckern.derivations.spans.span import uniformly_loaded, xi

SPANS = 5

UNLOADED = "in an unloaded span the greatest moment leaps from one end to the other"

page = Page(
    "continuous_beam",
    f"Moments and reactions of a beam over up to {SPANS} spans, by the three-moment equation",
    notes="""
        Span i runs from support i - 1 to support i, under a uniform load. The stiffness is
        constant and the supports do not settle. Sagging moments and upward reactions are positive.
        Results of absent spans are NaN. For patterns of live load, give arrays of loads.
    """,
    source="Theory of calculation, example 49",
)

lengths, loads = [page.given("l1", LENGTH, "length of span 1", above=0)], []
for i in range(2, SPANS + 1):
    lengths.append(page.given(f"l{i}", LENGTH, f"length of span {i}", at_least=0, default=0))
    page.require((lengths[-2] > 0) | (lengths[-1] <= 0), f"span {i} needs span {i - 1}")
for i, length in enumerate(lengths, 1):
    meaning = f"downward load on each unit of length of span {i}"
    loads.append(page.given(f"w{i}", FORCE / LENGTH, meaning, at_least=0, default=0))
    page.require((length > 0) | (loads[-1] <= 0), f"w{i} needs a span l{i}")
fixed_left = is_on(page.switch("fixed_left", "whether the first end is fixed"))
fixed_right = is_on(page.switch("fixed_right", "whether the last end is fixed"))

l, w, M_near, M_far = sp.symbols("l w M_near M_far", positive=True)
line = uniformly_loaded("simple", w * l**2, (M_near, M_far)) * l**2
end_slopes = [sp.expand(6 * line.diff(xi).subs(xi, end) / l) for end in (0, 1)]
bending = sp.expand(-line.diff(xi, 2) / l**2)

# A fixed end is a support with a span of no length beyond it.
spans = [(sp.S.Zero, sp.S.Zero), *zip(lengths, loads, strict=True), (sp.S.Zero, sp.S.Zero)]
moments = [sp.Symbol(f"M{i}", real=True) for i in range(SPANS + 1)]
padded = [sp.S.Zero, *moments, sp.S.Zero]


def in_span(value: sp.Expr, i: int) -> sp.Expr:
    return value.xreplace({l: spans[i][0], w: spans[i][1], M_near: padded[i], M_far: padded[i + 1]})


# Each support's moment is found in terms of the next one's, and then all from the last back.
in_terms_of_next = [sp.S.Zero]
for i, M in enumerate(moments):
    held = fixed_left if i == 0 else (spans[i + 1][0] > 0) | (fixed_right & (spans[i][0] > 0))
    kink = in_span(end_slopes[0], i + 1) - in_span(end_slopes[1], i)
    kink = kink.xreplace({moments[i - 1]: in_terms_of_next[-1]}) if i else kink
    following = sp.Dummy() if i == SPANS else moments[i + 1]
    pivot = page.let(f"pivot_{i}", kink.diff(M), f"the kink over support {i} for each unit of {M}")
    alone = kink.xreplace({M: sp.S.Zero, following: sp.S.Zero})
    offset = page.let(f"offset_{i}", either(held, -alone / pivot, 0), f"{M} if the next were 0")
    carry = either(held, -kink.diff(following) / pivot, 0)
    if carry != 0:
        carry = page.let(f"carry_{i}", carry, "what the next moment adds to it")
    in_terms_of_next.append(offset + carry * following)
for M, value in reversed(list(zip(moments, in_terms_of_next[1:], strict=True))):
    page.let(M.name, value, "the beam has no kink over a support")

shears = [(sp.S.Zero, sp.S.Zero)]
for i, length in enumerate(lengths, 1):
    shear = either(length > 0, in_span(bending.diff(xi) / l, i), 0)
    near = page.let(f"V{i}", shear.subs(xi, 0), f"shear at the start of span {i}")
    shears.append((near, near - loads[i - 1] * length))
shears.append((sp.S.Zero, sp.S.Zero))

for i in range(1, SPANS):
    slopes = in_span(end_slopes[1], i), in_span(end_slopes[0], i + 1)
    page.claim(*slopes, f"the three-moment equation at support {i}", when=lengths[i] > 0)

for i, M in enumerate(moments):
    page.output(M.name, MOMENT, M, f"moment over support {i}", exists=spans[max(i, 1)][0] > 0)
for i in range(SPANS + 1):
    reaction = shears[i + 1][0] - shears[i][1]
    page.output(
        f"R{i}", FORCE, reaction, f"reaction of support {i}", exists=spans[max(i, 1)][0] > 0
    )
for i, length in enumerate(lengths, 1):
    near, far = shears[i]
    place = sp.Piecewise((0, near <= 0), (1, far >= 0), (near / (near - far), True))
    place = page.let(f"xi_{i}", place, "where the shear changes sign", jumps=UNLOADED)
    greatest = in_span(bending, i).subs(xi, place)
    page.output(f"M_span{i}", MOMENT, greatest, f"greatest moment in span {i}", exists=length > 0)
    page.output(f"x_span{i}", LENGTH, place * length, "how far into the span", exists=length > 0)

page.example(l1=5, l2=6, l3=5, w1=20, w2=20, w3=20)
page.example(l1=5, l2=6, l3=5, l4=4, l5=5, w1=20, w2=8, w3=20, w4=8, w5=20)
