"""Ctrl+C and lack of memory are reported as what they are."""

import os
import signal
import subprocess
import time
from itertools import count

import psutil
import pytest

from radar_rdf import conversion
from radar_rdf.model.errors import RadarRdfError
from radar_rdf.workers import Workers
from tests.commands import invoke
from tests.samples import RECORDS, xml
from tests.servers import COMMAND


@pytest.mark.parametrize("output", ["out.ttl", "."])
@pytest.mark.parametrize(
    ("error", "code", "words"),
    [(KeyboardInterrupt, 130, "interrupted"), (MemoryError, 2, "memory")],
)
def test_a_stop_halfway_is_one_line_and_writes_nothing(
    output, error, code, words, tmp_path, monkeypatch
):
    calls, convert = count(), conversion.convert

    def stopping(*arguments, **options):
        if next(calls) == 3:
            raise error
        return convert(*arguments, **options)

    monkeypatch.setattr(conversion, "convert", stopping)
    (tmp_path / "out.ttl").write_text("earlier")
    result = invoke("convert", RECORDS, "--no-validate", "-o", tmp_path / output)
    [line] = result.stderr.splitlines()
    assert (result.exit_code, words in line) == (code, True)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier"]


def test_ctrl_c_does_not_reach_workers_that_are_starting(tmp_path):
    for number in range(41):
        (tmp_path / f"{number}.xml").write_bytes(xml())
    command = [*COMMAND, "validate", tmp_path, "--jobs", "2", "-o", tmp_path / "report"]
    with subprocess.Popen(
        command,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # noqa: PLW1509 - a background job inherits SIG_IGN
    ) as process:
        # One is multiprocessing's resource tracker.
        while len(psutil.Process(process.pid).children()) < 3 and process.poll() is None:
            time.sleep(0.01)
        time.sleep(0.05)
        os.killpg(process.pid, signal.SIGINT)
        assert (process.stderr.read(), process.wait()) == ("radar-rdf: interrupted\n", 130)
    assert not (tmp_path / "report").exists()


class TooLargeToReceive:
    def __reduce__(self):
        return bytearray, (2**60,)


def test_a_worker_that_dies_for_lack_of_memory_leaves_the_telling_to_its_parent(capfd):
    with pytest.raises(RadarRdfError, match="lack of memory"):
        list(Workers(2).map(len, [TooLargeToReceive()] * 41))
    assert capfd.readouterr().err == ""
