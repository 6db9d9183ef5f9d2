"""The four papers, each in its own units."""

import math
from functools import partial

from rckern._audit.literature.contexts.trial import Context, Symbols, Trial, only_if, renamed


def skew_square(t: Trial) -> Symbols:
    case = t.varied(h=100, a=10, As_side=51, n=15, theta=0.5, sigma_c_allow=80)
    found = t.solve("skew_square", **case, sigma_s_allow=1e9)
    plain = t.solve("skew_square", **case | {"As_side": 0}, sigma_s_allow=1e9)
    s = renamed(found, "h gamma p n theta sc=sigma_c N=N_max e=e_max")
    return s | {"Xc": plain["e_max"], "Ms": s["N"] * (s["e"] - plain["e_max"])}


def membrane(t: Trial) -> Symbols:
    case = t.varied(b=900, t=400, px=0.025, py=0.02, fck=30, fyk=295, N1=1.5e6, N2=-4e5, alpha=0.6)
    found = t.solve("membrane_check", **case, gamma_i=1 + t.vary(0.2))
    only_if(found["Ty"] > 0)
    s = renamed(found, "b t px py N1 N2 alpha Tx Ty C fyd=fyk fucd=f_ucd ratio=ratio_x")
    s |= renamed(found, "Txy=Tx_capacity Tyy=Ty_capacity Cu=C_capacity gamma_i gamma_bs gamma_bc")
    return s | {"fcd": found["fck"] / found["gamma_c"]}


def bearing(t: Trial, loading: str = "eccentric", spiral: str = "none") -> Symbols:
    case = t.varied(fc=300, plate_a=8, plate_b=9, a=10, b=14)
    found = t.solve("bearing_strength", **case, loading=loading, spiral=spiral, cm=1)
    s = renamed(found, "a b c fc su=sigma_u factor=spiral_factor")
    return s | {"A1": case["plate_a"] * case["plate_b"]}


def cantilever(t: Trial) -> Symbols:
    case = t.varied(M=42000, l=140, P=2000, Q=230)
    (offset,) = t.solve("thrust_offset", **case, x=0, M_0=math.nan).values()
    return case | {"delta": offset}


CONTEXTS: dict[str, Context] = {
    "skew square": skew_square,
    "membrane": membrane,
    "bearing, concentric": partial(bearing, loading="concentric"),
    "bearing, eccentric": bearing,
    "spiral i": partial(bearing, spiral="niyogi"),
    "spiral ii": partial(bearing, spiral="fitted"),
    "cantilever": cantilever,
}
