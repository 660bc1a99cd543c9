"""JSON as a syntax: how it is told, its faults, and JSON Lines."""

import bz2
import gzip
import io
import json
import shutil
import sys
from itertools import islice
from types import SimpleNamespace

import pytest

import radar_rdf
from radar_rdf.model.findings import Finding
from radar_rdf.reading import limits
from radar_rdf.reading.sources import Batch
from tests.samples import EXAMPLES_FOLDER

REPLY = (EXAMPLES_FOLDER / "datacite/reply.json").read_text("utf-8")
LINES = (EXAMPLES_FOLDER / "datacite/dois.jsonl").read_bytes().splitlines(keepends=True)


def outcomes(*sources, **options):
    return [
        (one.rule if isinstance(one, Finding) else "record", one.line)
        for one in Batch(sources, **options)
    ]


@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-le", "cp1252"]
)
@pytest.mark.parametrize("text", [REPLY, b"".join(LINES).decode()], ids=["document", "lines"])
def test_any_encoding_gives_the_same_records(text, encoding):
    saved = radar_rdf.read(text.replace("\n", "\r\n").encode(encoding))
    assert [r.source for r in saved] == [r.source for r in radar_rdf.read(text.encode())]


@pytest.mark.parametrize(
    ("text", "rule", "line", "cause"),
    [
        ('{\n"doi": "a",\n}', "malformed-json", 3, "a comma stands before }"),
        ('{\n"doi": "a', "malformed-json", 2, "cut short"),
        ('{\n// why\n"doi": 1}', "malformed-json", 2, "no comments"),
        ('{\n"doi": 1\n}\n{\n}', "malformed-json", 4, "a second value"),
        ('{\n"doi": NaN}', "malformed-json", 2, "NaN is no JSON value"),
        ('{"doi": 1,\n"doi": 2}', "malformed-json", 2, '"doi" is given twice in one object, first on line 1'),
        ("[\n" + "[" * 100 + "]" * 101, "too-large", 2, "more than 100 deep"),
        ("[" * 100_000, "too-large", 1, "more than 100 deep"),
        ("[" + "1," * 1_000_001 + "1]", "too-large", None, "1,000,000 JSON values"),
        ('{"name": "left-pad"}', "not-a-record", 1, 'has the keys "name"'),
        ('{"data": []}', "not-a-record", 1, "no record in it"),
        ('{"errors": [{"status": "404", "title": "No such DOI"}]}', "not-a-record", 1, '"404", "No such DOI"'),
        ('{"exception": "a@example.org may not"}', "not-a-record", 1, 'error reply: "… may not"'),
    ],
    ids=lambda value: str(value)[:20],
)  # fmt: skip
def test_a_refusal_names_its_cause_and_line(text, rule, line, cause):
    [finding] = Batch([text.encode()])
    assert (finding.rule, finding.line) == (rule, line)
    assert cause in finding.message


@pytest.mark.parametrize("bad", range(3))
@pytest.mark.parametrize("pack", [bytes, gzip.compress, bz2.compress])
def test_a_bad_line_costs_only_itself(bad, pack):
    lines = [line[:40] + b"\n" if n == bad else line for n, line in enumerate(LINES)]
    expected = [("malformed-json" if n == bad else "record", n + 2) for n in range(3)]
    assert outcomes(pack(b"\n" + b"".join(lines))) == expected


def test_the_limit_of_size_is_that_of_a_line(monkeypatch):
    monkeypatch.setattr(limits, "DOCUMENT_BYTES", 3000)
    data = b"".join([*LINES, b'{"a": "' + b"x" * 9000 + b'"}\n', *LINES])
    assert outcomes(data) == [("too-large" if n == 4 else "record", n) for n in range(1, 8)]


def test_lines_are_given_before_the_stream_ends(monkeypatch):
    class Endless(io.RawIOBase):
        def readable(self):
            return True

        def readinto(self, buffer):
            buffer[: len(self.line)] = self.line
            return len(self.line)

        line = LINES[0]

    pipe = io.BufferedReader(Endless())
    monkeypatch.setattr(
        sys,
        "stdin",
        SimpleNamespace(buffer=SimpleNamespace(read=lambda _size: pipe.read(5000), seekable=bool)),
    )
    assert [record.line for record in islice(Batch(["-"]), 20)] == list(range(1, 21))


def test_a_compressed_file_that_is_cut_short_says_so_after_its_records():
    found = outcomes(gzip.compress(b"".join(LINES * 2))[:-4])
    assert found == [*(("record", n) for n in range(1, 7)), ("damaged-file", None)]


def test_a_list_with_a_record_on_each_line_is_one_document():
    assert outcomes(b'{"data": [\n' + b",".join(LINES) + b', {"a": 1}]}') == [
        ("record", 2), ("record", 3), ("record", 4), ("not-a-record", 5),
    ]  # fmt: skip


def test_other_json_is_passed_over_in_a_folder_and_by_the_hook(tmp_path):
    others = {
        "package.json": '{"name": "a"}',
        "tsconfig.json": "{ // broken\n",
        "notes.toml": "[a]\nb = 'doi: 1, titles: 2'",
        "zenodo.json": '{"doi": "10.5072/a", "creators": [], "title": "A"}',
        "log.jsonl": '{"doi": 1, "creators": 2}\n' * 5,
    }
    for name, text in (others | {"a": REPLY, "b.json": REPLY[:900]}).items():
        (tmp_path / name).write_text(text, "utf-8")
    for batch in (Batch([tmp_path]), Batch(sorted(tmp_path.iterdir()), only_records=True)):
        assert [getattr(one, "rule", "record") for one in batch] == ["record", "malformed-json"]
        assert batch.passed_over == len(others)


def test_a_json_file_that_starts_with_a_comment_is_not_taken_for_xml(tmp_path):
    (tmp_path / "a.json").write_text(f"// mine\n{REPLY}", "utf-8")
    assert outcomes(tmp_path) == [("malformed-json", 1)]


def test_a_key_of_json_ld_does_not_make_a_record_rdf():
    reply = json.loads(REPLY)
    reply["data"]["attributes"]["creators"][0]["@type"] = "Person"
    [record] = radar_rdf.read(json.dumps(reply).encode())
    assert [finding.field for finding in record.findings] == ["@type"]


@pytest.mark.parametrize("kind", ["zip", "gztar"])
def test_json_in_an_archive_is_read(tmp_path, kind):
    folder = EXAMPLES_FOLDER / "datacite"
    archive = shutil.make_archive(str(tmp_path / "all"), kind, folder)
    loose = sorted(one.iri for one in radar_rdf.read(folder))
    assert sorted(one.iri for one in radar_rdf.read(archive)) == loose
    assert radar_rdf.read(folder / "dois.jsonl")[0].iri in loose
