"""The site in Chromium."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.samples import EXAMPLES_FOLDER, PACKAGE, RECORDS, record
from tests.servers import serving

REPOSITORY = EXAMPLES_FOLDER / "repository.xml"
PAGES = [
    "",
    "datasets?q=the&type=Dataset",
    "datasets?q=nothing-at-all",
    "datasets/10.5072/soil-moisture-2024",
    "datasets/10.5072/bumblebees-2024",
    "datasets/10.5072/bumblebees-2024/-/files/counts/meadow.csv",
    f"repositories/{record(REPOSITORY).re3data_id}",
    "datasets/10.5072/soil-moisture-2024/-/history?lang=de",
    "people/0000-0000-0010-0117",
    "quality?lang=de",
    "sparql?question=datasets-by-funder&lang=de",
    "validate?lang=de",
    "missing",
]


@pytest.fixture(scope="module")
def site():
    with serving(RECORDS, PACKAGE, REPOSITORY, "--repository", REPOSITORY) as server:
        yield server.url


def test_a_visitor_searches_filters_opens_a_record_and_copies_its_citation(browser, site):
    with browser.new_context(permissions=["clipboard-read", "clipboard-write"]) as context:
        page, complaints, requests = context.new_page(), [], []
        page.on("console", lambda message: complaints.append(message.text))
        page.on("pageerror", complaints.append)
        page.on("request", lambda request: requests.append(request.url))
        page.goto(site)
        page.get_by_role("searchbox").fill("soil muller")
        page.keyboard.press("Enter")
        expect(page.locator(".count")).to_have_text("2 datasets")
        page.get_by_role("complementary").get_by_role("link", name="2024").click()
        expect(page.locator(".count")).to_have_text("1 dataset")
        page.get_by_role("link", name="Hourly soil moisture").click()
        page.get_by_role("button", name="Copy citation").click()
        expect(page.get_by_role("button", name="Copied")).to_be_visible()
        copied = page.evaluate("navigator.clipboard.readText()")
    assert copied.startswith("Müller-Okafor, Jördis; ")
    assert copied.endswith("https://doi.org/10.5072/soil-moisture-2024")
    assert complaints == []
    assert all(url.startswith(site) for url in requests)


@pytest.mark.parametrize(("width", "scheme"), [(1280, "light"), (375, "dark")])
def test_axe_finds_nothing_serious_and_no_page_is_too_wide(browser, site, width, scheme):
    faults = []
    with browser.new_context(
        viewport={"width": width, "height": 800}, color_scheme=scheme
    ) as context:
        page = context.new_page()
        for path in PAGES:
            page.goto(site + path)
            violations = Axe().run(page).response["violations"]
            faults += [
                (path, v["id"], v["nodes"][0]["html"])
                for v in violations
                if v["impact"] in ("serious", "critical")
            ]
            assert page.evaluate("document.documentElement.scrollWidth") <= width, path
    assert faults == []
