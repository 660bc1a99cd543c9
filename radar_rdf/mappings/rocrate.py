"""RO-Crate 1.2: the schema.org view as a crate's root, with licences, files and folders as entities."""

from dataclasses import dataclass, field

from radar_rdf.mappings import schemaorg
from radar_rdf.mappings.tables import (
    Mapping,
    a,
    about,
    link,
    path,
    required,
    text,
    unless,
    when,
    where,
)
from radar_rdf.model.agents import Agent
from radar_rdf.model.description import Dataset, Resource, derived
from radar_rdf.model.entities import TypedText
from radar_rdf.model.fields import valid_text
from radar_rdf.model.identifiers import encode_path
from radar_rdf.model.record import DataFile
from radar_rdf.model.terms import SCHEMA
from radar_rdf.model.values import Value
from radar_rdf.reading import limits

PROFILE = "https://w3id.org/ro/crate"
SPECIFICATION = f"{PROFILE}/1.2"
FILE_NAME = "ro-crate-metadata.json"
ROOT = "./"


@dataclass(slots=True, eq=False)
class DataEntity:
    """A file or folder of the crate."""

    path: str
    file: DataFile | None = None
    """None for a folder that only the paths of its files show."""
    parts: "list[DataEntity]" = field(default_factory=list)

    @property
    def is_folder(self) -> bool:
        return bool(self.parts) or self.file is None or self.file.is_folder

    @property
    def iri(self) -> str:
        """Relative to the crate's root."""
        return encode_path(self.path) + "/" * self.is_folder

    @property
    def name(self) -> str:
        return self.path.rpartition("/")[2]


def obstacle(file: DataFile) -> str | None:
    """Why a crate can't list it."""
    steps = file.path.split("/")
    if steps[0] == FILE_NAME:
        return "the crate's own metadata has that name"
    if {"", ".", ".."}.intersection(steps):
        return "it is no plain path below the crate's root"
    return f"it lies more than {limits.DEPTH} folders deep" if len(steps) > limits.DEPTH else None


@derived(Dataset.files)
def data_entities(dataset: Dataset) -> list[DataEntity]:
    """With every folder on the way to a file."""
    found = {file.path: DataEntity(file.path, file) for file in dataset.files if not obstacle(file)}
    pending = list(found.values())
    for entity in pending:
        if folder := entity.path.rpartition("/")[0]:
            if folder not in found:
                found[folder] = DataEntity(folder)
                pending.append(found[folder])
            found[folder].parts.append(entity)
    return [found[name] for name in sorted(found)]


def _is_at_the_top(entity: DataEntity) -> bool:
    return "/" not in entity.path


@derived(Resource.descriptions)
def _abstract_or_summary(resource: Resource) -> str:
    return resource.abstract or resource.summary


@derived(Resource.issued)
def _publication_date(resource: Resource) -> str:
    return valid_text(resource.issued)


@derived(Resource.rights)
def _any_terms_of_use(resource: Resource) -> bool:
    return any(terms.licence or terms.statement for terms in resource.rights)


@dataclass(slots=True)
class _Licence:
    iri: str
    name: str = ""
    spdx_id: str = ""
    terms: str = ""


@derived(Resource.rights)
def _licences_or_terms(resource: Resource) -> list[_Licence]:
    """With no licence, the terms in words stand for one, as RO-Crate allows."""
    if resource.licences:
        return [_Licence(r.licence, r.label, r.spdx_id) for r in resource.rights if r.licence]
    stated = (terms for terms in resource.rights if terms.statement)
    return [_Licence(r.iri, r.label or "Terms of use", terms=r.statement) for r in stated]


def _is_of_known_kind(agent: Agent) -> bool:
    return agent.kind is not None


@derived(Resource.publishers)
def _other_publishers(resource: Resource) -> list[TypedText]:
    label = Value("Publisher", resource.record.line)
    unknown = (agent for agent in resource.publishers if not _is_of_known_kind(agent))
    return [TypedText(agent.beside("note"), agent.name, label) for agent in unknown]


# fmt: off

AGENT = schemaorg.AGENT
ORGANISATION = schemaorg.ORGANISATION

RESOURCE = (
    *schemaorg.fields(
        descriptions=(text(_abstract_or_summary, SCHEMA.description),),
        # RO-Crate takes only a Person or an Organization for a publisher.
        publishers=(
            link(where(Resource.publishers, _is_of_known_kind), SCHEMA.publisher, AGENT),
            link(_other_publishers, SCHEMA.comment, schemaorg.NOTE)),
        licences=(
            link(_licences_or_terms, SCHEMA.license, (
                a(SCHEMA.CreativeWork),
                text(_Licence.name,    SCHEMA.name),
                text(_Licence.spdx_id, SCHEMA.identifier),
                text(_Licence.terms,   SCHEMA.description))),)),
    link(Resource.creators, SCHEMA.author, AGENT),
)
"""What is said of the root, and of each file or folder that has a record of its own."""

_ROOT = (
    a(SCHEMA.Dataset),
    when(Dataset.kind, link(Dataset.schema_class, SCHEMA.additionalType)),
    *RESOURCE,
    *schemaorg.ACCESS,
    schemaorg.DISTRIBUTION,
    link(where(data_entities, _is_at_the_top), SCHEMA.hasPart),
    about(data_entities,
        text(DataEntity.name, SCHEMA.name),
        when(DataEntity.is_folder,
            a(SCHEMA.Dataset),
            link(DataEntity.parts, SCHEMA.hasPart)),
        unless(DataEntity.is_folder,
            a(SCHEMA.MediaObject),
            text(path(DataEntity.file, DataFile.size),       SCHEMA.contentSize),
            text(path(DataEntity.file, DataFile.media_type), SCHEMA.encodingFormat))),
)

MAPPING = Mapping("RO-Crate", {Dataset: _ROOT}, required=(
    required(_publication_date, "date of publication"),
    required(_any_terms_of_use, "licence or other terms of use"),
))
