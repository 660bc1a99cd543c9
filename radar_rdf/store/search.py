"""Full-text search with facets, and what a list of results shows of each dataset."""

import json
import sqlite3
import textwrap
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple, Self

from radar_rdf.model.description import Dataset
from radar_rdf.model.fields import concept, text, valid_text
from radar_rdf.model.identifiers import bare_doi, dataset_iri
from radar_rdf.model.values import Language, LanguageTag, Listed
from radar_rdf.schemas import field_names
from radar_rdf.store import agents, namesakes, words

SEPARATOR = "\x1f"
"""Stands around each value of a facet. XML can't hold it."""

_SNIPPET_LENGTH = 260
_CREATORS_SHOWN = 5
MOST_VALUES = 40
"""How many a page shows of a facet. One of agents has one more, if there are more."""
_HAS_IN_ROLE = """facets.record IN (SELECT record FROM roles
                  WHERE role = ? AND agent IN (SELECT value FROM json_each(?)))"""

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
    """This and the next three hold keys, since the name to show depends on the other records."""
    creator: str
    affiliation: str
    funder: str
    language: str

    @classmethod
    def of(cls, dataset: Dataset, cast: agents.Cast) -> Self:
        return cls(
            subject=joined(_label(area.discipline) for area in dataset.subject_areas),
            type=joined([_label(dataset.resource_type)]),
            year=joined([valid_text(dataset.publication_year)]),
            licence=joined(terms.label for terms in dataset.rights),
            language=joined([_language(dataset.language)]),
            **{role: joined(cast.listed(role)) for role in agents.FACETS},
        )


FILTERS = (*Facets._fields, "funder_like", "rule", "lacks")
"""`funder_like` takes an identifier, and also finds the funders that may be the same. The last two
lead from the page on quality: a rule that was broken, a field that is absent."""


def joined(values: Iterable[str]) -> str:
    return SEPARATOR.join(["", *dict.fromkeys(filter(None, values)), ""])


def split(values: str) -> list[str]:
    return values.split(SEPARATOR)[1:-1]


def _label(value: Listed | None) -> str:
    known = concept(value)
    return known.label if known else ""


def _language(value: Language | None) -> str:
    """Its English name, which is the same for every region."""
    if value is None or not value.tag:
        return ""
    return value.label if value.concept else Language(value.tag.partition("-")[0], 0).label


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
    query = f"SELECT facets.record, {', '.join(Facets._fields)} FROM {tables} WHERE {condition}"  # noqa: S608 - no user text
    rows = connection.execute(query, parameters).fetchall()
    if not rows:
        return Counts(0, {})
    records, *columns = zip(*rows, strict=True)
    found = set(records)
    facets = {}
    for name, column in zip(Facets._fields, columns, strict=True):
        if name == "publisher":
            facets[name] = _ranked(_by_shown_names(connection, Counter(column)).items())
        elif name in agents.FACETS:
            facets[name] = _commonest_agents(connection, name, column, found)
        else:
            facets[name] = _ranked(Counter(column).items())
    return Counts(len(rows), facets)


def _commonest_agents(
    connection: sqlite3.Connection, role: str, column: Iterable[str], records: set[int]
) -> list[tuple[str, int]]:
    """They are picked from the first that each dataset names, and then counted in full."""
    listed = Counter("".join(column).split(SEPARATOR))
    del listed[""]
    keys = [key for key, _ in listed.most_common(MOST_VALUES + 1)]
    for key, further in agents.unlisted(connection, role, keys).items():
        listed[key] += len(further & records)
    values = ((name, listed[key]) for key, name in agents.choices(connection, role, keys).items())
    return sorted(values, key=lambda pair: (-pair[1], pair[0]))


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
    records = connection.execute(chosen, [*parameters, limit, offset]).fetchall()
    return hits_for(connection, [record for (record,) in records])


def hits_for(connection: sqlite3.Connection, records: list[int]) -> list[Hit]:
    shown = "SELECT name, title, creators, snippet, type, year, licence FROM listings JOIN facets USING (record) WHERE record = ?"
    rows = (connection.execute(shown, (record,)).fetchone() for record in records)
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
        elif name in (*agents.FACETS, "funder_like"):
            conditions.append(_HAS_IN_ROLE)
            parameters += [name.removesuffix("_like"), json.dumps(_keys(connection, name, value))]
        elif name == "language":
            conditions.append("(instr(language, ?) OR instr(language, ?))")
            parameters += [joined([value]), joined([_language(LanguageTag(value, 0)) or value])]
        elif name in Facets._fields:
            conditions.append(f"instr({name}, ?)")
            parameters.append(joined([value]))
    return tables, " AND ".join(conditions), parameters


def _keys(connection: sqlite3.Connection, name: str, value: str) -> list[str]:
    if name == "funder_like" and (known := agents.identified(value)):
        return [known.iri, *namesakes.candidates(connection, known)]
    return agents.called(connection, name.removesuffix("_like"), value)
