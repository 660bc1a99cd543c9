"""What a search of folders finds, and what it passes over."""

import shutil

from radar_rdf.reading.sources import Batch
from tests.samples import xml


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
