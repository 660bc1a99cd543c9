"""The line of each statement of an RDF document, which its parser does not tell."""

import io
import json
import re
from dataclasses import dataclass, field

from radar_rdf.model.terms import Term, Triple, is_blank, text_of

# The parser scans an unfinished token anew after each read, which in a text of very many lines
# would take quadratic time.
_MOST_IDLE_READS = 1000
_JSON_TOKEN = re.compile(r'("(?:[^"\\]|\\.)*+")(\s*:)?|[{}\n]|[-+.\w]+')


class LineByLine(io.BytesIO):
    """Gives a parser one line at a time. It asks for no more than its next statement needs."""

    def __init__(self, source: bytes) -> None:
        super().__init__(source)
        self._breaks = 0
        self._last = b""
        self._idle_reads = 0
        self._open_line = 0
        """The line before this one, if it ended in a quote."""

    def read(self, size: int | None = -1) -> bytes:
        if said := self._last.rstrip():
            self._open_line = self._line if said.endswith((b'"', b"'")) else 0
        self._idle_reads += 1
        piece = self.readline(size)
        for _ in range(self._idle_reads - _MOST_IDLE_READS):
            if not (more := self.readline(size - len(piece) if size and size > 0 else -1)):
                break
            piece += more
        self._last = piece or self._last
        self._breaks += piece.count(b"\n")
        return piece

    def line_reached(self, *, is_text: bool = False) -> int:
        """That of the statement just parsed. Only the next token tells that a text has ended."""
        self._idle_reads = 0
        if not is_text:
            return self._line
        ends_earlier = self._last.lstrip().startswith((b"]", b";", b",", b".", b"}"))
        line = (ends_earlier and self._open_line) or self._line
        self._open_line = 0
        return line

    @property
    def _line(self) -> int:
        return self._breaks + (not self._last.endswith(b"\n"))


@dataclass(slots=True)
class _JsonObject:
    line: int
    id: str | None = None
    key: str = ""
    keys: int = 0
    lines: dict[str, int] = field(default_factory=dict)
    """That of each string or number in it."""


def in_json_ld(triples: list[Triple], source: str) -> dict[Triple, int]:
    """Its parser reads whole objects, so the text is scanned for each node's ``@id``.

    A node whose ``@id`` is absent or abbreviated has no line.
    """
    nodes = _described_objects(source)

    def line(subject: Term, value: Term) -> int:
        node = None if is_blank(subject) else nodes.get(text_of(subject))
        if node is None:
            return 0
        return node.line if is_blank(value) else node.lines.get(text_of(value), node.line)

    return {triple: line(triple[0], triple[2]) for triple in triples}


def _described_objects(source: str) -> dict[str, _JsonObject]:
    nodes: dict[str, _JsonObject] = {}
    line, nested = 1, [_JsonObject(1)]
    for token in _JSON_TOKEN.finditer(source):
        current = nested[-1]
        if token[0] == "{":
            nested.append(_JsonObject(line))
        elif token[0] == "}" and len(nested) > 1:
            nested.pop()
            if current.id and current.keys > 1:
                nodes.setdefault(current.id, current)
            if current.id is None or current.keys == 1:  # a value or a link of its parent's
                for said, at in current.lines.items():
                    nested[-1].lines.setdefault(said, at)
        elif token[2]:
            current.key, current.keys = token[1], current.keys + 1
        elif token[0] != "\n":
            said = json.loads(token[1], strict=False) if token[1] else token[0]
            current.lines.setdefault(said, line)
            if current.key == '"@id"':
                current.id = said
        line += token[0].count("\n")
    return nodes
