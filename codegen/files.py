"""Compare the generated folder with what it should hold, and bring it up to date."""

import importlib.util
from collections.abc import Mapping
from pathlib import Path

from rckern._core.files import replacing

GENERATED = Path(__file__).parents[1] / "generated"


def texts(folder: Path) -> dict[str, str]:
    """Of each Python file, by its path within the folder."""
    paths = sorted(folder.rglob("*.py"))
    return {path.relative_to(folder).as_posix(): path.read_text("utf-8") for path in paths}


def differences(sources: Mapping[str, str], folder: Path = GENERATED) -> dict[str, str]:
    """Each file that is `missing`, `stale` or `orphaned`."""
    present = {
        path.relative_to(folder).as_posix()
        for path in folder.rglob("*")
        if path.is_file() and path.parent.name != "__pycache__" and not path.name.startswith(".")
    }
    found = {}
    for name in sorted(present | sources.keys()):
        if name not in sources:
            found[name] = "orphaned"
        elif name not in present:
            found[name] = "missing"
        elif (folder / name).read_bytes() != sources[name].encode():
            found[name] = "stale"
    return found


def update(sources: Mapping[str, str], folder: Path = GENERATED) -> dict[str, str]:
    """Mend the differences, and return them. Other files keep their compiled caches."""
    found = differences(sources, folder)
    for name in found:
        path = folder / name
        if name in sources:
            path.parent.mkdir(parents=True, exist_ok=True)
            with replacing(path) as stream:
                stream.write(sources[name].encode())
        else:
            path.unlink()
        _drop_caches(path)
    return found


def _drop_caches(path: Path) -> None:
    # Python trusts bytecode whose source has the same size and the same second of change.
    bytecode = Path(importlib.util.cache_from_source(str(path)))
    for folder in {bytecode.parent, path.parent / "__pycache__"}:
        for cached in folder.glob(f"{path.stem}.*"):
            cached.unlink(missing_ok=True)
