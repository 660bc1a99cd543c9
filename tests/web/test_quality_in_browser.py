"""The page on quality in Chromium, by keyboard and without JavaScript."""

from playwright.sync_api import expect

from tests.samples import RECORDS
from tests.servers import serving


def test_a_steward_gets_a_spreadsheet_and_follows_the_chart(browser):
    with serving(RECORDS) as server, browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(f"{server.url}quality?lang=de")
        with page.expect_download() as download:
            page.get_by_role("link", name="XLSX: no-keywords").press("Enter")
        assert download.value.suggested_filename == "no-keywords.xlsx"
        page.locator("summary", has_text="2021").press("Enter")
        page.get_by_role("link", name="2021: 1 ohne Beschreibung").press("Enter")
        expect(page.locator(".listings a[href*='harbour-tolls-2021']")).to_be_visible()
