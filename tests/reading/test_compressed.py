"""Compressed files and archives."""

import bz2
import gzip
import io
import lzma
import shutil
import sys
import tarfile
import zipfile
import zlib
from pathlib import Path
from types import SimpleNamespace

import pytest

import radar_rdf
from radar_rdf.reading import limits
from radar_rdf.reading.documents import read_again
from radar_rdf.reading.sources import Batch
from tests.samples import PACKAGE, brief, faults, record, xml

COMPRESSIONS = {"gzip": gzip.compress, "xz": lzma.compress, "bzip2": bz2.compress}
ZSTD = b"\x28\xb5\x2f\xfd\x04\x58"
each_compression = pytest.mark.parametrize("name", COMPRESSIONS)


def zipped(members, method=zipfile.ZIP_DEFLATED):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", method) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return buffer.getvalue()


def header(name, size, kind=tarfile.REGTYPE, **pax):
    member = tarfile.TarInfo(name)
    member.size, member.type, member.pax_headers = size, kind, pax
    return member.tobuf()


def piped(data, monkeypatch):
    pipe = SimpleNamespace(read=io.BytesIO(data).read, seekable=lambda: False)
    monkeypatch.setattr(sys, "stdin", SimpleNamespace(buffer=pipe))
    return "-"


@each_compression
def test_a_compressed_record_is_read_however_it_comes(name, tmp_path, monkeypatch):
    data = COMPRESSIONS[name](xml()[:99]) + COMPRESSIONS[name](xml()[99:])
    (tmp_path / "download").write_bytes(data)
    for source in (data, tmp_path / "download", tmp_path, piped(data, monkeypatch)):
        assert record(source).source == xml()


def test_a_syntax_is_told_by_the_name_under_the_compressions(tmp_path):
    triples = radar_rdf.lift(xml(), profile="record").serialize(format="nt")
    (tmp_path / "a.TTL.gz").write_bytes(gzip.compress(f"<a> a <b> .{triples}".encode()))
    read = record(tmp_path)
    assert read_again(read.source, read.file, read.schema_version).iri == record(xml()).iri


@pytest.mark.parametrize("form", ["zip", "gztar", "xztar", "bztar"])
def test_an_archived_package_gives_what_its_folder_gives(form, tmp_path, monkeypatch):
    path = Path(shutil.make_archive(str(tmp_path / "p"), form, PACKAGE.parent, PACKAGE.name))
    for source in (path, tmp_path, piped(path.read_bytes(), monkeypatch)):
        assert record(source).source == record(PACKAGE).source
    path.write_bytes(path.read_bytes()[:-5])
    [finding] = faults(tmp_path)
    assert (finding.rule, "cut short" in finding.message) == ("damaged-package", True)


@pytest.mark.parametrize("form", ["zip", "gztar"])
def test_an_archive_of_plain_records_is_read_like_a_folder(form, tmp_path):
    (folder := tmp_path / "in").mkdir()
    for name, data in {"a.xml": xml(), "._a.xml": xml(), "pom.xml": b"<p", "t.csv": b"1"}.items():
        (folder / name).write_bytes(data)
    path = shutil.make_archive(str(tmp_path / "all"), form, folder)
    assert record(path).file == f"{path}/a.xml"


@each_compression
@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (lambda data: data[:-6], "cut short"),
        (lambda data: data[:40], "cut short"),
        (lambda data: data[:60] + bytes(9) + data[69:], "damaged"),
        (lambda data: data + b"not a second stream at all", "damaged"),
    ],
)
def test_a_damaged_file_is_reported_as_that(name, spoil, words):
    [finding] = faults(spoil(COMPRESSIONS[name](xml())))
    assert finding.rule == "damaged-file"
    assert finding.message.startswith(f"the {name} file is {words}")


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (ZSTD, "zstd"),
        (gzip.compress(gzip.compress(xml())), "inside a compressed one"),
        (zipped({"p.zip": zipped({"a.xml": xml()})}), "inside an archive"),
        (zipped({"a.xml": xml()}, zipfile.ZIP_BZIP2), "bzip2"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_packing_that_is_not_read_is_named(data, words, tmp_path):
    [finding] = faults(data)
    assert (brief([finding]), words in finding.message) == (
        [("error", "unsupported-packing")],
        True,
    )
    (tmp_path / "a.zip").write_bytes(data)
    with pytest.warns(UserWarning, match=f"a.zip.*warning.*{words}"):
        assert len(radar_rdf.read(tmp_path, xml())) == 1


def test_other_packed_files_in_a_folder_are_passed_over(tmp_path):
    strays = {
        "data.zip": zipped({"a.csv": "1", "word/document.xml": "<!DOCTYPE a><a/>"}),
        "a.csv.gz": gzip.compress(b"1,2"),
        "b.csv.zst": ZSTD,
        "cut.docx": b"PK\3\4",
    }
    for name, data in strays.items():
        (tmp_path / name).write_bytes(data)
    batch = Batch([tmp_path, xml()])
    assert ([item.file for item in batch], batch.passed_over) == (["<bytes>"], 4)


def xz_with_a_dictionary_of_4_gib():
    data = bytearray(lzma.compress(xml()))
    data[16] = 40
    data[20:24] = zlib.crc32(data[12:20]).to_bytes(4, "little")
    return bytes(data)


@pytest.mark.parametrize(
    ("make", "words"),
    [
        # No data follows the header, so the refusal can only have come from it.
        (lambda: gzip.compress(header("a", 10**6 + 1)), "MAX_UNPACKED_BYTES"),
        (lambda: gzip.compress(header("a", 10**6 + 1, b"Z")), "MAX_UNPACKED_BYTES"),
        (lambda: gzip.compress(header("a", 0) + bytes(10**6)), "MAX_UNPACKED_BYTES"),
        (lambda: zipped({"a": bytes(10**6 + 1)}), "MAX_UNPACKED_BYTES"),
        (lambda: header("a", 0, **{"GNU.sparse.size": "1000001"}), "MAX_UNPACKED_BYTES"),
        (lambda: header("a", 2**30, tarfile.XHDTYPE), "header"),
        (lambda: header("manifest-md5.txt", 2**30), "manifest-md5.txt"),
        (lambda: gzip.compress(xml() + b" " * 2**21), "the unpacked file"),
        (xz_with_a_dictionary_of_4_gib, "dictionary"),
    ],
)
def test_what_would_expand_too_far_is_refused(make, words, monkeypatch):
    monkeypatch.setenv("RADAR_RDF_MAX_UNPACKED_BYTES", "1000000")
    monkeypatch.setattr(limits, "DOCUMENT_BYTES", 2**20)
    [finding] = faults(make())
    assert (finding.rule, words in finding.message) == ("too-large", True)
