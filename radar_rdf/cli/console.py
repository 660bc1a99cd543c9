"""How the commands print, show progress and exit."""

import os
import sys
import time
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from enum import IntEnum
from functools import cache
from typing import TextIO

import click

from radar_rdf.model.findings import NOT_A_RECORD, Finding, Severity, counted, fails, printable
from radar_rdf.reading.sources import Batch
from radar_rdf.validation import reports

_NOTES_SHOWN_PER_RULE = 10

LARGE_BATCH = 50
LOADING = "loading triples"
_COLOURS = {Severity.ERROR: "red", Severity.WARNING: "yellow", Severity.INFO: "cyan"}
_WIDTH = 100
_SECONDS_BEFORE_A_BAR = 0.5

_Update = Callable[[int, int | None], None]


class Exit(IntEnum):
    DONE = 0
    RECORD_AT_FAULT = 1
    COULD_NOT_RUN = 2
    INTERRUPTED = 130


def exit_code(findings: list[Finding], *, any_read: bool, strict: bool = False) -> Exit:
    if not any_read and all(finding.rule == NOT_A_RECORD for finding in findings):
        return Exit.COULD_NOT_RUN
    at_fault = any(fails(finding, strict=strict) for finding in findings)
    return Exit.RECORD_AT_FAULT if at_fault else Exit.DONE


def say(line: str) -> None:
    """Everything but results goes to standard error."""
    click.echo(printable(line), err=True)


def say_findings(findings: Iterable[Finding]) -> None:
    """For the commands that are not there to give advice, where notes must not bury a fault."""
    notes: Counter[str] = Counter()
    shown = []
    for finding in (finding for finding in findings if not finding.is_advice):
        is_note = finding.severity == Severity.INFO
        notes[finding.rule] += is_note
        if not is_note or notes[finding.rule] <= _NOTES_SHOWN_PER_RULE:
            shown.append(finding)
    print_findings(shown, sys.stderr)
    for rule, count in notes.items():
        if count > _NOTES_SHOWN_PER_RULE:
            say(f"info: {count - _NOTES_SHOWN_PER_RULE:,} more of this kind [{rule}]")


def print_findings(findings: Iterable[Finding], stream: TextIO) -> None:
    """Logs and pipes get one line for each, and any hint."""
    lines_of = _terminal_lines if stream.isatty() else reports.lines
    stream.write("".join([f"{line}\n" for finding in findings for line in lines_of(finding)]))


def say_passed_over(batch: Batch) -> None:
    if batch.passed_over:
        say(f"passed over {counted(batch.passed_over, 'file')} with no record")


def _terminal_lines(finding: Finding) -> Iterator[str]:
    plain = bool(os.environ.get("NO_COLOR")) or os.environ.get("TERM") == "dumb"
    return map(click.unstyle, _coloured_lines(finding)) if plain else _coloured_lines(finding)


def _coloured_lines(finding: Finding) -> Iterator[str]:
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
    if question := reports.hint(finding):
        yield "  " + click.style(printable(question), fg="green")


def _position(source: str, value: str) -> int:
    """Where a value stands as an attribute or as text, rather than inside some name."""
    found = (source.find(opener + value) for opener in "\"'> ") if value else ()
    return next((index + 1 for index in found if index >= 0), -1)


@contextmanager
def progress(batch: Batch) -> Iterator[Callable[[int], None]]:
    """Gives a function to call with how many of a large batch are done."""
    total = batch.estimate() if sys.stderr.isatty() else 0
    if total < LARGE_BATCH:
        yield lambda _done: None
        return
    with _bar("") as update:
        update(0, total)
        yield lambda done: update(done, total)


@contextmanager
def progress_bar(label: str) -> Iterator[_Update]:
    """Gives a function to call with how many are done, and of how many, if that is known.

    Only a terminal gets the bar, and only once the work has gone on for a moment.
    """
    if not sys.stderr.isatty():
        yield lambda _done, _total: None
        return
    due = time.monotonic() + _SECONDS_BEFORE_A_BAR
    with ExitStack() as stack:
        shown = cache(lambda: stack.enter_context(_bar(label)))
        yield lambda done, total: shown()(done, total) if time.monotonic() >= due else None


@contextmanager
def _bar(label: str) -> Iterator[_Update]:
    """What is printed meanwhile goes above the bar."""
    from rich import console, progress  # noqa: PLC0415 - slow to load

    with progress.Progress(
        *([progress.TextColumn("{task.description}", markup=False)] if label else []),
        progress.BarColumn(),
        progress.MofNCompleteColumn(),
        progress.TimeRemainingColumn(),
        console=console.Console(stderr=True, soft_wrap=True),
        transient=True,
        redirect_stdout=sys.stdout.isatty(),
    ) as bar:
        task = bar.add_task(printable(label), total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)
