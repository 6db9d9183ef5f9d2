"""The few calls that go up the layers, such as a result's `plot()`.

rckern/__init__.py says who provides each, so no layer has to import one above it.
"""

import pkgutil
from typing import Any

PROVIDERS: dict[str, str] = {}
"""The module of each function, which is imported when it is first asked for."""


def service(name: str) -> Any:
    return pkgutil.resolve_name(f"{PROVIDERS[name]}:{name}")
