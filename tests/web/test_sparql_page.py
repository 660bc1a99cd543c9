"""The query page."""

import io
import re
import zipfile

import pytest
from lxml import html
from playwright.sync_api import expect

from tests.samples import RECORDS, REPOSITORY, doi, xml
from tests.servers import serving


def page(client, status=200, **parameters):
    reply = client.get("/sparql", query_string=parameters, headers={"Accept": "text/html"})
    assert reply.status_code == status
    return html.fromstring(reply.text)


@pytest.fixture(scope="module")
def address(example_store):
    with serving("--store", example_store) as process:
        yield f"{process.url}sparql"


def test_a_label_and_a_count_make_a_chart(client):
    shown = page(client, question="datasets-by-funder")
    assert shown.xpath("//figure//rect/@width") == ["100.0%", "66.7%", *["33.3%"] * 3]
    assert not page(client, question="datasets-in-box").xpath("//figure")


def test_a_long_answer_says_that_it_is_cut(client):
    shown = page(client, query="CONSTRUCT WHERE { ?s ?p ?o }")
    assert len(shown.xpath("//*[@id='answer']//tbody/tr")) == 500
    assert "only the first 500 rows" in shown.text_content()
    assert shown.xpath("//a[text()='Turtle']")


def test_results_and_errors_are_only_text(client):
    shown = page(client, query='SELECT ("</textarea><b>" AS ?a) (<javascript:alert(1)> AS ?b) {}')
    assert not shown.xpath("//b | //td/a")
    assert not page(client, 400, query="<b> ASK").xpath("//b")
    assert "no question" in page(client, 404, question="unknown").text_content()


def test_from_a_question_to_a_spreadsheet_without_javascript(browser, address):
    with browser.new_context(java_script_enabled=False) as context:
        tab = context.new_page()
        tab.goto(address)
        tab.get_by_role("button", name="Run").click()
        expect(tab.locator("#share")).to_have_value(f"{address}?question=no-open-licence")
        with tab.expect_download() as download:
            tab.get_by_role("link", name="Download spreadsheet").click()
        assert b"CC BY-NC 4.0" in zipfile.ZipFile(download.value.path()).read(
            "xl/sharedStrings.xml"
        )
        tab.locator("#answer td a").first.click()
        expect(tab.locator("h1")).to_contain_text("Commuting and working from home")


def test_control_enter_runs_the_query_and_a_fault_is_selected(browser, address):
    with browser.new_context() as context:
        tab = context.new_page()
        tab.goto(address)
        tab.fill("#query", "SELECT (6 * 7 AS ?n) {}")
        tab.press("#query", "Control+Enter")
        expect(tab.locator("#answer td")).to_have_text("42")
        tab.fill("#query", "SELECT * {\n?s ?p '🌍' oops }")
        tab.press("#query", "Control+Enter")
        expect(tab.get_by_role("alert")).to_contain_text("Line 2, column 11")
        expect(tab.locator("#query")).to_be_focused()
        selected = "area => area.value.slice(area.selectionStart, area.selectionEnd)"
        assert tab.locator("#query").evaluate(selected) == "oops"


def test_counts_may_come_first_and_a_funders_bar_leads_to_its_datasets(client):
    swapped = page(client, query='SELECT ?n ?l { VALUES (?n ?l) { (2000 "a") (500 "b") } }')
    assert swapped.xpath("//figure//rect/@width") == ["100.0%", "25.0%"]
    link = page(client, question="datasets-by-funder").xpath("//figure//a/@href")[0]
    assert "3 rows" in client.get(link, headers={"Accept": "text/html"}).text


def test_only_what_has_a_page_is_linked(site_of, catalog):
    client = site_of(
        RECORDS / "alloy-micrographs.xml", REPOSITORY, xml(identifier=doi("10.5072/gone"))
    )
    catalog.withdraw("10.5072/gone")
    linked = [
        "https://doi.org/10.5072/alloy-micrographs-2025",
        "https://doi.org/10.5072/r3example#repository",
        "https://orcid.org/0000-0000-0030-0143",
        "https://doi.org/10.13039/999999999901",
    ]
    others = ["https://doi.org/10.5072/gone", "https://doi.org/10.13039/999999999977"]
    iris = " ".join(f"<{iri}>" for iri in linked + others)
    links = page(client, query=f"SELECT ?x {{ VALUES ?x {{ {iris} }} }}").xpath("//td/a")
    assert [link.text for link in links] == linked
    assert [client.get(link.get("href")).status_code for link in links] == [200] * 4


def test_a_syntax_error_is_marked_and_said_in_german(client):
    shown = page(client, 400, query="SELECT * {\r\n?s a nope:Thing }", lang="de")
    assert shown.xpath("//*[@role='alert']//mark/text()") == ["nope:Thing"]
    assert "Zeile 2, Spalte 6: Das Präfix von „nope:Thing“" in shown.text_content()


def test_a_bad_input_stays_in_its_field_with_what_it_must_be(client):
    shown = page(client, 400, question="datasets-in-box", south="60", east='"><b>')
    assert shown.xpath("//input[@aria-invalid]/@value") == ["60", '"><b>']
    assert shown.xpath("//*[@role='alert']/text()") == [
        "South must not be greater than north.",
        "Give a longitude from -180 to 180, such as 5.8.",
    ]


def test_numbers_are_written_in_german_and_a_year_is_not_grouped(client):
    query = "SELECT (STR(?n) AS ?l) ?n { VALUES ?n { 12345 2024 0.12345 } }"
    shown = page(client, query=query, lang="de")
    figures = [one.text for one in shown.xpath("(//figure | //tbody)//*[@class='number']")]
    assert figures == ["12.345", "2024", "0,12345"] * 2


def test_the_english_of_a_ready_answer_is_marked(client):
    row = page(client, question="findings", lang="de").xpath("//*[@id='answer']//tbody/tr")[0]
    assert [cell.get("lang") for cell in row] == [None, "en", "en", None, "en"]


def test_an_answer_that_joins_namesakes_says_so(site_of):
    with_id = RECORDS / "soil-moisture-2022.xml"
    bare = re.sub("<funderIdentifier.*", "", with_id.read_text("utf-8")).replace("-2022<", "-x<")
    name = "Quellhorst Foundation for Earth Sciences"
    asked = {"question": "datasets-of-funder", "funder": name}
    assert "may mean several" not in page(site_of(with_id), **asked).text_content()
    assert "may mean several" in page(site_of(bare.encode()), **asked).text_content()


@pytest.mark.parametrize("typed", ["lindenbr", "Council Lindenbruck", "lindenbrueck"])
def test_a_part_of_a_funders_name_gets_suggestions(client, typed):
    shown = page(client, question="datasets-of-funder", funder=typed)
    assert shown.xpath("//*[@id='answer']//li/a/text()") == ["Lindenbrück Research Council"]
    assert shown.xpath("//datalist/option/@value")[0] == "Lindenbrück Research Council"


def test_from_the_page_to_one_funders_spreadsheet_in_german_without_javascript(browser, address):
    with browser.new_context(java_script_enabled=False) as context:
        tab = context.new_page()
        tab.goto(f"{address}?lang=de")
        tab.get_by_role("link", name="was ein Förderer finanziert hat").click()
        tab.get_by_label("Name oder Identifikator").fill("Clovermead Animal Health Trust")
        tab.keyboard.press("Enter")
        expect(tab.get_by_text("1 Zeile", exact=True)).to_be_visible()
        link = tab.get_by_role("link", name="Tabelle herunterladen").get_attribute("href")
        sheet = zipfile.ZipFile(io.BytesIO(context.request.get(link).body()))
    texts = sheet.read("xl/sharedStrings.xml")
    assert (b"dairy-lameness-2022" in texts, b"soil-moisture" in texts) == (True, False)


def test_the_keyboard_completes_a_name_and_declares_its_prefix(browser, address):
    with browser.new_context() as context:
        tab = context.new_page()
        tab.goto(address)
        tab.fill("#query", "SELECT * { ?m ")
        tab.keyboard.type("dcp:funderN")
        expect(tab.get_by_role("option")).to_have_text(["dcp:funderName property"])
        tab.keyboard.press("ArrowDown")
        tab.keyboard.press("Enter")
        tab.keyboard.type(' "dcp:')
        expect(tab.get_by_role("listbox")).to_be_hidden()
        tab.keyboard.type('" ; rad')
        expect(tab.get_by_role("option").first).to_contain_text("radar:")
        tab.keyboard.press("Tab")
        expect(tab.get_by_role("button", name="Run")).to_be_focused()
        expect(tab.locator("#query")).to_have_value(
            "PREFIX dcp: <https://w3id.org/tib/datacite/property/>\n"
            'SELECT * { ?m dcp:funderName "dcp:" ; rad'
        )
