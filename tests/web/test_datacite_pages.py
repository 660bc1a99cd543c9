"""The landing page of a DataCite record."""

from lxml import html

from tests.mappings.test_datacite_views import resource
from tests.samples import ROOT, tag

CHAPTER = ROOT / "tests" / "expected" / "sources" / "datacite-chapter.xml"


def test_a_page_shows_what_the_record_says_and_announces_what_it_is(site_of):
    reply = site_of(CHAPTER).get("/datasets/10.5072/weirs-chapter")
    page = html.fromstring(reply.text)
    shown = " ".join(page.find(".//article").text_content().split())
    expected = (
        "Under embargo until 1 May 2031.", "CC BY 3.0 DE", "CC0 1.0", "© The photographs",
        "-0024", "The first weir", "20480 bytes", "application/pdf", "At 52.1, 12.6", "54, 13",
        "Editor: Sedge, Ida", "edition 2, chapter 7, pages 45-67", "Mills & weirs, 45-67.",
    )  # fmt: skip
    assert [text for text in expected if text not in shown] == []
    assert page.xpath("//h1/@lang") == ["de"]
    tags = {
        meta.get("name") or meta.get("property"): meta.get("content") for meta in page.iter("meta")
    }
    assert tags["og:title"] == tags["citation_title"] == "Die Wehre der Erle"
    assert (tags["z:itemType"], tags["citation_inbook_title"]) == ("bookSection", "Mills & weirs")
    assert '<https://schema.org/Chapter>; rel="type"' in reply.headers["Link"]
    assert 'rel="license"' not in reply.headers["Link"]


def test_a_depositors_text_stays_text_and_a_placeholder_is_not_shown(site_of, tmp_path):
    markup = "&lt;blink&gt;"
    item = tag("titles", tag("title", markup)) + tag("volume", markup)
    source = tmp_path / "record.xml"
    source.write_bytes(
        resource(
            None,
            creators=tag("creator", tag("creatorName", "(:unav)")),
            publisher="(:unav)",
            contributors=tag("contributor", tag("contributorName", markup), contributorType="Odd"),
            dates=tag("date", markup, dateType="Odd"),
            sizes=tag("size", markup),
            rightsList=tag("rights", markup, rightsURI="javascript:void(0)"),
            relatedItems=tag("relatedItem", item, relatedItemType="Book", relationType="Cites"),
        )
    )
    text = site_of(source).get("/datasets/10.5072/weirs").text
    page = html.fromstring(text)
    assert page.find(".//article").text_content().count("<blink>") == 6
    assert page.xpath("//blink | //a[starts-with(@href, 'javascript')]") == []
    assert ":unav" not in text
