"""One client's share of the SPARQL endpoint."""

import time

import pytest

import radar_rdf
from radar_rdf.web import rate_limit
from radar_rdf.web.site import EXTENSION
from tests.servers import fetch, serving

PROXY = "10.0.0.1"


@pytest.fixture
def limited(example_store):
    """Every query is too long for these sites, so one that is admitted needs no worker."""
    apps = []

    def start(per_minute=1, **settings):
        settings |= {"max_queries_per_minute": per_minute, "max_query_length": 1}
        apps.append(radar_rdf.create_app(example_store, **settings))
        return apps[-1].test_client()

    yield start
    for app in apps:
        app.extensions[EXTENSION].close()


def admitted(client, address=PROXY, forwarded=None):
    headers = {"X-Forwarded-For": forwarded} if forwarded else {}
    reply = client.get(
        "/sparql?query=ASK{}", headers=headers, environ_base={"REMOTE_ADDR": address}
    )
    return {413: True, 429: False}[reply.status_code]


def test_past_the_limit_queries_wait_and_pages_do_not(limited, monkeypatch):
    now = time.time()
    monkeypatch.setattr(time, "time", lambda: now)
    client = limited(2)
    assert [admitted(client, "127.0.0.1") for _ in range(3)] == [True, True, False]
    now += 20.5
    for accept in ("*/*", "text/html"):
        reply = client.post("/sparql", data={"query": "ASK {}"}, headers={"Accept": accept})
        assert (reply.status_code, reply.headers["Retry-After"]) == (429, "40")
        assert "max_queries_per_minute" in reply.text
    for page in ("/", "/datasets", "/sparql"):
        assert client.get(page, headers={"Accept": "text/html"}).status_code == 200
    now += 40
    assert admitted(client, "127.0.0.1")


def test_zero_is_no_limit(limited):
    client = limited(0)
    assert all(admitted(client) for _ in range(3))


@pytest.mark.parametrize(
    ("first", "second", "apart"),
    [
        ("192.0.2.1", "192.0.2.2", True),
        ("192.0.2.1", "::ffff:192.0.2.1", False),
        ("::ffff:192.0.2.1", "::ffff:192.0.2.2", True),
        ("2001:db8::1", "2001:db8::ffff:0:0:2", False),
        ("2001:db8::1", "2001:db8:0:1::1", True),
        ("", "", False),
    ],
)
def test_a_client_is_an_address_or_an_ipv6_network(limited, first, second, apart):
    client = limited()
    assert admitted(client, first)
    assert admitted(client, second) == apart


@pytest.mark.parametrize(
    ("proxies", "first", "second", "apart"),
    [
        (0, "192.0.2.1", "192.0.2.2", False),
        (1, "192.0.2.1", "192.0.2.2", True),
        (1, "192.0.2.1", "192.0.2.9, 192.0.2.1", False),
        (1, "192.0.2.1", '"made up, 192.0.2.1', False),
        (1, "192.0.2.1", "192.0.2.1:4711", False),
        (1, "2001:db8::1", "[2001:db8::2]:4711", False),
        (1, "unknown", None, False),
        (2, "192.0.2.1, 10.0.0.2", "192.0.2.2, 10.0.0.2", True),
        (2, "192.0.2.1, 10.0.0.2", "192.0.2.9, 192.0.2.1, 10.0.0.3", False),
        (2, "192.0.2.1", "192.0.2.2", False),
    ],
)
def test_only_a_trusted_proxy_says_who_the_client_is(limited, proxies, first, second, apart):
    client = limited(trusted_proxies=proxies)
    assert admitted(client, forwarded=first)
    assert admitted(client, forwarded=second) == apart


def test_serve_counts_and_logs_the_client_that_the_proxy_names(example_store):
    options = ["--trusted-proxies", 1, "--max-queries-per-minute", 1, "--max-query-length", 1]
    with serving("--store", example_store, *options) as site:
        statuses = [
            fetch(f"{site.url}sparql", headers={"X-Forwarded-For": f"192.0.2.{n}"}, query="ASK {}")[
                0
            ]
            for n in (1, 2, 1)
        ]
    assert statuses == [413, 413, 429]
    assert '192.0.2.2 "GET /sparql' in "".join(site.log)


def test_only_so_many_clients_are_remembered(limited, monkeypatch):
    monkeypatch.setattr(rate_limit, "MOST_CLIENTS", 3)
    client = limited()
    clients = [admitted(client, f"192.0.2.{n}") for n in (1, 2, 1, 3, 1)]
    assert clients == [True, True, False, True, True]
