"""The query page."""

import zipfile

import pytest
from lxml import html
from playwright.sync_api import expect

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
