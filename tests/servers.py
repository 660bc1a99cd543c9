"""Real processes and sockets for the tests, all on loopback."""

import re
import socket
import subprocess
import sys
import threading
import urllib.error
import urllib.parse
import urllib.request
from contextlib import contextmanager

COMMAND = [sys.executable, "-m", "radar_rdf"]


def run(*arguments, **options):
    command = [*COMMAND, *map(str, arguments)]
    return subprocess.run(
        command, capture_output=True, encoding="utf-8", timeout=120, check=False, **options
    )


@contextmanager
def serving(*arguments, **options):
    """`radar-rdf serve` on a free port. Gives the process, with its address as `url`."""
    command = [*COMMAND, "serve", "--port", "0", *map(str, arguments)]
    with subprocess.Popen(command, stderr=subprocess.PIPE, encoding="utf-8", **options) as process:
        process.log = []
        drain = threading.Thread(target=lambda: process.log.extend(process.stderr))
        try:
            for line in process.stderr:
                process.log.append(line)
                if match := re.match(r"serving at (\S+)", line):
                    process.url = match[1]
                    break
            else:
                raise AssertionError("".join(process.log))
            drain.start()
            yield process
        finally:
            process.terminate()
            process.wait(30)
            if drain.ident:
                drain.join(30)


def fetch(url, data=None, headers=None, **parameters):
    """The status, headers and body of a reply, whatever the status."""
    address = url + ("?" + urllib.parse.urlencode(parameters) if parameters else "")
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    try:
        reply = opener.open(urllib.request.Request(address, data, headers or {}), timeout=60)
    except urllib.error.HTTPError as error:
        reply = error
    with reply:
        return reply.status, reply.headers, reply.read().decode()


class Listener:
    """A socket that counts who connects to it."""

    def __init__(self):
        self._socket = socket.create_server(("127.0.0.1", 0))
        self.url = f"http://127.0.0.1:{self._socket.getsockname()[1]}/"
        self.connections = 0
        threading.Thread(target=self._count, daemon=True).start()

    def _count(self):
        while True:
            try:
                connection, _ = self._socket.accept()
            except OSError:
                return
            self.connections += 1
            connection.close()

    def close(self):
        self._socket.close()
