"""Chapters 10 to 12: central and eccentric loads."""

import math
from functools import partial
from typing import Any

from rckern._audit.literature.contexts.members import encased_symbols, rolled
from rckern._audit.literature.contexts.trial import Context, Symbols, Trial, only_if, renamed

ENDS = {"pinned": 1, "fixed_pinned": 0.5}


def short(t: Trial, rule: str = "none", n: float = 0, **fixed: Any) -> Symbols:
    case = t.varied(A=150, As=2, sigma_c_allow=350) | {"n": n or t.vary(12), "rule": rule}
    case |= {} if rule == "none" else {"As_hoop": t.vary(1.5), "pitch_ratio": 1 / 3}
    found = t.solve("short_column", **case | fixed)
    s = renamed(found, "A As Ah=As_hoop n sc=sigma_c_allow P=P_allow Ai=A_equivalent")
    b = t.vary(10)
    # The steel's stress, from a section with the same areas under the same load.
    bars = {"As_bot": s["As"] / 2, "As_top": s["As"] / 2, "a_bot": 1, "a_top": 1, "n": s["n"]}
    section = {"b": b, "h": s["A"] / b, "deduct_bars": fixed.get("deduct_bars", False)}
    s["ss"] = t.solve("rect_stress", **section, **bars, N=s["P"], M=0)["sigma_s_top"]
    s |= {"phi": s["As"] / s["A"], "b": b, "h": s["A"] / b, "np": 15}
    return s | {"d": 2 * math.sqrt(s["A"] / math.pi)}


def capped(t: Trial) -> Symbols:
    s = short(t, "prussian", As_hoop=20)
    case = {
        "A": s["A"],
        "As": s["As"],
        "n": 15,
        "sigma_c_allow": s["sc"],
        "P": s["P"] * (1 - 1e-13),
    }
    return s | {"Ah": t.solve("column_hoops", rule="prussian", **case)["As_hoop"]}


def long(t: Trial, ratio: float = 25, plain: bool = False, **fixed: Any) -> Symbols:
    """A rectangle `ratio` times as long as it is thick, with its bars at y from the centre."""
    b, h, y, As = t.vary(20), t.vary(16), t.vary(4.5), 0 if plain else t.vary(6)
    own = t.vary(0.4) if fixed.get("deduct_bars") and not plain else 0
    case: dict[str, Any] = {"A": b * h, "As": As, "I_c": b * h**3 / 12, "I_s": As * y**2 + own}
    case["ends"] = "pinned"
    case |= t.varied(fc=2000, Ec=2e6, n=15, safety=6) | {"length": h * t.vary(ratio)} | fixed
    found = t.solve("long_column", **case)
    s = renamed(found, "A As Ic=I_c Is=I_s l=length fc E=Ec n f=safety r At=A_t I=I_t Ah=As_hoop")
    s |= renamed(found, "P=P_euler Pe=P_critical limit=slenderness_limit beta=slope")
    s |= {"b": b, "h": h, "y": y, "iown": own, "m": ENDS[case["ends"]], "np": 15}
    s |= {"Pu": found["P_rankine"] * s["f"], "pl": found["P_line"] * s["f"] / s["At"]}
    s |= {"pu": s["Pu"] / s["A"], "pa": found["P_rankine"] / s["A"], "sc": s["fc"] / s["f"]}
    s |= {"P0": found["P_short"] * s["f"], "scp": found["P_short"] / s["A"]}
    return s | {"rc": (s["Ic"] / s["A"]) ** 0.5, "rs": (s["Is"] / (As or 1)) ** 0.5}


def ties(t: Trial) -> Symbols:
    d, sc = t.vary(0.75), t.vary(300)
    found = t.solve("tie_spacing", diameter=d, sigma_s=15 * sc, Es=3e7, width=99)
    return {"d": d, "sc": sc, "spacing": found["spacing_buckling"]}


def bars(t: Trial, symmetric: bool) -> dict[str, Any]:
    case = t.varied(b=15, h=14, As_bot=2.6, a_bot=2, n=15)
    if symmetric:
        return case | {"As_top": case["As_bot"], "a_top": case["a_bot"]}
    return case | t.varied(As_top=1, a_top=1.5)


def kern(t: Trial, section: dict[str, Any]) -> Symbols:
    names = {k: v for k, v in section.items() if not k.startswith(("outer", "inner"))}
    s = renamed(t.solve("rect_kern", **names), "A xg=z_g I k1=k_above k2=k_below")
    return s | {"W1": s["I"] / s["xg"], "W2": s["I"] / (section["h"] - s["xg"])}


def eccentric(t: Trial, reach: float = 0.6, symmetric: bool = False, **fixed: Any) -> Symbols:
    """The load is `reach` times as far out as the kern's edge; a tension if that is negative."""
    section = bars(t, symmetric)
    section |= {k: v * section["h"] if k.startswith("a_") else v for k, v in fixed.items()}
    s = kern(t, section)
    h, P, e = section["h"], t.vary(30000), s["k1"] * (1 if reach == 1 else t.vary(reach))
    N = math.copysign(P, reach)
    found = t.solve("rect_stress", **section, N=N, M=N * (e + h / 2 - s["xg"]))
    s |= renamed(found, "b h a=a_bot ap=a_top As=As_bot Asp=As_top n x sc=sigma_c ssp=sigma_s_top")
    s |= {"P": P, "e": e, "M": P * e, "H": h - s["a"], "mu": s["As"] / (s["b"] * h)}
    s["ss"] = found["sigma_s_bot"] * (1 if 0 < reach <= 1 else -1)
    s["sc2"] = found["face_strain"] - found["curvature"] * h
    only_if(0 < reach <= 1 or 0 < s["x"] < s["H"])
    # From the nearer face to the load: inwards for a compression, and outwards for a tension.
    return s | {"lam": s["xg"] - e if reach > 0 else s["xg"] - e - h, "phi": s["x"] / h}


def designed(t: Trial, N: float, outside: float) -> Symbols:
    case = t.varied(b=18, h=18, a_bot=2, n=15, sigma_c_allow=400, sigma_s_allow=12000, N=N)
    lam = t.vary(outside)
    M = abs(case["N"]) * (lam + case["h"] / 2)
    found = t.solve("required_steel", **case, a_top=case["a_bot"], M=M)
    s = renamed(found, "b h H=d a=a_bot ap=a_top n x As=As_bot Asp=As_top sc=sigma_c")
    s |= renamed(found, "ss=-sigma_s_bot ssp=sigma_s_top")
    only_if((s["Asp"] > 0) == (abs(N) > 9000))
    return s | {"P": abs(case["N"]), "lam": lam, "beta": lam + s["H"]}


def heavy(t: Trial, reach: float = 0.6, top: bool = True, same: bool = False) -> Symbols:
    section = t.varied(b=12, h=18) | rolled(t, top, same) | {"deduct_bars": True}
    s = kern(t, section)
    P, e = t.vary(40000), s["k1"] * (1 if reach == 1 else t.vary(reach))
    found = t.solve("encased_stress", **section, N=P, M=P * (e + section["h"] / 2 - s["xg"]))
    s = encased_symbols(found) | s | {"e": e, "ssmin": found["sigma_s_min"]}
    return s | {"sc2": found["face_strain"] - found["curvature"] * s["h"]}


CONTEXTS: dict[str, Context] = {
    "short": short,
    "short, net": partial(short, deduct_bars=True),
    "considere": partial(short, rule="considere"),
    "french": partial(short, rule="french_ties"),
    "prussian": partial(short, rule="prussian"),
    "prussian, at its cap": capped,
    "swiss": partial(short, rule="swiss", n=10),
    "austrian": partial(short, rule="austrian"),
    "wuerttemberg": partial(short, rule="wuerttemberg"),
    "long": long,
    "long, plain": partial(long, plain=True),
    "long, net": partial(long, deduct_bars=True),
    "long, net, one end fixed": partial(long, deduct_bars=True, ends="fixed_pinned"),
    "long, french": partial(long, rule="french_ties", As_hoop=1.6, pitch_ratio=1 / 3),
    "long, E given": partial(long, Ec=2e6),
    "very long": partial(long, ratio=90, Ec=2e6, safety=10),
    **{f"line, {fc}": partial(long, ratio=22, Ec=2e6, fc=fc) for fc in range(1500, 3501, 500)},
    "ties": ties,
    "within the kern": eccentric,
    "within the kern, symmetric": partial(eccentric, symmetric=True),
    "top steel alone": partial(eccentric, As_bot=0),
    "bottom steel alone": partial(eccentric, As_top=0),
    "at the kern, symmetric": partial(eccentric, reach=1, symmetric=True),
    "beyond the kern": partial(eccentric, reach=2.2),
    "beyond the kern, symmetric": partial(eccentric, reach=2.2, symmetric=True),
    "chart": partial(eccentric, reach=2.2, symmetric=True, n=15, a_bot=0.091, a_top=0.091),
    "tension": partial(eccentric, reach=-6),
    "compression design": partial(designed, N=25000, outside=6),
    "compression design, single": partial(designed, N=8000, outside=6),
    "tension design": partial(designed, N=-30000, outside=14),
    "heavy": heavy,
    "heavy, symmetric": partial(heavy, same=True),
    "heavy, single": partial(heavy, top=False),
    "heavy, at the kern": partial(heavy, reach=1),
    "heavy, beyond the kern": partial(heavy, reach=3),
}
