"""The forms and links that a visitor uses, and what the pages give to our scripts."""

import io
import zipfile
from urllib.parse import urldefrag

import pytest
from lxml import html

SOIL = "/datasets/10.5072/soil-moisture-2024"


def page(client, address, status=200):
    reply = client.get(address, headers={"Accept": "text/html"})
    assert reply.status_code == status
    return html.fromstring(reply.text)


def submit(client, form, status=200, **typed):
    assert form.method == "GET"
    assert typed.keys() <= set(form.inputs.keys())
    reply = client.get(
        urldefrag(form.action).url,
        query_string=dict(form.form_values()) | typed,
        headers={"Accept": "text/html"},
    )
    assert reply.status_code == status
    return html.fromstring(reply.text)


def test_the_home_pages_search_box_leads_to_a_count_and_a_record(client):
    [box] = page(client, "/").xpath("//input[@type='search']")
    found = submit(client, next(box.iterancestors("form")), **{box.name: "soil muller"})
    assert found.find_class("count")[0].text_content().strip() == "2 datasets"
    assert found.xpath(f"//a[@href='{SOIL}']")[0].text_content().startswith("Hourly soil moisture")


def test_the_copy_button_names_the_citation_and_waits_for_its_script(client):
    shown = page(client, SOIL)
    [button] = shown.xpath("//button[@data-copies][@hidden]")
    citation = shown.get_element_by_id(button.get("data-copies")).text_content()
    assert citation.startswith("Müller-Okafor, Jördis; ")
    assert citation.endswith("https://doi.org/10.5072/soil-moisture-2024")
    assert "/static/copy.js" in shown.xpath("//script/@src")


def test_the_first_question_leads_to_a_link_a_spreadsheet_and_a_record(client):
    answer = submit(client, page(client, "/sparql").get_element_by_id("ask"))
    shared = answer.get_element_by_id("share").value
    assert shared == "http://localhost/sparql?question=no-open-licence"
    [download] = answer.xpath("//a[text()='Download spreadsheet']/@href")
    book = zipfile.ZipFile(io.BytesIO(client.get(download, headers={"Accept": "text/html"}).data))
    assert b"CC BY-NC 4.0" in book.read("xl/sharedStrings.xml")
    first = answer.xpath("//*[@id='answer']//td/a/@href")[0]
    assert page(client, first).findtext(".//h1").startswith("Commuting and working from home")


def test_a_fault_in_a_query_is_announced_and_its_place_is_given_in_characters(client):
    query = "SELECT * {\n?s ?p '🌍' oops }"
    shown = submit(client, page(client, "/sparql").get_element_by_id("ask"), 400, query=query)
    editor = shown.get_element_by_id("query")
    assert editor.text == f"\n{query}"  # a browser drops the first line break
    assert [editor.get(f"data-{name}") for name in ("line", "column", "length")] == ["2", "11", "4"]
    assert "Line 2, column 11" in shown.xpath("//*[@role='alert']")[0].text_content()


@pytest.mark.parametrize("address", ["/", "/datasets?q=soil", SOIL, "/quality", "/sparql"])
def test_a_page_has_its_language_and_labels_and_loads_only_our_own_files(client, address):
    shown = page(client, address)
    assert (shown.get("lang"), len(shown.xpath("//main//h1"))) == ("en", 1)
    assert shown.xpath("//img[not(@alt)]") == []
    for control in shown.xpath("//input[not(@type='hidden')] | //textarea | //select"):
        assert control.get("aria-label") or control.label is not None, control.name
    loaded = shown.xpath("//@src | //link[@rel='stylesheet' or @rel='icon']/@href")
    assert {source.rpartition("/")[0] for source in loaded} == {"/static"}
