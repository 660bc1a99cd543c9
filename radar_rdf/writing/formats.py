"""The table of formats, behind `--to`, content negotiation, the download links and Signposting."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import NamedTuple

from radar_rdf.mappings import citations as cited
from radar_rdf.mappings import datacite, dublin_core
from radar_rdf.mappings import rocrate as crate
from radar_rdf.mappings.profiles import lift, schemaorg_tree, with_context
from radar_rdf.mappings.tables import Mapping
from radar_rdf.model.description import Dataset, Description, FileOrFolder
from radar_rdf.model.findings import Reporter
from radar_rdf.model.terms import Triple
from radar_rdf.schemas.radar.schema import WITH_XSD
from radar_rdf.writing import Wanted, Written, citations, datacite_json, rdf, rocrate, xml

Join = Callable[[Iterable[bytes]], Iterator[bytes]]


class Syntax(NamedTuple):
    """A format that holds any RDF, not only a record's."""

    name: str
    label: str
    media_type: str
    extension: str
    serialise: Callable[[list[Triple]], bytes]
    join: Join


class Format(NamedTuple):
    name: str
    label: str
    media_type: str
    extension: str
    writer: Callable[..., Written]
    """Takes the mapping if there is one, a description, and what is `Wanted`."""
    mapping: Mapping | None = None
    join: Join | None = None
    """Several documents as one, unless a document holds only one record."""
    only: tuple[type[Description], ...] = ()
    """The kinds that it is for, where no mapping says so."""
    versions: tuple[str, ...] = ()
    """What `Wanted.version` may be, for a format that heeds it."""
    is_citation: bool = False
    is_valid_for: Callable[[Description], bool] | None = None
    """Whether the document would be valid, where no mapping says so for every schema."""
    profile: str = ""
    """The IRI that tells it from another format of its media type."""
    has_fixed_name: bool = False
    """Whether `extension` is the whole name, by which tools find the file."""
    describes_files: bool = False
    """Whether a dataset's one document also holds the records of its files."""

    @property
    def kinds(self) -> tuple[type[Description], ...]:
        return tuple(self.mapping.tables) if self.mapping else self.only or (Description,)

    def holds(self, description: Description) -> bool:
        """Whether a valid record gives a valid document, so that a page may offer it."""
        if not isinstance(description, self.kinds):
            return False
        if self.is_valid_for:
            return self.is_valid_for(description)
        return not (self.mapping and self.mapping.lacking(description))

    def write(self, description: Description, wanted: Wanted) -> Written:
        """A whole document for one record."""
        if isinstance(description, self.kinds):
            writer = partial(self.writer, self.mapping) if self.mapping else self.writer
            return writer(description, wanted)
        reporter = Reporter(description.record.file)
        name = "a citation" if self.is_citation else self.label
        purpose = f"{name} is only for {', '.join(kind.plural for kind in self.kinds)}"
        reporter.error(
            "wrong-format", description.record.line, f"the record was not written: {purpose}"
        )
        return Written(b"", tuple(reporter.findings))


def _in_rdf(syntax: Syntax, description: Description, wanted: Wanted) -> Written:
    if (syntax.name, wanted.profile) == ("jsonld", "schemaorg"):
        # Nested, as search engines read it.
        return Written(rdf.to_json(with_context(schemaorg_tree(description))))
    return Written(syntax.serialise(lift(description, wanted.profile)))


# fmt: off
RDF_FORMATS = {row.name: row for row in (
    Syntax("turtle",   "Turtle",    "text/turtle",           ".ttl",    rdf.turtle,   rdf.join_lines),
    Syntax("jsonld",   "JSON-LD",   "application/ld+json",   ".jsonld", rdf.jsonld,   rdf.join_jsonld),
    Syntax("ntriples", "N-Triples", "application/n-triples", ".nt",     rdf.ntriples, rdf.join_lines),
    Syntax("rdfxml",   "RDF/XML",   "application/rdf+xml",   ".rdf",    rdf.rdfxml,   rdf.join_rdfxml),
)}

FORMATS = {row.name: row for row in (
    *(Format(s.name, s.label, s.media_type, s.extension, partial(_in_rdf, s), join=s.join) for s in RDF_FORMATS.values()),
    Format("radar",    "RADAR XML",    "application/xml",                         ".xml",          xml.radar,        only=(Dataset, FileOrFolder), versions=WITH_XSD, is_valid_for=xml.is_radars),
    Format("datacite", "DataCite XML", "application/vnd.datacite.datacite+xml",   ".datacite.xml", xml.datacite,     datacite.MAPPING, is_valid_for=xml.gives_valid_datacite),
    Format("datacite-json", "DataCite JSON", "application/vnd.datacite.datacite+json", ".datacite.json", datacite_json.write, join=rdf.join_json, only=(Dataset,), is_valid_for=datacite_json.is_valid_for),
    Format("oai_dc",   "Dublin Core",  "application/x-dc+xml",                    ".dc.xml",       xml.by_mapping,   dublin_core.MAPPING),
    Format("rocrate",  "RO-Crate",     "application/ld+json",                     crate.FILE_NAME, rocrate.metadata, crate.MAPPING, is_valid_for=rocrate.is_valid_for, profile=crate.PROFILE, has_fixed_name=True, describes_files=True),
    Format("bibtex",   "BibTeX",       "application/x-bibtex",                    ".bib",          citations.bibtex, cited.BIBTEX, rdf.join_lines, is_citation=True),
    Format("ris",      "RIS",          "application/x-research-info-systems",     ".ris",          citations.ris,    cited.RIS,    rdf.join_lines, is_citation=True),
    Format("csl",      "CSL-JSON",     "application/vnd.citationstyles.csl+json", ".csl.json",     citations.csl,    cited.CSL,    rdf.join_json,  is_citation=True),
)}
# fmt: on
