"""Keeps count of the values that a mapping has used, so that none is dropped in silence."""

from collections.abc import Iterator

from radar_rdf.lifting.view import View
from radar_rdf.model.fields import Part
from radar_rdf.model.radar import RadarRecord
from radar_rdf.model.values import Value
from radar_rdf.writing.losses import Losses


class Account(View):
    def __init__(self, record: RadarRecord) -> None:
        super().__init__(record)
        self.losses = Losses(record.file)
        self._used: set[Value] = set()

    def use(self, value: Value | None) -> str:
        """The text of a value that goes into the document."""
        if value is None:
            return ""
        self._used.add(value)
        return value.text

    def use_all(self, part: Part | None) -> None:
        self._used.update(_values(part) if part else ())

    def report_unused(self, part: Part, reason: str, name: str = "") -> None:
        """A part of which nothing was used is one finding."""
        for row, items in part.entries.items():
            for item in items:
                called = name if row.is_own_text else row.name
                said = [value for value in _values(item) if value.text]
                if said and self._used.isdisjoint(said):
                    self.losses.left_out(called, item, reason)
                elif isinstance(item, Part):
                    self.report_unused(item, reason, called)


def _values(item: Value | Part) -> Iterator[Value]:
    if isinstance(item, Value):
        yield item
        return
    for items in item.entries.values():
        for inner in items:
            yield from _values(inner)
