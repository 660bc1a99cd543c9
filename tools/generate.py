"""Writes every generated file. A test fails when one is stale."""

from collections.abc import Iterator
from pathlib import Path

from radar_rdf.model.vocabulary import SHAPES
from radar_rdf.schemas import SCHEMAS
from tools import mapping, pages, shapes

DOCS = Path(__file__).resolve().parent.parent / "docs"


def generated() -> Iterator[tuple[Path, str]]:
    """One at a time, since the page of rules is made from the shapes' files."""
    for name, schema in SCHEMAS.items():
        for version in schema.versions:
            path = SHAPES / f"{name.lower()}-{version}.ttl"
            yield path, shapes.entry_file(version, *schema.described_as)
    yield DOCS / "mapping.md", mapping.page()
    yield DOCS / "command-line.md", pages.command_line()
    yield DOCS / "rules.md", pages.rule_list()
    yield DOCS / "questions.md", pages.library()


if __name__ == "__main__":
    for path, content in generated():
        path.write_text(content, encoding="utf-8", newline="\n")
