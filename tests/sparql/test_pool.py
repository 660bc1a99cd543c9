"""Starting the query workers where the running program is not Python."""

import sys

import pytest

import radar_rdf
from radar_rdf.web.site import EXTENSION

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="the stand-ins are shell scripts")


@pytest.fixture
def ask(example_store):
    app = radar_rdf.create_app(example_store)
    yield lambda: app.test_client().get("/sparql?query=ASK{}")
    app.extensions[EXTENSION].close()


def failing_program(path):
    """It leaves a file beside itself if it is run."""
    path.parent.mkdir(exist_ok=True)
    path.write_text('#!/bin/sh\n: > "$0.ran"\nexit 1\n')
    path.chmod(0o755)
    return str(path)


@pytest.fixture
def no_python(monkeypatch, tmp_path):
    monkeypatch.setattr(sys, "exec_prefix", str(tmp_path))
    monkeypatch.setattr(sys, "base_exec_prefix", str(tmp_path))
    monkeypatch.setattr(sys, "executable", failing_program(tmp_path / "uwsgi"))


def test_the_wsgi_servers_own_program_is_not_taken_for_python(ask, monkeypatch, tmp_path):
    monkeypatch.setattr(sys, "executable", failing_program(tmp_path / "uwsgi"))
    assert ask().json["boolean"]
    assert not list(tmp_path.glob("*.ran"))


def test_an_interpreter_that_fails_gives_way_to_the_next(ask, monkeypatch, tmp_path):
    failing_program(tmp_path / "bin" / "python{}.{}".format(*sys.version_info))
    monkeypatch.setattr(sys, "exec_prefix", str(tmp_path))
    assert ask().json["boolean"]
    assert list(tmp_path.glob("bin/*.ran"))


@pytest.mark.usefixtures("no_python")
def test_with_no_interpreter_the_query_is_not_blamed(ask):
    reply = ask()
    assert reply.status_code == 500
    assert reply.text.startswith("no Python interpreter was found")


@pytest.mark.usefixtures("no_python")
@pytest.mark.parametrize("mode", [0o755, 0o644], ids=["dies", "can't be run"])
def test_a_worker_that_does_not_start_is_logged(ask, monkeypatch, tmp_path, caplog, mode):
    monkeypatch.setattr(sys, "executable", failing_program(tmp_path / "python"))
    (tmp_path / "python").chmod(mode)
    reply = ask()
    assert reply.status_code == 500
    assert reply.text.startswith("the process that runs queries did not start")
    assert sys.executable in caplog.text
    assert sys.executable not in reply.text
