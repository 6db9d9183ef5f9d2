"""The numeric inputs of the analyses, and the settings that hold for all cases of a call."""

from collections.abc import Mapping

from rckern._problem import Input
from rckern._section.checks import as_count
from rckern.generated.sections import layout

INPUTS = {
    each.name: each
    for each in [
        Input("n", "ratio", "modular ratio Es / Ec, for an elastic analysis", ""),
        Input("n_tension", "ratio", "with n: concrete's modulus in tension over Ec", ""),
        Input("N", "force", "axial force, compression positive", ""),
        Input("Mx", "moment", "moment that compresses +y", ""),
        Input("My", "moment", "moment that compresses +x", ""),
        Input("angle", "ratio", "direction from +y towards +x", "radians, or as 30deg", angle=True),
        Input("sign", "ratio", "1, or -1 to bend the other way", ""),
        Input("length", "length", "length of the column", "greater than 0"),
        Input("P", "force", "axial compression", "at least 0"),
        Input("Q", "force", "force across the tip", "at least 0"),
        Input("e", "length", "eccentricity of P at the top, along the angle", ""),
        Input("e_bottom", "length", "eccentricity at the bottom; e if left out", ""),
        Input("end_ratio", "ratio", "the bottom's eccentricity over the top's", "from -1 to 1"),
        Input("bow", "length", "initial deflection at mid-length", ""),
        Input("slenderness", "ratio", "twice the length over the gross radius of gyration", ""),
        Input("axial_stress", "stress", "P over the gross area", ""),
        Input("fct", "stress", "tensile strength of the concrete", "at least 0"),
        Input("sigma_c_allow", "stress", "allowable compression in the concrete", "greater than 0"),
        Input("sigma_s_allow", "stress", "allowable stress in the steel", "greater than 0"),
    ]
}
SETTINGS = {
    "points": "how many points a curve has",
    "levels": "how many values of N the surface has",
    "curves": "how many curves the family has",
    "segments": "steps of the integration, in each half of a pinned column; more are finer",
    "hold": "what keeps the direction `angle`: the neutral `axis`, or the `moment`",
    "deduct_bars": "whether the bars displace concrete",
}
COUNTS = {
    "points": (3, 100_000),
    "levels": (3, 1000),
    "curves": (1, 1000),
    "segments": (2, layout.MOST_STEPS),
}
POINTS = {
    "moment_curvature": (2, 100_000),
    "moment_contour": (4, 100_000),
    "interaction_surface": (4, 1000),
    "pinned_column": (3, 10_000),
    "slender_interaction": (3, 10_000),
}
"""The least and the most, for the analyses that have their own."""


def check_counts(analysis: str, given: Mapping[str, object]) -> None:
    for name, limits in COUNTS.items():
        if name in given:
            as_count(
                name, given[name], *(POINTS.get(analysis, limits) if name == "points" else limits)
            )
