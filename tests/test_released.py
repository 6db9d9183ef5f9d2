"""What users' programs and stored files rely on. Add to these lists; never change an entry."""

import dataclasses
import inspect

import pytest
from sections import BEAM, TEE, solve

import rckern

SECTION = "As_bot a_bot As_top=0 a_top=0 n N=0 M n_tension=0 deduct_bars=False"
STRESSES = "x sigma_c sigma_s_bot sigma_s_top sigma_ct regime status"
FUNCTIONS = {
    "rect_stress": (f"b h {SECTION}", STRESSES),
    "tee_stress": (f"b h b_flange h_flange {SECTION}", STRESSES),
    "balanced_rect": ("n sigma_s_allow sigma_c_allow", "stress_ratio k alpha beta j p K status"),
}


def test_exports():
    assert {"CaseError", "Status", *FUNCTIONS} <= set(rckern.__all__) <= set(dir(rckern))


@pytest.mark.parametrize("name", FUNCTIONS)
def test_signatures_and_fields(name):
    arguments, results = FUNCTIONS[name]
    signature = inspect.signature(getattr(rckern, name))
    found = {
        p.name if p.default is p.empty else f"{p.name}={p.default}"
        for p in signature.parameters.values()
    }
    assert set(arguments.split()) <= found
    assert all("=" in added for added in found - set(arguments.split()))
    declared = dataclasses.fields(signature.return_annotation.__origin__)
    assert set(results.split()) <= {each.name for each in declared}


def assert_numbered(enumeration, names):
    assert [enumeration[name] for name in names.split()] == list(range(len(names.split())))


def test_status_and_regime_numbers():
    assert_numbered(
        rckern.Status, "SOLVED NOT_FINITE OUT_OF_RANGE INCONSISTENT NO_EQUILIBRIUM UNVERIFIED"
    )
    assert_numbered(
        solve(**BEAM, M=1).Regime,
        "NONE UNLOADED UNCRACKED CRACKED_SAGGING CRACKED_HOGGING TIE ALL_TENSION",
    )
    assert_numbered(
        solve(**TEE, M=1).Regime,
        "NONE UNLOADED UNCRACKED CRACKED_SAGGING_FLANGE CRACKED_SAGGING_WEB "
        "CRACKED_HOGGING_WEB CRACKED_HOGGING_FLANGE TIE ALL_TENSION",
    )
