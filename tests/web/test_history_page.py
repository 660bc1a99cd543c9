"""A dataset's public history, and the notice of a newer version."""

import shutil

import pytest
from lxml import html

from radar_rdf.web import records
from tests.samples import PACKAGE, abstract, doi, related, xml

PAGE = "/datasets/10.5072/plain"


def events(reply):
    items = html.fromstring(reply.text).xpath("//ol[@class='timeline']/li")
    return [" ".join(" ".join(item.xpath("*[not(self::h2)]//text()")).split()) for item in items]


def test_the_history_names_the_fields_and_nothing_that_is_gone(site_of, catalog, tmp_path):
    first = tmp_path / "secret.xml"
    first.write_bytes(xml(title="<title>Secret</title>", descriptions=abstract("Secret")))
    client = site_of(first)
    catalog.withdraw("10.5072/plain", "Secret")
    assert client.get(f"{PAGE}/-/history").status_code == 410
    catalog.ingest(xml())
    catalog.ingest(xml() + b"<!-- saved again -->")
    [address] = html.fromstring(client.get(PAGE).text).xpath("//*[@class='to-history']/a/@href")
    reply = client.get(address)
    assert events(reply) == [
        "Revision 3 · Taken again, with no field changed.",
        "Revision 2 · Changed: Title Description",
        "Published again.",
        "Withdrawn.",
        "Revision 1 · Added to this catalog.",
    ]
    assert "secret" not in reply.text.lower()
    assert (
        events(client.get(f"{address}?lang=de"))[1] == "Revision 2 · Geändert: Titel Beschreibung"
    )
    catalog.erase("10.5072/plain")
    assert client.get(address).status_code == 410


def test_a_removed_file_is_not_named(site_of, catalog, tmp_path):
    package = shutil.copytree(PACKAGE, tmp_path / "package")
    (package / "data/dataset/secret.csv").write_text("1")
    with (package / "manifest-md5.txt").open("a") as manifest:
        manifest.write("c4ca4238a0b923820dcc509a6f75849b  data/dataset/secret.csv\n")
    client = site_of(package)
    catalog.ingest(PACKAGE)
    catalog.ingest((PACKAGE / "data/descriptive-md/dataset.desc_md.xml").read_bytes() + b"\n\n")
    reply = client.get("/datasets/10.5072/bumblebees-2024/-/history")
    assert events(reply)[:2] == [
        "Revision 3 · Taken again, with no field changed.",
        "Revision 2 · Changed: Files",
    ]
    assert "secret" not in reply.text


def test_a_long_history_has_pages(site_of, catalog, monkeypatch):
    monkeypatch.setattr(records, "_REVISIONS_PER_PAGE", 2)
    for number in range(3):
        catalog.ingest(xml(title=f"<title>{number}</title>"))
    client = site_of()
    assert [events(client.get(f"{PAGE}/-/history?page={page}")) for page in (1, 2)] == [
        ["Revision 3 · Changed: Title", "Revision 2 · Changed: Title"],
        ["Revision 1 · Added to this catalog."],
    ]


@pytest.mark.parametrize("name", ["10.5072/a/-/history", "10.5072/a/-/files/b"])
def test_a_doi_may_hold_the_path_of_another_page(site_of, name):
    client = site_of(xml(identifier=doi(name)), xml(identifier=doi("10.5072/a")))
    assert html.fromstring(client.get(f"/datasets/{name}").text).findtext(".//h1") == "River levels"
    page = html.fromstring(client.get(f"/datasets/{name}/-/history").text)
    assert page.xpath("//*[@class='eyebrow']/a/@href") == [f"/datasets/{name}"]


def version(statement):
    """From "b Obsoletes a", or a bare name."""
    name, _, rest = statement.partition(" ")
    relation, _, other = rest.partition(" ")
    links = rest and related(f"10.5072/{other}", relation=relation)
    return xml(identifier=doi(f"10.5072/{name}"), relatedIdentifiers=links)


def newer(client, name):
    page = html.fromstring(client.get(f"/datasets/10.5072/{name}").text)
    return "".join(link[-1] for link in page.xpath("//main/*[1][@class='newer']//a/@href"))


@pytest.mark.parametrize(
    ("statements", "expected"),
    [
        ("a IsPreviousVersionOf b, b, c Obsoletes b, d IsNewVersionOf c", "d"),
        ("a IsObsoletedBy elsewhere, c IsNewVersionOf elsewhere", "c"),
        ("a IsObsoletedBy elsewhere", ""),
        ("a, b Obsoletes a, c Obsoletes a", "bc"),
        ("a HasVersion b, b IsVersionOf a", ""),
        ("a Obsoletes a", ""),
        ("a Obsoletes b, b Obsoletes a", ""),
        ("a IsObsoletedBy b, b IsObsoletedBy c, c IsObsoletedBy b", "c"),
    ],
)
def test_the_newest_of_each_chain_is_named(site_of, statements, expected):
    assert newer(site_of(*map(version, statements.split(", "))), "a") == expected


def test_the_notice_follows_the_catalog(site_of, catalog):
    client = site_of(version("a IsPreviousVersionOf b"))
    assert newer(client, "a") == ""
    catalog.ingest(version("b"), version("c IsNewVersionOf b"))
    assert (newer(client, "a"), newer(client, "c")) == ("c", "")
    catalog.withdraw("10.5072/c")
    assert newer(client, "a") == "b"
    catalog.withdraw("10.5072/a")
    catalog.ingest(version("d Obsoletes a"))
    assert newer(client, "a") == "d"
