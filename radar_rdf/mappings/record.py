"""The `record` profile: every value of a record, under the property that its field's row gives.

The tables here add what follows from those values, for DataCite's readers, the shapes and joins.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from radar_rdf.mappings.engine import add_triples
from radar_rdf.mappings.tables import (
    Table,
    a,
    about,
    each,
    fixed,
    itself,
    link,
    path,
    text,
    unless,
    when,
    where,
)
from radar_rdf.model.agents import Agent, AgentIdentifier
from radar_rdf.model.entities import AccessRight, Rights
from radar_rdf.model.fields import Field, Part, concept, per_table, valid_text
from radar_rdf.model.identifiers import AgentId, work_iri
from radar_rdf.model.record import DataFile, Record
from radar_rdf.model.terms import (
    DATACITE_VOCAB,
    DCC,
    DCP,
    R3D,
    RADAR,
    RDF,
    SKOS,
    SPDX_LICENSES,
    Term,
    Triple,
    integer,
    iri,
    literal,
    tagged,
    text_of,
)
from radar_rdf.model.values import Language, Listed, Period, Value
from radar_rdf.model.vocabulary import Concept
from radar_rdf.schemas.datacite import describe as describe_datacite
from radar_rdf.schemas.datacite import fields as datacite
from radar_rdf.schemas.radar import describe as describe_radar
from radar_rdf.schemas.radar import fields as radar
from radar_rdf.schemas.re3data import describe as describe_re3data
from radar_rdf.schemas.re3data import fields as re3data


def triples(record: Record) -> list[Triple]:
    """In any order, and perhaps with repeats."""
    graph: list[Triple] = []
    if record.entry_class:
        add_triples(graph, ENTRY, record, iri(record.iri), record)
    _add_part(graph, record, iri(record.subject), record)
    for file in record.package.files:
        add_triples(graph, FILE, file, iri(record.subject), record)
        if isinstance(file.record, Record):
            graph += triples(file.record)
    return graph


_IS_A, _POSITION = RDF.type, RADAR.position  # a global is quicker than an attribute
_Column = tuple[Field[Any], Term | None, bool, bool]
"""A row, its property, whether it holds parts, and whether it needs no other node."""


@per_table
def _columns(kind: type[Part]) -> list[_Column]:
    return [
        (row, row.rdf, row.holds_parts, not (row.of_entry or row.ordered_by)) for row in kind.fields
    ]


def _add_part(graph: list[Triple], part: Part, node: Term, record: Record) -> None:
    for rdf_class in part.classes:
        graph.append((node, _IS_A, rdf_class))  # noqa: PERF401 - quicker for one or two
    _add_fields(graph, part, node, record)
    if table := DERIVED.get(type(part)):
        add_triples(graph, table, part, node, record)


def _add_fields(graph: list[Triple], part: Part, node: Term, record: Record) -> None:  # noqa: C901 - the hot path, so no calls
    entries = part.entries
    for row, term, holds_parts, is_plain in _columns(type(part)):
        if row not in entries:
            continue
        values = entries[row]
        holder = node
        if not is_plain:
            holder = iri(record.iri) if row.of_entry else node
            if row.ordered_by and len(values) > 1:
                _add_order(graph, holder, row, row.ordered_by, values)
        if term is None:
            for inner in values:
                _add_fields(graph, inner, node, record)
        elif holds_parts:
            for position, inner in enumerate(values, 1):
                address = f"<{record.iris[inner]}>"
                graph.append((holder, term, address))
                if row.repeatable:
                    graph.append((address, _POSITION, integer(position)))
                _add_part(graph, inner, address, record)
        else:
            for value in values:
                graph.append((holder, term, value.term))
                if isinstance(value, Listed):
                    _add_listed(graph, holder, row, value, record)


def _add_order(
    graph: list[Triple], node: Term, row: Field[Any], link: Term, values: list[Value]
) -> None:
    for position, value in enumerate(values, 1):
        inner = iri(f"{text_of(node)}-{row.name}-{position}")
        graph += [
            (node, link, inner),
            (inner, RDF.type, RADAR.Part),
            (inner, RADAR.position, integer(position)),
            (inner, RDF.value, value.term),
        ]


def _add_listed(
    graph: list[Triple], node: Term, row: Field[Any], value: Listed, record: Record
) -> None:
    """What stands beside a listed value: its spelling in the XML, and DataCite's equivalent."""
    if row.datacite_text:
        graph.append((node, row.datacite_text, literal(value.text)))
    if known := value.concept:
        notation, label, nearest = _beside(known)
        graph.append(notation)
        if label and record.labels_concepts:
            graph.append(label)
        if nearest and row.datacite:
            graph.append((node, row.datacite, nearest))


@lru_cache(maxsize=4096)
def _beside(known: Concept) -> tuple[Triple, Triple | None, Term | None]:
    """Its notation, its label, and DataCite's nearest concept."""
    label = (known.term, SKOS.prefLabel, tagged(*known.tagged_label)) if known.label else None
    nearest = known.nearest(DATACITE_VOCAB)
    notation = known.term, SKOS.notation, literal(known.notation)
    return notation, label, nearest.term if nearest else None


@dataclass(slots=True)
class _Numbered:
    iri: str
    position: int


@dataclass(slots=True)
class _Mention:
    iri: str
    part: Part
    agent: Agent

    @property
    def best_id(self) -> list[AgentId]:
        return self.agent.ids[:1]

    @property
    def doubted_id(self) -> list[AgentId | None]:
        """Only where the identifier has no node of its own, to show that it is valid."""
        has_nodes = hasattr(self.part, "identifiers")
        return [given.known for given in self.agent.identifiers if given.doubt and not has_nodes]


def _schema_version(record: Record) -> str:
    return record.schema_version


def _numbered_creators(record: radar.RadarRecord | datacite.DataCiteRecord) -> list[_Numbered]:
    return [_Numbered(record.iris[part], n) for n, part in enumerate(record.creators, 1)]


def _interval(period: Period) -> str:
    return period.text.replace("-", "/")


def _first_year(year: Value) -> int | None:
    return int(year.text[:4]) if year.well_formed else None


def _last_year(period: Period) -> int:
    return int(period.text[-4:])


def _start_year(date: datacite.Date) -> int | None:
    return date.content.years[0] if date.content else None


def _end_year(date: datacite.Date) -> int | None:
    return date.content.years[1] if date.content else None


def _licence_text(licence: Concept) -> str:
    return licence.text(RADAR.licenseDocument)


def _spdx_id(licence: Concept) -> str:
    return licence.text(RADAR.spdxId)


def _work(related: radar.RelatedIdentifier | datacite.RelatedIdentifier) -> str | None:
    return work_iri(related.text, valid_text(related.type))


def _item(item: datacite.RelatedItem) -> str | None:
    given = item.identifier
    return work_iri(given.text, valid_text(given.type)) if given else None


def _notation(known: Concept) -> str:
    return known.notation


def _main_title(record: datacite.DataCiteRecord) -> str | None:
    title = describe_datacite.main_title(record)
    return record.iris[title] if title else None


def _unnamed(record: datacite.DataCiteRecord) -> list[str]:
    agents = describe_datacite.agents_of(record).items()
    return [record.iris[part] for part, agent in agents if not agent.name.text]


def _unlisted_licences(record: datacite.DataCiteRecord) -> list[Rights]:
    given = (describe_datacite.rights_of(part, record) for part in record.rights)
    return [rights for rights in given if rights and rights.licence and not rights.concept]


def _size(record: Record) -> int | None:
    return record.package.size


def _access(record: Record) -> AccessRight | str | None:
    package = record.package
    return package.access or (text_of(RADAR.UnknownAccess) if package.restriction else None)


def _identified(identifiers_of: Callable[[Part], list[AgentIdentifier]]) -> object:
    def valid_id(part: Part) -> AgentId | None:
        return identifiers_of(part)[0].known

    return valid_id


def _mentions(agents_of: Callable[[Any], dict[Part, Agent]]) -> object:
    def parts_that_identify_an_agent(record: Record) -> list[_Mention]:
        agents = agents_of(record).items()
        return [_Mention(record.iris[part], part, one) for part, one in agents if one.identifiers]

    return parts_that_identify_an_agent


# fmt: off

_SCHEMA_VERSION = text(_schema_version, RADAR.schemaVersion)

_AGENT = link(_Mention.best_id, RADAR.agent)

ENTRY = (a(re3data.RepositoryRecord.entry_class), _SCHEMA_VERSION, link(re3data.RepositoryRecord.subject, R3D.repository))

# The one https schema.org term: DataCite's vocabulary orders creators by it.
_CREATORS_IN_ORDER = about(_numbered_creators, text(_Numbered.position, iri("https://schema.org/position")))

_RADAR_RECORD = (
    _SCHEMA_VERSION,
    text(path(radar.RadarRecord.language, Language.tag), DCP.language),
    link(where(radar.RadarRecord.production_year, Period.years), DCP.date, (
        a(DCC.Date),
        text(_interval, RDF.value),
        fixed(DCP.dateType, DATACITE_VOCAB["dateType/Created"]),
        text(_first_year, RADAR.startYear),
        text(_last_year,  RADAR.endYear)), at="productionYear"),
    text(path(radar.RadarRecord.publication_year, _first_year), RADAR.yearPublished),
    _CREATORS_IN_ORDER,
    about(_mentions(describe_radar.agents_of), _AGENT, link(_Mention.doubted_id, RADAR.doubtedAgent)),
    text(_size,   RADAR.size),
    link(_access, RADAR.access),
)

_NOTATION = (text(_notation, SKOS.notation),)

_DATACITE_RECORD = (
    _SCHEMA_VERSION,
    link(path(datacite.DataCiteRecord.language, concept), RADAR.language, _NOTATION),
    text(path(datacite.DataCiteRecord.publication_year, _first_year), RADAR.yearPublished),
    _CREATORS_IN_ORDER,
    about(_main_title,        a(RADAR.MainTitle)),
    about(_unnamed,           a(RADAR.Unnamed)),
    about(_unlisted_licences, text(Rights.label, RADAR.unlistedLicence)),
    about(_mentions(describe_datacite.agents_of), _AGENT, link(_Mention.doubted_id, RADAR.doubtedAgent)),
)

FILE = (
    link(itself, RADAR.file, (
        when(DataFile.is_folder,   a(RADAR.Folder)),
        unless(DataFile.is_folder, a(RADAR.File)),
        text(DataFile.path,       RADAR.path),
        text(DataFile.md5,        RADAR.md5),
        text(DataFile.size,       RADAR.size),
        text(DataFile.media_type, RADAR.mediaType))),
)

_RADAR_ID, _RE3DATA_ID = _identified(describe_radar.identifiers_of), _identified(describe_re3data.identifiers_of)

_DERIVED: dict[tuple[type[Part], ...], Table] = {
    (radar.DatasetRecord, radar.FileRecord): _RADAR_RECORD,
    (radar.SubjectArea,): (text(radar.SubjectArea.controlled, RDF.value),),
    (radar.Rights,): (
        text(radar.Rights.controlled, RDF.value),
        each(where(path(radar.Rights.controlled, concept), _licence_text),
            link(_licence_text, DCP.rightsURI),
            text(_spdx_id,      DCP.rightsIdentifier),
            fixed(DCP.rightsIdentifierScheme, literal("SPDX")),
            fixed(DCP.schemeURI, iri(SPDX_LICENSES.base))),
    ),
    (radar.RelatedIdentifier,): (link(_work,     RADAR.identifies),),
    (radar.NameIdentifier,):    (link(_RADAR_ID, RADAR.identifies),),

    (datacite.DataCiteRecord,):    _DATACITE_RECORD,
    (datacite.RelatedIdentifier,): (link(_work, RADAR.identifies),),
    (datacite.RelatedItem,):       (link(_item, RADAR.identifies),),
    (datacite.Date,):              (text(_start_year, RADAR.startYear), text(_end_year, RADAR.endYear)),
    (datacite.Rights,):            (link(describe_datacite.licence_of, RADAR.controlledRights, _NOTATION),),
    (datacite.NameIdentifier,):    (link(_identified(describe_datacite.identifiers_of), RADAR.identifies),),

    (re3data.Identifiers,):                                    (link(re3data.Identifiers.doi_iri, RADAR.identifies),),
    (re3data.Subject, re3data.ContentType):                    (link(re3data.Classified.concept,  R3D.concept),),
    (re3data.InstitutionIdentifier, re3data.FunderIdentifier): (link(_RE3DATA_ID, RADAR.identifies),),
    (re3data.RepositoryRecord,):                               (about(_mentions(describe_re3data.agents_of), _AGENT),),
}
DERIVED = {kind: table for kinds, table in _DERIVED.items() for kind in kinds}
