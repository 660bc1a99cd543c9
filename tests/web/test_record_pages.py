"""A repository's page says all that its record does, and a record's page reads in German."""

from html import unescape

import pytest
from lxml import html
from playwright.sync_api import expect

from radar_rdf.model.record import values_in
from radar_rdf.model.values import Language
from tests.samples import EXAMPLES_FOLDER, FULL, REPOSITORY, record
from tests.servers import serving

SOIL = "/datasets/10.5072/soil-moisture-2024"


def left_out(described, page):
    body = unescape(page.partition("<main")[2])

    def spellings(value):
        known = getattr(value, "concept", None)
        tag = f'lang="{value.tag}"' if isinstance(value, Language) else value.text
        return value.text.removesuffix(" Funder ID"), tag, known.label if known else value.text

    values = values_in(described)
    return [value.text for value in values if not any(one in body for one in spellings(value))]


@pytest.mark.parametrize("source", [REPOSITORY, EXAMPLES_FOLDER / "older/re3data-2.2.xml"])
def test_a_repositorys_page_has_every_value(site_of, source):
    described = record(source)
    page = site_of(source).get(f"/repositories/{described.re3data_id}").text
    assert left_out(described, page) == []


def test_what_machines_read_is_the_same_in_both_languages(client):
    english, german = (html.fromstring(client.get(SOIL + end).text) for end in ("", "?lang=de"))
    read = "//meta/@content | //script/text() | //*[@id='citation']//text()"
    assert german.xpath(read) == english.xpath(read)
    subjects = "//li[@class='strong']/a/@href"
    assert german.xpath(subjects) == [f"{link}&lang=de" for link in english.xpath(subjects)]
    for word in ("Deutschland", "Englisch", "Herausgeber", "Ist neue Version von"):
        assert word in german.text_content()


def test_a_reader_without_scripts_goes_to_the_history_in_german(browser):
    with serving(FULL) as server, browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(server.url + SOIL[1:])
        for name in ("Deutsch", "Änderungen der Metadaten"):
            page.get_by_role("link", name=name, exact=True).press("Enter")
        expect(page.locator(".timeline")).to_contain_text("In diesen Katalog aufgenommen.")
