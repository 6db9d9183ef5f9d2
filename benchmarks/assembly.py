"""Confirm that a kernel's stages run on vector instructions."""

import importlib
import re

from rckern._core.compiling.kernels import compile_kernel
from rckern.generated import PROBLEMS

PACKED = re.compile(r"^\s*v?(add|sub|mul|div|cmp\w*|fn?m\w+|blendv)pd\s|\.2d\b", re.MULTILINE)
"""Arithmetic on several doubles at once, on x86 and on ARM."""


def vector_stages(name: str) -> tuple[int, int, str]:
    """Of the lean kernel: the stages with packed arithmetic, all stages, the widest register."""
    # Numba cannot show the assembly of cached code.
    kernel = compile_kernel(PROBLEMS[name], lean=True, cache=False)
    module = importlib.import_module(f"rckern.generated.kernels.{name}__lean")
    stages = [stage for key, stage in vars(module).items() if key.startswith("stage_")]
    listings = [stage.inspect_asm(stage.signatures[0]) for stage in stages]
    whole = kernel.inspect_asm(kernel.signatures[0])
    widest = next((kind for kind in ("zmm", "ymm", "xmm") if kind in whole), "neon")
    assert len(PACKED.findall(whole)) > len(stages), "the stages were inlined as scalar code"
    return sum(bool(PACKED.search(each)) for each in listings), len(stages), widest
