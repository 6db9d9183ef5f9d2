"""Results that are slow to find again. Losing one costs only time."""

import contextlib
import hashlib
import json
import os
from pathlib import Path
from typing import Any

from rckern._core.files import replacing

PACKAGE = Path(__file__).parents[1]


def _places(name: str) -> list[Path]:
    """Beside the package, or in the user's cache folder if the install is read-only."""
    caches = Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"))  # noqa: PTH111
    own = hashlib.sha256(bytes(PACKAGE)).hexdigest()[:16]
    beside = PACKAGE / "__pycache__" / f"{name}.json"
    return [beside] * os.access(PACKAGE, os.W_OK) + [caches / "rckern" / f"{name}-{own}.json"]


def read_store(name: str) -> dict[str, Any]:
    for path in _places(name):
        with contextlib.suppress(OSError, ValueError, TypeError):
            return dict(json.loads(path.read_bytes()))
    return {}


def write_store(name: str, content: dict[str, Any]) -> None:
    for path in _places(name):
        with contextlib.suppress(OSError):
            path.parent.mkdir(parents=True, exist_ok=True)
            with replacing(path) as stream:
                stream.write(json.dumps(content).encode())
            return
