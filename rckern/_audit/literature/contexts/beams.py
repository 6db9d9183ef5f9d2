"""Chapters 1 to 6: rectangles and T sections in bending and shear."""

from functools import partial
from typing import Any

from rckern._audit.literature.contexts.trial import Context, Symbols, Trial, only_if, renamed

SIZES = "b h a=a_bot As=As_bot Asp=As_top ap=a_top n np=n_tension d=h_flange M"


def analysed(t: Trial, section: dict[str, Any], M: float) -> Symbols:
    offset = 0.4 * section["a_bot"]
    found = t.solve("beam_stress", **section, M=M, outer_offset=offset)
    s = renamed(found, f"{SIZES} B=b_top x I z=lever_arm sc=sigma_c ssp=sigma_s_top sct=-sigma_ct")
    s |= renamed(found, "ss=-sigma_s_bot ssmax=-sigma_s_outer H=d")
    shear = t.solve("beam_shear", **section, V=t.vary(9000), perimeter=t.vary(12))
    s |= renamed(shear, "V p=perimeter tau=tau_max taua=tau_bond tauc=tau_mean taus=tau_mean_steel")
    s |= {"tauj": shear["curvature_rate"] * shear["S_junction"] / s["b"], "a2": s["a"] - offset}
    H, x = s["H"], s["x"]
    s |= {"k": x / H, "y": s["z"] - (H - x), "zc": H - s["z"], "mu": s["As"] / (s["b"] * H)}
    s |= {"s": s["d"] / H, "t": s["b"] / s["B"], "u": s["ap"] / H, "nu": s["ss"] / s["sc"]}
    # A probe of no area reads the stress at the flange's underside.
    probe = {"As_top": 1e-30, "a_top": s["d"]} if s["d"] and not s["Asp"] else {}
    there = t.solve("beam_stress", **section | probe, M=M)["sigma_s_top"] / s["n"]
    s["scp"] = there if probe else s["sc"] - (s["sc"] + s["ss"] / s["n"]) * s["d"] / H
    return s | {"Ec": 2e6, "Es": 2e6 * s["n"], "Wc": M / s["sc"], "Wt": s["n"] * M / s["ss"]}


def given(t: Trial, top: bool = False, axis: str = "", **fixed: Any) -> Symbols:
    """`axis` makes it a T, with the axis in the `flange`, the `web`, or at the `junction`."""
    section = t.varied(b=12, h=22, As_bot=3, a_bot=2.2, n=15)
    section |= t.varied(As_top=1.5, a_top=1.6) if top else {}
    if axis:
        thickness = {"web": 2.5, "flange": 8, "junction": 8}[axis]
        section |= t.varied(b_flange=48, h_flange=thickness)
    section |= {name: section[v] if isinstance(v, str) else v for name, v in fixed.items()}
    if 0 < section.get("n_tension", 0) < 1:
        section["n_tension"] = t.vary(section["n_tension"])
    if axis == "junction":
        section["h_flange"] = t.solve("beam_stress", **section, M=1)["x"]
    s = analysed(t, section, t.vary(5e5))
    only_if(axis not in ("web", "flange") or (s["x"] > s["d"]) == (axis == "web"))
    return s


def level(t: Trial) -> Symbols:
    """The shear stress at a level above the axis, as at the junction of a flange of no overhang."""
    s = given(t, b_flange="b", h_flange=t.vary(3))
    return s | {"yl": s["x"] - s["d"]}


def inverted(t: Trial) -> Symbols:
    section = t.varied(b=4, h=14, b_flange=30, h_flange=9, As_bot=6, a_bot=1.5, As_top=0.5, n=15)
    s = analysed(t, section | {"a_top": section["a_bot"], "flange_below": True}, t.vary(3e5))
    only_if(s["x"] > s["h"] - s["d"])
    return s


def homogeneous(t: Trial) -> Symbols:
    s = given(t, As_bot=1e-30, n_tension=1)
    return s | {"x1": s["x"], "x2": s["h"] - s["x"], "W": s["b"] * s["h"] ** 2 / 6}


def allowables(t: Trial, stresses: tuple[float, float] | None) -> dict[str, Any]:
    if stresses:
        return {"n": 15, "sigma_c_allow": stresses[0], "sigma_s_allow": stresses[1]}
    return t.varied(n=15, sigma_c_allow=450, sigma_s_allow=13000)


def balanced(
    t: Trial, stresses: tuple[float, float] | None = None, tee: bool = False, **fixed: Any
) -> Symbols:
    """Both materials at their limits, in a section of the proportions that `fixed` gives."""
    limits = allowables(t, stresses)
    proportions = {"flange_ratio": t.vary(0.18), "web_ratio": 0} if tee else {}
    proportions |= {k: t.vary(-v) if v < 0 else v for k, v in fixed.items()}
    found = t.solve("balanced_beam", **limits, **proportions)
    B, M = t.vary(60 if tee else 12), t.vary(6e5)
    H, As = found["alpha"] * (M / B) ** 0.5, found["beta"] * (M * B) ** 0.5
    section = proportioned(found, B, H, tee) | {"As_bot": As, "As_top": found["top_ratio"] * As}
    return analysed(t, section, M) | renamed(found, "alpha beta omega=top_ratio")


def proportioned(found: Symbols, B: float, H: float, tee: bool) -> dict[str, Any]:
    cover = found.get("cover", found["a_top_ratio"]) * H
    section = {"b": B, "h": H + cover, "a_bot": cover, "a_top": cover, "n": found["n"]}
    if not tee:
        return section
    only_if(found["flange_ratio"] < found["k"])
    section |= {"b_flange": B, "h_flange": found["flange_ratio"] * H}
    return section | {"b": B * (found["web_ratio"] or 0.2), "ignore_web": not found["web_ratio"]}


def doubly(
    t: Trial, stresses: tuple[float, float] | None = None, excess: float = 1.5, **fixed: Any
) -> Symbols:
    """A given depth, under `excess` times the moment that needs no top steel."""
    found = t.solve("balanced_steel", **allowables(t, stresses), **fixed)
    tee = "flange_ratio" in fixed
    B, H = t.vary(60 if tee else 14), t.vary(15)
    M = -found["top_Bd"] / found["top_M"] * B * H**2 * (t.vary(excess) if excess > 1 else 1 + 1e-12)
    areas = {f"As_{n}": found[f"{n}_M"] * M / H + found[f"{n}_Bd"] * B * H for n in ("bot", "top")}
    return analysed(t, proportioned(found, B, H, tee) | areas, M)


def slab(t: Trial) -> Symbols:
    """The source's span is in feet, and its loads in pounds a square foot."""
    limits, l, p, zeta = allowables(t, None), t.vary(13), t.vary(60), t.vary(8)
    load = {"load": p / 144, "unit_weight": 150 / 1728, "moment_divisor": zeta}
    found = t.solve("slab_depth", b=12, span=12 * l, cover_ratio=0.1, **load, **limits)
    s = renamed(found, "b H=d As=As_bot") | renamed(
        t.solve("balanced_rect", **limits), "alpha beta"
    )
    return s | {"l": l, "p": p, "zeta": zeta, "g": 12.5 * found["h"], "M": found["M"] / 12}


def ritter(t: Trial) -> Symbols:
    case = t.varied(b=12, d=5.25, As_bot=0.59, n=15, M=27000)
    found = t.solve("curved_law_stress", law="ritter", **case)
    s = renamed(found, "b H=d As=As_bot n M x sc=sigma_c ss=-sigma_s_bot")
    return s | {"Z": s["As"] * s["ss"]}


def bach(t: Trial) -> Symbols:
    case, m = t.varied(M=2000, sigma_c_allow=450, sigma_s_allow=14000, n=5), 1 + t.vary(0.15)
    found = t.solve("curved_law_depth", law="bach", b=1, m=m, **case)
    s = renamed(found, "M m x H=d As=As_bot sc=sigma_c_allow ss=sigma_s_allow")
    return s | {"Es": 3e7, "mu": case["n"] / 3e7}


def law(t: Trial, name: str) -> Symbols:
    case = t.varied(Ec=2e6, strain=2e-4)
    case |= {"m": 1 + t.vary(0.15), "sigma_ref": 1} if name == "Bach" else {}
    s = renamed(t.solve(name, **case), "E=Ec epsilon=strain sigma=stress")
    return s | {"mu": 1 / s["E"], "m": case.get("m", 1)}


TEE: dict[str, Any] = {"flange_ratio": 0.2, "web_ratio": 0.2}
NO_WEB: dict[str, Any] = TEE | {"web_ratio": 0}

CONTEXTS: dict[str, Context] = {
    "hooke": partial(law, name="Linear"),
    "power law": partial(law, name="Bach"),
    "homogeneous": homogeneous,
    "single": given,
    "single, tension": partial(given, n_tension=0.4),
    "single, uncracked": partial(given, n_tension=1),
    "unit width": partial(given, b=1, As_bot=0.25),
    "level": level,
    "balanced": balanced,
    "slab": slab,
    "ritter": ritter,
    "bach": bach,
    "double": partial(given, top=True),
    "double, symmetric": partial(given, top=True, As_top="As_bot", a_top="a_bot"),
    "double, tension": partial(given, top=True, n_tension=0.4),
    "double, uncracked": partial(given, top=True, n_tension=1, a_top="a_bot"),
    "double design": doubly,
    "double design, 500 and 12000": partial(doubly, stresses=(500, 12000)),
    "shortcut": partial(doubly, shortcut=True),
    "shortcut, 500 and 12000": partial(doubly, stresses=(500, 12000), shortcut=True),
    # A negative proportion is varied.
    "steel ratio": partial(balanced, top_ratio=-0.7, a_top_ratio=-0.1),
    "steel ratio, 0.11": partial(balanced, top_ratio=-0.7, a_top_ratio=0.11),
    "tee, flange": partial(given, axis="flange"),
    "tee, junction": partial(given, axis="junction"),
    "tee, web": partial(given, axis="web"),
    "tee, no web": partial(given, axis="web", ignore_web=True),
    "tee, tension": partial(given, axis="web", n_tension=0.4),
    "tee, uncracked": partial(given, axis="web", n_tension=1),
    "tee design": partial(balanced, tee=True),
    "tee design, 400 and 12000": partial(balanced, tee=True, stresses=(400, 12000)),
    "tee design, 350 and 12000": partial(
        balanced, tee=True, stresses=(350, 12000), flange_ratio=0.2
    ),
    "double tee, flange": partial(given, top=True, axis="flange"),
    "double tee, web": partial(given, top=True, axis="web"),
    "double tee, no web": partial(given, top=True, axis="web", ignore_web=True),
    "double tee, flange, tension": partial(given, top=True, axis="flange", n_tension=0.2),
    "double tee, web, tension": partial(given, top=True, axis="web", n_tension=0.4),
    "double tee design": partial(doubly, **TEE),
    "double tee design, limit": partial(doubly, excess=1, **TEE),
    "double tee design, 400 and 12000": partial(doubly, stresses=(400, 12000), **TEE),
    "double tee design, no web": partial(doubly, **NO_WEB),
    "double tee design, no web, limit": partial(doubly, excess=1, **NO_WEB),
    "double tee design, no web, 400 and 12000": partial(doubly, stresses=(400, 12000), **NO_WEB),
    "inverted tee": inverted,
}
