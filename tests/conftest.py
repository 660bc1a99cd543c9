import os

import pytest
from hypothesis import HealthCheck, settings

import radar_rdf
from radar_rdf.web.site import EXTENSION
from tests.oai_server import OaiServer
from tests.samples import RECORDS
from tests.servers import Listener

pytest_plugins = ["tests.browsers", "tests.triple_stores"]

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=50,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """Where the reference files are at hand, no test has a reason to skip."""
    report = yield
    if report.skipped and os.environ.get("RADAR_RDF_REFERENCE"):
        report.outcome = "failed"
    return report


@pytest.fixture
def listener():
    started = Listener()
    yield started
    started.close()


@pytest.fixture
def oai(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    started = OaiServer()
    yield started
    started.close()


@pytest.fixture
def catalog(tmp_path):
    with radar_rdf.Catalog(tmp_path / "store") as opened:
        yield opened


@pytest.fixture
def site_of(catalog):
    """Gives a test client for a site with these records and settings."""
    apps = []

    def start(*sources, **site_settings):
        if sources:
            assert not catalog.ingest(*sources).refused
        apps.append(radar_rdf.create_app(catalog.path, **site_settings))
        return apps[-1].test_client()

    yield start
    for app in apps:
        app.extensions[EXTENSION].close()


@pytest.fixture(scope="session")
def example_store(tmp_path_factory):
    with radar_rdf.Catalog(tmp_path_factory.mktemp("examples")) as opened:
        assert not opened.ingest(RECORDS).refused
    return opened.path


@pytest.fixture(scope="session")
def client(example_store):
    """The site with the examples."""
    app = radar_rdf.create_app(example_store)
    yield app.test_client()
    app.extensions[EXTENSION].close()
