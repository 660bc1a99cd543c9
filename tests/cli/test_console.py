import io
import sys

import pytest

from radar_rdf.cli import console


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.mark.parametrize(
    ("stream", "wait", "total", "shown"),
    [
        (Terminal, 0, 36, "11/36"),
        (Terminal, 0, None, "11/?"),
        (Terminal, 3600, 36, None),
        (io.StringIO, 0, 36, None),
    ],
)
def test_a_bar_is_for_a_terminal_and_for_long_work(monkeypatch, stream, wait, total, shown):
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(sys, "stderr", errors := stream())
    monkeypatch.setattr(console, "_SECONDS_BEFORE_A_BAR", wait)
    with console.progress_bar("harvesting [b]") as update:
        update(11, total)
    if shown:
        assert shown in errors.getvalue()
        assert "harvesting [b]" in errors.getvalue()
    else:
        assert errors.getvalue() == ""
