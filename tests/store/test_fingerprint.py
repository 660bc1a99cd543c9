"""Which changes of a release make it rebuild a store."""

import ast

import pytest

from radar_rdf.store import fingerprint
from radar_rdf.store.fingerprint import Release

INDEX, DCAT, SEARCH = (
    f"radar_rdf/{name}.py" for name in ("store/index", "mappings/dcat", "store/search")
)
TABLES, LIST, SHAPE = "radar_rdf/store/derived.sql", "ontology/lists/a.ttl", "shapes/a.ttl"
FILES = {
    INDEX: "from radar_rdf.mappings.dcat import ROWS\nfrom radar_rdf.store import search\n"
    "def rebuild():\n    from .late import more\n    return search.listing(ROWS), more",
    DCAT: "ROWS = ['title', 1]\ndef registered(): return 'a # b'",
    SEARCH: "LENGTH = 5\ndef listing(rows): return rows[:LENGTH]\ndef find(): return 'query'",
    "radar_rdf/store/late.py": "more = 0",
    "radar_rdf/store/backup.py": "copies = 1",
    "radar_rdf/mappings/table.json": "[1]",
    TABLES: "CREATE TABLE a (b TEXT DEFAULT '-- c');",
    LIST: '<urn:a> <urn:label> "One # two", "Eins" .',
    SHAPE: "<urn:a> <urn:property> [ <urn:in> (1 2) ] .",
}


def changed(files, path, old, new):
    assert old in files[path]
    before, after = (
        Release({name: text.encode() for name, text in each.items()})
        for each in (files, files | {path: files[path].replace(old, new, 1)})
    )
    return after.changed_since(before.fingerprint)


@pytest.mark.parametrize(
    ("path", "old", "new", "parts"),
    [
        (DCAT, "ROWS", '"""A docstring."""\n# a comment\n\nROWS', []),
        (DCAT, "['title', 1]", '[\n    "ti" "tle",\n    (0x1),\n]', []),
        (DCAT, "(): return", "():\n    'A docstring.'\n    return", []),
        (SEARCH, "'query'", "'another query'", []),
        (SEARCH, "LENGTH", "from radar_rdf.store import backup\nLENGTH", []),
        ("radar_rdf/store/backup.py", "1", "2", []),
        (TABLES, "a (b", "a( -- it's new\n /* and */ b", []),
        (LIST, "<urn:a>", "# a comment\n@prefix u: <urn:> .\nu:a", []),
        (SHAPE, "[ <urn:in> (1 2) ]", "[\n  <urn:in> ( 1\n 2 ) ;\n]", []),
        (DCAT, "1]", "True]", ["code"]),
        (DCAT, "# b", "# c", ["code"]),
        (SEARCH, "5", "6", ["code"]),
        (SEARCH, "[:LENGTH]", "[LENGTH:]", ["code"]),
        ("radar_rdf/store/late.py", "0", "None", ["code"]),
        ("radar_rdf/mappings/table.json", "1", "2", ["code"]),
        (TABLES, "-- c", "-- d", ["tables"]),
        (LIST, "# two", "# three", ["lists"]),
        (SHAPE, "(1 2)", "(2 1)", ["shapes"]),
    ],
)
def test_only_what_can_change_the_result_counts(path, old, new, parts):
    assert changed(FILES, path, old, new) == parts


def test_a_rebuild_leads_to_the_code_that_derives_and_to_no_other():
    reached = fingerprint.Code(fingerprint.running().files).reached.keys()
    derives = "mappings.dcat", "schemas.radar.describe", "shacl.fallback", "store.words"
    others = "store.backup", "store.history", "oai.client", "validation.reports", "writing.rocrate"
    assert {f"radar_rdf.{name}" for name in derives} <= reached
    assert not {f"radar_rdf.{name}" for name in others} & reached


def test_what_another_python_adds_to_the_syntax_tree_does_not_count():
    plain, later = (ast.parse("def f(): return f'{a:{b}}'").body[0] for _ in range(2))
    later._fields, later.more_params = (*later._fields, "more_params"), []
    later.body[0].value.values[0].format_spec.values.append(ast.Constant(""))
    assert fingerprint.spelled(later) == fingerprint.spelled(plain)


@pytest.mark.parametrize("memo", ["memo.json", "no/such/folder.json"])
def test_a_remembered_fingerprint_serves_only_the_same_files(tmp_path, memo):
    for length in b"5", b"6", b"6":
        files = {path: text.encode().replace(b"5", length) for path, text in FILES.items()}
        assert Release(files, tmp_path / memo).fingerprint == Release(files).fingerprint
