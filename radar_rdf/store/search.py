"""Full-text search with facets, and what a list of results shows of each dataset."""

import sqlite3
import textwrap
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple, Self

from radar_rdf.model.description import Dataset
from radar_rdf.model.fields import concept, text, valid_text
from radar_rdf.model.identifiers import bare_doi, dataset_iri
from radar_rdf.model.values import Listed
from radar_rdf.schemas import field_names
from radar_rdf.store import agents, words

SEPARATOR = "\x1f"
"""Stands around each value of a facet. XML can't hold it."""

_SNIPPET_LENGTH = 260
_CREATORS_SHOWN = 5
_MOST_NAMESAKES = 500
"""SQLite refuses an expression that is 1,000 deep."""

SORTS = {
    "relevance": "bm25(search, 8, 4, 1), facets.record",
    "newest": "facets.year DESC, facets.record DESC",
    "oldest": "facets.year, facets.record",
    "title": "listings.title COLLATE NOCASE, facets.record",
}
FIELD_BITS = {name: 1 << bit for bit, name in enumerate(field_names(Dataset))}
"""In the numbers that say which fields a dataset has."""


class Listing(NamedTuple):
    name: str
    title: str
    creators: str
    """Those that are shown, and one more if there is one."""
    snippet: str

    @property
    def creator_names(self) -> list[str]:
        return self.creators.split(SEPARATOR)[:_CREATORS_SHOWN]

    @property
    def has_more_creators(self) -> bool:
        return self.creators.count(SEPARATOR) >= _CREATORS_SHOWN

    @classmethod
    def of(cls, dataset: Dataset) -> Self:
        names = [creator.name.text for creator in dataset.creators]
        own_words = " ".join(description.text for description in dataset.main_descriptions)
        return cls(
            name=dataset.short_name,
            title=dataset.title,
            creators=SEPARATOR.join(names[: _CREATORS_SHOWN + 1]),
            snippet=textwrap.shorten(
                own_words[: _SNIPPET_LENGTH + 40], _SNIPPET_LENGTH, placeholder="…"
            ),
        )


class Facets(NamedTuple):
    subject: str
    type: str
    year: str
    licence: str
    publisher: str
    """Keys, since the name to show for one depends on the other records."""

    @classmethod
    def of(cls, dataset: Dataset) -> Self:
        return cls(
            subject=joined(_label(area.discipline) for area in dataset.subject_areas),
            type=joined([_label(dataset.resource_type)]),
            year=joined([valid_text(dataset.publication_year)]),
            licence=joined(terms.label for terms in dataset.rights),
            publisher=joined(map(agents.key, dataset.publishers)),
        )


FILTERS = (*Facets._fields, "rule", "lacks")
"""The last two lead from the page on quality: a rule that was broken, a field that is absent."""


def joined(values: Iterable[str]) -> str:
    return SEPARATOR.join(["", *dict.fromkeys(filter(None, values)), ""])


def split(values: str) -> list[str]:
    return values.split(SEPARATOR)[1:-1]


def _label(value: Listed | None) -> str:
    known = concept(value)
    return known.label if known else ""


def completeness(dataset: Dataset) -> tuple[int, int]:
    """The fields that it has, and those of its schema that it lacks."""
    filled = sum(FIELD_BITS[name] for name in dataset.field_names)
    return filled, sum(FIELD_BITS[row.name] for row in dataset.record.fields) - filled


def searched_text(dataset: Dataset) -> tuple[str, ...]:
    """The titles, the creators, and all of it, which weigh in that order."""
    titles = [text(dataset.given_title), *(title.text for title in dataset.other_titles)]
    creators = [creator.name.text for creator in dataset.creators]
    return (
        words.indexed(titles, [dataset.iri]),
        words.indexed(creators),
        words.indexed(dataset.all_text, _mentioned_iris(dataset)),
    )


def _mentioned_iris(dataset: Dataset) -> Iterator[str]:
    for agent in dataset.agents:
        yield from (given.known.iri for given in agent.identifiers if given.known)
    yield from (iri for iri, _relation in links(dataset))
    yield from (
        dataset_iri(other.text) for other in dataset.alternate_identifiers if bare_doi(other.text)
    )


def links(dataset: Dataset) -> list[tuple[str, str]]:
    """The IRI of each related work, with the relation's label."""
    works = (work for work in dataset.related_works if work.is_resolvable)
    return list(dict.fromkeys((work.iri, _label(work.relation)) for work in works))


class Search(NamedTuple):
    text: str = ""
    filters: tuple[tuple[str, str], ...] = ()
    """Each narrows the search."""


class Hit(NamedTuple):
    listing: Listing
    tags: list[str]


class Counts(NamedTuple):
    total: int
    facets: dict[str, list[tuple[str, int]]]
    """The values of each, the commonest first."""


def counts(connection: sqlite3.Connection, search: Search) -> Counts:
    tables, condition, parameters = _clauses(connection, search)
    query = f"SELECT {', '.join(Facets._fields)} FROM {tables} WHERE {condition}"  # noqa: S608 - no user text
    rows = connection.execute(query, parameters).fetchall()
    columns = zip(Facets._fields, zip(*rows, strict=True), strict=False)
    combinations = {name: Counter(column) for name, column in columns}
    if rows:
        combinations["publisher"] = _by_shown_names(connection, combinations["publisher"])
    return Counts(len(rows), {name: _ranked(found.items()) for name, found in combinations.items()})


def _by_shown_names(connection: sqlite3.Connection, combinations: Counter[str]) -> Counter[str]:
    names = agents.shown_names(connection, {key for keys in combinations for key in split(keys)})
    named: Counter[str] = Counter()
    for keys, count in combinations.items():
        named[joined(names[key] for key in split(keys))] += count
    return named


def subjects(connection: sqlite3.Connection) -> list[str]:
    """The commonest first. It reads only an index, where `counts` would read every row."""
    combinations = connection.execute("SELECT subject, count(*) FROM facets GROUP BY subject")
    return [subject for subject, _ in _ranked(combinations)]


def hits(
    connection: sqlite3.Connection, search: Search, sort: str, limit: int, offset: int = 0
) -> list[Hit]:
    tables, condition, parameters = _clauses(connection, search)
    order = SORTS["newest" if sort == "relevance" and "search" not in tables else sort]
    if "listings" in order:
        tables += " JOIN listings ON listings.record = facets.record"
    chosen = (
        f"SELECT facets.record FROM {tables} WHERE {condition} ORDER BY {order} LIMIT ? OFFSET ?"  # noqa: S608
    )
    shown = "SELECT name, title, creators, snippet, type, year, licence FROM listings JOIN facets USING (record) WHERE record = ?"
    records = connection.execute(chosen, [*parameters, limit, offset]).fetchall()
    rows = (connection.execute(shown, record).fetchone() for record in records)
    return [
        Hit(Listing(*row[:4]), [tag for tags in row[4:] for tag in split(tags)]) for row in rows
    ]


def _ranked(combinations: Iterable[tuple[str, int]]) -> list[tuple[str, int]]:
    values: Counter[str] = Counter()
    for combination, count in combinations:
        for value in split(combination):
            values[value] += count
    return sorted(values.items(), key=lambda pair: (-pair[1], pair[0]))


def _clauses(connection: sqlite3.Connection, search: Search) -> tuple[str, str, list[object]]:
    tables, conditions, parameters = "facets", ["1"], list[object]()
    if expression := words.match_expression(search.text):
        tables = "search CROSS JOIN facets ON facets.record = search.rowid"
        conditions.append("search MATCH ?")
        parameters.append(expression)
    elif search.text.strip():
        conditions.append("0")  # only punctuation, which no record is indexed by
    for name, value in search.filters[: words.MOST_TERMS]:
        if name == "rule":
            conditions.append("facets.record IN (SELECT record FROM findings WHERE rule = ?)")
            parameters.append(value)
        elif name == "lacks":
            conditions.append("lacking & ? != 0")
            parameters.append(FIELD_BITS.get(value, 0))
        elif name == "publisher":
            keys = agents.called(connection, value)[:_MOST_NAMESAKES]
            conditions.append(f"(0{' OR instr(publisher, ?)' * len(keys)})")
            parameters += [joined([key]) for key in keys]
        elif name in Facets._fields:
            conditions.append(f"instr({name}, ?)")
            parameters.append(joined([value]))
    return tables, " AND ".join(conditions), parameters
