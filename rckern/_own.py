"""Laws and problems that users declare in files of their own."""

import hashlib
import importlib.util
import json
import os
import re
import sys
from collections.abc import Iterable
from pathlib import Path
from types import ModuleType

import rckern
from rckern._status import CaseError

STAMP = "stamp.json"

packages: dict[str, ModuleType] = {}
"""Those that have been imported, by name."""


def load_formulas(path: str | os.PathLike[str]) -> ModuleType:
    """The laws and problems that a Python file of yours declares, as a module's attributes.

    This runs the file, as `rckern generate FILE` does, unless its kernels are up to date. Section
    files may then name its laws.
    """
    source = Path(path).resolve(strict=True)
    folder, name = folder_of(source), folder_of(source).name
    known = sys.modules.get(name)
    if known is not None and Path(known.__file__ or "").parent != folder:
        raise CaseError(f"another {source.name} is loaded already; give one of them another name")
    if not is_current(folder):
        generate(source)
    if known is not None and known.STAMP == _recorded(folder):
        return known
    for module in [each for each in sys.modules if each.partition(".")[0] == name]:
        del sys.modules[module]
    importlib.invalidate_caches()
    spec = importlib.util.spec_from_file_location(name, folder / "__init__.py")
    assert spec is not None
    assert spec.loader is not None
    package = sys.modules[name] = importlib.util.module_from_spec(spec)
    try:
        spec.loader.exec_module(package)
    except BaseException:
        del sys.modules[name]
        raise
    return package


def generate(source: Path, *, check: bool = False) -> dict[str, str]:
    """Bring the package beside a file up to date, or only `check` it. Returns the differences."""
    from rckern._audit.laws import unsupported
    from rckern.codegen import own

    return own.generate(source, unsupported, check=check)


def folder_of(source: Path) -> Path:
    return source.with_name(re.sub(r"\W|^(?=\d)", "_", source.stem) + "_generated")


def stamp_of(folder: Path, names: Iterable[str]) -> dict[str, str]:
    """Of some files beside a generated folder, and of the generator that wrote it."""
    parts = ("codegen", "derivations", "_solvers")
    homes = [Path(home) / part for home in rckern.__path__ for part in parts]
    ours = [
        path for home in homes for kind in ("*.py", "*.j2") for path in sorted(home.rglob(kind))
    ]
    files = {"": ours} | {name: [folder.parent / name] for name in names}
    return {
        name: hashlib.sha256(b"".join(path.read_bytes() for path in paths)).hexdigest()[:16]
        for name, paths in files.items()
    }


def _recorded(folder: Path) -> dict[str, str]:
    return dict(json.loads((folder / STAMP).read_bytes()))


def is_current(folder: Path) -> bool:
    try:
        recorded = _recorded(folder)
        return recorded == stamp_of(folder, filter(None, recorded))
    except (OSError, ValueError, TypeError):
        return False


def current_stamp(name: str, source: Path) -> dict[str, str]:
    """Called by a generated package as it is imported."""
    if not is_current(folder_of(source)):
        raise ImportError(f"{name} is out of date; run `rckern generate {source.name}`")
    return _recorded(folder_of(source))


def register(package: ModuleType) -> None:
    """Called by a generated package, so that commands and section files know its names."""
    for other in packages.values():
        shared = set(other.__all__) & set(package.__all__)
        if shared and other.__name__ != package.__name__:
            raise CaseError(
                f"{min(shared)} is declared in both {other.SOURCE} and {package.SOURCE}"
            )
    packages[package.__name__] = package
