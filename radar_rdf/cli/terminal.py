"""What only a person at a terminal gets: colour, source lines and a progress bar."""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import IO, Any

import click

from radar_rdf.model.findings import Finding, Severity, printable
from radar_rdf.reading.sources import Batch
from radar_rdf.validation.reports import text

LARGE_BATCH = 50

_COLOURS = {Severity.ERROR: "red", Severity.WARNING: "yellow", Severity.INFO: "cyan"}
_WIDTH = 100


def show(finding: Finding, stream: IO[Any]) -> str:
    """A finding as the lines for this stream. Logs and pipes get one line, and any hint."""
    if not stream.isatty():
        return "\n".join(text.lines(finding))
    plain = bool(os.environ.get("NO_COLOR")) or os.environ.get("TERM") == "dumb"
    shown = "\n".join(_lines(finding))
    return click.unstyle(shown) if plain else shown


def _lines(finding: Finding) -> Iterator[str]:
    colour = _COLOURS[finding.severity]
    yield " ".join(
        [
            click.style(f"{printable(finding.place)}:", bold=True),
            click.style(f"{finding.severity}:", fg=colour, bold=True),
            printable(finding.message),
            click.style(f"[{printable(finding.rule)}]", dim=True),
        ]
    )
    if source := printable((finding.source_line or "").strip()):
        value = printable(finding.value or "")
        at = _position(source, value)
        start = max(0, at - _WIDTH // 2) if len(source) > _WIDTH else 0
        number = f"{finding.line:5}"
        yield click.style(f"{number} | ", dim=True) + source[start : start + _WIDTH]
        if at >= 0:
            marks = " " * (at - start) + "^" * min(len(value), _WIDTH - (at - start))
            yield click.style(f"{' ' * len(number)} | ", dim=True) + click.style(marks, fg=colour)
    if question := text.hint(finding):
        yield "  " + click.style(printable(question), fg="green")


def _position(source: str, value: str) -> int:
    """Where a value stands as an attribute or as text, rather than inside some name."""
    found = (source.find(opener + value) for opener in "\"'> ") if value else ()
    return next((index + 1 for index in found if index >= 0), -1)


@contextmanager
def progress(batch: Batch) -> Iterator[Callable[[int], None]]:
    """Gives a function to call with how many are done. What is printed meanwhile goes above the bar."""
    total = batch.estimate() if sys.stderr.isatty() else 0
    if total < LARGE_BATCH:
        yield lambda _done: None
        return
    from rich.console import Console  # noqa: PLC0415 - slow to load
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn  # noqa: PLC0415

    columns = BarColumn(), MofNCompleteColumn(), TimeRemainingColumn()
    console = Console(stderr=True, soft_wrap=True)
    with Progress(
        *columns, console=console, transient=True, redirect_stdout=sys.stdout.isatty()
    ) as bar:
        task = bar.add_task("", total=total)
        yield lambda done: bar.update(task, completed=done)
