"""The commands and snippets in the docs run as printed."""

import doctest
import re
import shutil

import pytest
from processes import CHECKOUT

PAGES = [CHECKOUT / "README.md", *sorted((CHECKOUT / "docs").glob("*.md"))]
COMMANDS = [
    command
    for page in PAGES
    for block in re.findall(r"```sh\n(.*?)```", page.read_text("utf-8"), re.DOTALL)
    for command in re.findall(r"^rckern (.*)", block, re.MULTILINE)
]


@pytest.mark.parametrize("name", ["README.md", "docs/python.md"])
def test_snippets(name):
    outcome = doctest.testfile(str(CHECKOUT / name), module_relative=False, encoding="utf-8")
    assert (outcome.failed, outcome.attempted > 0) == (0, True)


@pytest.mark.parametrize("command", COMMANDS)
def test_commands(cli, command):
    shutil.copytree(CHECKOUT / "examples", "examples")
    assert cli(command).code == 0
