"""Reinforced-concrete mechanics, stated once in SymPy and generated into Numba kernels.

`rckern list` names the problems; each is a function here, such as `rckern.rect_stress`.
"""

from pathlib import Path
from typing import TYPE_CHECKING

from rckern._status import CaseError as CaseError
from rckern._status import Status as Status

__version__ = "0.1.0"

# In a checkout the subpackages lie beside this folder, and must come from the same checkout.
_here = Path(__file__).parent
if not (_here / "codegen").is_dir():
    __path__.append(str(_here.parent))

if TYPE_CHECKING:
    from rckern.generated import *  # noqa: F403
else:
    # On first use, so that `rckern generate` runs even when generated/ is missing or broken.
    def __getattr__(name: str) -> object:
        if name == "__all__" or not name.startswith("_"):
            generated = _generated()
            if name == "__all__":
                return ["CaseError", "Status", *generated.__all__]
            if name in generated.__all__:
                globals()[name] = getattr(generated, name)
                return globals()[name]
        raise AttributeError(f"module 'rckern' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return [*__getattr__("__all__"), "__version__"]

    def _generated() -> object:
        import importlib

        return importlib.import_module("rckern.generated")
