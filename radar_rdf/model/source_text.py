"""The text of a source, for quoting its lines."""

from functools import cached_property

_LONGEST = 240


class SourceText:
    def __init__(self, text: str = "") -> None:
        self._text = text

    def excerpt(self, line: int | None, around: str | None) -> str | None:
        """A line, or of a long one the part around some text."""
        if line is None or not 0 < line <= len(self._lines):
            return None
        whole = self._lines[line - 1]
        if len(whole) <= _LONGEST:
            return whole
        # A search for each finding in a file of one line would take quadratic time.
        at = whole.find(around, 0, _LONGEST * 100) if around else -1
        return whole[max(0, at - _LONGEST // 2) : at + _LONGEST // 2] if at >= 0 else None

    @cached_property
    def _lines(self) -> list[str]:
        return self._text.split("\n")
