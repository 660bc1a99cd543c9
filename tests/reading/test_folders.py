"""What a search of folders finds, and what it passes over."""

import shutil
from pathlib import Path

from radar_rdf.reading.sources import Batch
from tests.samples import PACKAGE, brief, xml


def test_what_is_left_out_is_not_found_by_any_path_or_counted(tmp_path):
    (tmp_path / "out").mkdir()
    for name in ("kept.xml", "all.xml", "out/one.xml"):
        (tmp_path / name).write_bytes(xml())
    (tmp_path / "hard.xml").hardlink_to(tmp_path / "all.xml")
    (tmp_path / "soft.xml").symlink_to("out/one.xml")
    batch = Batch([tmp_path, xml()])
    for name in ("out/../all.xml", "out", "later.xml"):
        batch.leave_out(tmp_path / name)
    shutil.copy(tmp_path / "kept.xml", tmp_path / "later.xml")
    assert [record.file for record in batch] == [str(tmp_path / "kept.xml"), "<bytes>"]
    assert (batch.estimate(), batch.passed_over, batch.named) == (2, 0, [tmp_path])


def test_a_named_folder_is_searched_though_it_lies_in_one_that_is_left_out(tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "in/a.xml").write_bytes(xml())
    batch = Batch([tmp_path / "in"])
    batch.leave_out(tmp_path)
    assert [record.file for record in batch] == [str(tmp_path / "in/a.xml")]


def test_with_only_records_other_files_pass_and_a_package_is_read_once(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(PACKAGE, "p")
    others = {
        "pom.xml": b"<project/>",
        "log.xml": b"<!DOCTYPE log><log/>",
        "template.xml": b"{% if a %}<a>",
        "notes.md": b"about radarDataset",
    }
    records = {
        "A.XML": xml(),
        "RADAR_DATASET_DESCRIPTIVE_METADATA (1)": xml(),
        "cut.xml": xml()[:-9],
    }
    for name, data in (others | records).items():
        Path(name).write_bytes(data)
    batch = Batch([*others, *records, *Path("p").rglob("*"), "p"], only_records=True)
    upper, download, cut, package = batch
    assert [upper.file, download.file, cut.file] == list(records)
    assert brief([cut]) == [("error", "malformed-xml")]
    assert (package.container, package.schema_version, batch.passed_over) == ("p", "9.2", 4)
    assert list(Batch(list(others), only_records=True)) == []
