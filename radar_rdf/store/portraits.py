"""What the published records say of one identified person or organisation, and that as RDF."""

import sqlite3
from collections import Counter
from typing import Any, NamedTuple, Self

from radar_rdf.mappings.engine import REVERSE, Address, Tree
from radar_rdf.mappings.profiles import tree_triples
from radar_rdf.model.agents import KIND_BY_SCHEME, Kind
from radar_rdf.model.identifiers import AgentId
from radar_rdf.model.terms import CITEDCAT, DCT, FOAF, RDF, SKOS, Triple, iri, literal
from radar_rdf.store import agents, namesakes
from radar_rdf.store.agents import FILE, INSTITUTION, Named, Rank
from radar_rdf.store.database import scalar

# An affiliation is a person's and a file's creator is the file's: the dataset only mentions them.
ROLES = {
    "creator":       (DCT.creator,      "creator"),
    "contributor":   (DCT.contributor,  "contributor"),
    "affiliation":   (DCT.relation,     "mentions"),
    "publisher":     (DCT.publisher,    "publisher"),
    "funder":        (CITEDCAT.funder,  "funder"),
    "rights_holder": (DCT.rightsHolder, "copyrightHolder"),
    FILE:            (DCT.relation,     "mentions"),
}  # fmt: skip
"""Those in a dataset, each with its property in the `dcat` and the `schemaorg` profile."""

_HAS_A_PAGE = """agent GLOB 'https://orcid.org/*' OR agent GLOB 'https://ror.org/*'
                 OR agent GLOB 'https://doi.org/*'"""
_CHOSEN = f"""agent = :agent AND role != '{INSTITUTION}'
              AND :role IN ('', role) AND :year IN ('', year)"""


class Selection(NamedTuple):
    """Some of an agent's datasets. An empty role or year is any."""

    agent: str
    role: str = ""
    year: str = ""


class Work(NamedTuple):
    record: int
    iri: str
    year: str
    roles: list[str]


class Lead(NamedTuple):
    """Datasets that may be the agent's too."""

    role: str
    name: Named
    datasets: int


class Portrait(NamedTuple):
    known: AgentId
    name: str
    other_names: list[str]
    affiliation_names: list[str]
    """The further texts of affiliations, which are often those of its departments."""

    @classmethod
    def of(cls, connection: sqlite3.Connection, known: AgentId) -> Self | None:
        """None unless a published record names it."""
        query = "SELECT name, rank FROM agent_names WHERE agent = ? ORDER BY rank, times DESC, name"
        rows = connection.execute(query, (known.iri,)).fetchall()
        if not rows:
            return None
        shown = agents.shown_names(connection, [known.iri])[known.iri]
        ranks: dict[str, int] = {}
        for name, rank in rows:
            if name not in ("", shown):
                ranks.setdefault(name, rank)
        return cls(
            known,
            shown,
            [name for name, rank in ranks.items() if rank < Rank.AFFILIATION],
            [name for name, rank in ranks.items() if rank == Rank.AFFILIATION],
        )

    @property
    def is_person(self) -> bool:
        return KIND_BY_SCHEME[self.known.scheme] is Kind.PERSON

    @property
    def _names(self) -> list[str]:
        return [] if self.name == self.known.iri else [self.name, *self.other_names]

    def schemaorg(self, page: str, works: list[Work]) -> Tree:
        """A dataset is only linked to, since search engines want a typed one described in full."""
        inward: dict[str, Any] = {}
        for work in works:
            for term in dict.fromkeys(ROLES[role][1] for role in work.roles):
                inward.setdefault(term, []).append({"@id": work.iri})
        tree = {
            "@id": self.known.iri,
            "@type": "Person" if self.is_person else "Organization",
            "name": next(iter(self._names), ""),
            "alternateName": self._names[1:],
            "sameAs": Address(self.known.iri),
            "mainEntityOfPage": Address(page),
            REVERSE: inward,
        }
        return {name: value for name, value in tree.items() if value}

    def triples(self, page: str, works: list[Work], profile: str) -> list[Triple]:
        """In the profile `dcat` or `schemaorg`, or else in both."""
        agent = iri(self.known.iri)
        graph: list[Triple] = []
        if profile != "schemaorg":
            graph += [
                (agent, RDF.type, FOAF.Agent),
                (agent, RDF.type, FOAF.Person if self.is_person else FOAF.Organization),
                *((agent, FOAF.name, literal(name)) for name in self._names),
                *((agent, SKOS.prefLabel, literal(name)) for name in self._names[:1]),
                (agent, FOAF.isPrimaryTopicOf, iri(page)),
                *((iri(work.iri), ROLES[role][0], agent) for work in works for role in work.roles),
            ]
        return graph if profile == "dcat" else tree_triples(self.schemaorg(page, works), graph)


def count(connection: sqlite3.Connection, chosen: Selection) -> int:
    query = f"SELECT count(DISTINCT record) FROM roles WHERE {_CHOSEN}"  # noqa: S608 - no user text
    return int(connection.execute(query, chosen._asdict()).fetchone()[0])


def by_role(connection: sqlite3.Connection, chosen: Selection) -> list[tuple[str, int]]:
    """How many datasets it has in each, whichever is chosen."""
    query = f"SELECT role, count(*) FROM roles WHERE {_CHOSEN} GROUP BY role"  # noqa: S608
    counts = dict(connection.execute(query, chosen._replace(role="")._asdict()))
    return [(role, counts[role]) for role in ROLES if role in counts]


def by_year(connection: sqlite3.Connection, chosen: Selection) -> list[tuple[str, int]]:
    query = f"""SELECT year, count(DISTINCT record) FROM roles WHERE {_CHOSEN} AND year != ''
                GROUP BY year ORDER BY year DESC"""  # noqa: S608
    return connection.execute(query, chosen._replace(year="")._asdict()).fetchall()


def works(connection: sqlite3.Connection, chosen: Selection, limit: int, offset: int) -> list[Work]:
    """The newest first, each with all the roles that the agent has in it."""
    query = f"""SELECT record, iri, year,
                    (SELECT group_concat(role) FROM roles WHERE record = id AND agent = :agent)
                FROM (SELECT DISTINCT year, record FROM roles WHERE {_CHOSEN}
                      ORDER BY year DESC, record DESC LIMIT :limit OFFSET :offset)
                JOIN records ON id = record ORDER BY year DESC, record DESC"""  # noqa: S608
    rows = connection.execute(query, {**chosen._asdict(), "limit": limit, "offset": offset})
    return [
        Work(record, name, year, [role for role in ROLES if role in roles.split(",")])
        for record, name, year, roles in rows
    ]


def repositories(connection: sqlite3.Connection, known: AgentId) -> list[tuple[str, str]]:
    """The id and the name of each whose description names it."""
    query = """SELECT re3data_id, name FROM roles JOIN repositories USING (record)
               WHERE agent = ? AND role = ? ORDER BY name COLLATE NOCASE"""
    return connection.execute(query, (known.iri, INSTITUTION)).fetchall()


def leads(connection: sqlite3.Connection, known: AgentId) -> list[Lead]:
    """Only those that would add a dataset to its own. Funders come first, and then the largest."""
    query = """SELECT role, count(*) FROM roles AS theirs WHERE agent = ? GROUP BY role
               HAVING max(NOT EXISTS (SELECT 1 FROM roles
                   WHERE (record, agent, role) = (theirs.record, ?, theirs.role)))"""
    found: Counter[tuple[str, str]] = Counter()
    for key in namesakes.candidates(connection, known):
        for role, datasets in connection.execute(query, (key, known.iri)):
            if role in agents.FACETS:
                found[role, key] = datasets
    names = agents.shown_names(connection, {key for _, key in found})
    ordered = sorted(found.most_common(), key=lambda pair: pair[0][0] != "funder")
    return [Lead(role, Named.of(names[key], key), datasets) for (role, key), datasets in ordered]


def count_pages(connection: sqlite3.Connection) -> int:
    return scalar(connection, f"SELECT count(DISTINCT agent) FROM agent_names WHERE {_HAS_A_PAGE}")  # noqa: S608


def paths(connection: sqlite3.Connection, limit: int, offset: int) -> list[str]:
    query = f"""SELECT DISTINCT agent FROM agent_names WHERE {_HAS_A_PAGE}
                ORDER BY agent LIMIT ? OFFSET ?"""  # noqa: S608
    found = (agents.identified(key) for (key,) in connection.execute(query, (limit, offset)))
    return [agents.path(known) for known in found if known]
