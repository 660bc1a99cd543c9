"""RADAR's records: the table of their fields, in the XSD's order."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from radar_rdf.model import identifiers, parts
from radar_rdf.model.fields import Field, Occurs, any_number, one_or_more, optional, required, text
from radar_rdf.model.findings import Finding
from radar_rdf.model.record import Record
from radar_rdf.model.terms import DCC, DCP, RADAR
from radar_rdf.model.values import Language, Period, Text, Year, YearOrUnknown


class RadarRecord(Record):
    """The fields of a dataset, which a file or folder has too, but for six."""

    schema_name = "RADAR"

    # fmt: off
    identifier            = required(   "identifier",          parts.Identifier,          DCP.identifier,
                                        hint="RADAR assigns a DOI or a handle when the data is published or archived")
    alternate_identifiers = any_number( "alternateIdentifier", parts.AlternateIdentifier, DCP.alternateIdentifier,  wrapper="alternateIdentifiers")
    related_identifiers   = any_number( "relatedIdentifier",   parts.RelatedIdentifier,   DCP.relatedIdentifier,    wrapper="relatedIdentifiers")
    creators              = one_or_more("creator",             parts.Creator,             DCP.creator,              wrapper="creators",
                                        hint="name at least one person or institution that made the data")
    contributors          = any_number( "contributor",         parts.Contributor,         DCP.contributor,          wrapper="contributors")
    title                 = required(   "title",               parts.Title,               DCP.title,
                                        hint="give the name by which the data is to be cited")
    additional_titles     = any_number( "additionalTitle",     parts.AdditionalTitle,     DCP.title,                wrapper="additionalTitles")
    descriptions          = any_number( "description",         parts.Description,         DCP.description,          wrapper="descriptions")
    keywords              = any_number( "keyword",             parts.Keyword,             DCP.subject,              wrapper="keywords")
    publishers            = one_or_more("publisher",           parts.Publisher,           DCP.publisher,            wrapper="publishers",
                                        hint="name the person or institution that has the data published or archived")
    production_year       = required(   "productionYear",      Period,                    RADAR.productionYear,
                                        hint='give the year or years in which the data was made, or "unknown"', up_to={"0.2": {"kind": YearOrUnknown}})
    publication_year      = optional(   "publicationYear",     Year,                      DCP.publicationYear,      first_version="0.5", up_to={"0.5": {"occurs": Occurs.ONCE}})
    language              = optional(   "language",            Language,                  RADAR.language,           list_name="language", up_to={"0.2": {"open_list": True}})
    subject_areas         = one_or_more("subjectArea",         parts.SubjectArea,         DCP.subject,              wrapper="subjectAreas",
                                        hint="choose at least one discipline from RADAR's list")
    resource              = required(   "resource",            parts.Resource,            None)
    geo_locations         = any_number( "geoLocation",         parts.GeoLocation,         DCP.geoLocation,          wrapper="geoLocations")
    data_sources          = any_number( "dataSource",          parts.DataSource,          RADAR.dataSource,         wrapper="dataSources")
    software_uses         = any_number( "softwareType",        parts.SoftwareUse,         RADAR.softwareUse,        wrapper="software")
    data_processing       = any_number( "dataProcessing",      parts.DataProcessing,      RADAR.dataProcessing,     wrapper="processing")
    rights                = required(   "rights",              parts.Rights,              DCP.rights,
                                        hint='choose a licence from RADAR\'s list, or "All rights reserved"')
    rights_holders        = one_or_more("rightsHolder",        parts.RightsHolder,        RADAR.rightsHolder,       wrapper="rightsHolders",
                                        hint="name the person or institution that holds the rights to the data")
    related_information   = any_number( "relatedInformation",  parts.RelatedInformation,  RADAR.relatedInformation, wrapper="relatedInformations")
    funding_references    = any_number( "fundingReference",    parts.FundingReference,    DCP.fundingReference,     wrapper="fundingReferences", empty_wrapper=True, first_version="0.5")
    version               = optional(   "version",             Text,                      DCP.version,              first_version="9.3")
    # fmt: on


class FileRecord(RadarRecord):
    """The description of a file or folder, in which every field is optional."""

    classes = (RADAR.FileRecord,)
    forbidden = (
        RadarRecord.identifier,
        RadarRecord.publishers,
        RadarRecord.publication_year,
        RadarRecord.rights,
        RadarRecord.rights_holders,
        RadarRecord.funding_references,
    )

    address: str | None = None
    """Its IRI, if it came in a package."""

    @classmethod
    def requires(cls, _row: Field[Any]) -> bool:
        return False

    def _identifier_iri(self) -> str | None:
        return self.address


@dataclass
class DataFile:
    """A file or folder of a package."""

    path: str
    is_folder: bool = False
    md5: str | None = None
    size: int | None = None
    media_type: str | None = None
    describe: Callable[[], FileRecord | Finding] | None = field(default=None, repr=False)
    """Reads its own metadata. A page that lists thousands of files needs none of it."""

    @cached_property
    def description(self) -> FileRecord | Finding | None:
        """Its own metadata, or why that can't be read."""
        return self.describe() if self.describe else None

    @property
    def is_described(self) -> bool:
        return self.describe is not None or self.description is not None

    def iri(self, dataset: str) -> str:
        return f"{dataset}#file/{identifiers.encode_path(self.path)}"


class Package(NamedTuple):
    """What a package adds to a dataset's own metadata."""

    files: tuple[DataFile, ...]
    size: int | None = None
    restriction: str | None = None
    """Why it is not for the public, if it is not."""


class DatasetRecord(RadarRecord):
    """The description of a dataset."""

    classes = (DCC.Resource, RADAR.Dataset)

    package: Package = Package(())

    @property
    def file_records(self) -> list[FileRecord]:
        described = (file.description for file in self.package.files)
        return [record for record in described if isinstance(record, FileRecord)]

    def _identifier_iri(self) -> str | None:
        if self.identifier and self.identifier.text:
            return identifiers.dataset_iri(self.identifier.text, text(self.identifier.type))
        return None
