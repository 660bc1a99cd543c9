"""What the commands share when they print and exit."""

import os
import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from enum import IntEnum
from itertools import filterfalse
from pathlib import Path
from typing import BinaryIO, TextIO

import click

from radar_rdf.cli import terminal
from radar_rdf.model.errors import UsageError
from radar_rdf.model.findings import NOT_A_RECORD, Finding, Severity, counted, fails, printable
from radar_rdf.reading.sources import Batch
from radar_rdf.validation.checking import is_mere_advice

_NOTES_SHOWN_PER_RULE = 10


class Exit(IntEnum):
    DONE = 0
    RECORD_AT_FAULT = 1
    COULD_NOT_RUN = 2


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
    for finding in filterfalse(is_mere_advice, findings):
        is_note = finding.severity == Severity.INFO
        notes[finding.rule] += is_note
        if not is_note or notes[finding.rule] <= _NOTES_SHOWN_PER_RULE:
            shown.append(finding)
    print_findings(shown, sys.stderr)
    for rule, count in notes.items():
        if count > _NOTES_SHOWN_PER_RULE:
            say(f"info: {count - _NOTES_SHOWN_PER_RULE:,} more of this kind [{rule}]")


def print_findings(findings: Iterable[Finding], stream: TextIO) -> None:
    stream.write("".join([f"{terminal.show(finding, stream)}\n" for finding in findings]))


def say_passed_over(batch: Batch) -> None:
    if batch.passed_over:
        say(f"passed over {counted(batch.passed_over, 'file')} with no record")


def refuse_to_overwrite(batch: Batch, path: str | Path | None) -> None:
    if path and batch.reads(Path(path)):
        raise UsageError(f"{path} is also an input, and would be lost: write somewhere else")


@contextmanager
def output(path: Path | None) -> Iterator[BinaryIO]:
    """Standard output, or a file that is replaced only once it is whole."""
    if path is None or str(path) == "-":
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
        return
    if path.exists() and not path.is_file():  # a device or a pipe can't be replaced
        with path.open("wb") as stream:
            yield stream
        return
    target = path.resolve()
    target.parent.mkdir(parents=True, exist_ok=True)
    unfinished = target.with_name(f".radar-rdf-{os.getpid()}.part")
    try:
        with unfinished.open("wb") as stream:
            yield stream
        unfinished.replace(target)
    finally:
        unfinished.unlink(missing_ok=True)
