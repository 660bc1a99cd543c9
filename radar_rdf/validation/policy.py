"""What a run of validation asks, beyond our own shapes."""

import os
from collections.abc import Iterable
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple, Self

from pyoxigraph import RdfFormat

from radar_rdf.model.errors import ReadError, UsageError
from radar_rdf.model.findings import Reporter, nearest
from radar_rdf.model.terms import SH, Triple
from radar_rdf.model.vocabulary import SHAPES, load
from radar_rdf.reading import syntaxes
from radar_rdf.shacl.checker import ENGINES, Shapes
from radar_rdf.shacl.graph import Graph
from radar_rdf.validation import rules
from radar_rdf.validation.messages import rule_name

# RADAR assigns these when a draft is published.
_ASSIGNED_BY_RADAR = ("missing-identifier", "missing-publication-year")


class ShapesFile(NamedTuple):
    """A site's shapes, as they travel to other processes."""

    name: str
    triples: tuple[Triple, ...]


class Policy(NamedTuple):
    shapes: tuple[ShapesFile, ...] = ()
    ignored: frozenset[str] = frozenset()
    engine: str = "auto"

    @classmethod
    def of(
        cls,
        shapes: Iterable[str | os.PathLike[str]],
        ignore: Iterable[str],
        *,
        draft: bool,
        engine: str,
    ) -> Self:
        if engine not in ENGINES:
            raise UsageError(f'there is no engine "{engine}": use {", ".join(ENGINES)}')
        # A lone name would otherwise be taken letter by letter.
        shapes = [shapes] if isinstance(shapes, str | os.PathLike) else shapes
        ignore = [ignore] if isinstance(ignore, str) else ignore
        files = tuple(_read(name) for name in dict.fromkeys(os.fspath(path) for path in shapes))
        ignored = frozenset(ignore)
        if ignored:
            _require_known(ignored, files)
        return cls(files, ignored.union(_ASSIGNED_BY_RADAR if draft else ()), engine)


def _read(name: str) -> ShapesFile:
    try:
        data = Path(name).read_bytes()
        syntax = syntaxes.syntax_of(name, data) or RdfFormat.TURTLE
        return ShapesFile(name, tuple(syntaxes.parse(data, syntax, Reporter(name))))
    except OSError as error:
        raise UsageError(f"{name}: {error.strerror}") from None
    except ReadError as error:
        raise UsageError(f"{error.finding.place}: {error.finding.message}") from None


def _require_known(ignored: frozenset[str], files: tuple[ShapesFile, ...]) -> None:
    """A misspelt rule would go on failing a pipeline, with no hint why."""
    known = set(rules.all_rules())
    for graph in (site_shapes(file).graph for file in files):
        known.update(rule_name(graph, node) for node in graph.subjects)
    for name in sorted(ignored - known):
        hint = f': did you mean "{meant}"?' if (meant := nearest(name, known)) else ""
        raise UsageError(f'there is no rule "{name}"{hint}')


@cache
def our_shapes(name: str) -> Shapes:
    """By the name of an entry file, such as ``radar-9.3``."""
    # The one shape with a node for its target asks that there be a record, as the reader has.
    triples = (triple for triple in load(SHAPES / f"{name}.ttl") if triple[1] != SH.targetNode)
    return Shapes(f"{name}.ttl", Graph(triples))


@lru_cache(maxsize=32)
def site_shapes(file: ShapesFile) -> Shapes:
    return Shapes(file.name, Graph(file.triples))
