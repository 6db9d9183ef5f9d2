"""Find a font for the letters that Matplotlib's own lacks, such as Japanese ones."""

import contextlib
from functools import cache
from typing import Any

from matplotlib import font_manager
from matplotlib.figure import Figure
from matplotlib.text import Text

from rckern._core.status import warn


def set_fonts(figure: Figure) -> Figure:
    """Where no font has a letter, one note says so, and a box stands for it."""
    lacking = ""
    for text in figure.findobj(Text):
        letters = {each for each in text.get_text() if not each.isascii() and each.isprintable()}
        letters -= (
            _letters_of(font_manager.findfont(text.get_fontproperties())) if letters else set()
        )
        if letters:
            family, found = _font_for(frozenset(letters))
            text.set_fontfamily([*text.get_fontfamily(), *filter(None, [family])])
            lacking += "".join(sorted(letters - found))
            text.set_text(text.get_text().translate(dict.fromkeys(map(ord, letters - found), "□")))
    if lacking:
        warn(
            f"no font here has {''.join(dict.fromkeys(lacking))[:12]}, so the plot shows boxes; "
            "install one such as Noto Sans CJK JP or IPAexGothic"
        )
    return figure


@cache
def _letters_of(path: Any) -> frozenset[str]:
    with contextlib.suppress(OSError, RuntimeError, ValueError):
        font = font_manager.get_font(path)
        # A font of bitmaps, as for emoji, cannot be set in any size.
        return frozenset(map(chr, font.get_charmap())) if font.scalable else frozenset()
    return frozenset()


@cache
def _font_for(letters: frozenset[str]) -> tuple[str, frozenset[str]]:
    """The family that has most of them. Matplotlib's own list misses fonts installed since."""
    paths = sorted(font_manager.findSystemFonts(), key=lambda p: ("regular" not in p.lower(), p))
    paths = [path for path in paths if "lastresort" not in path.lower()]
    best = max(paths, key=lambda path: len(letters & _letters_of(path)), default="")
    if not (found := best and letters & _letters_of(best)):
        return "", frozenset()
    font_manager.fontManager.addfont(best)
    return font_manager.get_font(best).family_name, found
