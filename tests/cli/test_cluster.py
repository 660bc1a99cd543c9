"""A real scheduler and two workers. Their working folder is empty, and the paths are relative."""

import os
import signal
import socket
import subprocess
import sys
import threading
import time
from contextlib import ExitStack, contextmanager
from typing import NamedTuple

import distributed
import pytest

from tests.commands import invoke
from tests.inspecting import replayed
from tests.samples import EXAMPLES_FOLDER, write_datasets
from tests.servers import run

# Dask's command would open a port for HTTP even without a dashboard, so it is told where.
LOOPBACK = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")
IMPATIENT = os.environ | {"DASK_DISTRIBUTED__COMM__TIMEOUTS__CONNECT": "1s"}


class Cluster(NamedTuple):
    address: str
    client: distributed.Client
    workers: list[subprocess.Popen]


@contextmanager
def dask(folder, *arguments):
    command = [sys.executable, "-m", "dask", *arguments, *LOOPBACK, "--scheduler-file", "at.json"]
    with subprocess.Popen(command, cwd=folder, stderr=subprocess.DEVNULL) as process:
        try:
            yield process
        finally:
            process.kill()


@pytest.fixture(scope="module")
def scheduler(tmp_path_factory):
    folder = tmp_path_factory.mktemp("cluster")
    with (
        dask(folder, "scheduler", "--port", "0"),
        distributed.Client(scheduler_file=str(folder / "at.json"), set_as_default=False) as client,
    ):
        yield folder, client


@pytest.fixture
def cluster(scheduler):
    folder, client = scheduler
    options = "worker", "--nthreads", "1", "--no-nanny", "--local-directory", "."
    with ExitStack() as stack:
        workers = [stack.enter_context(dask(folder, *options)) for _ in range(2)]
        client.wait_for_workers(2, timeout=60)
        yield Cluster(client.scheduler.address, client, workers)
    while client.nthreads():
        time.sleep(0.01)


def kill_one_at_work(cluster):
    """It is stopped beforehand, so that it holds an unfinished task when it dies."""
    victim = cluster.workers[0]
    [address] = [at for at, pid in cluster.client.run(os.getpid).items() if pid == victim.pid]
    victim.send_signal(signal.SIGSTOP)

    def kill():
        while not cluster.client.processing()[address]:
            time.sleep(0.01)
        victim.kill()

    threading.Thread(target=kill, daemon=True).start()
    return victim


def test_a_cluster_gives_the_same_output_though_a_worker_is_killed(cluster, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_datasets(tmp_path / "in", range(100))
    (tmp_path / "examples").symlink_to(EXAMPLES_FOLDER)
    sources = "in", "examples/faulty", "examples/package"
    assert not any(cluster.client.run(os.path.exists, "in").values())

    def compare(*command, here=(), there=()):
        local = invoke(*command, *sources, *here, "--jobs", 1)
        remote = invoke(*command, *sources, *there, "--scheduler", cluster.address)
        assert (remote.exit_code, remote.stderr, remote.stdout) == (1, local.stderr, local.stdout)

    compare("validate", "--format", "json", "--shapes", "examples/policy.ttl")
    compare("convert", "--to", "ntriples")
    victim = kill_one_at_work(cluster)
    compare("ingest", here=("--store", "here"), there=("--store", "there"))
    assert victim.wait(60) == -signal.SIGKILL
    assert replayed(tmp_path / "there") == replayed(tmp_path / "here")


def test_a_cluster_without_workers_is_one_line(scheduler):
    address = scheduler[1].scheduler.address
    result = run("validate", EXAMPLES_FOLDER / "records", "--scheduler", address, env=IMPATIENT)
    assert result.returncode == 2
    assert result.stderr == f"radar-rdf: {address}: the cluster has no workers\n"


def test_an_unreachable_scheduler_is_one_line():
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{deaf.getsockname()[1]}"
        result = run("validate", EXAMPLES_FOLDER / "records", "--scheduler", address, env=IMPATIENT)
    assert (result.returncode, result.stderr.count("\n")) == (2, 1)
    assert "no Dask scheduler" in result.stderr


@pytest.mark.parametrize(("more", "words"), [((), ".[dask]"), (("--jobs", 2), "not both")])
def test_a_missing_extra_or_a_second_choice_is_one_line(monkeypatch, listener, more, words):
    monkeypatch.setitem(sys.modules, "distributed", None)
    result = invoke("validate", EXAMPLES_FOLDER / "records", "--scheduler", listener.url, *more)
    assert (result.exit_code, result.stderr.count("\n")) == (2, 1)
    assert words in result.stderr
