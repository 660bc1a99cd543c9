"""The page on quality, and the spreadsheets that it leads to."""

import csv
import io
import zipfile

import pytest
from lxml import html

from radar_rdf.validation.advice import advice
from radar_rdf.validation.rules import all_rules
from radar_rdf.web.languages import NAMES
from tests.samples import dataset, related, xml


@pytest.mark.parametrize("language", NAMES)
def test_every_rule_has_advice(language):
    assert {advice(rule, language).language for rule in all_rules()} == {language}


def test_each_figure_of_a_year_leads_to_that_many_datasets(client):
    links = html.fromstring(client.get("/quality").text).xpath("//*[@id='years']//td/a")
    assert links
    for link in links[::5]:
        found = html.fromstring(client.get(link.get("href")).text)
        assert found.find_class("count")[0].text_content().split()[0] == link.text


def test_refusals_are_counted_in_german_though_nothing_is_published(site_of, catalog):
    catalog.ingest(b"<secret")
    page = site_of().get("/quality?lang=de").text
    assert "1 Metadatensatz wurde" in page
    assert advice("malformed-xml", "de").text in page
    assert "secret" not in page


def test_a_shapes_message_is_given_only_as_an_example(site_of):
    record = xml(relatedIdentifiers=related("no DOI"))
    page = html.fromstring(site_of(record).get("/quality").text)
    [said] = page.xpath("//td[a/code='related-identifier']/p[@class='detail']")
    assert said.text_content().startswith("One of its messages: relatedIdentifier")


def test_a_spreadsheet_lists_the_datasets_and_no_title_is_a_formula(site_of):
    site = site_of(dataset("a", "=1+1").encode())
    with site.get("/quality/no-orcid.csv") as reply:
        [row] = csv.DictReader(io.StringIO(reply.data.decode("utf-8-sig")))
    page = "http://localhost/datasets/10.5072/a"
    assert (row["identifier"], row["title"], row["page"]) == ("10.5072/a", "'=1+1", page)
    with site.get("/quality/no-orcid.xlsx") as reply:
        sheet = zipfile.ZipFile(io.BytesIO(reply.data)).read("xl/worksheets/sheet1.xml")
    assert (b"<t>=1+1</t>" in sheet, b"<f>" in sheet) == (True, False)
    assert site.get("/quality/no-such-rule.csv").status_code == 404
