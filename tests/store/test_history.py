import json
import shutil
import unicodedata

import pytest

import radar_rdf
from tests.commands import invoke
from tests.inspecting import asserted, entry, replayed, sql, titles, titles_in_triple_store
from tests.round_trips import written
from tests.samples import PACKAGE, abstract, creator, dataset, record, tag, xml

PLAIN = "10.5072/plain"
BEES = "10.5072/bumblebees-2024"
DESCRIPTION = "data/descriptive-md/dataset.desc_md.xml"
BARE = (PACKAGE / DESCRIPTION).read_bytes()
RETITLED = BARE.replace(b"title>", b"title>Now: ", 1)


def rules(report):
    return [finding.rule for finding in report.findings if finding.severity != "info"]


def paths(catalog):
    return [file.path for file in catalog.get(BEES).package.files]


def creators(*names):
    return tag("creators", "".join(map(creator, names)))


@pytest.mark.parametrize(
    ("old", "new", "changes"),
    [
        ({}, {"title": tag("title", "Lakes")}, [("title", "River levels", "Lakes")]),
        ({}, {"version": tag("version", "2")}, [("version", None, "2")]),
        ({}, {"keywords": ""}, [("keyword", "rivers", None)]),
        (
            {"creators": creators("A, a", "B, b")},
            {"creators": creators("C, c", "A, a", "B, b")},
            [("creator[1]", None, "creatorName: C, c")],
        ),
        (
            {"creators": creators("A, a", "B, b")},
            {"creators": creators("A, a", "B, c")},
            [("creator[2]/creatorName", "B, b", "B, c")],
        ),
        (
            {},
            {"resource": tag("resource", resourceType="Text")},
            [("resource/@resourceType", "Dataset", "Text")],
        ),
        ({}, {"title": "\n" + tag("title", "River levels")}, []),
    ],
)
def test_a_revision_says_what_it_changed(catalog, old, new, changes):
    catalog.ingest(xml(**old))
    catalog.ingest(xml(**new))
    first, second = catalog.history(PLAIN)
    assert (first.number, first.source, first.changes) == (1, xml(**old), [])
    assert (second.number, second.changes) == (2, changes)


def test_a_withdrawal_is_undone_and_an_earlier_revision_is_published_anew(catalog):
    for title in ("Ships", "Boats"):
        catalog.ingest(dataset("a", title).encode())
    catalog.withdraw("10.5072/a", "Retracted")
    assert catalog.restore("10.5072/a") == catalog.restore("10.5072/a") == 2
    assert titles(catalog) == titles_in_triple_store(catalog.path) == {"a": "Boats"}
    assert catalog.restore("10.5072/a", 1) == 3
    assert titles(catalog) == titles_in_triple_store(catalog.path) == {"a": "Ships"}
    assert replayed(catalog.path) == asserted(catalog)
    _, second, third = catalog.history("10.5072/a")
    assert [(one.reason, bool(one.ended)) for one in second.withdrawals] == [("Retracted", True)]
    assert (third.changes, third.withdrawals) == ([("title", "Boats", "Ships")], [])


def test_the_commands_list_print_and_restore(catalog):
    words = "Fictional readings. " * 20
    first = xml(descriptions=abstract(words + "Old")).replace(b"\n", b"\r\n")
    catalog.ingest(first)
    catalog.ingest(xml(descriptions=abstract(words + "New\x9b")))
    catalog.withdraw(PLAIN, "Retracted")

    def run(*arguments):
        return invoke(*arguments, PLAIN, "--store", catalog.path)

    assert run("restore", "--revision", 1).stderr.endswith("is published, as revision 3\n")
    assert run("history", "--revision", 1).stdout_bytes == first
    lines = [line if line[0] == " " else line[22:] for line in run("history").stdout.splitlines()]
    old, new = (f'"…readings. Fictional readings. {end}"' for end in ("Old", r"New\x9b"))
    assert lines == [
        "revision 1  <bytes> (RADAR 9.3)",
        "revision 2  <bytes> (RADAR 9.3)",
        f"    description: {old} -> {new}",
        "withdrawn: Retracted",
        "published again",
        "revision 3  <bytes> (RADAR 9.3, the source of revision 1)",
        f"    description: {new} -> {old}",
    ]
    [change] = json.loads(run("history", "--format", "json").stdout)[1]["changes"]
    assert change == {"field": "description", "old": words + "Old", "new": words + "New\x9b"}
    for command in ("history", "restore"):
        missing = run(command, "--revision", 4)
        assert missing.exit_code == 2
        assert "has no revision 4: it has 3 revisions" in missing.stderr


TWO_LINES = xml(descriptions=abstract("Fictional readings of the Größe,\nevery hour.")).decode()


@pytest.mark.parametrize(
    "again",
    [
        TWO_LINES.replace("\n", "\r\n").encode(),
        TWO_LINES.replace("\n", "\n    ").encode(),
        TWO_LINES.encode("utf-16"),
        TWO_LINES.encode("utf-8-sig"),
        ('<?xml version="1.0" encoding="ISO-8859-1"?>' + TWO_LINES).encode("latin-1"),
        unicodedata.normalize("NFD", TWO_LINES).encode(),
        written(record(TWO_LINES.encode()), "turtle"),
    ],
    ids=["crlf", "indented", "utf-16", "bom", "latin-1", "nfd", "turtle"],
)
def test_a_withdrawn_record_that_was_saved_again_stays_withdrawn(catalog, again):
    catalog.ingest(TWO_LINES.encode())
    catalog.withdraw(PLAIN, "Retracted")
    report = catalog.ingest(again)
    assert (report.unchanged, rules(report), len(catalog)) == (1, ["withdrawn"], 0)
    assert entry(catalog.path, PLAIN).reason == "Retracted"


def test_one_that_says_something_else_comes_back_with_a_warning(catalog):
    catalog.ingest(xml())
    catalog.withdraw(PLAIN)
    report = catalog.ingest(xml(title=tag("title", "Mended")))
    assert (report.changed, rules(report), len(catalog)) == (1, ["republished"], 1)


@pytest.mark.parametrize(
    "package", [PACKAGE, written(record(PACKAGE), "turtle")], ids=["bag", "rdf"]
)
def test_bare_xml_keeps_the_files_that_a_package_gave(catalog, package):
    catalog.ingest(package)
    listed, whole = paths(catalog), asserted(catalog)
    for source in (BARE, RETITLED):
        report = catalog.ingest(source)
        assert (report.changed, rules(report)) == (1, [])
    assert catalog.ingest(RETITLED).unchanged == 1
    for _ in range(2):
        assert paths(catalog) == listed != []
        assert {line for line in whole if "#file/" in line} < replayed(catalog.path)
        assert replayed(catalog.path) == asserted(catalog)
        catalog.reindex()
    assert [[c.field for c in one.changes] for one in catalog.history(BEES)] == [[], [], ["title"]]


def test_only_another_package_or_the_option_changes_the_list(catalog, tmp_path):
    smaller = shutil.copytree(PACKAGE, tmp_path / "smaller")
    (smaller / "data/dataset/README.txt").unlink()
    lines = (smaller / "manifest-md5.txt").read_text().splitlines(keepends=True)
    (smaller / "manifest-md5.txt").write_text("".join(x for x in lines if "README" not in x))
    for source in (PACKAGE, RETITLED, smaller):
        catalog.ingest(source)
    assert ("file[README.txt]", None) in [
        (c.field, c.new) for c in catalog.history(BEES)[2].changes
    ]
    catalog.restore(BEES, 2)
    listed = paths(catalog)
    assert listed == [file.path for file in record(smaller).package.files]
    assert rules(catalog.ingest(RETITLED, drop_files=True)) == ["files-dropped"]
    assert catalog.ingest(RETITLED, drop_files=True).unchanged == catalog.ingest(BARE).changed == 1
    assert paths(catalog) == []
    catalog.restore(BEES, 4)
    assert paths(catalog) == listed
    assert replayed(catalog.path) == asserted(catalog)


def test_the_bare_xml_of_a_withdrawn_package_does_not_bring_it_back(catalog):
    catalog.ingest(PACKAGE)
    catalog.withdraw(BEES)
    assert (rules(catalog.ingest(BARE)), len(catalog)) == (["withdrawn"], 0)


def test_a_copy_to_another_catalog_says_that_kept_files_stay_behind(catalog, tmp_path):
    catalog.ingest(PACKAGE)
    catalog.ingest(RETITLED)
    with radar_rdf.Catalog(tmp_path / "other") as other:
        assert rules(other.ingest(catalog)) == ["files-dropped"]
        assert replayed(other.path) == asserted(other)


def test_a_source_that_has_rotted_is_neither_shown_nor_restored(site_of, catalog):
    site = site_of(xml(), dataset("a").encode())
    catalog.ingest(dataset("b").encode())
    rotted = "CAST(replace(source, 'River', 'Rover') AS BLOB)"
    sql(catalog, f"UPDATE revisions SET source = {rotted} WHERE record = 2")
    paths = ("/health", "/datasets/10.5072/a", "/health")
    assert [site.get(path).status_code for path in paths] == [200, 503, 503]
    for command in (["restore", "10.5072/a"], ["dump"], ["reindex"]):
        result = invoke(*command, "--store", catalog.path)
        assert (result.exit_code, "not what was stored" in result.stderr) == (2, True)
    assert catalog.ingest(dataset("a").encode()).changed == 1
    assert titles(catalog)["a"] == "River levels"
