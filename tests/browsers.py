"""A real browser: the Chromium on PATH, or else the one that Playwright has installed."""

import shutil
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright

_STAY_OFFLINE = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
]


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        on_path = map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))
        found = next(filter(None, on_path), playwright.chromium.executable_path)
        if not Path(found).is_file():
            pytest.skip("Chromium is not installed: run `playwright install chromium`")
        yield playwright.chromium.launch(executable_path=found, args=_STAY_OFFLINE)
