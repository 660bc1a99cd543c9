import io
import shutil
import subprocess
import tarfile
from pathlib import Path

import pytest
from lxml import html
from rdflib import DCAT, DCTERMS, XSD, Literal, Namespace, URIRef

import radar_rdf
from radar_rdf.mappings.profiles import lift
from radar_rdf.reading import limits
from radar_rdf.reading.packages import DESCRIPTION
from radar_rdf.schemas import describe
from radar_rdf.writing import Wanted
from radar_rdf.writing.formats import FORMATS
from tests.checks import json_ld
from tests.samples import PACKAGE, brief, edited, faults, record, tag
from tests.servers import COMMAND

BEES = "https://doi.org/10.5072/bumblebees-2024"
PAGE = "/datasets/10.5072/bumblebees-2024"
SPDX = Namespace("http://spdx.org/rdf/terms#")
TECHNICAL = "data/technical-md/dataset.tech_md.xml"
MEADOW = "data/descriptive-md/dataset/counts/meadow.csv.desc_md.xml"


def change(path, old, new):
    path.write_bytes(edited(path.read_bytes(), old, new))


def tar(folder, mode="w", names=("bag",)):
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode=mode) as archive:
        for name in names:
            archive.add(folder, name)
    return buffer.getvalue()


def test_files_become_distributions():
    graph = radar_rdf.lift(PACKAGE, profile="dcat")
    verge = URIRef(BEES + "#file/counts/road%20verge.csv")
    assert len(list(graph.objects(URIRef(BEES), DCAT.distribution))) == 4
    assert graph.value(verge, DCTERMS.title) == Literal("counts/road verge.csv")
    assert graph.value(verge, DCAT.byteSize) == Literal(55, datatype=XSD.nonNegativeInteger)
    assert graph.value(verge, DCAT.mediaType).endswith("/text/csv")
    checksum = graph.value(graph.value(verge, SPDX.checksum), SPDX.checksumValue)
    assert (
        f"{checksum}  data/dataset/counts/road verge.csv"
        in (PACKAGE / "manifest-md5.txt").read_text()
    )


def test_the_package_declares_the_version_and_links_its_descriptions():
    bees = record(PACKAGE)
    assert bees.schema_version == "9.2"
    assert [described.iri for described in bees.file_records] == [
        BEES + "#file/counts",
        BEES + "#file/counts/meadow.csv",
    ]
    assert [file.path for file in bees.package.files if file.is_folder] == ["counts"]
    assert faults(PACKAGE) == []


@pytest.mark.parametrize(("mode", "name"), [("w", "bag"), ("w", "."), ("w:gz", "a/b")])
def test_a_tar_gives_what_the_folder_gives(mode, name):
    assert lift(describe(record(tar(PACKAGE, mode, [name])))) == lift(describe(record(PACKAGE)))


def test_a_tar_can_come_down_a_pipe():
    result = subprocess.run(
        [*COMMAND, "convert", "-"], input=tar(PACKAGE), capture_output=True, check=True
    )
    assert b"#file/README.txt" in result.stdout


def test_the_payload_is_not_read(bag, tmp_path):
    terabyte = tarfile.TarInfo("data/dataset/README.txt")
    terabyte.size = 2**40
    (bag / terabyte.name).unlink()
    with (tmp_path / "huge.tar").open("wb") as file:
        file.write(terabyte.tobuf())
        file.seek(terabyte.size, io.SEEK_CUR)  # a hole, which takes no room on disk
        file.write(tar(bag, names=["."]))
    assert record(tmp_path / "huge.tar").package.files[0].size == 2**40


def test_the_depositor_appears_nowhere(site_of, catalog):
    client = site_of(PACKAGE)
    bees = record(PACKAGE)
    outputs = [
        bees.source,
        client.get(PAGE).data,
        *(row.write(describe(bees), Wanted()).body for row in FORMATS.values()),
    ]
    outputs += [path.read_bytes() for path in catalog.path.glob("catalog.sqlite*")]
    for secret in (b"depositor@example.org", b"ihaverkamp"):
        assert secret in (PACKAGE / TECHNICAL).read_bytes()
        assert not any(secret in output for output in outputs)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("public", "private", '"private"'),
        ("false", "true", "blocked"),
        ("<access>.*</access>", "", "not stated"),
        ("</responsibleEmail>", "", "can't be read"),
    ],
)
def test_a_package_that_is_not_public_is_ingested_only_on_request(bag, catalog, old, new, words):
    change(bag / TECHNICAL, old, new)
    report = catalog.ingest(bag)
    assert (report.refused, len(catalog)) == ([str(bag)], 0)
    assert words in report.findings[0].message
    assert catalog.ingest(bag, allow_restricted=True).new == 1


def test_an_unpacked_package_may_have_drifted(bag):
    (bag / "data/dataset/README.txt").unlink()
    (bag / "data/dataset/Thumbs.db").write_text("stray")
    files = {file.path: file for file in record(bag).package.files}
    assert "Thumbs.db" not in files
    assert (files["README.txt"].size, len(files["README.txt"].md5)) == (None, 32)
    assert brief(faults(bag)) == [("warning", "incomplete-package")]


@pytest.mark.parametrize(
    ("old", "new", "rule", "line"),
    [
        ("48.7298", "148.7", "latitude", 18),
        ("</title>", "", "malformed-xml", 23),
        (
            "<productionYear>.*</productionYear>",
            tag("publicationYear", "2024"),
            "forbidden-publication-year",
            13,
        ),
    ],
)
def test_a_fault_in_a_files_description_is_reported_there(bag, old, new, rule, line):
    change(bag / MEADOW, old, new)
    [finding] = faults(bag)
    assert (finding.rule, finding.file, finding.line) == (rule, f"{bag}/{MEADOW}", line)


def test_a_file_record_needs_nothing_but_is_not_published_alone(catalog):
    assert faults(PACKAGE / MEADOW) == []
    assert isinstance(record(PACKAGE / MEADOW), radar_rdf.FileRecord)
    assert brief(catalog.ingest(PACKAGE / MEADOW).findings) == [("error", "no-dataset")]


@pytest.mark.parametrize(
    ("make", "rule"),
    [
        (lambda: tar(PACKAGE)[:3000], "damaged-package"),
        (
            lambda: tar(PACKAGE)[: tar(PACKAGE).index(b"bag/data/technical-md") + 100],
            "damaged-package",
        ),
        (lambda: tar(PACKAGE, "w:gz")[:900], "damaged-package"),
        (lambda: tar(PACKAGE / "data" / "dataset"), "not-a-record"),
        (lambda: tar(PACKAGE, names=["a", "b"]), "several-records"),
    ],
)
def test_an_archive_that_cannot_be_used_says_why(make, rule):
    assert brief(faults(make())) == [("error", rule)]


@pytest.mark.parametrize("limit", ["PACKAGE_MEMBERS", "PACKAGE_METADATA_BYTES"])
def test_a_package_past_a_limit_is_refused(monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 5)
    assert (
        brief(
            faults(
                PACKAGE,
            )
            + faults(tar(PACKAGE))
        )
        == [("error", "too-large")] * 2
    )


def test_each_described_file_has_a_page_that_leads_back(site_of):
    client = site_of(PACKAGE)
    links = html.fromstring(client.get(PAGE).text).xpath("//table//a/@href")
    assert links == [
        f"http://localhost{PAGE}/-/files/{path}" for path in ("counts", "counts/meadow.csv")
    ]
    page = client.get(links[1]).text
    assert "mown after the July walk" in page
    assert f"http://localhost{PAGE}" in html.fromstring(page).xpath("//main//a/@href")
    assert json_ld(page)["isPartOf"] == BEES
    assert client.get(f"{PAGE}/-/files/README.txt").status_code == 404


def test_five_thousand_files_make_a_short_page_and_a_paged_list(bag, site_of):
    lines = (f"{'0' * 32}  data/dataset/{number:04}.csv\n" for number in range(5000))
    (bag / "manifest-md5.txt").write_text("".join(lines))
    client = site_of(bag)
    page = client.get(PAGE).text
    assert len(page) < 30_000
    assert "All 5,002 files" in page
    assert "4999.csv" in client.get(f"{PAGE}/-/files?page=10").text


def test_a_restriction_cannot_be_lost_on_the_way(bag, catalog):
    change(bag / TECHNICAL, "public", "private")
    assert brief(catalog.ingest(bag / "data").findings) == [("error", "restricted")]
    (bag / TECHNICAL).unlink()
    assert brief(catalog.ingest(bag).findings) == [("error", "restricted")]


def test_a_package_that_is_no_longer_public_is_said_to_be_still_published(bag, catalog):
    catalog.ingest(bag)
    change(bag / TECHNICAL, "public", "private")
    refusal, warning = catalog.ingest(bag).findings
    assert (refusal.rule, warning.rule) == ("restricted", "still-published")
    assert "radar-rdf withdraw" in warning.message
    catalog.withdraw(BEES)
    assert brief(catalog.ingest(bag).findings) == [("error", "restricted")]


def test_bare_xml_keeps_a_packages_files(bag, catalog):
    catalog.ingest(bag)
    assert not catalog.ingest((bag / DESCRIPTION).read_bytes()).findings
    assert catalog.get(BEES).package.files


@pytest.mark.parametrize(
    ("working_folder", "path"),
    [
        (".", f"bag/{DESCRIPTION}"),
        (".", "bag/data/descriptive-md"),
        (".", "bag/data/dataset/../descriptive-md/dataset.desc_md.xml"),
        (".", "bag/data/dataset/copy.xml"),
        (".", "bag/data/dataset/inner"),
        (".", "bag/data/dataset/out.xml"),
        (".", "links/file.xml"),
        (".", "links/folder/dataset.desc_md.xml"),
        (".", "links"),
        ("bag/data/descriptive-md", "dataset.desc_md.xml"),
        ("bag/data/descriptive-md", "."),
        ("bag/data/descriptive-md/dataset", ".."),
    ],
)
def test_a_blocked_package_is_not_published_by_a_path_into_it(
    bag, catalog, monkeypatch, working_folder, path
):
    change(bag / TECHNICAL, "false", "true")
    shutil.copy(bag / DESCRIPTION, bag / "data/dataset/copy.xml")
    shutil.copytree(PACKAGE, bag / "data/dataset/inner")
    (bag / "data/dataset/out.xml").symlink_to(shutil.copy(bag / DESCRIPTION, bag.parent))
    (links := bag.parent / "links").mkdir()
    (links / "file.xml").symlink_to(bag / DESCRIPTION)
    (links / "folder").symlink_to((bag / DESCRIPTION).parent)
    monkeypatch.chdir(bag.parent / working_folder)
    assert ("error", "restricted") in brief(catalog.ingest(path).findings)
    assert len(catalog) == 0


def test_an_inner_file_is_read_by_itself_and_published_on_request(bag, catalog):
    inner = bag / DESCRIPTION
    assert catalog.ingest(inner).new == 1
    change(bag / TECHNICAL, "false", "true")
    assert (faults(inner), record(inner).package.files) == ([], ())
    assert [f.rule for f in catalog.ingest(inner).findings] == ["restricted", "still-published"]
    assert catalog.ingest(inner, allow_restricted=True).unchanged == 1
    (bag / TECHNICAL).unlink()
    assert "gone missing" in catalog.ingest(inner).findings[0].message


@pytest.mark.parametrize("form", ["zip", "xztar"])
@pytest.mark.parametrize(
    ("part", "rule"),
    [(".", "restricted"), ("data", "not-a-record"), (Path(DESCRIPTION).parent, "not-a-record")],
)
def test_a_blocked_package_is_not_published_from_an_archive_of_it_or_of_a_part(
    bag, catalog, form, part, rule
):
    change(bag / TECHNICAL, "false", "true")
    archive = shutil.make_archive(str(bag.parent / "p"), form, bag / part)
    assert brief(catalog.ingest(archive).findings) == [("error", rule)]


@pytest.mark.parametrize(
    ("version", "encoding", "separator", "on_disk", "spelled", "listed"),
    [
        ("0.97", "UTF-8", "/", "U\u0308.txt", "\xdc.txt", "\xdc.txt"),
        ("0.97", "UTF-8", "/", "\xdc.txt", "U\u0308.txt", "U\u0308.txt"),
        ("0.97", "UTF-16", "/", "\xdc.txt", "\xdc.txt", "\xdc.txt"),
        ("0.97", "UTF-16BE", "/", "\xdc.txt", "\xdc.txt", "\xdc.txt"),
        ("0.97", "ISO-8859-1", "/", "\xdc.txt", "\xdc.txt", "\xdc.txt"),
        ("0.97", "UTF-8", "\\", "a.txt", "a.txt", "a.txt"),
        ("0.97", "UTF-8", "/", "a\\b.txt", "a\\b.txt", "a\\b.txt"),
        ("0.97", "UTF-8", "/", "a%25b.txt", "a%25b.txt", "a%25b.txt"),
        ("0.97", "UTF-8", "/", "a\nb.txt", "a%0Ab.txt", "a\nb.txt"),
        ("1.0", "UTF-8", "/", "a%b.txt", "a%25b.txt", "a%b.txt"),
        ("1.0", "UTF-8", "/", "a%25b.txt", "a%25b.txt", "a%25b.txt"),
    ],
)
def test_a_manifests_names_find_their_files(
    bag, version, encoding, separator, on_disk, spelled, listed
):
    (bag / "bagit.txt").write_text(
        f"BagIt-Version: {version}\nTag-File-Character-Encoding: {encoding}\n"
    )
    manifest = (bag / "manifest-md5.txt").read_text().replace("README.txt", spelled)
    (bag / "manifest-md5.txt").write_text(manifest.replace("/", separator), encoding)
    (bag / "data/dataset/README.txt").rename(bag / "data/dataset" / on_disk)
    shutil.copy(bag / MEADOW, bag / f"data/descriptive-md/dataset/{on_disk}.desc_md.xml")
    files = {file.path: file for file in record(bag).package.files}
    assert files.keys() == {listed, "counts", "counts/meadow.csv", "counts/road verge.csv"}
    assert files[listed].size == (PACKAGE / "data/dataset/README.txt").stat().st_size
    assert (files[listed].md5, files[listed].is_described) == (manifest[:32], True)
    assert not record(bag).findings


def test_a_manifests_lines_count_as_members(bag, monkeypatch):
    monkeypatch.setattr(limits, "PACKAGE_MEMBERS", 20)
    (bag / "manifest-md5.txt").write_text(f"{'0' * 32}  data/dataset/a\r" * 21)
    [finding] = faults(bag)
    assert (finding.rule, finding.message) == ("too-large", "the manifest has more than 20 lines")
