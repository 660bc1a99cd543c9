"""Writes every generated file. A test fails when one is stale."""

from collections.abc import Iterator
from pathlib import Path

from radar_rdf.model.radar import DatasetRecord, FileRecord
from radar_rdf.model.re3data import RepositoryRecord
from radar_rdf.model.resources import SHAPES
from radar_rdf.model.versions import VERSIONS
from tools import commands, mapping, questions, rules, shapes

ROOT = Path(__file__).resolve().parent.parent


def generated() -> Iterator[tuple[Path, str]]:
    """One at a time, since the page of rules is made from the shapes' files."""
    for version in VERSIONS:
        yield SHAPES / f"radar-{version}.ttl", shapes.entry_file(version, DatasetRecord, FileRecord)
    version = RepositoryRecord.schema_version
    yield SHAPES / f"re3data-{version}.ttl", shapes.entry_file(version, RepositoryRecord)
    pages = {"mapping": mapping, "command-line": commands, "rules": rules, "questions": questions}
    for name, module in pages.items():
        yield ROOT / "docs" / f"{name}.md", module.page()


if __name__ == "__main__":
    for path, content in generated():
        path.write_text(content, encoding="utf-8", newline="\n")
