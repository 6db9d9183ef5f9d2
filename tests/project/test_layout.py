"""The tree keeps its shape. import-linter holds the layers, in `make lint`."""

import tomllib
from collections import Counter

from processes import CHECKOUT

SOURCES = ("rckern", "codegen", "derivations", "generated")


def files_in(*folders):
    found = (path for folder in folders for path in (CHECKOUT / folder).rglob("*"))
    return [path for path in found if path.is_file() and "__pycache__" not in path.parts]


def test_no_folder_is_crowded():
    files = files_in("rckern", "codegen", "derivations", "tests", "benchmarks", "docs", "examples")
    assert [folder for folder, n in Counter(path.parent for path in files).items() if n > 25] == []


def test_the_package_has_at_most_ten_private_rooms():
    rooms = {path.relative_to(CHECKOUT / "rckern").parts[0] for path in files_in("rckern")}
    assert len([name for name in rooms if name[0] == "_" and name[1] != "_"]) <= 10


def test_every_template_depends_on_a_declaration():
    assert [
        path.name for path in files_in("codegen/templates") if "{{" not in path.read_text()
    ] == []


def test_the_wheel_lists_every_folder():
    listed = tomllib.loads((CHECKOUT / "pyproject.toml").read_text())["tool"]["setuptools"][
        "packages"
    ]
    folders = {
        path.parent.relative_to(CHECKOUT) for path in files_in(*SOURCES) if path.suffix == ".py"
    }
    names = {
        ".".join(("rckern", *each.parts)).replace("rckern.rckern", "rckern") for each in folders
    }
    assert set(listed) == names
