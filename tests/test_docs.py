"""The commands and snippets in the docs run as printed."""

import doctest
import inspect
import re
import shutil

import pytest
from processes import CHECKOUT

import rckern
from rckern.codegen.sections import law_sources

PAGES = [CHECKOUT / "README.md", *sorted((CHECKOUT / "docs").glob("*.md"))]
COMMANDS = [
    command
    for page in PAGES
    for block in re.findall(r"```sh\n(.*?)```", page.read_text("utf-8"), re.DOTALL)
    for command in re.findall(r"^rckern (.*)", block, re.MULTILINE)
]


@pytest.mark.parametrize("page", [p for p in PAGES if ">>>" in p.read_text("utf-8")], ids=str)
def test_snippets(page, monkeypatch):
    monkeypatch.chdir(CHECKOUT)
    outcome = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert (outcome.failed, outcome.attempted > 0) == (0, True)


def test_the_section_file_is_read(tmp_path):
    (text,) = re.findall(
        r"```toml\n(.*?)```", (CHECKOUT / "docs/section-files.md").read_text("utf-8"), re.DOTALL
    )
    (tmp_path / "beam.toml").write_text(text)
    assert len(rckern.read_section(tmp_path / "beam.toml").section.bars) == 6


def test_the_table_of_laws_names_every_parameter():
    text = (CHECKOUT / "docs/laws.md").read_text("utf-8")
    for name in rckern.laws.__all__:
        (listed,) = re.findall(rf"^\| `{name}\((.*?)\)`", text, re.MULTILINE)
        signature = inspect.signature(getattr(rckern.laws, name)).parameters.values()
        wanted = [p.name if p.default is p.empty else f"{p.name}={p.default:g}" for p in signature]
        assert listed.split(", ") == wanted


def test_the_law_that_the_docs_declare_is_generated():
    (text,) = re.findall(
        r"```python\n(.*?)```", (CHECKOUT / "docs/laws.md").read_text("utf-8"), re.DOTALL
    )[-1:]
    declared, generated = {}, {"__name__": __name__}
    exec(text, declared)
    exec(law_sources(declared["law"].law(), "docs", "")["laws/cubic.py"], generated)
    assert generated["Cubic"](fc=16, eps_c0=0.002, eps_cu=0.003).stress(0.001) == pytest.approx(14)


@pytest.mark.parametrize("command", COMMANDS)
def test_commands(cli, command):
    shutil.copytree(CHECKOUT / "examples", "examples")
    assert cli(command).code == 0
