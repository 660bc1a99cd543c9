"""What a writer could not carry over as it was. It counts the values used, so none is lost unsaid."""

from functools import cached_property

from radar_rdf.model.fields import Part
from radar_rdf.model.findings import NOT_CARRIED, Reporter, quoted
from radar_rdf.model.record import Record, values_in, walk
from radar_rdf.model.values import Value


class Losses(Reporter):
    def __init__(self, record: Record) -> None:
        super().__init__(record.file)
        self._record = record
        self._used: set[Value] = set()

    def use(self, item: Value | Part | None) -> str | None:
        """Gives the text, if any, of what goes into the document."""
        if item is None:
            return None
        self._used.update(values_in(item))
        return item.text or None

    def changed(self, item: Value | Part, form: str, reason: str, name: str = "") -> None:
        self.use(item)
        self._report("nearest-form", name, item, f"was written as {form}: {reason}")

    def left_out(self, item: Value | Part, reason: str, name: str = "") -> None:
        """`name` is for an item that is not the record's own, but made from one."""
        self._report(NOT_CARRIED, name, item, f"was left out: {reason}")

    def report_unused(self, part: Part, reason: str) -> None:
        """A part of which nothing was used is one finding."""
        for items in part.entries.values():
            for item in items:
                said = [value for value in values_in(item) if value.text]
                if said and self._used.isdisjoint(said):
                    self.left_out(item, reason)
                elif isinstance(item, Part):
                    self.report_unused(item, reason)

    def report(self, rule: str, name: str, text: str, line: int | None, outcome: str) -> None:
        """For a writer that works from another's document, and so has no item of the record."""
        if text:
            self.warning(rule, line, f"{name} {quoted(text)} {outcome}", field=name, value=text)
        else:
            self.warning(rule, line, f"{name} {outcome}", field=name)

    def line_of(self, text: str) -> int | None:
        """That of the last value of the record which has this text."""
        return self._lines.get(text)

    def part_at(self, node: str) -> Part:
        """The part of the record that has this IRI."""
        return self._parts[node]

    @cached_property
    def _parts(self) -> dict[str, Part]:
        return {node: part for part, node in self._record.iris.items()}

    @cached_property
    def _lines(self) -> dict[str, int]:
        return {value.text: value.line for value in values_in(self._record) if value.text}

    @cached_property
    def _names(self) -> dict[Value | Part, str]:
        return {item: name for name, item in walk(self._record)}

    def _report(self, rule: str, name: str, item: Value | Part, outcome: str) -> None:
        self.report(rule, name or self._names[item], item.text, item.line, outcome)
