"""The packages that are generated from users' files: which are loaded, and which are current."""

import hashlib
import json
import re
from collections.abc import Iterable
from pathlib import Path
from types import ModuleType

from rckern._core.status import CaseError

STAMP = "stamp.json"
PACKAGE = Path(__file__).parents[1]

packages: dict[str, ModuleType] = {}
"""Those that have been imported, by name."""


def folder_of(source: Path) -> Path:
    return source.with_name(re.sub(r"\W|^(?=\d)", "_", source.stem) + "_generated")


def stamp_of(folder: Path, names: Iterable[str]) -> dict[str, str]:
    """Of some files beside a generated folder, and of the generator that wrote it."""
    # In a checkout the generator lies beside the package, and not in it.
    home = PACKAGE if (PACKAGE / "codegen").is_dir() else PACKAGE.parent
    homes = [home / "codegen", home / "derivations"]
    ours = [
        path for home in homes for kind in ("*.py", "*.j2") for path in sorted(home.rglob(kind))
    ]
    files = {"": ours} | {name: [folder.parent / name] for name in names}
    return {
        name: hashlib.sha256(b"".join(path.read_bytes() for path in paths)).hexdigest()[:16]
        for name, paths in files.items()
    }


def recorded_stamp(folder: Path) -> dict[str, str]:
    return dict(json.loads((folder / STAMP).read_bytes()))


def is_current(folder: Path) -> bool:
    try:
        recorded = recorded_stamp(folder)
        return recorded == stamp_of(folder, filter(None, recorded))
    except (OSError, ValueError, TypeError):
        return False


def current_stamp(name: str, source: Path) -> dict[str, str]:
    """Called by a generated package as it is imported."""
    if not is_current(folder_of(source)):
        raise ImportError(f"{name} is out of date; run `rckern generate {source.name}`")
    return recorded_stamp(folder_of(source))


def register(package: ModuleType) -> None:
    """Called by a generated package, so that commands and section files know its names."""
    for other in packages.values():
        shared = set(other.__all__) & set(package.__all__)
        if shared and other.__name__ != package.__name__:
            raise CaseError(
                f"{min(shared)} is declared in both {other.SOURCE} and {package.SOURCE}"
            )
    packages[package.__name__] = package
