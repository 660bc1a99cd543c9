"""A steward finds all that one funder paid for, by keyboard and without JavaScript."""

from playwright.sync_api import expect

from tests.servers import serving
from tests.web.test_agents import FUND, RECORDS


def test_from_a_search_to_all_that_a_funder_may_have_paid_for(browser, tmp_path):
    for number, data in enumerate(RECORDS):
        (tmp_path / f"{number}.xml").write_bytes(data)
    with (
        serving(tmp_path) as server,
        browser.new_context(java_script_enabled=False, locale="de-DE") as context,
    ):
        page = context.new_page()
        page.goto(server.url + "datasets")
        funders = page.locator("section", has=page.get_by_role("heading", name="Förderer"))
        funders.get_by_role("link", name=f"{FUND} 1", exact=True).press("Enter")
        page.get_by_role("link", name=f"Zur Seite von {FUND}").press("Enter")
        expect(page.locator(".count")).to_have_text("1 Datensatz")
        page.get_by_role("link", name="Alle möglicherweise geförderten").press("Enter")
        expect(page.locator(".count")).to_have_text("5 Datensätze")
