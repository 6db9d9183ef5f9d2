"""Where a page of text goes, and in which format."""

import argparse
from collections.abc import Mapping
from pathlib import Path

from rckern._cli.errors import UsageError
from rckern._core.files import writing

DOCUMENTS = {".txt": "text", ".md": "markdown", ".html": "html"}


def add_format_option(parser: argparse.ArgumentParser, formats: Mapping[str, str]) -> None:
    parser.add_argument(
        "-f",
        "--format",
        choices=[each for each in formats.values() if each not in ("parquet", "xlsx", "json")],
        help="for standard output; a file's ending tells its format",
    )


def destination(options: argparse.Namespace, formats: Mapping[str, str]) -> tuple[str, str]:
    """The format, and a file's name or `-`. As for `solve`, `-o -` alone asks for CSV."""
    form, output = options.format, options.output
    if output in (None, "-"):
        return form or (formats.get(".csv", "text") if output else "text"), "-"
    implied = formats.get(Path(output).suffix.lower())
    if implied is None:
        raise UsageError(f"cannot tell the format of {output}: end it in {', '.join(formats)}")
    if form not in (None, implied):
        raise UsageError(f"{output} is named as {implied}, but --format is {form}")
    return implied, output


def send(text: str, output: str) -> None:
    if output == "-":
        print(text)
        return
    with writing(Path(output)) as stream:
        stream.write(f"{text}\n".encode())
