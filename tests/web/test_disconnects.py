"""A query whose client has left is stopped. No query here would end by itself."""

import socket
import sys
from urllib.parse import urlsplit

import pytest

from tests.queries import CROSS_PRODUCT
from tests.samples import xml
from tests.servers import serving
from tests.triple_stores import http_reply

PATIENCE = 20
GET = b"GET /sparql?query=ASK%7B%7D HTTP/1.1\r\nHost: localhost\r\n\r\n"
POST_FOR_A_PAGE = (
    b"POST /sparql HTTP/1.0\r\nAccept: text/html\r\nContent-Type: application/sparql-query\r\n"
    b"Content-Length: 6\r\n\r\nASK {}"
)
HEALTH = b"GET /health HTTP/1.1\r\nHost: localhost\r\n\r\n"

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="needs POLLRDHUP")


@pytest.fixture(scope="module")
def outside_server():
    """It answers only when a test does so for it."""
    with socket.create_server(("127.0.0.1", 0)) as listening:
        listening.settimeout(PATIENCE)
        yield listening


@pytest.fixture(scope="module")
def site(example_store, outside_server):
    endpoint = f"http://127.0.0.1:{outside_server.getsockname()[1]}/"
    options = ["--sparql-endpoint", endpoint, "--query-timeout", 2 * PATIENCE]
    with serving("--store", example_store, *options) as process:
        yield process


def send(site, request):
    connection = socket.create_connection(("127.0.0.1", urlsplit(site.url).port), PATIENCE)
    connection.sendall(request)
    return connection


def worker_at(outside_server):
    connection, _ = outside_server.accept()
    connection.settimeout(PATIENCE)
    return connection


def until_closed(connection):
    with connection.makefile("rb") as stream:
        return stream.read()


@pytest.mark.parametrize(
    ("first", "later"),
    [(GET, b""), (POST_FOR_A_PAGE, b""), pytest.param(GET, HEALTH * 3, marks=on_linux)],
    ids=["get", "post for a page", "pipelined"],
)
def test_the_worker_of_a_client_that_left_is_stopped(site, outside_server, first, later):
    with send(site, first) as client:
        worker = worker_at(outside_server)
        client.sendall(later)
    with worker:
        assert b"ASK" in until_closed(worker)


def test_a_client_that_only_stopped_sending_is_answered(site, outside_server):
    with send(site, GET + HEALTH) as client, client.makefile("rb") as replies:
        client.shutdown(socket.SHUT_WR)
        with worker_at(outside_server) as worker:
            for _ in range(2):
                assert replies.readline() + replies.readline() == b"HTTP/1.1 100 Continue\r\n\r\n"
            worker.recv(65536)
            worker.sendall(http_reply('{"head": {}, "boolean": true}'))
            worker.shutdown(socket.SHUT_WR)
            rest = replies.read()
    assert rest.count(b"HTTP/1.1 200 OK") == 2
    assert b'"boolean":true' in rest


@on_linux
def test_under_gunicorn_the_embedded_stores_one_place_is_freed(site_of):
    client = site_of(xml(), query_timeout=PATIENCE, max_queries=1)
    ours, theirs = socket.socketpair()
    theirs.close()
    with ours:
        reply = client.post(
            "/sparql", data={"query": CROSS_PRODUCT}, environ_base={"gunicorn.socket": ours}
        )
    assert reply.status_code == 408
    assert client.get("/sparql?query=ASK{}").json["boolean"]
