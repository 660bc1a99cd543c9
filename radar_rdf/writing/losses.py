"""How a writer reports what it could not carry over as it was."""

from radar_rdf.model.fields import Part
from radar_rdf.model.findings import quoted
from radar_rdf.model.values import Value
from radar_rdf.reading.notes import Notes

NOT_CARRIED = "not-carried"


class Losses(Notes):
    def left_out(self, name: str, item: Value | Part, reason: str) -> None:
        self._report(NOT_CARRIED, name, item, f"was left out: {reason}")

    def changed(self, name: str, item: Value | Part, form: str, reason: str) -> None:
        self._report("nearest-form", name, item, f"was written as {form}: {reason}")

    def _report(self, rule: str, name: str, item: Value | Part, outcome: str) -> None:
        if item.text:
            message = f"{name} {quoted(item.text)} {outcome}"
            self.warning(rule, item.line, message, field=name, value=item.text)
        else:
            self.warning(rule, item.line, f"{name} {outcome}", field=name)
