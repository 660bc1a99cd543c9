"""Writes every generated file. A test fails when one is stale."""

from pathlib import Path

from radar_rdf.model.radar import DatasetRecord, FileRecord
from radar_rdf.model.re3data import RepositoryRecord
from radar_rdf.model.versions import VERSIONS
from tools import commands, mapping, shapes

ROOT = Path(__file__).resolve().parent.parent


def generated() -> dict[Path, str]:
    files = {
        f"shapes/radar-{version}.ttl": shapes.entry_file(version, DatasetRecord, FileRecord)
        for version in VERSIONS
    }
    re3data = RepositoryRecord.schema_version
    files[f"shapes/re3data-{re3data}.ttl"] = shapes.entry_file(re3data, RepositoryRecord)
    files["docs/mapping.md"] = mapping.page()
    files["docs/command-line.md"] = commands.page()
    return {ROOT / name: content for name, content in files.items()}


if __name__ == "__main__":
    for path, content in generated().items():
        path.write_text(content, encoding="utf-8", newline="\n")
