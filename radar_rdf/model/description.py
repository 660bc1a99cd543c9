"""What a record says, in the same form whatever its schema: a Dataset or a Repository.

Every target reads this, and none reads a schema's fields. The values are the record's own `Value`
objects, so each knows its line, and a writer can tell which of them it has not used. Each schema
has a table that says which of its fields fills which slot. A slot is filled when it is first read.
"""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, ClassVar, Generic, NamedTuple, Self, TypeVar, overload
from urllib.parse import unquote

from radar_rdf.model.agents import Agent
from radar_rdf.model.entities import (
    Access,
    AccessRight,
    Contact,
    Download,
    Funding,
    Keyword,
    Place,
    Prose,
    Reference,
    RelatedItem,
    RelatedWork,
    Rights,
    SoftwareUse,
    SubjectArea,
    TypedDate,
    TypedText,
    as_sentences,
)
from radar_rdf.model.fields import Field, Part, concept, text, valid_text
from radar_rdf.model.identifiers import (
    DOI_RESOLVER,
    bare_doi,
    dataset_path,
    encode_path,
    repository_path,
    short_name,
)
from radar_rdf.model.licences import EMBARGOED
from radar_rdf.model.markup import plain_text
from radar_rdf.model.placeholders import is_placeholder
from radar_rdf.model.record import DataFile, Record
from radar_rdf.model.terms import DCP, RADAR, SCHEMA, Tagged, Term, compact, text_of
from radar_rdf.model.values import Date, Language, Listed, Name, Period, Text, Uri, Value
from radar_rdf.model.vocabulary import Concept, controlled_list

T = TypeVar("T")
E = TypeVar("E", bound=Value | Part)

# Google Dataset Search's limits on a description.
SHORTEST_SUMMARY = 50
LONGEST_SUMMARY = 5000

_CREATORS_IN_SUMMARY = 3
_SOFTWARE = ("Software", "ComputationalNotebook", "Workflow")
_IN_BYTES = re.compile(r"([0-9]{1,18}) ?(?:B|[Bb]ytes?)")


class Slot(Generic[T]):
    """An attribute of a description, which a mapping's row can name: ``Dataset.creators``."""

    def __init__(
        self,
        compute: Callable[[Any], T] | None = None,
        reads: "tuple[Slot[Any] | Term, ...]" = (),
        *,
        is_list: bool = False,
    ) -> None:
        self.name = compute.__name__.lstrip("_") if compute else ""
        self.compute = compute
        self.reads = reads
        """What `compute` works from: other slots, the property of a field, or an outside source."""
        self.is_list = is_list

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def read(self, description: "Description") -> T:
        """Works too for a slot that only a row holds, and no class."""
        known: dict[str, T] = vars(description)
        if self.name not in known:
            known[self.name] = (
                self.compute(description) if self.compute else description.filled(self)
            )
        return known[self.name]

    @overload
    def __get__(self, description: None, owner: type) -> Self: ...
    @overload
    def __get__(self, description: "Description", owner: type) -> T: ...
    def __get__(self, description: "Description | None", owner: type) -> Self | T:
        return self if description is None else self.read(description)


def one(_kind: type[T]) -> Slot[T | None]:
    return Slot()


def many(_kind: type[T]) -> Slot[list[T]]:
    return Slot(is_list=True)


def derived(*reads: Slot[Any] | str) -> Callable[[Callable[[Any], T]], Slot[T]]:
    return lambda compute: Slot(compute, reads)


def stated(term: Term) -> Slot[Value | None]:
    """The value of the plain field that has this property in the `record` profile, in any schema."""

    def value(description: "Description") -> Value | None:
        if slot in description.origins:
            filled: Value | None = description.filled(slot)
            return filled
        entries = description.record.entries
        return next((values[0] for row, values in entries.items() if row.rdf == term), None)

    slot: Slot[Value | None] = Slot(value, (term,))
    slot.name = compact(term) or term
    return slot


class Origin(NamedTuple):
    """A row of a schema's table: the field that fills a slot."""

    field: Field[Any]
    convert: Callable[[Any, Any], Any] | None
    """Takes one value of the field and the record. It gives None for a value that says nothing."""
    otherwise: object = None
    """What a slot for one value holds where the field gives none."""


def fills(
    slot: Slot[Any],
    row: Field[E],
    convert: Callable[[E, Any], object] | str | None = None,
    *,
    otherwise: object = None,
) -> tuple[Slot[Any], Origin]:
    """`convert` may also be the name of an attribute of the field's part."""
    if isinstance(convert, str):
        return slot, Origin(row, lambda part, _record: getattr(part, convert), otherwise)
    return slot, Origin(row, convert, otherwise)


Origins = Mapping[Slot[Any], Origin]


@dataclass(slots=True)
class Overlay:
    """The site that serves a record. Nothing that is stored depends on it."""

    iri: str
    """That of the site's catalog."""
    name: str
    home: str
    """Empty for a store that no site serves."""
    access: AccessRight | None = None
    download_url: str | None = None
    """With ``{identifier}`` in it."""
    download_type: str | None = None
    publisher: str | None = None
    contact: str | None = None
    """As a mailto: address."""
    contributor_id: str | None = None
    """The IRI by which GovData knows the site."""


class Description:
    plural: ClassVar[str] = "records"
    """What messages call such things."""

    def __init__(self, record: Record, origins: Origins, overlay: Overlay | None = None) -> None:
        self.record = record
        self.origins = origins
        self.overlay = overlay

    @property
    def path(self) -> str:
        """That of its page, below a site's home."""
        raise NotImplementedError

    @derived("the site")
    def page(self) -> str:
        return self.overlay.home + self.path if self.overlay and self.overlay.home else ""

    @property
    def agents(self) -> list[Agent]:
        """Every mention of one, affiliations included."""
        return []

    @property
    def prose(self) -> list[Prose]:
        """Every text that is read without its HTML."""
        return []

    @property
    def field_names(self) -> list[str]:
        """Those of the schema's fields that the record has."""
        return [row.name for row in self.record.entries]

    @property
    def all_text(self) -> list[str]:
        """What a person might search for: free text and listed values, but no types."""
        return _searchable(self.record)

    def beside(self, name: str) -> str:
        return self.record.beside(name)

    def filled(self, slot: Slot[Any]) -> Any:  # noqa: ANN401 - whatever the slot holds
        items, otherwise = [], None
        if origin := self.origins.get(slot):
            row, convert, otherwise = origin
            given = self.record.entries.get(row, [])
            items = given if row.repeatable else given[:1]
            if convert and items:
                items = [made for item in items if (made := convert(item, self.record))]
        return items if slot.is_list else next(iter(items), otherwise)

    def fields_behind(self, slot: Slot[Any]) -> list[Field[Any] | str]:
        """The fields of the schema that a slot comes from, or else the name of its source."""
        found: list[Field[Any] | str] = [self.origins[slot].field] if slot in self.origins else []
        for read in slot.reads:
            if isinstance(read, Slot):
                found += self.fields_behind(read)
            else:
                found.append(next((row for row in self.record.fields if row.rdf == read), read))
        return list(dict.fromkeys(found))


def _searchable(part: Part) -> list[str]:
    found = []
    for row, values in part.entries.items():
        for value in values:
            if isinstance(value, Part):
                found += _searchable(value)
            elif is_placeholder(value.text):
                continue
            elif isinstance(value, Name | Text) or not row.is_attribute:
                found.append(plain_text(value.text))
    return found


class Resource(Description):
    """What a dataset and each of its described files or folders can say."""

    # fmt: off
    identifier            = one(TypedText)
    alternate_identifiers = many(TypedText)
    identified_works      = many(RelatedWork)
    related_items         = many(RelatedWork)
    creators              = many(Agent)
    contributors          = many(Agent)
    given_title           = one(Value)
    other_titles          = many(TypedText)
    descriptions          = many(Prose)
    keywords              = many(Keyword)
    publishers            = many(Agent)
    production            = one(Period)
    dates                 = many(TypedDate)
    publication_year      = stated(DCP.publicationYear)
    language              = one(Language)
    subject_areas         = many(SubjectArea)
    resource_type         = one(Listed)
    resource_text         = one(Value)
    genre                 = one(str)
    """The resourceTypeGeneral that it is typed and cited as. None where all is research data."""
    sizes                 = many(TypedText)
    formats               = many(TypedText)
    places                = many(Place)
    data_sources          = many(Prose)
    software              = many(SoftwareUse)
    processing            = many(Prose)
    rights                = many(Rights)
    access_terms          = many(Rights)
    rights_holders        = many(Agent)
    related_information   = many(TypedText)
    funding               = many(Funding)
    version               = stated(DCP.version)
    # fmt: on

    @property
    def agents(self) -> list[Agent]:
        named = [*self.creators, *self.contributors]
        return [
            *(mention for agent in named for mention in (agent, *agent.affiliations)),
            *self.publishers,
            *(mention for agent in self.rights_holders for mention in (agent, *agent.affiliations)),
            *(funding.funder for funding in self.funding if funding.funder),
        ]

    @property
    def prose(self) -> list[Prose]:
        slots = (Resource.descriptions, Resource.data_sources, Resource.processing)
        rows = (self.origins[slot].field for slot in slots if slot in self.origins)
        # From the fields, since no slot holds a text that is nothing but tags.
        parts = (part for row in rows for part in self.record.entries.get(row, ()))
        return [Prose("", part.own_text, None) for part in parts]

    @property
    def other_fields(self) -> list[tuple[str, Value]]:
        """The plain fields that no slot holds, each with its name, so that a page shows all."""
        slots = (slot for kind in type(self).__mro__ for slot in vars(kind).values())
        terms = {read for slot in slots if isinstance(slot, Slot) for read in slot.reads}
        held = {origin.field for origin in self.origins.values()}
        return [
            (row.name, value)
            for row, values in self.record.entries.items()
            if not (row.holds_parts or row in held or row.rdf in terms)
            for value in values
        ]

    @derived(identifier)
    def iri(self) -> str:
        return self.record.iri

    @derived(identifier)
    def public_identifier(self) -> str:
        """Never an IRI that we made up."""
        is_ours = self.iri.startswith("urn:") or "#" in self.iri
        return (self.identifier.text if self.identifier else "") if is_ours else self.iri

    @derived(identifier)
    def short_name(self) -> str:
        return short_name(self.iri)

    @derived(identifier)
    def doi(self) -> str:
        """Without any resolver, and in its own letter case where it was given so."""
        given = self.identifier.text if self.identifier else ""
        bare = bare_doi(given) or ""
        return given if len(bare) == len(given) else bare

    @derived(identifier)
    def cited_doi(self) -> str:
        """As its IRI has it."""
        return self.short_name if self.iri.startswith(DOI_RESOLVER) else ""

    @derived(identifier)
    def url(self) -> str:
        """Its IRI, if a browser can open that."""
        return self.iri if self.iri.startswith("https:") else ""

    @derived(identifier, Description.page)
    def page_or_iri(self) -> str:
        return self.page or self.iri

    @derived(identified_works, related_items)
    def related_works(self) -> list[RelatedWork]:
        """An item stands for a related identifier that says the same."""
        items = {(work.iri, text(work.relation)) for work in self.related_items}
        others = (w for w in self.identified_works if (w.iri, text(w.relation)) not in items)
        return [*others, *self.related_items]

    @derived(rights)
    def licences(self) -> list[str]:
        """Their addresses, each once."""
        return list(dict.fromkeys(terms.licence for terms in self.rights if terms.licence))

    @derived(rights)
    def terms_of_use(self) -> Rights | None:
        """All in one. Of several licences, the record does not say which is for what."""
        if len(self.rights) <= 1:
            return next(iter(self.rights), None)
        sole = self.licences[0] if len(self.licences) == 1 else ""
        others = {terms.licence: terms.label for terms in self.rights if terms.licence and not sole}
        said = [*others.values(), *(terms.statement for terms in self.rights)]
        further: list[Value] = [Text(as_sentences(list(dict.fromkeys(said))), self.record.line)]
        return Rights(self.beside("terms"), licence=sole, further_terms=further)

    @derived(related_items)
    def container(self) -> RelatedItem | None:
        """The journal, book or series that it appeared in."""
        return next((work.item for work in self.related_items if work.is_container), None)

    @derived(related_works)
    def other_works(self) -> list[RelatedWork]:
        return [work for work in self.related_works if not work.is_the_dataset]

    @derived(given_title)
    def title(self) -> str:
        """A name for it, even where its title is blank."""
        identifier = self.identifier.text if self.identifier else ""
        path = unquote(self.iri.partition("#file/")[2])
        return text(self.given_title) or identifier or path or self.iri

    @derived(given_title)
    def main_title(self) -> TypedText:
        """The same, with its language."""
        language = self.given_title.language if self.given_title else ""
        return self._in_language(self.title, language)

    def _in_language(self, said: str, language: str) -> TypedText:
        value = Text(said, self.record.line)
        value.language = language
        return TypedText(self.iri, value, None)

    @derived(other_titles)
    def parallel_titles(self) -> list[TypedText]:
        """The title itself, in other languages."""
        untyped = (title for title in self.other_titles if not title.type)
        return [title for title in untyped if title.language not in ("", self.main_title.language)]

    @derived(other_titles)
    def alternative_titles(self) -> list[TypedText]:
        return [title for title in self.other_titles if title not in self.parallel_titles]

    @derived(given_title, other_titles)
    def has_any_title(self) -> bool:
        return bool(self.given_title or self.other_titles)

    @derived(production)
    def last_production_year(self) -> str:
        return self.production.span[1] if self.production and self.production.span else ""

    @derived(production)
    def production_interval(self) -> str:
        """Only for more than one year."""
        first, last = (self.production and self.production.span) or ("", "")
        return f"{first}/{last}" if first != last else ""

    def dates_of(self, kind: str) -> list[TypedDate]:
        return [date for date in self.dates if text(date.type) == kind]

    def _last(self, kind: str) -> Date | None:
        return max(filter(None, (date.end for date in self.dates_of(kind))), key=text, default=None)

    @derived(publication_year, dates)
    def issued(self) -> Value | None:
        """As exactly as the record says, within the year by which it is cited."""
        year = valid_text(self.publication_year)
        starts = filter(None, (date.start for date in self.dates_of("Issued")))
        exact = [date for date in starts if date.text.startswith(year) and date.text != year]
        return min(exact, key=text) if exact else self.publication_year

    @derived(dates)
    def modified(self) -> Date | None:
        return self._last("Updated")

    @derived(production, dates)
    def completed(self) -> str:
        """When its making ended."""
        return self.last_production_year or text(self._last("Created"))

    @derived(dates)
    def copyright_year(self) -> str:
        starts = (date.start for date in self.dates_of("Copyrighted"))
        return min((start.text[:4] for start in starts if start), default="")

    @derived(dates)
    def coverage(self) -> list[TypedDate]:
        """The periods that it is about."""
        return [date for date in self.dates_of("Coverage") if date.when]

    @derived(genre)
    def kind(self) -> Concept | None:
        """Unless it is research data."""
        is_other = self.genre and self.genre != "Dataset"
        kinds = controlled_list("datacite/resourceTypeGeneral").concepts if is_other else {}
        return kinds.get(self.genre or "")

    @derived(genre)
    def schema_class(self) -> str:
        """The IRI of its type in schema.org."""
        return self.kind.text(RADAR.schemaOrgType) if self.kind else text_of(SCHEMA.Dataset)

    @derived(resource_type)
    def is_software(self) -> bool:
        return text(self.resource_type) in _SOFTWARE

    @derived(descriptions)
    def main_descriptions(self) -> list[Prose]:
        """The abstracts, or else all. What is said of a work's series does not describe it."""
        abstracts = [given for given in self.descriptions if text(given.type) == "Abstract"]
        left_out = "SeriesInformation" if self.genre else None
        return abstracts or [given for given in self.descriptions if text(given.type) != left_out]

    @derived(descriptions)
    def further_descriptions(self) -> list[Prose]:
        main = set(self.main_descriptions)
        return [given for given in self.descriptions if given not in main]

    @derived(descriptions)
    def abstracts(self) -> list[TypedText]:
        """One for each language. That of the title comes first, or else that of the resource."""
        texts: dict[str, list[str]] = {}
        for given in self.main_descriptions:
            texts.setdefault(given.language, []).append(given.text)
        languages = list(texts)
        if len(languages) > 1:
            wanted = self.main_title.language or (self.language.tag if self.language else "")
            languages.sort(key=lambda tag: tag.split("-")[0] != wanted.split("-")[0])
        return [self._in_language("\n\n".join(texts[tag]), tag) for tag in languages]

    @derived(descriptions)
    def abstract(self) -> str:
        return self.abstracts[0].text if self.abstracts else ""

    @derived(descriptions)
    def translated_abstracts(self) -> list[TypedText]:
        return self.abstracts[1:]

    @property
    def is_padded(self) -> bool:
        """Whether the summary needs more than the abstract."""
        return False

    @derived(descriptions)
    def summary(self) -> str:
        """The abstract, and a sentence of facts if that is too little for search engines."""
        if not self.is_padded:
            return self.abstract
        kind = concept(self.resource_type)
        names = "; ".join(agent.name.text for agent in self.creators[:_CREATORS_IN_SUMMARY])
        others = " and others" * (len(self.creators) > _CREATORS_IN_SUMMARY)
        year = valid_text(self.publication_year)
        clauses = [
            f"This record describes {'' if self.kind else 'the research data '}“{self.title}”",
            f" (resource type: {kind.label})" if kind else "",
            f", created by {names}{others}" if names else "",
            f", from the publisher {self.publishers[0].name.text}" if self.publishers else "",
            f", {year}" if year else "",
        ]
        sentence = "".join(clauses).removesuffix(".") + "."
        return "\n\n".join(filter(None, [self.abstract, sentence]))

    @derived(descriptions)
    def main_summary(self) -> TypedText:
        """The same, with its language unless our own sentence is in it."""
        is_own = self.abstracts and not self.is_padded
        return self._in_language(self.summary, self.abstracts[0].language if is_own else "")


class Dataset(Resource):
    plural = "datasets"

    @property
    def path(self) -> str:
        return dataset_path(self.short_name)

    @property
    def is_padded(self) -> bool:
        return not self.abstract if self.kind else len(self.abstract) < SHORTEST_SUMMARY

    @derived("the package")
    def files(self) -> list[DataFile]:
        return list(self.record.package.files)

    @derived("the package", Resource.sizes)
    def size(self) -> int | None:
        """In bytes. Of several sizes, none need be that of the whole."""
        in_bytes = _IN_BYTES.fullmatch(self.sizes[0].text) if len(self.sizes) == 1 else None
        return int(in_bytes[1]) if in_bytes else self.record.package.size

    @derived("the package")
    def media_types(self) -> list[str]:
        return sorted({file.media_type for file in self.files if file.media_type})

    @derived("the site")
    def catalog(self) -> Overlay | None:
        return self.overlay if self.page else None

    def address_by(self, pattern: str) -> str:
        """A setting's address, with this dataset in the place of ``{identifier}``."""
        return pattern.replace("{identifier}", encode_path(self.short_name))

    @derived("the package", Resource.access_terms, "the site")
    def access(self) -> AccessRight | None:
        """A setting never speaks for a package that was held back, or over what a record says."""
        package = self.record.package
        if package.access or package.restriction:
            return package.access
        said = {terms.access for terms in self.access_terms}
        least_open = next((level for level in reversed(AccessRight) if level in said), None)
        return least_open or (self.overlay.access if self.overlay else None)

    @property
    def is_embargoed(self) -> bool:
        names = {terms.name for terms in self.access_terms if terms.access is self.access}
        return names == {EMBARGOED}

    @property
    def embargo_end(self) -> str:
        dates = self.dates_of("Available") if self.is_embargoed else []
        return max((date.start.text for date in dates if date.start), default="")

    @derived(access, Resource.dates)
    def access_conditions(self) -> str:
        if self.access is None or self.access.is_public:
            return ""
        if self.is_embargoed:
            end = self.embargo_end
            return f"Under embargo until {end}." if end else "Under embargo."
        if self.kind:
            return (
                "It is not public."
                if self.access is AccessRight.NON_PUBLIC
                else "Access is restricted."
            )
        return self.access.conditions

    @derived("its source")
    def home_page(self) -> str:
        """Its landing page in its own repository."""
        return self.record.home.page if self.record.home else ""

    @derived("the site", "its source")
    def download(self) -> Download | None:
        site, home, node = self.overlay, self.record.home, self.beside("distribution")
        if self.record.package.restriction or self.access is AccessRight.NON_PUBLIC:
            return None
        if site and site.download_url:
            return Download(node, self.address_by(site.download_url), site.download_type)
        return Download(node, home.download, home.media_type) if home and home.download else None

    @derived(Resource.identifier, "the site")
    def access_url(self) -> str:
        download = self.download.url if self.download else ""
        return self.url or self.home_page or self.page or download

    @derived(files)
    def mere_parts(self) -> list[DataFile]:
        """Folders, and files too where there is no address that would make them distributions."""
        return [file for file in self.files if file.is_folder or not self.access_url]


class FileOrFolder(Resource):
    plural = "files and folders"

    @derived("the package")
    def dataset(self) -> str:
        """The IRI of the dataset that it came with, if it did."""
        return self.iri.partition("#")[0] if "#" in self.iri else ""

    @property
    def path(self) -> str:
        return f"{dataset_path(short_name(self.dataset))}/-/files/{self.iri.partition('#file/')[2]}"


class Repository(Description):
    """A repository, and the registry's entry for it."""

    plural = "repositories"

    # fmt: off
    entry_doi          = one(str)
    entry_id           = one(str)
    entry_page         = one(str)
    entry_date         = one(Date)
    entry_modified     = one(Date)
    given_name         = one(Tagged)
    other_names        = many(Tagged)
    homepage           = one(Uri)
    identifiers        = many(TypedText)
    descriptions       = many(Tagged)
    prose_descriptions = many(Prose)
    contacts           = many(Contact)
    types              = many(Listed)
    start_date         = one(Date)
    related_entries    = many(str)
    languages          = many(Language)
    subjects           = many(Concept)
    mission_statement  = one(Uri)
    keywords           = many(Value)
    institutions       = many(Agent)
    publisher          = one(Agent)
    policies           = many(Uri)
    funding            = many(Funding)
    metadata_access    = one(Access)
    data_access        = many(Access)
    metadata_licences  = many(str)
    apis               = many(Reference)
    citation_guideline = one(Uri)
    metadata_standards = many(Reference)
    # fmt: on

    @property
    def agents(self) -> list[Agent]:
        return [*self.institutions, *(funding.funder for funding in self.funding if funding.funder)]

    @property
    def prose(self) -> list[Prose]:
        return self.prose_descriptions

    @derived(metadata_access, data_access)
    def access(self) -> AccessRight | None:
        """That to its most open data, unless even the metadata is less open."""
        order = list(AccessRight).index
        data = min((way.right for way in self.data_access), key=order, default=None)
        metadata = self.metadata_access.right if self.metadata_access else data
        return max(data, metadata, key=order) if data and metadata else None

    @derived(metadata_access, data_access)
    def access_in_words(self) -> str:
        metadata = self.metadata_access.text if self.metadata_access else ""
        data = "; ".join(dict.fromkeys(way.text for way in self.data_access))
        named = (("Metadata", metadata), ("Data", data))
        return " ".join(f"{name}: {ways}." for name, ways in named if ways)

    @derived(entry_doi)
    def entry(self) -> str:
        return self.record.iri

    @derived(entry_doi)
    def iri(self) -> str:
        return self.record.subject

    @derived(given_name)
    def name(self) -> Tagged:
        """Even where its own is blank."""
        return self.given_name or Tagged(self.entry_id or self.entry, "")

    @derived(publisher)
    def unnamed_publisher(self) -> Agent | None:
        """Whoever publishes it, where no institution is known to."""
        name = Value(f"Unnamed publisher of “{self.name.text}”", self.record.line)
        node = self.record.beside("publisher")
        return None if self.publisher else Agent(node, name, [], iri=node)

    @derived(descriptions)
    def summaries(self) -> list[Tagged]:
        """The descriptions, or else a sentence of facts."""
        run_by = f", run by {self.publisher.name.text}" if self.publisher else ""
        sentence = f"“{self.name.text}” is a research data repository{run_by}".removesuffix(".")
        return self.descriptions or [Tagged(f"{sentence}.", "")]

    @property
    def path(self) -> str:
        return repository_path(self.entry_id or "")
