import pytest

from tests.commands import invoke


@pytest.fixture
def harvest(oai, catalog):
    def run(*options):
        oai.requests.clear()
        return invoke("harvest", oai.url, "--store", catalog.path, "--retries", 0, *options)

    return run


@pytest.fixture
def no_triple_store(monkeypatch):
    """Filling it takes most of a small harvest's time."""
    monkeypatch.setattr("radar_rdf.sparql.snapshots.Snapshots.publish", lambda *_, **__: None)
