"""Chapters 6 to 9: web steel, encased steel, floors and deflection."""

import math
from functools import partial
from typing import Any

from rckern._audit.literature.contexts.trial import Context, Symbols, Trial, only_if, renamed


def web(t: Trial, inclination: float = math.pi / 2, whole: bool = True) -> Symbols:
    """Unless `whole`, a stretch that has an excess from end to end, and no help from concrete."""
    case = t.varied(b=14, length=150, tau_max=90, A_piece=0.19, sigma_s_allow=9000)
    case |= {"tau_allow": 50} if whole else {"tau_allow": 0, "tau_end": t.vary(40)}
    found = t.solve("web_steel", **case, inclination=inclination)
    s = renamed(found, "b tau=tau_max tau2=tau_end lam=reach Z=force As taus=sigma_s_allow")
    s |= renamed(found, "a_s=A_piece ss=-sigma_s count")
    return s | {"l": 2 * case["length"], "i": s["As"] / s["a_s"]}


def rolled(t: Trial, top: bool, same: bool = False) -> dict[str, Any]:
    case = t.varied(As_bot=2, a_bot=2.7, I_bot=1.3, outer_bot=0.9, inner_bot=2.1, n=15)
    if top:
        for name in ("As", "a", "I", "outer", "inner"):
            case[f"{name}_top"] = case[f"{name}_bot"] if same else t.vary(case[f"{name}_bot"])
    return case | {"deduct_bars": top}


def encased_symbols(found: Symbols) -> Symbols:
    s = renamed(found, "b h a=a_bot ap=a_top As=As_bot Asp=As_top Is=I_bot Isp=I_top n M x P=N")
    s |= renamed(found, "sc=sigma_c ss=-sigma_s_bot ssp=sigma_s_top B=b_top d=h_flange")
    s |= renamed(found, "ssmax=-sigma_s_min sspmax=sigma_s_max")
    s |= {"a1": s["a"] - found["outer_bot"], "a2": s["ap"] - found["outer_top"]}
    return s | {"H": s["h"] - s["a"], "I": s["M"] * s["x"] / s["sc"]}


def encased(t: Trial, top: bool = False, same: bool = False, flange: float = 0) -> Symbols:
    case = t.varied(b=9, h=16, M=170000) | rolled(t, top, same)
    case |= t.varied(b_flange=30, h_flange=flange) if flange else {}
    s = encased_symbols(t.solve("encased_stress", **case))
    only_if(not flange or (s["x"] > s["d"]) == (flange < 3))
    return s | {"y": s["H"] - s["x"], "e": case["outer_bot"]}


def deep_joist(t: Trial) -> Symbols:
    """Its top reaches into the compressed zone, at the depth c."""
    half = t.vary(5)
    case = {"h": 2 * half + 3, "a_bot": half + 1, "outer_bot": half, "inner_bot": half, "n": 15}
    case |= t.varied(b=8, b_flange=24, h_flange=2, As_bot=7, I_bot=70, M=4e5)
    return encased_symbols(t.solve("encased_stress", **case)) | {"c": 2}


def arch(t: Trial) -> Symbols:
    found = t.solve("arch_floor", **t.varied(span=12, rise=1.25, g=80, p=90))
    return renamed(found, "l=span r=rise r1=height g p A=V_loaded T=H M=M_loaded")


def koenen(t: Trial, cover: float, own: bool = False) -> Symbols:
    case = t.varied(b=12, M=30000, n=15)
    stresses = {"sigma_c_allow": 427, "sigma_s_allow": 10665}
    found = t.solve(
        "koenen_design", **case, **stresses if own else t.varied(**stresses), a_ratio=cover
    )
    return renamed(found, "b h M As=As_bot sc=sigma_c_allow ss=sigma_s_allow")


def hennebique(t: Trial, own: bool = False, **more: float) -> Symbols:
    stresses = {"sigma_c_mean": 355, "sigma_s_allow": 14220}
    case = t.varied(**{"b": 12, "d": 6, "M": 30000, "n": 15} | more)
    found = t.solve("hennebique_design", **case, **stresses if own else t.varied(**stresses))
    s = renamed(found, "b H=d M x As=As_bot sc=sigma_c_mean ss=sigma_s_allow")
    return s | renamed(found, "B=b_flange d=h_flange Asp=As_top ap=a_top")


def chords(t: Trial, top: float) -> Symbols:
    case = t.varied(b=8, h_chord=2, lever_arm=6, As_bot=0.39, As_top=top, n=15, M=22000, V=610)
    found = t.solve("visintini_beam", **case, perimeter=t.vary(3.14))
    s = renamed(found, "b B=b d=h_chord hp=lever_arm As=As_bot Asp=As_top n M V p=perimeter x H=d")
    return s | renamed(found, "sc=sigma_c ss=-sigma_s_bot tau taua=tau_bond")


def wire(t: Trial) -> Symbols:
    found = t.solve("suspended_floor", **t.varied(W=2000, span=150, sag=10, sigma_s_allow=24000))
    return renamed(found, "P=W l=span r=sag T")


def deflection(t: Trial, case: str) -> Symbols:
    section = t.varied(b=12, h=8, As_bot=0.59, a_bot=0.92, n=15, Ec=2e6)
    load = t.varied(span=144, W=2400) | {"case": case}
    found = t.solve("beam_deflection", **section, **load)
    s = renamed(found, "l=span P=W I delta Ec n As=As_bot")
    # The modulus that, with this I, gives our deflection.
    E = t.solve("elastic_line", EI=s["I"], **load)["delta"] / s["delta"]
    return s | {"E": E, "p": s["P"] / s["l"], "Es": s["n"] * s["Ec"], "A": found["b"] * found["h"]}


RIB = {"b_flange": 60, "h_flange": 4, "d": 18, "M": 9e5}

CONTEXTS: dict[str, Context] = {
    "stirrups": web,
    "bent bars": partial(web, inclination=math.pi / 4),
    "bent bars, stretch": partial(web, inclination=math.pi / 4, whole=False),
    "encased": partial(encased, top=True),
    "encased, symmetric": partial(encased, top=True, same=True),
    "encased, single": encased,
    "encased tee, flange": partial(encased, flange=7),
    "encased tee, web": partial(encased, flange=2),
    "deep joist": deep_joist,
    "arch": arch,
    "koenen, 1/12": partial(koenen, cover=1 / 12),
    "koenen, 1/6": partial(koenen, cover=1 / 6),
    "koenen, his stresses": partial(koenen, cover=1 / 6, own=True),
    "hennebique": hennebique,
    "hennebique, his stresses": partial(hennebique, own=True),
    "hennebique, tee": lambda t: hennebique(t, False, **RIB),
    "hennebique, double tee": lambda t: hennebique(t, False, **RIB, As_top=1, a_top=1.5),
    "chords": partial(chords, top=0.22),
    "chords, plain top": partial(chords, top=0),
    "wire": wire,
    "uniform load": partial(deflection, case="simple_uniform"),
    "central load": partial(deflection, case="simple_centre"),
}
